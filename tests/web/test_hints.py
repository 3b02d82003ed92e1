"""Checking unfinished work, in the grid and in the text box."""

from fractions import Fraction
from itertools import pairwise

import pytest

from grader.layouts import FEATURES, LAYOUTS
from grader.web.entering.as_text import Spot
from grader.web.entering.entered import Entered
from grader.web.practice.own_grid import path_of, pivoted
from tests.web.grids import PLANE, begun, checked, entered_key, exercises


@pytest.mark.parametrize("layout", LAYOUTS)
def test_hints_climb_and_a_level_tells_nothing_of_the_next(layout):
    for exercise in exercises("optimal", layout):
        work = begun(entered_key(exercise), 2)
        pivot_row, pivot_column = work["grids"][0]["pivot"]
        grid = work["grids"][1]
        rows = (i for i, row in enumerate(grid["rows"]) if row["role"] == "constraint")
        row = next(i for i in rows if i != pivot_row)
        for column in (int(pivot_column == 0), len(grid["columns"])):
            cells = grid["rows"][row]["cells"]
            right, cells[column] = cells[column], str(Fraction(cells[column]) + 977)
            (one, first), (two, second), (three, third) = (
                checked(exercise, work, level) for level in (1, 2, 3)
            )
            assert "this row has a slip" in one and first.spots == [Spot(1, row, None)]
            assert second.spots == third.spots == [Spot(1, row, column)]
            assert "wrote" not in one + two and "you wrote" in three
            assert (first.has_more, second.has_more, third.has_more) == (True, True, False)
            cells[column] = right


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_pivot_is_judged_before_it_is_worked_out(layout):
    judged = 0
    for exercise in exercises("optimal", layout):
        work = begun(entered_key(exercise), 1)
        grid = work["grids"][0]
        right, column = grid["pivot"]
        for index, row in enumerate(grid["rows"]):
            if row["role"] == "constraint" and index != right:
                grid["pivot"] = index, column
                text, found = checked(exercise, work)
                assert ("cannot be 0" if row["cells"][column] == "0" else "is not right") in text
                assert found.spots == [Spot(0, index, column)]
                judged += 1
    assert judged >= 3


def test_empty_and_mistyped_cells_are_pointed_out_and_not_called_slips():
    exercise = exercises("optimal", "standard")[0]
    work = begun(entered_key(exercise), 2)
    for text, wanted in (("", "Fill in"), ("3/x", "do not hold numbers")):
        work["grids"][1]["rows"][0]["cells"][-1] = text
        said, found = checked(exercise, work)
        assert wanted in said and found.spots == [Spot(1, 0, len(work["grids"][1]["columns"]))]


def test_stopping_early_is_a_mistake_only_once_an_answer_is_given():
    exercise = exercises("optimal", "standard")[0]
    work = entered_key(exercise)
    assert "too early" in checked(exercise, work | {"grids": work["grids"][:1]})[0]


def test_a_skipped_step_is_a_mistake_in_unfinished_work_too():
    exercise = exercises(PLANE, "standard")[0]
    work = begun(entered_key(exercise), 3)
    del work["grids"][1]
    assert "not shown earn nothing" in checked(exercise, work)[0]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_path_is_the_students_own(layout):
    exercise = exercises(PLANE, layout)[0]
    work = entered_key(exercise)
    path = path_of(Entered(**work).grids, exercise)
    assert path[0] == (0, 0) and list(map(str, path[-1])) == work["answer"][:2]
    for row in work["grids"][-1]["rows"]:
        row["cells"][-1] = "77"
    assert 77 in path_of(Entered(**work).grids, exercise)[-1]


@pytest.mark.parametrize(
    ("tableaux", "answer", "wanted"),
    [
        (1, "", "Right so far"),
        (3, "", "Right so far"),
        (1, "Answer: optimal, x1 = 0, x2 = 0, z = 0", "stops too early"),
        (0, "the key's", "is missing"),
    ],
)
def test_typed_work_is_finished_once_it_has_an_answer(tableaux, answer, wanted):
    exercise = exercises(PLANE, "standard")[0]
    *steps, right = exercise.as_work().split("\n\n")
    text = "\n\n".join([*steps[:tableaux], right if answer == "the key's" else answer])
    assert wanted in checked(exercise, {"text": text})[0]


def test_a_mistake_in_what_is_written_comes_before_what_is_missing():
    exercise = exercises("sensitivity", "standard", count=1)[0]
    assert "c2: [987, 988]" in checked(exercise, {"text": "c2: [987, 988]"})[0]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("bank", ["optimal", "dual"])
def test_the_pivot_of_a_grid_gives_the_solvers_next_tableau(bank, layout):
    def by_label(grid):
        rows = (row for row in grid.rows if row.role in ("constraint", "objective"))
        names = [*grid.columns, "rhs"]
        return {row.label: dict(zip(names, row.cells, strict=True)) for row in rows}

    for exercise in exercises(bank, layout):
        for grid, following in pairwise(Entered(**entered_key(exercise)).grids):
            assert by_label(pivoted(grid, *grid.pivot, FEATURES[layout])) == by_label(following)
