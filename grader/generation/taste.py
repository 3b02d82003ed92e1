"""What a drawn problem should be like where the bank is silent."""

from typing import NamedTuple

from grader.generation.guarantees import largest_denominator
from grader.generation.spec import Require
from grader.solver import TABLEAU_METHODS, solve
from grader.solver.solution import Solution

ANY_DENOMINATOR = 10**9


class Taste(NamedTuple):
    denominator: int
    least_pivots: int
    instructive: bool  # the answer is not a trivial point, and a stated rule makes a difference
    effort: int  # what the search for it is worth

    def accepts(self, solution: Solution, outcome: str, require: Require) -> bool:
        least = min(self.least_pivots, len(solution.problem.c))
        return (
            bool(require.pivots or solution.pivots >= least)
            and bool(require.max_denominator or largest_denominator(solution) <= self.denominator)
            and (not self.instructive or _is_instructive(solution, outcome))
        )


# Each is given up for the next, since some shapes allow nothing tidy.
TASTES = (
    Taste(denominator=8, least_pivots=2, instructive=True, effort=400),
    Taste(denominator=24, least_pivots=2, instructive=True, effort=400),
    Taste(denominator=100, least_pivots=2, instructive=False, effort=150),
    Taste(ANY_DENOMINATOR, least_pivots=2, instructive=False, effort=150),
    Taste(ANY_DENOMINATOR, least_pivots=1, instructive=False, effort=50),
    Taste(ANY_DENOMINATOR, least_pivots=0, instructive=False, effort=10),
)


def _is_instructive(solution: Solution, outcome: str) -> bool:
    if outcome == "cycling":
        # Only a third row can stop the objective once it has left the origin.
        return bool(solution.value) or len(solution.problem.rows) == 2
    rule_can_matter = solution.rule == "bland" or outcome == "degenerate"
    if solution.rule == "dantzig" or not rule_can_matter:
        return True
    method = solution.method if solution.method in TABLEAU_METHODS else None
    usual = solve(solution.problem, method, "dantzig")
    return [step.tableau for step in usual.steps] != [step.tableau for step in solution.steps]
