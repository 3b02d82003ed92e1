"""The objective in a drawing: its values at the vertices, its gradient, and an improving ray."""

from typing import NamedTuple

from grader.content.problems import coordinates
from grader.content.text import say
from grader.marking.final_answer import Result, agrees, drift_of, meant, shown
from grader.marking.graphical.paper import Paper
from grader.model.problem import Problem, Vector, dot
from grader.reading.answers.drawing import Pair
from grader.solver.graphical import is_improving_ray, vertices


class Values(NamedTuple):
    best: Result | None  # among the student's own vertices, by their own values
    right: int  # the origin aside, where any objective gives the same
    wrong: int


def take_out_vectors(paper: Paper) -> None:
    """`c = (1, 2)` and `d = (1, 0)` look like vertices, but may be the gradient and a ray."""
    problem, drawing, true = paper.problem, paper.drawing, vertices(paper.problem)
    for corner in list(drawing.corners):
        point = meant(corner.point, true, paper.terms)
        if corner.value or point in true:
            continue
        if corner.name in ("c", "n") and _is_parallel(point, problem.c):
            drawing.gradients.append(Pair(corner.point, corner.line))
            drawing.corners.remove(corner)
        elif corner.name in ("d", "r") and is_improving_ray(problem, point):
            drawing.rays.append(corner)
            drawing.corners.remove(corner)


def judge_values(paper: Paper, listed: dict[Vector, Pair]) -> Values:
    problem, values = paper.problem, {point: paper.problem.value(point) for point in listed}
    right = wrong = 0
    for point, corner in listed.items():
        if corner.value is None:
            continue
        written, expected = corner.value.value, values[point]
        if agrees(corner.value, expected, paper.terms, drift_of(problem.c, corner.point)):
            right += any(point)
            paper.card.right("objective")
            continue
        wrong += 1
        values[point] = written
        at = shown(point)
        message = say("graphical.wrong-value", point=at, written=written, expected=expected)
        paper.wrong("objective", message, corner.line, written=str(written), expected=str(expected))
    if not values:
        return Values(None, right, wrong)
    best = max(values.values(), key=lambda value: problem.direction * value)
    points = [point for point, value in values.items() if value == best]
    return Values(Result("optimal", points, best), right, wrong)


def has_right_gradient(paper: Paper) -> bool:
    """A student may call it a direction."""
    return any(_is_gradient(paper, v) for v in (*paper.drawing.gradients, *paper.drawing.rays))


def judge_gradient(paper: Paper) -> bool:
    """Returns whether one is given."""
    claimed = [vector for vector in paper.drawing.gradients if vector.claimed]
    if has_right_gradient(paper):
        paper.card.right("objective")
        return True
    if claimed:
        own, c = tuple(x.value for x in claimed[-1].point), paper.problem.c
        message = say("graphical.wrong-gradient", written=shown(own), expected=shown(c))
        paper.wrong("objective", message, claimed[-1].line, written=coordinates(own))
    return bool(claimed)


def _is_gradient(paper: Paper, vector: Pair) -> bool:
    c = paper.problem.c
    own = meant(vector.point, [c], paper.terms)
    # One who minimises often draws the opposite vector.
    forwards = dot(own, c) > 0 or (paper.problem.sense == "min" and any(own))
    return own == c or (forwards and _is_parallel(own, c))


def _is_parallel(one: Vector, other: Vector) -> bool:
    return one[0] * other[1] == one[1] * other[0]


def judge_ray(paper: Paper, ray: Vector, drawn: Problem) -> None:
    """Any improving direction is right, and the gradient may itself be one."""
    given = paper.drawing.rays
    directions = [meant(v.point, [ray], paper.terms) for v in (*paper.drawing.gradients, *given)]
    if any(is_improving_ray(paper.problem, direction) for direction in directions):
        paper.card.right("objective")
    elif any(is_improving_ray(drawn, direction) for direction in directions):
        paper.card.follows("objective", "ray")
    elif given:
        message = say("graphical.wrong-ray", written=shown(directions[-1]), expected=shown(ray))
        paper.wrong("objective", message, given[-1].line, written=coordinates(directions[-1]))
    else:
        paper.card.missing("objective", say("graphical.what-ray"))
