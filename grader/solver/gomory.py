"""Gomory's cutting-plane method, with fractional cuts and mixed-integer ones.

A column's *grain* is the number that its values are whole multiples of, or 0 if it is continuous.
A cut is the row `-f·x + s = -f0` that it adds to the tableau, without its own slack s.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import Any, NamedTuple

from grader.model.numbers import ONE, ZERO
from grader.model.problem import Constraint, Problem, Vector
from grader.solver.branch_and_bound import relax, require_integer_variables, spacing
from grader.solver.optimal_set import OptimalSet
from grader.solver.path import Path
from grader.solver.solution import Solution, Step
from grader.solver.standard_form import Column, StandardForm
from grader.solver.tableau import RHS, Row, Tableau, cell, numbers_of, row_of

MAX_CUTS = 50
MAX_DENOMINATOR = 10**40


class WithCuts(StandardForm):
    """The same equations, with empty columns for the slacks of cuts after the other slacks."""

    def __init__(self, base: StandardForm, count: int) -> None:
        vars(self).update(vars(base))
        shown = base.names[: base.real + len(base.asked)]
        # The names are those that the slacks of a problem with many more rows would get.
        spare = (Constraint((ZERO,) * len(base.problem.c), "<=", ZERO),) * (len(shown) + count)
        names = StandardForm(replace(base.problem, rows=spare)).names
        new = [Column(name, "cut", -1, 1) for name in names if name not in shown][:count]
        self.columns = (*base.columns[: base.real], *new, *base.columns[base.real :])
        self.names = [column.name for column in self.columns]
        self.real = base.real + count
        self.artificials = {row: column + count for row, column in base.artificials.items()}
        self.equations = tuple(_widened(row, base.real, count) for row in base.equations)
        self.cost = _widened(base.cost, base.real, count)


class Cut(NamedTuple):
    source: int | None  # the basic column of the row that it comes from; None for the objective
    equation: Vector  # that row
    entries: Vector
    is_mixed: bool
    form: StandardForm  # its last real column is this cut's slack
    steps: tuple[Step, ...]  # of the dual method, from the tableau with the new row


@dataclass(frozen=True, kw_only=True)
class CutSolution(Solution):
    """The steps are the relaxation's, and then those of each cut."""

    relaxed: Solution  # of the problem with its rows cleared of fractions
    cuts: tuple[Cut, ...]

    @cached_property
    def optimal_set(self) -> OptimalSet | None:
        return None

    def to_dict(self) -> dict[str, Any]:
        rounds: list[Solution | Cut] = [self.relaxed, *self.cuts]
        return Solution.to_dict(replace(self, steps=())) | {
            "steps": [step.to_dict(each.form.names) for each in rounds for step in each.steps],
            "cuts": list(map(_entry, self.cuts)),
        }


def _entry(cut: Cut) -> dict[str, Any]:
    names = cut.form.names
    return {
        "source": "objective" if cut.source is None else names[cut.source],
        "slack": names[cut.form.real - 1],
        "a": {name: str(-a) for name, a in zip(names, cut.entries[:-1], strict=True) if a},
        "rel": ">=",
        "b": str(-cut.entries[-1]),
    }


def _widened(row: Row, place: int, count: int) -> Row:
    return (*row[:place], *[0] * count, *row[place:])


def row_scale(problem: Problem, row: Constraint) -> int:
    """What makes the slack of an inequality in integer variables whole; else 1."""
    if row.rel == "=" or not spacing(problem, row.a):
        return 1
    return lcm(*(number.denominator for number in (*row.a, row.b)))


def cleared(problem: Problem) -> Problem:
    scaled = ((row, row_scale(problem, row)) for row in problem.rows)
    rows = (Constraint(tuple(by * a for a in row.a), row.rel, by * row.b) for row, by in scaled)
    return replace(problem, rows=tuple(rows))


def grains_of(form: StandardForm, problem: Problem) -> list[Fraction]:
    """For the variables and slacks. `problem` says which variables are integer."""
    grains = [Fraction(problem.integer[column.owner]) for column in form.columns[: form.structural]]
    for row in (form.problem.rows[index] for index in form.slacks):
        grains.append(Fraction(1, row_scale(problem, row)) if spacing(problem, row.a) else ZERO)
    return grains


def fractional_cut(
    row: Sequence[Fraction], grain: Fraction, grains: Sequence[Fraction]
) -> Vector | None:
    """From the row of a quantity with this grain; None if a continuous column stands in it."""
    entries = [ZERO] * (len(row) - 1)
    for column, (a, own) in enumerate(zip(row, grains, strict=False)):
        if a and not own:
            return None
        entries[column] = -(a * own / grain % 1) / own if a else ZERO
    return (*entries, -(row[-1] / grain % 1))


