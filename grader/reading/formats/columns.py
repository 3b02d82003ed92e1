"""The lines of printed pages as paragraphs and tables. A cell's column is found by its position."""

import re
from bisect import bisect, insort
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from grader.reading.formats.documents import Part, Table
from grader.reading.formats.glyphs import Glyph, Page, page_lines, written
from grader.reading.typed.rows import is_crowded, is_numeric

_GUTTER = 0.62  # of the type size: wider than any space between words
_WIDEST_LINE = 400  # characters
_PAGE_NUMBER = re.compile(
    r"(?:page|стр\.?|страница)?[-–— ]*(\d{1,3})(?: ?(?:/|of|из) ?\d+)?[-–— ]*", re.I
)
_BRACKET_PIECES = re.compile("[⎛-⎳\uf8e5-\uf8fe\ufffd]")


class _Chunk(NamedTuple):
    """Characters with no wide gap or border among them: a cell, or a run of prose."""

    text: str
    left: float
    right: float


class _Printed(NamedTuple):
    """A line of a page."""

    chunks: list[_Chunk]
    typed: str  # with spaces in proportion to the gaps
    is_row: bool  # of a table, by the look of it
    borders: set[int]  # where upright rules cross it
    top: float
    bottom: float
    size: float


def page_parts(pages: list[Page]) -> Iterator[Part]:
    printed = [_lines(page) for page in pages]
    yield from _take_margins(printed)
    blocks: list[list[_Printed]] = []
    for page, lines in zip(pages, printed, strict=True):
        for index, block in enumerate(_blocks(lines, page)):
            if index == 0 and blocks and _continues(blocks[-1][-1], block[0]):
                blocks[-1] += block
            else:
                blocks.append(block)
    for block in blocks:
        for is_row, group in groupby(block, lambda line: line.is_row):
            lines = list(group)
            table = (_ruled(lines) or _table(lines)) if is_row and len(lines) > 1 else None
            yield from [table] if table else _unwrapped(lines)
        yield ""


def _lines(page: Page) -> list[_Printed]:
    uprights = [rule for rule in page.rules if rule.is_upright]
    margin = min((glyph.left for glyph in page.glyphs), default=0)
    lines = []
    for glyphs in page_lines(page):
        if glyphs := [glyph for glyph in glyphs if not _BRACKET_PIECES.fullmatch(glyph.text)]:
            level = glyphs[0].baseline + glyphs[0].size / 3
            borders = sorted(rule.left for rule in uprights if rule.bottom < level < rule.top)
            lines.append(_printed(glyphs, borders, margin))
    return list(_without_lettering(lines, page))


def _without_lettering(lines: list[_Printed], page: Page) -> Iterator[_Printed]:
    for at, line in enumerate(lines):
        around = lines[max(at - 1, 0) : at + 2]
        is_in_table = sum(len(near.chunks) > 2 for near in around) > 1
        if is_in_table or not _is_lettering(line, page):
            yield line


def _is_lettering(line: _Printed, page: Page) -> bool:
    """The numbers along a graph's axis would pass for a row of a tableau."""
    if re.search(r"[^\W\d]{3}|[=|≤≥]", line.typed):
        return False
    reach = 5 * line.size
    return any(bottom - reach < line.bottom < top + reach for bottom, top in page.graphs)


def _take_margins(pages: list[list[_Printed]]) -> list[str]:
    """Take out page numbers, which may cut a table in two, and return the words beside them."""
    words = []
    for number, lines in enumerate(pages, 1):
        for end in (-1, 0):
            if lines and _has_page_number(lines[end], number):
                words += [chunk.text for chunk in lines.pop(end).chunks[:-1]]
    return list(dict.fromkeys(words))


def _has_page_number(line: _Printed, number: int) -> bool:
    found = _PAGE_NUMBER.fullmatch(line.chunks[-1].text)
    return found is not None and int(found[1]) == number and len(line.chunks) < 3


def _unwrapped(lines: list[_Printed]) -> list[str]:
    """A statement that breaks off at a sign goes on in the next line."""
    texts: list[str] = []
    for line in lines:
        text = " ".join(line.typed.split()) if re.search("[=≤≥]", line.typed[:60]) else line.typed
        if texts and texts[-1].endswith((" =", " +", " −")) and not is_crowded(text):
            texts[-1] += " " + text.strip()
        else:
            texts.append(text)
    return texts


def _continues(last: _Printed, first: _Printed) -> bool:
    """Whether a table goes on over the page."""
    before, after = (sum(map(is_numeric, line.typed.split())) for line in (last, first))
    return after > 2 and (before > 2 or last.is_row)


