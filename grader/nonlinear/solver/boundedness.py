"""Proofs that a least value is attained, because nothing is gained by going far away."""

from collections.abc import Iterator
from itertools import combinations, islice, product

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import degree, substituted
from grader.nonlinear.algebra.numbers import Variables, has_rational_terms, inner, sign
from grader.nonlinear.problem import Condition, Region
from grader.nonlinear.solver.candidates import some_point
from grader.nonlinear.undecided import Undecided
from grader.solver import solve

_SAMPLES = tuple(sp.Rational(halves, 2) for halves in (0, 2, -2, 1, -1, 4, -4))
_MAX_SAMPLES = 400


def is_bounded(region: Region, cost: Expr = sp.S.Zero, weighted: bool = False) -> bool:
    """Whether every part of the region on which the cost has an upper bound is bounded.

    It is if the terms of highest degree leave no direction in which to run away. With `weighted`,
    a variable may count twice or three times in the degree (x^4 + y^2 <= 1), and one that lies
    between two bounds does not count at all.
    """
    if not weighted:
        return _has_no_direction(region, cost, (1,) * len(region.variables))
    region, cost = _with_strips_upright(region, cost)
    choices = (1, 2, 3) if len(region.variables) <= 3 else (1,)
    options = [choices if None in region.bounds(x) else (0,) for x in region.variables]
    return any(_has_no_direction(region, cost, weights) for weights in product(*options))


def _has_no_direction(region: Region, cost: Expr, weights: tuple[int, ...]) -> bool:
    cone, sides = cone_at_infinity(region.where(Condition(cost)), weights), []
    for x, weight in zip(region.variables, weights, strict=True):
        if weight:
            sides += [Condition(x, "=", sp.Integer(side)) for side in (1, -1)]
        else:
            lower, upper = region.bounds(x)
            cone = cone.where(Condition(x, ">=", lower), Condition(x, "<=", upper))
    if cone.degree <= 1 and all(has_rational_terms(c.g, cone.variables) for c in cone.conditions):
        return _is_origin(cone)
    return _all_empty(map(cone.where, sides))


def _with_strips_upright(region: Region, cost: Expr) -> tuple[Region, Expr]:
    """Change variables so that a strip such as 1 <= x + y <= 16 bounds one variable."""
    for first, second in combinations(region.functions, 2):
        loose = [x for x in region.variables if first.has(x) and None in region.bounds(x)]
        if loose and degree(first, region.variables) == 1 and (first + second).is_number:
            break
    else:
        return region, cost
    x = loose[0]

    def changed(formula: Expr) -> Expr:
        return sp.expand(formula.xreplace({x: x + (x - first) / first.diff(x)}))

    return region.rewritten(changed), changed(cost)


def _all_empty(regions: Iterator[Region]) -> bool:
    try:
        return all(some_point(region) is None for region in regions)
    except Undecided:
        return False


def _is_origin(cone: Region) -> bool:
    programs = (cone.linear_program(side * x) for x in cone.variables for side in (1, -1))
    return all(solve(program).status == "optimal" for program in programs)


def leading_terms(polynomial: Expr, variables: Variables, weights: tuple[int, ...]) -> Expr:
    """Those of highest degree, with each variable counted by its weight; 0 for a constant."""
    terms = sp.Poly(polynomial, *variables).as_dict()
    top = max((inner(powers, weights) for powers in terms), default=0)
    leading = {powers: c for powers, c in terms.items() if inner(powers, weights) == top}
    return sp.Poly(leading, *variables).as_expr() if top else sp.S.Zero


def cone_at_infinity(region: Region, weights: tuple[int, ...]) -> Region:
    """It holds every direction in which the region runs away, and perhaps others."""
    return region.rewritten(lambda g: leading_terms(g, region.variables, weights))


def never_below(cost: Expr, region: Region, least: Expr) -> bool:
    """Whether no point of the region has a lower cost. A few simple points are tried first."""
    if (cost - least).is_nonnegative:
        return True
    for point in islice(product(_SAMPLES, repeat=len(region.variables)), _MAX_SAMPLES):
        value = substituted(cost, region.variables, point)
        if sign(value - least) < 0 and region.contains(point):
            return False
    # The cost is lower somewhere just when (least - cost) u = 1 has a solution with u >= 0.
    u = sp.Dummy(real=True)
    below = (Condition((least - cost) * u - 1, "="), Condition(-u))
    return some_point(Region((*region.variables, u), (*region.conditions, *below))) is None