def mixed_cut(row: Sequence[Fraction], grain: Fraction, grains: Sequence[Fraction]) -> Vector:
    """Gomory's mixed-integer cut, which is valid whichever columns are continuous."""
    part = row[-1] / grain % 1
    entries = [ZERO] * (len(row) - 1)
    for column, (a, own) in enumerate(zip(row, grains, strict=False)):
        size = a / grain
        if own:
            size = size * own % 1
            size = (size - 1 if size > part else size) / own
        entries[column] = -size if size > 0 else size * part / (1 - part)
    return (*entries, -part)


def cut_row(entries: Sequence[Fraction], slack: int) -> Row:
    return row_of([ONE if column == slack else a for column, a in enumerate(entries)])


def with_row(tableau: Tableau, basic: int, row: Row, place: int | None = None) -> Tableau:
    place = len(tableau.rows) if place is None else place
    return tableau._replace(
        basis=(*tableau.basis[:place], basic, *tableau.basis[place:]),
        rows=(*tableau.rows[:place], row, *tableau.rows[place:]),
    )


def objective_equation(form: StandardForm, tableau: Tableau) -> Vector:
    """The objective row without the constant term, which need not be whole."""
    return (*numbers_of(tableau.cost)[:-1], cell(tableau.cost, RHS) - cell(form.cost, RHS))


def solve(problem: Problem, rule: str) -> CutSolution:
    require_integer_variables(problem, "Gomory's method")
    whole = cleared(problem)
    relaxed = relax(whole, (), rule)
    if relaxed.status == "unbounded":
        raise problem.error(
            "the relaxation is unbounded, so Gomory's method has no optimal tableau to cut from. "
            'Use the method "branch-and-bound".',
            "integer",
        )
    # Courses cut on the largest fractional part. Where that stalls, Gomory's own order may not.
    cuts = _cuts(whole, relaxed, in_order=False)
    if cuts is None:
        cuts = _cuts(whole, relaxed, in_order=True)
    if cuts is None:
        raise problem.error(
            f"Gomory's method does not finish within the limit of {MAX_CUTS} cuts. "
            'Use the method "branch-and-bound".',
            "integer",
        )
    steps = (*relaxed.steps, *(step for cut in cuts for step in cut.steps))
    point = relaxed.form.point(steps[-1].tableau) if steps[-1].move == "optimal" else None
    scales = [row_scale(problem, row) for row in problem.rows]
    return CutSolution(
        StandardForm(problem),
        "gomory",
        rule,
        steps[-1].move,
        steps,
        value=None if point is None else problem.value(point),
        point=point,
        farkas=relaxed.farkas
        and tuple(y * by for y, by in zip(relaxed.farkas, scales, strict=True)),
        cycle=relaxed.cycle,
        relaxed=relaxed,
        cuts=tuple(cuts),
    )


class _Source(NamedTuple):
    basic: int | None  # None for the objective
    equation: Vector
    grain: Fraction


def _source(
    problem: Problem, form: StandardForm, tableau: Tableau, rows: list[int], in_order: bool
) -> _Source:
    """The largest fractional part; or `in_order`, the objective and then the first variable."""
    if in_order:
        step, objective = spacing(problem, problem.c), objective_equation(form, tableau)
        if step and objective[-1] % step:
            return _Source(None, objective, step)
        row = min(rows, key=tableau.basis.__getitem__)
    else:
        row = max(rows, key=lambda index: tableau.rhs(index) % 1)
    return _Source(tableau.basis[row], tuple(numbers_of(tableau.rows[row])), ONE)


def _cuts(problem: Problem, relaxed: Solution, in_order: bool) -> list[Cut] | None:
    """None if they do not end within the limits."""
    form, last, cuts = relaxed.form, relaxed.steps[-1], list[Cut]()
    grains = grains_of(form, problem)
    while last.move == "optimal" and (rows := fractional_rows(form, last.tableau, grains)):
        if len(cuts) == MAX_CUTS or last.tableau.cost[-1] > MAX_DENOMINATOR:
            return None
        slack, form = form.real, WithCuts(form, 1)
        tableau = _with_slack_column(last.tableau)
        source, equation, grain = _source(problem, form, tableau, rows, in_order)
        plain = fractional_cut(equation, grain, grains)
        entries = plain or mixed_cut(equation, grain, grains)
        grains.append(ONE if plain else ZERO)
        path = Path(form, "bland" if relaxed.rule == "bland" else "dantzig")
        last = path.dual(with_row(tableau, slack, cut_row(entries, slack)))
        cuts.append(Cut(source, equation, entries, plain is None, form, (*path.steps, last)))
    return cuts


def _with_slack_column(tableau: Tableau) -> Tableau:
    rows = tuple(_widened(row, tableau.real, 1) for row in tableau.rows)
    cost = _widened(tableau.cost, tableau.real, 1)
    return Tableau(tableau.basis, rows, cost, None, tableau.real + 1)


def fractional_rows(form: StandardForm, tableau: Tableau, grains: Sequence[Fraction]) -> list[int]:
    """The rows of the problem's own integer variables that are not whole."""
    return [
        row
        for row, basic in enumerate(tableau.basis)
        if basic < form.structural and grains[basic] and tableau.rhs(row) % 1
    ]
