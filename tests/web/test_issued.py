"""Practice does not touch a problem that was issued."""

from dataclasses import replace
from fractions import Fraction

import pytest

from grader.generation.stream import Stream
from grader.model.linear import format_linear
from grader.model.problem import Constraint
from grader.solver.duality import dual_of
from grader.tasks.task import Drawn
from grader.web.practice.choice import Choice, FromBank, exercise_of
from grader.web.practice.issued import Issued
from tests.support.banks import assignment_of
from tests.web.serving import FUTURE, JSON, PAST, Course

FLIPPED = {"<=": ">=", ">=": "<=", "=": "="}


def disguised(problem, stream):
    def factor():
        return Fraction(stream.integer(1, 9), stream.integer(1, 9))

    order = stream.shuffled(range(len(problem.c)))
    scales = [factor() for _ in order]

    def moved(numbers, by):
        return tuple(numbers[j] * scales[j] * by for j in order)

    rows = []
    for row in stream.shuffled(problem.rows):
        by = factor() * stream.choice((1, -1))
        rows.append(
            Constraint(moved(row.a, by), row.rel if by > 0 else FLIPPED[row.rel], row.b * by)
        )
    return replace(
        problem,
        sense=stream.choice(("max", "min")),
        c=moved(problem.c, factor() * stream.choice((1, -1))),
        rows=tuple(rows),
        signs=tuple(problem.signs[j] for j in order),
        constant=factor(),
    )


@pytest.mark.parametrize("bank", ["optimal", "two-phase", "cycling", "degenerate", "dual-problem"])
def test_an_issued_problem_is_known_in_any_disguise_and_others_are_not(bank):
    assignment = assignment_of(bank, 8)
    issued, stream = Issued.of(replace(assignment, variants=assignment.variants[:4])), Stream(bank)
    for position, variant in enumerate(assignment.variants):
        problem = variant.exercises[0].drawn.lp
        padded = (*problem.rows, Constraint((Fraction(1),) * len(problem.c), "<=", Fraction(9999)))
        for each in (problem, dual_of(problem), replace(problem, rows=padded)):
            assert issued.includes(Drawn(disguised(each, stream))) == (position < 4)


@pytest.mark.parametrize("bank", ["optimal", "closed-form"])
def test_an_issued_problem_is_not_drawn_by_chance(bank):
    choice = Choice(FromBank(bank, 1, "1"), "en", None, "standard", Issued())
    first, assignment = exercise_of(choice), assignment_of(bank, 1)
    variant = replace(assignment.variants[0], exercises=(first,))
    issued = Issued.of(replace(assignment, variants=(variant,)))
    assert exercise_of(choice._replace(issued=issued)).drawn != first.drawn


@pytest.mark.parametrize(("deadline", "status"), [(FUTURE, 403), (PAST, 200)])
def test_an_issued_problem_is_refused_until_the_keys_show(tmp_path, deadline, status):
    course = Course(tmp_path, f"deadline: {deadline}")
    problem = course.exercise(2).drawn.lp

    def side(numbers):
        return format_linear([(3 * n, name) for n, name in zip(numbers, "vu", strict=True)])

    rows = (f"{side(row.a)} {row.rel} {3 * row.b}" for row in reversed(problem.rows))
    own = {"objective": side(problem.c), "constraints": "\n".join(rows)}
    with course.client() as client:
        assert client.get("/practice", params=own).status_code == status
        for action in ("check", "solution"):
            sent = client.post(f"/practice/{action}", params=own, json={"work": {}}, headers=JSON)
            assert sent.status_code == status
