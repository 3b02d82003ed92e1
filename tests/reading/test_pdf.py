"""Tables and formulas, put back together from where a PDF prints their characters."""

import pytest

from tests.support import saving
from tests.support.reading import content, expected, read_file
from tests.support.saving import SAMPLE_WORK, parts_of

PARTS = parts_of(SAMPLE_WORK)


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


def test_the_numbers_on_a_graph_are_not_taken_for_work():
    drawing = "#line(end: (90pt, 90pt))\n#stack(dir: ltr, spacing: 2em, ..range(6).map(str))"
    assert content("a", saving.typst_pdf(f"Answer: unbounded\n{drawing}")) == ["Answer: unbounded"]
