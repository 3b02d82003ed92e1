"""Pieces of the sentences and formulas that keys and feedback are made of."""

from collections.abc import Iterable, Sequence

import sympy as sp
from sympy import Expr, Symbol

from grader.content.blocks import Block, Cell, Formula, Paragraph, Table
from grader.content.text import Math, Text, Value, listed, say
from grader.nonlinear.algebra.numbers import Point, Variables
from grader.nonlinear.algebra.printing import math, show
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.multipliers import multiplier_names
from grader.nonlinear.solver.parameter_range import Interval


def words(key: str, /, **values: Value) -> Text:
    return say(f"nonlinear.{key}", **values)


def common_word(key: str) -> Text:
    return say(f"common.{key}")


def status_text(status: str) -> Text:
    return words("unattained") if status in ("unattained", "none") else common_word(status)


def paragraph(key: str, /, **values: Value) -> Paragraph:
    return Paragraph(words(key, **values))


def result(key: str, /, **values: Value) -> Paragraph:
    return Paragraph(words(key, **values), "result")


def shown(numbers: Point) -> Math:
    """A point; with one coordinate, just the number."""
    return math(numbers[0] if len(numbers) == 1 else numbers)


def equation(name: str, value: Expr | Point) -> Math:
    return Math(f"{name} = {shown(value if isinstance(value, tuple) else (value,)).source}")


def equations(names: Variables, values: Sequence[Expr]) -> Text:
    return listed(equation(show(name), value) for name, value in zip(names, values, strict=True))


def display(name: str, value: Expr | Point) -> Formula:
    return Formula(equation(name, value))


def numbered(places: Iterable[int]) -> Text:
    """Constraints as the problem numbers them."""
    return ", ".join(str(place + 1) for place in places) or words("none")


def range_text(intervals: list[Interval], name: Symbol) -> Text:
    def stretch(low: Expr, high: Expr) -> Text:
        if low == high:
            return equation(show(name), low)
        if low.is_finite and high.is_finite:
            return Math(f"{show(low)} <= {show(name)} <= {show(high)}")
        if low.is_finite:
            return Math(f"{show(name)} >= {show(low)}")
        return Math(f"{show(name)} <= {show(high)}") if high.is_finite else words("all-values")

    return listed((stretch(*interval) for interval in intervals), words("or")) or words("none")


def partial_name(function: str, x: Symbol) -> str:
    return f"(∂{function})/(∂{show(x)})"


def set_to_zero(name: str, variables: Variables, slopes: Point) -> list[Block]:
    """The equations that say each partial derivative of the function `name` is zero."""
    pairs = zip(variables, slopes, strict=True)
    return [Formula(Math(f"{partial_name(name, x)} = {show(slope)} = 0")) for x, slope in pairs]


def lagrangian_text(objective: Expr, constraints: Sequence[Expr], joint: str = "+") -> Math:
    """With its terms left as a student would write them, and not multiplied out."""
    pairs = zip(multiplier_names(len(constraints)), constraints, strict=True)
    terms = (f"{name} ({show(g)})" for name, g in pairs)
    return Math(f" {joint} ".join([show(objective), *terms]))


def kuhn_tucker_lagrangian(problem: NonlinearProblem) -> Math:
    """With each constraint as g <= 0, and signed so that its multiplier is nonnegative."""
    joint = "+" if problem.sense == "min" else "-"
    return lagrangian_text(problem.objective, problem.region.functions, joint)


def named_lagrangian(formula: Math) -> Math:
    return Math(f"L = {formula.source}")


def lagrangian_is(problem: NonlinearProblem) -> Paragraph:
    return paragraph(
        "with-lagrangian", lagrangian=named_lagrangian(kuhn_tucker_lagrangian(problem))
    )


def conditions_hold(problem: NonlinearProblem, point: Point, multipliers: Point) -> Paragraph:
    values = equations(multiplier_names(len(multipliers)), multipliers)
    active = numbered(problem.region.active(point))
    return paragraph(
        "conditions-hold", point=equation("x", point), active=active, multipliers=values
    )


def table(rows: Iterable[Iterable[Text]], head: int = 1) -> Table:
    return Table(tuple(tuple(map(Cell, row)) for row in rows), head=head)


def matrix_table(matrix: sp.Matrix) -> Table:
    return table((map(math, row) for row in matrix.tolist()), head=0)
