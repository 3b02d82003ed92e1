"""An answer as it is typed: the form shown on the sheet, and the key in that form."""

from collections.abc import Iterable

from grader.content.blocks import Block, Paragraph, Verbatim
from grader.content.problems import coordinates
from grader.content.text import Text, plain
from grader.methods.style import Style


def typed_lines(lines: Iterable[Text], style: Style) -> str:
    return "".join(plain(line, style.language) + "\n" for line in lines)


def answer_form(advice: Text, lines: Iterable[Text], style: Style) -> list[Block]:
    return [Paragraph(advice, "note"), Verbatim(typed_lines(lines, style).rstrip())]


def blanks(count: int) -> str:
    return coordinates(["..."] * count)
