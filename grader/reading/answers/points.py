"""Numbers and points wherever they stand in a line: `so z = 15 at (3; 6)`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.model.numbers import MINUS_SIGNS
from grader.reading.fields import MAX_LINE, Field, unreadable_text
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Unreadable, Work

NUMBER = (
    r"(?:[-+] ?)?(?:(?:\d+ )?\d+ ?/ ?\d+|\d* ?[¼-¾⅐-⅞]|\d+(?:[.,]\d+)?(?:\(\d+\))?|\.\d+)"
    r"(?![\d/]|[.,]\d)"
)
# What follows a number that is only the start of a sum, as in a row of a dictionary.
_GOES_ON = r"(?! ?[-+*·×] ?[\d(]| ?[-+*·×]? ?[a-z]\d| ?[-+*·×] ?[a-z]\b|[a-z]\b)"
_SPELLINGS = MINUS_SIGNS | str.maketrans(
    {"≤": "<=", "⩽": "<=", "≦": "<=", "≥": ">=", "⩾": ">=", "≧": ">=", "≈": "=", "→": "->"}
    | {"⇒": "->", "⁄": "/", "∗": "*", "$": "", "ё": "е"}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
)
_OBJECTIVE = (
    r"(?<![\w-])(?:[zfwlζξ](?:\*|_?(?:max|min|lp|opt|\d+))?\*?(?: ?\([^()]*\))?"
    r"|value|objective|obj|bound|ub|lb|значение|оценка|граница)"
)


class Point(NamedTuple):
    coordinates: list[Written]
    start: int
    end: int


def tidy(text: str) -> str:
    """Lower case, with single spaces and one spelling for signs and subscripts."""
    text = " ".join(text[:MAX_LINE].casefold().translate(_SPELLINGS).split())
    text = re.sub(r"(?<=[^\W\d_])_\{?(\d+)\}?", r"\1", text.replace("^*", "*"))
    text = re.sub(r"(?<![^\W\d])[ху](?=\d|\*? ?[=<>])", lambda m: "xy"[m[0] == "у"], text)
    # Before a closing number `=>` is a careless `>=`; elsewhere it is an arrow.
    text = re.sub(r"=>(?= ?-?\d+ ?(?:[,;:)]|$))", ">=", text)
    return text.replace("=<", "<=").replace("=>", "->")


def unreadable(line: Line) -> Unreadable:
    return unreadable_text(line.text, line.number)


def points_in(text: str, size: int) -> Iterator[Point]:
    """Each bracketed list of at least `size` numbers. Further ones are slacks, and are dropped."""
    for match in re.finditer(r"[(\[](?:[^()\[\]=]|\(\d+\))*[)\]]", text):
        try:
            numbers = Field("", match[0], 0).vector()
        except Unreadable:
            continue
        if len(numbers) >= size:
            yield Point(numbers[:size], *match.span())


def vectors_in(work: Work, size: int) -> list[list[Written]]:
    """Every list of just this many numbers in brackets, whatever it is called."""
    texts = [tidy(line.text) for line in work]
    return [
        point.coordinates
        for text in texts
        for point in points_in(text, size)
        if not any(points_in(text[point.start : point.end], size + 1))
    ]


def number_after(label: str, text: str) -> Written | None:
    """The number in `label = 15`, or at the end of `label = 3 + 2*6 = 15`."""
    working = r"(?:[-+*·×/(). \d]+= ?)*"
    match = re.search(rf"{label} ?= ?{working}({NUMBER}){_GOES_ON}(?! ?=)", text)
    return read_number(match[1]) if match else None


def value_of(name: str, text: str) -> Written | None:
    return number_after(rf"(?<![\w+*-])(?<![+*] ){re.escape(tidy(name))}\*?", text)


def objective_value(text: str) -> Written | None:
    worded = re.sub(r"(value|bound|значением?|оценк\w+)(?: of| is|:)? (?=-?\d)", "z = ", text)
    return number_after(_OBJECTIVE, worded)
