"""The numbers that a reader has passed over.

No list of wordings is complete. A right number among these may be the one that the student meant,
so the work goes to review before the number that was read is charged as wrong.
"""

import re
from collections.abc import Iterable
from fractions import Fraction

from grader.reading.answers.points import NUMBER
from grader.reading.numbers import Written, read_number

_STANDING_ALONE = re.compile(rf"(?<![\w.^/])(?<!\^-)(?<!\^\(-){NUMBER}")


def numbers_written(text: str) -> list[Written]:
    """In tidied text, and in order. Subscripts and powers are not numbers."""
    return list(filter(None, map(read_number, _STANDING_ALONE.findall(text))))


def are_left_over(wanted: Iterable[Fraction], text: str, taken: Iterable[Written]) -> bool:
    """Whether the tidied text has all the `wanted` numbers, besides those that were `taken`."""
    needed, read = list(wanted), list(taken)
    # A comma may part two numbers, or stand in one.
    for reading in (text, text.replace(",", ", ")):
        spare = numbers_written(reading)
        for number in read:
            if number in spare:
                spare.remove(number)
        if needed and all(any(number.matches(x) for number in spare) for x in needed):
            return True
    return False
