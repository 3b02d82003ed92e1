"""A student's pieces: `-1 <= t <= 2: x = (3, 6 - t), z = 15 + 3t`, or `t > 2: unbounded`."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from grader.model.errors import InputError
from grader.model.linear import parse_linear
from grader.model.numbers import ZERO
from grader.reading.answers.conclusion import ANSWER, conclusion_in
from grader.reading.answers.intervals import Span, by_ends, by_inequalities, whole_line
from grader.reading.answers.points import NUMBER, tidy, unreadable
from grader.reading.fields import Field, Fields
from grader.reading.numbers import read_number
from grader.reading.work import Line, Work
from grader.solver.parametric import Affine

MAX_CLAIMS = 100

# Students may call the parameter any of these.
_NAMES = ("t", "λ", "θ", "μ", "α", "lambda", "theta")
_VALUE_LABELS = [f"{letter}{tail}" for letter in "zfwl" for tail in ("", "max", "min", "opt")]
# A line that starts with `(0, 3)` may give a point. It gives an interval if a result follows.
_SAYS_MORE = r"^\W*:|\(|x\w*\*? ?=|[^\W\d]{6}"
# Not the `other` of `x1 = 3 and the other variables are 0`.
_OTHERWISE = re.compile(r"otherwise|\belse\w*|иначе|противном|\b(?:other\b|остальн|прочих)(?!.*\d)")
_ORIGIN = r"\b(?:the origin|начал[ое] координат)"
_POINT_LABELS = ("x", "xopt", "point", "точка", "план")


class Formula(NamedTuple):
    function: Affine
    precision: Fraction  # of its decimals, if it has any


@dataclass
class Claim:
    span: Span
    line: Line
    statuses: set[str] = field(default_factory=set)  # two, for a vague "no solution"
    point: dict[int, Formula] = field(default_factory=dict)
    value: Formula | None = None
    is_the_rest: bool = False


def read_claims(work: Work, variables: Sequence[str]) -> list[Claim]:
    """If the lines from `Answer` on hold any pieces, those before it are only working."""
    starts = [index for index, line in enumerate(work) if ANSWER.match(line.text)]
    reader = _Reader(variables)
    return (starts and reader.claims(work[starts[-1] :])) or reader.claims(work)


def _merged(claims: Iterable[Claim]) -> list[Claim]:
    """A value with no point joins an earlier point for the same interval that has no value."""
    merged: list[Claim] = []
    for claim in claims:
        ends = claim.span.low, claim.span.high
        same = (c for c in merged if (c.span.low, c.span.high) == ends and c.point and not c.value)
        if claim.value and not claim.point and (earlier := next(same, None)):
            earlier.value = claim.value
        else:
            merged.append(claim)
    return merged


class _Reader:
    def __init__(self, variables: Sequence[str]) -> None:
        self.variables = [tidy(name) for name in variables]
        names = "|".join(name for name in _NAMES if name not in self.variables)
        self.parameter = f"(?:{names})"  # a pattern

    def claims(self, work: Work) -> list[Claim]:
        claims: list[Claim] = []
        heading: list[str] = []
        for line in work:
            text = tidy(
                ANSWER.sub("", line.text, count=1) if ANSWER.match(line.text) else line.text
            )
            cells = [tidy(cell) for cell in line.cells]
            if cells and re.fullmatch(rf"(?:\D+ )?{self.parameter}|interval|интервал", cells[0]):
                heading = cells
            elif len(cells) == len(heading) > 1 and not line.spans:
                text = self._table_row(heading, cells)
            for clause in self._clauses(text):
                span = self._span(clause, line)
                if claims and not span and _OTHERWISE.search(clause):
                    claims += self._the_rest(claims, _OTHERWISE.sub("", clause), line)
                    continue
                if span:
                    claims.append(Claim(span, line))
                if claims and clause:
                    self._fill(claims[-1], span.rest if span else clause, line)
            if len(claims) > MAX_CLAIMS:
                raise unreadable(line)
        return _merged(claim for claim in claims if claim.statuses)

    def _the_rest(self, claims: list[Claim], text: str, line: Line) -> list[Claim]:
        """`Otherwise infeasible` speaks of all that lies beyond the pieces so far."""
        # Points and values may be listed apart, each list with its own `otherwise`.
        last = max((i for i, claim in enumerate(claims) if claim.is_the_rest), default=-1)
        spoken = [claim.span for claim in claims[last + 1 :] if claim.statuses]
        lows, highs = [span.low for span in spoken], [span.high for span in spoken]
        spans = []
        if lows and all(lows):
            spans.append(Span(None, min(filter(None, lows)), False, False, ""))
        if highs and all(highs):
            spans.append(Span(max(filter(None, highs)), None, False, False, ""))
        rest = [Claim(span, line, is_the_rest=True) for span in spans]
        for claim in rest:
            self._fill(claim, text, line)
        return rest

    def _table_row(self, heading: list[str], cells: list[str]) -> str:
        """The row as a line: `(-inf, 2]: x1 = 3, x2 = 0, z = 9`."""
        results = [
            f"{head} = {cell}"
            if re.search(rf"\d|^-?{self.parameter}$", cell) and "=" not in cell
            else cell
            for head, cell in zip(heading[1:], cells[1:], strict=True)
            if cell.strip("-")
        ]
        return f"{cells[0]}: {'; '.join(results)}"

    def _clauses(self, text: str) -> list[str]:
        """Several pieces on one line are parted by semicolons or full stops."""
        clauses = [""]
        for part in re.split(r"(?:;|\. )(?![^(\[]*[)\]])", text):
            if self._is_bounded(part) and self._is_bounded(clauses[-1]):
                clauses.append(part)
            else:
                clauses[-1] += f"; {part}" if clauses[-1] else part
        return clauses

    def _is_bounded(self, text: str) -> bool:
        return bool(
            by_inequalities(self.parameter, text)
            or re.search(rf"\b{self.parameter} ?(∈|in )", text)
        )

    def _span(self, text: str, line: Line) -> Span | None:
        """The values of t that a clause is about; None if it only goes on with the last one."""
        if span := by_inequalities(self.parameter, text):
            return span
        lead = re.search(
            rf"\b{self.parameter} ?(?:∈|in |from |between |из |от )|^\W*?(?=[(\[\]])", text
        )
        span = by_ends(text[lead.start() :]) if lead else None
        if (
            lead
            and span
            and (re.search(self.parameter, lead[0]) or re.search(_SAYS_MORE, span.rest))
        ):
            return span._replace(rest=text[: lead.start()] + span.rest.replace(lead[0], " ", 1))
        if single := re.search(rf"(?<![\w+*-])(?<![\d+*-] ){self.parameter} ?= ?({NUMBER})", text):
            t = read_number(single[1])
            return Span(t, t, True, True, text.replace(single[0], " "))
        everywhere = re.search(
            rf"(?:all|any|every|любо\w+|всех) {self.parameter}\b|{self.parameter} ?∈", text
        )
        if everywhere and (span := whole_line(text)):
            return span
        if lead and re.search(self.parameter, lead[0]):
            raise unreadable(line)
        return None

    def _fill(self, claim: Claim, text: str, line: Line) -> None:
        """Later lines add to a piece, but do not change what it already says."""
        text = re.sub(_ORIGIN, f"x = ({', '.join('0' * len(self.variables))});", text)
        is_complete = claim.value is not None and len(claim.point) == len(self.variables)
        if is_complete or claim.statuses - {"optimal"}:
            return
        said = conclusion_in([Line(re.sub(r"[=:(\d]", " ", text), (), line.number)], self.variables)
        if said and said.status in ("unbounded", "infeasible") and not claim.statuses:
            claim.statuses = {"unbounded", "infeasible"} if said.vague else {said.status}
            return
        point, value = self._results(text, line)
        claim.point, claim.value = point | claim.point, claim.value or value
        if claim.point or claim.value:
            claim.statuses = {"optimal"}

    def _results(self, text: str, line: Line) -> tuple[dict[int, Formula], Formula | None]:
        """The coordinates that the text gives, each under its place, and the value."""
        text = re.sub(rf"(?<=[^\W\d]|\d|\*)\( ?{self.parameter} ?\)(?= ?=)", "", text)
        text = re.sub(
            r"(?:\w+ ){0,2}(?:value is|значение равно|(?:value|значение)(?= -?\d)) ",
            "; value = ",
            text,
        )
        text = re.sub(r"\b(?:for|if|when|at|with|and|при|если|для|и)\b", ";", text).strip(" :;,->")
        parts = re.split(r"(?<=\)) ?[,;] (?=[;\s]*[^\W\d][\w*]* ?=)", text)
        fields = Fields(tuple(Line(part.strip("; "), (), line.number) for part in parts))
        named = {j: given for j, name in enumerate(self.variables) if (given := fields.get(name))}
        texts = {j: given.text for j, given in named.items()}
        whole = fields.get(*_POINT_LABELS, *(f"({cut.join(self.variables)})" for cut in ",;"))
        bare = re.search(r"\([^()]*[,;][^()]*\)", text)
        if not named and (listing := whole or (bare and Field("x", bare[0], line.number))):
            texts = dict(enumerate(listing.items()[: len(self.variables)]))
        labels = [label for label in (*_VALUE_LABELS, "value") if label not in self.variables]
        given = fields.get(*labels, "значение")
        # In a row of a table the value follows the point, with no label.
        after = text[bare.end() :].strip(" ,;|") if bare else ""
        is_sum = re.fullmatch(rf"(?:[-+*/(). \d]|{self.parameter})+", after)
        unlabelled = after if is_sum else ""
        value = given.text if given else unlabelled
        point = {j: f for j, item in texts.items() if (f := self._formula(item, line))}
        return point, self._formula(value, line) if value else None

    def _formula(self, text: str, line: Line) -> Formula | None:
        """None for a row of a dictionary, which has other variables in it."""
        text = re.sub(rf"(?<![^\W\d]){self.parameter}\b", "t", text)
        text = re.split(r";|,(?!\d)|\s\(?[^\W\d]{2}", text)[0].strip(" .")
        if number := read_number(text):
            return Formula(Affine(number.value, ZERO), number.precision)
        try:
            parsed = parse_linear(text)
        except InputError:
            if re.search(r"[^\W\d]\d", text):
                return None
            raise unreadable(line) from None
        if parsed.terms.keys() - {"t"}:
            return None
        places = [len(digits) for digits in re.findall(r"\d[.,](\d+)", text)]
        precision = Fraction(1, 10 ** max(places)) if places else ZERO
        return Formula(Affine(parsed.constant, parsed.terms.get("t", ZERO)), precision)