def _blocks(lines: list[_Printed], page: Page) -> Iterator[list[_Printed]]:
    """Cut wherever the gap is much wider than those next to it, or the ruling changes."""
    uprights = [rule for rule in page.rules if rule.is_upright]
    gaps = [upper.bottom - lower.top + upper.size for upper, lower in pairwise(lines)]
    start = 0
    for index, (upper, lower) in enumerate(pairwise(lines)):
        usual, middle = min(gaps[max(index - 1, 0) : index + 2]), (upper.bottom + lower.top) / 2
        is_wide = gaps[index] > max(1.55 * usual, 2 * upper.size)
        is_apart = is_wide and not any(rule.bottom < middle < rule.top for rule in uprights)
        if is_apart or _ruling_changes(upper, lower):
            yield lines[start : index + 1]
            start = index + 1
    if lines:
        yield lines[start:]


def _ruling_changes(upper: _Printed, lower: _Printed) -> bool:
    """A row with merged cells has some of its neighbour's borders, and no others."""
    fewer, more = sorted((upper.borders, lower.borders), key=len)
    return len(more) > 2 and not (fewer and fewer <= more)


def _printed(glyphs: list[Glyph], borders: list[float], margin: float) -> _Printed:
    size = max(glyph.size for glyph in glyphs)
    chunks = _chunks(glyphs, borders, size)
    typed = _typed(chunks, margin, _letter_width(glyphs, size))
    is_row = _is_row(chunks, is_ruled=len(borders) > 2)
    top, bottom = max(glyph.top for glyph in glyphs), min(glyph.bottom for glyph in glyphs)
    return _Printed(chunks, typed, is_row, set(map(round, borders)), top, bottom, size)


def _chunks(glyphs: list[Glyph], borders: list[float], size: float) -> list[_Chunk]:
    groups = [[glyphs[0]]]
    for before, glyph in pairwise(glyphs):
        is_bordered = bisect(borders, before.right - 1) < bisect(borders, glyph.left + 1)
        if is_bordered or glyph.left - before.right > _GUTTER * size:
            groups.append([])
        groups[-1].append(glyph)
    return [_Chunk(written(group), group[0].left, group[-1].right) for group in groups]


def _letter_width(glyphs: list[Glyph], size: float) -> float:
    """Exact in a fixed-width font, and an average in any other."""
    widths = {round(glyph.right - glyph.left, 1) for glyph in glyphs}
    is_typewritten = len(widths) == 1 and any(glyph.text.isalpha() for glyph in glyphs)
    return max(widths.pop() if is_typewritten else size / 2, 1)


def _typed(chunks: list[_Chunk], margin: float, letter_width: float) -> str:
    typed = ""
    for chunk in chunks:
        column = min(round((chunk.left - margin) / letter_width), _WIDEST_LINE)
        typed = (typed and typed + " ").ljust(column) + chunk.text
    return typed


def _is_row(chunks: list[_Chunk], is_ruled: bool) -> bool:
    """A line that has separators of its own is left to the reader of typed text."""
    if any("|" in chunk.text or "│" in chunk.text or is_crowded(chunk.text) for chunk in chunks):
        return False
    is_statement = re.search(r"\w: \S", chunks[0].text) is not None
    return is_ruled or (len(chunks) > 1 and not is_statement)


def _ruled(lines: list[_Printed]) -> Table | None:
    """None unless upright rules part every cell from the next."""
    borders = sorted(max(lines, key=lambda line: len(line.borders)).borders)
    rows = [
        {bisect(borders, (chunk.left + chunk.right) / 2): chunk.text for chunk in line.chunks}
        for line in lines
    ]
    if _has_shared_cells(rows, lines):
        return None
    columns = sorted({index for row in rows for index in row})
    return [[row.get(index, "") for index in columns] for row in rows]


def _table(lines: list[_Printed]) -> Table | None:
    """None if the cells do not stand in columns, as when they were spaced out by hand."""
    columns: list[tuple[float, float]] = []
    # The fullest rows found the columns, so that a heading over several cannot join them.
    for line in sorted(lines, key=lambda line: -len(line.chunks)):
        for chunk in line.chunks:
            met = _overlapping(columns, chunk)
            if not met:
                insort(columns, (chunk.left, chunk.right))
            elif len(met) == 1:
                left, right = columns[met[0]]
                columns[met[0]] = (min(left, chunk.left), max(right, chunk.right))
    rows = [
        {_overlapping(columns, chunk)[0]: chunk.text for chunk in line.chunks} for line in lines
    ]
    if _has_shared_cells(rows, lines) or len(columns) > _most_columns(rows):
        return None
    return [[row.get(index, "") for index in range(len(columns))] for row in rows]


def _has_shared_cells(rows: list[dict[int, str]], lines: list[_Printed]) -> bool:
    """Whether two chunks of some line fell into one column."""
    return any(len(row) < len(line.chunks) for row, line in zip(rows, lines, strict=True))


def _most_columns(rows: list[dict[int, str]]) -> int:
    """Rows that are all equally full have no blanks: if they make extra columns, they are askew."""
    heading, *body = map(len, rows)
    has_blanks = len(set(body)) > 1 or heading > body[0]
    return max(heading, *body) + (2 if has_blanks else 0)


def _overlapping(columns: list[tuple[float, float]], chunk: _Chunk) -> list[int]:
    return [
        at
        for at, (left, right) in enumerate(columns)
        if left <= chunk.right and chunk.left <= right
    ]
