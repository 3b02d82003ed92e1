"""Turn a word problem into a linear program."""

from fractions import Fraction
from functools import partial
from typing import ClassVar, Literal

from grader.content.blocks import Block, Bullets, Paragraph, Table
from grader.content.problems import assignments, problem_blocks
from grader.content.text import Math, Text, say
from grader.generation.parameters import draw_parameters, filled_story
from grader.generation.rejected import require
from grader.generation.spec import OneOrMore, Shape, Spec
from grader.generation.stream import Stream
from grader.marking.marks import Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import Terms
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.reading.work import Work
from grader.solver import solve
from grader.solver.duality import has_redundant_row
from grader.tasks.formulate.marking import mark_formulation
from grader.tasks.formulate.stories import STORIES, THEMES, offcut, patterns
from grader.tasks.shared.answer_forms import answer_form, typed_lines
from grader.tasks.shared.general_problems import (
    posed,
    require_typable,
    solved_as,
    statuses,
)
from grader.tasks.shared.model_marks import mark_typed_model
from grader.tasks.shared.own_problem import check_keys, refuse_key
from grader.tasks.shared.questions import STATUSES
from grader.tasks.shared.systems import as_cells, model_lines, row_math
from grader.tasks.task import Drawn, Question, Task

StoryName = Literal["production", "diet", "blending", "cutting", "transport"]


class FormulateSpec(Spec):
    story: OneOrMore[StoryName] = ("production", "diet", "blending", "cutting", "transport")
    """The kinds of story to deal out evenly over the class."""


class Formulate(Task[FormulateSpec]):
    """A drawn story is stored as `data`, which is empty for the instructor's own."""

    spec = FormulateSpec
    weights: ClassVar = {
        "objective": Fraction(3),
        "constraints": Fraction(6),
        "signs": Fraction(1),
        "variables": Fraction(3),
    }

    def check(self, spec: FormulateSpec) -> None:
        check_keys(spec, [], STATUSES if spec.problem else ())
        if spec.shape.model_fields_set:
            refuse_key(spec, "shape")
        if spec.problem and not spec.statement:
            raise InputError(
                '"problem" is not shown to students, so it needs a "statement" in words'
            )
        if spec.problem and "story" in spec.model_fields_set:
            raise InputError('"story" and "problem" exclude each other. Keep one.')

    def outcomes(self, spec: FormulateSpec) -> tuple[str, ...]:
        return statuses(spec) if spec.problem else spec.story

    def draw(self, spec: FormulateSpec, outcome: str, stream: Stream) -> Drawn:
        if spec.problem:
            problem, words = posed(spec, stream, Shape())
            require_typable(problem)
            return Drawn(problem, solved_as(problem, outcome, stream).status, story=words)
        problem, numbers = STORIES[outcome](stream)
        solved_as(problem, "optimal", stream)
        # Were a row redundant, a wrong number in it could leave the model equivalent.
        require(outcome == "transport" or not has_redundant_row(problem), "story")
        theme = stream.integer(1, THEMES)
        data = {
            "story": outcome,
            "theme": theme,
            "numbers": {k: str(x) for k, x in numbers.items()},
        }
        return Drawn(problem, outcome, data, filled_story(spec, draw_parameters(spec, stream)))

    def state(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        if not drawn.data:
            return [Paragraph(say("formulate.question"))]
        kind, theme = drawn.data["story"], drawn.data["theme"]
        return [
            Paragraph(say(f"stories.{kind}-{theme}", **drawn.data["numbers"])),
            Paragraph((say("formulate.question"), " ", say(f"stories.{kind}-{theme}-variables"))),
        ]

    def how_to_type(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        lines = [
            "z = ... -> max / min",
            "... <= ...",
            "... >= ...",
            "... = ...",
            "x1, x2, ... >= 0",
        ]
        return answer_form(say("formulate.how"), lines, style)

    def key(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        problem = drawn.lp
        blocks = _reasoning(drawn) if drawn.data else []
        blocks += [Paragraph(say("formulate.model"), "result"), *problem_blocks(problem)]
        blocks.append(Paragraph(say("formulate.equivalent"), "note"))
        solution = None if any(problem.integer) else solve(problem)
        if solution and solution.value is not None and solution.point:
            point = assignments(problem.variables, solution.point)
            blocks.append(
                Paragraph(say("formulate.optimum", point=point, value=solution.value), "note")
            )
        return blocks

    def as_work(self, drawn: Drawn, terms: Terms, style: Style) -> str:
        return typed_lines(model_lines(drawn.lp), style)

    def mark(self, drawn: Drawn, terms: Terms, work: Work) -> Marks:
        blank_card = partial(Scorecard, work, self.shares(terms))
        return mark_typed_model(
            work, lambda model: mark_formulation(drawn, _row_names(drawn), model, terms, blank_card)
        )

    def questions(self, drawn: Drawn, terms: Terms) -> list[Question]:
        value = None if any(drawn.lp.integer) else solve(drawn.lp).value
        return [] if value is None else [Question(say("common.optimal-value"), value)]


def _row_names(drawn: Drawn) -> list[Text]:
    numbers = range(1, len(drawn.lp.rows) + 1)
    if drawn.data:
        return [
            say(f"stories.{drawn.data['story']}-row-{n}", **drawn.data["numbers"]) for n in numbers
        ]
    return [say("formulate.a-constraint") for _ in numbers]


def _reasoning(drawn: Drawn) -> list[Block]:
    problem, kind = drawn.lp, drawn.data["story"]
    blocks: list[Block] = [Paragraph(say(f"stories.{kind}-why", **drawn.data["numbers"]))]
    if kind == "cutting":
        blocks.append(_patterns_table(drawn))
    rows = zip(_row_names(drawn), problem.rows, strict=True)
    return [
        *blocks,
        Bullets(tuple((name, ": ", row_math(row, problem.variables)) for name, row in rows)),
    ]


def _patterns_table(drawn: Drawn) -> Table:
    stock, *lengths = (int(drawn.data["numbers"][name]) for name in ("stock", "l1", "l2", "l3"))
    cuts = patterns(stock, lengths)
    rows: list[list[Text]] = [[say("formulate.pattern"), *map(Math, drawn.lp.variables)]]
    for place, length in enumerate(lengths):
        rows.append([say("formulate.length", length=length), *(str(cut[place]) for cut in cuts)])
    rows.append([say("formulate.offcut"), *(str(offcut(stock, lengths, cut)) for cut in cuts)])
    return Table(as_cells(rows), rules_above=(len(rows) - 1,), rules_left=(1,))


TASK = Formulate()
