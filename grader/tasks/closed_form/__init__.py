"""Optimise a linear function over a set so simple that a formula gives the answer."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, Literal

from grader.content.blocks import Block, Formula, Paragraph
from grader.content.problems import coordinates, linear
from grader.content.text import Math, say
from grader.generation.parameters import draw_parameters, filled_story
from grader.generation.rejected import require
from grader.generation.spec import OneOrMore, Spec
from grader.generation.stream import Stream
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Vector, dot, vector
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.prose import find_conclusion
from grader.reading.fields import Fields
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.tasks.closed_form.sets import SETS, Polytope
from grader.tasks.shared.general_problems import refuse_unused
from grader.tasks.shared.model_marks import HALF
from grader.tasks.shared.systems import foreign, wrong_value
from grader.tasks.shared.typed_vectors import (
    POINT_LABELS,
    answer_form,
    as_written,
    blanks,
    differences,
    products,
    read_value,
    read_vector,
    typed_lines,
)
from grader.tasks.task import Drawn, Question, Task

_SHAPE_KEYS = {"variables", "sense", "coefficients"}
_CLOSING_LINES = 3
_POINT_NAME = re.compile(
    r"(?i)(?:^|\b(?:at|is|point|vertex|в|точке|вершине) )[pр]_?([1-9])\b(?! ?:)"
)

SetName = Literal["simplex", "box", "l1-ball", "zonotope", "hull"]


class ClosedFormSpec(Spec):
    over: OneOrMore[SetName] = ("simplex", "box", "l1-ball", "zonotope", "hull")
    """The kinds of set to deal out evenly over the class."""


@dataclass(frozen=True)
class _Variant:
    polytope: Polytope
    c: Vector
    sense: str

    @classmethod
    def of(cls, drawn: Drawn) -> "_Variant":
        data = drawn.data
        numbers = [[int(number) for number in row] for row in data["numbers"]]
        return cls(SETS[data["set"]](numbers, len(data["c"])), vector(data["c"]), data["sense"])

    @property
    def names(self) -> list[str]:
        return [f"x{place + 1}" for place in range(len(self.c))]

    def extreme(self, *, as_asked: bool = True) -> Vector:
        """Empty if several points tie."""
        way = 1 if (self.sense == "max") == as_asked else -1
        return self.polytope.best(tuple(way * cost for cost in self.c)) or ()

    @property
    def value(self) -> Fraction:
        return dot(self.c, self.extreme())


class ClosedForm(Task[ClosedFormSpec]):
    spec = ClosedFormSpec
    weights: ClassVar = {"point": Fraction(6), "value": Fraction(4)}

    def check(self, spec: ClosedFormSpec) -> None:
        refuse_unused(spec, ("shape",))
        for key in sorted(spec.shape.model_fields_set - _SHAPE_KEYS):
            raise InputError(f'the task "closed-form" has no use for "{key}". Remove it.')
        if spec.shape.variables == 1:
            raise InputError('the task "closed-form" needs at least 2 "variables"')

    def outcomes(self, spec: ClosedFormSpec) -> tuple[str, ...]:
        return spec.over

    def draw(self, spec: ClosedFormSpec, outcome: str, stream: Stream) -> Drawn:
        size = spec.shape.variables or (3 if outcome in ("zonotope", "hull") else 4)
        least, most = spec.shape.coefficients or (-9, 9)
        require(least < most, "coefficients", "they need a range to be drawn from")
        data = {
            "set": outcome,
            "sense": stream.choice(spec.shape.sense or ("max", "min")),
            "c": [str(stream.nonzero(least, most)) for _ in range(size)],
            "numbers": [list(map(str, row)) for row in SETS[outcome].drawn(size, stream)],
        }
        drawn = Drawn(None, outcome, data, filled_story(spec, draw_parameters(spec, stream)))
        require(_Variant.of(drawn).extreme(), "coefficients", "several points are optimal")
        return drawn

    def state(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        variant = _Variant.of(drawn)
        objective = Math(f"z = {linear(variant.c, variant.names)}")
        question = say(f"closed-form.question-{variant.sense}", objective=objective)
        return [Paragraph(question), *variant.polytope.description()]

    def how_to_type(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        lines = [f"x = {blanks(len(drawn.data['c']))}", "z = ..."]
        return answer_form(say("closed-form.how"), lines, style)

    def key(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        variant = _Variant.of(drawn)
        point = variant.extreme()
        answer = Math(f"x = {coordinates(point)}"), ", ", Math(f"z = {variant.value}")
        return [
            *variant.polytope.working(variant.c, variant.sense),
            Paragraph(say(f"closed-form.best-{variant.sense}", point=answer[0])),
            Formula(Math(f"z = {products(variant.c, point)} = {variant.value}")),
            Paragraph((say("common.answer"), ": ", *answer), "result"),
        ]

    def as_work(self, drawn: Drawn, terms: Terms, style: Style) -> str:
        variant = _Variant.of(drawn)
        return typed_lines([f"x = {coordinates(variant.extreme())}", f"z = {variant.value}"], style)

    def mark(self, drawn: Drawn, terms: Terms, work: Work) -> Marks:
        variant, fields = _Variant.of(drawn), Fields(in_symbols(work))
        card = Scorecard(work, self.shares(terms))
        value = read_value(fields)
        try:
            point = _point(drawn, variant, work, fields) or _told_point(variant, work)
        except Unreadable:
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

    def questions(self, drawn: Drawn, terms: Terms) -> list[Question]:
        variant = _Variant.of(drawn)
        named = zip(variant.names, variant.extreme(), strict=True)
        value = Question(say("common.optimal-value"), variant.value)
        return [value, *(Question(Math(name), x) for name, x in named)]


def _point(drawn: Drawn, variant: _Variant, work: Work, fields: Fields) -> Vector | None:
    """Its coordinates, or the name of one of the given points."""
    if written := read_vector(fields, variant.names, *POINT_LABELS, "answer", "ответ"):
        return as_written(written)
    field = fields.get(*POINT_LABELS, "answer", "ответ")
    text = field.text if field else " ".join(line.text for line in work[-_CLOSING_LINES:])
    named = drawn.data["set"] == "hull" and _POINT_NAME.search(text)
    if named and int(named[1]) <= len(variant.polytope.numbers):
        return variant.polytope.numbers[int(named[1]) - 1]
    if field and "(" in field.text:
        raise field.unreadable()
    return None


def _told_point(variant: _Variant, work: Work) -> Vector | None:
    """`The minimum is at (7, 0, 0)`, or `x1 = 7`, with the coordinates left out being zero."""
    said = find_conclusion(work, variant.names, has_one_point=True)
    return tuple(x.value if x else ZERO for x in said.point) if said and said.point else None


def _has_vector(fields: Fields) -> bool:
    field = fields.get("x")
    return bool(field and re.fullmatch(r"\(-?\d+(?:[,;] -?\d+)+\)", field.text))


def _value_at(point: Vector | None, fields: Fields) -> Written | None:
    """From `z(7, 0, 0) = -49`."""
    labels = (f"{name}({cut.join(map(str, point or ()))})" for name in "zf" for cut in ",;")
    field = fields.get(*labels)
    return field.number() if field else None


def _wrong_value(variant: _Variant, value: Written) -> Finding:
    return wrong_value(value.value, variant.value, products(variant.c, variant.extreme()))


def _mark_point(variant: _Variant, point: Vector | None, card: Scorecard) -> Fraction:
    right = variant.extreme()
    if point is None:
        card.missing("point", say("closed-form.the-point"))
        return ZERO
    if point == right:
        card.right("point")
        return ONE
    credit = HALF * (
        differences(point, right) == 1 and (len(right) > 2) and sum(map(bool, right)) > 1
    )
    if point == variant.extreme(as_asked=False):
        diagnosis, credit = "sense", Fraction(1, 6)
    else:
        diagnosis = "not-best" if variant.polytope.contains(point) else "outside"
    written, expected = coordinates(point), coordinates(right)
    message = say(
        f"closed-form.wrong-{diagnosis}",
        written=Math(written),
        expected=Math(expected),
        own=dot(variant.c, point),
        value=variant.value,
    )
    card.wrong(
        "point", Finding("answer", message, diagnosis, written=written, expected=expected), credit
    )
    return credit


TASK = ClosedForm()
