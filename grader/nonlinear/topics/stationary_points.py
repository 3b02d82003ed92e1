"""Stationary points and their kind: of a function, and of a Lagrangian."""

from typing import Any

import sympy as sp
from sympy import Expr

from grader.content.blocks import Block
from grader.content.text import Math, Text, listed
from grader.nonlinear.algebra.functions import gradient, hessian
from grader.nonlinear.algebra.matrices import leading_minors
from grader.nonlinear.algebra.numbers import inner
from grader.nonlinear.algebra.printing import math
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.marking.stationary_points import StationaryMarker
from grader.nonlinear.problem import NonlinearProblem, Region
from grader.nonlinear.solver.multipliers import multiplier_names
from grader.nonlinear.solver.stationary_points import Stationary, stationary_points
from grader.nonlinear.topics.topic import Quiz, Topic, number_quiz, strings
from grader.nonlinear.wording import (
    equation,
    equations,
    lagrangian_text,
    matrix_table,
    named_lagrangian,
    paragraph,
    result,
    set_to_zero,
    shown,
    table,
    words,
)


class StationaryPoints(Topic):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        self.equations = [constraint.g for constraint in problem.constraints]
        self.names = multiplier_names(len(self.equations))
        found = stationary_points(problem.objective, Region(self.variables, problem.constraints))
        self.points = [each for each in found if problem.region.contains(each.point)]
        self.slopes = gradient(problem.objective, self.variables)

    def statement(self) -> list[Block]:
        return [paragraph("ask-stationary"), *self.problem.blocks("")]

    def form(self) -> list[Text]:
        return [
            *(f"df/d{x} = ..." for x in self.variables),
            self._blank_line(),
            words("one-line-each"),
        ]

    def _blank_line(self) -> Text:
        kinds = listed((words(kind) for kind in ("minimum", "maximum", "saddle")), " / ")
        multipliers = [f"{name} = ..." for name in self.names]
        return words("point"), ": ", listed([self.blank, *multipliers, kinds, "f = ..."])

    def worked(self) -> list[Block]:
        return [
            paragraph("set-gradient"),
            *set_to_zero("f", self.variables, self.slopes),
            paragraph("hessian-is"),
            matrix_table(hessian(self.problem.objective, self.variables)),
            paragraph("sylvester"),
            *self._listing(),
        ]

    def _listing(self) -> list[Block]:
        if not self.points:
            return [result("no-stationary")]
        head = [words("point"), *map(math, self.names), words("minors"), words("kind"), Math("f")]
        rows, notes = [head], list[Block]()
        for each in self.points:
            minors = () if each.curving is None else leading_minors(each.curving)
            multipliers = (
                map(math, each.multipliers) if each.multipliers else ["—"] * len(self.names)
            )
            signs = listed(map(math, minors)) or "—"
            kind = words(each.kind or "undecided")
            rows.append([shown(each.point), *multipliers, signs, kind, math(each.value)])
            if not each.by_hessian:
                why = {"saddle": "lines", None: "nothing"}.get(each.kind, "values")
                notes.append(paragraph(f"decided-by-{why}", point=shown(each.point)))
        return [table(rows), *notes]

    def typed(self) -> list[Text]:
        slopes = (equation(f"df/d{x}", s) for x, s in zip(self.variables, self.slopes, strict=True))
        return [*slopes, *map(self._line, self.points)]

    def _line(self, each: Stationary) -> Text:
        multipliers = [equations(self.names, each.multipliers)] if each.multipliers else []
        pieces = [math(each.point), *multipliers, words(each.kind or "undecided")]
        return words("point"), ": ", listed([*pieces, equation("f", each.value)])

    def mark(self, judge: Judge) -> None:
        StationaryMarker(judge, self.problem, self.points).mark_with_gradient()

    def quiz(self) -> list[Quiz]:
        asked = [(words("count"), sp.Integer(len(self.points)))]
        for kind in ("minimum", "maximum"):
            values = [each.value for each in self.points if each.kind == kind]
            if len(values) == 1:
                asked.append((words(f"value-at-{kind}"), values[0]))
        return number_quiz(asked)

    def facts(self) -> dict[str, Any]:
        listing = [
            {"point": self.by_variable(each.point), "value": str(each.value), "kind": each.kind}
            | ({"multipliers": strings(each.multipliers)} if self.names else {})
            for each in self.points
        ]
        return {"stationary": listing}

    def numbers(self) -> list[Expr]:
        return [x for p in self.points for x in (*p.point, *(p.multipliers or ()), p.value)]


class Lagrange(StationaryPoints):
    def __init__(self, problem: NonlinearProblem) -> None:
        if not problem.constraints or not all(c.is_equation for c in problem.constraints):
            cause = 'the task "lagrange" needs constraints that are all equations.'
            raise problem.error(f'{cause} For inequalities use "kuhn-tucker".', "subject_to")
        super().__init__(problem)
        self.lagrangian = named_lagrangian(lagrangian_text(problem.objective, self.equations))

    def statement(self) -> list[Block]:
        return [paragraph("ask-lagrange"), *self.problem.blocks("extr")]

    def form(self) -> list[Text]:
        return ["L = ...", self._blank_line(), words("one-line-each")]

    def worked(self) -> list[Block]:
        function = self.problem.objective + inner(self.names, self.equations)
        unknowns = (*self.variables, *self.names)
        return [
            paragraph("with-lagrangian", lagrangian=self.lagrangian),
            paragraph("set-lagrangian"),
            *set_to_zero("L", unknowns, tuple(map(sp.expand, gradient(function, unknowns)))),
            paragraph("hessian-in-x"),
            matrix_table(hessian(function, self.variables)),
            paragraph("along-constraints"),
            *self._listing(),
        ]

    def typed(self) -> list[Text]:
        return [self.lagrangian, *map(self._line, self.points)]

    def mark(self, judge: Judge) -> None:
        StationaryMarker(judge, self.problem, self.points).mark_with_lagrangian()
