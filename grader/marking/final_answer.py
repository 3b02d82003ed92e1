"""Judging the `Answer:` line of work that is marked in parts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.content.problems import coordinates, linear, symbol
from grader.content.text import Math, say
from grader.marking.marks import Finding
from grader.marking.parts import Scorecard
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.model.problem import Constraint, Problem, Vector, dot
from grader.reading.answers.conclusion import Conclusion
from grader.reading.answers.unlabelled import completed
from grader.reading.numbers import Written
from grader.solver.branch_and_bound import fractional
from grader.solver.solution import Solution

PART = "answer"


class Result(NamedTuple):
    """An outcome, with some of the points that reach its value."""

    status: str
    points: Sequence[Vector] = ()
    value: Fraction | None = None

    @classmethod
    def of(cls, solution: Solution) -> "Result":
        others = solution.optimal_set.vertices if solution.optimal_set else ()
        return cls(solution.status, [*filter(None, [solution.point]), *others], solution.value)


def agrees(written: Written, number: Fraction, terms: Terms, drift: Fraction = ZERO) -> bool:
    """Whether this is the number, rounded if the exercise allows that."""
    return written.value == number if terms.exact else written.matches(number, drift)


def meant(written: Sequence[Written], points: Iterable[Vector], terms: Terms) -> Vector:
    """The known point that these numbers are, perhaps rounded; or else the numbers themselves."""
    own = tuple(number.value for number in written)
    near = [p for p in points if all(agrees(w, x, terms) for w, x in zip(written, p, strict=True))]
    return near[0] if near and own not in near else own


def drift_of(coefficients: Vector, written: Sequence[Written]) -> Fraction:
    """How far rounding a point can move a sum."""
    return dot(map(abs, coefficients), [number.precision for number in written])


def shown(point: Vector) -> Math:
    return Math(coordinates(point))


def inequality(problem: Problem, row: Constraint, relation: str | None = None) -> Math:
    return Math(f"{linear(row.a, problem.variables)} {relation or row.rel} {row.b}")


def broken_condition(problem: Problem, point: Vector) -> Math | None:
    """The first constraint or sign that the point does not meet."""
    for row in problem.rows:
        if not row.holds(point):
            return inequality(problem, row)
    for name, sign, x in zip(problem.variables, problem.signs, point, strict=True):
        if x and sign == ("<=0" if x > 0 else ">=0"):
            return Math(f"{symbol(name)} {sign[:2]} 0")
    return None


def credit_answer(
    card: Scorecard,
    conclusion: Conclusion | None,
    solution: Solution,
    terms: Terms,
    own: Sequence[Result] = (),
) -> None:
    """Enter the answer on the scorecard: its outcome, or else its point and its value.

    `own` holds what the student's earlier mistakes lead to, which costs nothing more.
    """
    if conclusion is None:
        card.missing(PART, say("final.what-answer"))
        return
    said = {conclusion.status, "unbounded"} if conclusion.vague else {conclusion.status}
    followed = [result for result in own if result.status in said]
    if solution.status not in said and not followed:
        message = say(f"final.is-{solution.status}")
        written, line = conclusion.status, conclusion.line
        card.wrong(
            PART,
            Finding(PART, message, "outcome", written=written, expected=solution.status, line=line),
        )
    elif conclusion.status == "optimal":
        results = [*followed, Result.of(solution)]
        optima = [(p, r.value) for r in results if r.value is not None for p in r.points]
        _Optimum(card, completed(conclusion, optima), solution, terms, followed).judge()
    elif solution.status in said:
        card.right(PART)
    else:
        card.follows(PART)


class _Optimum(NamedTuple):
    card: Scorecard
    conclusion: Conclusion
    solution: Solution
    terms: Terms
    own: Sequence[Result]

    def judge(self) -> None:
        """Variables that the answer leaves out are zero."""
        problem = self.solution.problem
        own_values = [result.value for result in self.own if result.value is not None]
        if self.conclusion.point and any(self.conclusion.point):
            written = [number or Written(ZERO) for number in self.conclusion.point]
            own_values.append(problem.value(self._judge_point(written)))
            self._judge_value(own_values, drift_of(problem.c, written))
        else:
            self.card.missing(PART, say("final.what-point"))
            self._judge_value(own_values, ZERO)

    def _judge_point(self, written: list[Written]) -> Vector:
        own = [point for result in self.own for point in result.points]
        point = meant(written, [*Result.of(self.solution).points, *own], self.terms)
        fault = self._fault(point)
        if fault is None:
            self.card.right(PART)
        elif point in own:
            self.card.follows(PART, "point")
        else:
            best = self.solution.point if self.solution.status == "optimal" else None
            expected = coordinates(best) if best else None
            self._wrong(replace(fault, written=coordinates(point), expected=expected), "point")
        return point

    def _fault(self, point: Vector) -> Finding | None:
        problem, at = self.solution.problem, shown(point)
        if broken := broken_condition(problem, point):
            message = say("final.breaks", point=at, condition=broken)
            return Finding(PART, message, "infeasible-point")
        if fractional(problem, point):
            return Finding(PART, say("final.not-integer", point=at), "not-integer")
        value, best = problem.value(point), self.solution.value
        if best is None:
            return Finding(PART, say(f"final.is-{self.solution.status}"), "outcome")
        if value != best:
            message = say("final.not-best", point=at, value=value, best=best)
            return Finding(PART, message, "not-optimal")
        return None

    def _judge_value(self, own: list[Fraction], drift: Fraction) -> None:
        written, best = self.conclusion.value, self.solution.value
        if written is None:
            self.card.missing(PART, say("final.what-value"))
        elif best is not None and agrees(written, best, self.terms, drift):
            self.card.right(PART)
        elif any(agrees(written, value, self.terms, drift) for value in own):
            self.card.follows(PART, "value")
        else:
            expected = own[-1] if best is None else best
            key = "final.rounded" if written.matches(expected) else "final.wrong-value"
            message = say(key, written=written.value, expected=expected)
            finding = Finding(PART, message, "value", written=str(written.value))
            self._wrong(replace(finding, expected=str(expected)), "value")

    def _wrong(self, finding: Finding, piece: str) -> None:
        self.card.wrong(PART, replace(finding, row=PART, column=piece, line=self.conclusion.line))
