"""Guesses at an optimum, by Newton's method in floating point. The caller proves one."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations

import numpy as np
import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.floating_point import approximate
from grader.nonlinear.algebra.functions import gradient
from grader.nonlinear.algebra.numbers import Point, Variables, inner, rational
from grader.nonlinear.problem import Region

_NEWTON_STEPS = 60


def guessed_optima(cost: Expr, region: Region) -> Iterator[Point]:
    """Newton's method for each set of active constraints, with each result put in a closed form."""
    variables = region.variables
    equations, walls = region.equations, region.inequalities
    for size in range(min(len(walls), len(variables)) + 1):
        for chosen in combinations(walls, size):
            active = [*equations, *chosen]
            multipliers = tuple(sp.Dummy() for _ in active)
            unknowns = (*variables, *multipliers)
            system = gradient(cost + inner(multipliers, active), unknowns)
            for found in _newton(system, unknowns):
                point = tuple(map(_closed_form, found[: len(variables)]))
                if None not in point:
                    yield point


def _newton(system: Point, unknowns: Variables) -> Iterator[list[float]]:
    """From a few starts. A step is shortened until it stays where the system is defined."""
    values = [approximate(equation, unknowns) for equation in system]
    slopes = [[approximate(e.diff(x), unknowns) for x in unknowns] for e in system]
    for scale in (1.0, -1.0, 0.2, 4.0):
        point = [scale * (1 + place / 7) for place in range(len(unknowns))]
        for _ in range(_NEWTON_STEPS):
            residual = [value(point) for value in values]
            matrix = [[slope(point) for slope in row] for row in slopes]
            if not (np.abs([*matrix, residual]) < 1e100).all():
                break
            step = np.linalg.lstsq(matrix, residual, rcond=None)[0].tolist()
            if max(map(abs, step)) < 1e-12:
                yield point
                break
            for damping in (1, 0.5, 0.1, 0.01):
                moved = [x - damping * change for x, change in zip(point, step, strict=True)]
                if all(math.isfinite(value(moved)) for value in values):
                    break
            point = moved


def _closed_form(number: float) -> Expr | None:
    """A fraction, or its root, logarithm or exponential, or a + b sqrt(c), with these digits."""
    if abs(number) > 1e6:
        return None
    forms: list[tuple[float, Callable[[Expr], Expr]]] = [(number, lambda r: r)]
    side = 1 if number > 0 else -1
    forms += [(number**2, lambda r: side * sp.sqrt(r))]
    forms += [(abs(number) ** 3, lambda r: side * sp.cbrt(r))]
    if abs(number) < 4:
        forms += [(math.exp(number), sp.log), (math.exp(2 * number), lambda r: sp.log(r) / 2)]
    if number > 0:
        forms += [(math.log(number), sp.exp)]
    for image, inverse in forms:
        near = Fraction(image).limit_denominator(2000)
        if abs(near - image) < 1e-10:
            return inverse(rational(near))
    surd = sp.nsimplify(number, tolerance=1e-11)
    return surd if not surd.is_Rational and sp.count_ops(surd) <= 6 else None
