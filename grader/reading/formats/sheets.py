"""The cells of a spreadsheet as text: as they are stored, or as a student typed them."""

import re
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from math import isfinite

from grader.reading import limits
from grader.reading.dates import ENGLISH_MONTHS
from grader.reading.limits import require_within

_MAX_DENOMINATOR = 10_000


@dataclass(frozen=True, slots=True)
class Cell:
    value: str | float | date
    style: str = ""  # the number format


@dataclass
class Sheet:
    name: str
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)  # by row and column, from 0
    height: int = 0
    width: int = 0

    def put(self, row: int, column: int, cell: Cell) -> None:
        if isinstance(cell.value, str) and not cell.value.strip():
            return
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        require_within(self.height * self.width, limits.MAX_CELLS, "cells")
        self.cells[row, column] = cell

    def grid(self, *, as_typed: bool) -> list[list[str]]:
        """With `as_typed`, numbers and dates are written as a student would have typed them."""
        grid = [[""] * self.width for _ in range(self.height)]
        is_rounded = any(map(_looks_rounded, self.cells.values()))
        for (row, column), cell in self.cells.items():
            grid[row][column] = _as_typed(cell, is_rounded) if as_typed else _as_stored(cell.value)
        return grid


def _as_stored(value: str | float | date) -> str:
    if isinstance(value, date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, str) or not isfinite(value):
        return str(value)
    return str(int(value)) if value == int(value) else f"{Decimal(f'{value:.15g}'):f}"


def _as_typed(cell: Cell, is_rounded: bool) -> str:
    """Among rounded numbers, 0.25 may be rounded too. Anywhere else it is 1/4."""
    value = cell.value
    if isinstance(value, date):
        return _date(value, cell.style)
    if isinstance(value, str) or not isfinite(value):
        return str(value).strip()
    if is_rounded and _is_short(cell):
        return _as_stored(value)
    exact = Fraction(value)
    nearest = exact.limit_denominator(_MAX_DENOMINATOR)
    # A chain of formulas loses the last few of a float's digits.
    is_near = abs(nearest - exact) * 10**13 <= 5 * max(Fraction(1), abs(exact))
    return str(nearest) if is_near else _as_stored(value)


def _is_short(cell: Cell) -> bool:
    """Whether this is a decimal as somebody would type it, and is not shown as a fraction."""
    return len(_as_stored(cell.value).partition(".")[2]) <= 6 and "?/" not in cell.style


def _looks_rounded(cell: Cell) -> bool:
    """Halves, quarters and so on down to sixty-fourths are short decimals with no rounding."""
    return isinstance(cell.value, float) and _is_short(cell) and cell.value * 64 % 1 > 0


def _date(value: date, style: str) -> str:
    """As CSV would show it, where the format tells how it was typed; else in ISO form."""
    fields = re.findall(r"d+|m+|y+", re.sub(r'\[[^\]]*\]|"[^"]*"', "", style.lower()))
    order = "".join(field[0] for field in fields)
    if order == "my":
        return f"{ENGLISH_MONTHS[value.month - 1]}-{value.year % 100:02}"
    if order in ("md", "mdy", "dm", "dmy") and not any(field[:3] == "mmm" for field in fields):
        first, second = (value.month, value.day) if order[0] == "m" else (value.day, value.month)
        return f"{first:02}/{second:02}/{value.year}"
    return _as_stored(value)
