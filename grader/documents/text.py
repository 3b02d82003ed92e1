"""Blocks as plain text, for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from grader.content.blocks import (
    Aligned,
    Block,
    Bullets,
    Cell,
    Document,
    Formula,
    Heading,
    Paragraph,
    Table,
    Verbatim,
)
from grader.content.figure import Figure
from grader.content.text import Math, plain
from grader.documents.arrangement import filled_columns, is_prose, legend, shown
from grader.documents.characters import printable, width

INDENT = "    "

_LONGEST_UNDERLINE = 80
_MARKED = {"pivot": "[{}]", "mistake": "{}(!)", "carried": "{}(~)"}


def to_text(document: Document) -> str:
    language = document.language
    head = (plain(document.title, language), plain(document.subtitle, language))
    parts = [_underlined("\n".join(filter(None, head)), "=")]
    for section in document.sections:
        heading = (plain(section.heading, language), plain(section.aside, language))
        parts.append(_underlined(" · ".join(filter(None, heading)), "-"))
        parts.append(blocks_text(section.blocks, language))
    parts += [
        f"{_cell(cell, language)}  {plain(says, language)}" for cell, says in legend(document)
    ]
    return printable("\n\n".join(filter(None, parts))) + "\n"


def blocks_text(blocks: Iterable[Block], language: str) -> str:
    """The blocks, with no line end after the last."""
    parts = (
        _block(block, language) + ("\n" if joined else "\n\n")
        for block, joined in shown(blocks, language, displays_only=True)
    )
    return printable("".join(parts).rstrip("\n"))


def _underlined(text: str, rule: str) -> str:
    length = min(max(map(width, text.split("\n"))), _LONGEST_UNDERLINE)
    return text and f"{text}\n{rule * length}"


def _block(block: Block, language: str) -> str:
    match block:
        case Heading(text) | Paragraph(text):
            return plain(text, language)
        case Formula(text):
            return INDENT + plain(text, language)
        case Aligned():
            pieces, align = filled_columns(block)
            rows = [[plain(Math(piece), language) for piece in row] for row in pieces]
            return "\n".join(INDENT + " ".join(row).rstrip() for row in _padded(rows, align))
        case Table():
            return _table(block, language)
        case Bullets(items):
            return "\n".join(f"- {plain(item, language)}" for item in items)
        case Verbatim(text):
            return textwrap.indent(text.strip("\n"), INDENT)
        case Figure():
            return plain(block.description, language)


def _table(table: Table, language: str) -> str:
    cells = [[_cell(cell, language) for cell in row] for row in table.rows]
    align = ["l" if prose else "r" for prose in is_prose(table, language)]
    lines = [plain(table.caption, language)]
    for index, row in enumerate(_padded(cells, align)):
        if index and (index == table.head or index in table.rules_above):
            lines.append(_line(["-" * width(cell) for cell in row], table, "--", "-+-"))
        lines.append(_line(row, table, "  ", " | "))
    return "\n".join(lines if lines[0] else lines[1:])


def _line(cells: Sequence[str], table: Table, gap: str, rule: str) -> str:
    line = INDENT + cells[0]
    for column, cell in enumerate(cells[1:], 1):
        line += (rule if column in table.rules_left else gap) + cell
    return line.rstrip()


def _cell(cell: Cell, language: str) -> str:
    text = _MARKED.get(cell.mark, "{}").format(plain(cell.text, language))
    correction = plain(cell.correction, language)
    return " ".join((f"{text} -> {correction}" if correction else text).split())


def _padded(rows: Sequence[Sequence[str]], align: Sequence[str]) -> list[list[str]]:
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]

    def pad(text: str, room: int, side: str) -> str:
        spare = room - width(text)
        left = {"l": 0, "c": spare // 2, "r": spare}[side]
        return " " * left + text + " " * (spare - left)

    return [list(map(pad, row, widths, align)) for row in rows]
