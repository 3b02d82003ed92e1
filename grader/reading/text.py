"""Typed work, in plain text, CSV, Markdown, LaTeX or HTML, as lines and cells."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import groupby

from grader.reading import limits
from grader.reading.dates import date_readings, only_reading
from grader.reading.limits import require_within
from grader.reading.typed.clean import CLEAN_REMARK, CLEAN_TABLE, clean_lines
from grader.reading.typed.grids import Grid, arranged
from grader.reading.typed.latex import has_latex, latex_rows
from grader.reading.typed.markup import MARKS, unmarked
from grader.reading.typed.rows import Row, Typed, table_line
from grader.reading.typed.separators import separated
from grader.reading.typed.words import spaced_lines
from grader.reading.work import Line, Work

_HTML = re.compile(r"<(?:table|html|body|pre|div|p)(?:>|\s+[a-z:-]+=)|\A\s*<[a-z]+>.*<br", re.I)
_QUOTATION = re.compile(r"^(?:>(?!=) ?)+", re.M)
_ODD = re.compile("[\0-\b\v-\x1f\x7f-\xa0\xad\u2000-\u200f\u2028-\u202f\u205f-\u2064\u3000\ufeff]")
_INVISIBLE = re.compile(
    "[\0-\b\x0e-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2064\ufeff]"
)


def read_text(text: str, source: str = "") -> Work:
    return only_reading(text_readings(text, source))


def text_readings(text: str, source: str = "") -> tuple[Work, ...]:
    """One reading, or two if fractions became dates and the text leaves them open."""
    return date_readings(text_lines(text, source))


def text_lines(text: str, source: str) -> Work:
    require_within(len(text), limits.MAX_CHARACTERS, "characters")
    text = re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text
    if "<" in text and _HTML.search(text):
        from grader.reading.formats.html import html_rows

        return lines_of(html_rows(text), source)
    require_within(text.count("\n"), limits.MAX_LINES, "lines")
    text = (_QUOTATION.sub("", text) if ">" in text else text).removesuffix("\n") + "\n"
    return _with_clean_tables(text, source) or _other_lines(text, 1, source)


def _with_clean_tables(text: str, source: str) -> Work | None:
    """None unless every table is clean: the parts of one table must be read together."""
    lines: list[Line] = []
    position, number = 0, 1
    for table in () if has_latex(text) else CLEAN_TABLE.finditer(text):
        first = number + text.count("\n", position, table.start())
        between, clean = text[position : table.start()], clean_lines(table, first, source)
        if not clean or "|" in between:
            return None
        lines += [*_other_lines(between, number, source), *clean]
        position, number = table.end(), first + table[0].count("\n")
    if "|" in text[position:]:
        return None
    return (*lines, *_other_lines(text[position:], number, source))


def _other_lines(text: str, first: int, source: str) -> Work:
    if text == "\n":
        return (Line("", (), first, source),)
    typed = list(enumerate(text.split("\n")[:-1], first))
    if CLEAN_REMARK.fullmatch(text):
        return tuple(_spaced(typed, source))
    return lines_of([*typed], source)


def lines_of(rows: list[Row], source: str) -> Work:
    """Rows of any format as lines. Text in a document or a sheet reads as in a text file."""
    require_within(len(rows), limits.MAX_LINES, "lines")
    lines: list[Line] = []
    for is_text, run in groupby(_arranged(_parted(_arranged(rows))), _is_text):
        if is_text:
            lines += _spaced(_typed(run), source)
        else:
            lines += [table_line(_plain(cells), number, source) for number, cells in _grid(run)]
    return tuple(lines)


def _is_text(row: Row) -> bool:
    return isinstance(row[1], str)


def _grid(rows: Iterable[Row]) -> Grid:
    return [(number, cells) for number, cells in rows if isinstance(cells, list)]


def _typed(rows: Iterable[Row]) -> Typed:
    texts = ((number, text) for number, text in rows if isinstance(text, str))
    return [(number, line) for number, text in texts for line in _tidy(text).split("\n")]


def _arranged(rows: Iterable[Row]) -> Iterator[Row]:
    # An empty line may be an empty row of the table round it.
    for is_text, run in groupby(((number, row or []) for number, row in rows), _is_text):
        if is_text:
            yield from run
        else:
            yield from arranged(_grid(run))


def _parted(rows: Iterable[Row]) -> Iterator[Row]:
    """With the tables that are typed as text cut into cells."""
    for is_text, run in groupby(rows, _is_text):
        if not is_text:
            yield from run
            continue
        typed = _typed(run)
        require_within(len(typed), limits.MAX_LINES, "lines")
        require_within(max(len(text) for _, text in typed), limits.MAX_LINE_LENGTH, "line-length")
        whole = "\n".join(text for _, text in typed)
        require_within(sum(map(whole.count, "|\t;,&")), limits.MAX_CELLS, "cells")
        if not has_latex(whole):
            yield from separated(typed)
            continue
        unfolded = [(typed[min(at, len(typed) - 1)][0], row) for at, row in latex_rows(whole)]
        for is_prose, part in groupby(unfolded, _is_text):
            if is_prose:
                yield from separated(_typed(part))
            else:
                yield from part


def _spaced(typed: Typed, source: str) -> Iterator[Line]:
    for is_filled, run in groupby(typed, lambda line: bool(line[1].strip())):
        if is_filled:
            yield from spaced_lines(list(run), source)
        else:
            yield from (Line("", (), number, source) for number in dict(run))


def _plain(cells: list[str]) -> list[str]:
    whole = " ".join(cells)
    if whole.isprintable() and not MARKS.search(whole) and unicodedata.is_normalized("NFC", whole):
        return cells
    require_within(len(whole), limits.MAX_LINE_LENGTH, "line-length")
    return [unmarked(" ".join(_tidy(cell).split())) for cell in cells]


def _tidy(text: str) -> str:
    """Without invisible characters, and with every kind of space an ordinary one."""
    if not text.isprintable():
        text = _ODD.sub(" ", _INVISIBLE.sub("", text))
    return text if text.isascii() else unicodedata.normalize("NFC", text)
