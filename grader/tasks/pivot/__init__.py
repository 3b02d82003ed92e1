"""Make one pivot in a given tableau, or say what the tableau shows."""

from dataclasses import replace
from fractions import Fraction
from typing import ClassVar, Literal, get_args

from grader.content.blocks import Block, Paragraph, Verbatim
from grader.content.problems import assignments, objective_name, problem_blocks
from grader.content.text import Text, listed, say
from grader.generation.problems import draw_problem
from grader.generation.rejected import Rejected, require
from grader.generation.spec import OneOrMore, Shape, Spec
from grader.generation.stream import Stream
from grader.layouts.printing import tableau_block, tableau_text
from grader.marking.marks import Marks
from grader.marking.terms import Terms
from grader.methods.setting_up import names_of
from grader.methods.steps import step_blocks
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.model.problem import Problem
from grader.reading.work import Work
from grader.solver.solution import Solution, Step
from grader.solver.standard_form import StandardForm
from grader.tasks.pivot.marking import mark_pivot
from grader.tasks.pivot.position import Given
from grader.tasks.pivot.verdict import mark_verdict
from grader.tasks.shared.answer_forms import typed_lines
from grader.tasks.shared.general_problems import AS_GIVEN
from grader.tasks.shared.given_tableau import at_basis, given_blocks
from grader.tasks.shared.own_problem import check_keys, own_problem, require_continuous
from grader.tasks.task import Drawn, Question, Task

Case = Literal["pivot", "optimal", "degenerate", "multiple", "unbounded", "infeasible"]
CASES: tuple[str, ...] = get_args(Case)

SHAPE = Shape(variables=3, constraints=3, sense=("max",))


class PivotSpec(Spec):
    cases: OneOrMore[Case] | None = None
    """What the tableau calls for, dealt out evenly over the class. By default, a pivot."""


