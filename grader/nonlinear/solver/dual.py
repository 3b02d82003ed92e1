"""The Lagrangian dual of a convex quadratic problem."""

from dataclasses import dataclass

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import degree, gradient, hessian, substituted
from grader.nonlinear.algebra.matrices import eigenvalue_signs
from grader.nonlinear.algebra.numbers import Point, Variables, inner, sign
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.convexity import is_convex_problem
from grader.nonlinear.solver.global_minimum import minimise
from grader.nonlinear.solver.multipliers import kuhn_tucker_multipliers, multiplier_names
from grader.nonlinear.undecided import Undecided


@dataclass(frozen=True)
class DualSolution:
    """All in terms of the cost: for a maximum, that is the negated objective."""

    names: Variables  # of the multipliers
    minimiser: Point  # x(λ), where cost + Σ λj gj is least
    function: Expr  # h(λ), that least value
    multipliers: Point  # where h is greatest
    value: Expr
    is_defined_at_zero: bool  # else the Lagrangian is strictly convex only for λ > 0


def solve_dual(problem: NonlinearProblem) -> DualSolution:
    """The primal optimum gives the multipliers, and h at those must then equal its value."""
    cost, region, variables = problem.cost, problem.region, problem.variables
    if max(degree(cost, variables), region.degree) > 2 or not is_convex_problem(cost, region):
        raise Undecided("dual-class")
    best, names = minimise(cost, region), multiplier_names(len(region.conditions))
    multipliers = kuhn_tucker_multipliers(cost, region, best.points[0]) if best.points else None
    lagrangian = cost + inner(names, region.functions)
    minimiser = stationary_point_of(lagrangian, variables)
    if multipliers is None or minimiser is None:
        raise Undecided("dual-class")
    is_defined_at_zero = _is_strictly_convex(cost, variables)
    is_defined = is_defined_at_zero or (
        len(names) == 1
        and _is_strictly_convex(substituted(lagrangian, names, multipliers), variables)
    )
    function = neat(substituted(lagrangian, variables, minimiser))
    if not is_defined or sign(substituted(function, names, multipliers) - best.value):
        raise Undecided("dual-class")
    return DualSolution(names, minimiser, function, multipliers, best.value, is_defined_at_zero)


def _is_strictly_convex(quadratic: Expr, variables: Variables) -> bool:
    return eigenvalue_signs(hessian(quadratic, variables).expand()) == {1}


def stationary_point_of(lagrangian: Expr, variables: Variables) -> Point | None:
    """In terms of the multipliers; None unless it is a quadratic in x with just one such point."""
    if degree(lagrangian, variables) != 2:
        return None
    found = next(iter(sp.linsolve(gradient(lagrangian, variables), variables)), None)
    return None if found is None or found.has(*variables) else tuple(map(neat, found))


def neat(formula: Expr) -> Expr:
    """A polynomial multiplied out, or a quotient in factors."""
    formula = sp.cancel(formula)
    return sp.expand(formula) if formula.is_polynomial() else sp.factor(formula)
