"""Exact real numbers: their simplest form, their signs and their order."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cmp_to_key, lru_cache

import sympy as sp
from sympy import Expr, Symbol
from sympy.core.evalf import PrecisionExhausted

from grader.model.problem import Vector
from grader.nonlinear.undecided import Undecided

Point = tuple[Expr, ...]
Variables = tuple[Symbol, ...]


def variable(name: str) -> Symbol:
    return Symbol(name, real=True)


def rational(number: Fraction | int) -> Expr:
    return sp.Rational(number.numerator, number.denominator)


def rationals(numbers: Iterable[Fraction]) -> Point:
    return tuple(map(rational, numbers))


def fractions(numbers: Iterable[Expr]) -> Vector:
    return tuple(map(fraction, numbers))


def fraction(number: Expr) -> Fraction:
    if not number.is_Rational:
        raise Undecided("irrational")
    return Fraction(int(number.p), int(number.q))


def tidy(number: Expr) -> Expr:
    """Expanded, with no roots below the line and no needless powers of an algebraic number."""
    if number.is_Rational:
        return number
    roots = number.atoms(sp.CRootOf)
    if not roots:
        return sp.expand(sp.radsimp(sp.expand(number)))
    root, name = roots.pop(), sp.Dummy()
    above, below = number.xreplace({root: name}).as_numer_denom()
    if roots or not all(has_rational_terms(part, (name,)) for part in (above, below)):
        return number
    minimal = root.poly.as_expr(name)
    return sp.rem(above * sp.invert(below, minimal, name), minimal, name).xreplace({name: root})


def has_rational_terms(expression: Expr, variables: Variables) -> bool:
    """Whether this is a polynomial with rational coefficients."""
    polynomial = expression.as_poly(*variables)
    return polynomial is not None and all(number.is_Rational for number in polynomial.coeffs())


@lru_cache(maxsize=8192)
def sign(number: Expr) -> int:
    """Digits are used only with a guaranteed error bound, and zero is always proved."""
    number = tidy(number)
    if number.is_Rational:
        return (int(number.p) > 0) - (int(number.p) < 0)
    if (side := _evident_sign(number)) or _is_proved_zero(number):
        return side
    raise Undecided("cannot-compare")


def _evident_sign(number: Expr) -> int:
    """0 where the digits do not show the sign."""
    try:
        digits = number.evalf(20, strict=True)
    except PrecisionExhausted:
        return 0
    if not digits.is_Float or abs(digits) < 1e-60:
        return 0
    return 1 if digits > 0 else -1


def _is_proved_zero(number: Expr) -> bool:
    if not number.is_algebraic:
        return bool(sp.simplify(sp.expand_log(number, factor=True)) == 0)
    roots, name = list(number.atoms(sp.CRootOf)), sp.Dummy()
    if len(roots) != 1:
        return bool(sp.minimal_polynomial(number).is_Symbol)
    # Far quicker: the root belongs to one factor of its polynomial, and not to the other.
    above = sp.numer(sp.together(number.xreplace({roots[0]: name})))
    _, _, other = sp.cofactors(above, roots[0].poly.as_expr(name), name, extension=True)
    return bool(_evident_sign(other.xreplace({name: roots[0]})))


def ascending(numbers: Iterable[Expr]) -> list[Expr]:
    """From the least up, each once."""
    return [number for (number,) in distinct((number,) for number in numbers)]


def _compare_points(first: Point, second: Point) -> int:
    return next(filter(None, (sign(a - b) for a, b in zip(first, second, strict=True))), 0)


def distinct(points: Iterable[Point]) -> list[Point]:
    """Ordered by their coordinates, each once however it is written."""
    ordered = sorted(set(points), key=cmp_to_key(_compare_points))
    return [p for i, p in enumerate(ordered) if not i or _compare_points(p, ordered[i - 1])]


def inner(left: Iterable[Expr], right: Iterable[Expr]) -> Expr:
    return sp.Add(*(a * b for a, b in zip(left, right, strict=True)))


def between(left: Expr, right: Expr) -> Expr:
    """A simple point of an open interval."""
    if not left.is_finite:
        return sp.floor(right) - 1 if right.is_finite else sp.S.Zero
    if not right.is_finite:
        return sp.floor(left) + 1
    grid = sp.S.One
    while sign((point := (sp.floor(left / grid) + 1) * grid) - right) >= 0:
        grid /= 2
    return point
