"""The student's Lagrangian, and the signs and scales of multipliers that it implies."""

from typing import NamedTuple

import sympy as sp
from sympy import Expr

from grader.content.text import Text
from grader.nonlinear.algebra.functions import is_identity
from grader.nonlinear.algebra.numbers import Point, Variables, inner
from grader.nonlinear.algebra.printing import math
from grader.nonlinear.marking.judge import Judge, is_near
from grader.nonlinear.reading.lagrangian import read_lagrangian
from grader.nonlinear.solver.multipliers import multiplier_names
from grader.nonlinear.wording import words


class Convention(NamedTuple):
    """The student's Lagrangian is side · (f + Σ scale_j μ_j g_j), so λ_j = scale_j μ_j."""

    side: int
    scales: Point

    def theirs(self, multipliers: Point) -> Point:
        return tuple(value / scale for value, scale in zip(multipliers, self.scales, strict=True))

    def terms(self, names: Variables, constraints: list[Expr]) -> Expr:
        """Σ scale_j μ_j g_j."""
        return inner(names, (scale * g for scale, g in zip(self.scales, constraints, strict=True)))


def mark_lagrangian(
    judge: Judge, function: Expr, constraints: list[Expr], key: Text
) -> tuple[Expr | None, list[Convention]]:
    """Returns the Lagrangian if it is a wrong one, and the conventions that may be in use."""
    names = multiplier_names(len(constraints))
    given = read_lagrangian(judge.answers, function, names)
    usual = [
        Convention(side, (sp.Integer(scale),) * len(names)) for side in (1, -1) for scale in (1, -1)
    ]
    if given is None:
        judge.card.missing("lagrangian", words("lagrangian"))
        return None, usual
    if convention := _convention(given.value, function, constraints, names):
        judge.right("lagrangian")
        return None, [convention]
    objective = given.value.xreplace(dict.fromkeys(names, sp.S.Zero))
    is_slip = any(
        is_near(given.value, each.side * (function + each.terms(names, constraints)))
        or is_identity(objective - each.side * function)
        for each in usual
    )
    judge.is_this_problem, judge.is_foreign = is_slip, not is_slip
    judge.wrong("lagrangian", words("lagrangian"), math(given.value), key, given.line)
    return given.value, usual


def _convention(
    given: Expr, function: Expr, constraints: list[Expr], names: Variables
) -> Convention | None:
    """None unless this is a right Lagrangian."""
    scales = [sp.cancel(given.diff(name) / g) for name, g in zip(names, constraints, strict=True)]
    if not all(scale.is_number and scale != 0 for scale in scales):
        return None
    rest = given - inner(scales, (name * g for name, g in zip(names, constraints, strict=True)))
    for side in (1, -1):
        if is_identity(rest - side * function):
            return Convention(side, tuple(side * scale for scale in scales))
    return None
