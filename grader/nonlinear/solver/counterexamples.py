"""Pairs of points that show a function is not convex. Floats propose them; exact values decide."""

from collections.abc import Iterator
from itertools import islice, product

import numpy as np
import sympy as sp
from sympy import Expr

from grader.generation.stream import Stream
from grader.nonlinear.algebra.floating_point import approximate
from grader.nonlinear.algebra.functions import hessian, value_at
from grader.nonlinear.algebra.numbers import Point, sign
from grader.nonlinear.problem import Region

_NEAR = tuple(map(sp.Integer, (0, 1, -1, 2, -2, 3, -3)))
_MAX_POINTS = 130


def height_above_chord(
    function: Expr, region: Region, a: Point, b: Point, share: Expr
) -> Expr | None:
    """How far the graph is above the chord at share·a + (1 − share)·b; None outside the region."""
    middle = tuple(share * p + (1 - share) * q for p, q in zip(a, b, strict=True))
    left, right, centre = (value_at(function, region.variables, p) for p in (a, b, middle))
    if left is None or right is None or centre is None or not all(map(region.contains, (a, b))):
        return None
    return centre - share * left - (1 - share) * right


def counterexample(function: Expr, region: Region) -> tuple[Point, Point] | None:
    """Two points of the region with the graph above the middle of their chord."""
    height = approximate(function, region.variables)
    for a, b in _pairs(function, region):
        ends = [[float(x) for x in point] for point in (a, b)]
        middle = [(p + q) / 2 for p, q in zip(*ends, strict=True)]
        if 2 * height(middle) > height(ends[0]) + height(ends[1]) + 1e-9:
            gap = height_above_chord(function, region, a, b, sp.S.Half)
            if gap is not None and sign(gap) > 0:
                return a, b
    return None


def _pairs(function: Expr, region: Region) -> Iterator[tuple[Point, Point]]:
    """Small whole points first; then short chords along which the Hessian bends down."""
    variables = region.variables
    walls = [approximate(c.g, variables) for c in region.conditions]
    inside = (p for p in _trial_points(region) if all(g(list(map(float, p))) <= 0 for g in walls))
    points = list(islice(inside, _MAX_POINTS))
    yield from ((a, b) for place, b in enumerate(points) for a in points[:place])
    entries = [
        [approximate(h, variables) for h in row] for row in hessian(function, variables).tolist()
    ]
    for point in points:
        matrix = np.array([[entry(list(map(float, point))) for entry in row] for row in entries])
        if np.isfinite(matrix).all():
            lowest = np.linalg.eigh(matrix)[1][:, 0]
            for scale, shrink in product((3, 10, 1000), (1, -1, 10, -10, 10**4, -(10**4))):
                steps = (sp.Rational(round(scale * d), shrink) for d in lowest)
                yield point, tuple(x + step for x, step in zip(point, steps, strict=True))


def _trial_points(region: Region) -> Iterator[Point]:
    corner = [
        next((end for end in region.bounds(x) if end is not None), 0) for x in region.variables
    ]
    if len(corner) <= 3:
        grid = sorted(product(_NEAR, repeat=len(corner)), key=lambda p: sum(map(abs, p)))
        for offsets in grid[: _MAX_POINTS // 2]:
            yield tuple(x + offset for x, offset in zip(corner, offsets, strict=True))
    stream = Stream("counterexample")
    for reach, parts in islice(product(range(2, 200), (1, 1, 1, 4, 50)), 2000):
        yield tuple(x + sp.Rational(stream.integer(-reach, reach), parts) for x in corner)
