"""Marking the Kuhn–Tucker conditions at the optimum, or at a point that is tested."""

from fractions import Fraction
from itertools import product

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.functions import gradient_at
from grader.nonlinear.algebra.matrices import is_zero
from grader.nonlinear.algebra.numbers import Point, inner, sign
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.marking.optimum import mark_point
from grader.nonlinear.problem import Condition, NonlinearProblem
from grader.nonlinear.reading.active_set import read_active
from grader.nonlinear.reading.derivatives import read_gradient
from grader.nonlinear.reading.labels import VALUE
from grader.nonlinear.reading.multipliers import read_multipliers
from grader.nonlinear.reading.values import Entry, Given
from grader.nonlinear.reading.verdicts import read_whether, yes_or_no
from grader.nonlinear.solver.global_minimum import Optimum
from grader.nonlinear.solver.kuhn_tucker import ConditionsAt
from grader.nonlinear.solver.multipliers import (
    balancing_multipliers,
    has_right_signs,
    multiplier_names,
)
from grader.nonlinear.wording import common_word, numbered, shown, words

Signs = tuple[int, ...]  # 1 or -1 for each multiplier: the student's sign against the key's


def mark_solution(judge: Judge, key: Optimum, at: ConditionsAt) -> None:
    point, value = judge.answers.point(), judge.answers.number(VALUE)
    own = mark_point(judge, at.problem, key, point, value) or at.point
    if own != at.point and not judge.card.findings:  # It is another optimal point.
        at = ConditionsAt(at.problem, own)
    _MultiplierMarker(judge, at).mark(at.problem.cost, own, _mark_active(judge, at, own))


def mark_test(judge: Judge, at: ConditionsAt, slopes: Point, is_optimal: bool) -> None:
    """`slopes` is the gradient of the objective at the point."""
    feasible = read_whether(judge.answers, "feasible")
    verdict = read_whether(judge.answers, "optimal")
    judge.word(
        "feasible", words("feasibility"), feasible, yes_or_no(at.is_feasible), name=common_word
    )
    own = None
    if at.is_feasible and feasible and feasible.word == "no":
        judge.not_done("gradient", "active", "multipliers")
        own = False
    elif at.is_feasible:
        cost = _mark_gradient(judge, at.problem, slopes)
        own = _MultiplierMarker(judge, at).mark(cost, at.point, _mark_active(judge, at, at.point))
    carried = None if own is None else yes_or_no(own)
    judge.word("verdict", words("optimality"), verdict, yes_or_no(is_optimal), carried, common_word)


def _mark_gradient(judge: Judge, problem: NonlinearProblem, slopes: Point) -> Expr:
    """Returns a cost that has the student's gradient at the point."""
    given = read_gradient(judge.answers)
    of_cost = tuple(problem.direction * slope for slope in slopes)
    expected = of_cost if given and judge.matches(given.numbers, of_cost) else slopes
    if judge.numbers("gradient", words("the-gradient"), given, expected) or given is None:
        return problem.cost
    return problem.direction * inner(given.values, problem.variables)


def _mark_active(judge: Judge, at: ConditionsAt, own: Point) -> tuple[int, ...]:
    """`own` is the student's point. Returns the constraints that the student goes on with."""
    region = at.problem.region
    given = read_active(judge.answers, region.functions)
    if given is None:
        judge.card.missing("active", words("active-set"))
        return at.active
    equalities = {j for j, c in enumerate(region.conditions) if c.is_equation}
    if {*given.places} | equalities == {*at.active}:
        judge.card.right("active")
        return at.active
    if own != at.point and given.places == region.active(own):
        judge.card.follows("active")
    else:
        written, expected = numbered(given.places), numbered(at.active)
        judge.wrong("active", words("active-set"), written, expected, given.line)
    return tuple(j for j in given.places if 0 <= j < len(region.conditions))


def _sign_conventions(problem: NonlinearProblem) -> list[Signs]:
    """L may add or subtract its terms, and take a >= constraint as written or reversed."""

    def group(place: int, condition: Condition) -> str:
        if condition.is_equation:
            return "equation"
        if "<" in condition.rel:
            return "at most"
        return "at least" if place < len(problem.constraints) else "sign"

    groups = [group(*each) for each in enumerate(problem.region.conditions)]
    conventions = []
    for overall, at_least, of_sign, of_equation in product((1, -1), repeat=4):
        signs = {"at most": 1, "at least": at_least, "sign": of_sign, "equation": of_equation}
        conventions.append(tuple(overall * signs[name] for name in groups))
    return list(dict.fromkeys(conventions))


def _signed(values: Point, signs: Signs) -> Point:
    return tuple(side * value for side, value in zip(signs, values, strict=True))


def _is_complementary(values: Point, active: tuple[int, ...]) -> bool:
    return not any(value for j, value in enumerate(values) if j not in active)


