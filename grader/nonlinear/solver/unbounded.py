"""Proofs that a cost has no lower bound: a ray, a branch or a curve on which it falls."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.floating_point import approximate
from grader.nonlinear.algebra.functions import (
    degree,
    domain_conditions,
    gradient,
    gradient_at,
    substituted,
)
from grader.nonlinear.algebra.matrices import are_independent
from grader.nonlinear.algebra.numbers import Point, inner, rational, sign, tidy
from grader.nonlinear.problem import Condition, Region
from grader.nonlinear.solver.boundedness import cone_at_infinity, leading_terms
from grader.nonlinear.solver.candidates import candidates
from grader.solver import solve

T = sp.Symbol("t", positive=True)

_MOVES = (sp.S.Zero, T, -T, 2 * T, -2 * T, T**2, -(T**2), 1 / T, -1 / T)
_MAX_CURVES = 40_000
_MAX_CURVES_PROVED = 20


def _in_unit_box(cone: Region) -> Region:
    return cone.where(*(Condition(side * x - 1) for x in cone.variables for side in (1, -1)))


def quadratic_ray(cost: Expr, region: Region, inside: Point) -> Point | None:
    """A ray of the polyhedron on which a quadratic falls without bound.

    By Eaves's theorem there is one unless the least value is attained.
    """
    variables, ones = region.variables, (1,) * len(region.variables)
    slopes = gradient(cost, variables)
    curving = leading_terms(cost, variables, ones) if degree(cost, variables) == 2 else sp.S.Zero
    directions = _in_unit_box(cone_at_infinity(region, ones))
    for direction, _ in candidates(curving, directions):
        bend = sign(substituted(curving, variables, direction))
        if bend < 0:
            return tuple(x + T * d for x, d in zip(inside, direction, strict=True))
        if bend == 0 and any(direction):
            slope = sp.expand(inner(slopes, direction))
            steepest = solve(region.where(Condition(-slope - 1)).linear_program(slope))
            if steepest.value is None or steepest.value < 0:
                origin = inside if steepest.point is None else map(rational, steepest.point)
                return tuple(x + T * d for x, d in zip(origin, direction, strict=True))
    return None


def falling_branch(cost: Expr, region: Region) -> Point | None:
    """A direction in which the region has an infinite branch and a polynomial cost falls.

    Where the leading terms of the active constraints have independent gradients, the implicit
    function theorem gives the branch.
    """
    variables, ones = region.variables, (1,) * len(region.variables)
    cone, leading = cone_at_infinity(region, ones), leading_terms(cost, variables, ones)
    for direction, _ in candidates(leading, _in_unit_box(cone)):
        if sign(substituted(leading, variables, direction)) < 0:
            active = [cone.conditions[j].g for j in cone.active(direction)]
            if are_independent([gradient_at(g, variables, direction) for g in active]):
                return direction
    return None


def falling_curve(cost: Expr, region: Region) -> Point | None:
    """A simple curve x(t) that is feasible for all large t, with a cost that tends to -∞."""
    for curve in islice(_promising_curves(cost, region), _MAX_CURVES_PROVED):
        along = dict(zip(region.variables, curve, strict=True))
        formulas = (cost, *region.functions)
        needs = [need for formula in formulas for need, _ in domain_conditions(formula)]
        if all(_final_sign(need.xreplace(along)) == 1 for need in needs):
            signs = ((c, _final_sign(c.g.xreplace(along))) for c in region.conditions)
            stays = all(side is not None and c.allows(side) for c, side in signs)
            if stays and limit_at_infinity(cost.xreplace(along)) == -sp.oo:
                return curve
    return None


def limit_at_infinity(function: Expr) -> Expr | None:
    """As t grows without bound; None if SymPy finds no real or infinite limit."""
    try:
        found = sp.limit(function, T, sp.oo)
    except (NotImplementedError, ValueError, TypeError, sp.PoleError):
        return None
    if found in (sp.oo, -sp.oo):
        return found
    is_real = found.is_number and found.is_real and not found.has(sp.AccumBounds, sp.Limit)
    return tidy(found) if is_real else None


def _final_sign(function: Expr) -> int | None:
    """The sign for all large t, if it can be told."""
    if function.is_rational_function(T):
        above, below = sp.cancel(function).as_numer_denom()
        return sign(sp.Poly(above, T).LC() * sp.Poly(below, T).LC())
    end = limit_at_infinity(function)
    if end is None or end == 0:
        return None
    return 1 if end > 0 else -1


class _Path(NamedTuple):
    """One coordinate of a curve, with its values at a moderate t and at a large one."""

    formula: Expr
    near: float
    far: float


def _simple_paths(x: sp.Symbol, region: Region) -> list[_Path]:
    """From the variable's bounds, or from near the origin; the simplest first."""
    bases = [end for end in region.bounds(x) if end is not None] or [0, 1, -1]
    paths = dict.fromkeys(base + move for move in _MOVES for base in (*bases, bases[0] + 1))
    return [_Path(path, float(path.subs(T, 25)), float(path.subs(T, 600))) for path in paths]


def _promising_curves(cost: Expr, region: Region) -> Iterator[Point]:
    """Curves that in floating point seem to stay feasible while the cost falls."""
    general = _solved_for_equations(region)
    free = tuple(x for x in region.variables if x in general)
    height, *walls = (
        approximate(substituted(formula, region.variables, general), free)
        for formula in (cost, *region.functions, *(-g for g in region.equations))
    )
    # With many variables, only the simplest moves fit in the budget.
    width = int(_MAX_CURVES ** (1 / max(1, len(free))))
    for paths in product(*(_simple_paths(x, region)[:width] for x in free)):
        near, far = [path.near for path in paths], [path.far for path in paths]
        if all(wall(far) <= 1e-6 for wall in walls) and height(far) < height(near) - 1:
            curve = tuple(substituted(x, free, [path.formula for path in paths]) for x in general)
            if not any(x.has(sp.zoo, sp.nan) for x in curve):
                yield curve


def _solved_for_equations(region: Region) -> Point:
    """Each variable in terms of those left when equations are solved for a linear unknown."""
    general = region.variables
    for condition in region.conditions:
        equation = substituted(condition.g, region.variables, general)
        linear = [x for x in region.variables if degree(equation, (x,)) == 1]
        if condition.is_equation and linear and equation.is_rational_function():
            slope, rest = sp.Poly(equation, linear[-1]).all_coeffs()
            general = tuple(x.xreplace({linear[-1]: -rest / slope}) for x in general)
    return general
