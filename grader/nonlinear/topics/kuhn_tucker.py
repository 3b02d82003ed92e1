"""The Kuhn–Tucker conditions: find the optimum with its multipliers, or test a given point."""

from typing import Any

import sympy as sp
from sympy import Expr

from grader.content.blocks import Block, Formula
from grader.content.text import Math, Text, listed, say
from grader.nonlinear.algebra.functions import gradient, gradient_at, value_at
from grader.nonlinear.algebra.numbers import Point, inner
from grader.nonlinear.algebra.printing import math, show
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.marking.kuhn_tucker import mark_solution, mark_test
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.reading.verdicts import yes_or_no
from grader.nonlinear.solver.convexity import is_convex_problem
from grader.nonlinear.solver.kuhn_tucker import ConditionsAt, trials
from grader.nonlinear.solver.multipliers import multiplier_names
from grader.nonlinear.topics.optimum import GlobalOptimum
from grader.nonlinear.topics.picture import picture
from grader.nonlinear.topics.topic import Quiz, Topic, dots, number_quiz, strings
from grader.nonlinear.undecided import Undecided
from grader.nonlinear.wording import (
    common_word,
    conditions_hold,
    equation,
    equations,
    lagrangian_is,
    numbered,
    paragraph,
    result,
    set_to_zero,
    shown,
    table,
    words,
)


def kuhn_tucker(problem: NonlinearProblem) -> Topic:
    return FindOptimum(problem) if problem.point is None else PointTest(problem, problem.point)


class AtAPoint(Topic):
    """What the two questions share: the conditions, the active set and the multipliers."""

    is_optimal = True  # unless the point is one to be tested

    def __init__(self, problem: NonlinearProblem, point: Point) -> None:
        super().__init__(problem)
        self.at = ConditionsAt(problem, point)
        self.names = multiplier_names(len(problem.region.conditions))
        self.is_convex = is_convex_problem(problem.cost, problem.region)

    def _conditions(self) -> list[Block]:
        problem = self.problem
        function = problem.objective + problem.direction * inner(
            self.names, problem.region.functions
        )
        slopes = tuple(map(sp.expand, gradient(function, self.variables)))
        return [
            *([paragraph("problem-is-convex")] if self.is_convex else []),
            lagrangian_is(problem),
            paragraph("conditions"),
            *set_to_zero("L", self.variables, slopes),
        ]

    def _lines(self) -> list[Text]:
        multipliers = self.at.multipliers
        return [
            (words("active"), ": ", numbered(self.at.active)),
            equation("λ", multipliers) if multipliers else ("λ: ", words("none")),
        ]

    def _blank_lines(self) -> list[Text]:
        return [(words("active"), ": ", words("active-form")), f"λ = {dots(len(self.names))}"]

    def _facts(self) -> dict[str, Any]:
        active = [j + 1 for j in self.at.active]
        return {"active": active, "multipliers": strings(self.at.multipliers)}

    def numbers(self) -> list[Expr]:
        value = self.problem.value(self.at.point) or sp.S.Zero
        return [*self.at.point, *(self.at.multipliers or ()), value]


class FindOptimum(AtAPoint):
    def __init__(self, problem: NonlinearProblem) -> None:
        self.best = GlobalOptimum(problem)
        if self.best.found.status != "optimal":
            raise Undecided("no-optimum")
        super().__init__(problem, self.best.found.points[0])
        if self.at.proving is None:
            raise Undecided("no-multipliers")

    def statement(self) -> list[Block]:
        return [paragraph("ask-kuhn-tucker"), *self.problem.blocks()]

    def form(self) -> list[Text]:
        return [*self.best.form(), *self._blank_lines()]

    def worked(self) -> list[Block]:
        blocks = self._conditions() + (self._trials() if self.is_convex else self.best.argument())
        if self.at.proving:
            blocks.append(conditions_hold(self.problem, self.at.point, self.at.proving))
        return [*blocks, self.best.conclusion(), *picture(self.problem, [self.at.point])]

    def _trials(self) -> list[Block]:
        head: list[Text] = [words("active"), Math("x"), Math("λ"), words("outcome")]
        rows: list[list[Text]] = [
            [numbered(active), shown(point), shown(multipliers), words(f"trial-{outcome}")]
            for active, point, multipliers, outcome in trials(self.problem)
        ]
        return [paragraph("trials"), table([head, *rows])] if rows else []

    def typed(self) -> list[Text]:
        return [*self.best.typed(), *self._lines()]

    def mark(self, judge: Judge) -> None:
        mark_solution(judge, self.best.found, self.at)

    def quiz(self) -> list[Quiz]:
        named = zip(map(math, self.variables), self.at.point, strict=True)
        return self.best.quiz() + number_quiz(named if self.best.found.complete else ())

    def facts(self) -> dict[str, Any]:
        return self._facts()


class PointTest(AtAPoint):
    def __init__(self, problem: NonlinearProblem, point: Point) -> None:
        super().__init__(problem, point)
        self.slopes = gradient_at(problem.objective, self.variables, point) or ()
        if self.at.is_feasible and not self.slopes:
            raise Undecided("not-smooth")
        self.is_optimal, self.why = self.at.verdict()

    def statement(self) -> list[Block]:
        return [paragraph("ask-test", point=equation("x", self.at.point)), *self.problem.blocks()]

    def form(self) -> list[Text]:
        choice = listed([say("common.yes"), say("common.no")], " / ")
        active, multipliers = self._blank_lines()
        lines = [f"grad f = {self.blank}", active, (multipliers, " / λ: ", words("none"))]
        return [(words("feasible"), ": ", choice), *lines, (words("optimal"), ": ", choice)]

    def worked(self) -> list[Block]:
        at = self.at
        blocks: list[Block] = [paragraph("at-the-point"), self._excesses()] if self.names else []
        if at.is_feasible:
            slopes = equation("∇f", self.slopes)
            blocks += self._conditions()
            blocks.append(paragraph("active-are", active=numbered(at.active), gradient=slopes))
            if at.multipliers:
                blocks.append(Formula(equations(self.names, at.multipliers)))
        return [*blocks, result(self.why), *picture(self.problem, [at.point])]

    def _excesses(self) -> Block:
        rows: list[list[Text]] = [[words("constraint"), Math("g(x)")]]
        for number, g in enumerate(self.problem.region.functions, 1):
            excess = value_at(g, self.variables, self.at.point)
            rows.append(
                [Math(f'"({number})  " {show(g)}'), "—" if excess is None else math(excess)]
            )
        return table(rows)

    def typed(self) -> list[Text]:
        lines = [equation("grad f", self.slopes), *self._lines()] if self.at.is_feasible else []
        feasible = words("feasible"), ": ", common_word(yes_or_no(self.at.is_feasible))
        optimal = words("optimal"), ": ", common_word(yes_or_no(self.is_optimal))
        return [feasible, *lines, optimal]

    def mark(self, judge: Judge) -> None:
        mark_test(judge, self.at, self.slopes, self.is_optimal)

    def quiz(self) -> list[Quiz]:
        choices = say("common.yes"), say("common.no")
        return [Quiz(words("optimality"), 0 if self.is_optimal else 1, choices)]

    def facts(self) -> dict[str, Any]:
        at = self.at
        tested = {
            "point": self.by_variable(at.point),
            "feasible": at.is_feasible,
            "optimal": self.is_optimal,
        }
        return {"tested": tested | (self._facts() if at.is_feasible else {})}
