"""The same work gives the same cells in every kind of file, and what cannot be read says why."""

import io
import re
from datetime import date

import pytest
from docx import Document
from openpyxl import Workbook
from PIL import Image

from grader.reading.files import readings
from grader.reading.numbers import read_number
from grader.reading.tables import read_table
from grader.reading.work import Unreadable
from tests.support import saving
from tests.support.reading import read_file
from tests.support.saving import FORMATS, SAMPLE_WORK, parts_of

PARTS = parts_of(SAMPLE_WORK)


def meaning(cell):
    number = read_number(cell)
    return cell.replace("−", "-") if number is None else number.value


def content(name, data):
    lines = (line for line in read_file(name, data) if line.cells)
    return [line.text if line.spans else list(map(meaning, line.cells)) for line in lines]


def expected(parts):
    meant = saving.respelled(parts, meaning)
    return [row for part in meant for row in ([part] if isinstance(part, str) else part)]


def cause(name, data):
    with pytest.raises(Unreadable) as refusal:
        read_file(name, data)
    return refusal.value.reason.key.removeprefix("reading.")


def picture(kind="PNG"):
    buffer = io.BytesIO()
    Image.new("RGB", (600, 800), "white").save(buffer, kind)
    return buffer.getvalue()


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_the_same_cells_under_any_name(name):
    assert content("work.dat", FORMATS[name](PARTS)) == expected(PARTS)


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


def test_merged_cells_keep_the_columns_in_word_and_html():
    document = Document()
    table = document.add_table(2, 3)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Basis"
    table.cell(0, 2).text = "b"
    table.cell(1, 1).text, table.cell(1, 2).text = "x1", "9"
    page = b"<table><tr><th rowspan=2>Basis<th><th>b<tr><td>x<sub>1</sub><td>9</table>"
    for data in (saving.saved(document), page):
        assert content("a", data) == [["Basis", "", "b"], ["", "x1", 9]]


def test_word_numbers_its_lists_and_has_the_variant_in_its_header():
    document = Document()
    document.sections[0].header.paragraphs[0].text = "Variant: 007"
    for text in ("feasible", "optimal"):
        document.add_paragraph(text, "List Number")
    assert content("a", saving.saved(document)) == ["Variant: 007", "1. feasible", "2. optimal"]


def test_online_text():
    page = (
        "<p>x3 | 1 | &minus;2 | 3<br>z | <sup>1</sup>/<sub>2</sub> | 0 | 4</p>"
        "<p>z = <math><mfrac><mn>3</mn><mn>2</mn></mfrac><msub><mi>x</mi><mn>1</mn></msub></math>"
        '<p>y = <img class="equation_image" data-equation-content="\\frac{1}{4}"></p>'
        "<script>z = 1</script><pre>x1  &lt;= 3\nx2  &gt;= 1</pre>"
    )
    assert [line.text for line in read_file("a", page.encode()) if line.cells] == [
        "x3 1 −2 3",
        "z 1/2 0 4",
        "z = 3/2 x1",
        "y = 1/4",
        "x1  <= 3",
        "x2  >= 1",
    ]


@pytest.mark.parametrize("options", ["", "stroke: none,"])
def test_blanks_keep_their_place_in_a_pdf(options):
    blank = saving.respelled(PARTS, lambda cell: "" if cell == "0" else cell)
    assert content("a", saving.pdf(blank, options)) == expected(blank)


def test_a_pdf_table_goes_on_over_the_page():
    rows = "".join(f"$x_{row}$, $1$, $-{row}/7$, [#underline[{row}]]," for row in range(1, 13))
    data = saving.typst_pdf(f'#set page(height: 7cm, numbering: "1")\n#table(columns: 4, {rows})')
    assert "\n".join(line.text for line in read_file("a", data)).strip() == "\n".join(
        f"x{row} 1 −{row}/7 {row}" for row in range(1, 13)
    )


def test_a_pdf_gives_formulas_back_as_they_would_be_typed():
    data = saving.typst_pdf("$ z = 1 1/2 - 2/3 x_12 + x_1^2 $\n\nAnswer: $x^* = (1/2, 3)$")
    assert content("a", data) == ["z = 1 1/2 − 2/3 x12 + x1^2", "Answer: x* = (1/2, 3)"]


def with_picture(parts):
    document = Document(io.BytesIO(saving.docx(parts)))
    document.add_picture(io.BytesIO(picture()))
    return saving.saved(document)


def test_a_picture_beside_the_whole_work_does_no_harm():
    assert content("a", with_picture(PARTS)) == expected(PARTS)


@pytest.mark.parametrize(
    ("make", "why"),
    [
        (lambda: b"", "empty"),
        (lambda: b" \r\n", "empty"),
        (lambda: saving.xlsx([]), "empty"),
        (picture, "picture"),
        (lambda: picture("JPEG"), "picture"),
        (lambda: picture("PDF"), "picture"),
        (lambda: with_picture(["Exercise 1", PARTS[-1]]), "pictures"),
        (lambda: saving.html(PARTS).replace("1/2", "<img src=f.png>").encode(), "pictures"),
        (lambda: saving.xlsx([[1, 2]])[:-200], "damaged"),
        (lambda: saving.pdf(PARTS)[:300], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + "WordDocument\0".encode("utf-16-le"), "old-word"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage\0".encode("utf-16-le"), "encrypted"),
        (lambda: b'<html><meta http-equiv="Refresh" content="0"><p>Click</p>', "web-address"),
        (lambda: b"Rar!\x1a\x07", "other-archive"),
        (lambda: saving.zipped({"a.txt": "1 2 3"}), "archive"),
        (lambda: bytes(range(256)), "unknown-format"),
    ],
)
def test_what_cannot_be_read_says_why(make, why):
    assert cause("work", make()) == why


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


def test_the_numbers_on_a_graph_are_not_taken_for_work():
    drawing = "#line(end: (90pt, 90pt))\n#stack(dir: ltr, spacing: 2em, ..range(6).map(str))"
    assert content("a", saving.typst_pdf(f"Answer: unbounded\n{drawing}")) == ["Answer: unbounded"]
