"""Minimise a convex quadratic on a polygon by Zoutendijk's method, iteration by iteration."""

from math import gcd
from typing import TYPE_CHECKING, ClassVar

from grader.generation.rejected import require
from grader.generation.spec import Require, Span, Spec
from grader.generation.stream import Stream
from grader.model.errors import InputError
from grader.nonlinear.weights import WEIGHTS
from grader.tasks.shared import quadratics
from grader.tasks.shared.nonlinear_task import ANY, NonlinearTask, Proposal
from grader.tasks.shared.quadratics import Whole, inner

if TYPE_CHECKING:
    from grader.nonlinear.topics.feasible_directions import DirectionsRun

_MOST_DRAWN = 3


class DirectionsRequire(Require):
    iterations: Span | None = None
    """Steps from the start to the optimum."""


class DirectionsSpec(Spec):
    require: DirectionsRequire = DirectionsRequire()


class FeasibleDirections(NonlinearTask[DirectionsSpec]):
    name = "feasible-directions"
    spec = DirectionsSpec
    weights = WEIGHTS[name]
    shape_keys: ClassVar = {"variables": (2,), "constraints": (2, 3), "sense": None}
    require_keys = ("iterations", "outcome")

    def check(self, spec: DirectionsSpec) -> None:
        super().check(spec)
        if spec.problem is None and not _lengths(spec):
            raise InputError(f'"iterations" must be from 1 to {_MOST_DRAWN} in a drawn problem')

    def outcomes(self, spec: DirectionsSpec) -> tuple[str, ...]:
        return (ANY,)

    def propose(self, spec: DirectionsSpec, case: str, stream: Stream) -> Proposal:
        """The path is chosen first: diagonally up to a wall, and then along one wall or two."""
        length = stream.choice(_lengths(spec))
        start = quadratics.point(2, stream, 0, 1)
        reach = stream.integer(1, 3)
        corner = [x + reach for x in start]
        walls = [_wall(stream)]
        bounds = [inner(walls[0], corner)]
        best = corner if length == 1 else _along(corner, walls[0], stream)
        if length == _MOST_DRAWN:
            steeper = [walls[0][0] + stream.integer(1, 3), stream.integer(1, 2)]
            walls.append(_in_lowest_terms(steeper))
            bounds.append(inner(walls[1], best))
            best = _along(best, walls[1], stream)
        require(min(best) >= 0, "iterations")
        times = stream.integer(1, 4)
        cost = f"{quadratics.bowl(best, stream)} - {times} ({quadratics.linear(walls[-1])})"
        for wall in quadratics.normals((spec.shape.constraints or 2) - len(walls), 2, stream, -2):
            walls.append(wall)
            bounds.append(max(inner(wall, x) for x in (start, corner, best)) + stream.integer(1, 3))
        require(all(inner(a, start) <= b for a, b in zip(walls, bounds, strict=True)), "iterations")
        require(len(set(map(tuple, walls))) == len(walls), "constraints")
        constraints = map(quadratics.inequality, walls, bounds)
        problem = quadratics.proposal(cost, constraints, 2, quadratics.drawn_sense(spec, stream))
        return problem | {"free": [], "start": start}

    def confirm(self, spec: DirectionsSpec, case: str, topic: "DirectionsRun") -> None:
        require(topic.is_finished, "problem", "the method zigzags and does not reach the optimum")
        count = len(topic.moves)
        if spec.problem is None:
            require(count in _lengths(spec) and not topic.has_ties(), "iterations")
        least, most = spec.require.iterations or (1, count)
        require(least <= count <= most, "iterations")


def _lengths(spec: DirectionsSpec) -> range:
    least, most = spec.require.iterations or (2, 2)
    return range(max(1, least), min(most, _MOST_DRAWN) + 1)


def _wall(stream: Stream) -> list[int]:
    return _in_lowest_terms([stream.integer(1, 2), stream.integer(1, 4)])


def _in_lowest_terms(normal: Whole) -> list[int]:
    return [a // gcd(*normal) for a in normal]


def _along(point: Whole, wall: Whole, stream: Stream) -> list[int]:
    """A whole point further along the wall, to the right."""
    steps = stream.choice((1, 1, 2))
    return [point[0] + steps * wall[1], point[1] - steps * wall[0]]


TASK = FeasibleDirections()
