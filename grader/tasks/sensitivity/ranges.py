"""The range of one cost or right-hand side, however a clause spells it."""

import re
from itertools import pairwise
from typing import NamedTuple

from grader.model.numbers import ZERO
from grader.reading.answers.intervals import (
    END,
    Span,
    by_ends,
    by_inequalities,
    read_end,
    whole_line,
)
from grader.reading.answers.points import NUMBER
from grader.reading.numbers import Written

_CHANGE = r"(?:δ|∆|\\?delta ?|d(?=[bc]\d))"
MENTION = re.compile(rf"(?<!\w)({_CHANGE} ?)?([bc]\d+)(?!\w)")
COLUMNS = {
    "increase": r"increase|\bup(?= by)|\binc\b|увеличени\w*|увеличить",
    "decrease": r"decrease|\bdown(?= by)|\bdec\b|уменьшени\w*|уменьшить",
    "lower": r"down to|lower(?: limit| bound)?|\bmin(?:imum)?\b|нижн\w+(?: границ\w)?",
    "upper": r"up to|upper(?: limit| bound)?|\bmax(?:imum)?\b|верхн\w+(?: границ\w)?",
    "price": r"(?:shadow|dual) (?:price|value)|\bprice|тенев\w+ цен\w|оценка",
    "final": r"final(?: value)?|^value$|^значение$|(?:оконч|результ)\S* значение",
}


class GivenRange(NamedTuple):
    low: Written | None
    high: Written | None
    is_change: bool  # measured from the present value
    line: int


def clauses_by_name(text: str) -> list[tuple[str, str]]:
    """The line cut at the last separator before each new name."""
    mentions = list(MENTION.finditer(text))
    starts = [(mentions[0][2], 0)]
    for before, after in pairwise(mentions):
        if after[2] != before[2]:
            gap = text[before.end() : after.start()]
            cuts = [cut.end() for cut in re.finditer(r";|[,.] | and | и ", gap)]
            cut = cuts[-1] if cuts and not re.search(r"[)\]]", gap[cuts[-1] :]) else len(gap)
            starts.append((after[2], before.end() + cut))
    ends = [start for _, start in starts[1:]] + [len(text)]
    return [(name, text[start:end]) for (name, start), end in zip(starts, ends, strict=True)]


def number_called(kind: str, text: str) -> str | None:
    """The number after one of a report's column names: `allowable increase = 3`."""
    match = re.search(rf"(?:{COLUMNS[kind]})(?: by| is| of| на| равн\w+| ?[:=])? ?({END})", text)
    return match[1] if match else None


def range_in(name: str, text: str, line: int) -> GivenRange | None:
    """The range of `name` that a clause gives. The least ambiguous spellings are tried first."""

    def given(span: Span, is_change: bool) -> GivenRange:
        return GivenRange(span.low, span.high, is_change, line)

    if span := by_inequalities(rf"(?<![δ∆] )(?<!delta )(?<!∆){name}", text):
        return given(span, False)
    up, down = number_called("increase", text), number_called("decrease", text)
    if up and down:
        high, low = read_end(up), read_end(down)
        return GivenRange(low and low._replace(value=ZERO - abs(low.value)), high, True, line)
    named = list(MENTION.finditer(text))
    is_change = bool(
        named[-1][1] or re.search(rf"{_CHANGE} ?(?:∈|in |:)|change|изменени[ея]:", text)
    )
    least, most = number_called("lower", text), number_called("upper", text)
    if least and most:
        return GivenRange(read_end(least), read_end(most), is_change, line)
    if span := by_ends(text[named[-1].end() :]):
        return given(span, is_change)
    if span := by_inequalities(rf"{_CHANGE}(?: ?{name}|\d*)|[dtθε]", text):
        return given(span, True)
    if pair := re.search(rf"{name}:? ({END})(?:[,;] ?| ?- ?| )({END})\.?$", text):
        return GivenRange(read_end(pair[1]), read_end(pair[2]), is_change, line)
    span = by_ends(text) if named[-1].start() else None
    span = span or (None if re.search(NUMBER, text[named[-1].end() :]) else whole_line(text))
    return given(span, is_change) if span else None


def joined(earlier: GivenRange | None, later: GivenRange) -> GivenRange:
    """`c1 >= 2` on one line and `c1 <= 5` on the next are one range."""
    if earlier is None or earlier.is_change != later.is_change:
        return later
    other_low = (earlier.low is None) != (later.low is None)
    other_high = (earlier.high is None) != (later.high is None)
    if other_low and other_high:
        return later._replace(low=later.low or earlier.low, high=later.high or earlier.high)
    return later
