"""The objectives in typed work: `z = 3 x1 + 2 x2 -> max`, `minimise 5 y1 - y2`."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.model.errors import InputError
from grader.model.linear import Linear, parse_linear
from grader.model.problem import split_name
from grader.reading.answers.statements import (
    LETTER,
    WORD,
    Statement,
    without_percents,
)
from grader.reading.numbers import read_number

_SENSE = re.compile(
    rf"(?i)(?:(?<!{LETTER})|(?<=\b[zfwlg]))(?:(max(?:imi[sz]\w+|imum)?|макс(?:им\w+)?|мах)"
    rf"|min(?:imi[sz]\w+|imum)?|мин(?:им\w+)?)(?!{LETTER})"
)
_OBJECTIVE_NAME = rf"(?i)-? ?(?:[zfwlg]'?|{WORD})(?: ?\([^()]*\))?"


class TypedObjective(NamedTuple):
    place: int  # among the statements
    sense: str | None
    expression: Linear


def sense_in(text: str) -> str | None:
    word = _SENSE.search(text)
    return word and ("max" if word[1] else "min")


def objectives_in(said: Sequence[Statement]) -> list[TypedObjective]:
    """Those with max or min on their line; failing that, the first line like `z = ...`."""
    found: list[TypedObjective] = []
    named: list[TypedObjective] = []
    announced = None  # the last max or min above the first named line
    follows_sense = False
    for place, (text, _) in enumerate(said):
        sense = sense_in(text)
        if sense and not named:
            announced = sense
        expression = None if re.search("[<>]=", text) else _objective_in(text)
        is_awaited = follows_sense and not re.search(r"[\d')] ?=", text)
        if expression and sense:
            found.append(TypedObjective(place, sense, expression))
        elif expression and (is_awaited or _is_named(text)):
            named.append(TypedObjective(place, announced, expression))
        elif sense and named and named[-1].place == place - 1 and not named[-1].sense:
            named[-1] = named[-1]._replace(sense=sense)
        follows_sense = sense is not None
    return found or named[:1] or list(_constant_objectives(said))[:1]


def _is_named(text: str) -> bool:
    """Whether it starts like `z =`, `Objective: F(x) =` or `profit:`."""
    assigned = re.match(rf"{_OBJECTIVE_NAME} ?[=:]", text.split(": ", 1)[-1])
    return bool(assigned or re.match(rf"{_OBJECTIVE_NAME}: [^=]*$", text))


def _constant_objectives(said: Sequence[Statement]) -> Iterator[TypedObjective]:
    """`w = 0 -> min`, as in the dual of a problem whose right-hand sides are all zero."""
    for place, (text, _) in enumerate(said):
        sense = sense_in(text)
        found = re.fullmatch(r"(?:\w+'? ?=)? ?(-?[\d/]+)(?: ->)?", _SENSE.sub("", text).strip())
        if sense and found and (number := read_number(found[1])):
            yield TypedObjective(place, sense, Linear({}, number.value))


def _objective_in(text: str) -> Linear | None:
    """The linear expression that is left without max or min, names and remarks."""
    text = re.sub(r"(?i)^- ?(?=m(?:in|ax))", "", text)  # `-min` is about the value, not the terms
    text = re.sub(rf"\((?:[^()+]*{LETTER}{{3}}[^()+]*)\)", " ", _SENSE.sub(" ", text))
    text = re.sub(r"->|\(\s*\)|!", " ", text)
    is_equation = re.search(rf"^\s*(?![zZfFwW]){LETTER}\d+'* ?=|= ?-?[\d.,/]+ *$", text)
    if is_equation:
        return None
    for part in reversed(re.split("[=:~]", text)):
        part = re.sub(rf"^\s*(?:{WORD},?\s+(?=[\w(]|-\S))*", "", part).strip(" ,._")
        try:
            expression = parse_linear(without_percents(part))
        except InputError:
            continue
        numbered = any(split_name(name.rstrip("'"))[1] is not None for name in expression.terms)
        if numbered or len(expression.terms) > 1:  # and not a lone word
            return expression
    return None
