"""Marking pieces by what they claim, however they are split, ordered or closed."""

from collections.abc import Mapping
from fractions import Fraction

from grader.content.problems import coordinates
from grader.content.text import Math, Message, Text, say
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE, ZERO
from grader.reading.work import Work
from grader.solver.parametric import Affine, Family, Interval, Piece, pieces
from grader.tasks.parametric.reading import read_claims
from grader.tasks.parametric.rounding import Said, made_exact
from grader.tasks.shared.intervals import affine, compared, parameter_of
from grader.tasks.shared.scoring import HALF, forfeit

_FAR = 10**12  # stands for an infinite end


def _probes(interval: Interval) -> list[Fraction]:
    """What is linear in t, or a product of two such, is settled by the ends and the middle."""
    middle = interval.middle
    low = middle - _FAR if interval.low is None else interval.low
    return [low, middle, middle + _FAR if interval.high is None else interval.high]


class Marker:
    def __init__(
        self, family: Family, work: Work, terms: Terms, weights: Mapping[str, Fraction]
    ) -> None:
        self.family, self.terms = family, terms
        self.name = parameter_of(family.problem)
        self.pieces = pieces(family)
        self.card = Scorecard(work, weights)
        names = family.problem.variables
        self.said = [
            made_exact(claim, self.pieces, len(names), terms) for claim in read_claims(work, names)
        ]
        # Wrong breakpoints, as written and as they are: two pieces share each.
        self.charged: set[tuple[Fraction | None, Fraction | None]] = set()
        self.evidence: list[bool] = []  # for each thing that could not be guessed: is it right?

    def marks(self) -> Marks:
        groups = self._groups()
        for index, (piece, group) in enumerate(zip(self.pieces, groups, strict=True)):
            if group:
                self._interval(index, groups)
                self._content(piece, group)
            else:
                self._absent(piece)
        final = [said for group in groups for said in group]
        ends = {end for said in final for end in said.interval}
        # Other single values are only working, such as a first solution at t = 0.
        single = [s for s in self.said if not s.interval.is_wide and s.interval.low in ends]
        for said in final + single:
            self._single_values(said)
        is_own_work = 2 * sum(self.evidence) >= len(self.evidence) or len(self.card.findings) < 2
        return self.card.marks(ONE if is_own_work else BARE_ANSWER)

    def taken_in(self) -> object:
        """The marks, with what is read but need not count: ends, and claims about one t."""
        single = [(s.point, s.value) for s in self.said if not s.interval.is_wide]
        return self.marks(), single, [said.interval for said in self.said]

    def _groups(self) -> list[list[Said]]:
        """The claims about each piece. Of two that overlap, the later counts."""
        groups: dict[Piece, list[Said]] = {piece: [] for piece in self.pieces}
        for said in self.said:
            if said.interval.is_wide:
                group = groups[self._home(said)]
                group[:] = [s for s in group if not s.interval.within(said.interval).is_wide]
                group.append(said)
        return list(groups.values())

    def _where(self, said: Said, piece: Piece) -> Interval:
        """Where to test a claim: on what it shares with the piece, or else on all the piece."""
        shared = said.interval.within(piece.interval)
        return shared if shared.is_wide else piece.interval

    def _point_holds(self, said: Said, piece: Piece) -> bool:
        """Any optimal point will do, not only the key's."""
        if said.point is None or piece.value is None:
            return False
        ts = _probes(self._where(said, piece))
        trials = [(self.family.at(t), [x.at(t) for x in said.point], t) for t in ts]
        return all(p.is_feasible(x) and p.value(x) == piece.value.at(t) for p, x, t in trials)

    def _home(self, said: Said) -> Piece:
        """The piece that the claim describes, or else the one in which it lies."""

        def likeness(piece: Piece) -> tuple[int, Fraction, bool]:
            same_status = piece.status in said.claim.statuses
            if piece.value is None:
                agreeing = int(same_status)
            else:
                has_point = self._point_holds(said, piece)
                agreeing = has_point + (said.value == piece.value)
            low, _, high = _probes(said.interval.within(piece.interval))
            return agreeing, high - low, same_status

        return max(self.pieces, key=likeness)

    def _shown(self, interval: Interval, closed: bool = True) -> Math:
        return Math(compared(interval, self.name, closed))

    def _wrong(
        self,
        part: str,
        said: Said,
        message: Message,
        written: str | None = None,
        expected: str | None = None,
    ) -> None:
        why, line = message.key.partition(".")[2], said.claim.line.number
        finding = Finding(
            part, message, why, row=part, written=written, expected=expected, line=line
        )
        self.card.wrong(part, finding, HALF if why == "end-included" else ZERO)

    def _absent(self, piece: Piece) -> None:
        where = self._shown(piece.interval, piece.is_closed)
        self.card.missing("intervals", say("parametric.what-piece", interval=where))
        self.evidence.append(False)
        forfeit(self.card, "intervals")  # the second of its two ends
        if piece.value:
            forfeit(self.card, "points", "values")

    def _interval(self, index: int, groups: list[list[Said]]) -> None:
        """The claims about one piece must leave no gap, and end where it does."""
        piece = self.pieces[index]
        group = sorted(groups[index], key=lambda said: _probes(said.interval)[0])
        reach = group[0]  # the claim that goes furthest to the right
        for said in group[1:]:
            gap = Interval(reach.interval.high, said.interval.low)
            if None not in gap and gap.is_wide:
                message = say("parametric.gap", interval=self._shown(gap, closed=False))
                self._wrong("intervals", said, message)
            reach = max(reach, said, key=lambda other: _probes(other.interval)[2])
        for side, said, beside in ((0, group[0], index - 1), (1, reach, index + 1)):
            written, expected = said.interval[side], piece.interval[side]
            has_no_neighbour = expected is not None and not groups[beside]
            if expected:
                self.evidence.append(written == expected)
            if written == expected:
                self.card.right("intervals")
            elif (written, expected) in self.charged or has_no_neighbour:
                self.card.follows("intervals", compared(piece.interval, self.name))
            else:
                self.charged.add((written, expected))
                own = self._shown(
                    Interval(group[0].interval.low, reach.interval.high), piece.is_closed
                )
                true = self._shown(piece.interval, piece.is_closed)
                message = say("parametric.wrong-end", written=own, expected=true)
                self._wrong("intervals", said, message, own.source, true.source)

    def _content(self, piece: Piece, group: list[Said]) -> None:
        """Each piece is charged once for its outcome, its point and its value."""
        mistaken = [said for said in group if piece.status not in said.claim.statuses]
        if mistaken:
            where = self._shown(self._where(mistaken[0], piece), piece.is_closed)
            message = say(f"parametric.is-{piece.status}", interval=where)
            self._wrong(
                "points", mistaken[0], message, min(mistaken[0].claim.statuses), piece.status
            )
            forfeit(self.card, "values")
            self.evidence.append(False)
        elif piece.point and piece.value:
            self._point(piece, group, coordinates(affine(x, self.name) for x in piece.point))
            self._value(piece, group, piece.value)

    def _point(self, piece: Piece, group: list[Said], expected: str) -> None:
        where: Text = self._shown(piece.interval)
        given = [said for said in group if said.point]
        wrong = [said for said in given if not self._point_holds(said, piece)]
        if given and any(map(any, piece.point or ())):
            self.evidence.append(not wrong)
        if not given:
            self.card.missing("points", say("parametric.what-point", interval=where))
        elif wrong:
            written = coordinates(affine(x, self.name) for x in wrong[0].point or ())
            message = say(
                "parametric.wrong-point", interval=where, written=written, expected=expected
            )
            self._wrong("points", wrong[0], message, written, expected)
        else:
            self.card.right("points")

    def _value(self, piece: Piece, group: list[Said], value: Affine) -> None:
        where: Text = self._shown(piece.interval)
        given = [(said, said.value) for said in group if said.value]
        wrong = [(said, own) for said, own in given if own != value]
        if given and any(value):
            self.evidence.append(not wrong)
        if not given:
            self.card.missing("values", say("parametric.what-value", interval=where))
        elif not wrong:
            self.card.right("values")
        elif all(self._follows(said, own) for said, own in wrong):
            self.card.follows("values", compared(piece.interval, self.name))
        else:
            written, expected = affine(wrong[0][1], self.name), affine(value, self.name)
            message = say(
                "parametric.wrong-value", interval=where, written=written, expected=expected
            )
            self._wrong("values", wrong[0][0], message, written, expected)

    def _follows(self, said: Said, value: Affine) -> bool:
        """Whether the value is that of the student's own point."""
        point = said.point
        return point is not None and all(
            self.family.at(t).value([x.at(t) for x in point]) == value.at(t)
            for t in _probes(Interval())
        )

    def _single_values(self, said: Said) -> None:
        """A claim about one value of t, and a breakpoint that is put on the wrong side."""
        span, is_wide = said.claim.span, said.interval.is_wide
        ends = {said.interval.low: span.low_closed, said.interval.high: span.high_closed}
        for t, closed in ends.items():
            if t is None or not closed:
                continue
            around = [piece for piece in self.pieces if piece.interval.holds(t)]
            piece = max(around, key=lambda other: other.is_closed)
            at = self._shown(Interval(t, t))
            if piece.status not in said.claim.statuses:
                if not is_wide or any(other.status in said.claim.statuses for other in around):
                    outcome = say(f"parametric.is-{piece.status}", interval=at)
                    self._wrong("intervals", said, say("parametric.end-included", outcome=outcome))
            elif not is_wide and piece.value and said.value:
                written, expected = said.value.at(t), piece.value.at(t)
                if written != expected:
                    message = say(
                        "parametric.wrong-value", interval=at, written=written, expected=expected
                    )
                    self._wrong("values", said, message, str(written), str(expected))
