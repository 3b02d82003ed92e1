"""The global minimum, with the argument that proves it global; or `Undecided`."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from operator import methodcaller

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import (
    degree,
    domain_conditions,
    hessian,
    innermost_kink,
    is_polynomial,
    pieces_of,
    value_at,
)
from grader.nonlinear.algebra.matrices import eigenvalue_signs, is_zero
from grader.nonlinear.algebra.numbers import Point, ascending, distinct, sign
from grader.nonlinear.problem import Condition, Region
from grader.nonlinear.solver.boundedness import is_bounded, never_below
from grader.nonlinear.solver.candidates import Candidate, candidates, some_point
from grader.nonlinear.solver.convexity import is_convex_problem
from grader.nonlinear.solver.geometric import has_geometric_cost, is_geometric_optimum
from grader.nonlinear.solver.multipliers import kuhn_tucker_multipliers
from grader.nonlinear.solver.newton import guessed_optima
from grader.nonlinear.solver.one_variable import OpenEnd, survey
from grader.nonlinear.solver.unbounded import falling_branch, falling_curve, quadratic_ray
from grader.nonlinear.undecided import Undecided


@dataclass(frozen=True)
class Optimum:
    status: str  # "optimal", "unbounded", "infeasible" or "unattained"
    proof: str  # its explanation is `proof-<this>` in the catalogue
    value: Expr | None = None  # the least value, or the infimum that is not attained
    points: tuple[Point, ...] = ()
    complete: bool = False  # there is no other optimal point
    compared: tuple[Point, ...] = ()  # the candidates
    limits: tuple[OpenEnd, ...] = ()  # in one variable
    multipliers: Point | None = None
    escape: Point | None = None  # a curve x(t), or a direction, with no lower bound

    def is_attained_by(self, cost: Expr) -> bool:
        """Whether a feasible point with this cost is optimal."""
        return self.status == "optimal" and is_zero(cost - self.value)


@lru_cache(maxsize=512)
def minimise(cost: Expr, region: Region) -> Optimum:
    if len(region.variables) == 1:
        try:
            return _on_a_line(cost, region)
        except Undecided:
            if found := _convex(cost, region) or _along_a_curve(cost, region):
                return found
            raise
    if any(condition.is_strict for condition in region.conditions):
        return _with_strict_inequalities(cost, region)
    kink = innermost_kink(sp.Tuple(cost, *region.functions))
    if kink is not None:
        return _piece_by_piece(cost, region, kink)
    if found := _convex(cost, region):
        return found
    try:
        return _by_candidates(cost, region)
    except Undecided:
        if found := _along_a_curve(cost, region):
            return found
        raise


def _least(cost: Expr, region: Region, listed: list[Candidate], proof: str) -> Optimum:
    values = {point: value_at(cost, region.variables, point) for point, _ in listed}
    least = ascending(values.values())[0]
    best = [candidate for candidate in listed if not sign(values[candidate.point] - least)]
    points = tuple(distinct(point for point, _ in best))
    complete = all(candidate.isolated for candidate in best)
    return Optimum("optimal", proof, least, points, complete, tuple(distinct(values)))


def _on_a_line(cost: Expr, region: Region) -> Optimum:
    found = survey(cost, region)
    limits, compared = tuple(found.limits), tuple((x,) for x in found.points)
    for path, end in limits:
        if end == -sp.oo:
            return Optimum("unbounded", "curve", escape=(path,))
    ends = ascending(end for _, end in limits if end.is_finite)
    if compared:
        best = _least(cost, region, [Candidate(p, found.complete) for p in compared], "line")
        if not ends or sign(ends[0] - best.value) >= 0:
            return replace(best, limits=limits)
    if ends:
        return Optimum("unattained", "line", ends[0], compared=compared, limits=limits)
    return Optimum("infeasible", "empty")


def _with_strict_inequalities(cost: Expr, region: Region) -> Optimum:
    """An optimum under the weak inequalities serves if it meets the strict ones."""
    weak = (replace(c, rel=c.rel + "=" * c.is_strict) for c in region.conditions)
    found = minimise(cost, Region(region.variables, tuple(weak)))
    if points := tuple(filter(region.contains, found.points)):
        return replace(found, points=points)
    if found.status == "infeasible":
        return found
    if falling := _along_a_curve(cost, region):
        return falling
    raise Undecided("strict")


def _piece_by_piece(cost: Expr, region: Region, kink: Expr) -> Optimum:
    """The best of the optima on the parts of the region where the kink is each of its pieces."""
    if isinstance(kink, sp.sign):
        raise Undecided("no-proof")
    pieces, rel = pieces_of(kink), "<=" if isinstance(kink, sp.Min) else ">="
    solved = []
    for piece in pieces:
        smoothed = methodcaller("xreplace", {kink: piece})
        prevails = (Condition(piece, rel, other) for other in pieces if other != piece)
        found = minimise(smoothed(cost), region.rewritten(smoothed).where(*prevails))
        if found.status == "unbounded":
            return found
        solved.append(found)
    listed = [Candidate(point, found.complete) for found in solved for point in found.points]
    return _least(cost, region, listed, "pieces") if listed else solved[0]


def _convex(cost: Expr, region: Region) -> Optimum | None:
    """In a convex problem any point with Kuhn–Tucker multipliers is a global minimum."""
    if not is_convex_problem(cost, region):
        return None
    variables = region.variables
    for point in _proposals(cost, region):
        with suppress(Undecided):
            value = value_at(cost, variables, point) if region.contains(point) else None
            found = None if value is None else kuhn_tucker_multipliers(cost, region, point)
            if found is not None:
                is_quadratic = degree(cost, variables) == 2
                unique = is_quadratic and eigenvalue_signs(hessian(cost, variables)) == {1}
                return Optimum("optimal", "convex", value, (point,), unique, multipliers=found)
    return None


def _geometric(cost: Expr, region: Region) -> Optimum | None:
    if not has_geometric_cost(cost, region):
        return None
    for point in _proposals(cost, region):
        found = kuhn_tucker_multipliers(cost, region, point) if region.contains(point) else None
        if found is not None and is_geometric_optimum(point, found, region):
            value = value_at(cost, region.variables, point)
            return Optimum("optimal", "geometric", value, (point,), multipliers=found)
    return None


def _proposals(cost: Expr, region: Region) -> Iterator[Point]:
    if region.is_polynomial:
        with suppress(Undecided):
            yield from (candidate.point for candidate in candidates(cost, region))
            return
    yield from guessed_optima(cost, region)


def _along_a_curve(cost: Expr, region: Region) -> Optimum | None:
    curve = falling_curve(cost, region)
    return None if curve is None else Optimum("unbounded", "curve", escape=curve)


def _by_candidates(cost: Expr, region: Region) -> Optimum:
    """The best candidate, once one of the arguments, the quicker first, shows it is the optimum."""
    variables = region.variables
    if not (region.is_polynomial and _is_smooth(cost, region)):
        raise Undecided("no-proof")
    proof = "compact" if is_bounded(region) else None
    if proof is None and degree(cost, variables) <= 2 and region.degree <= 1:
        with suppress(Undecided):
            inside = some_point(region)
            if inside and (ray := quadratic_ray(cost, region, inside)):
                return Optimum("unbounded", "curve", escape=ray)
            proof = "quadratic"
    if proof is None:
        if found := _geometric(cost, region):
            return found
        if falling := _along_a_curve(cost, region):
            return falling
        proof = _why_attained(cost, region)
    if proof is None and (direction := falling_branch(cost, region)):
        return Optimum("unbounded", "branch", escape=direction)
    listed = list(candidates(cost, region))
    if not listed:
        if proof is None and some_point(region):
            raise Undecided("no-optimum")
        return Optimum("infeasible", "empty")
    best = _least(cost, region, listed, proof or "nothing-better")
    if proof is None and not never_below(cost, region, best.value):
        raise Undecided("no-optimum")
    return best


def _why_attained(cost: Expr, region: Region) -> str | None:
    """The name of the proof; None for a polynomial that may still be settled by elimination."""
    has_leading_terms = is_polynomial(cost, region.variables)
    if has_leading_terms and is_bounded(region, cost):
        return "coercive"
    if is_bounded(region, weighted=True):
        return "compact"
    if not has_leading_terms:
        raise Undecided("no-proof")
    return "coercive" if is_bounded(region, cost, weighted=True) else None


def _is_smooth(cost: Expr, region: Region) -> bool:
    """No denominator, and nothing under a root or a logarithm, reaches zero in the region."""
    return all(
        is_polynomial(need, region.variables)
        and some_point(region.where(Condition(need, "=" if kind == "!=" else "<="))) is None
        for need, kind in domain_conditions(cost)
    )
