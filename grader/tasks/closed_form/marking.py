"""The point is judged on its own, and the value on the student's point."""

import re
from fractions import Fraction

from grader.content.problems import coordinates
from grader.content.text import Math, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Vector, dot
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.prose import find_conclusion
from grader.reading.fields import Fields, unreadable_text
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.tasks.closed_form.sets import Hull
from grader.tasks.closed_form.variant import Variant
from grader.tasks.shared.scoring import HALF, foreign, wrong_value
from grader.tasks.shared.systems import products
from grader.tasks.shared.typed_vectors import (
    POINT_LABELS,
    as_written,
    differences,
    read_value,
    read_vector,
)

OPPOSITE_EXTREME = Fraction(1, 6)  # of the marks for the point

_LABELS = (*POINT_LABELS, "answer", "ответ")
_CLOSING_LINES = 3
_POINT_NAME = re.compile(
    r"(?i)(?:^|\b(?:at|is|point|vertex|в|точке|вершине) )[pр]_?([1-9])\b(?! ?:)"
)


def mark_extreme(variant: Variant, terms: Terms, card: Scorecard) -> Marks:
    fields = Fields(in_symbols(card.work))
    value = read_value(fields)
    try:
        point = _labelled_point(variant, card.work, fields) or _told_point(variant, card.work)
    except Unreadable:
        # A clear vector of the wrong length, with the wrong value, answers another variant.
        if value is None or agrees(value, variant.value, terms) or not _has_vector(fields):
            raise
        card.wrong("value", _wrong_value(variant, value))
        return foreign(card)
    value = value or _value_at(point, fields)
    credit = _mark_point(variant, point, card)
    if value is None:
        card.missing("value", say("vectors.the-value"))
    elif agrees(value, variant.value, terms):
        card.right("value")
        return card.marks()
    elif point and agrees(value, dot(variant.c, point), terms):
        card.follows("value")
    else:
        card.wrong("value", _wrong_value(variant, value))
    return card.marks(ONE if credit else BARE_ANSWER)


def _labelled_point(variant: Variant, work: Work, fields: Fields) -> Vector | None:
    """Its coordinates, or the name of one of the given points."""
    if written := read_vector(fields, variant.names, *_LABELS):
        return as_written(written)
    field = fields.get(*_LABELS)
    text = field.text if field else " ".join(line.text for line in work[-_CLOSING_LINES:])
    given = variant.polytope.numbers if isinstance(variant.polytope, Hull) else []
    named = _POINT_NAME.search(text)
    if named and int(named[1]) <= len(given):
        return given[int(named[1]) - 1]
    if field and "(" in field.text:
        raise field.unreadable()
    return None


def _told_point(variant: Variant, work: Work) -> Vector | None:
    """`The minimum is at (7, 0, 0)`, or `x1 = 7`, with the coordinates left out being zero."""
    said = find_conclusion(work, variant.names, has_one_point=True)
    if not (said and said.point):
        return None
    point = tuple(x.value if x else ZERO for x in said.point)
    if not all(said.point) and not variant.polytope.contains(point):
        raise unreadable_text(said.text, said.line)  # the rest may be given in words
    return point


def _has_vector(fields: Fields) -> bool:
    field = fields.get("x")
    return bool(field and re.fullmatch(r"\(-?\d+(?:[,;] -?\d+)+\)", field.text))


def _value_at(point: Vector | None, fields: Fields) -> Written | None:
    """From `z(7, 0, 0) = -49`."""
    labels = (f"{name}({cut.join(map(str, point or ()))})" for name in "zf" for cut in ",;")
    field = fields.get(*labels)
    return field.number() if field else None


def _wrong_value(variant: Variant, value: Written) -> Finding:
    return wrong_value(value.value, variant.value, products(variant.c, variant.extreme()))


def _mark_point(variant: Variant, point: Vector | None, card: Scorecard) -> Fraction:
    """Returns the credit given."""
    right = variant.extreme()
    if point is None:
        card.missing("point", say("closed-form.the-point"))
        return ZERO
    if point == right:
        card.right("point")
        return ONE
    if point == variant.extreme(as_asked=False):
        diagnosis, credit = "sense", OPPOSITE_EXTREME
    else:
        diagnosis = "not-best" if variant.polytope.contains(point) else "outside"
        # One wrong coordinate is a slip only where the right ones could not be guessed.
        has_several = len(right) > 2 and sum(map(bool, right)) > 1
        credit = HALF if has_several and differences(point, right) == 1 else ZERO
    written, expected = coordinates(point), coordinates(right)
    message = say(
        f"closed-form.wrong-{diagnosis}",
        written=Math(written),
        expected=Math(expected),
        own=dot(variant.c, point),
        value=variant.value,
    )
    finding = Finding("answer", message, diagnosis, written=written, expected=expected)
    card.wrong("point", finding, credit)
    return credit
