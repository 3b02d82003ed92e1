"""Where a function of one variable can vanish. No zero is missed; some points may be extra."""

from math import lcm

import sympy as sp
from sympy import Expr, Symbol

from grader.nonlinear.algebra.functions import degree
from grader.nonlinear.algebra.numbers import sign, tidy
from grader.nonlinear.algebra.polynomial_systems import real_roots
from grader.nonlinear.undecided import Undecided

Window = tuple[Expr, Expr]

_MAX_TURNS = 50


def zeros(function: Expr, x: Symbol, window: Window) -> list[Expr]:
    """For a function without kinks. One that is identically zero has none listed."""
    found = []
    for factor in sp.Mul.make_args(sp.factor(sp.numer(sp.together(function)))):
        base = factor.base if factor.is_Pow else factor
        if base.has(x) and not (base.is_positive or base.is_negative or isinstance(base, sp.exp)):
            found += _factor_zeros(base, x, window)
    return found


def _factor_zeros(factor: Expr, x: Symbol, window: Window) -> list[Expr]:
    roots = [p for p in factor.atoms(sp.Pow) if p.base.has(x) and p.exp.is_Rational and p.exp.q > 1]
    if roots:
        return zeros(_without_root(factor, roots), x, window)
    if len({wave.args for wave in factor.atoms(sp.sin, sp.cos)}) > 1:
        factor = sp.expand_trig(factor)
    kernels = [kernel for kernel in sp.Poly(factor).gens if kernel.has(x)]
    if len(kernels) == 2 and {type(kernel) for kernel in kernels} == {sp.sin, sp.cos}:
        first, second, name = *kernels, sp.Dummy()
        if first.args == second.args:
            circle = name**2 + second**2 - 1
            return zeros(_eliminated(factor.xreplace({first: name}), circle, name), x, window)
    polynomial = factor.as_poly(*kernels) if len(kernels) == 1 else None
    if polynomial is None or polynomial.free_symbols_in_domain:
        raise Undecided("cannot-solve")
    levels = real_roots(sp.Poly(polynomial.all_coeffs(), x))
    return [point for level in levels for point in _where_equal(kernels[0], level, x, window)]


def _without_root(factor: Expr, roots: list[Expr]) -> Expr:
    base = max((root.base for root in roots), key=lambda base: (sp.count_ops(base), str(base)))
    alike = [root for root in roots if root.base == base]
    order, name = lcm(*(root.exp.q for root in alike)), sp.Dummy()
    named = factor.xreplace({root: name ** (root.exp * order) for root in alike})
    return _eliminated(named, name**order - base, name)


def _eliminated(first: Expr, second: Expr, name: Symbol) -> Expr:
    first, second = (sp.numer(sp.together(part)) for part in (first, second))
    if not first.is_polynomial(name) or (result := sp.resultant(first, second, name)) == 0:
        raise Undecided("cannot-solve")
    return result


def _where_equal(kernel: Expr, level: Expr, x: Symbol, window: Window) -> list[Expr]:
    if kernel == x:
        return [level]
    if isinstance(kernel, sp.exp):
        return zeros(kernel.args[0] - sp.log(level), x, window) if sign(level) > 0 else []
    if isinstance(kernel, sp.log):
        return zeros(kernel.args[0] - sp.exp(level), x, window)
    if isinstance(kernel, sp.sin | sp.cos) and degree(kernel.args[0], (x,)) == 1:
        return _angles(kernel, level, x, window) if sign(level**2 - 1) <= 0 else []
    raise Undecided("cannot-solve")


def _angles(wave: Expr, level: Expr, x: Symbol, window: Window) -> list[Expr]:
    slope, shift = sp.Poly(wave.args[0], x).all_coeffs()
    first, last = sorted((slope * end + shift) / (2 * sp.pi) for end in window)
    if last - first > _MAX_TURNS:
        raise Undecided("cannot-solve")
    if isinstance(wave, sp.sin):
        angles = (sp.asin(level), sp.pi - sp.asin(level))
    else:
        angles = (sp.acos(level), -sp.acos(level))
    turns = range(int(sp.floor(first)) - 1, int(sp.ceiling(last)) + 2)
    return [tidy((angle + 2 * sp.pi * turn - shift) / slope) for angle in angles for turn in turns]
