"""The Kuhn–Tucker conditions at a given point, and the search for one where they hold."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, islice
from typing import NamedTuple

from sympy import Expr

from grader.nonlinear.algebra.functions import degree, gradient_at, has_kinks, value_at
from grader.nonlinear.algebra.matrices import are_independent
from grader.nonlinear.algebra.numbers import Point
from grader.nonlinear.algebra.polynomial_systems import solve_system
from grader.nonlinear.problem import NonlinearProblem, Region
from grader.nonlinear.solver.candidates import tangency
from grader.nonlinear.solver.convexity import is_convex_problem
from grader.nonlinear.solver.global_minimum import minimise
from grader.nonlinear.solver.multipliers import (
    balancing_multipliers,
    has_right_signs,
    kuhn_tucker_multipliers,
)
from grader.nonlinear.undecided import Undecided

_MAX_TRIALS = 16


class ConditionsAt:
    def __init__(self, problem: NonlinearProblem, point: Point) -> None:
        region, cost = problem.region, problem.cost
        if has_kinks(cost, *region.functions):
            raise Undecided("not-smooth")
        self.problem, self.point = problem, point
        self.is_feasible = problem.value(point) is not None and region.contains(point)
        self.active = region.active(point)
        # Those that meet all the conditions; and failing that, any that solve the equations.
        self.proving = kuhn_tucker_multipliers(cost, region, point)
        self.multipliers = self.proving or balancing_multipliers(cost, region, point, self.active)

    def verdict(self) -> tuple[bool, str]:
        """Whether the point is globally optimal, and the catalogue's name for the reason."""
        problem = self.problem
        if not self.is_feasible:
            return False, "point-infeasible"
        if self.proving is not None and is_convex_problem(problem.cost, problem.region):
            return True, "point-optimal"
        if self.proving is None and self._is_regular():
            return False, "point-no-multipliers" if self.multipliers is None else "point-negative"
        best = minimise(problem.cost, problem.region)
        if best.is_attained_by(value_at(problem.cost, problem.variables, self.point)):
            return True, "point-equals-best"
        return False, "point-not-best"

    def _is_regular(self) -> bool:
        """Only then must an optimal point have multipliers."""
        variables = self.problem.variables
        active = [self.problem.region.functions[j] for j in self.active]
        if gradient_at(self.problem.cost, variables, self.point) is None:
            return False
        if all(degree(g, variables) <= 1 for g in active):
            return True
        return are_independent([gradient_at(g, variables, self.point) for g in active])


class Trial(NamedTuple):
    """A solution of the equations for one guess at the active constraints."""

    active: tuple[int, ...]
    point: Point
    multipliers: Point
    outcome: str  # "infeasible", "negative" or "holds"


def trials(problem: NonlinearProblem) -> list[Trial]:
    """As by hand, up to the one that succeeds. Empty where nobody would do it by hand."""
    region = problem.region
    is_quadratic = max(degree(problem.cost, problem.variables), region.degree) <= 2
    is_small = len(problem.variables) <= 3 or region.degree <= 1
    made = []
    if region.conditions and is_quadratic and is_small:
        with suppress(Undecided):
            for trial in _every_trial(problem.cost, region):
                made.append(trial)
                if trial.outcome == "holds":
                    return made
    return []


def _every_trial(cost: Expr, region: Region) -> Iterator[Trial]:
    """The smaller active sets first."""
    fixed = tuple(j for j, c in enumerate(region.conditions) if c.is_equation)
    walls = [j for j in range(len(region.conditions)) if j not in fixed]
    sets = (fixed + more for size in range(len(walls) + 1) for more in combinations(walls, size))
    for active in islice(sets, _MAX_TRIALS):
        system = [region.functions[j] for j in active]
        system += tangency(cost, system, region.variables)
        for point in solve_system(system, region.variables).points:
            multipliers = balancing_multipliers(cost, region, point, active)
            if multipliers is None:
                continue
            outcome = "holds" if has_right_signs(multipliers, region) else "negative"
            yield Trial(
                active, point, multipliers, outcome if region.contains(point) else "infeasible"
            )
