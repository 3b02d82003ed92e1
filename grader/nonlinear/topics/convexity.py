"""Is a function convex, concave or neither? For which values of a parameter is it convex?"""

from typing import Any

import sympy as sp
from sympy import Expr

from grader.content.blocks import Block
from grader.content.text import Math, Text, listed, say
from grader.nonlinear.algebra.functions import degree, has_kinks, hessian, is_polynomial
from grader.nonlinear.algebra.matrices import principal_minors
from grader.nonlinear.algebra.numbers import Point, sign
from grader.nonlinear.algebra.printing import math, show, show_matrix
from grader.nonlinear.marking.convexity import mark_curvature, mark_range
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.convexity import SIDES, is_convex, is_convex_region
from grader.nonlinear.solver.counterexamples import counterexample
from grader.nonlinear.solver.global_minimum import minimise
from grader.nonlinear.solver.parameter_range import where_nonnegative
from grader.nonlinear.topics.topic import Quiz, Topic, number_quiz
from grader.nonlinear.undecided import Undecided
from grader.nonlinear.wording import matrix_table, paragraph, range_text, result, words

_VERDICTS = ("convex", "concave", "neither")


def convexity(problem: NonlinearProblem) -> Topic:
    return ParameterRange(problem) if problem.parameter else Curvature(problem)


class WithHessian(Topic):
    """Both questions start from the Hessian, unless the function has kinks."""

    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        if not is_convex_region(problem.region):
            raise Undecided("region-not-convex")
        self.is_smooth = not has_kinks(problem.objective)
        self.hessian = hessian(problem.objective, self.variables).expand()

    def hessian_form(self) -> list[Text]:
        row = f"({', '.join(['...'] * len(self.variables))})"
        return [f"H = ({', '.join([row] * len(self.variables))})"] if self.is_smooth else []

    def hessian_typed(self) -> list[Text]:
        return [Math(f"H = {show_matrix(self.hessian)}")] if self.is_smooth else []

    def hessian_worked(self) -> list[Block]:
        if not self.is_smooth:
            return []
        minors = listed(map(math, principal_minors(self.hessian)), "; ")
        matrix = matrix_table(self.hessian)
        return [paragraph("hessian-is"), matrix, paragraph("principal-minors", minors=minors)]


class Curvature(WithHessian):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        self.pairs: dict[str, tuple[Point, Point]] = {}  # against each property that fails
        for name, side in SIDES.items():
            function = side * problem.objective
            if is_convex(function, problem.region):
                continue
            if pair := counterexample(function, problem.region):
                self.pairs[name] = pair
            elif not self._has_nonnegative_minors(side):
                raise Undecided("curvature-unknown")
        holds = [name for name in SIDES if name not in self.pairs]
        self.verdict = "affine" if len(holds) == 2 else next(iter(holds), "neither")

    def _has_nonnegative_minors(self, side: int) -> bool:
        if not is_polynomial(self.problem.objective, self.variables):
            return False
        least = (minimise(m, self.problem.region) for m in principal_minors(side * self.hessian))
        return all(found.value is not None and sign(found.value) >= 0 for found in least)

    def statement(self) -> list[Block]:
        return [paragraph("ask-convexity"), *self.problem.blocks("")]

    def form(self) -> list[Text]:
        verdicts = listed(map(words, _VERDICTS), " / ")
        pairs = [(words(f"not-{name}"), f": {self.blank}, {self.blank}") for name in SIDES]
        return [
            *self.hessian_form(),
            (say("common.answer"), ": ", verdicts),
            words("only-if-neither"),
            *pairs,
        ]

    def worked(self) -> list[Block]:
        blocks = self.hessian_worked()
        if self.verdict != "neither":
            is_by_minors = self.is_smooth and self.verdict != "affine"
            why = [paragraph(f"why-{self.verdict}" if is_by_minors else "why-by-rules")]
            return [*blocks, *why, result("function-is", verdict=words(self.verdict))]
        for name, (a, b) in self.pairs.items():
            middle = tuple((p + q) / 2 for p, q in zip(a, b, strict=True))
            ends = [self.problem.value(point) for point in (a, b)]
            values = {"middle": math(self.problem.value(middle)), "mean": math(sp.Add(*ends) / 2)}
            blocks.append(paragraph(f"why-not-{name}", a=math(a), b=math(b), **values))
        return [*blocks, result("function-is", verdict=words("neither"))]

    def typed(self) -> list[Text]:
        lines = [*self.hessian_typed(), (say("common.answer"), ": ", words(self.verdict))]
        if self.verdict == "neither":
            for name, pair in self.pairs.items():
                lines.append((words(f"not-{name}"), ": ", listed(map(math, pair))))
        return lines

    def mark(self, judge: Judge) -> None:
        mark_curvature(judge, self.problem, self.verdict)

    def quiz(self) -> list[Quiz]:
        if self.verdict not in _VERDICTS:
            return []
        return [Quiz(words("verdict"), _VERDICTS.index(self.verdict), tuple(map(words, _VERDICTS)))]

    def facts(self) -> dict[str, Any]:
        pairs = {f"not_{name}": list(map(self.by_variable, p)) for name, p in self.pairs.items()}
        return {"status": self.verdict, "classification": self.verdict, "counterexamples": pairs}

    def numbers(self) -> list[Expr]:
        return []  # The student chooses any counterexample.


class ParameterRange(WithHessian):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        self.parameter: sp.Symbol = problem.parameter
        region = problem.region
        is_plain = not region.equations and not any(g.has(self.parameter) for g in region.functions)
        if degree(problem.objective, self.variables) > 2 or not is_plain:
            raise Undecided("parameter-class")
        self.values = where_nonnegative(principal_minors(self.hessian), self.parameter)
        self.answer = range_text(self.values, self.parameter)

    def statement(self) -> list[Block]:
        return [paragraph("ask-parameter", name=math(self.parameter)), *self.problem.blocks("")]

    def form(self) -> list[Text]:
        example = words("range-form", name=show(self.parameter))
        return [*self.hessian_form(), (say("common.answer"), ": ", example)]

    def worked(self) -> list[Block]:
        return [
            *self.hessian_worked(),
            paragraph("why-parameter"),
            result("convex-for", values=self.answer),
        ]

    def typed(self) -> list[Text]:
        return [*self.hessian_typed(), (say("common.answer"), ": ", self.answer)]

    def mark(self, judge: Judge) -> None:
        mark_range(judge, self.problem, self.values)

    def quiz(self) -> list[Quiz]:
        if len(self.values) != 1:
            return []
        ends = zip(("least-parameter", "greatest-parameter"), self.values[0], strict=True)
        return number_quiz((words(key, name=math(self.parameter)), end) for key, end in ends)

    def facts(self) -> dict[str, Any]:
        ranges = [[str(low), str(high)] for low, high in self.values]
        return {"status": "solved", "parameter": self.parameter.name, "convex_for": ranges}

    def numbers(self) -> list[Expr]:
        return [end for stretch in self.values for end in stretch if end.is_finite]
