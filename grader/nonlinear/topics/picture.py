"""The region of a problem in two variables, with level curves of the objective."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from grader.content.figure import XY, Area, Dot, Figure, Label, Shape, Stroke
from grader.content.text import Math, say
from grader.nonlinear.algebra.floating_point import Function, approximate
from grader.nonlinear.algebra.numbers import Point
from grader.nonlinear.algebra.printing import show, show_point
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.convexity import is_convex_region

_CELLS = 47
_RAYS = 240
_MARGIN = 3.0

Grid = NDArray[np.float64]
Node = tuple[int, int]
Edge = tuple[Node, Node]


def picture(problem: NonlinearProblem, points: Sequence[Point], path: bool = False) -> list[Figure]:
    """A view of these points, joined by arrows if they are a `path`. Only for two variables."""
    if len(problem.variables) != 2 or not points:
        return []
    stops = [(float(x), float(y)) for x, y in points]
    window = _Window(stops)
    walls = [approximate(g, problem.variables) for g in problem.region.functions]
    excesses = list(map(window.sampled, walls))
    shapes: list[Shape] = []
    if is_convex_region(problem.region):
        shapes += window.area(walls, excesses)
    height = approximate(problem.objective, problem.variables)
    heights = window.sampled(height)
    for level in _levels(heights, height(stops[-1])):
        shapes += [Stroke(curve, "faint") for curve in window.contour(heights - level)]
    for stop in stops[-1:] if path else stops:
        shapes += [Stroke(curve, "level") for curve in window.contour(heights - height(stop))]
    for number, excess in enumerate(excesses, 1):
        curves = list(window.contour(excess))
        shapes += map(Stroke, curves)
        if curves:
            curve = max(curves, key=len)
            shapes.append(Label(curve[len(curve) // 10], (f"({number})",), "ne"))
    if path:
        shapes += [Stroke(leg, "accent", arrow=True) for leg in pairwise(stops)]
    for stop, point in zip(stops, points, strict=True):
        shapes += [Dot(stop, "accent"), Label(stop, (Math(show_point(point)),), "ne", "accent")]
    axes = Math(show(problem.variables[0])), Math(show(problem.variables[1]))
    x_range, y_range = ((start, start + window.side) for start in window.corner)
    return [Figure(tuple(shapes), x_range, y_range, say("nonlinear.figure"), axes, (8.0, 8.0))]


def _levels(heights: Grid, own: float) -> list[float]:
    """Levels that share out the window, but for those too near the one that is drawn bold."""
    values = sorted(heights[np.isfinite(heights)].tolist())
    below = sum(value < own for value in values) / max(1, len(values))
    shares = [share for share in (0.02, 0.1, 0.25, 0.45, 0.7) if abs(share - below) > 0.04]
    return [values[int(share * len(values))] for share in shares if values]


class _Window:
    """A square, so that circles stay round, with a grid on it."""

    def __init__(self, stops: list[XY]) -> None:
        spans = [(min(0.0, *values), max(0.0, *values)) for values in zip(*stops, strict=True)]
        self.side = max(high - low for low, high in spans) + 2 * _MARGIN
        self.corner = [(low + high - self.side) / 2 for low, high in spans]

    def place(self, column: float, row: float) -> XY:
        step = self.side / _CELLS
        return self.corner[0] + column * step, self.corner[1] + row * step

    def sampled(self, function: Function) -> Grid:
        places = range(_CELLS + 1)
        return np.array([[function(self.place(i, j)) for j in places] for i in places], float)

    def contour(self, values: Grid) -> Iterator[tuple[XY, ...]]:
        """Where the values are zero, by marching squares: join the crossings of each cell."""
        corners = np.array([values[:-1, :-1], values[1:, :-1], values[1:, 1:], values[:-1, 1:]])
        is_crossed = (corners.max(axis=0) > 0) & (corners.min(axis=0) <= 0)
        joined: dict[Edge, list[Edge]] = defaultdict(list)
        for i, j in np.argwhere(is_crossed & np.isfinite(corners).all(axis=0)).tolist():
            a, b, c, d = (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)
            sides = ((a, b), (b, c), (d, c), (a, d))
            crossed = [(p, q) for p, q in sides if (values[p] > 0) != (values[q] > 0)]
            for first, second in zip(crossed[::2], crossed[1::2], strict=True):
                joined[first].append(second)
                joined[second].append(first)

        def crossing(edge: Edge) -> XY:
            (i, j), (k, m) = edge
            share = float(values[i, j] / (values[i, j] - values[k, m]))
            return self.place(i + share * (k - i), j + share * (m - j))

        for start in sorted(joined, key=lambda edge: len(joined[edge])):
            chain = [start]
            while joined[chain[-1]]:
                chain.append(joined[chain[-1]].pop())
                joined[chain[-1]].remove(chain[-2])
            if len(chain) > 1:
                yield tuple(map(crossing, chain))

    def area(self, walls: list[Function], excesses: list[Grid]) -> list[Area]:
        """A convex region, by rays from the middle of its part in the window."""

        def is_inside(column: float, row: float) -> bool:
            in_window = 0 <= column <= _CELLS and 0 <= row <= _CELLS
            return in_window and all(wall(self.place(column, row)) <= 0 for wall in walls)

        inside = np.argwhere(np.max(excesses, axis=0) <= 0).tolist() if walls else []
        if len(inside) < 3:
            return []
        i, j = (sum(values) / len(inside) for values in zip(*inside, strict=True))
        corners = []
        for ray in range(_RAYS):
            right, up = math.cos(math.tau * ray / _RAYS), math.sin(math.tau * ray / _RAYS)
            reach = 0.0
            for halving in range(12):
                further = reach + _CELLS / 2**halving
                reach = further if is_inside(i + further * right, j + further * up) else reach
            corners.append(self.place(i + reach * right, j + reach * up))
        return [Area(tuple(corners))]
