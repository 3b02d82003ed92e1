"""How far each cost and right-hand side may move, one at a time, before the basis changes."""

from fractions import Fraction
from typing import NamedTuple

from grader.model.numbers import ZERO
from grader.model.problem import Problem, Vector, dot
from grader.solver.duality import unit_vector
from grader.solver.parametric import Affine, Family, Interval, free_columns
from grader.solver.solution import Solution
from grader.solver.standard_form import StandardForm


class Range(NamedTuple):
    varies: str  # "c" or "b"
    number: int  # of the variable or the constraint, from 1
    current: Fraction
    changes: Interval
    conditions: tuple[tuple[str, Affine], ...]  # in terms of the change; none may be negative

    @property
    def name(self) -> str:
        return f"{self.varies}{self.number}"

    @property
    def values(self) -> Interval:
        return self.changes.shifted(self.current)


class Report(NamedTuple):
    prices: Vector
    ranges: tuple[Range, ...]


def is_regular(solution: Solution) -> bool:
    """Whether one basis alone is optimal, so that the prices and the ranges are unique."""
    if solution.status != "optimal":
        return False
    form, tableau = solution.form, solution.steps[-1].tableau
    free = free_columns(form, tableau.basis)
    bounded = [row for row, column in enumerate(tableau.basis) if column not in free]
    nonbasic = set(range(form.real)).difference(tableau.basis, free)
    independent = len(tableau.basis) == len(solution.problem.rows)
    return independent and all(map(tableau.rhs, bounded)) and all(tableau.cost[j] for j in nonbasic)


def report(problem: Problem, basis: tuple[int, ...]) -> Report:
    """A shadow price is the slope of the optimal value as its right-hand side moves."""
    ranges, prices = [], []
    for varies, numbers in (("c", problem.c), ("b", [row.b for row in problem.rows])):
        for index, current in enumerate(numbers):
            family = Family(problem, varies, unit_vector(len(numbers), index))
            piece = family.piece_of_basis(ZERO, basis)
            ranges.append(Range(varies, index + 1, current, piece.interval, piece.conditions))
            if varies == "b" and piece.value:
                prices.append(piece.value.slope)
    return Report(tuple(prices), tuple(ranges))


def basis_at(problem: Problem, point: Vector) -> tuple[int, ...] | None:
    """The basis of a point, if it is a vertex that has only one."""
    form = StandardForm(problem)
    own = enumerate(form.columns[: form.structural])
    basis = [j for j, column in own if column.sign * point[column.owner] > 0]
    basis += [
        j for i, j in form.slacks.items() if dot(problem.rows[i].a, point) != problem.rows[i].b
    ]
    is_vertex = problem.is_feasible(point) and len(basis) == len(problem.rows)
    return tuple(basis) if is_vertex and form.tableau(basis) else None
