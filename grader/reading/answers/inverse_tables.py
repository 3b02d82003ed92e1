"""The tables in which books keep B⁻¹ and x_B side by side, rewritten as labelled lines.

B⁻¹ stands under its own name, or under the variables of the starting basis, as in a full tableau.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.reading.answers.iteration_labels import heading_kind, label_kind
from grader.reading.fields import fold
from grader.reading.numbers import read_number
from grader.reading.work import Line, Work

# The other headings that such a table may have, as against a full tableau.
_BESIDE = frozenset(("", "b", "rhs", "xb", "xб", "d", "θ"))
_LABELS = {
    "basis": "Basis",
    "costs": "c_B",
    "inverse": "B^-1",
    "values": "x_B",
    "column": "column",
    "ratios": "ratios",
}


class _Table(NamedTuple):
    lines: list[Line]
    rows: int  # below its heading, that the lines stand for


def unfolded(work: Work, height: int) -> Iterator[Line]:
    """`height` is the number of constraints. Any other table is left as it is."""
    index, units = 0, starting_heading(work, height)
    while index < len(work):
        heading, below = work[index], work[index + 1 : index + 2 + height]
        table = _under_units(below, height) if units and _names(heading.cells) == units else None
        table = table or _under_own_name(heading, below, height)
        yield from table.lines if table else [heading]
        index += 1 + (table.rows if table else 0)


def _under_own_name(heading: Line, below: Work, height: int) -> _Table | None:
    if len(heading.cells) < 3 or any(map(read_number, heading.cells)):
        return None
    kinds, rows = [heading_kind(cell) for cell in heading.cells if cell], below[:height]
    lines = _lines(kinds, rows) if "inverse" in kinds and len(rows) == height > 0 else []
    if not lines:
        return None
    start = [heading_kind(cell) for cell in heading.cells].index("inverse")
    for row in below[height : height + 1]:
        numbers = row.cells[start : start + height]
        is_aligned = len(row.cells) > height + 1 and not row.spans and len(numbers) == height
        if is_aligned and label_kind(row.cells[0]) in ("multipliers", "value"):
            return _Table([*lines, _labelled("multipliers", numbers, row)], height + 1)
    return _Table(lines, height)


def _labelled(label: str, entries: Sequence[str], row: Line) -> Line:
    text = f"{label} = ({'; '.join(entries)})"
    return Line(text, (text,), row.number)


def _names(cells: Sequence[str]) -> list[str]:
    return [name for name in map(fold, cells) if re.fullmatch(r"[a-y][0-9]+", name)]


def starting_heading(work: Work, height: int) -> list[str]:
    """The names above the first table, if they are those of its own rows and no others."""
    start = next((i for i, line in enumerate(work) if _is_row(line, height)), 0)
    if not start or "=" in work[start - 1].text:
        return []
    heading = work[start - 1].cells
    names = _names(heading)
    others = [fold(cell) for cell in heading[1:] if not _names([cell])]
    if len(names) != height or not _BESIDE.issuperset(others):
        return []
    labels = _names([row.cells[0] for row in work[start : start + height + 1] if row.cells])
    return names if names == labels else []


def _is_row(line: Line, height: int) -> bool:
    is_wide = len(line.cells) > height + 1 and "=" not in line.text
    return is_wide and all(read_number(cell or "0") for cell in line.cells[-2:])


def _under_units(below: Work, height: int) -> _Table | None:
    """An objective row holds the multipliers."""
    rows = [row for row in below if len(row.cells) > 1]
    body = [row for row in rows if _names(row.cells[:1])][:height]
    extra = len([cell for cell in body[0].cells if cell]) - height - 2 if body else 0
    kinds: list[str | None] = ["inverse", "values", *["column", "ratios"][: max(extra, 0)]]
    lines = _lines(kinds, body) if len(body) == height else []
    objectives = [row for row in rows if re.fullmatch("-?[zfw]", fold(row.cells[0]))]
    for row in objectives if lines else ():
        numbers = [cell for cell in row.cells[1:] if cell]
        if len(numbers) >= height:
            lines.append(_labelled("multipliers", numbers[:height], row))
    return _Table(lines, height + len(objectives)) if lines else None


def _lines(kinds: list[str | None], rows: Sequence[Line]) -> list[Line]:
    named = kinds if "basis" in kinds else ["basis", *kinds]
    places = [kind for kind in named for _ in range(len(rows) if kind == "inverse" else 1)]
    table = [[cell for cell in row.cells if cell] for row in rows]
    # A row that sets no limit may have no ratio.
    least = len(places) - (places[-1] == "ratios")
    if None in kinds or not all(least <= len(cells) <= len(places) for cells in table):
        return []
    lines = []
    for kind in (kind for kind in _LABELS if kind in named):
        entries = [
            c for cells in table for c, own in zip(cells, places, strict=False) if own == kind
        ]
        lines.append(_labelled(_LABELS[kind], entries, rows[-1]))
    return lines
