"""A student's shadow prices and ranges, in lines or in a table like a solver's report."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from grader.model.numbers import ZERO
from grader.model.problem import Problem, split_name
from grader.reading.answers.conclusion import Conclusion
from grader.reading.answers.intervals import (
    END,
    Span,
    by_ends,
    by_inequalities,
    read_end,
    whole_line,
)
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.points import NUMBER, tidy, unreadable
from grader.reading.answers.prose import find_conclusion
from grader.reading.fields import Fields
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work

_CHANGE = r"(?:δ|∆|\\?delta ?|d(?=[bc]\d))"
_MENTION = re.compile(rf"(?<!\w)({_CHANGE} ?)?([bc]\d+)(?!\w)")
_ROW = r"constraint|row|resource|ограничени\w|строк\w|ресурс\w?"
_COLUMNS = {
    "increase": r"increase|\binc\b|увеличени\w*|увеличить",
    "decrease": r"decrease|\bdec\b|уменьшени\w*|уменьшить",
    "lower": r"lower(?: limit| bound)?|\bmin(?:imum)?\b|нижн\w+(?: границ\w)?",
    "upper": r"upper(?: limit| bound)?|\bmax(?:imum)?\b|верхн\w+(?: границ\w)?",
    "price": r"(?:shadow|dual) (?:price|value)|\bprice|тенев\w+ цен\w|оценка",
    "final": r"final(?: value)?|^value$|^значение$|(?:оконч|результ)\S* значение",
}
_PRICES = r"shadow|dual|price|тенев|двойствен|оценк"
_PRICE_OF = re.compile(
    rf"(?:{_ROW}|\bb) ?[(№]?(\d+)\)?(?: is| равн[аы]| ?[:=]| -(?= ))? ?"
    rf"({NUMBER})(?! ?(?:[<>]|to |до ))"
)
# Where a line turns from the optimum to prices and ranges.
_BEYOND_OPTIMUM = re.compile(
    rf"(?i){_PRICES}|range|интервал|диапазон|coeff|коэфф|{_ROW}|increas|decreas|\bif\b|если"
    r"|[(\[\]]? ?[-+−]?(?:∞|inf\b)|(?<![^\W\d])(?:[δΔ∆]?[bcсвб]_?\d|[yуuπλ](?:_?\d|\*? ?= ?[(\[]))"
)
_PRICE_LABELS = ("prices", "price", "dual", "duals", "цены", "оценки")
_PRICE_LETTERS = "yuvpwπλ"


class GivenPrice(NamedTuple):
    number: Written
    line: int


class GivenRange(NamedTuple):
    low: Written | None
    high: Written | None
    is_change: bool  # measured from the present value
    line: int


@dataclass
class Answers:
    prices: dict[int, GivenPrice] = field(default_factory=dict)  # under their rows, from 0
    ranges: dict[str, GivenRange] = field(default_factory=dict)
    conclusion: Conclusion | None = None


def _numbered_letters(problem: Problem) -> set[str]:
    """The y of variables y1, y2. A variable that is just y leaves y1 free for a price."""
    names = map(split_name, map(tidy, problem.variables))
    return {stem for stem, number in names if number is not None}


def price_stem(problem: Problem) -> str:
    taken = _numbered_letters(problem)
    return next((letter for letter in _PRICE_LETTERS if letter not in taken), _PRICE_LETTERS[0])


def is_coefficient_name(name: str) -> bool:
    """Whether a variable with this name could not be told from a cost or a right-hand side."""
    return re.fullmatch(r"[bcсвб]\d+", tidy(name)) is not None


def read_answers(work: Work, problem: Problem) -> Answers:
    reader = _Reader(problem)
    for line in work:
        reader.read(line)
    for name, line in reader.garbled.items():
        if name not in reader.answers.ranges:
            raise unreadable(line)
    answers = reader.answers
    answers.prices |= _prices(in_symbols(work), problem)
    if not answers.prices and reader.about_prices:
        raise unreadable(reader.about_prices[-1])
    answers.conclusion = _conclusion(work, problem, reader.values)
    return answers


def _conclusion(work: Work, problem: Problem, tabled: dict[str, Written]) -> Conclusion | None:
    """`tabled` holds the values of variables in a solver's report, under their costs' names."""
    lines = tuple(replace(line, text=_about_optimum(line.text, problem.variables)) for line in work)
    said = find_conclusion(lines, problem.variables, has_one_point=True)
    if tabled and not (said and said.point):
        point = [tabled.get(f"c{j + 1}") for j in range(len(problem.c))]
        return replace(said or Conclusion("optimal", None, None, work[-1].number), point=point)
    return said


def _about_optimum(text: str, variables: Sequence[str]) -> str:
    """The line up to its first word about prices or ranges that is not in a variable's name."""
    names = "|".join(map(re.escape, variables))
    masked = re.sub(rf"\b(?:{names})\b", lambda name: "#" * len(name[0]), text)
    beyond = _BEYOND_OPTIMUM.search(masked)
    return text[: beyond.start()] if beyond else text


