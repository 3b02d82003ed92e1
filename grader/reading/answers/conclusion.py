"""The answer that ends a piece of work: `Answer: optimal, x1 = 3, x2 = 6, z = 15`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from grader.content.text import say
from grader.model.numbers import ZERO
from grader.reading.answers.outcomes import outcomes_named
from grader.reading.answers.phrases import as_labelled
from grader.reading.fields import Field, Fields, fold, leading_number
from grader.reading.numbers import Written
from grader.reading.work import Line, Unreadable, Work

MAX_LINES = 16

ANSWER = re.compile(
    r"\W*(?:(?:final|my|the|итоговый|окончательный)\s+)?(?:answer|ans|[oо]тв[eе]т)\b\W*?(?:[:.=—]|\s|$)",
    re.IGNORECASE,
)
_LETTER = "[zfwlpcζφ]"
_BEST = f"(?:m[aá]x|m[ií]n|opt|{fold('опт|макс|мин')})"
_VALUE = re.compile(
    rf"(?P<negated>-)?(?:max|min)?{_LETTER}(?P<primed>')?{_BEST}?(?:\(.*\){_BEST}?)?"
    rf"|{_BEST}|(?:max|min|opt)imum|value|objective|obj|profit|cost"
    rf"|{fold('значение|функции|функция|оптимум|максимум|минимум|цф|прибыль')}"
)
_RARER_VALUE = re.compile(rf"(?:max|min)?[gqej]{_BEST}?(?:\(.*\))?")
_VALUE_IN_WORDS = re.compile(
    r"(?:value|maximum|minimum|profit|cost|значение|максимум|минимум|прибыль|функци[яи])"
    r"(?:(?:\s+[^\W\d]+){0,4}?\s+(?:is|of|be|equals|to|рав[ен]\w+|состав\w+|—))?\s+([-−]?\d[^=]*)"
    r"|\d\)[,;] ([-−]?[\d./,]+)$",
    re.IGNORECASE,
)
_POINT_LABELS = ("x", "xopt", "xопт", "xmax", "xmin")
_POINT_WORDS = ("point", "solution", "план", "точка", "решение")


@dataclass(frozen=True)
class Conclusion:
    status: str  # "optimal", "unbounded", "infeasible" or "cycles"
    point: list[Written | None] | None
    value: Written | None
    line: int
    text: str = ""
    vague: bool = False  # "no solution", which some courses also say of an unbounded problem

    @property
    def is_complete(self) -> bool:
        """Whether it gives every coordinate, and the value."""
        return bool(self.point and all(self.point) and self.value)


def read_conclusion(work: Work, variables: Sequence[str]) -> Conclusion | None:
    """What the last `Answer:` line, and the lines just after it, say; None if there is none."""
    starts = [index for index, line in enumerate(work) if ANSWER.match(line.text)]
    if not starts:
        return None
    lines = tuple(line for line in work[starts[-1] :] if line.cells)[:MAX_LINES]
    # Remarks below a complete answer must not change it.
    conclusion = conclusion_in(lines[:1], variables)
    if conclusion is None or (conclusion.status == "optimal" and not conclusion.is_complete):
        conclusion = conclusion_in(lines, variables)
    if conclusion is None and ANSWER.sub("", lines[0].text, count=1).strip(" :._-—"):
        raise Unreadable(say("answers.bad-value", line=lines[0].number, text=lines[0].text[:80]))
    return conclusion


def conclusion_in(lines: Sequence[Line], variables: Sequence[str]) -> Conclusion | None:
    """What these lines say of the outcome, whether or not they are headed `Answer`."""
    text = " ".join(line.text for line in lines)
    number, named = lines[0].number if lines else 0, outcomes_named(text)
    if named == ["no-solution"]:
        return Conclusion("infeasible", None, None, number, text, vague=True)
    if named in (["unbounded"], ["infeasible"]):
        return Conclusion(named[0], None, None, number, text)
    labelled = tuple(as_labelled(lines))
    fields, plain = Fields(labelled), " ".join(line.text for line in labelled)
    point, value = _point(fields, variables, plain, number), _value(fields, variables, plain)
    if "cycles" in named and not ("optimal" in named and (point or value)):
        return Conclusion("cycles", None, None, number, text)
    if point or value or "optimal" in named:
        return Conclusion("optimal", point, value, number, text)
    return None


def _point(
    fields: Fields, variables: Sequence[str], text: str, line: int
) -> list[Written | None] | None:
    names = ("x", "y") if _are_called_x_and_y(fields, variables) else variables
    named = [_coordinate(fields, name) for name in names]
    return named if any(named) else _vector(fields, variables, text, line)


def _are_called_x_and_y(fields: Fields, variables: Sequence[str]) -> bool:
    if len(variables) != 2 or "y" in variables or any(map(fields.get, variables)):
        return False
    return any(map(_is_scalar, filter(None, map(fields.get, "xy"))))


def _vector(
    fields: Fields, variables: Sequence[str], text: str, line: int
) -> list[Written | None] | None:
    size = len(variables)
    tuples = (f"({cut.join(variables)})" for cut in ",;")
    labels = (*_POINT_LABELS, *_POINT_WORDS, variables[0][0], *tuples)
    labelled = [
        field for field in fields.every(*labels) if re.match(r"[(\[{]?\s*[-−]?\d", field.text)
    ]
    bare = re.search(r"\((?:[-−]?\s*\d[\d/.,]*[,; ]+)+[-−]?\s*\d[\d/.,]*\s*\)", text)
    field = labelled[0] if labelled else Field("x", bare[0], line) if bare else None
    if field is None:
        if any("(" in other.text for other in fields.every("x")):
            raise fields.every("x")[0].unreadable()
        return None
    numbers = field.vector()
    if len(numbers) < size:
        raise field.unreadable()
    return list(numbers[:size])  # the rest are slacks


def _is_scalar(field: Field) -> bool:
    return not re.match(r"\(.*[,;]", field.text) and leading_number(field.text) is not None


def _coordinate(fields: Fields, name: str) -> Written | None:
    field = fields.get(name)
    if field:
        return None if re.match(r"\(.*[,;] ", field.text) else field.number()
    # A free variable may be given by its two parts.
    plus, minus = fields.get(f"{name}'"), fields.get(f"{name}''")
    if plus is None or minus is None:
        return None
    parts = plus.number(), minus.number()
    return Written(parts[0].value - parts[1].value, parts[0].precision + parts[1].precision)


def _value(fields: Fields, variables: Sequence[str], text: str) -> Written | None:
    own = set(map(fold, variables))
    direct, negated, rarer = [], [], []
    for field in fields.all:
        for label in (fold(field.label), fold(field.label.split()[-1])):
            if label in own or not (number := leading_number(field.text)):
                continue
            if match := _VALUE.fullmatch(label):
                if match["negated"] or match["primed"]:
                    negated.append(Written(ZERO - number.value, number.precision))
                else:
                    direct.append(number)
                break
            if _RARER_VALUE.fullmatch(label):
                rarer.append(number)
    if direct or negated:
        return (direct or negated)[-1]
    if worded := _VALUE_IN_WORDS.search(text):
        return leading_number((worded[1] or worded[2]).rstrip(". "))
    return rarer[-1] if rarer else None
