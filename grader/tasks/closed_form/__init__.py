"""Optimise a linear function over a set so simple that a formula gives the answer."""

from fractions import Fraction
from typing import ClassVar, Literal

from grader.content.blocks import Block, Formula, Paragraph
from grader.content.problems import coordinates, linear
from grader.content.text import Math, say
from grader.generation.parameters import draw_parameters, filled_story
from grader.generation.rejected import require
from grader.generation.spec import OneOrMore, Spec
from grader.generation.stream import Stream
from grader.marking.marks import Marks
from grader.marking.parts import Scorecard
from grader.marking.second_look import confirmed
from grader.marking.terms import Terms
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.reading.work import Work
from grader.tasks.closed_form.marking import mark_extreme
from grader.tasks.closed_form.sets import SETS
from grader.tasks.closed_form.variant import Variant
from grader.tasks.shared.answer_forms import answer_form, blanks, typed_lines
from grader.tasks.shared.own_problem import check_keys, refuse_key
from grader.tasks.shared.systems import products
from grader.tasks.task import Drawn, Question, Task

_SHAPE_KEYS = {"variables", "sense", "coefficients"}

SetName = Literal["simplex", "box", "l1-ball", "zonotope", "hull"]


class ClosedFormSpec(Spec):
    over: OneOrMore[SetName] = ("simplex", "box", "l1-ball", "zonotope", "hull")
    """The kinds of set to deal out evenly over the class."""


class ClosedForm(Task[ClosedFormSpec]):
    spec = ClosedFormSpec
    weights: ClassVar = {"point": Fraction(6), "value": Fraction(4)}

    def check(self, spec: ClosedFormSpec) -> None:
        check_keys(spec, [], outcomes=())
        if spec.problem:
            refuse_key(spec, "problem")
        if unused := spec.shape.model_fields_set - _SHAPE_KEYS:
            refuse_key(spec, min(unused))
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
        require(Variant.of(drawn).extreme(), "coefficients", "several points are optimal")
        return drawn

    def state(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        variant = Variant.of(drawn)
        objective = Math(f"z = {linear(variant.c, variant.names)}")
        question = say(f"closed-form.question-{variant.sense}", objective=objective)
        return [Paragraph(question), *variant.polytope.description()]

    def how_to_type(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        lines = [f"x = {blanks(len(drawn.data['c']))}", "z = ..."]
        return answer_form(say("closed-form.how"), lines, style)

    def key(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        variant = Variant.of(drawn)
        point = variant.extreme()
        answer = Math(f"x = {coordinates(point)}"), ", ", Math(f"z = {variant.value}")
        return [
            *variant.polytope.working(variant.c, variant.sense),
            Paragraph(say(f"closed-form.best-{variant.sense}", point=answer[0])),
            Formula(Math(f"z = {products(variant.c, point)} = {variant.value}")),
            Paragraph((say("common.answer"), ": ", *answer), "result"),
        ]

    def as_work(self, drawn: Drawn, terms: Terms, style: Style) -> str:
        variant = Variant.of(drawn)
        return typed_lines([f"x = {coordinates(variant.extreme())}", f"z = {variant.value}"], style)

    def mark(self, drawn: Drawn, terms: Terms, work: Work) -> Marks:
        variant, shares = Variant.of(drawn), self.shares(terms)
        return confirmed(work, lambda work: mark_extreme(variant, terms, Scorecard(work, shares)))

    def questions(self, drawn: Drawn, terms: Terms) -> list[Question]:
        variant = Variant.of(drawn)
        named = zip(variant.names, variant.extreme(), strict=True)
        value = Question(say("common.optimal-value"), variant.value)
        return [value, *(Question(Math(name), x) for name, x in named)]


TASK = ClosedForm()
