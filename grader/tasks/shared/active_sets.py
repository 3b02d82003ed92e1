"""Which constraints are tight at a point, and what they determine."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from math import comb

from grader.model.problem import Constraint, Problem, Vector, dot
from grader.solver.duality import dual_of, sign_row
from grader.tasks.shared.equations import only_solution, rank, zero_row


def all_rows(problem: Problem) -> list[Constraint]:
    """The constraints, and then the sign conditions."""
    signs = (sign_row(problem, place) for place in range(len(problem.c)))
    return [*problem.rows, *filter(None, signs)]


def is_tight(row: Constraint, point: Sequence[Fraction]) -> bool:
    return dot(row.a, point) == row.b


def tight_rows(problem: Problem, point: Sequence[Fraction]) -> list[Constraint]:
    return [row for row in all_rows(problem) if is_tight(row, point)]


def is_basic(problem: Problem, point: Sequence[Fraction]) -> bool:
    """Whether the point meets the equations, and the rows tight at it leave no other point."""
    meets_equations = all(row.holds(point) for row in problem.rows if row.rel == "=")
    return meets_equations and rank(row.a for row in tight_rows(problem, point)) == len(point)


def count_of_bases(problem: Problem) -> int:
    """How many sets of rows `basic_points` tries, if the equations are independent."""
    rows = all_rows(problem)
    equations = sum(row.rel == "=" for row in rows)
    return comb(len(rows) - equations, max(0, len(problem.c) - equations))


def basic_points(problem: Problem) -> Iterator[Vector]:
    """Feasible or not. A degenerate point comes once for each of its bases."""
    size, rows = len(problem.c), all_rows(problem)
    equations = [row for row in rows if row.rel == "="]
    others = [row for row in rows if row.rel != "="]
    for chosen in combinations(others, size - rank(row.a for row in equations)):
        if point := only_solution([*chosen, *equations], size):
            yield point


def slack_places(problem: Problem, point: Sequence[Fraction]) -> list[int]:
    """The constraints with room to spare, whose dual variables are therefore zero."""
    return [place for place, row in enumerate(problem.rows) if not is_tight(row, point)]


def slackness_equations(problem: Problem, point: Sequence[Fraction]) -> dict[int, Constraint]:
    """The dual constraints that must be tight: those of the nonzero and the free variables."""
    return {
        place: Constraint(row.a, "=", row.b)
        for place, row in enumerate(dual_of(problem).rows)
        if point[place] or row.rel == "="
    }


def complementary_prices(problem: Problem, point: Sequence[Fraction]) -> Vector | None:
    """The dual point that complementary slackness gives, if it gives exactly one."""
    size = len(problem.rows)
    zeros = [zero_row(place, size) for place in slack_places(problem, point)]
    return only_solution([*zeros, *slackness_equations(problem, point).values()], size)
