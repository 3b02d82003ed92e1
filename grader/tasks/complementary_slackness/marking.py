"""The zeros, the equations, their solution and its value, each judged on what came before."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from grader.content.problems import coordinates, symbol
from grader.content.text import Math, Value, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE
from grader.model.problem import Constraint, Vector, split_name
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.points import vectors_in
from grader.reading.answers.statements import statements
from grader.reading.fields import Fields, leading_number
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.tasks.complementary_slackness.pair import Pair
from grader.tasks.shared.active_sets import rank, zero_row
from grader.tasks.shared.model_alignment import Numbered, row_likeness
from grader.tasks.shared.model_marks import HALF, best_of
from grader.tasks.shared.systems import foreign, row_math, rows_in, value_working, wrong_value
from grader.tasks.shared.typed_vectors import (
    MULTIPLIER_STEMS,
    as_written,
    conventions,
    differences,
    evaluations,
    has_other_working,
    meanings,
    read_multipliers,
    read_value,
    times,
)


def mark_slackness(pair: Pair, work: Work, terms: Terms, shares: Mapping[str, Fraction]) -> Marks:
    fields = Fields(in_symbols(work))
    equations = _equations(work, pair)
    written = read_multipliers(fields, pair.dual.variables, "answer", "ответ")
    unlabelled = [y for y in vectors_in(work, len(pair.prices)) if as_written(y) != pair.point]
    written = written or next(reversed(unlabelled), None)
    at_points = (leading_number(field.text) for field in reversed(evaluations(fields)))
    value = read_value(fields) or next(at_points, None)

    def judged(factors: Sequence[int], prices: Vector | None) -> Marks:
        turned = [Numbered(line, replace(row, a=times(factors, row.a))) for line, row in equations]
        own = _Marker(
            pair, factors, turned, prices and times(factors, prices), Scorecard(work, shares)
        )
        return own.marks(value, terms)

    return best_of(
        judged(factors, prices)
        for factors in conventions(pair.dual.signs)
        for prices in (meanings(written, terms, times(factors, pair.prices)) if written else [None])
    )


def _equations(work: Work, pair: Pair) -> list[Numbered]:
    """Every linear equation in the dual variables, under the letter that the student uses most."""
    said = statements(work)
    text = " ".join(item.text for item in said)
    primal = {split_name(name)[0] for name in pair.problem.variables}
    stems = (
        split_name(pair.dual.variables[0])[0],
        *(s for s in MULTIPLIER_STEMS if s not in primal),
    )
    stem = max(stems, key=lambda stem: len(re.findall(rf"(?<![^\W\d]){stem}\d", text)))
    names = [f"{stem}{place + 1}" for place in range(len(pair.prices))]
    # In `x1 (2 y1 + y2 - 6) = 0`, a factor that is not zero may be dropped.
    used = "|".join(re.escape(pair.problem.variables[place]) for place in pair.equations)
    factor = re.compile(rf"\b(?:{used})[ *]*(?=\([^()]*\) ?= ?0)|(?<=\))[ *]*(?:{used})(?= ?= ?0)")
    rows = (
        Numbered(line, row) for text, line in said for row in rows_in(factor.sub("", text), names)
    )
    return [own for own in rows if own.row.rel == "=" and any(own.row.a)]


def _finding(kind: str, diagnosis: str, at: int | None = None, /, **values: Value) -> Finding:
    message = say(f"complementary-slackness.wrong-{diagnosis}", line=at or 0, **values)
    return Finding(kind, message, diagnosis, line=at)


class _Marker:
    """`equations` and `prices` are the student's, turned by `factors` to the key's signs."""

    def __init__(
        self,
        pair: Pair,
        factors: Sequence[int],
        equations: list[Numbered],
        prices: Vector | None,
        card: Scorecard,
    ) -> None:
        self.pair, self.factors, self.prices, self.card = pair, factors, prices, card
        size = len(factors)
        lone = [row for _, row in equations if sum(map(bool, row.a)) == 1]
        self.zeros = {i for row in lone for i in range(size) if row.a[i] and not row.b}
        self.zeros |= {i for i in pair.slack if prices and not prices[i]}
        self.denied = {i for row in lone for i in pair.slack if row.a[i] and row.b}
        self.dropped = self.zeros.union(pair.slack)
        # `y1 = 3` states the answer; it is working only where it is one of the key's equations.
        self.working = [
            Numbered(line, row)
            for line, row in equations
            if row not in lone or any(self._same(row, key) for key in pair.equations.values())
        ]
        self.relied_on = [zero_row(place, size) for place in self.zeros]
        self.recognised = self.near = 0

    def marks(self, value: Written | None, terms: Terms) -> Marks:
        is_right = self.prices == self.pair.prices
        if not self.working and has_other_working(self.card.work, 2):
            raise Unreadable(say("complementary-slackness.unread"))
        if self.prices or self.zeros or self.working:
            self._zeros()
            self._equations()
        self._prices()
        self._value(value, terms)
        # An equation that is one slip off may be chance, if the value is not of these data either.
        has_own_value = all(finding.diagnosis != "value" for finding in self.card.findings)
        if self.working and not (is_right or self.recognised or (self.near and has_own_value)):
            return foreign(self.card)
        return self.card.marks(ONE if self.working else BARE_ANSWER)

    def _short(self, row: Constraint) -> Constraint:
        return replace(row, a=tuple(a * (i not in self.dropped) for i, a in enumerate(row.a)))

    def _same(self, row: Constraint, key: Constraint) -> bool:
        return not row_likeness(self._short(row), self._short(key)).wrong

    def _is_like(self, row: Constraint, key: Constraint) -> bool:
        """Whether all that the student wrote, and not only what matters, is from this variant."""
        kept = tuple(a * bool(own) for own, a in zip(row.a, key.a, strict=True))
        return not row_likeness(row, replace(key, a=kept)).wrong

    def _shown(self, row: Constraint) -> Math:
        return row_math(replace(row, a=times(self.factors, row.a)), self.pair.dual.variables)

    def _zeros(self) -> None:
        pair = self.pair
        for place, name in enumerate(pair.dual.variables):
            values: dict[str, Value] = {"number": place + 1, "name": Math(name)}
            if place in pair.slack and place in self.zeros - self.denied:
                self.card.right("zeros")
            elif place in pair.slack:
                self.card.wrong("zeros", _finding("slackness", "slack", **values))
            elif place in self.zeros and pair.prices[place]:
                self.card.wrong("zeros", _finding("slackness", "tight", **values))

    def _equations(self) -> None:
        pair, card = self.pair, self.card
        if not self.working:
            return card.missing("equations", say("complementary-slackness.the-equations"))
        true = [self._short(row) for _, row in self.working if row.holds(pair.prices)]
        span = [(*row.a, row.b) for row in true]
        spare = [
            own
            for own in self.working
            if not own.row.holds(pair.prices)
            and not any(self._same(own.row, key) for key in pair.equations.values())
        ]
        for place, key in pair.equations.items():
            short = self._short(key)
            stated = [own for own in self.working if self._same(own.row, key)]
            if any(self._is_like(row, key) for _, row in stated):
                self.recognised += 1
            elif stated or rank([*span, (*short.a, short.b)]) > rank(span):
                self._wrong_equation(place, key, stated or spare)
                continue
            card.right("equations")
            self.relied_on.append(key)

    def _wrong_equation(self, place: int, key: Constraint, spare: list[Numbered]) -> None:
        def slips(own: Numbered) -> int:
            return len(row_likeness(self._short(own.row), self._short(key)).wrong)

        problem = self.pair.problem
        values = {"name": Math(symbol(problem.variables[place])), "expected": self._shown(key)}
        if not spare:
            return self.card.wrong("equations", _finding("missing", "no-equation", None, **values))
        own = min(spare, key=slips)
        spare.remove(own)
        self.relied_on.append(own.row)
        alike = row_likeness(own.row, key)
        self.near += abs(alike.scale) == len(alike.wrong) == 1 and alike.share > HALF
        others = [
            j
            for j, row in enumerate(self.pair.dual.rows)
            if j != place and self._same(own.row, row)
        ]
        values["written"] = self._shown(own.row)
        if others:
            values["other"] = Math(symbol(problem.variables[others[0]]))
            self.near += self._is_like(own.row, self.pair.dual.rows[others[0]])
        finding = _finding("slackness", "column" if others else "equation", own.number, **values)
        self.card.wrong("equations", finding, HALF * (slips(own) <= 1))

    def _prices(self) -> None:
        pair, card, prices = self.pair, self.card, self.prices
        if prices is None:
            return card.missing("dual", say("complementary-slackness.the-dual"))
        if prices == pair.prices:
            return card.right("dual")
        unmet = [row for row in self.relied_on if not row.holds(prices)]
        if card.findings and self.working and not unmet:
            return card.follows("dual")
        written, expected = (coordinates(times(self.factors, y)) for y in (prices, pair.prices))
        row = self._shown(next(iter(unmet or pair.equations.values()), zero_row(0, len(prices))))
        diagnosis = "solution" if unmet else "dual"
        finding = _finding(
            "answer", diagnosis, written=Math(written), expected=Math(expected), row=row
        )
        finding = replace(finding, written=written, expected=expected)
        card.wrong("dual", finding, HALF * (differences(prices, pair.prices) == 1))

    def _value(self, value: Written | None, terms: Terms) -> None:
        pair, card = self.pair, self.card
        if value is None:
            card.missing("value", say("vectors.the-value"))
        elif agrees(value, pair.value, terms):
            card.right("value")
        elif self.prices and agrees(value, pair.dual.value(self.prices), terms):
            card.follows("value")
        else:
            working = value_working(pair.dual.c, pair.prices, pair.dual.constant)
            card.wrong("value", wrong_value(value.value, pair.value, working))
