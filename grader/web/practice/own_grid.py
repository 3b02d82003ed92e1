"""Working on a student's own grid: where its point lies, and what its pivot would give."""

from collections.abc import Sequence
from fractions import Fraction

from grader.course.assignment import Exercise
from grader.layouts import FEATURES, Layout
from grader.layouts.view import with_m
from grader.layouts.vocabulary import name_key
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Vector
from grader.reading.numbers import Written, read_number
from grader.solver.standard_form import StandardForm
from grader.web.entering.entered import Grid, Row
from grader.web.entering.labels import columns_by_label


def path_of(grids: Sequence[Grid], exercise: Exercise) -> list[Vector]:
    """The basic solutions as the student wrote them, slips and all."""
    form = StandardForm(exercise.drawn.lp)
    columns = columns_by_label(form, FEATURES[exercise.style.layout])
    path = []
    for grid in grids:
        rows = [row for row in grid.rows if row.role == "constraint"]
        values = [number.value for row in rows if (number := read_number(row.cells[-1]))]
        if len(values) < len(rows):
            continue
        point = [ZERO] * len(form.problem.variables)
        for row, value in zip(rows, values, strict=True):
            if (index := columns.get(name_key(row.label), form.real)) < form.structural:
                point[form.columns[index].owner] += form.columns[index].sign * value
        path.append(tuple(point))
    return path


def pivoted(grid: Grid, at: int, column: int, layout: Layout) -> Grid | None:
    """The grid after a pivot in row `at`; None if that cell is zero. An empty cell is zero.

    The solver's own pivot will not do: the student's rows are in their layout, with M in them.
    """
    numbers = [[read_number(cell) or Written(ZERO) for cell in row.cells] for row in grid.rows]
    pivot_row = [number.value for number in numbers[at]]
    element = pivot_row[column]
    if not element:
        return None
    columns = list(grid.columns)
    if layout.condensed:
        # The leaving variable takes over the column, with the entry that it had as a basic one.
        columns[column] = grid.rows[at].label
        pivot_row[column] = -ONE if layout.equations else ONE
    divided = [entry / element for entry in pivot_row]
    rows = []
    for index, row in enumerate(grid.rows):
        if index == at:
            # In a dictionary the entering variable moves to the other side of the equation.
            label = grid.columns[column]
            cells = [str(-entry if layout.equations else entry) for entry in divided]
        else:
            label, cells = row.label, _eliminated(numbers[index], divided, column, layout)
        if row.role == "objective" and layout.cost_rows:
            cells[-1] = ""
        if row.role in ("constraint", "objective") and any(row.cells):
            # Not validated, since these numbers may be longer than a student can type.
            rows.append(Row.model_construct(role=row.role, label=label, cost="", cells=cells))
    return Grid.model_construct(columns=columns, rows=rows, pivot=None)


def _eliminated(
    row: list[Written], divided: list[Fraction], column: int, layout: Layout
) -> list[str]:
    factor, own = row[column], list(row)
    if layout.condensed:
        own[column] = Written(ZERO)
    return [
        with_m(number.value - factor.value * entry, number.m - factor.m * entry)
        for number, entry in zip(own, divided, strict=True)
    ]
