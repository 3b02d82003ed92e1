"""The revised simplex method: the pivots of the tableau method, in terms of B⁻¹.

Costs, multipliers and prices are the solver's: the objective is maximised, and a price is
z_j - c_j.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader import solver
from grader.model.problem import Problem, Vector, dot
from grader.solver.solution import Solution, Step
from grader.solver.standard_form import StandardForm, change_basis
from grader.solver.tableau import RHS, Row, Tableau, cell, numbers_of, row_of

Matrix = Sequence[Sequence[Fraction]]


def solve(problem: Problem, rule: str) -> Solution:
    return replace(solver.solve(problem, None, rule), method="revised")


def times(matrix: Matrix, column: Sequence[Fraction]) -> Vector:
    return tuple(dot(row, column) for row in matrix)


def combined(weights: Sequence[Fraction], matrix: Matrix) -> Vector:
    """A row vector times a matrix."""
    return tuple(dot(weights, column) for column in zip(*matrix, strict=True))


def inverted(matrix: Matrix) -> list[Vector] | None:
    """By pivoting the matrix, with the identity beside it, into the identity. None if singular."""
    size = len(matrix)
    rows = [row_of([*row, *(i == j for j in range(size)), 0]) for i, row in enumerate(matrix)]
    blank = row_of([0] * (2 * size + 1))
    solved = change_basis(Tableau((-1,) * size, tuple(rows), blank, None, 2 * size), range(size))
    return None if solved is None else [tuple(numbers_of(row)[size:-1]) for row in solved.rows]


class System:
    """A x = b, with each of the problem's rows multiplied by its sign."""

    def __init__(self, form: StandardForm, signs: Sequence[int]) -> None:
        signed = list(zip(signs, form.equations, strict=True))
        self.columns = [
            tuple(sign * cell(row, column) for sign, row in signed)
            for column in range(len(form.columns))
        ]
        self.b = tuple(sign * cell(row, RHS) for sign, row in signed)

    def matrix(self, basis: Sequence[int]) -> list[Vector]:
        return list(zip(*(self.columns[column] for column in basis), strict=True))


def starting_signs(form: StandardForm, basis: Sequence[int]) -> tuple[int, ...]:
    """The signs that give a row's own slack or artificial the coefficient 1, if it is basic."""
    own = {form.columns[j].owner: form.columns[j].sign for j in basis if j >= form.structural}
    return tuple(own.get(row, 1) for row in range(len(form.equations)))


def basic_costs(objective: Row, basis: Sequence[int]) -> Vector:
    return tuple(-cell(objective, column) for column in basis)


class Iteration(NamedTuple):
    step: Step
    basis: tuple[int, ...]
    inverse: list[Vector]
    values: Vector
    costs: Vector
    multipliers: Vector
    prices: dict[int, Fraction]  # of the nonbasic columns that may enter
    column: Vector | None  # B⁻¹ times the entering column


def iterations(solution: Solution) -> list[Iteration]:
    form = solution.form
    system = System(form, starting_signs(form, solution.steps[0].tableau.basis))
    # The rows that are dropped after phase 1 still hold their artificial variables.
    phase_1 = [step for step in solution.steps if step.phase == 1]
    before_dropping = phase_1[-1] if phase_1 else solution.steps[0]
    kept = [j for j in completed(form, before_dropping.tableau.basis) if j >= form.real]
    return [_iteration(form, system, step, kept) for step in solution.steps]


def _iteration(form: StandardForm, system: System, step: Step, kept: list[int]) -> Iteration:
    basis = (*step.tableau.basis, *kept)[: len(form.equations)]
    inverse = inverted(system.matrix(basis))
    assert inverse is not None
    objective = form.penalty if step.phase == 1 else form.cost
    costs = basic_costs(objective, basis)
    multipliers = combined(costs, inverse)
    prices = {
        column: dot(multipliers, system.columns[column]) + cell(objective, column)
        for column in range(form.real)
        if column not in basis
    }
    entering = None if step.column is None else times(inverse, system.columns[step.column])
    values = times(inverse, system.b)
    return Iteration(step, basis, inverse, values, costs, multipliers, prices, entering)


def completed(form: StandardForm, basis: tuple[int, ...]) -> tuple[int, ...]:
    """B must be square, so a redundant row keeps its artificial variable, at zero."""
    if len(basis) == len(form.equations):
        return basis
    tableau = form.start()
    for column in basis:
        if column not in tableau.basis:
            spare = (row for row, basic in enumerate(tableau.basis) if basic not in basis)
            tableau = tableau.pivot(next(row for row in spare if tableau.rows[row][column]), column)
    return (*basis, *(column for column in tableau.basis if column not in basis))
