"""Marking a list of stationary points: of a function, or of a Lagrangian."""

import re
from typing import NamedTuple

import sympy as sp
from sympy import Expr

from grader.content.text import Math
from grader.nonlinear.algebra.functions import gradient, values_at
from grader.nonlinear.algebra.matrices import is_zero
from grader.nonlinear.algebra.numbers import Point
from grader.nonlinear.algebra.polynomial_systems import polynomial_part, solve_system
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.marking.lagrangian import Convention, mark_lagrangian
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.reading.claims import Claim, read_claims
from grader.nonlinear.reading.derivatives import read_partials
from grader.nonlinear.reading.multipliers import read_multipliers
from grader.nonlinear.reading.values import Entry, Said
from grader.nonlinear.solver.multipliers import multiplier_names
from grader.nonlinear.solver.stationary_points import Stationary, curving_at, kind_of
from grader.nonlinear.undecided import Undecided
from grader.nonlinear.wording import lagrangian_text, partial_name, shown, words
from grader.reading.fields import Field

_NO_POINTS = re.compile(r"(?i)\bnone\b|no stationary|точек нет|нет стационарн|: нет")


class _Listed(NamedTuple):
    """A point in the work, with all that is said of it."""

    written: Entry
    claim: Claim
    true: Stationary | None  # None for a point that is not stationary

    @property
    def point(self) -> Point:
        return self.true.point if self.true else self.written.values


def _nearest(point: Point, among: list[Stationary]) -> Stationary | None:
    """The one that the student most likely meant."""

    def distance(each: Stationary) -> Expr:
        return sp.Add(*((a - b) ** 2 for a, b in zip(each.point, point, strict=True)))

    return min(among, key=distance, default=None)


