"""Multipliers at a point: ∇cost + Σ λj ∇gj = 0, where each constraint is gj <= 0 or gj = 0."""

from collections.abc import Sequence
from itertools import combinations

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import gradient_at, has_kinks
from grader.nonlinear.algebra.matrices import is_zero
from grader.nonlinear.algebra.numbers import Point, Variables, sign, tidy, variable
from grader.nonlinear.problem import Region


def multiplier_names(count: int) -> Variables:
    return tuple(variable("λ" if count == 1 else f"λ{j + 1}") for j in range(count))


def balancing_multipliers(
    cost: Expr, region: Region, point: Point, active: Sequence[int]
) -> Point | None:
    """Multipliers of any sign that are zero outside `active`; None if there are none."""
    variables = region.variables
    functions = (*(region.conditions[j].g for j in active), -cost)
    if has_kinks(*functions):
        return None
    columns = [gradient_at(function, variables, point) for function in functions]
    if None in columns:
        return None
    reduced, pivots = sp.Matrix(columns).T.rref(iszerofunc=is_zero)
    if len(active) in pivots:
        return None
    found = {active[column]: tidy(reduced[row, -1]) for row, column in enumerate(pivots)}
    return tuple(found.get(j, sp.S.Zero) for j in range(len(region.conditions)))


def has_right_signs(multipliers: Point, region: Region) -> bool:
    pairs = zip(region.conditions, multipliers, strict=True)
    return all(condition.is_equation or sign(value) >= 0 for condition, value in pairs)


def kuhn_tucker_multipliers(cost: Expr, region: Region, point: Point) -> Point | None:
    """If any exist, some use only constraints with independent gradients (Carathéodory)."""
    active = region.active(point)
    for size in range(min(len(active), len(point)), -1, -1):
        for chosen in combinations(active, size):
            found = balancing_multipliers(cost, region, point, chosen)
            if found is not None and has_right_signs(found, region):
                return found
    return None