def _prices(work: Work, problem: Problem) -> dict[int, GivenPrice]:
    fields, size = Fields(work), len(problem.rows)
    letters = [letter for letter in _PRICE_LETTERS if letter not in _numbered_letters(problem)]
    for letter in letters:
        named = {i: given for i in range(size) if (given := fields.get(f"{letter}{i + 1}"))}
        if named:
            return {i: GivenPrice(given.number(), given.line) for i, given in named.items()}
    for given in reversed(fields.every(*letters, *_PRICE_LABELS)):
        is_list = re.match(r"[(\[]? ?[-−+]?\d[^:]*[,; ]", given.text) or size == 1
        is_variable = given.label.split()[-1] in problem.variables and given.text[0] not in "(["
        if is_list and not is_variable and "=" not in given.text:
            numbers = given.vector()[:size]
            return {i: GivenPrice(number, given.line) for i, number in enumerate(numbers)}
    return {}


class _Reader:
    def __init__(self, problem: Problem) -> None:
        self.costs = {tidy(name): f"c{j}" for j, name in enumerate(problem.variables, 1)}
        self.answers = Answers()
        self.garbled: dict[str, Line] = {}  # lines that seem to give a range, but cannot be read
        self.heading: list[str] = []
        self.columns: list[tuple[str, int]] = []  # each with its cell in the heading
        self.values: dict[str, Written] = {}  # of the variables, under their costs' names
        self.about_prices: list[Line] = []
        self.under_prices = False  # whether the lines above are a list of prices

    def read(self, line: Line) -> None:
        text = tidy(" ".join(part.text for part in in_symbols([line])))
        if self._lists_prices(text, line):
            return
        text = self._spelled(text if "constraint" in text else tidy(line.text))
        if not _MENTION.search(text):
            self._note_heading(line)
            return
        for name, clause in _clauses(self._table_row(text, line) or text):
            if price := _worded("price", clause):
                self._note_price(name, price, line)
            if value := read_number(_worded("final", clause) or ""):
                self.values[name] = value
            given = _range(name, clause, line.number)
            if given:
                self.answers.ranges[name] = _joined(self.answers.ranges.get(name), given)
            elif not price and re.search(rf"{name} ?(?:[:∈<>]|in ).*\d", clause):
                self.garbled[name] = line

    def _lists_prices(self, text: str, line: Line) -> bool:
        """`The shadow price of constraint 1 is 4`, or `Constraint 1: 4` under such a heading."""
        is_named = re.search(_PRICES, text) is not None
        if is_named and re.search(rf"(?<![\w.]){NUMBER}", text):
            self.about_prices.append(line)
        listed = _PRICE_OF.findall(text) if is_named else []
        if self.under_prices and (item := _PRICE_OF.fullmatch(text.strip("-•*,.; "))):
            listed = [item.groups()]
        if line.cells:
            self.under_prices = is_named or (self.under_prices and bool(listed))
        for number, price in listed:
            self._note_price(f"b{number}", price, line)
        return bool(listed) and not re.search(r"[<>\[∞]|crease|range|from|интервал|\bот ", text)

    def _note_price(self, name: str, text: str, line: Line) -> None:
        if name[0] == "b" and (number := read_number(text)):
            self.answers.prices[int(name[1:]) - 1] = GivenPrice(number, line.number)

    def _spelled(self, text: str) -> str:
        """With `c1` and `b1` for the other ways to name a cost and a right-hand side."""
        text = re.sub(r"(?<![а-я])([свб])(?=\d)", lambda m: "c" if m[1] == "с" else "b", text)
        if _MENTION.search(text):
            return text
        if self.heading and re.match(_ROW, self.heading[0]):
            text = re.sub(r"^\(?(\d+)\)?(?= )", r"b\1", text)
        text = re.sub(rf"(?:{_ROW}) \(?(\d+)\)?", r"b\1", text, count=1)
        for name, cost in self.costs.items():
            own = re.escape(name)
            lead = rf"(?:(?:cost|coefficient|range) (?:of|for)|коэффициент при) {own}\b"
            # At the start of a line, or of a table's row, a variable stands for its cost.
            first = rf"^{own}(?={':| ' if self.columns else ':'})(?! ?=)"
            text = re.sub(f"{lead}|{first}", cost, text, count=1)
        return text

    def _note_heading(self, line: Line) -> None:
        cells = [tidy(cell) for cell in line.cells]
        found = [
            (kind, index)
            for index, cell in enumerate(cells)
            for kind, pattern in _COLUMNS.items()
            if re.search(pattern, cell)
        ]
        has_two_ends = len({kind for kind, _ in found} - {"price", "final"}) > 1
        if has_two_ends and not re.search(r"\d", line.text):
            self.heading, self.columns = cells, list(dict(found).items())

    def _table_row(self, text: str, line: Line) -> str | None:
        """A row under a heading, as words: `c1: increase 2, decrease 3`."""
        cells, mention = [tidy(cell) for cell in line.cells], _MENTION.search(text)
        if len(cells) == len(self.heading) and not line.spans:
            pairs = [(kind, cells[index]) for kind, index in self.columns]
        else:
            left_out = ("final",) if len(cells) > 3 else ("final", "price")
            kinds = [kind for kind, _ in self.columns if kind not in left_out]
            pairs = list(zip(reversed(kinds), reversed(cells), strict=False))
        pairs = [(kind, cell) for kind, cell in pairs if re.fullmatch(END, cell)]
        if not mention or len(pairs) < 2:
            return None
        return f"{mention[0]}: " + ", ".join(f"{kind} {cell}" for kind, cell in pairs)


