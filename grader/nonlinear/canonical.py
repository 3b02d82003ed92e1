"""One spelling for drawn problems that differ only in the order of variables or constraints."""

from dataclasses import replace
from itertools import permutations

import sympy as sp

from grader.nonlinear.algebra.numbers import Point, Variables
from grader.nonlinear.problem import Condition, NonlinearProblem


def canonical(problem: NonlinearProblem) -> NonlinearProblem:
    """Multiplied out, with no constant term, so that the form does not give the answer away.

    All the variables must have the same sign condition.
    """
    _, objective = sp.expand(problem.objective).as_coeff_Add()
    expanded = replace(problem, objective=objective)
    renamings = (_renamed(expanded, order) for order in permutations(problem.variables))
    return max(renamings, key=_rank)


def _rank(problem: NonlinearProblem) -> tuple[object, ...]:
    return str(problem.objective), [str(c.g) for c in problem.constraints], str(problem.point)


def _renamed(problem: NonlinearProblem, order: Variables) -> NonlinearProblem:
    names = dict(zip(order, problem.variables, strict=True))

    def moved(point: Point | None) -> Point | None:
        return point and tuple(point[problem.variables.index(x)] for x in order)

    constraints = (Condition(c.left.xreplace(names), c.rel, c.right) for c in problem.constraints)
    return replace(
        problem,
        objective=problem.objective.xreplace(names),
        constraints=tuple(sorted(constraints, key=lambda c: (str(c.left), c.rel, str(c.right)))),
        point=moved(problem.point),
        start=moved(problem.start),
    )