class _MultiplierMarker:
    """Each `mark` returns what wrong multipliers, taken as they stand, say of optimality.

    That is None where they are right or absent, so that no wrong verdict can follow from them.
    """

    def __init__(self, judge: Judge, at: ConditionsAt) -> None:
        self.judge, self.at, self.region = judge, at, at.problem.region
        self.count = len(self.region.conditions)
        self.conventions = _sign_conventions(at.problem)

    def mark(self, cost: Expr, point: Point, active: tuple[int, ...]) -> bool | None:
        """The arguments are the student's own."""
        judge, key = self.judge, self.at.multipliers
        if not self.count:
            return None
        names = multiplier_names(self.count)
        given = read_multipliers(judge.answers.lines, names, self.region.variables)
        if given is None:
            judge.card.missing("multipliers", words("multipliers"))
            return None
        entry = Entry(self._completed(given.numbers), given.line)
        carried = self._carried(cost, point, active, entry.values)
        if not given.numbers:
            return self._mark_absence(Entry((), given.line), carried)
        if key is None:
            return self._mark_absence(entry, carried)
        if len(entry.numbers) > self.count:
            judge.numbers("multipliers", words("multipliers"), entry, key)
            return None
        if self._are_valid(entry.values):
            judge.right("multipliers", any(entry.values))
            return None
        return self._mark_each(entry, key, carried)

    def _completed(self, given: list[Given | None]) -> tuple[Given, ...]:
        """Multipliers that are left out are zero; those of sign conditions need not be given."""
        stated = len(self.at.problem.constraints)
        padded = given + [None] * (self.count - len(given))
        if len(given) == len(self.at.active) < stated:  # Only the active ones are listed.
            by_place = dict(zip(self.at.active, given, strict=True))
            padded = [by_place.get(j) for j in range(self.count)]
        while len(padded) > stated and padded[-1] is None:
            padded.pop()
        return tuple(number or Given(sp.S.Zero) for number in padded)

    def _are_valid(self, values: Point) -> bool:
        """Multipliers need not be unique."""
        at = self.at
        if len(values) < self.count or not _is_complementary(values, at.active):
            return False
        return any(
            all(map(is_zero, self._residuals(at.problem.cost, at.point, multipliers)))
            and (at.proving is None or has_right_signs(multipliers, self.region))
            for multipliers in (_signed(values, signs) for signs in self.conventions)
        )

    def _carried(
        self, cost: Expr, point: Point, active: tuple[int, ...], given: Point
    ) -> Point | None:
        """The multipliers that the student's own point, gradient and active set lead to.

        At a wrong point the equations may disagree, and a student then uses only some of them.
        """
        if found := balancing_multipliers(cost, self.region, point, active):
            return found
        if point == self.at.point or not active or len(given) > self.count:
            return None
        padded = given + (sp.S.Zero,) * (self.count - len(given))
        if not _is_complementary(padded, active):
            return None
        for multipliers in (_signed(padded, signs) for signs in self.conventions):
            if sum(map(is_zero, self._residuals(cost, point, multipliers))) >= len(active):
                return multipliers
        return None

    def _residuals(self, cost: Expr, point: Point, multipliers: Point) -> Point:
        function = cost + inner(multipliers, self.region.functions)
        return gradient_at(function, self.region.variables, point) or ()

    def _mark_each(self, entry: Entry, key: Point, carried: Point | None) -> bool | None:
        """Under the convention that suits the student best. One finding covers them all."""
        judge, count = self.judge, len(entry.numbers)

        def agreement(signs: Signs, option: Point | None) -> int:
            pairs = zip(entry.numbers, _signed(option, signs) if option else (), strict=False)
            return sum(judge.matches([number], [value]) for number, value in pairs)

        signs = max(self.conventions, key=lambda signs: agreement(signs, key))
        own = max(self.conventions, key=lambda signs: agreement(signs, carried))
        if agreement(signs, key) == count:
            judge.right("multipliers", any(key))
            return None
        if agreement(own, carried) == count:
            judge.card.follows("multipliers")
            signs = own
        else:
            # The zeros of inactive constraints earn nothing beside a mistake.
            zeros = sum(not a and not b for a, b in zip(entry.values, key, strict=False))
            credit = Fraction(agreement(signs, key) - zeros, count - zeros)
            written, expected = shown(entry.values), shown(_signed(key, signs)[:count])
            judge.wrong("multipliers", words("multipliers"), written, expected, entry.line, credit)
        return has_right_signs(_signed(entry.values + key[count:], signs), self.region)

    def _mark_absence(self, given: Entry, carried: Point | None) -> bool | None:
        """Where the student, or the key, says that there are no multipliers."""
        judge = self.judge
        if not given.numbers and self.at.proving is None:  # None, or none of the right signs.
            judge.card.right("multipliers")
            return None
        follows = judge.matches(given.numbers, carried) if given.numbers else carried is None
        if follows:
            judge.card.follows("multipliers")
        else:
            written, expected = (
                shown(values) if values else words("none")
                for values in (given.values, self.at.multipliers)
            )
            judge.wrong("multipliers", words("multipliers"), written, expected, given.line)
        return bool(given.numbers) and all(sign(value) >= 0 for value in given.values)
