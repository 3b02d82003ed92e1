"""The zeros, the equations, their solution and its value, each judged on what came before."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from grader.content.problems import coordinates, symbol
from grader.content.text import Math, Value, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.problem import Constraint, Vector
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.tasks.complementary_slackness.pair import Pair
from grader.tasks.complementary_slackness.reading import Answers, read_answers
from grader.tasks.shared.equations import rank, zero_row
from grader.tasks.shared.likeness import Numbered, is_multiple, row_likeness
from grader.tasks.shared.scoring import HALF, best_of, foreign, wrong_value
from grader.tasks.shared.systems import row_math, value_working
from grader.tasks.shared.typed_vectors import (
    as_written,
    conventions,
    differences,
    has_other_working,
    meanings,
    times,
)

ANSWER_LINES = 2  # the dual point and its value


def mark_slackness(pair: Pair, work: Work, terms: Terms, shares: Mapping[str, Fraction]) -> Marks:
    """The best marks under any book's signs, and any meaning of rounded numbers."""
    answers = read_answers(work, pair)

    def readings(factors: Sequence[int]) -> Sequence[Vector | None]:
        if answers.prices is None:
            return [None]
        likely = times(factors, pair.prices)
        return [times(factors, prices) for prices in meanings(answers.prices, terms, likely)]

    return best_of(
        _Marker(pair, answers, factors, prices, Scorecard(work, shares)).marks(terms)
        for factors in conventions(pair.dual.signs)
        for prices in readings(factors)
    )


def _finding(kind: str, diagnosis: str, at: int | None = None, /, **values: Value) -> Finding:
    message = say(f"complementary-slackness.wrong-{diagnosis}", line=at or 0, **values)
    return Finding(kind, message, diagnosis, line=at)


class _Marker:
    """`factors` turn the student's signs to the key's, and `prices` are already turned."""

    def __init__(
        self,
        pair: Pair,
        answers: Answers,
        factors: Sequence[int],
        prices: Vector | None,
        card: Scorecard,
    ) -> None:
        self.pair, self.answers, self.card = pair, answers, card
        self.factors, self.prices = factors, prices
        size = len(factors)
        equations = [
            Numbered(line, replace(row, a=times(factors, row.a))) for line, row in answers.equations
        ]
        lone = [row for _, row in equations if sum(map(bool, row.a)) == 1]
        self.zeros = {i for row in lone for i in range(size) if row.a[i] and not row.b}
        self.zeros |= {i for i in pair.slack if prices and not prices[i]}
        self.said_nonzero = {i for row in lone for i in pair.slack if row.a[i] and row.b}
        self.dropped = self.zeros.union(pair.slack)
        # `y1 = 3` states the answer; it is working only where it is one of the key's equations.
        self.working = [own for own in equations if own.row not in lone or self._is_key(own.row)]
        # `2 y1 = 3` is not an answer, and if it is false it is no step towards one either.
        self.working = self.working or [
            own for own in equations if abs(sum(own.row.a)) != 1 and not own.row.holds(pair.prices)
        ]
        self.relied_on = [zero_row(place, size) for place in self.zeros]
        self.recognised = 0  # equations that have this variant's numbers
        self.near = 0  # equations that have them but for one slip, or are of the wrong column

    def marks(self, terms: Terms) -> Marks:
        if not self.working and has_other_working(self.card.work, ANSWER_LINES):
            raise Unreadable(say("complementary-slackness.unread"))
        if self.prices or self.zeros or self.working:
            self._zeros()
            self._equations()
        self._prices()
        self._value(terms)
        if not self.working:
            return self.card.marks(BARE_ANSWER)
        return foreign(self.card) if self._is_other_variant() else self.card.marks()

    def _is_other_variant(self) -> bool:
        """Small problems often share an equation or a solution by chance, but seldom the value."""
        is_own = self.recognised > 0 or self.prices == self.pair.prices
        if all(finding.diagnosis != "value" for finding in self.card.findings):
            return not (is_own or self.near)
        return not is_own or 2 * (self.recognised + self.near) <= len(self.pair.equations)

    def _short(self, row: Constraint) -> Constraint:
        """The row without the variables that are zero, or that the student takes to be."""
        return replace(row, a=tuple(a * (i not in self.dropped) for i, a in enumerate(row.a)))

    def _same(self, row: Constraint, key: Constraint) -> bool:
        return is_multiple(self._short(row), self._short(key))

    def _is_key(self, row: Constraint) -> bool:
        return any(self._same(row, key) for key in self.pair.equations.values())

    def _is_like(self, row: Constraint, key: Constraint) -> bool:
        """Whether all that the student wrote, and not only what matters, is from this variant."""
        kept = tuple(a * bool(own) for own, a in zip(row.a, key.a, strict=True))
        return is_multiple(row, replace(key, a=kept))

    def _shown(self, row: Constraint) -> Math:
        return row_math(replace(row, a=times(self.factors, row.a)), self.pair.dual.variables)

    def _zeros(self) -> None:
        pair = self.pair
        for place, name in enumerate(pair.dual.variables):
            values: dict[str, Value] = {"number": place + 1, "name": Math(name)}
            if place in pair.slack and place in self.zeros - self.said_nonzero:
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
        span = [(*row.a, row.b) for row in true]  # an equation that they imply need not be written
        spare = [
            own for own in self.working if not (own.row.holds(pair.prices) or self._is_key(own.row))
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
        """Takes the equation most like the key's out of `spare`, as the student's try at it."""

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
        is_near = abs(alike.scale) == 1 and len(alike.wrong) == 1 and alike.share > HALF
        others = [
            j
            for j, row in enumerate(self.pair.dual.rows)
            if j != place and self._same(own.row, row)
        ]
        values["written"] = self._shown(own.row)
        if others:
            values["other"] = Math(symbol(problem.variables[others[0]]))
            is_near |= self._is_like(own.row, self.pair.dual.rows[others[0]])
        self.near += is_near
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
        row = self._shown(unmet[0]) if unmet else ""
        diagnosis = "solution" if unmet else "dual"
        finding = _finding(
            "answer", diagnosis, written=Math(written), expected=Math(expected), row=row
        )
        finding = replace(finding, written=written, expected=expected)
        card.wrong("dual", finding, HALF * (differences(prices, pair.prices) == 1))

    def _value(self, terms: Terms) -> None:
        pair, card, value = self.pair, self.card, self.answers.value
        if value is None:
            card.missing("value", say("vectors.the-value"))
        elif agrees(value, pair.value, terms) or self._is_off_by_rounding(value, terms):
            card.right("value")
        elif self.prices and agrees(value, pair.dual.value(self.prices), terms):
            card.follows("value")
        else:
            working = value_working(pair.dual.c, pair.prices, pair.dual.constant)
            card.wrong("value", wrong_value(value.value, pair.value, working))

    def _is_off_by_rounding(self, value: Written, terms: Terms) -> bool:
        """Whether it is the value of the right solution, as the student rounded that."""
        if self.answers.prices is None or self.prices != self.pair.prices:
            return False
        rounded = times(self.factors, as_written(self.answers.prices))
        return agrees(value, self.pair.dual.value(rounded), terms)
