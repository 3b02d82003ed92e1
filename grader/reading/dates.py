"""Fractions that a spreadsheet turned into dates: 1/2 saved as `2-Jan` or `01.фев`.

A date does not say whether its day or its month was typed first, and the two fractions are each
other's reciprocal. One typist has one habit, so the whole file is read in one way. The ways that
nothing in the file rules out are all offered.
"""

import re
from collections import Counter
from collections.abc import Iterator, Set
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from grader.content.text import say
from grader.reading.typed.rows import is_numeric, table_line
from grader.reading.work import Line, Unreadable, Work

ENGLISH_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()  # noqa: SIM905
_RUSSIAN_MONTHS = "янв фев мар апр май июн июл авг сен окт ноя дек".split()  # noqa: SIM905
_MONTHS = {
    name: number
    for names in (ENGLISH_MONTHS, _RUSSIAN_MONTHS)
    for number, name in enumerate(names, 1)
} | {"мая": 5}
_DAYS = (31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)

# Starting from the mark in the middle of a date is what makes this quick.
_ANY_DATE = re.compile(r"[-./](?:(?<=\d.)\d\d?[-./]\d\d|[^\W\d]{3}|(?<=[^\W\d]{3}.)[-.]?\d\d)")
_DAY_MONTH = re.compile(r"(\d\d?)[-.]([^\W\d]{3})[^\W\d]?\.?(?:[-.](?:\d\d){1,2})?")
_MONTH_YEAR = re.compile(r"([^\W\d]{3})[^\W\d]?\.?[-.](\d\d)")
_ISO = re.compile(r"(\d{4})-(\d\d)-(\d\d)(?:[ t]00:00(?::00)?)?")
_NUMERIC = re.compile(r"(\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d)(?: 0?0:00(?::00)?)?")
_DATED = re.compile(r"date|due|submitted|дата|сдан|срок", re.IGNORECASE)
_VARIABLE = re.compile(r"[^\W\d]_?\d{0,2}\*?:?")
_TYPING_YEARS = range(2020, 2050)


class _Way(Enum):
    MONTH_FIRST = auto()
    MONTH_FIRST_IF_POSSIBLE = auto()  # American Excel, which also makes a date of 13/5
    DAY_FIRST = auto()
    DECIMAL = auto()  # Russian Excel, which makes a date of 1.5


_MONTH_FIRST_WAYS = frozenset({_Way.MONTH_FIRST, _Way.MONTH_FIRST_IF_POSSIBLE})


class _Style(Enum):
    """What the look of a date tells of how it was typed."""

    UNKNOWN = auto()
    AMERICAN = auto()  # `4-Mar`
    RUSSIAN = auto()  # `04.мар`
    AS_TYPED = auto()  # `03/04/26`: the first two numbers stand in the order of typing
    MONTH_AND_YEAR = auto()  # `Jan-32`: the year, which is the denominator, is kept as `day`


class _Date(NamedTuple):
    day: int
    month: int
    year: int | None = None
    style: _Style = _Style.UNKNOWN


def only_reading(readings: tuple[Work, ...]) -> Work:
    if len(readings) == 1:
        return readings[0]
    raise open_dates(readings)


def open_dates(readings: tuple[Work, ...]) -> Unreadable:
    """The refusal of work that has several readings, naming the first cell in which they differ."""
    line, first, second = next(
        (one.number, first, second)
        for one, other in zip(*readings[:2], strict=True)
        for first, second in zip(one.cells, other.cells, strict=True)
        if first != second
    )
    return Unreadable(say("reading.open-dates", line=line, first=first, second=second))


