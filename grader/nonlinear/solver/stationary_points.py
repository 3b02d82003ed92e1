"""Stationary points under equations, or under none, and their kind."""

from contextlib import suppress
from dataclasses import dataclass
from itertools import product

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import (
    gradient,
    gradient_at,
    has_kinks,
    is_polynomial,
    value_at,
    values_at,
)
from grader.nonlinear.algebra.matrices import eigenvalue_signs, is_zero
from grader.nonlinear.algebra.numbers import Point, Variables, distinct, inner, sign
from grader.nonlinear.algebra.polynomial_systems import polynomial_part, solve_system
from grader.nonlinear.problem import Region
from grader.nonlinear.solver.candidates import tangency
from grader.nonlinear.solver.global_minimum import minimise
from grader.nonlinear.solver.multipliers import balancing_multipliers
from grader.nonlinear.solver.one_variable import stationary_inside
from grader.nonlinear.undecided import Undecided


@dataclass(frozen=True)
class Stationary:
    point: Point
    value: Expr
    multipliers: Point | None  # of f + Σ λj gj; None at an irregular point, which has none
    curving: sp.Matrix | None  # the Hessian of the Lagrangian, along the constraints
    kind: str | None  # "minimum", "maximum" or "saddle"; None if it was not decided
    by_hessian: bool = True

    @property
    def is_decided(self) -> bool:
        return self.kind is not None and self.multipliers is not None


def stationary_points(function: Expr, region: Region) -> list[Stationary]:
    """The region's conditions are equations."""
    variables, equations = region.variables, region.functions
    if has_kinks(function, *equations):
        raise Undecided("not-smooth")
    if len(variables) == 1 and not equations and function.has(*variables):
        points = [(x,) for x in stationary_inside(function, variables[0], (-sp.oo, sp.oo))]
    else:
        system = [polynomial_part(equation, variables) for equation in equations]
        found = solve_system(system + tangency(function, system, variables), variables)
        if found.families:
            raise Undecided("not-isolated")
        points = found.points
    smooth = (function, *gradient(function, variables))
    inside = (p for p in points if region.contains(p) and values_at(smooth, variables, p))
    return [_examined(function, region, point) for point in distinct(inside)]


def _examined(function: Expr, region: Region, point: Point) -> Stationary:
    variables, equations = region.variables, region.functions
    value = value_at(function, variables, point)
    multipliers = balancing_multipliers(function, region, point, range(len(equations)))
    curving = kind = None
    if multipliers is not None:
        slopes = gradient(function + inner(multipliers, equations), variables)
        curving = curving_at(slopes, equations, variables, point)
        kind = kind_of(curving)
    if kind is not None:
        return Stationary(point, value, multipliers, curving, kind)
    kind = _by_other_means(function, region, point, value)
    return Stationary(point, value, multipliers, curving, kind, by_hessian=False)


def curving_at(
    slopes: Point, equations: list[Expr], variables: Variables, point: Point
) -> sp.Matrix | None:
    """The derivative of `slopes` along the equations; None where they have no tangent plane."""
    rows = [gradient_at(f, variables, point) for f in (*slopes, *equations)]
    if None in rows:
        return None
    count, matrix = len(variables), sp.Matrix(rows)
    along = matrix[count:, :].nullspace(iszerofunc=is_zero)
    if not along or len(along) != count - len(equations):
        return None
    basis, second = sp.Matrix.hstack(*along), matrix[:count, :]
    return (basis.T * (second + second.T) * basis / 2).expand()


def kind_of(curving: sp.Matrix | None) -> str | None:
    return None if curving is None else _kind(eigenvalue_signs(curving))


def _kind(signs: set[int]) -> str | None:
    """From the ways in which the function leaves the point: up (1), down (-1) or level (0)."""
    if signs >= {-1, 1}:
        return "saddle"
    if signs == {1}:
        return "minimum"
    return "maximum" if signs == {-1} else None


def _by_other_means(function: Expr, region: Region, point: Point, value: Expr) -> str | None:
    """Where second derivatives are silent: lines through the point, or a global extreme."""
    variables = region.variables
    if not region.conditions and is_polynomial(function, variables) and len(variables) <= 4:
        signs = _signs_along_lines(function - value, variables, point)
        if len(signs) == 2 or len(variables) == 1:
            return _kind(signs)
    for kind, side in (("minimum", 1), ("maximum", -1)):
        with suppress(Undecided):
            if minimise(side * function, region).is_attained_by(side * value):
                return kind
    return None


def _signs_along_lines(change: Expr, variables: Variables, point: Point) -> set[int]:
    t, signs = sp.Dummy(), set()
    for direction in product((-1, 0, 1), repeat=len(variables)):
        line = {x: a + d * t for x, a, d in zip(variables, point, direction, strict=True)}
        lowest_first = reversed(sp.Poly(change.xreplace(line), t).all_coeffs())
        signs.add(next(filter(None, map(sign, lowest_first)), 0))
    return signs - {0}
