"""A function of one variable, cut into stretches on which it is smooth and monotone."""

from dataclasses import dataclass
from itertools import combinations, pairwise
from math import lcm
from typing import NamedTuple

import sympy as sp
from sympy import Expr, Symbol

from grader.nonlinear.algebra.functions import (
    branches,
    degree,
    domain_conditions,
    innermost_kink,
    pieces_of,
    value_at,
)
from grader.nonlinear.algebra.numbers import ascending, between, sign
from grader.nonlinear.algebra.zeros import Window, zeros
from grader.nonlinear.problem import Region
from grader.nonlinear.solver.unbounded import T, limit_at_infinity
from grader.nonlinear.undecided import Undecided


class OpenEnd(NamedTuple):
    """An end of a stretch at which the function has no value, or jumps."""

    path: Expr  # x(t), which tends to that end as t grows
    limit: Expr


@dataclass
class Survey:
    """The function's infimum is its value at one of the points, or one of the limits."""

    points: list[Expr]  # ends, kinks and stationary points that are feasible
    limits: list[OpenEnd]
    complete: bool  # no other point repeats one of these values by period or flatness


def survey(function: Expr, region: Region) -> Survey:
    (x,) = region.variables
    window, is_one_period = _window(function, region)
    cuts = _cuts(function, region, window)
    found = Survey([cut for cut in cuts if cut.is_finite], [], not is_one_period)
    for left, right in pairwise(cuts):
        middle = between(left, right)
        if not region.contains((middle,)) or value_at(function, (x,), (middle,)) is None:
            continue
        branch = _branch_at(function, x, middle)
        if sp.simplify(branch.diff(x)) == 0:
            found.points.append(middle)
            found.complete = False
            continue
        found.points += stationary_inside(branch, x, (left, right))
        for end, side in ((left, 1), (right, -1)):
            path = end + side / T if end.is_finite else -side * T
            is_feasible = end.is_finite and region.contains((end,))
            value = value_at(function, (x,), (end,)) if is_feasible else None
            if value is None or function.has(sp.sign):
                found.limits += _open_end(branch, x, path, value)
    defined = (p for p in found.points if value_at(function, (x,), (p,)) is not None)
    found.points = ascending(point for point in defined if region.contains((point,)))
    return found


def _open_end(branch: Expr, x: Symbol, path: Expr, attained: Expr | None) -> list[OpenEnd]:
    end = limit_at_infinity(branch.xreplace({x: path}))
    if end is None:
        raise Undecided("no-limit")
    is_continuous = attained is not None and end.is_finite and not sign(end - attained)
    return [] if is_continuous else [OpenEnd(path, end)]


def stationary_inside(function: Expr, x: Symbol, window: Window) -> list[Expr]:
    """Strictly inside the window, for a function without kinks."""
    slope = function.diff(x)
    points = _inside(zeros(slope, x, window), window)
    return [p for p in points if (at := value_at(slope, (x,), (p,))) is not None and not sign(at)]


def _inside(points: list[Expr], window: Window) -> list[Expr]:
    left, right = window
    return ascending(
        point
        for point in points
        if (not left.is_finite or sign(point - left) > 0)
        and (not right.is_finite or sign(right - point) > 0)
    )


def _window(function: Expr, region: Region) -> tuple[Window, bool]:
    """Where to look: between the bounds, or over one period if that shows everything."""
    (x,) = region.variables
    lower, upper = region.bounds(x)
    waves = [wave for wave in function.atoms(sp.sin, sp.cos) if degree(wave.args[0], (x,)) == 1]
    rates = [wave.args[0].diff(x) for wave in waves]
    is_periodic = waves and not function.xreplace({wave: sp.Dummy() for wave in waves}).has(x)
    is_plain = all(degree(c.g, (x,)) == 1 and c.rel in ("<=", ">=") for c in region.conditions)
    if is_periodic and is_plain and None in (lower, upper) and all(r.is_Rational for r in rates):
        period = 2 * sp.pi * lcm(*(rate.q for rate in rates))
        start = sp.S.Zero if upper is None else upper - period
        start = start if lower is None else lower
        return (start, start + period), True
    return (-sp.oo if lower is None else lower, sp.oo if upper is None else upper), False


def _cuts(function: Expr, region: Region, window: Window) -> list[Expr]:
    """Between two cuts no constraint, denominator or argument of a kink changes sign."""
    (x,) = region.variables
    if window[1] - window[0] <= 0:
        return [window[0]]
    switches = region.functions
    for formula in (function, *switches):
        switches += [need for need, _ in domain_conditions(formula)]
        switches += [kink.args[0] for kink in formula.atoms(sp.Abs, sp.sign)]
        for kink in formula.atoms(sp.Max, sp.Min):
            switches += [a - b for a, b in combinations(kink.args, 2)]
    smooth = (branch for switch in switches for branch in branches(switch))
    points = [point for branch in smooth for point in zeros(branch, x, window)]
    return [window[0], *_inside(points, window), window[1]]


def _branch_at(function: Expr, x: Symbol, point: Expr) -> Expr:
    """The formula without kinks that the function follows around this point."""
    while (kink := innermost_kink(function)) is not None:
        value = value_at(kink, (x,), (point,))
        if isinstance(kink, sp.sign):
            same = value
        else:
            same = next(p for p in pieces_of(kink) if not sign(p.xreplace({x: point}) - value))
        function = function.xreplace({kink: same})
    return function
