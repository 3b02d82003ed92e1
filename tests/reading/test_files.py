"""The same work gives the same cells in every kind of file, and what cannot be read says why."""

import io

import pytest
from docx import Document
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from openpyxl import Workbook
from openpyxl.drawing.image import Image as SheetImage
from PIL import Image

from grader.reading.work import Unreadable
from tests.support import saving
from tests.support.reading import content, expected, read_file
from tests.support.saving import FORMATS, SAMPLE_WORK, parts_of

PARTS = parts_of(SAMPLE_WORK)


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


def test_signs_from_words_symbol_font_are_kept_and_ornaments_are_not():
    document = Document()
    paragraph = document.add_paragraph()
    for text, font, code in (
        ("z = x1 ", "Symbol", "F02B"),
        (" x2 ", "Symbol", "F0AE"),
        (" max", "Wingdings", "F06C"),
    ):
        symbol = OxmlElement("w:sym", {qn("w:font"): font, qn("w:char"): code})
        paragraph.add_run(text).element.append(symbol)
    assert content("a", saving.saved(document)) == ["z = x1 + x2 → max"]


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


def with_picture(parts):
    document = Document(io.BytesIO(saving.docx(parts)))
    document.add_picture(io.BytesIO(picture()))
    return saving.saved(document)


def sheet_with_picture():
    book = Workbook()
    book.active.append(["Answer: z = 15"])
    book.active.add_image(SheetImage(io.BytesIO(picture())))
    return saving.saved(book)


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
        (sheet_with_picture, "pictures"),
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
