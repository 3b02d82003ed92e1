"""A finite list of points among which a least value, if there is one, is attained.

For each set of active constraints, these are the points where the gradients of the objective and
of those constraints are dependent: the Kuhn–Tucker points and the irregular ones. Where they form
a curve or a surface on which the objective is constant, one point of each connected piece is
enough, because a piece that leaves the region does so where more constraints are active.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import degree, gradient, is_polynomial
from grader.nonlinear.algebra.numbers import Point, Variables, has_rational_terms
from grader.nonlinear.algebra.polynomial_systems import polynomial_part, solve_system
from grader.nonlinear.problem import Region
from grader.nonlinear.undecided import Undecided

_MAX_DEPTH = 4


class Candidate(NamedTuple):
    point: Point
    isolated: bool = True  # else it stands for a whole curve or surface of equal values


def candidates(cost: Expr, region: Region) -> Iterator[Candidate]:
    """The region is closed and polynomial, and the cost is smooth on it."""
    seen = set()
    for equations in _faces(region):
        for candidate in _critical(cost, equations, region.variables, 0):
            if candidate not in seen and region.contains(candidate.point):
                seen.add(candidate)
                yield candidate


def some_point(region: Region) -> Point | None:
    """None proves the region empty: otherwise some point of it would be nearest to the origin."""
    found = next(candidates(_distance(region.variables, 0), region), None)
    return found and found.point


def tangency(cost: Expr, equations: Sequence[Expr], variables: Variables) -> list[Expr]:
    """Polynomials that vanish where the gradients of the cost and the equations are dependent."""
    curved = [equation for equation in equations if degree(equation, variables) > 1]
    along = _normals(equations, variables).nullspace()
    if len(along) <= len(curved):
        return []
    slopes = sp.Matrix([gradient(function, variables) for function in (cost, *curved)])
    slopes *= sp.Matrix.hstack(*along)
    return [
        polynomial_part(slopes[:, list(columns)].det(method="berkowitz"), variables)
        for columns in combinations(range(slopes.cols), slopes.rows)
    ]


def _normals(equations: Sequence[Expr], variables: Variables) -> sp.Matrix:
    flat = [sp.expand(equation) for equation in equations if degree(equation, variables) <= 1]
    return sp.Matrix(len(flat), len(variables), [e.coeff(x) for e in flat for x in variables])


def _faces(region: Region) -> Iterator[list[Expr]]:
    """The equations of each set of active constraints, the smaller sets first."""
    variables = region.variables
    walls = region.inequalities
    level = [(region.equations, 0)]  # each set with the first wall that may still be added to it
    while level:
        following = []
        for equations, first in level:
            yield equations
            rank = _normals(equations, variables).rank()
            if len(equations) >= len(variables) and not solve_system(equations, variables).families:
                continue
            for index, wall in enumerate(walls[first:], first):
                larger = [*equations, wall]
                if degree(wall, variables) > 1 or _normals(larger, variables).rank() > rank:
                    following.append((larger, index + 1))
        level = following


def _critical(
    cost: Expr, equations: list[Expr], variables: Variables, depth: int
) -> Iterator[Candidate]:
    """The candidates on one face. A curve or surface of them is searched as a face in its turn."""
    if depth > _MAX_DEPTH:
        raise Undecided("cannot-solve")
    found = solve_system([*equations, *tangency(cost, equations, variables)], variables)
    yield from map(Candidate, found.points)
    is_flat = all(degree(equation, variables) <= 1 for equation in equations)
    for family in found.families:
        is_regular = is_flat and is_polynomial(cost, variables)
        if is_regular or _is_constant(cost, family, variables):
            nearest = _critical(_distance(variables, depth), family, variables, depth + 1)
            yield from (Candidate(candidate.point, False) for candidate in nearest)
        else:
            yield from _critical(cost, family, variables, depth + 1)


def _is_constant(cost: Expr, family: list[Expr], variables: Variables) -> bool:
    if not all(has_rational_terms(part, variables) for part in (cost, *family)):
        return False
    return bool(sp.groebner(family, *variables, domain=sp.QQ).reduce(cost)[1].is_number)


def _distance(variables: Variables, attempt: int) -> Expr:
    """The squared distance to a centre that is less symmetric with each attempt."""
    centre = [attempt * (attempt - 1) ** place for place in range(len(variables))]
    return sp.Add(*((x - a) ** 2 for x, a in zip(variables, centre, strict=True)))
