"""The boundary lines of a drawing, each given by two of its points."""

from dataclasses import replace
from typing import NamedTuple

from grader.content.problems import coordinates
from grader.content.text import say
from grader.marking.final_answer import agrees, drift_of, inequality, shown
from grader.marking.graphical.paper import Paper
from grader.marking.terms import Terms
from grader.model.linear import flipped
from grader.model.problem import Constraint, Problem, dot
from grader.reading.answers.drawing import Boundary
from grader.reading.numbers import Written
from grader.solver.graphical import half_planes, vertices


class Lines(NamedTuple):
    drawn: Problem  # with the student's own line in place of each that is wrong
    right: int
    stray: int  # given, and the boundary of no constraint
    wanted: int


def judge_lines(paper: Paper) -> Lines:
    """Right vertices imply right lines, so lines are asked for only where there are none."""
    problem, drawing, terms, card = paper
    given = [line for line in drawing.boundaries if line.points[0] != line.points[1]]
    one_point = {line.number: line.line for line in drawing.boundaries if line not in given}
    with_axes = [row for row in half_planes(problem) if any(row.a)]
    stray = [
        line
        for line in given
        if line.claimed and all(_points_on(row, line, terms) < 2 for row in with_axes)
    ]
    unmatched, drawn, right = list(stray), list(problem.rows), 0
    numbered = [(number, row) for number, row in enumerate(problem.rows, 1) if any(row.a)]
    for number, row in numbered:
        attempts = [line for line in unmatched if line.number == number] or [
            line for line in unmatched if line.number is None and _points_on(row, line, terms)
        ]
        if any(_points_on(row, line, terms) == 2 for line in given) or (
            not attempts and _is_mentioned(paper, row)
        ):
            right += 1
            card.right("lines")
        elif attempts:
            unmatched.remove(attempts[-1])
            drawn[number - 1] = _charge_wrong_line(paper, number, attempts[-1])
        elif number in one_point:
            paper.wrong("lines", say("graphical.one-point", number=number), one_point[number])
        elif not (drawing.corners and vertices(problem)):
            card.missing("lines", say("graphical.what-line", number=number))
    own = replace(problem, rows=tuple(drawn))
    return Lines(own, right, min(len(stray), len(problem.rows)), len(numbered))


def _is_on(row: Constraint, point: list[Written], terms: Terms) -> bool:
    left = Written(dot(row.a, [x.value for x in point]))
    return agrees(left, row.b, terms, drift_of(row.a, point))


def _points_on(row: Constraint, line: Boundary, terms: Terms) -> int:
    return sum(_is_on(row, point, terms) for point in line.points)


def _is_mentioned(paper: Paper, row: Constraint) -> bool:
    """Two points on the line, wherever prose gives them."""
    points = {tuple(corner.point) for corner in paper.drawing.corners if not corner.claimed}
    return sum(_is_on(row, list(point), paper.terms) for point in points) > 1


def _charge_wrong_line(paper: Paper, number: int, line: Boundary) -> Constraint:
    """Returns the constraint that the student drew instead."""
    row = paper.problem.rows[number - 1]
    ends = sorted(line.points, key=lambda point: _is_on(row, point, paper.terms))
    off, other = (tuple(x.value for x in point) for point in ends)
    message = say(
        "graphical.off-line",
        number=number,
        point=shown(off),
        equation=inequality(paper.problem, row, "="),
        left=dot(row.a, off),
    )
    paper.wrong("lines", message, line.line, written=coordinates(off))
    normal = (off[1] - other[1], other[0] - off[0])
    b = dot(normal, off)
    # The student's test point, the origin, picks the side of the line that was drawn.
    same_way = (b * row.b or dot(normal, row.a)) >= 0
    return Constraint(normal, row.rel if same_way else flipped(row.rel), b)
