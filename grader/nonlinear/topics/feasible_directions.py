"""Zoutendijk's method, iteration by iteration."""

from typing import Any

from sympy import Expr

from grader.content.blocks import Block, Formula, Heading
from grader.content.problems import linear
from grader.content.text import Math, Text, listed, say
from grader.model.problem import Vector, dot
from grader.nonlinear.algebra.functions import gradient
from grader.nonlinear.algebra.numbers import Point, fractions, rational, rationals
from grader.nonlinear.algebra.printing import math
from grader.nonlinear.marking.iterations import IterationMarker
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.zoutendijk import MAX_ITERATIONS, Iteration, Zoutendijk
from grader.nonlinear.topics.picture import picture
from grader.nonlinear.topics.topic import Quiz, Topic, number_quiz, strings
from grader.nonlinear.undecided import Undecided
from grader.nonlinear.wording import display, equation, numbered, paragraph, result, words


class DirectionsRun(Topic):
    def __init__(self, problem: NonlinearProblem) -> None:
        super().__init__(problem)
        self.method = Zoutendijk(problem)
        if problem.start is not None and not problem.region.contains(problem.start):
            raise problem.error('"start" does not meet the constraints', "start")
        start = fractions(problem.start) if problem.start else self.method.default_start()
        if start is None:
            raise Undecided("no-optimum")
        self.start = start
        *self.moves, self.last = self.method.run(start)
        self.is_finished = not self.last.step
        self.end = rationals(self.last.point)
        self.value = problem.value(self.end)

    def _shown_gradient(self, slope: Vector) -> Point:
        """Of the objective as it is stated, not of the cost."""
        return rationals(self.problem.direction * value for value in slope)

    def statement(self) -> list[Block]:
        asked = paragraph(
            "ask-directions", start=equation("x", rationals(self.start)), sense=self.problem.sense
        )
        return [asked, *self.problem.blocks()]

    def form(self) -> list[Text]:
        blank = self.blank
        lines: list[Text] = [
            f"grad f = {blank}",
            f"d = {blank}",
            (words("step"), " = ..."),
            f"x = {blank}",
        ]
        answer = say("common.answer"), f": x = {blank}, f = ..."
        return [words("iteration", number=1), *lines, words("and-so-on"), answer]

    def worked(self) -> list[Block]:
        blocks: list[Block] = [display("∇f", gradient(self.problem.objective, self.variables))]
        for number, move in enumerate(self.moves, 1):
            blocks.append(Heading(words("iteration", number=number)))
            blocks += self._direction_blocks(move) + self._step_blocks(move)
        end = equation("x", self.end)
        if self.is_finished:
            blocks += [Heading(words("last-check")), *self._direction_blocks(self.last)]
            blocks.append(result("no-direction", point=end, value=math(self.value)))
        else:
            blocks.append(result("unfinished", count=MAX_ITERATIONS, point=end))
        stops = [rationals(move.point) for move in (*self.moves, self.last)]
        return [*blocks, *picture(self.problem, stops, path=True)]

    def _direction_blocks(self, move: Iteration) -> list[Block]:
        program = self.method.direction_problem(move.point, move.gradient)
        names, slope = program.variables, self._shown_gradient(move.gradient)
        goal = Math(f"{linear(fractions(slope), names)} -> {self.problem.sense}")
        rows = [
            Math(f"{linear(row.a, names)} {row.rel} 0") for row in program.rows[: len(move.active)]
        ]
        point, active = equation("x", rationals(move.point)), numbered(move.active)
        return [
            paragraph(
                "direction-problem", point=point, gradient=equation("∇f", slope), active=active
            ),
            Formula(listed([goal, *rows, Math("-1 <= d_i <= 1")], ",   ")),
        ]

    def _step_blocks(self, move: Iteration) -> list[Block]:
        rate = self.problem.direction * dot(move.gradient, move.direction)
        limits = self.method.free_step(move.gradient, move.direction), move.longest
        free, longest = (Math("+∞") if size is None else size for size in limits)
        reached = equation("x", rationals(move.reached))
        return [
            paragraph(
                "direction-found", direction=equation("d", rationals(move.direction)), rate=rate
            ),
            paragraph("step-found", free=free, longest=longest, step=move.step, point=reached),
        ]

    def typed(self) -> list[Text]:
        lines: list[Text] = []
        for number, move in enumerate(self.moves, 1):
            lines += [
                words("iteration", number=number),
                equation("grad f", self._shown_gradient(move.gradient)),
                equation("d", rationals(move.direction)),
                (words("step"), " = ", str(move.step)),
                equation("x", rationals(move.reached)),
            ]
        answer = listed([equation("x", self.end), equation("f", self.value)])
        return [*lines, (say("common.answer"), ": ", answer)]

    def mark(self, judge: Judge) -> None:
        IterationMarker(judge, self.problem, self.method, [*self.moves, self.last]).mark()

    def quiz(self) -> list[Quiz]:
        if not self.is_finished:
            return []
        return number_quiz([(words(f"value-of-{self.problem.sense}"), self.value)])

    def facts(self) -> dict[str, Any]:
        iterations = [
            {
                "point": self.by_variable(rationals(move.point)),
                "gradient": strings(self._shown_gradient(move.gradient)),
                "active": [j + 1 for j in move.active],
                "direction": strings(rationals(move.direction)),
                "step": str(move.step),
            }
            for move in self.moves
        ]
        return {"iterations": iterations, "finished": self.is_finished}

    def numbers(self) -> list[Expr]:
        return [
            rational(x) for move in self.moves for x in (*move.direction, move.step, *move.reached)
        ]

    def has_ties(self) -> bool:
        """Whether some direction is not the only optimal one, so that a path may zigzag."""
        return any(self.method.is_tied(move.point, move.gradient) for move in self.moves)