class Pivot(Task[PivotSpec]):
    spec = PivotSpec
    weights: ClassVar = {
        "choice": Fraction(3, 10),
        "tableau": Fraction(7, 10),
        "verdict": Fraction(1, 2),
        "solution": Fraction(1, 2),
    }

    def check(self, spec: PivotSpec) -> None:
        of_drawn_problems = [] if spec.problem else ["method", "pivots", "max_denominator"]
        check_keys(spec, ["rule", "layout", *of_drawn_problems], CASES[1:])
        require_continuous(spec)
        if spec.cases and spec.require.outcome:
            raise InputError('give either "cases" or "outcome", not both')
        if spec.method not in (None, "primal", "dual"):
            raise InputError('"method" must be "primal" or "dual" for this task')
        if spec.method == "dual" and "unbounded" in self.outcomes(spec):
            raise InputError('no tableau of the method "dual" shows the case "unbounded"')

    def outcomes(self, spec: PivotSpec) -> tuple[str, ...]:
        return spec.cases or spec.require.outcome or (AS_GIVEN if spec.problem else "pivot",)

    def draw(self, spec: PivotSpec, outcome: str, stream: Stream) -> Drawn:
        problem, story = own_problem(spec, stream)
        problem = _drawn(spec, outcome, stream) if problem is None else _at_start(problem)
        given = Given.of(problem)
        require(outcome in (AS_GIVEN, given.case), "cases", f"the tableau's case is {given.case}")
        require(given.is_clear, "cases", "the tableau has no one right answer")
        return Drawn(problem, outcome, story=story)

    def state(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        given = Given.of(drawn.lp)
        # The words "dual method" must not give away that a tableau shows infeasibility.
        is_dual = terms.method == "dual" or (given.position.dual and given.status is None)
        dual = "dual-" if is_dual else ""
        remarks = [say(f"pivot.{dual}task"), say("pivot.otherwise")]
        if terms.rule and not (is_dual and terms.rule == "lexicographic"):
            remarks.append(say(f"statement.{dual}{terms.rule}"))
        remarks += [say("statement.exact")] * terms.exact
        return [
            Paragraph(say("pivot.problem")),
            *problem_blocks(drawn.lp),
            *given_blocks(drawn.lp, say("pivot.given"), style),
            Paragraph(listed(remarks, " ")),
        ]

    def how_to_type(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        sample = Problem.of("max", [3, 1], [([2, 1], "<=", 5)])
        pivot, stop = (_typed(replace(sample, basis=(name,)), None, style) for name in ("x3", "x1"))
        return [
            Paragraph(say("pivot.type-tableau"), "note"),
            Verbatim(pivot.rstrip()),
            Paragraph(say("pivot.type-verdict"), "note"),
            Verbatim(stop.rstrip()),
            Paragraph(say("pivot.type-others"), "note"),
        ]

    def key(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        given = Given.of(drawn.lp)
        form, step = given.form, given.step(terms.rule)
        blocks = step_blocks(form, [step], style.layout)
        if given.status is None:
            return [
                *blocks,
                Paragraph(say("pivot.result"), "result"),
                tableau_block(form, _after(step), style.layout),
            ]
        zeros = [j for row, j in enumerate(step.tableau.basis) if not step.tableau.rhs(row)]
        columns = {"degenerate": zeros, "multiple": given.level_columns}
        blocks += [
            Paragraph(say(f"pivot.why-{name}", names=names_of(form, columns[name])))
            for name in given.remarks
        ]
        return blocks + [Paragraph(line, "result") for line in _verdict(given)]

    def as_work(self, drawn: Drawn, terms: Terms, style: Style) -> str:
        return _typed(drawn.lp, terms.rule, style)

    def mark(self, drawn: Drawn, terms: Terms, work: Work) -> Marks:
        given = Given.of(drawn.lp)
        mark = mark_pivot if given.status is None else mark_verdict
        return mark(given, work, terms, self.shares(terms))

    def questions(self, drawn: Drawn, terms: Terms) -> list[Question]:
        given = Given.of(drawn.lp)
        choices = tuple(say(f"pivot.case-{case}") for case in CASES)
        return [
            Question(say("pivot.ask-case"), CASES.index(given.case), choices),
            Question(say("pivot.ask-value"), given.form.value(given.position.tableau)),
        ]


def _at_start(problem: Problem) -> Problem:
    form = StandardForm(problem)
    start = form.natural_start()
    if start is None:
        raise Rejected("problem", 'it needs a "basis"')
    return at_basis(form, start.basis)


def _drawn(spec: PivotSpec, case: str, stream: Stream) -> Problem:
    """A tableau on the key's path through a problem. Only a dual pivot can prove infeasibility."""
    method = "dual" if case == "infeasible" else spec.method
    outcome = "optimal" if case in ("pivot", "degenerate") else case
    wanted = spec.require.model_copy(update={"pivots": spec.require.pivots or (2, 3)})
    staged = spec.model_copy(update={"method": method, "require": wanted})
    if method == "dual" and spec.method != "dual":
        shape = spec.shape.model_copy(update={"relations": ("<=", ">=")})
        staged = staged.model_copy(update={"shape": shape, "rule": None})
    solution = draw_problem(staged, outcome, stream, SHAPE).solution
    if case == "degenerate":
        return _tightened(solution, stream)
    steps = [step for step in solution.steps if step.is_pivot and step.phase == 2]
    require(steps or case != "pivot", "pivots", "the second phase needs one")
    step = stream.choice(steps[1:] or steps) if case == "pivot" else solution.steps[-1]
    return at_basis(solution.form, step.tableau.basis)


def _tightened(solution: Solution, stream: Stream) -> Problem:
    """A constraint that has room is moved until it passes through the optimum."""
    form, tableau = solution.form, solution.steps[-1].tableau
    loose = [row for row, basic in enumerate(tableau.basis) if basic >= form.structural]
    require(loose, "cases", "a degenerate tableau needs a constraint with room")
    row = stream.choice(loose)
    slack, rows = form.columns[tableau.basis[row]], list(form.problem.rows)
    b = rows[slack.owner].b - slack.sign * tableau.rhs(row)
    require(b.denominator == 1 and b * rows[slack.owner].b > 0, "rhs")
    rows[slack.owner] = replace(rows[slack.owner], b=b)
    return replace(at_basis(form, tableau.basis), rows=tuple(rows))


def _after(step: Step) -> Step:
    assert step.row is not None and step.column is not None
    return Step(step.tableau.pivot(step.row, step.column), 2, "")


def _verdict(given: Given) -> list[Text]:
    form, tableau = given.form, given.position.tableau
    names = [*form.problem.variables, objective_name(form.problem)]
    values = assignments(names, [*form.point(tableau), form.value(tableau)])
    words = [say(f"common.{given.status}"), *(say(f"pivot.{name}") for name in given.remarks)]
    return [say("pivot.typed-solution", values=values), (say("common.answer"), ": ", listed(words))]


def _typed(problem: Problem, rule: str | None, style: Style) -> str:
    given = Given.of(problem)
    if given.status is not None:
        return typed_lines(_verdict(given), style)
    return tableau_text(given.form, _after(given.step(rule)), style.layout, style.language) + "\n"


TASK = Pivot()
