"""Decisions about blocks that every format takes alike."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest

from grader.content.blocks import (
    Aligned,
    Block,
    Bullets,
    Cell,
    Document,
    Formula,
    Heading,
    Mark,
    Paragraph,
    Table,
    Verbatim,
)
from grader.content.notation import height, parse_math
from grader.content.text import Math, Strong, Text, plain, say, spans

PROSE_LENGTH = 24
UNBROKEN_LENGTH = 28  # a formula no longer than this stays on one line

_SAMPLES: dict[Mark, Cell] = {
    "mistake": Cell(Math("a"), "mistake", Math("b")),
    "carried": Cell(Math("a"), "carried"),
}


def shown(
    blocks: Iterable[Block], language: str, displays_only: bool = False
) -> Iterator[tuple[Block, bool]]:
    """Each block that is not empty, and whether it belongs with the next one.

    So do the lines of one display and, unless `displays_only`, a paragraph and what it introduces.
    """
    kept = [block for block in blocks if not _is_empty(block, language)]
    for block, following in zip_longest(kept, kept[1:]):
        introduces = not displays_only and _introduces(block, following, language)
        yield block, introduces or _is_one_display(block, following)


def _introduces(block: Block, following: Block | None, language: str) -> bool:
    if not isinstance(block, Paragraph) or following is None:
        return False
    return (
        isinstance(following, Formula | Aligned | Verbatim)
        or (isinstance(following, Table) and not following.caption)
        or plain(block.text, language).endswith(":")
    )


def _is_one_display(block: Block, following: Block | None) -> bool:
    if isinstance(block, Aligned):  # two systems in a row are two displays
        return isinstance(following, Formula)
    return isinstance(block, Formula) and isinstance(following, Formula | Aligned)


def _is_empty(block: Block, language: str) -> bool:
    match block:
        case Heading(text) | Paragraph(text) | Formula(text) | Verbatim(text):
            return not plain(text, language).strip()
        case Aligned(rows) | Table(rows):
            return not any(map(any, rows))
        case Bullets(items):
            return not items
    return False


def filled_columns(block: Aligned) -> tuple[list[list[str]], list[str]]:
    """The rows and the alignments, less the columns that are empty throughout."""
    columns = list(zip_longest(*block.rows, fillvalue=""))
    kept = [index for index, column in enumerate(columns) if any(column)]
    rows = [[columns[index][row] for index in kept] for row in range(len(block.rows))]
    return rows, [block.align[index : index + 1] or "l" for index in kept]


def is_prose(table: Table, language: str) -> list[bool]:
    """For each column, whether it holds phrases, which stand on the left and may wrap."""

    def words(cell: Cell) -> int:
        parts = (span for span in spans(cell.text, language) if not isinstance(span, Math))
        return len(plain(tuple(parts), language))

    return [max(map(words, column)) > PROSE_LENGTH for column in zip(*table.rows, strict=True)]


def storeys(text: Text, language: str) -> int:
    """How many lines high the text stands: 1, or more if it has fractions."""
    heights = [1]
    for span in spans(text, language):
        if isinstance(span, Math):
            heights.append(height(parse_math(span.source)))
        elif isinstance(span, Strong):
            heights.append(storeys(span.text, language))
    return max(heights)


def row_storeys(table: Table, language: str) -> list[int]:
    return [
        storeys(tuple((cell.text, cell.correction) for cell in row), language) for row in table.rows
    ]


def legend(document: Document) -> list[tuple[Cell, Text]]:
    """A sample of each of the marker's signs that the document uses, and what it means."""
    blocks = (block for section in document.sections for block in section.blocks)
    rows = (row for block in blocks if isinstance(block, Table) for row in block.rows)
    used = {cell.mark for row in rows for cell in row}
    return [(cell, say(f"documents.{mark}")) for mark, cell in _SAMPLES.items() if mark in used]
