"""The global optimum, and the least and greatest values on a closed region."""

from dataclasses import replace
from typing import Any

import sympy as sp
from sympy import Expr

from grader.content.blocks import Block
from grader.content.text import Math, Text, listed, plain, say
from grader.nonlinear.algebra.functions import gradient
from grader.nonlinear.algebra.numbers import Point
from grader.nonlinear.algebra.printing import math
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.marking.optimum import mark_extreme, mark_optimum
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.global_minimum import Optimum, minimise
from grader.nonlinear.topics.picture import picture
from grader.nonlinear.topics.topic import Quiz, Topic, number_quiz
from grader.nonlinear.undecided import Undecided
from grader.nonlinear.wording import (
    conditions_hold,
    display,
    equation,
    lagrangian_is,
    numbered,
    paragraph,
    result,
    shown,
    status_text,
    table,
    words,
)

_SENSES = ("min", "max")


class GlobalOptimum(Topic):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        self.found: Optimum = minimise(problem.cost, problem.region)
        self.value: Expr = (
            None if self.found.value is None else problem.direction * self.found.value
        )

    def statement(self) -> list[Block]:
        return self.problem.blocks()

    def form(self) -> list[Text]:
        return [f"x = {self.blank}", "f = ..."]

    def worked(self) -> list[Block]:
        return [*self.argument(), self.conclusion(), *picture(self.problem, self.found.points)]

    def argument(self) -> list[Block]:
        found, problem = self.found, self.problem
        if found.escape is not None:
            return [paragraph(f"proof-{found.proof}", path=equation("x", found.escape))]
        blocks: list[Block] = [paragraph(f"proof-{found.proof}")]
        if found.multipliers is not None:
            blocks += _kuhn_tucker_proof(problem, found.points[0], found.multipliers)
        if found.compared:
            blocks.append(_candidate_table(problem, found.compared))
        for path, end in found.limits:
            place = math(sp.limit(path, *path.free_symbols, sp.oo))
            name, value = math(self.variables[0]), math(problem.direction * end)
            blocks.append(paragraph("limit", name=name, place=place, value=value))
        return blocks

    def conclusion(self) -> Block:
        if self.found.status == "optimal":
            points = listed(equation("x", point) for point in self.found.points)
            return result(f"global-{self.problem.sense}", value=math(self.value), points=points)
        if self.found.status == "unattained":
            return result(f"unattained-{self.problem.sense}", value=math(self.value))
        return result(f"is-{self.found.status}")

    def typed(self) -> list[Text]:
        if self.found.status == "optimal":
            return [equation("x", self.found.points[0]), equation("f", self.value)]
        return [(say("common.answer"), ": ", status_text(self.found.status))]

    def mark(self, judge: Judge) -> None:
        mark_optimum(judge, self.problem, self.found)

    def quiz(self) -> list[Quiz]:
        if self.found.status != "optimal":
            return []
        return number_quiz([(words(f"value-of-{self.problem.sense}"), self.value)])

    def facts(self) -> dict[str, Any]:
        found = self.found
        if found.status == "unattained":
            reason = plain(words(f"unattained-{self.problem.sense}", value=math(self.value)), "en")
            return {"status": "unknown", "reason": reason, "bound": str(self.value)}
        return {
            "status": found.status,
            "value": None if self.value is None else str(self.value),
            "point": self.by_variable(next(iter(found.points), None)),
            "points": list(map(self.by_variable, found.points)),
            "proof": found.proof,
            "curve": self.by_variable(found.escape if found.proof == "curve" else None),
        }

    def numbers(self) -> list[Expr]:
        return [x for point in self.found.points for x in point] + [self.value or sp.S.Zero]


def _candidate_table(problem: NonlinearProblem, points: tuple[Point, ...]) -> Block:
    rows: list[list[Text]] = [[words("point"), words("active"), Math("f")]]
    for point in points:
        rows.append(
            [shown(point), numbered(problem.region.active(point)), math(problem.value(point))]
        )
    return table(row if problem.region.conditions else row[::2] for row in rows)


def _kuhn_tucker_proof(problem: NonlinearProblem, point: Point, multipliers: Point) -> list[Block]:
    if not problem.region.conditions:
        slopes = display("∇f", gradient(problem.objective, problem.variables))
        return [slopes, paragraph("gradient-vanishes", point=equation("x", point))]
    return [lagrangian_is(problem), conditions_hold(problem, point, multipliers)]


class RegionExtremes(Topic):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        self.ends = [GlobalOptimum(replace(problem, sense=sense)) for sense in _SENSES]
        self.is_attained = all(end.found.status == "optimal" for end in self.ends)

    def statement(self) -> list[Block]:
        return [paragraph("ask-region"), *self.problem.blocks("extr")]

    def form(self) -> list[Text]:
        return [
            words("extreme-line", sense=sense, value="...", point=self.blank) for sense in _SENSES
        ]

    def worked(self) -> list[Block]:
        least, greatest = self.ends
        listing = [end for end in self.ends if end.found.proof == "compact"]
        if listing:  # The candidates for the least value and for the greatest are the same.
            blocks = [*listing[0].argument(), least.conclusion(), greatest.conclusion()]
        else:
            blocks = [block for end in self.ends for block in (*end.argument(), end.conclusion())]
        return [*blocks, *picture(self.problem, least.found.points + greatest.found.points)]

    def typed(self) -> list[Text]:
        return [
            words(
                "extreme-line", sense=sense, value=math(end.value), point=math(end.found.points[0])
            )
            for sense, end in zip(_SENSES, self.ends, strict=True)
        ]

    def mark(self, judge: Judge) -> None:
        if not self.is_attained:
            raise Undecided("no-optimum")
        for end in self.ends:
            mark_extreme(judge, end.problem, end.found)

    def quiz(self) -> list[Quiz]:
        return [question for end in self.ends for question in end.quiz()]

    def facts(self) -> dict[str, Any]:
        return {sense: end.facts() for sense, end in zip(_SENSES, self.ends, strict=True)}

    def numbers(self) -> list[Expr]:
        compared = [x for end in self.ends for point in end.found.compared for x in point]
        return compared + [number for end in self.ends for number in end.numbers()]
