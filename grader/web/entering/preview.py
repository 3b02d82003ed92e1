"""Typed text as it was read. It looks at no problem, so it can give nothing away."""

import re
from collections.abc import Sequence
from itertools import groupby

from grader.content.blocks import Block, Cell, Paragraph, Table
from grader.content.text import Math, Text, listed, say
from grader.reading.answers.conclusion import Conclusion, read_conclusion
from grader.reading.numbers import read_number
from grader.reading.text import read_text
from grader.reading.work import Line, Unreadable

# Numbers, one-letter names and signs: anything longer is a word, and stays as it was typed.
_FORMULA = re.compile(r"(?:(?<![^\W\d])[A-Za-zλμ](?![^\W\d])|[-+−*/^=<>≤≥()\[\],;.'\d ])+")
_TERM = re.compile(r"[\d=<>≤≥]")


def preview(text: str, variables: Sequence[str]) -> list[Block]:
    try:
        work = read_text(text)
        said = read_conclusion(work, tuple(variables)) if variables else None
    except Unreadable as error:
        return [Paragraph(say("web.not-read", reason=error.reason), "mistake")]
    blocks: list[Block] = []
    for is_row, group in groupby(work, _is_row):
        lines = [line for line in group if line.cells]
        if is_row and len(lines) > 1:
            blocks.append(_table(lines))
        else:
            blocks += [Paragraph(_typeset(line.text)) for line in lines]
    if said:
        blocks.append(Paragraph(say("web.answer-read", answer=_answer(said, variables)), "note"))
    return blocks


def _answer(said: Conclusion, variables: Sequence[str]) -> Text:
    parts: list[Text] = [say(f"common.{said.status}")]
    point = zip(variables, said.point or (), strict=False)
    parts += [_typeset(f"{name} = {number.value}") for name, number in point if number]
    if said.value:
        parts.append(say("web.value", value=said.value.value))
    return listed(parts)


def _is_row(line: Line) -> bool:
    """Parted only by spaces, it may be prose: then most of its cells must be short or numbers."""
    if len(line.cells) < 2 or re.search("[=<>≤≥:]", line.text):
        return False
    short = sum(len(cell) < 4 or read_number(cell) is not None for cell in line.cells)
    return not line.spans or 2 * short > len(line.cells)


def _table(lines: list[Line]) -> Table:
    width = max(len(line.cells) for line in lines)
    rows = ((*line.cells, *[""] * (width - len(line.cells))) for line in lines)
    return Table(tuple(tuple(Cell(_typeset(cell)) for cell in row) for row in rows), head=0)


def _typeset(text: str) -> Text:
    """With its formulas set as mathematics."""
    parts: list[Text] = []
    end = 0
    for match in _FORMULA.finditer(text):
        source = match[0].strip(" ,;.")
        if _TERM.search(source):
            start = match.start() + match[0].index(source)
            parts += [text[end:start], Math(source)]
            end = start + len(source)
    return (*parts, text[end:])
