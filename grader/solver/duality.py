"""The dual of a problem, and checks of the certificates that duality gives.

Dual variables are shadow prices, and Farkas multipliers add the rows up to a `<=` inequality, as
in a `Solution`.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.model.linear import flipped
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Constraint, Problem, Vector, dot, split_name
from grader.solver import solve

# For a maximum; a minimum reverses both.
_PRICE_SIGNS = {"<=": ">=0", ">=": "<=0", "=": "free"}
_COLUMN_RELATIONS = {">=0": ">=", "<=0": "<=", "free": "="}


class Breach(NamedTuple):
    """A condition that a point does not meet."""

    kind: str  # "row" or "sign"
    place: int  # of the row, or the variable


def dual_stem(problem: Problem) -> str:
    """The letter of the dual variables: y, unless the problem's own variables have it."""
    taken = {split_name(name)[0] for name in problem.variables}
    return next((stem for stem in "yuvp" if stem not in taken), "λ")


def dual_names(problem: Problem) -> tuple[str, ...]:
    stem = dual_stem(problem)
    return tuple(f"{stem}{index + 1}" for index in range(len(problem.rows)))


def column(problem: Problem, index: int) -> Vector:
    return tuple(row.a[index] for row in problem.rows)


def unit_vector(size: int, index: int) -> Vector:
    return tuple(ONE if place == index else ZERO for place in range(size))


def dual_of(problem: Problem) -> Problem:
    """The dual of the continuous problem. Its row j belongs to variable j, and the reverse."""

    def turned(relation: str) -> str:
        return relation if problem.sense == "max" else flipped(relation)

    rows = (
        Constraint(column(problem, index), turned(_COLUMN_RELATIONS[sign]), problem.c[index])
        for index, sign in enumerate(problem.signs)
    )
    return Problem(
        "min" if problem.sense == "max" else "max",
        dual_names(problem),
        tuple(row.b for row in problem.rows),
        tuple(rows),
        tuple(_PRICE_SIGNS[turned(row.rel)] for row in problem.rows),
        (False,) * len(problem.rows),
        problem.constant,
    )


def without_objective(problem: Problem) -> Problem:
    """Only the system of constraints, in continuous variables."""
    zeros = (ZERO,) * len(problem.c)
    return replace(continuous(problem), sense="max", c=zeros, constant=ZERO)


def continuous(problem: Problem) -> Problem:
    return replace(problem, integer=(False,) * len(problem.c), basis=None)


def sign_row(problem: Problem, index: int) -> Constraint | None:
    """A variable's sign condition as a constraint; None if it is free."""
    if problem.signs[index] == "free":
        return None
    return Constraint(unit_vector(len(problem.c), index), problem.signs[index][:2], ZERO)


def breaches(problem: Problem, point: Sequence[Fraction]) -> list[Breach]:
    signs = (sign_row(problem, index) for index in range(len(point)))
    found = [Breach("sign", j) for j, row in enumerate(signs) if row and not row.holds(point)]
    return found + [Breach("row", i) for i, row in enumerate(problem.rows) if not row.holds(point)]


def proves_optimal(problem: Problem, value: Fraction, prices: Sequence[Fraction]) -> bool:
    """Whether the prices show that no feasible point does better than `value`."""
    dual = dual_of(problem)
    return dual.is_feasible(prices) and dual.value(prices) == value


def weighted_sum(problem: Problem, weights: Sequence[Fraction]) -> Constraint:
    left = tuple(dot(weights, column(problem, index)) for index in range(len(problem.c)))
    return Constraint(left, "<=", dot(weights, (row.b for row in problem.rows)))


def proves_infeasible(problem: Problem, weights: Sequence[Fraction]) -> bool:
    alternative = dual_of(without_objective(problem))
    return alternative.is_feasible(weights) and alternative.value(weights) < 0


def implies(system: Problem, row: Constraint) -> bool:
    """Whether every point that meets the system's rows and signs meets `row` too."""
    for sense in {"<=": ("max",), ">=": ("min",), "=": ("max", "min")}[row.rel]:
        extreme = solve(replace(without_objective(system), sense=sense, c=row.a))
        if extreme.status == "infeasible":
            return True
        if extreme.status == "unbounded" or not row.holds(extreme.point or ()):
            return False
    return True


def has_redundant_row(problem: Problem) -> bool:
    rows = problem.rows
    return any(
        implies(replace(problem, rows=rows[:index] + rows[index + 1 :]), row)
        for index, row in enumerate(rows)
    )
