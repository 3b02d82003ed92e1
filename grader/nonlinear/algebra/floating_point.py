"""Formulas in floating point, for drawing and for guesses that are then checked exactly."""

import math
from collections.abc import Callable, Sequence

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.numbers import Variables

Function = Callable[[Sequence[float]], float]

_OPERATIONS: dict[type, Callable[..., float]] = {
    sp.Add: lambda *terms: sum(terms),
    sp.Mul: lambda *factors: math.prod(factors),
    sp.Pow: math.pow,
    sp.exp: math.exp,
    sp.log: math.log,
    sp.sin: math.sin,
    sp.cos: math.cos,
    sp.atan: math.atan,
    sp.Abs: abs,
    sp.sign: lambda x: (x > 0) - (x < 0),
    sp.Max: max,
    sp.Min: min,
}


def approximate(formula: Expr, variables: Variables) -> Function:
    """The formula as a function of floats; NaN where it has no value."""
    compiled = _compiled(formula, variables)

    def function(point: Sequence[float]) -> float:
        try:
            return compiled(point)
        except (ArithmeticError, ValueError):
            return math.nan

    return function


def _compiled(formula: Expr, variables: Variables) -> Function:
    if formula.is_number:
        number = float(formula)
        return lambda _: number
    if formula.is_Symbol:
        place = variables.index(formula)
        return lambda point: point[place]
    operation: Callable[..., float] = _OPERATIONS.get(formula.func, lambda *_: math.nan)
    parts = [_compiled(part, variables) for part in formula.args]
    return lambda point: operation(*[part(point) for part in parts])
