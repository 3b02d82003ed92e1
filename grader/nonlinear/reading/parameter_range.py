"""The values of a parameter that a student gives.

Unlike in `grader.reading.answers.intervals`, an end may be irrational, and the set may have parts.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sympy import Symbol

from grader.nonlinear.algebra.parser import plain_relations
from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import ANSWER, NOTHING
from grader.nonlinear.reading.values import Given, number_in
from grader.reading.answers.intervals import INFINITE
from grader.reading.fields import Field, split_list

_INFINITE = re.compile(INFINITE)
_ALL = re.compile(r"(?i)\b(all|any|every|все\w*|люб\w+)\b|ℝ")
_LEADS_TO_RANGE = re.compile(
    r"(?i)^.*(?:\b(?:for|when|if|iff|so|hence|thus|при|для|если|значит|откуда)\b|⇒|⇔)"
    r"(?: (?:all|всех|любых)\b)?"
)
_REMARK = re.compile(
    r"(?i) ?\((?:strictly|строго)[^()]*\)"
    r"|[,;] (?:otherwise|иначе)\b\D*$"
    r"|,? (?:(?:the function|f|it) is convex|(?:функция|она|f) (?:является )?выпукл\w*)$"
)
_INCLUSIVE = re.compile(
    r"(?:from|between|от) (\S+) (?:to|and|до) (\S+),? (?:inclusive|включительно)"
)


class End(NamedTuple):
    number: Given | None = None  # None if it is infinite
    is_closed: bool = True


class Stretch(NamedTuple):
    low: End = End()
    high: End = End()


def range_field(answers: Answers) -> Field | None:
    """The answer line, or else the last line that could hold a range."""
    lines = [line for line in answers.lines if re.search(r"[<>≤≥∈]|\bin [(\[]", line.text)]
    return answers.last(ANSWER) or (Field("", *lines[-1]) if lines else None)


def read_range(field: Field, name: Symbol) -> list[Stretch]:
    """`a >= 2`, `-1 <= a <= 3`, `|a| <= 2`, `a ∈ [2; +∞)`, joined by `or`, `and` or `∪`."""
    text = re.sub(r"<?=>(?=.*[<>≤≥∈])", "⇒", field.text.rstrip(". "))
    text = _INCLUSIVE.sub(r"in [\1; \2]", _REMARK.sub("", plain_relations(text)))
    if name.name == "a":
        text = re.sub(r"\bа\b", "a", text)  # the Cyrillic letter
    if not re.search(r"[<>=∈\d]", text) and (_ALL.search(text) or NOTHING.match(text)):
        return [] if NOTHING.match(text) else [Stretch()]
    if re.search(r"(?i)\b(?:not|не)\b|concave|вогнут", text):  # It may be the other range.
        raise field.unreadable()
    stretches = []
    for piece in re.split(r"\bor\b|\bили\b|∪|\bU\b", _LEADS_TO_RANGE.sub("", text)):
        found = _bracketed(piece.strip(), name) or _compared(piece, name)
        if not found:
            raise field.unreadable()
        stretches += found
    return stretches


def _bracketed(text: str, name: Symbol) -> list[Stretch]:
    found = re.fullmatch(rf"(?:(?:{re.escape(name.name)} ?)?(?:∈|in|=) ?)?([(\[])(.*)([)\]])", text)
    ends = split_list(found[2]) if found else []
    if not found or len(ends) != 2 or not all(_INFINITE.fullmatch(e) or number_in(e) for e in ends):
        return []
    low, high = (None if _INFINITE.fullmatch(end) else number_in(end) for end in ends)
    return [Stretch(End(low, found[1] == "["), End(high, found[3] == "]"))]


def _compared(text: str, name: Symbol) -> list[Stretch]:
    """From comparisons of the parameter, or its modulus, with numbers. Empty if they are not so."""
    ends: dict[str, End] = {}  # under the sign that stands between the parameter and each
    for left, rel, right in _comparisons(text, name):
        if left == name.name and _INFINITE.fullmatch(right):
            continue
        number = number_in(right)
        if number is None or left not in (name.name, f"|{name}|"):
            return []
        end = End(number, "=" in rel)
        sides = dict.fromkeys("<>" if rel == "=" else rel[0], end)
        if left != name.name:
            mirrored = End(Given(-number.value, number.precision), end.is_closed)
            if rel[0] != "<":
                return [Stretch(high=mirrored), Stretch(low=end)] if rel != "=" else []
            sides[">"] = mirrored
        if ends.keys() & sides.keys():
            return []
        ends |= sides
    return [Stretch(ends.get(">", End()), ends.get("<", End()))] if ends else []


def _comparisons(text: str, name: Symbol) -> Iterator[tuple[str, str, str]]:
    """Each as its left side, its sign and its right side, turned to have the parameter first."""
    for clause in re.split(r"\band\b|\bи\b|;|, ", text):
        pieces = [piece.strip() for piece in re.split("(<=|>=|[<>=])", clause)]
        for (left, right), rel in zip(pairwise(pieces[::2]), pieces[1::2], strict=True):
            if right in (name.name, f"|{name}|"):
                yield right, rel.translate(str.maketrans("<>", "><")), left
            else:
                yield left, rel, right
