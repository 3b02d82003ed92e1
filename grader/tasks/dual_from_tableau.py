"""Read the optimum of the dual from the final tableau of the primal."""

from fractions import Fraction
from typing import ClassVar

from grader.content.blocks import Block, Bullets, Formula, Paragraph
from grader.content.problems import coordinates, problem_blocks
from grader.content.text import Math, Text, listed, say
from grader.generation.problems import draw_problem
from grader.generation.rejected import require
from grader.generation.spec import Shape, Spec
from grader.generation.stream import Stream
from grader.layouts import FEATURES
from grader.layouts.view import View
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.second_look import confirmed
from grader.marking.terms import Terms
from grader.methods.setting_up import names_of
from grader.methods.style import Style
from grader.model.problem import Vector, dot
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.points import vectors_in
from grader.reading.fields import Fields
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.solver import solve
from grader.solver.duality import dual_names, dual_of, dual_stem, proves_optimal
from grader.solver.solution import Solution
from grader.tasks.shared.answer_forms import answer_form, blanks, typed_lines
from grader.tasks.shared.given_tableau import at_basis, given_blocks
from grader.tasks.shared.own_problem import check_keys, own_problem, require_continuous
from grader.tasks.shared.scoring import HALF
from grader.tasks.shared.systems import value_working
from grader.tasks.shared.typed_vectors import (
    PRICE_LABELS,
    as_written,
    meanings,
    read_dual_value,
    read_multipliers,
)
from grader.tasks.task import Drawn, Question, Task

SHAPE = Shape(variables=3, constraints=3)


