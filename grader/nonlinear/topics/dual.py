"""The dual function of a convex quadratic problem, and the dual optimum."""

from typing import Any

import sympy as sp
from sympy import Expr

from grader.content.blocks import Block, Formula
from grader.content.text import Math, Text, listed
from grader.nonlinear.algebra.printing import math, show
from grader.nonlinear.marking.dual import mark_dual
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.dual import neat, solve_dual
from grader.nonlinear.topics.optimum import GlobalOptimum
from grader.nonlinear.topics.topic import Quiz, Topic, dots, number_quiz, strings
from grader.nonlinear.wording import (
    display,
    equation,
    equations,
    kuhn_tucker_lagrangian,
    lagrangian_is,
    named_lagrangian,
    paragraph,
    result,
    words,
)


class Dual(Topic):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        if not problem.region.conditions:
            raise problem.error('the task "lagrangian-dual" needs at least one constraint')
        self.dual = solve_dual(problem)
        self.best = GlobalOptimum(problem)
        self.function = problem.direction * self.dual.function  # of the objective, not the cost

    def statement(self) -> list[Block]:
        return [paragraph(f"ask-dual-{self.problem.sense}"), *self.problem.blocks()]

    def form(self) -> list[Text]:
        point = [f"{x}(λ) = ..." for x in self.variables]
        return ["L = ...", *point, "h(λ) = ...", f"λ* = {dots(len(self.dual.names))}", "h* = ..."]

    def worked(self) -> list[Block]:
        sense, names = self.problem.sense, self.dual.names
        slopes = (equation(f"(∂h)/(∂{name})", neat(self.function.diff(name))) for name in names)
        multipliers = equations(names, self.dual.multipliers)
        point = equation("x", self.best.found.points[0])
        return [
            lagrangian_is(self.problem),
            paragraph(f"inner-{sense}", domain=self._domain()),
            Formula(equations(self.variables, self.dual.minimiser)),
            paragraph("substitute"),
            display("h(λ)", self.function),
            paragraph(f"outer-{sense}"),
            Formula(listed(slopes, ",   ")),
            result(
                "dual-optimum", multipliers=multipliers, value=math(self.best.value), point=point
            ),
        ]

    def _domain(self) -> Text:
        pairs = zip(self.dual.names, self.problem.region.conditions, strict=True)
        signed = [show(name) for name, condition in pairs if not condition.is_equation]
        relation = ">=" if self.dual.is_defined_at_zero else ">"
        return Math(f"{', '.join(signed)} {relation} 0") if signed else words("any-sign")

    def typed(self) -> list[Text]:
        point = zip(self.variables, self.dual.minimiser, strict=True)
        return [
            named_lagrangian(kuhn_tucker_lagrangian(self.problem)),
            *(equation(f"{x}(λ)", value) for x, value in point),
            equation("h(λ)", self.function),
            equation("λ*", self.dual.multipliers),
            equation("h*", self.best.value),
        ]

    def mark(self, judge: Judge) -> None:
        mark_dual(judge, self.problem, self.dual)

    def quiz(self) -> list[Quiz]:
        return number_quiz([(words("dual-value"), self.best.value)])

    def facts(self) -> dict[str, Any]:
        in_ascii = {name: sp.Symbol(name.name.replace("λ", "lam")) for name in self.dual.names}
        return {
            "dual_function": str(self.function.xreplace(in_ascii)),
            "dual_sense": "max" if self.problem.sense == "min" else "min",
            "multipliers": strings(self.dual.multipliers),
            "dual_value": str(self.best.value),
        }

    def numbers(self) -> list[Expr]:
        return [*self.best.numbers(), *self.dual.multipliers]
