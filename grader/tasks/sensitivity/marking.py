"""Marking shadow prices and ranges, also on the student's own basis if the optimum is wrong."""

from collections.abc import Mapping
from fractions import Fraction

from grader.content.text import Math, Message, say
from grader.marking.final_answer import agrees, credit_answer, meant
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Problem, Vector, dot
from grader.reading.numbers import Written
from grader.reading.work import Work
from grader.solver.parametric import Interval
from grader.solver.sensitivity import Range, Report, basis_at, report
from grader.solver.solution import Solution
from grader.tasks.sensitivity.prices import price_stem
from grader.tasks.sensitivity.ranges import GivenRange
from grader.tasks.sensitivity.reading import read_answers
from grader.tasks.shared.intervals import bracketed
from grader.tasks.shared.scoring import HALF

PARTS = {"c": "costs", "b": "rhs"}


class Marker:
    """`solution` is of the problem as `posed`, or as the student's own tableau has it."""

    def __init__(
        self,
        posed: Problem,
        solution: Solution,
        work: Work,
        terms: Terms,
        weights: Mapping[str, Fraction],
    ) -> None:
        self.solution, self.problem, self.terms = solution, solution.problem, terms
        self.card = Scorecard(work, weights)
        self.answers = read_answers(work, self.problem)
        found = report(self.problem, solution.steps[-1].tableau.basis)
        # A slip in the tableau changes how far a number may move, but not the number on the sheet.
        printed = (*posed.c, *(row.b for row in posed.rows))
        ranges = (one._replace(current=x) for one, x in zip(found.ranges, printed, strict=True))
        self.true = found._replace(ranges=tuple(ranges))
        self.point = self._own_point()
        self.own = self._own_report()
        self.evidence: list[bool] = []  # for each number that could not be guessed: is it right?

    def marks(self) -> Marks:
        credit_answer(self.card, self.answers.conclusion, self.solution, self.terms)
        self._prices()
        as_changes = self._are_changes()
        for index, true in enumerate(self.true.ranges):
            given = self.answers.ranges.get(true.name)
            if given is None:
                what = say("sensitivity.what-range", name=Math(true.name))
                self.card.missing(PARTS[true.varies], what)
            else:
                self._range(index, given._replace(is_change=given.is_change or as_changes))
        return self.card.marks(ONE if self._is_own_work() else BARE_ANSWER)

    def _is_own_work(self) -> bool:
        """Over a third of the telling numbers are right, or the optimum and one of them."""
        if not self.card.findings or 3 * sum(self.evidence) > len(self.evidence):
            return True
        return self.point == self.solution.point and any(self.evidence)

    def _own_point(self) -> Vector | None:
        said = self.answers.conclusion
        written = [x for x in said.point if x] if said and said.point else []
        if len(written) != len(self.problem.c):
            return None
        return meant(written, filter(None, [self.solution.point]), self.terms)

    def _own_report(self) -> Report:
        """For the vertex at which the student stopped, or else for the optimum."""
        basis = self.point and basis_at(self.problem, self.point)
        return report(self.problem, basis) if basis else self.true

    def _prices(self) -> None:
        given, true = self.answers.prices, self.true.prices
        negated = [
            i for i, y in enumerate(true) if y and i in given and self._agrees(given[i].number, -y)
        ]
        all_negated = len(negated) == sum(map(bool, true))
        for index, price in enumerate(true):
            name = f"{price_stem(self.problem)}{index + 1}"
            if index not in given:
                self.card.missing("prices", say("sensitivity.what-price", number=index + 1))
                continue
            written, line = given[index]
            follows = self._agrees(written, self.own.prices[index])
            if written.value or price:
                self.evidence.append(follows or self._agrees(written, price) or index in negated)
            if self._agrees(written, price):
                self.card.right("prices")
            elif follows or (all_negated and index in negated[1:]):
                self.card.follows("prices", name)
            else:
                why = "price" if price else "price-slack"
                if index in negated:
                    why = "price-sign"
                message = say(
                    f"sensitivity.{why}", number=index + 1, written=written.value, expected=price
                )
                self._wrong("prices", name, message, str(written.value), str(price), line)

    def _agrees(self, written: Written | None, number: Fraction | None) -> bool:
        if written is None or number is None:
            return written is None and number is None
        return agrees(written, number, self.terms)

    def _ends_right(self, given: GivenRange, interval: Interval) -> list[bool]:
        return [self._agrees(given.low, interval.low), self._agrees(given.high, interval.high)]

    def _are_changes(self) -> bool:
        """Whether the student gives every range as the change allowed, without saying so."""
        lead = 0
        for true in self.true.ranges:
            given = self.answers.ranges.get(true.name)
            if given and not given.is_change:
                lead += all(self._ends_right(given, true.changes))
                lead -= all(self._ends_right(given, true.values))
        return lead > 1

    def _own_changes(self, index: int) -> Interval:
        """A row with slack allows just the slack that the student's own point leaves."""
        own = self.own.ranges[index]
        if own.varies == "c" or self.point is None or self.own is not self.true:
            return own.changes
        if self.true.prices[own.number - 1]:
            return own.changes
        row = self.problem.rows[own.number - 1]
        used = dot(row.a, self.point) - row.b
        return Interval(*(None if end is None else used for end in own.changes))

    def _range(self, index: int, given: GivenRange) -> None:
        true = self.true.ranges[index]
        shift = ZERO if given.is_change else true.current
        expected = true.changes.shifted(shift)
        right = self._ends_right(given, expected)
        follows = self._ends_right(given, self._own_changes(index).shifted(shift))
        fine = [first or second for first, second in zip(right, follows, strict=True)]
        finite = [(ok, end) for ok, end in zip(fine, (given.low, given.high), strict=True) if end]
        self.evidence += [ok for ok, end in finite if end.value]
        part = PARTS[true.varies]
        if all(right):
            self.card.right(part)
        elif all(fine):
            self.card.follows(part, true.name)
        else:
            own = bracketed(
                Interval(*(end.value if end else None for end in (given.low, given.high)))
            )
            name = Math("Δ " * given.is_change + true.name)
            message = say(
                f"sensitivity.{self._diagnosis(true, given, fine)}",
                name=name,
                written=Math(own),
                expected=Math(bracketed(expected)),
            )
            credit = HALF * any(ok for ok, _ in finite)
            self._wrong(part, true.name, message, own, bracketed(expected), given.line, credit)

    def _diagnosis(self, true: Range, given: GivenRange, fine: list[bool]) -> str:
        shift = ZERO if given.is_change else true.current
        mirrored = Interval(*(None if end is None else -end for end in reversed(true.changes)))
        if all(self._ends_right(given, mirrored.shifted(shift))):
            return "range-mirrored"
        if not given.is_change and all(self._ends_right(given, true.changes)):
            return "range-is-change"
        low_is_fine, high_is_fine = fine
        if low_is_fine:
            return "range-upper"
        return "range-lower" if high_is_fine else "range"

    def _wrong(
        self,
        part: str,
        name: str,
        message: Message,
        written: str,
        expected: str,
        line: int,
        credit: Fraction = ZERO,
    ) -> None:
        kind, why = "price" if part == "prices" else "range", message.key.partition(".")[2]
        finding = Finding(
            kind, message, why, row=part, column=name, written=written, expected=expected, line=line
        )
        self.card.wrong(part, finding, credit)
