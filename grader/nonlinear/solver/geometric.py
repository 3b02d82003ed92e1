"""Problems that turn convex in the logarithms of their variables, such as the box of least area.

A sum of monomials with positive coefficients is convex in ln x, and so is its quotient by one
monomial. So a polynomial g <= 0 with at most one negative term is a convex constraint there, and
the change of variables keeps Kuhn–Tucker points.
"""

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import is_polynomial
from grader.nonlinear.algebra.numbers import Point, Variables, sign
from grader.nonlinear.problem import Region


def has_geometric_cost(cost: Expr, region: Region) -> bool:
    """The cost is convex in ln x, or grows with one that is; and no optimum has a zero in it."""
    variables = region.variables
    lower = (region.bounds(x)[0] for x in variables)
    if not is_polynomial(cost, variables) or any(end is None or sign(end) < 0 for end in lower):
        return False
    _, varying = sp.expand(cost).as_independent(*variables, as_Add=True)
    rising, falling = _terms(varying, variables)
    if falling:
        return not rising and len(falling) == 1 and all(falling[0])
    walls = region.functions + [-g for g in region.equations]
    return any(_keeps_positive(wall, variables) for wall in walls)


def is_geometric_optimum(point: Point, multipliers: Point, region: Region) -> bool:
    """Only the constraints that have a multiplier matter, each in its multiplier's direction."""
    pairs = zip(multipliers, region.conditions, strict=True)
    used = (sign(multiplier) * condition.g for multiplier, condition in pairs if sign(multiplier))
    is_positive = all(sign(x) > 0 for x in point)
    return is_positive and all(len(_terms(g, region.variables)[1]) <= 1 for g in used)


def _keeps_positive(wall: Expr, variables: Variables) -> bool:
    """As `8 - x y z <= 0` does."""
    rising, falling = _terms(wall, variables)
    return (0,) * len(variables) in rising and all(map(all, falling))


def _terms(polynomial: Expr, variables: Variables) -> tuple[list[tuple[int, ...]], ...]:
    """The exponents of the positive terms, and of the negative ones."""
    terms = sp.Poly(polynomial, *variables).terms()
    return tuple([powers for powers, size in terms if sign(size) == side] for side in (1, -1))
