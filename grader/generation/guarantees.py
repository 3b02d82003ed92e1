"""What each outcome and requirement promises, checked on the exact solution."""

from collections.abc import Iterator
from math import gcd

from grader.generation.rejected import Miss
from grader.generation.spec import Require
from grader.model.numbers import ZERO
from grader.model.problem import Constraint, Problem
from grader.solver import solve
from grader.solver.path import improving
from grader.solver.rules import dual_rows, most_improving
from grader.solver.solution import Solution, Step
from grader.solver.tableau import RHS

_FOUND = {
    "optimal": "the problem has an optimum",
    "unbounded": "the problem is unbounded",
    "infeasible": "the problem is infeasible",
}


def status_of(outcome: str) -> str:
    return outcome if outcome in ("unbounded", "infeasible") else "optimal"


def misses(
    solution: Solution, outcome: str, require: Require, allow_ties: bool = False
) -> Iterator[Miss]:
    """Every requirement that the solution does not meet."""
    if fault := _outcome_fault(solution, outcome, require, allow_ties):
        yield Miss("outcome", fault)
    if require.pivots and not require.pivots[0] <= solution.pivots <= require.pivots[1]:
        too = "few" if solution.pivots < require.pivots[0] else "many"
        yield Miss("pivots", f"the key takes too {too}")
    if require.max_denominator and largest_denominator(solution) > require.max_denominator:
        yield Miss("max_denominator")
    point = solution.point if solution.status == "optimal" else None
    if require.integer_optimum and any(x.denominator > 1 for x in point or ()):
        yield Miss("integer_optimum")


def largest_denominator(solution: Solution) -> int:
    largest = 1
    for tableau in (step.tableau for step in solution.steps):
        for *numerators, common in filter(None, (*tableau.rows, tableau.cost, tableau.penalty)):
            if common > largest:
                largest = max(largest, *(common // gcd(each, common) for each in numerators))
    return largest


def _outcome_fault(
    solution: Solution, outcome: str, require: Require, allow_ties: bool
) -> str | None:
    if outcome == "cycling":
        by_dantzig = solution if solution.rule == "dantzig" else solve(solution.problem)
        return None if by_dantzig.cycle else "no basis comes back"
    if solution.status != status_of(outcome):
        return _FOUND[solution.status]
    if solution.cycle:
        return "the key's path cycles"
    if outcome == "unbounded":
        seen = require.pivots != (0, 0) and _is_plainly_unbounded(solution)
        return "the first tableau already shows it" if seen else None
    if outcome == "infeasible":
        alone = all(_can_be_met(row, solution.problem) for row in solution.problem.rows)
        return None if alone else "one constraint cannot be met even alone"
    if outcome == "degenerate":
        return None if any(map(_stalls, solution.steps)) else "no pivot has step zero"
    if outcome == "multiple":
        several = solution.optimal_set and len(solution.optimal_set.vertices) > 1
        return None if several else "only one vertex is optimal"
    steps = () if allow_ties else solution.steps
    if any(step.tableau.is_degenerate() or _has_tie(step) for step in steps):
        return "the key's path has a tie or a degenerate basis"
    return "more than one point is optimal" if solution.optimal_set else None


def _is_plainly_unbounded(solution: Solution) -> bool:
    first = solution.steps[0].tableau
    columns = first.improving_columns(first.cost)
    return not solution.pivots or not all(map(first.leaving_rows, columns))


def _can_be_met(row: Constraint, problem: Problem) -> bool:
    """By the origin, or else by one variable that can move the left side towards b."""
    if row.holds([ZERO] * len(row.a)):
        return True
    return any(
        a and sign in ("free", ">=0" if a * row.b > 0 else "<=0")
        for a, sign in zip(row.a, problem.signs, strict=True)
    )


def _stalls(step: Step) -> bool:
    """Whether this is a pivot of step zero."""
    if step.row is None or step.column is None:
        return False
    if step.move == "dual":
        return step.tableau.cost[step.column] == 0
    return step.move == "primal" and step.tableau.rows[step.row][RHS] == 0


def _has_tie(step: Step) -> bool:
    tableau = step.tableau
    if step.row is None or step.column is None:
        return False
    if step.move == "primal":
        columns, objectives = improving(tableau, step.phase)
        tied = most_improving(columns, objectives)
        return len(tied) > 1 or len(tableau.leaving_rows(step.column)) > 1
    if step.move == "dual" and len(tableau.dual_entering_columns(step.row)) > 1:
        return True
    # The dual method, like x0 when it enters, takes the row with the most negative b.
    return len(dual_rows(tableau, "dantzig")) > 1
