"""Write the dual of a linear program."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import ClassVar

from grader.content.blocks import Block, Paragraph, Table
from grader.content.problems import problem_blocks, symbol
from grader.content.text import Math, Text, say
from grader.generation.spec import Shape, Spec
from grader.generation.stream import Stream
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import Terms
from grader.methods.style import Style
from grader.model.numbers import ZERO
from grader.model.problem import Problem, vector
from grader.reading.answers.models import TypedModel
from grader.reading.work import Work
from grader.solver.duality import continuous, dual_of
from grader.tasks.shared.answer_forms import answer_form, typed_lines
from grader.tasks.shared.general_problems import (
    posed,
    require_typable,
    solved_as,
    statuses,
    with_random_rhs,
)
from grader.tasks.shared.likeness import likeness
from grader.tasks.shared.model_alignment import turned
from grader.tasks.shared.model_comparison import ModelKey
from grader.tasks.shared.model_marks import mark_model, mark_typed_model
from grader.tasks.shared.model_reduction import column_of, reduced_to
from grader.tasks.shared.model_rounding import unrounded
from grader.tasks.shared.own_problem import check_keys, require_continuous
from grader.tasks.shared.questions import STATUSES
from grader.tasks.shared.systems import (
    as_cells,
    model_lines,
    named_problem_blocks,
    row_math,
    sign_text,
)
from grader.tasks.shared.typed_vectors import conventions
from grader.tasks.task import Drawn, Question, Task

_SIGNS = (">=0", "<=0", "free")
_RELATIONS = ("<=", ">=", "=")


class DualProblem(Task[Spec]):
    spec = Spec
    weights: ClassVar = {
        "objective": Fraction(2),
        "constraints": Fraction(5),
        "signs": Fraction(3),
        "variables": Fraction(3),
    }

    def check(self, spec: Spec) -> None:
        check_keys(spec, [], STATUSES)
        require_continuous(spec)

    def outcomes(self, spec: Spec) -> tuple[str, ...]:
        return statuses(spec)

    def draw(self, spec: Spec, outcome: str, stream: Stream) -> Drawn:
        defaults = (
            Shape() if spec.shape.model_fields_set else Shape(variables=4, free=1, nonpositive=1)
        )
        problem, story = posed(spec, stream, defaults)
        require_typable(problem)
        if outcome == "infeasible" and spec.problem is None:
            problem = with_random_rhs(problem, spec.shape, stream)
        return Drawn(continuous(problem), solved_as(problem, outcome, stream).status, story=story)

    def state(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        return [Paragraph(say("dual-problem.question")), *problem_blocks(drawn.lp)]

    def how_to_type(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        sample = Problem.of("min", [7, -4, 1], [([2, -1, 3], ">=", 5), ([1, 6, -1], "=", -2)])
        sample = replace(sample, variables=("y1", "y2", "y3"), signs=_SIGNS)
        return answer_form(say("dual-problem.how"), model_lines(sample, "w"), style)

    def key(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        problem, dual = drawn.lp, dual_of(drawn.lp)
        return [
            Paragraph(say("dual-problem.plan", names=Math(", ".join(dual.variables)))),
            Paragraph((_sign_rule(problem), " ", _relation_rule(problem))),
            Table(as_cells(_pairs(problem, dual)), rules_left=(1,)),
            Paragraph(say("dual-problem.result"), "result"),
            *named_problem_blocks(dual, "w"),
        ]

    def as_work(self, drawn: Drawn, terms: Terms, style: Style) -> str:
        return typed_lines(model_lines(dual_of(drawn.lp), "w"), style)

    def mark(self, drawn: Drawn, terms: Terms, work: Work) -> Marks:
        blank_card = partial(Scorecard, work, self.shares(terms))
        return mark_typed_model(work, lambda model: _mark_dual(drawn.lp, model, terms, blank_card))

    def questions(self, drawn: Drawn, terms: Terms) -> list[Question]:
        problem, dual = drawn.lp, dual_of(drawn.lp)
        sense = Math(dual.sense)
        signs = [
            Question(
                say("dual-problem.ask-sign", name=Math(name), number=index + 1, sense=sense),
                _SIGNS.index(sign),
                tuple(sign_text(name, other) for other in _SIGNS),
            )
            for index, (name, sign) in enumerate(zip(dual.variables, dual.signs, strict=True))
        ]
        return signs + [
            Question(
                say("dual-problem.ask-row", name=Math(symbol(name))),
                _RELATIONS.index(row.rel),
                tuple(row_math(replace(row, rel=rel), dual.variables) for rel in _RELATIONS),
            )
            for name, row in zip(problem.variables, dual.rows, strict=True)
        ]


def _sign_rule(problem: Problem) -> Text:
    return say(f"dual-problem.signs-{problem.sense}")


def _relation_rule(problem: Problem) -> Text:
    return say(f"dual-problem.relations-{problem.sense}")


def _pairs(problem: Problem, dual: Problem) -> Iterator[tuple[Text, Text]]:
    yield say("dual-problem.primal"), say("dual-problem.dual")
    for row, name, sign in zip(problem.rows, dual.variables, dual.signs, strict=True):
        yield row_math(row, problem.variables), sign_text(name, sign)
    for name, sign, row in zip(problem.variables, problem.signs, dual.rows, strict=True):
        yield sign_text(name, sign), row_math(row, dual.variables)


def _key(problem: Problem, dual: Problem) -> ModelKey:
    hints: dict[str, Text] = {
        "costs": say("dual-problem.costs"),
        "sense": say("dual-problem.sense"),
        "count": say("dual-problem.count"),
    }
    hints |= dict.fromkeys(("coefficient", "rhs", "row", "no-row"), say("dual-problem.columns"))
    hints |= dict.fromkeys(("reversed", "all-reversed", "relation"), _relation_rule(problem))
    for diagnosis in ("sign-reversed", "sign-missing", "sign-needless", "no-signs"):
        hints[diagnosis] = _sign_rule(problem)
    names = [say("dual-problem.row", name=Math(symbol(name))) for name in problem.variables]
    return ModelKey(dual, names, hints, flips=True)


def _mark_dual(
    problem: Problem, model: TypedModel, terms: Terms, blank_card: Callable[[], Scorecard]
) -> Marks:
    dual = dual_of(problem)
    model = reduced_to(unrounded(model, dual, terms), len(dual.c))
    marks = mark_model(model, _key(problem, dual), blank_card)
    blunder = _blunder(problem, model) if marks.findings else None
    if blunder is None:
        return marks
    card = blank_card()
    card.wrong("constraints", Finding("setup", say(f"dual-problem.{blunder}"), blunder))
    if blunder != "copied":
        # One cause spoils every row, so only what stands apart from the rows is judged.
        costs = [abs(column_of(model, name)[0]) for name in model.variables]
        signs = [model.signs.get(name, "free") for name in model.variables]
        usual = [list(map(turned, dual.signs, vector(way))) for way in conventions(dual.signs)]
        has_costs = costs == list(map(abs, dual.c))
        card.credit["objective"] = [Fraction(model.sense == dual.sense), Fraction(has_costs)]
        card.credit["signs"] = [Fraction(signs in usual)]
    return card.marks()


def _blunder(problem: Problem, model: TypedModel) -> str | None:
    """A misunderstanding that explains all the student's rows at once."""
    names, dual = model.variables, dual_of(problem)
    lefts = [[row.side.terms.get(name, ZERO) for name in names] for row in model.rows]
    rights = [abs(row.side.constant) for row in model.rows]

    def has_matrix_of(other: Problem) -> bool:
        return (len(names), len(lefts)) == (len(other.c), len(other.rows)) and not any(
            likeness(list(map(abs, left)), list(map(abs, row.a))).wrong
            for left, row in zip(lefts, other.rows, strict=True)
        )

    b = [abs(row.b) for row in problem.rows]
    kept_b = rights == b and b != list(map(abs, problem.c))
    if has_matrix_of(dual):
        return "not-swapped" if kept_b else None
    if has_matrix_of(problem):
        return "copied" if kept_b else "not-transposed"
    return None


TASK = DualProblem()
