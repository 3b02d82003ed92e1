"""Marking a global optimum, and the least and greatest values on a region."""

from grader.nonlinear.algebra.functions import values_at
from grader.nonlinear.algebra.numbers import Point
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.reading.claims import Claim, read_claims
from grader.nonlinear.reading.labels import VALUE
from grader.nonlinear.reading.values import Entry, Said
from grader.nonlinear.reading.verdicts import read_failure
from grader.nonlinear.solver.global_minimum import Optimum
from grader.nonlinear.wording import status_text, words

_KINDS = {"min": "minimum", "max": "maximum"}


def mark_optimum(judge: Judge, problem: NonlinearProblem, key: Optimum) -> None:
    """The point and the value, or the reason why there are none."""
    stated = read_failure(judge.answers, problem.sense)
    if stated is None:
        point, value = judge.answers.point(), judge.answers.number(VALUE)
        if key.status == "optimal":
            mark_point(judge, problem, key, point, value)
            return
        if entry := point or value:
            stated = Said("optimal", entry.line)
    elif stated.word == "none" and key.status != "optimal":
        stated = Said(key.status, stated.line)
    judge.word("value", words("the-outcome"), stated, key.status, name=status_text)


def mark_point(
    judge: Judge,
    problem: NonlinearProblem,
    key: Optimum,
    point: Entry | None,
    value: Entry | None,
    parts: tuple[str, str] = ("point", "value"),
) -> Point | None:
    """Any optimal point is right. Returns the point that the student goes on with."""
    expected = key.points[0]
    best = problem.value(expected)
    own = height = None
    if point:
        own = next((p for p in key.points if judge.matches(point.numbers, p)), point.values)
        height = values_at([problem.objective], problem.variables, own)
        if (
            height
            and key.is_attained_by(problem.direction * height[0])
            and problem.region.contains(own)
        ):
            expected = own
    judge.numbers(parts[0], words(f"point-of-{problem.sense}"), point, expected)
    judge.numbers(parts[1], words(f"value-of-{problem.sense}"), value, (best,), height)
    return own


def mark_extreme(judge: Judge, problem: NonlinearProblem, key: Optimum) -> None:
    """The least or the greatest value, in work that gives both."""
    claims, claim = read_claims(judge.answers), Claim(0)
    for later in reversed(claims):
        if later.kind == _KINDS[problem.sense]:
            claim.take(later)
    for other in reversed(claims):  # The value may stand only in the list of candidates.
        if claim.point and other.point and other.point.numbers == claim.point.numbers:
            claim.take(other)
    mark_point(judge, problem, key, claim.point, claim.value, ("points", "values"))
