"""A short cut for the commonest work: tables with a bar round every cell, and nothing to undo.

It gives just what the general reader would, which a test holds it to.
"""

import re

from grader.reading.work import Line

CLEAN_TABLE = re.compile(r"^(?:\|[-+−/.: |0-9A-Za-zА-яΔθ—]{3,500}\|\n)+", re.M)
# One line of plain words, such as `Tableau 2` or the answer. Only a caption may have commas.
_WORDS = "[-+/.=() 0-9A-Za-zА-я]{0,200}[).0-9A-Za-zА-я]"
CLEAN_REMARK = re.compile(rf"\n*[A-Za-zА-я]{{4,20}}(?:{_WORDS}|:{_WORDS}(?:, {_WORDS}){{0,30}})\n+")

_APART = re.compile(r"|[^|─-╿]*[^\W\d_][^|─-╿]*")
_SEVERAL_NUMBERS = re.compile(r"[\dMМ] +[-+−]?[\d.MМ]")


def clean_lines(table: re.Match[str], first: int, source: str) -> list[Line] | None:
    """What the general reader would make of this table, or None if it takes that reader to say."""
    before = table.string[max(table.start() - 200, 0) : table.start()][:-1].rpartition("\n")[2]
    after = table.string[table.end() : table.end() + 200].partition("\n")[0]
    if not (_APART.fullmatch(before) and _APART.fullmatch(after)):
        return None  # the table, or its border, goes on
    rows = table[0].splitlines()
    numbers = list(range(first, first + len(rows)))
    if len(rows) > 1 and "--" in rows[1] and not rows[1].strip("-:| "):
        del rows[1], numbers[1]
    if len(rows) < 2 or not all(row.strip("-—+.| ") for row in rows):
        return None
    cells = [tuple(map(str.strip, row[1:-1].split("|"))) for row in rows]
    if not _is_one_table(cells):
        return None
    return [
        Line(" ".join(filter(None, row)), row, number, source)
        for row, number in zip(cells, numbers, strict=True)
    ]


def _is_one_table(cells: list[tuple[str, ...]]) -> bool:
    width, body = len(cells[0]), "|".join(map("|".join, cells))
    if ":" in body or "--" in body or (" " in body and _SEVERAL_NUMBERS.search(body)):
        return False
    if any(len(row) != width or row.count("") > width - 2 for row in cells):
        return False
    # An empty column, or a heading that comes twice, may mean tables side by side.
    has_no_gap = all(cells[0]) or all(map(any, zip(*cells, strict=True)))
    return has_no_gap and width in (len({*cells[0]}), len({*cells[1]}))
