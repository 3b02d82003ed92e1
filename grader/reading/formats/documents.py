"""What HTML, Word and OpenDocument files share: paragraphs and tables, in order."""

import re
from collections.abc import Iterable

from grader.reading import limits
from grader.reading.formats.refusals import refusal
from grader.reading.limits import require_within
from grader.reading.typed.rows import Row, is_numeric

Table = list[list[str]]
Part = str | Table

PICTURE = "\ufffc"  # stands in the text for a picture or an embedded object
MAX_SPAN = 100  # of a merged cell

# Fewer numbers than the smallest tableau and its answer have.
_FEWEST_NUMBERS = 20
_NUMBERS_PER_PICTURE = 5  # the more pictures, the likelier that they hold some of the work


def numbered(parts: Iterable[Part]) -> list[Row]:
    """A document has no lines of its own, so its paragraphs and table rows are counted."""
    rows: list[Row] = []
    number = cells = 0
    for part in parts:
        if isinstance(part, str):
            lines = part.split("\n")
            rows += enumerate(lines, number + 1)
            number += len(lines)
        else:
            # Empty lines on both sides keep a table apart from its neighbours.
            rows += [(number + 1, "")] if rows else []
            rows += enumerate(part, number + 1)
            number += len(part)
            cells += sum(map(len, part))
            rows += [(number, "")] if part else []
        require_within(number, limits.MAX_LINES, "lines")
        require_within(cells, limits.MAX_CELLS, "cells")
    pictures = sum(text.count(PICTURE) for _, row in rows for text in _cells(row))
    if not pictures:
        return rows
    require_typed(rows, pictures)
    return [(number, _without_pictures(row)) for number, row in rows]


def _cells(row: str | list[str]) -> list[str]:
    return [row] if isinstance(row, str) else row


def _without_pictures(row: str | list[str]) -> str | list[str]:
    if isinstance(row, str):
        return row.replace(PICTURE, "")
    # Old equation editors leave a picture of each fraction, which must not pass for a blank.
    if any(PICTURE in cell for cell in row) and any(map(is_numeric, row)):
        raise refusal("pictures")
    return [cell.replace(PICTURE, "") for cell in row]


def require_typed(rows: list[Row], pictures: int) -> None:
    """Refuse a document whose work is in its pictures, rather than mark the words between them."""
    if not pictures:
        return
    text = " ".join(cell for _, row in rows for cell in _cells(row))
    numbers = len(re.findall(r"(?<![\w/.,])\d", text))
    if numbers < _FEWEST_NUMBERS + _NUMBERS_PER_PICTURE * min(pictures - 1, 8):
        raise refusal("pictures")


def laid_out(table: list[list[list[Part]]]) -> list[Part]:
    """A table whose cells hold tables only arranges them on the page."""
    parts = [part for row in table for cell in row for part in cell]
    if any(isinstance(part, list) or "\\begin{array}" in part for part in parts):
        return parts
    return [[["\n".join(map(str, cell)).strip() for cell in row] for row in table]]