def date_readings(work: Work) -> tuple[Work, ...]:
    """The work with fractions in place of such dates, in each way that the file allows."""
    if not _ANY_DATE.search(" ".join([line.text for line in work])):
        return (work,)
    dates = {
        (row, column): date for row, line in enumerate(work) for column, date in _dates_in(line)
    }
    if not dates:
        return (work,)
    year = _typing_year(list(dates.values()))
    dates = {place: _with_year_as_denominator(date, year) for place, date in dates.items()}
    survivors = {cell for line in work if not line.spans for cell in line.cells}
    ways = _ways(list(dates.values()), survivors)
    first, *others = dict.fromkeys(_restored(work, dates, way) for way in ways)
    return (first, *others[-1:])  # of three, the middle one is a mixture of the other two


def _dates_in(line: Line) -> Iterator[tuple[int, _Date]]:
    """Dates where a number belongs: among numbers, or after a short label."""
    if _DATED.search(line.text):
        return
    filled = [cell for cell in line.cells if cell]
    is_row, is_pair = _is_row_of_numbers(filled), len(filled) == 2 and not line.spans
    label = ""
    for column, cell in enumerate(line.cells):
        is_value = (
            label.endswith("=") or _VARIABLE.fullmatch(label) or (is_pair and label.endswith(":"))
        )
        if (is_row or is_value) and (date := _date(cell)):
            yield column, date
        label = cell or label


def _is_row_of_numbers(cells: list[str]) -> bool:
    numbers = sum(is_numeric(cell) or _date(cell) is not None for cell in cells)
    if 2 * numbers < len(cells):
        return False
    # Two numbers after a word are more likely a title: `Homework 3, 2026-03-04`.
    return numbers > 2 or (numbers == 2 and all(len(label) < 4 for label in cells[:-2]))


def _date(cell: str) -> _Date | None:
    cell = cell.lower()
    if (found := _DAY_MONTH.fullmatch(cell)) and found[2] in _MONTHS:
        return _Date(int(found[1]), _MONTHS[found[2]], None, _style_with_month_name(cell))
    if (found := _MONTH_YEAR.fullmatch(cell)) and found[1] in _MONTHS:
        return _Date(int(found[2]), _MONTHS[found[1]], None, _Style.MONTH_AND_YEAR)
    if found := _ISO.fullmatch(cell):
        return _Date(int(found[3]), int(found[2]), int(found[1]))
    if (found := _NUMERIC.fullmatch(cell)) and (len(found[4]) == 4 or len(cell) >= 8):
        # Day and month are shown in the order in which they are typed, whichever that is.
        year = int(found[4]) + (2000 if len(found[4]) == 2 else 0)
        return _Date(int(found[1]), int(found[3]), year, _Style.AS_TYPED)
    return None


def _style_with_month_name(cell: str) -> _Style:
    if not cell.isascii():
        return _Style.RUSSIAN
    # British Excel pads the day with a zero, and American does not.
    return _Style.UNKNOWN if cell.startswith("0") else _Style.AMERICAN


def _typing_year(dates: list[_Date]) -> int | None:
    """The year that the spreadsheet supplied, as opposed to one made from a denominator."""
    certain = [date.year for date in dates if date.year and not _may_be_month_and_year(date)]
    likely = [
        date.year for date in dates if date.year in _TYPING_YEARS and date.day * date.month > 1
    ]
    return next((year for year, _ in Counter(certain or likely).most_common(1)), None)


def _may_be_month_and_year(date: _Date) -> bool:
    return date.day == 1 or (date.style is _Style.AS_TYPED and date.month == 1)


def _with_year_as_denominator(date: _Date, typing_year: int | None) -> _Date:
    """1/32 has no such day, so a spreadsheet saves it as 1 January 1932."""
    if date.year is None or date.year == typing_year or not _may_be_month_and_year(date):
        return date
    month = max(date.day, date.month)  # the other of the two is the 1 that was supplied
    return _Date(date.year % 100, month, None, _Style.MONTH_AND_YEAR)


def _is_day(day: int, month: int) -> bool:
    return 1 <= month <= 12 and 1 <= day <= _DAYS[month - 1]


