"""Proofs that a function or a region is convex. False means only that none was found."""

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import degree, domain_conditions, has_kinks, hessian
from grader.nonlinear.algebra.matrices import eigenvalue_signs, principal_minors
from grader.nonlinear.algebra.numbers import sign
from grader.nonlinear.problem import Region

SIDES = {"convex": 1, "concave": -1}  # times which a function with that property is convex


def is_convex(function: Expr, region: Region) -> bool:
    """Proved convex wherever it is defined within the bounds on the variables."""
    if degree(function, region.variables) <= 2:
        return -1 not in eigenvalue_signs(hessian(function, region.variables).expand())
    return _by_composition(function, region) or _by_hessian(function, region)


def is_convex_region(region: Region) -> bool:
    return all(
        degree(c.g, region.variables) <= 1 or (not c.is_equation and is_convex(c.g, region))
        for c in region.conditions
    )


def is_convex_problem(cost: Expr, region: Region) -> bool:
    return is_convex(cost, region) and is_convex_region(region)


def _by_composition(function: Expr, region: Region) -> bool:
    """By the rules for sums, maxima, powers, exponentials, logarithms and norms."""
    if function.is_Add:
        rest = [term for term in function.args if degree(term, region.variables) > 2]
        return all(is_convex(part, region) for part in (function - sp.Add(*rest), *rest))
    factor, core = function.as_independent(*region.variables, as_Add=False)
    inside = core.args[0] if core.args else core
    if sign(factor) < 0:
        if isinstance(core, sp.Min):
            return all(is_convex(-part, region) for part in core.args)
        is_root = core.is_Pow and core.exp.is_Rational and 0 < core.exp < 1
        return (is_root or isinstance(core, sp.log)) and is_convex(-inside, region)
    if isinstance(core, sp.exp | sp.Max):
        return all(is_convex(part, region) for part in core.args)
    if core.is_Pow and core.exp.is_Rational and core.exp > 1:
        if degree(inside, region.variables) <= 1:
            return bool(core.exp.is_even or not core.exp.is_Integer)
        return bool(inside.is_nonnegative) and is_convex(inside, region)
    if core.is_Pow and core.exp == sp.S.Half and degree(inside, region.variables) == 2:
        scale = sp.Dummy()  # The root of a nonnegative quadratic is a norm.
        form = sp.expand(scale**2 * inside.xreplace({x: x / scale for x in region.variables}))
        return -1 not in eigenvalue_signs(hessian(form, (*region.variables, scale)))
    return isinstance(core, sp.Abs) and degree(inside, region.variables) <= 1


def _by_hessian(function: Expr, region: Region) -> bool:
    """The function is smooth inside the bounds, and no principal minor is negative there."""
    if has_kinks(function):
        return False
    box = _open_box(region)
    for need, kind in domain_conditions(function):
        sides = (need, -need) if kind == "!=" else (need,)
        if not any(sp.factor(side.xreplace(box)).is_positive for side in sides):
            return False
    used = tuple(x for x in region.variables if function.has(x))
    minors = principal_minors(hessian(function, used))
    return all(_is_nonnegative(minor.xreplace(box)) for minor in minors)


def _open_box(region: Region) -> dict[sp.Symbol, Expr]:
    """Each bounded variable in terms of a positive one, about which SymPy can reason."""
    box = {}
    for x in region.variables:
        (lower, upper), p = region.bounds(x), sp.Dummy(positive=True)
        if lower is not None:
            box[x] = lower + p if upper is None else (lower + upper * p) / (1 + p)
        elif upper is not None:
            box[x] = upper - p
    return box


def _is_nonnegative(formula: Expr) -> bool:
    if formula.is_nonnegative or sp.expand(formula).is_nonnegative:
        return True
    factored = sp.factor(formula)
    if factored.is_nonnegative:
        return True
    names = tuple(factored.free_symbols)
    if len(names) == 1 and factored.is_polynomial() and factored.as_poly().domain.is_Numerical:
        polynomial = sp.Poly(factored, *names)
        crossing = [part for part, power in polynomial.sqf_list()[1] if power % 2]
        return bool(polynomial.LC() > 0) and not any(part.count_roots() for part in crossing)
    return False
