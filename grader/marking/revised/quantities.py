"""The vectors of one iteration of the revised method, judged entry by entry."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from grader.content.text import say
from grader.marking.tableaux.assumptions import BIG
from grader.model.numbers import ZERO
from grader.model.problem import Vector
from grader.reading.answers.iterations import TypedIteration
from grader.reading.answers.matrices import numbers_in
from grader.reading.numbers import Written
from grader.reading.work import Unreadable
from grader.solver.revised import System, times
from grader.solver.tableau import Row

Cells = Sequence[Written | None]


class Slip(NamedTuple):
    item: str  # "inverse", "values", "multipliers", "prices", "column", ...
    row: int | None  # of a matrix
    places: list[int]  # the wrong entries; several, if one cause spoils them all
    cause: str | None
    written: Vector  # in the student's signs
    expected: Vector
    line: int


class Setting(NamedTuple):
    """What an iteration is judged against."""

    system: System
    basis: tuple[int, ...]
    phase: int
    objective: Row
    real: int
    signs: Mapping[tuple[str, int], int]  # the conventions held to, by item and phase


@dataclass
class Held:
    """The student's own numbers for one basis, in the solver's signs, with the gaps filled in."""

    setting: Setting
    inverse: list[Vector] = field(default_factory=list)
    values: Vector = ()
    prices: Vector = ()
    columns: dict[int, Vector] = field(default_factory=dict)  # the entering one, if written
    rounding: Fraction = ZERO  # the most by which a rounded number so far was off
    slips: list[Slip] = field(default_factory=list)
    carried: list[tuple[str, int | None, int]] = field(default_factory=list)
    votes: Counter[tuple[str, int]] = field(default_factory=Counter)
    telling: int = 0  # how many of the entries depend on the problem's data

    def column(self, index: int) -> Vector:
        return self.columns.get(index) or times(self.inverse, self.setting.system.columns[index])


class QuantityJudge:
    """An entry is right if it follows by any of the routes. The first route fills the gaps."""

    def __init__(self, typed: TypedIteration, held: Held) -> None:
        self.typed, self.held, self.setting = typed, held, held.setting
        self.size = len(held.setting.basis)

    def _spread(self, *factors: Sequence[Fraction]) -> Fraction:
        """How far the rounding so far can move a product with these vectors."""
        spread = self.held.rounding
        for factor in factors if spread else ():
            spread *= 1 + sum(abs(number) for number in factor if abs(number) < BIG / 10**30)
        return spread

    def _cells(self, item: str, count: int) -> Cells | None:
        typed = self.typed.items.get(item)
        if typed is None:
            return None
        if typed.text.strip("; ") in ("I", "E"):
            return [Written(Fraction(index % (self.size + 1) == 0)) for index in range(count)]
        numbers = numbers_in(typed.text, count)
        if numbers is None and item not in ("matrix", "costs", "value"):
            raise Unreadable(say("revised.wrong-size", line=typed.line, count=count))
        return numbers

    def _rows(self, item: str) -> list[Cells]:
        cells, size = self._cells(item, self.size**2), self.size
        return [cells[row * size : (row + 1) * size] for row in range(size)] if cells else []

    def _vector(self, item: str, routes: list[Vector], spread: Fraction) -> Vector:
        cells = self._cells(item, self.size)
        return self._judged(item, cells, routes, spread) if cells else routes[0]

    def _line(self, item: str) -> int:
        listed = {"prices": self.typed.prices, "multipliers": self.typed.multipliers}.get(item)
        return listed[0].line if listed else self.typed.items[item].line

    def _judged(
        self,
        item: str,
        cells: Cells,
        routes: list[Vector],
        spread: Fraction,
        row: int | None = None,
        causes: Mapping[str, Vector] | None = None,
    ) -> Vector:
        """What the student now holds. A rounded number stands for the exact one."""
        held, sign = self.held, self._sign(item, cells, routes)
        own, wrong = list(routes[0]), []
        for place, number in enumerate(cells):
            if number is None:
                continue
            value = sign * (number.value + number.m * BIG)
            number, give = Written(value, number.precision), spread * bool(number.precision)
            fits = [route[place] for route in routes if number.matches(route[place], give)]
            own[place] = value if value in fits or not fits else fits[0]
            held.rounding = max(held.rounding, abs(own[place] - value))
            held.telling += item != "inverse" and bool(value or routes[-1][place])
            if not fits:
                wrong.append(place)
            elif own[place] != routes[-1][place]:
                held.carried.append((item, row, place))
        known = {**(causes or {}), "sign": tuple(-a for a in routes[0])}
        shown = [place for place, number in enumerate(cells) if number]
        cause = next((c for c, v in known.items() if all(own[j] == v[j] for j in shown)), None)
        written, expected = (tuple(sign * a for a in v) for v in (own, routes[0]))
        for places in [wrong] if cause and len(wrong) > 1 else [[place] for place in wrong]:
            why = "sign" if written[places[0]] == -expected[places[0]] else None
            why = cause if len(places) > 1 else why
            held.slips.append(Slip(item, row, places, why, written, expected, self._line(item)))
        return tuple(own)

    def _sign(self, item: str, cells: Cells, routes: list[Vector]) -> int:
        """The convention held to; until that is settled, the one that fits, which gets a vote."""
        if item not in ("costs", "multipliers", "prices", "column"):
            return 1
        key = item, 0 if item == "column" else self.setting.phase
        lead = sum(
            sign
            for sign in (1, -1)
            for place, number in enumerate(cells)
            if number
            and any(
                Written(number.value + number.m * BIG, number.precision).matches(sign * r[place])
                for r in routes
            )
        )
        self.held.votes[key] += lead
        return self.setting.signs.get(key, -1 if lead < 0 else 1)