def _ways(dates: list[_Date], survivors: set[str]) -> list[_Way]:
    """`survivors` are the file's cells, among which some fractions may have stayed text."""
    if any(date.style is _Style.RUSSIAN for date in dates):
        ways = _fractions_or_decimals(survivors)
    else:
        ways = {*_MONTH_FIRST_WAYS, _Way.DAY_FIRST}
        for allowed in _evidence(dates, survivors):
            ways = ways & allowed or ways  # what would leave no way at all is set aside
    return [way for way in _Way if way in ways]


def _evidence(dates: list[_Date], survivors: set[str]) -> Iterator[Set[_Way]]:
    """The ways that each clue allows, the strongest clue first."""
    unordered = [date for date in dates if date.style in (_Style.UNKNOWN, _Style.AMERICAN)]
    # Nobody writes a denominator of 1.
    if any(date.month == 1 < date.day for date in unordered):
        yield _MONTH_FIRST_WAYS
    if any(date.day == 1 < date.month for date in unordered):
        yield {_Way.DAY_FIRST}
    if any(date.month == 1 and date.day > 12 for date in unordered):
        yield {_Way.MONTH_FIRST}
    yield from _from_survivors(survivors)
    # Where the month comes first, 5/13 is a day and never May 2013.
    if any(date.style is _Style.MONTH_AND_YEAR and _is_day(date.day, date.month) for date in dates):
        yield {_Way.DAY_FIRST}
    if any(date.style is _Style.AMERICAN and date.day < 10 for date in dates):
        yield _MONTH_FIRST_WAYS


def _from_survivors(cells: set[str]) -> Iterator[set[_Way]]:
    """A fraction that stayed text was no date to this spreadsheet."""
    matches = (re.fullmatch(r"(\d\d?)/(\d\d?)", cell) for cell in cells)
    pairs = [(int(match[1]), int(match[2])) for match in matches if match]
    day_first = any(_is_day(first, second) for first, second in pairs)
    month_first = any(_is_day(second, first) for first, second in pairs)
    # If both kinds survived, the student protected them, and they say nothing.
    if day_first != month_first:
        yield {_Way.MONTH_FIRST} if day_first else {_Way.DAY_FIRST}


def _fractions_or_decimals(cells: set[str]) -> set[_Way]:
    has_points = any(re.fullmatch(r"-?\d+\.\d+", cell) for cell in cells)
    has_others = any(re.fullmatch(r"'?-?(\d+ )?\d+[/,]\d+", cell) for cell in cells)
    if has_points == has_others:
        return {_Way.DAY_FIRST, _Way.DECIMAL}
    return {_Way.DECIMAL} if has_points else {_Way.DAY_FIRST}


def _fraction(date: _Date, way: _Way) -> str:
    if date.style is _Style.MONTH_AND_YEAR:
        return f"{date.month}.{date.day:02}" if way is _Way.DECIMAL else f"{date.month}/{date.day}"
    is_month_first = way is _Way.MONTH_FIRST or (
        way is _Way.MONTH_FIRST_IF_POSSIBLE and date.day <= 12
    )
    if is_month_first and date.style is not _Style.AS_TYPED:
        return f"{date.month}/{date.day}"
    return f"{date.day}{'.' if way is _Way.DECIMAL else '/'}{date.month}"


def _restored(work: Work, dates: dict[tuple[int, int], _Date], way: _Way) -> Work:
    lines = list(work)
    for row in {row for row, _ in dates}:
        line = work[row]
        cells, text = list(line.cells), line.text
        for column, cell in enumerate(line.cells):
            if date := dates.get((row, column)):
                cells[column] = _fraction(date, way)
                text = text.replace(cell, cells[column], 1)
        if line.spans:
            lines[row] = replace(line, text=text, cells=tuple(cells))
        else:
            lines[row] = table_line(cells, line.number, line.source)
    return tuple(lines)