class StationaryMarker:
    def __init__(self, judge: Judge, problem: NonlinearProblem, key: list[Stationary]) -> None:
        if not all(each.is_decided for each in key):
            raise Undecided("kind-unknown")
        self.judge, self.problem, self.key = judge, problem, key
        self.variables = problem.variables
        self.equations = [constraint.g for constraint in problem.constraints]
        self.names = multiplier_names(len(self.equations))

    def mark_with_gradient(self) -> None:
        true = gradient(self.problem.objective, self.variables)
        own = self._mark_partials(true)
        for listed in self._mark_points(None if own == true else own):
            self._mark_kind_and_value(listed, [own, true])

    def mark_with_lagrangian(self) -> None:
        objective = self.problem.objective
        key = lagrangian_text(objective, self.equations)
        wrong, conventions = mark_lagrangian(self.judge, objective, self.equations, key)
        own_system = None if wrong is None else gradient(wrong, (*self.variables, *self.names))
        points = [(each, self._read_multipliers(each)) for each in self._mark_points(own_system)]

        def agreement(convention: Convention) -> int:
            return sum(
                self.judge.matches(given.numbers, convention.theirs(listed.true.multipliers))
                for listed, given in points
                if given and listed.true and listed.true.multipliers
            )

        held = max(conventions, key=agreement)
        function = objective + held.terms(self.names, self.equations) if wrong is None else wrong
        for listed, given in points:
            meant = listed.true or _nearest(listed.point, self.key)
            if meant is None or meant.multipliers is None:
                continue
            own = given.values if given else ()
            with_own = function.xreplace(dict(zip(self.names, own, strict=False)))
            slopes = gradient(with_own, self.variables)
            has_slipped = wrong is not None or not listed.true
            carried = (
                own if given and has_slipped and self._balances(slopes, listed.point) else None
            )
            what = words("multipliers-at", point=shown(listed.point))
            self.judge.numbers("multipliers", what, given, held.theirs(meant.multipliers), carried)
            self._mark_kind_and_value(listed, [slopes] if given else [])

    def _mark_partials(self, true: Point) -> Point:
        """Returns the derivatives that the student goes on with."""
        judge, own = self.judge, []
        for x, slope, given in zip(self.variables, true, read_partials(judge.answers), strict=True):
            given = given or judge.find(slope)
            is_right = judge.formula("gradient", Math(partial_name("f", x)), given, slope)
            own.append(slope if is_right or given is None else given.value)
        return tuple(own)

    def _mark_points(self, own_system: Point | None) -> list[_Listed]:
        """`own_system` is the student's equations, if they are not the right ones."""
        judge, points = self.judge, self._read_points()
        own = [] if own_system is None else self._solutions(own_system)
        absent = [each for each in self.key if all(each is not listed.true for listed in points)]
        for written, claim, true in points:
            if true:
                judge.right("points", any(true.point))
                continue
            meant = _nearest(written.values, absent)
            absent = [each for each in absent if each is not meant]
            if any(judge.matches(written.numbers, point) for point in own):
                judge.card.follows("points")
            elif meant:
                judge.numbers("points", words("stationary-point"), written, meant.point)
            else:
                judge.fault(
                    "points", words("not-stationary", point=shown(written.values)), claim.line
                )
        for each in absent:
            judge.card.missing("points", (words("stationary-point"), " ", shown(each.point)))
            judge.not_done(*["multipliers"] if self.names else [], "kinds", "values")
        if not self.key and not points:
            self._mark_absence()
        return points

    def _mark_absence(self) -> None:
        if any(_NO_POINTS.search(line.text) for line in self.judge.answers.lines):
            self.judge.card.right("points")
        else:
            self.judge.card.missing("points", words("stationary-point"))

    def _read_points(self) -> list[_Listed]:
        """Each point once, with the latest of what is said about it."""
        merged: dict[Point, _Listed] = {}
        claims = read_claims(self.judge.answers, len(self.names))
        for claim in reversed(claims):
            if claim.point is None:
                continue
            numbers = claim.point.numbers
            true = next((p for p in self.key if self.judge.matches(numbers, p.point)), None)
            listed = _Listed(claim.point, claim, true)
            latest = merged.setdefault(listed.point, listed).claim
            if latest is not claim:
                claim.texts, latest.texts = [], claim.texts + latest.texts
                latest.take(claim)
        loose = [claim for claim in claims if claim.kind and not claim.point]
        if loose and not all(listed.claim.kind for listed in merged.values()):
            raise Field("", *loose[0].texts[0]).unreadable()
        return list(merged.values())[::-1]

    def _read_multipliers(self, listed: _Listed) -> Entry | None:
        given = read_multipliers(listed.claim.texts, self.names, self.variables)
        return given.padded(len(self.names)) if given else None

    def _solutions(self, system: Point) -> list[Point]:
        unknowns = (*self.variables, *self.names)
        found = solve_system([polynomial_part(part, unknowns) for part in system], unknowns)
        return [point[: len(self.variables)] for point in found.points]

    def _balances(self, slopes: Point, point: Point) -> bool:
        """At a wrong point, multipliers follow if they solve as many equations as they can."""
        if not sp.Tuple(*slopes).free_symbols <= set(self.variables):
            return False
        residuals = values_at(slopes, self.variables, point) or ()
        return sum(map(is_zero, residuals)) >= len(self.names)

    def _mark_kind_and_value(self, listed: _Listed, gradients: list[Point]) -> None:
        """They follow if they are those of the student's point, by any of these gradients."""
        point, claim = listed.point, listed.claim
        meant = listed.true or _nearest(point, self.key)
        if meant is None or meant.kind is None:
            return
        own = [kind_of(curving_at(g, self.equations, self.variables, point)) for g in gradients]
        given = Said(claim.kind, claim.line) if claim.kind else None
        carried = claim.kind if claim.kind in own else None
        self.judge.word("kinds", words("kind-at", point=shown(point)), given, meant.kind, carried)
        what = words("value-at", point=shown(point))
        height = values_at([self.problem.objective], self.variables, point)
        self.judge.numbers("values", what, claim.value, (meant.value,), height)