class DualFromTableau(Task[Spec]):
    spec = Spec
    weights: ClassVar = {"dual": Fraction(8, 10), "value": Fraction(2, 10)}

    def check(self, spec: Spec) -> None:
        of_drawn_problems = [] if spec.problem else ["pivots", "max_denominator", "integer_optimum"]
        check_keys(spec, ["layout", *of_drawn_problems])
        require_continuous(spec)

    def draw(self, spec: Spec, outcome: str, stream: Stream) -> Drawn:
        problem, story = own_problem(spec, stream)
        solution = (
            solve(problem) if problem else draw_problem(spec, outcome, stream, SHAPE).solution
        )
        require(solution.status == "optimal", "outcome", f"the problem is {solution.status}")
        require(solution.problem.rows, "problem", "it needs a constraint")
        final = at_basis(solution.form, solution.steps[-1].tableau.basis)
        return Drawn(final, outcome, story=story)

    def state(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        names = Math(", ".join(dual_names(drawn.lp)))
        task = [say("dual-from-tableau.task", names=names), *[say("statement.exact")] * terms.exact]
        return [
            Paragraph(say("pivot.problem")),
            *problem_blocks(drawn.lp),
            *given_blocks(drawn.lp, say("dual-from-tableau.given"), style),
            Paragraph(listed(task, " ")),
        ]

    def how_to_type(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        lines = [f"{dual_stem(drawn.lp)} = {blanks(len(drawn.lp.rows))}", "w = ..."]
        return answer_form(say("dual-from-tableau.how-to-type"), lines, style)

    def key(self, drawn: Drawn, terms: Terms, style: Style) -> list[Block]:
        solution = solve(drawn.lp)
        dual, prices = dual_of(drawn.lp), _prices(solution)
        view = View(solution.form, solution.steps[-1], FEATURES[style.layout])
        return [
            Paragraph(say("dual-from-tableau.how")),
            Bullets(tuple(_reading(view, row, price) for row, price in enumerate(prices))),
            Paragraph(say("dual-from-tableau.check")),
            Formula(Math(f"w = {value_working(dual.c, prices, dual.constant)} = {solution.value}")),
            Paragraph((say("common.answer"), ": ", listed(_answer(solution))), "result"),
        ]

    def as_work(self, drawn: Drawn, terms: Terms, style: Style) -> str:
        return typed_lines(_answer(solve(drawn.lp)), style)

    def mark(self, drawn: Drawn, terms: Terms, work: Work) -> Marks:
        solution, shares = solve(drawn.lp), self.shares(terms)
        return confirmed(work, lambda work: _mark(solution, terms, Scorecard(work, shares)))

    def questions(self, drawn: Drawn, terms: Terms) -> list[Question]:
        solution = solve(drawn.lp)
        last = solution.steps[-1].tableau
        is_unique = not last.is_degenerate() and len(last.rows) == len(drawn.lp.rows)
        named = zip(dual_names(drawn.lp), _prices(solution), strict=True)
        asked = [Question(Math(name), price) for name, price in named if is_unique]
        return [*asked, Question(say("common.optimal-value"), solution.form.value(last))]


def _prices(solution: Solution) -> Vector:
    assert solution.dual is not None
    return solution.dual


def _answer(solution: Solution) -> list[Text]:
    point = f"{dual_stem(solution.problem)} = {coordinates(_prices(solution))}"
    return [Math(point), Math(f"w = {solution.value}")]


def _reading(view: View, row: int, price: Fraction) -> Text:
    """Where one constraint's dual variable stands in the tableau."""
    form = view.form
    result = Math(f"{dual_names(form.problem)[row]} = {price}")
    if row not in form.slacks:
        return say("dual-from-tableau.equation", row=row + 1, result=result)
    slack = form.slacks[row]
    if slack in view.tableau.basis:
        key = "basic"
    else:
        key = "same" if view.layout.sign * form.columns[slack].sign > 0 else "opposite"
    name, entry = names_of(form, [slack]), Math(view.objective(slack))
    return say(f"dual-from-tableau.{key}", row=row + 1, name=name, entry=entry, result=result)


def _mark(solution: Solution, terms: Terms, card: Scorecard) -> Marks:
    problem, fields = solution.problem, Fields(in_symbols(card.work))
    written = read_multipliers(fields, dual_names(problem), *PRICE_LABELS, slacks=len(problem.c))
    written = written or _unlabelled_prices(solution, card.work, terms)
    if written is None:
        card.missing("dual", say("dual-from-tableau.what-point"))
    else:
        _judge_prices(card, solution, written, terms)
    _judge_value(card, solution, read_dual_value(fields), written, terms)
    return card.marks()


def _is_dual_optimum(solution: Solution, written: list[Written], terms: Terms) -> bool:
    value = solution.form.value(solution.steps[-1].tableau)
    points = meanings(written, terms, _prices(solution))
    return any(proves_optimal(solution.problem, value, point) for point in points)


def _unlabelled_prices(solution: Solution, work: Work, terms: Terms) -> list[Written] | None:
    """A vector with no label may be mere working, so one that is not right goes to review."""
    guesses = vectors_in(work, len(solution.problem.rows))
    right = [guess for guess in guesses if _is_dual_optimum(solution, guess, terms)]
    if guesses and not right:
        raise Unreadable(say("answers.nothing-found"))
    return right[0] if right else None


def _judge_prices(
    card: Scorecard, solution: Solution, written: list[Written], terms: Terms
) -> None:
    """Any dual optimum is right. Signs that are wrong throughout are one mistake."""
    problem, prices = solution.problem, _prices(solution)
    if _is_dual_optimum(solution, written, terms):
        card.right("dual")
        return
    pairs = zip(dual_names(problem), written, prices, strict=True)
    wrong = [
        (name, number, price) for name, number, price in pairs if not agrees(number, price, terms)
    ]
    if len(wrong) > 1 and all(agrees(number, -price, terms) for _, number, price in wrong):
        message = say("dual-from-tableau.signs", y=Math(coordinates(prices)))
        card.wrong("dual", Finding("answer", message, "sign", row="dual"), HALF)
        return
    # A zero that is right earns nothing where nothing else is: it is the likeliest guess.
    is_guess = len(wrong) >= max(2, sum(map(bool, prices)))
    for _ in range(0 if is_guess else len(prices) - len(wrong)):
        card.right("dual")
    for name, number, price in wrong:
        is_sign = agrees(number, -price, terms)
        key = "dual-from-tableau.sign" if is_sign else "dual-from-tableau.wrong"
        message = say(key, name=Math(name), written=number.value, expected=price)
        finding = Finding(
            "answer",
            message,
            "sign" if is_sign else "value",
            row="dual",
            column=name,
            written=str(number.value),
            expected=str(price),
        )
        card.wrong("dual", finding)


def _judge_value(
    card: Scorecard,
    solution: Solution,
    value: Written | None,
    y: list[Written] | None,
    terms: Terms,
) -> None:
    dual, true = dual_of(solution.problem), solution.form.value(solution.steps[-1].tableau)
    drift = dot(map(abs, dual.c), [number.precision for number in y]) if y else Fraction(0)
    follows = y and value and value.matches(dual.value(as_written(y)), drift)
    if value is None:
        card.missing("value", say("vectors.the-value"))
    elif agrees(value, true, terms) or (follows and not card.findings and not terms.exact):
        card.right("value")
    elif follows and any(card.credit["dual"]):
        card.follows("value")
    else:
        message = say("dual-from-tableau.wrong-value", written=value.value, expected=true)
        written, expected = str(value.value), str(true)
        finding = Finding(
            "answer", message, "value", row="value", written=written, expected=expected
        )
        card.wrong("value", finding)


TASK = DualFromTableau()
