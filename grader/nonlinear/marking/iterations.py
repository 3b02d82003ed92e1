"""Marking Zoutendijk's method: each iteration is judged from the student's own point."""

from collections.abc import Sequence
from contextlib import nullcontext
from functools import partial

from grader.model.numbers import ZERO
from grader.model.problem import Vector
from grader.nonlinear.algebra.functions import values_at
from grader.nonlinear.algebra.numbers import fractions, rationals
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.reading.iterations import MOVE_PARTS, Move, read_last_point, read_moves
from grader.nonlinear.reading.labels import VALUE
from grader.nonlinear.solver.zoutendijk import Iteration, Zoutendijk, moved
from grader.nonlinear.wording import shown, words


class IterationMarker:
    def __init__(
        self, judge: Judge, problem: NonlinearProblem, method: Zoutendijk, run: list[Iteration]
    ) -> None:
        """`run` is the key. Its last iteration makes no move."""
        self.judge, self.problem, self.method = judge, problem, method
        self.key, self.start, self.end = run[:-1], run[0].point, run[-1].point

    def mark(self) -> None:
        judge, point = self.judge, self.start
        moves = read_moves(judge.answers)
        for number, move in enumerate(moves, 1):
            if "step" not in move and self.method.is_optimal(point):
                break  # The last direction problem, whose optimal direction need not be zero.
            with judge.earning_nothing() if number > len(self.key) else nullcontext():
                point = self._mark_move(move, point, number)
        is_over = self.method.is_optimal(point)
        spared = max(0, len(self.key) - len(moves))
        if spared and not is_over:
            judge.card.missing("direction", words("iteration-from", point=shown(rationals(point))))
            judge.not_done("gradient", "step", "point", *MOVE_PARTS * (spared - 1))
        elif judge.card.findings:  # A shorter path is free only if it is a right one.
            judge.not_done(*MOVE_PARTS * spared)
        self._mark_answer(point, is_over and not judge.card.findings)

    def _mark_move(self, move: Move, point: Vector, number: int) -> Vector:
        """Returns the point that it reaches."""
        method, side = self.method, self.problem.direction
        is_on_path = any(point == key.point for key in self.key)
        piece = partial(self._mark_piece, move, number, is_on_path)

        true = method.gradient(point)
        if "gradient" in move and self.judge.matches(move["gradient"].numbers, rationals(true)):
            side = 1  # For a maximum, the student may be minimising the negative.
        written = piece("gradient", [tuple(side * value for value in true)])
        slopes = [true, tuple(side * value for value in written)]

        chosen = fractions(move["direction"].values)
        best = [
            chosen if method.is_best(point, s, chosen) else method.best_direction(point, s)
            for s in slopes
        ]
        direction = piece("direction", best)

        steps = [method.best_step(point, slope, direction) for slope in slopes]
        (step,) = piece("step", [(size,) for size in steps if size is not None] or [(ZERO,)])

        reached_in_key = [key.reached for key in self.key if key.point == point]
        return piece("point", [moved(point, direction, step), *reached_in_key])

    def _mark_piece(
        self, move: Move, number: int, is_on_path: bool, part: str, options: Sequence[Vector]
    ) -> Vector:
        """The first option is right; the others follow from slips. Returns what is gone on with."""
        judge, given = self.judge, move.get(part)
        taken = next(
            (o for o in options if given and judge.matches(given.numbers, rationals(o))), None
        )
        if taken is None:
            what = words("in-iteration", what=words(f"the-{part}"), number=number)
            judge.numbers(part, what, given, rationals(options[0]))
            return fractions(given.values) if given else options[0]
        if taken == options[0] and (is_on_path or not judge.card.findings):
            judge.right(part, telling=part == "gradient")
        else:
            judge.card.follows(part)
        return taken

    def _mark_answer(self, reached: Vector, is_right: bool) -> None:
        """A faultless path may end at another optimal point than the key's."""
        judge, problem = self.judge, self.problem
        point = read_last_point(judge.answers)
        has_moved = reached != self.start or not self.key
        expected, own = rationals(reached if is_right else self.end), rationals(reached)
        judge.numbers("answer", words("last-point"), point, expected, own if has_moved else None)
        height = values_at([problem.objective], problem.variables, point.values) if point else None
        what, value = words(f"value-of-{problem.sense}"), problem.value(rationals(self.end))
        judge.numbers("answer", what, judge.answers.number(VALUE), (value,), height)
