"""A student's shadow prices and ranges, in lines or in a table like a solver's report."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.model.problem import Problem
from grader.reading.answers.conclusion import Conclusion
from grader.reading.answers.intervals import END
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.points import tidy, unreadable
from grader.reading.answers.prose import find_conclusion
from grader.reading.fields import Fields
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work
from grader.tasks.sensitivity.prices import PRICES, ROW, GivenPrice, PriceList, labelled_prices
from grader.tasks.sensitivity.ranges import (
    COLUMNS,
    MENTION,
    GivenRange,
    clauses_by_name,
    joined,
    number_called,
    range_in,
)
from grader.tasks.shared.typed_vectors import read_value

# Where a line turns from the optimum to prices and ranges.
_BEYOND_OPTIMUM = re.compile(
    rf"(?i){PRICES}|range|интервал|диапазон|coeff|коэфф|{ROW}|increas|decreas|\bif\b|если"
    r"|[(\[\]]? ?[-+−]?(?:∞|inf\b)|(?<![^\W\d])(?:[δΔ∆]?[bcсвб]_?\d|[yуuπλ](?:_?\d|\*? ?= ?[(\[]))"
)


class Answers(NamedTuple):
    prices: dict[int, GivenPrice]  # under their rows, from 0
    ranges: dict[str, GivenRange]
    conclusion: Conclusion | None


def is_coefficient_name(name: str) -> bool:
    """Whether a variable with this name could not be told from a cost or a right-hand side."""
    return re.fullmatch(r"[bcсвб]\d+", tidy(name)) is not None


def read_answers(work: Work, problem: Problem) -> Answers:
    reader = _Reader(problem)
    for line in work:
        reader.read(line)
    for name, line in reader.garbled.items():
        if name not in reader.ranges:
            raise unreadable(line)
    prices = reader.price_list.prices | labelled_prices(in_symbols(work), problem)
    if not prices and reader.price_list.mention:
        raise unreadable(reader.price_list.mention)
    return Answers(prices, reader.ranges, _conclusion(work, problem, reader.values))


def _conclusion(work: Work, problem: Problem, tabled: dict[str, Written]) -> Conclusion | None:
    """`tabled` holds the values of variables in a solver's report, under their costs' names."""
    lines = tuple(replace(line, text=_about_optimum(line.text, problem.variables)) for line in work)
    said = find_conclusion(lines, problem.variables, has_one_point=True)
    if tabled and not (said and said.point):
        point = [tabled.get(f"c{j + 1}") for j in range(len(problem.c))]
        value = (said and said.value) or read_value(Fields(in_symbols(lines)))
        return replace(
            said or Conclusion("optimal", None, None, work[-1].number), point=point, value=value
        )
    return said


def _about_optimum(text: str, variables: Sequence[str]) -> str:
    """The line up to its first word about prices or ranges that is not in a variable's name."""
    names = "|".join(map(re.escape, variables))
    masked = re.sub(rf"\b(?:{names})\b", lambda name: "#" * len(name[0]), text)
    beyond = _BEYOND_OPTIMUM.search(masked)
    return text[: beyond.start()] if beyond else text


class _Reader:
    def __init__(self, problem: Problem) -> None:
        self.costs = {tidy(name): f"c{j}" for j, name in enumerate(problem.variables, 1)}
        self.ranges: dict[str, GivenRange] = {}
        self.garbled: dict[str, Line] = {}  # lines that seem to give a range, but cannot be read
        self.heading: list[str] = []
        self.columns: list[tuple[str, int]] = []  # each with its cell in the heading
        self.values: dict[str, Written] = {}  # of the variables, under their costs' names
        self.price_list = PriceList()

    def read(self, line: Line) -> None:
        text = tidy(" ".join(part.text for part in in_symbols([line])))
        if self.price_list.takes(text, line):
            return
        text = self._spelled(text if "constraint" in text else tidy(line.text))
        if not MENTION.search(text):
            self._note_heading(line)
            return
        for name, clause in clauses_by_name(self._table_row(text, line) or text):
            if price := number_called("price", clause):
                self.price_list.note(name, price, line)
            if value := read_number(number_called("final", clause) or ""):
                self.values[name] = value
            given = range_in(name, clause, line.number)
            if given:
                self.ranges[name] = joined(self.ranges.get(name), given)
            elif not price and re.search(rf"{name} ?(?:[:∈<>]|in ).*\d", clause):
                self.garbled[name] = line

    def _spelled(self, text: str) -> str:
        """With `c1` and `b1` for the other ways to name a cost and a right-hand side."""
        text = re.sub(r"(?<![а-я])([свб])(?=\d)", lambda m: "c" if m[1] == "с" else "b", text)
        if MENTION.search(text):
            return text
        if self.heading and re.match(ROW, self.heading[0]):
            text = re.sub(r"^\(?(\d+)\)?(?= )", r"b\1", text)
        text = re.sub(rf"(?:{ROW}) \(?(\d+)\)?", r"b\1", text, count=1)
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
            for kind, pattern in COLUMNS.items()
            if re.search(pattern, cell)
        ]
        has_two_ends = len({kind for kind, _ in found} - {"price", "final"}) > 1
        if has_two_ends and not re.search(r"\d", line.text):
            self.heading, self.columns = cells, list(dict(found).items())

    def _table_row(self, text: str, line: Line) -> str | None:
        """A row under a heading, as words: `c1: increase 2, decrease 3`."""
        cells, mention = [tidy(cell) for cell in line.cells], MENTION.search(text)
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
