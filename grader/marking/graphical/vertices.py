"""The vertices of a drawing, judged on the student's own lines."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.content.problems import coordinates
from grader.content.text import Message, say
from grader.marking.final_answer import agrees, broken_condition, inequality, meant, shown
from grader.marking.graphical.lines import Lines
from grader.marking.graphical.paper import HALF, Paper
from grader.model.linear import flipped
from grader.model.numbers import ZERO
from grader.model.problem import Problem, Vector
from grader.reading.answers.drawing import Pair
from grader.reading.numbers import Written
from grader.solver.graphical import half_planes, vertices

# Trying each constraint on its wrong side takes cubic time.
MAX_ROWS_DIAGNOSED = 12


class Region(NamedTuple):
    drawn: Problem  # the problem whose region the student worked with
    listed: dict[Vector, Pair]
    found: Fraction  # the share of its vertices that is listed, the origin aside


def judge_vertices(paper: Paper, lines: Lines) -> Region:
    true, drawn = vertices(paper.problem), lines.drawn
    listed = listed_vertices(paper, true + vertices(drawn))
    if not listed:
        _judge_none_listed(paper, lines)
        return Region(drawn, listed, ZERO)
    # A line that is miscopied need not have been drawn so.
    if len(listed.keys() ^ true) <= len(listed.keys() ^ vertices(drawn)):
        drawn = paper.problem
    if listed.keys() != set(vertices(drawn)):
        for message, other in _misreadings(paper.problem, drawn):
            theirs = vertices(other)
            relisted = listed_vertices(paper, theirs)
            if relisted.keys() == set(theirs) and len(theirs) > 1:
                paper.wrong("vertices", message, credit=HALF)
                return Region(other, relisted, HALF)
    return _compare(paper, listed, drawn)


def listed_vertices(paper: Paper, known: list[Vector]) -> dict[Vector, Pair]:
    """The points that are claimed as vertices, and those of the `known` that are mentioned."""
    listed: dict[Vector, Pair] = {}
    for corner in paper.drawing.corners:
        point = meant(corner.point, known, paper.terms)
        if corner.claimed:
            if corner.value or point not in listed:
                listed[point] = corner
        elif point in known and not (point in listed and listed[point].value):
            listed[point] = replace(corner, value=_value_if_right(paper, corner, point))
    return listed


def _value_if_right(paper: Paper, corner: Pair, point: Vector) -> Written | None:
    is_right = corner.value and agrees(corner.value, paper.problem.value(point), paper.terms)
    return corner.value if is_right else None


def _judge_none_listed(paper: Paper, lines: Lines) -> None:
    if not vertices(paper.problem):
        if paper.drawing.says_no_corners or lines.right:
            paper.card.right("vertices")
    elif lines.right and not vertices(lines.drawn):
        paper.card.follows("vertices")
    else:
        paper.card.missing("vertices", say("graphical.what-vertices"))


def _misreadings(problem: Problem, drawn: Problem) -> Iterator[tuple[Message, Problem]]:
    """The region with one constraint left out, or taken on its wrong side."""
    limits, true = half_planes(drawn), set(vertices(problem))
    if len(limits) > MAX_ROWS_DIAGNOSED:
        return
    for index, (row, typed) in enumerate(zip(limits, half_planes(problem), strict=True)):
        others = (*limits[:index], *limits[index + 1 :])
        without = replace(drawn, rows=others, signs=("free", "free"))
        turned = replace(without, rows=(*others, replace(row, rel=flipped(row.rel))))
        constraint, equation = inequality(problem, typed), inequality(problem, typed, "=")
        # If dropping the constraint adds no vertex, it is likelier that some were just left out.
        if not true.issuperset(vertices(without)):
            yield say("graphical.ignored", constraint=constraint), without
        yield say("graphical.wrong-side", constraint=constraint, equation=equation), turned


def _compare(paper: Paper, listed: dict[Vector, Pair], drawn: Problem) -> Region:
    true, own = vertices(paper.problem), vertices(drawn)
    missed = [vertex for vertex in own if vertex not in listed]
    telling = [vertex for vertex in own if any(vertex)] or own
    found = Fraction(sum(vertex in listed for vertex in telling), len(telling) or 1)
    for point, corner in list(listed.items()):
        written = coordinates(point)
        if point in true:
            paper.card.right("vertices")
        elif point in own:
            paper.card.follows("vertices", written)
        elif missed:
            vertex = min(missed, key=lambda other: _distance(point, other))
            missed.remove(vertex)
            message = say("graphical.vertex-slip", written=shown(point), expected=shown(vertex))
            expected = coordinates(vertex)
            paper.wrong("vertices", message, corner.line, written=written, expected=expected)
            # A value that belongs to the true vertex shows that the point was only miscopied.
            if _value_if_right(paper, corner, vertex):
                listed[vertex] = listed.pop(point)
        else:
            broken = broken_condition(paper.problem, point)
            key = "graphical.vertex-outside" if broken else "graphical.vertex-inside"
            message = say(key, written=shown(point), constraint=broken or "")
            paper.wrong("vertices", message, corner.line, written=written)
    for vertex in missed:
        message = say("graphical.vertex-missed", expected=shown(vertex))
        paper.wrong("vertices", message, expected=coordinates(vertex))
    return Region(drawn, listed, found)


def _distance(point: Vector, other: Vector) -> Fraction:
    return abs(point[0] - other[0]) + abs(point[1] - other[1])
