"""An instructor's plain table, such as a roster."""

import re

import pytest
from openpyxl import Workbook

from grader.reading.tables import read_table
from grader.reading.work import Unreadable
from tests.support import saving

ROSTER = [["Name", "ID", "Mark"], ["Student, Sample", "007", "8,5"], ["Образец", "12", "1/2"]]


@pytest.mark.parametrize(
    "save",
    [
        lambda rows: saving.csv_text(rows).encode("utf-8-sig"),
        lambda rows: saving.csv_text(rows, ";").encode("cp1251"),
        lambda rows: saving.csv_text(rows, "\t").encode("utf-16"),
        saving.xlsx,
        saving.xls,
        saving.ods,
    ],
)
def test_a_plain_table_is_untouched(save):
    assert read_table("roster", save(ROSTER)) == ROSTER


def test_a_plain_table_keeps_its_row_numbers_and_whole_numbers():
    assert read_table("a", saving.xls([[], ["", 12345.0]])) == [["", ""], ["", "12345"]]
    with pytest.raises(Unreadable, match=re.escape("Line 2: a quotation mark")):
        read_table("a", b'a,b\n"c,d\ne,f\n')


@pytest.mark.parametrize(
    ("title", "rows", "is_cover"),
    [
        ("Sheet1", [["Exported on 2026-03-04"]], True),
        ("Read me", [["Course", "Optimisation"], ["Term", "Spring"]], True),
        ("Group 1", [["Name", "ID"], ["Sample Student", "3"]], False),
        ("Notes", [*ROSTER, ["Sample Student", "3", "9"]], False),
    ],
)
def test_a_cover_sheet_is_passed_over(title, rows, is_cover):
    book = Workbook()
    book.active.title = title
    for sheet, its_rows in ((book.active, rows), (book.create_sheet("Class"), ROSTER)):
        for row in its_rows:
            sheet.append(row)
    assert read_table("a", saving.saved(book)) == (ROSTER if is_cover else rows)
