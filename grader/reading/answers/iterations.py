"""The iterations of the revised simplex method, as labelled vectors, matrices and choices."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.content.text import say
from grader.model.linear import variable_name
from grader.reading.answers.conclusion import ANSWER
from grader.reading.answers.inverse_tables import unfolded
from grader.reading.answers.iteration_labels import (
    formula_kind,
    is_matrix,
    label_kind,
    priced_name,
    without_words,
)
from grader.reading.answers.matrices import Passage, is_identity, numbers_in, passages, ratios_in
from grader.reading.answers.pivot_choices import choices_in, names_in
from grader.reading.fields import Field, fields_of, fold, leading_number
from grader.reading.numbers import Written
from grader.reading.work import Line, Unreadable, Work

MAX_ITERATIONS = 300

# What describes a basis, as against the choices made in it.
_OF_A_BASIS = ("basis", "matrix", "inverse", "values", "costs", "multipliers", "prices", "value")

_HEADING = re.compile(
    r"\W*(?:iter(?:ation|\.)?|итерация)\W{0,3}(\d{1,4})|\W*(\d{1,4})\S{0,3} (?:iteration|итерация)",
    re.I,
)
_PHASE = re.compile(r"\W*(?:(?:phase|этап|фаза) (ii|i|1|2|one|two)\b|(первый|второй) этап)", re.I)
_CLAUSES_BEFORE = re.compile(r"^[^(\[{]*\w[,;] (?=[^,;]*$)")


class Item(NamedTuple):
    text: str
    line: int


class Named(NamedTuple):
    name: str  # a variable, or only its number
    number: Written
    line: int


@dataclass
class TypedIteration:
    label: str | None = None  # the student's own number for it
    phase: int | None = None
    # By the kinds of `iteration_labels`, and "entering" and "leaving".
    items: dict[str, Item] = field(default_factory=dict)
    prices: list[Named] = field(default_factory=list)  # given one by one
    multipliers: list[Named] = field(default_factory=list)  # likewise
    column: list[Named] = field(default_factory=list)  # likewise
    ratios: list[Written] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    def shows(self, *kinds: str) -> bool:
        """Whether it has any of these."""
        return any(kind in self.items or self.one_by_one(kind) for kind in kinds)

    def line_of(self, kind: str) -> int:
        listed = self.one_by_one(kind)
        return listed[0].line if listed else self.items[kind].line

    def lines_read(self, but: str = "") -> set[int]:
        """The lines from which something was taken, other than the item `but`."""
        items = [item for kind, item in self.items.items() if kind != but]
        return {item.line for item in items} | {each.line for each in self.named}

    @property
    def named(self) -> list[Named]:
        return self.prices + self.multipliers + self.column

    def one_by_one(self, kind: str) -> list[Named]:
        lists = {"prices": self.prices, "multipliers": self.multipliers, "column": self.column}
        return lists.get(kind, [])


def read_iterations(work: Work, variables: Sequence[str], height: int) -> list[TypedIteration]:
    """`height` is the number of constraints."""
    reader = _Reader(variables, height)
    for passage in passages(tuple(unfolded(work, height))):
        if ANSWER.match(passage.text):
            break
        reader.read(passage)
        if len(reader.iterations) > MAX_ITERATIONS:
            raise Unreadable(say("revised.too-long", limit=MAX_ITERATIONS))
    telling = ["basis", "inverse", "values", "multipliers", "entering"]
    if not height:
        telling.append("prices")
    return [iteration for iteration in reader.iterations if iteration.shows(*telling)]


class _Reader:
    """Headings may be left out: an iteration also ends where the next basis is described."""

    def __init__(self, variables: Sequence[str], height: int) -> None:
        self.variables, self.height = variables, height
        self.iterations = [TypedIteration()]

    @property
    def current(self) -> TypedIteration:
        return self.iterations[-1]

    def read(self, passage: Passage) -> None:
        text, number = self._after_headings(passage.text), passage.lines[0].number
        choices = dict(choices_in(text, self.variables))
        if "entering" in choices:
            self._choose("entering", choices["entering"], number)
        fields = list(fields_of(Line(text, (), number)))
        fields = [
            _with_rows(each, passage.rows) if each.text == fields[-1].text else each
            for each in fields
        ]
        for each in fields:
            self._field(each, [other.label for other in fields if other.text == each.text], text)
        if "leaving" in choices:
            self._choose("leaving", choices["leaving"], number)
        self.current.lines += passage.lines

    def _after_headings(self, text: str) -> str:
        if phase := _PHASE.match(text):
            if self.current.shows("multipliers", "prices", "leaving"):
                self._begin()
            is_second = (phase[1] or phase[2]).lower() in ("ii", "2", "two", "второй")
            self.current.phase = 2 if is_second else 1
            text = text[phase.end() :]
        if heading := _HEADING.match(text):
            if self.current.shows("leaving") or (self.current.label and self.current.items):
                self._begin()
            self.current.label = heading[1] or heading[2]
            text = text[heading.end() :].lstrip(":.) ")
        return text

    def _begin(self) -> None:
        self.iterations.append(TypedIteration(phase=self.current.phase))

    def _choose(self, kind: str, name: str, line: int) -> None:
        old = self.current.items.get(kind)
        if old and old.text != name and self.current.shows("leaving"):
            self._begin()
        self.current.items[kind] = Item(name, line)

    def _field(self, found: Field, chain: list[str], text: str) -> None:
        """`chain` holds all the labels of this value, as in `y = c_B B^-1 = (0, 2)`."""
        kind, names = self._kind(found.label, chain), names_in(found.text, self.variables)
        is_list_of_names = len(names) == self.height and not re.search("[-+=]", found.text)
        if kind is None:
            self._unlabelled(found, chain)
        elif kind in ("basis", "matrix", "values") and is_list_of_names:
            self._add("basis", " ".join(names), found.line)
        elif kind in ("basis", "values") and "=" in found.text:
            self._named_values(found)
        elif kind == "basis" or (kind == "matrix" and self._is_index_set(found.text)):
            if not names and (indices := re.findall(r"(?<!\w)\d+", found.text)):
                self._add("basis", " ".join(indices), found.line)
        elif kind == "prices" and names:
            self._named_prices(text.partition(found.label)[2][1:], found.line)
        elif kind == "ratios":
            self.current.ratios += ratios_in(text[text.index(found.label) :])
            self.current.items["ratios"] = Item("", found.line)
        elif numbers_in(found.text) or is_identity(found.text):
            self._numbers(kind, found)

    def _kind(self, label: str, chain: list[str]) -> str | None:
        label = _CLAUSES_BEFORE.sub("", label).lstrip(",;.-•) ")
        if is_matrix(label):
            return "matrix"
        if label in self.variables or label == "b":
            return None
        if formula := formula_kind(chain):
            return formula
        kind, letter, shows = label_kind(label), without_words(label), self.current.shows
        # A letter that books use for either is the column once the entering variable is chosen.
        may_be_column = kind == "ambiguous" or (kind == "multipliers" and shows("multipliers"))
        awaits_column = shows("entering") and not shows("leaving", "column")
        if may_be_column and awaits_column and len(letter) == 1:
            return "column"
        if kind == "ambiguous" and letter == "d":
            return "column" if shows("prices") else "prices"
        return "multipliers" if kind == "ambiguous" else kind

    def _is_index_set(self, text: str) -> bool:
        """`B = {3, 2, 5}` has too few numbers to be the matrix."""
        is_listed = re.fullmatch(r"[{(\[]\d+(?:[,;] ?\d+)+[})\]]", text) is not None
        return is_listed and len(re.findall(r"\d+", text)) == self.height

    def _numbers(self, kind: str, found: Field) -> None:
        is_scalar = leading_number(found.text) and not found.text.startswith(("(", "["))
        is_subscripted = re.fullmatch(r"[yd](\d+)", fold(found.label.split()[-1]))
        if kind == "column" and is_scalar and is_subscripted and self._is_of_column(found):
            self.current.column += _named_number(is_subscripted[1], found)
        elif kind == "column" and is_scalar and is_subscripted:
            self._one_of_several(found, has_working=False)
        elif kind in ("value", "prices") or self.height == 1 or not numbers_in(found.text, 1):
            self._add(kind, found.text, found.line)

    def _is_of_column(self, found: Field) -> bool:
        """`d1` is a reduced cost and `y1` a multiplier, until those have been given and used."""
        shows = self.current.shows
        is_used = shows("entering") and self.current.line_of("entering") < found.line
        return is_used and shows("prices") and not shows("leaving")

    def _unlabelled(self, found: Field, chain: list[str]) -> None:
        """`(x3, x4) = (9, 3)`, or one reduced cost or multiplier."""
        names = names_in(found.label, self.variables)
        if not len(names) == self.height > 1:
            self._one_of_several(found, has_working=len(chain) > 1)
        elif re.fullmatch(r"[(\[][^-+]*", found.label) and numbers_in(found.text):
            self._add("basis", " ".join(names), found.line)
            self._add("values", found.text, found.line)

    def _named_values(self, found: Field) -> None:
        """`x3 = 9, x4 = 3` gives the basis and its values at once."""
        pairs = list(fields_of(Line(found.text, (), found.line)))
        names = [name for pair in pairs for name in names_in(pair.label, self.variables)]
        if len(names) == len(pairs) == self.height:
            self._add("basis", " ".join(names), found.line)
            self._add("values", "; ".join(pair.text for pair in pairs), found.line)

    def _named_prices(self, text: str, line: int) -> None:
        """`x1 = -3, x4 = 2`. Those with labels like `Δ1` are read on their own."""
        for pair in fields_of(Line(text, (), line)):
            is_name = names_in(pair.label, self.variables) == [variable_name(pair.label)]
            if is_name and priced_name(pair.label, has_working=True) is None:
                self.current.prices += _named_number(pair.label, pair)

    def _one_of_several(self, found: Field, has_working: bool) -> None:
        last = fold(found.label.split()[-1])
        priced = priced_name(found.label, has_working)
        multiplier = None if last in self.variables else re.fullmatch(r"[yπλu](\d+)", last)
        if (priced or multiplier) and self.current.shows("leaving"):
            self._begin()
        if priced:
            self.current.prices += _named_number(priced, found)
        elif multiplier:
            self.current.multipliers += _named_number(multiplier[1], found)

    def _add(self, kind: str, text: str, line: int) -> None:
        if kind == "value" and self.current.shows("entering", "column", "ratios"):
            return  # a remark may quote the next value before the basis changes
        # The column is worked out from B⁻¹, so an inverse that follows it is the next one.
        is_past = self.current.shows("leaving") or (kind == "inverse" and self._has_column(line))
        if kind in _OF_A_BASIS and (is_past or self._replaces(kind, text)):
            self._begin()
        self.current.items[kind] = Item(text, line)

    def _has_column(self, line: int) -> bool:
        return self.current.shows("column") and self.current.line_of("column") < line

    def _replaces(self, kind: str, text: str) -> bool:
        """Whether the current iteration already has something else of this kind."""
        old = self.current.items.get(kind)
        if old is None or kind == "value":
            return False
        if kind != "basis":
            return old.text != text
        # The same basis is listed again where the second phase begins.
        is_priced_out = self.current.shows("multipliers") and not self.current.shows("entering")
        return is_priced_out or set(old.text.split()) != set(text.split())


def _with_rows(found: Field, rows: str) -> Field:
    return Field(found.label, f"{found.text}; {rows}", found.line) if rows else found


def _named_number(name: str, found: Field) -> list[Named]:
    """Empty if there is no number. A comparison may follow it, as in `-3 < 0`."""
    number = leading_number(re.split("[<>≤≥]", found.text)[0].strip())
    return [Named(name, number, found.line)] if number else []