def _clauses(text: str) -> list[tuple[str, str]]:
    """The line cut at the last separator before each new name."""
    mentions = list(_MENTION.finditer(text))
    starts = [(mentions[0][2], 0)]
    for before, after in pairwise(mentions):
        if after[2] != before[2]:
            gap = text[before.end() : after.start()]
            cuts = [cut.end() for cut in re.finditer(r";|[,.] | and | и ", gap)]
            cut = cuts[-1] if cuts and not re.search(r"[)\]]", gap[cuts[-1] :]) else len(gap)
            starts.append((after[2], before.end() + cut))
    ends = [start for _, start in starts[1:]] + [len(text)]
    return [(name, text[start:end]) for (name, start), end in zip(starts, ends, strict=True)]


def _worded(kind: str, text: str) -> str | None:
    """The number after one of a report's column names: `allowable increase = 3`."""
    match = re.search(rf"(?:{_COLUMNS[kind]})(?: by| is| of| на| равн\w+| ?[:=])? ?({END})", text)
    return match[1] if match else None


def _range(name: str, text: str, line: int) -> GivenRange | None:
    """The range of `name` that a clause gives. The least ambiguous spellings are tried first."""

    def given(span: Span, is_change: bool) -> GivenRange:
        return GivenRange(span.low, span.high, is_change, line)

    if span := by_inequalities(rf"(?<![δ∆] )(?<!delta )(?<!∆){name}", text):
        return given(span, False)
    up, down = _worded("increase", text), _worded("decrease", text)
    if up and down:
        high, low = read_end(up), read_end(down)
        return GivenRange(low and low._replace(value=ZERO - abs(low.value)), high, True, line)
    named = list(_MENTION.finditer(text))
    is_change = bool(
        named[-1][1] or re.search(rf"{_CHANGE} ?(?:∈|in |:)|change|изменени[ея]:", text)
    )
    least, most = _worded("lower", text), _worded("upper", text)
    if least and most:
        return GivenRange(read_end(least), read_end(most), is_change, line)
    if span := by_ends(text[named[-1].end() :]):
        return given(span, is_change)
    if span := by_inequalities(rf"{_CHANGE}(?: ?{name}|\d*)|[tθε]", text):
        return given(span, True)
    if pair := re.search(rf"{name}:? ({END})(?:[,;] ?| )({END})\.?$", text):
        return GivenRange(read_end(pair[1]), read_end(pair[2]), is_change, line)
    span = by_ends(text) if named[-1].start() else None
    span = span or (None if re.search(NUMBER, text[named[-1].end() :]) else whole_line(text))
    return given(span, is_change) if span else None


def _joined(earlier: GivenRange | None, later: GivenRange) -> GivenRange:
    """`c1 >= 2` on one line and `c1 <= 5` on the next are one range."""
    if earlier is None or earlier.is_change != later.is_change:
        return later
    other_low = (earlier.low is None) != (later.low is None)
    other_high = (earlier.high is None) != (later.high is None)
    if other_low and other_high:
        return later._replace(low=later.low or earlier.low, high=later.high or earlier.high)
    return later
