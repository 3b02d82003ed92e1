"""Sheets, calculated numbers, and fractions that became dates."""

from datetime import date

import pytest
from openpyxl import Workbook

from grader.reading.files import readings
from grader.reading.work import Unreadable
from tests.support import saving
from tests.support.reading import read_file


def test_every_visible_sheet_is_read_and_named():
    book = Workbook()
    book.active.append(["x1", 1, 2])
    book.create_sheet("Rough").append(["x2", 3, 4])
    book["Rough"].sheet_state = "hidden"
    book.create_sheet("Last")["C5"] = "Answer: unbounded"
    work = read_file("a.xlsx", saving.saved(book))
    assert [(line.source, line.number, line.text) for line in work if line.cells] == [
        ("a.xlsx, Sheet", 1, "x1 1 2"),
        ("a.xlsx, Last", 5, "Answer: unbounded"),
    ]


@pytest.mark.parametrize("save", [saving.xlsx, saving.xls, saving.ods])
@pytest.mark.parametrize(
    ("values", "cells"),
    [
        ([1 / 3, -0.25, 1 - 5 / 7, 4.0, 1e-16], ("1/3", "-1/4", "2/7", "4", "0")),
        ([0.33, 0.25, 2.667, 2 / 3], ("0.33", "0.25", "2.667", "2/3")),
    ],
)
def test_calculated_numbers_are_fractions_and_rounded_ones_stay_rounded(save, values, cells):
    assert read_file("a", save([values]))[0].cells == cells


def test_a_formula_is_read_by_its_saved_value_and_refused_without_one():
    data = saving.xlsx([["x1", "=1/3", 2]])
    with pytest.raises(Unreadable, match="Cell B1 has a formula with no saved value"):
        read_file("a.xlsx", data)
    calculated = saving.edited(data, r"<v ?/>|<v></v>", "<v>0.333333333333333</v>")
    assert read_file("a.xlsx", calculated)[0].cells == ("x1", "1/3", "2")


def test_a_spreadsheet_error_is_not_a_blank():
    assert read_file("a", saving.xlsx([["x1", "#DIV/0!", 2]]))[0].cells == ("x1", "#DIV/0!", "2")


def restored(data):
    return [" ".join(line.text for line in work) for work in readings("a", data)]


@pytest.mark.parametrize(
    ("text", "ways"),
    [
        ("x1,2-Jan,4-Mar,Jan-32", ["x1 1/2 3/4 1/32"]),
        ("x1,01-Feb,03-Apr,May-13", ["x1 1/2 3/4 5/13"]),
        ("x1;01.фев;13.май;май.13;-1/2", ["x1 1/2 13/5 5/13 -1/2"]),
        ("x1;01.май;0.5;2", ["x1 1.5 0.5 2"]),
        ("x1;01.май;1;2", ["x1 1/5 1 2", "x1 1.5 1 2"]),
        ("x1,01/02/26,05/13/26,01/01/1932", ["x1 1/2 5/13 1/32"]),
        ("x1,4-Mar,13-May,2", ["x1 3/4 5/13 2", "x1 3/4 13/5 2"]),
        ("x1,4-Mar,13-May,17/4", ["x1 3/4 5/13 17/4"]),
        ("x1,2026-03-04,2026-01-02,2", ["x1 3/4 1/2 2"]),
        ("x1,2026-03-04,5/13,2", ["x1 4/3 5/13 2"]),
        ("x1,2026-03-04,1,2", ["x1 3/4 1 2", "x1 4/3 1 2"]),
        ("Homework 3, 2026-03-04", ["Homework 3, 2026-03-04"]),
        ("Дата:;01.02.2026", ["Дата: 01.02.2026"]),
    ],
)
def test_dates_are_read_as_the_whole_file_allows(text, ways):
    assert restored(text.encode()) == ways


@pytest.mark.parametrize("save", [saving.xlsx, saving.xls])
def test_a_date_cell_is_settled_by_its_format_or_refused(save):
    row = ["x1", date(2026, 3, 4), 2]
    assert restored(save([row], "mm/dd/yy")) == ["x1 3/4 2"]
    assert restored(save([row], "dd.mm.yyyy")) == ["x1 4/3 2"]
    with pytest.raises(Unreadable, match="whether it was 3/4 or 4/3"):
        read_file("a", save([row]))
