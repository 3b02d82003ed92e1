"""Numbers that an answer gives without a label we know: `make 3 tables and 6 chairs, for $15`.

No list of wordings is complete. So before a point or a value is charged as not given, it is looked
for among these numbers.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.content.text import say
from grader.model.numbers import ZERO
from grader.model.problem import Vector
from grader.reading.answers.conclusion import Conclusion
from grader.reading.fields import fold
from grader.reading.numbers import Written, read_number
from grader.reading.work import Unreadable

_WITH_POINTS, _WITH_COMMAS = (rf"[-−]?\d+(?:{mark}\d+)?(?:/\d+)?" for mark in (r"\.", "[.,]"))
# A comma may part two numbers, or stand in one.
_NUMBERS = [re.compile(rf"(?<![\w./]){number}") for number in (_WITH_POINTS, _WITH_COMMAS)]
_OF_A_VARIABLE = re.compile(rf"[^\W\d]\d+\W{{0,2}}= ?{_WITH_COMMAS}")
_LIST = re.compile(r"[(\[][-−\d\s.,;/]+[)\]]")


class _Filled(NamedTuple):
    said: Conclusion
    lacking: int  # how many numbers it still lacks
    spare: int  # how many of its numbers are still unexplained


def mentions(text: str, number: Fraction) -> bool:
    return any(found.matches(number) for numbers in _readings(text) for found in numbers)


def completed(said: Conclusion, optima: Sequence[tuple[Vector, Fraction]]) -> Conclusion:
    """The answer with what it lacks, where its other numbers give one of these points and values.

    Raises `Unreadable` if it has enough other numbers but not those, for they may mean anything.
    """
    if not optima or (said.point is not None and said.value is not None):
        return said
    text = _LIST.sub("", said.text) if said.point else said.text
    tries = (
        _filled(said, numbers, point, value)
        for numbers in _readings(_OF_A_VARIABLE.sub("", text))
        for point, value in optima
    )
    best = min(tries, key=lambda filled: (filled.lacking, filled.spare))
    if 0 < best.lacking <= best.spare:
        raise Unreadable(say("unreadable.answer", line=said.line))
    return best.said


def refuse_overlooked(said: Conclusion, index: int, name: str, right: Fraction | None) -> None:
    """A coordinate that seems left out is not taken for zero if its name and number are there."""
    is_left_out = said.point is not None and said.point[index] is None
    if is_left_out and right and fold(name) in fold(said.text) and mentions(said.text, right):
        raise Unreadable(say("unreadable.answer", line=said.line))


def _readings(text: str) -> list[list[Written]]:
    return [list(filter(None, map(read_number, number.findall(text)))) for number in _NUMBERS]


def _filled(said: Conclusion, numbers: list[Written], point: Vector, value: Fraction) -> _Filled:
    numbers, lacking = numbers.copy(), 0
    is_numbered = bool(_OF_A_VARIABLE.search(said.text) or _LIST.search(said.text))
    for known in [said.value] + ([] if is_numbered else said.point or []):
        if known in numbers:
            numbers.remove(known)
    if said.value is None:
        said = replace(said, value=next((n for n in numbers if n.matches(value)), None))
        if said.value is None:
            lacking += 1
        else:
            numbers.remove(said.value)
    if said.point is None:
        said = replace(said, point=_in_order(numbers, point))
        needed = max(sum(map(bool, point)), 1)
        if said.point is None:
            lacking += needed
        else:
            del numbers[:needed]
    return _Filled(said, lacking, len(numbers))


def _in_order(numbers: list[Written], point: Vector) -> list[Written | None] | None:
    """The point, if its coordinates stand in order among the numbers. Zeros may be left out."""
    rest = iter(numbers)
    found = [next((n for n in rest if n.matches(x)), None) if x else Written(ZERO) for x in point]
    return found if any(point) and all(found) else None
