"""Sets over which a linear function is optimised by a formula."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction

from grader.content.blocks import Block, Bullets, Formula, Paragraph
from grader.content.problems import coordinates, linear
from grader.content.text import Math, listed, say
from grader.generation.rejected import require
from grader.generation.stream import Stream
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Number, Problem, Vector, dot, vector
from grader.solver import solve
from grader.solver.duality import unit_vector
from grader.tasks.shared.systems import products

Numbers = list[list[int]]
Bound = tuple[Sequence[Number], str, int]


def _on_axis(size: int, place: int, length: Fraction) -> Vector:
    return tuple(length * x for x in unit_vector(size, place))


def _points(stream: Stream, count: int, size: int, reach: int) -> Numbers:
    points = [[stream.integer(-reach, reach) for _ in range(size)] for _ in range(count)]
    require(len(set(map(tuple, points))) == count, "variables", "two of the points coincide")
    return points


def _sum(size: int, term: str) -> str:
    return " + ".join(term.format(place + 1) for place in range(size))


def _can_combine(points: list[Vector], target: Vector, bounds: list[Bound]) -> bool:
    """Whether nonnegative weights within the bounds make the target out of the points."""
    rows = [(row, "=", x) for row, x in zip(zip(*points, strict=True), target, strict=True)]
    return solve(Problem.of("max", [0] * len(points), [*rows, *bounds])).status == "optimal"


class Polytope(ABC):
    """A set, given by the rows of `numbers` that are stored for a variant."""

    def __init__(self, numbers: Numbers, size: int) -> None:
        self.numbers = [vector(row) for row in numbers]
        self.size = size

    @staticmethod
    @abstractmethod
    def drawn(size: int, stream: Stream) -> Numbers: ...

    @abstractmethod
    def description(self) -> list[Block]: ...

    @abstractmethod
    def best(self, gain: Vector) -> Vector | None:
        """The point that maximises `gain`; None if it is not the only one."""

    @abstractmethod
    def contains(self, point: Vector) -> bool: ...

    @abstractmethod
    def working(self, c: Vector, sense: str) -> list[Block]: ...


class Cornered(Polytope):
    """A set with few enough vertices to try them all."""

    @abstractmethod
    def corners(self) -> list[Vector]: ...

    def best(self, gain: Vector) -> Vector | None:
        top = max(dot(gain, corner) for corner in self.corners())
        best = [corner for corner in self.corners() if dot(gain, corner) == top]
        return best[0] if len(best) == 1 else None

    def contains(self, point: Vector) -> bool:
        return _can_combine(self.corners(), point, [([1] * len(self.corners()), "=", 1)])

    def values(self, c: Vector) -> Bullets:
        lines = (f"z{coordinates(p)} = {products(c, p)} = {dot(c, p)}" for p in self.corners())
        return Bullets(tuple(map(Math, lines)))


class Hull(Cornered):
    """The numbers are the given points."""

    @staticmethod
    def drawn(size: int, stream: Stream) -> Numbers:
        return _points(stream, stream.integer(5, 6), size, 5)

    def corners(self) -> list[Vector]:
        return self.numbers

    def description(self) -> list[Block]:
        points = (Math(f"P{n} = {coordinates(p)}") for n, p in enumerate(self.numbers, 1))
        return [Paragraph(say("closed-form.hull", points=listed(points)))]

    def working(self, c: Vector, sense: str) -> list[Block]:
        return [Paragraph(say("closed-form.why-hull")), self.values(c)]


class Simplex(Cornered):
    """The numbers are the sum of the coordinates, and 1 if it may be less."""

    @staticmethod
    def drawn(size: int, stream: Stream) -> Numbers:
        return [[stream.integer(1, 9), stream.integer(0, 1)]]

    def corners(self) -> list[Vector]:
        total, has_origin = self.numbers[0]
        ends = [_on_axis(self.size, place, total) for place in range(self.size)]
        return ends + [(ZERO,) * self.size] * int(has_origin)

    def description(self) -> list[Block]:
        total, has_origin = self.numbers[0]
        names = _sum(self.size, "x{}")
        relation = "<=" if has_origin else "="
        parts = Math(f"{names} {relation} {total}"), Math(f"{names.replace(' +', ',')} >= 0")
        return [Paragraph(say("closed-form.simplex")), Formula(listed(parts, ";  "))]

    def working(self, c: Vector, sense: str) -> list[Block]:
        _, has_origin = self.numbers[0]
        why = "why-simplex-origin" if has_origin else "why-simplex"
        return [Paragraph(say(f"closed-form.{why}")), self.values(c)]


class Ball(Cornered):
    """The numbers are the centre, and then the radius."""

    @staticmethod
    def drawn(size: int, stream: Stream) -> Numbers:
        return [*_points(stream, 1, size, 3), [stream.integer(2, 7)]]

    def corners(self) -> list[Vector]:
        centre, (radius,) = self.numbers
        steps = (_on_axis(self.size, j, way * radius) for j in range(self.size) for way in (1, -1))
        return [tuple(map(Fraction.__add__, centre, step)) for step in steps]

    def description(self) -> list[Block]:
        centre, (radius,) = self.numbers
        terms = (f"|{linear([ONE], [f'x{j}'], -a)}|" for j, a in enumerate(centre, 1))
        return [
            Paragraph(say("closed-form.l1-ball")),
            Formula(Math(f"{' + '.join(terms)} <= {radius}")),
        ]

    def working(self, c: Vector, sense: str) -> list[Block]:
        centre, (radius,) = self.numbers
        place = max(range(self.size), key=lambda j: abs(c[j]))
        way = "up" if (c[place] > 0) == (sense == "max") else "down"
        why = say(
            "closed-form.why-l1-ball",
            centre=Math(coordinates(centre)),
            radius=radius,
            name=Math(f"x{place + 1}"),
            cost=c[place],
            way=say(f"closed-form.{way}"),
        )
        return [Paragraph(why)]


class Box(Polytope):
    """The numbers are the two bounds of each coordinate."""

    @staticmethod
    def drawn(size: int, stream: Stream) -> Numbers:
        lows = [stream.integer(-6, 3) for _ in range(size)]
        return [[low, low + stream.integer(1, 8)] for low in lows]

    def description(self) -> list[Block]:
        bounds = (Math(f"{a} <= x{j} <= {b}") for j, (a, b) in enumerate(self.numbers, 1))
        return [Paragraph(say("closed-form.box")), Formula(listed(bounds, ",  "))]

    def best(self, gain: Vector) -> Vector | None:
        ends = tuple(bounds[g > 0] for g, bounds in zip(gain, self.numbers, strict=True))
        return ends if all(gain) else None

    def contains(self, point: Vector) -> bool:
        return all(a <= x <= b for x, (a, b) in zip(point, self.numbers, strict=True))

    def working(self, c: Vector, sense: str) -> list[Block]:
        ends = self.best(tuple(cost if sense == "max" else -cost for cost in c)) or ()
        steps = (
            Math(f"c{j} = {cost} {'>' if cost > 0 else '<'} 0 ⇒ x{j} = {end}")
            for j, (cost, end) in enumerate(zip(c, ends, strict=True), 1)
        )
        return [Paragraph(say(f"closed-form.why-box-{sense}")), Bullets(tuple(steps))]


class Zonotope(Polytope):
    """The numbers are the centre, and then the generators."""

    @staticmethod
    def drawn(size: int, stream: Stream) -> Numbers:
        return _points(stream, 1 + stream.integer(3, 4), size, 3)

    def description(self) -> list[Block]:
        centre, *generators = self.numbers
        vectors = [Math(f"b = {coordinates(centre)}")]
        vectors += [Math(f"a{k} = {coordinates(a)}") for k, a in enumerate(generators, 1)]
        formula = Math(f"x = b + {_sum(len(generators), 't{0} a{0}')}")
        return [Paragraph(say("closed-form.zonotope", formula=formula, vectors=listed(vectors)))]

    def best(self, gain: Vector) -> Vector | None:
        slopes = [dot(gain, generator) for generator in self.numbers[1:]]
        weights = vector([1, *(1 if slope > 0 else -1 for slope in slopes)])
        point = tuple(dot(weights, row) for row in zip(*self.numbers, strict=True))
        return point if all(slopes) else None

    def contains(self, point: Vector) -> bool:
        centre, *generators = self.numbers
        # Each t + 1 lies between 0 and 2.
        rows = zip(point, centre, zip(*generators, strict=True), strict=True)
        target = tuple(x - b + sum(entries) for x, b, entries in rows)
        count = len(generators)
        return _can_combine(
            generators, target, [(unit_vector(count, k), "<=", 2) for k in range(count)]
        )

    def working(self, c: Vector, sense: str) -> list[Block]:
        steps = []
        for k, a in enumerate(self.numbers[1:], 1):
            weight = 1 if (dot(c, a) > 0) == (sense == "max") else -1
            steps.append(Math(f"c * a{k} = {products(c, a)} = {dot(c, a)} ⇒ t{k} = {weight}"))
        return [Paragraph(say(f"closed-form.why-zonotope-{sense}")), Bullets(tuple(steps))]


SETS: Mapping[str, type[Polytope]] = {
    "simplex": Simplex,
    "box": Box,
    "l1-ball": Ball,
    "zonotope": Zonotope,
    "hull": Hull,
}
