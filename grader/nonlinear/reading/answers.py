"""Numbers, vectors and formulas in a student's work, found by their labels."""

import re
from collections.abc import Iterator, Mapping, Sequence

from sympy import Expr

from grader.nonlinear.algebra.numbers import Variables
from grader.nonlinear.reading.labels import (
    POINT,
    STAR,
    between_words,
    labelled,
    last_side,
    sides_of,
)
from grader.nonlinear.reading.spellings import respelled_lines
from grader.nonlinear.reading.values import (
    Entry,
    GivenFormula,
    entries,
    first_number,
    formula_in,
    numbers_in,
)
from grader.reading.fields import Field
from grader.reading.work import Work

_LEADS_TO_POINT = (
    r"(?i:at|point|answer|solution|optimum|m(?:in|ax)imi[sz]er"
    r"|точк[ае]|ответ|решение|минимума|максимума)(?: is)?(?=:? ?\()"
)
_AND_IN_A_LIST = re.compile(r"(?<=[\d)]) (?:and|и) (?=[-\d(]|x\d)")


class Answers:
    """Labels are regular expressions. Of two values with one label, the later counts."""

    def __init__(self, work: Work, variables: Variables) -> None:
        self.work = work
        self.variables = variables
        self.known: Mapping[str, Expr] = {x.name: x for x in variables}
        self.lines = respelled_lines(work, variables)

    def every(self, label: str, signs: str = "=≈:") -> list[Field]:
        return [field for line in self.lines for field in labelled(*line, label, signs)]

    def last(self, label: str) -> Field | None:
        return next(reversed(self.every(label)), None)

    def number(self, label: str) -> Entry | None:
        """Where the label also heads a formula, as in `f = x1^2`, that is passed over."""
        # The objective is not called z where a variable is.
        fields = [f for f in self.every(label) if f.label.rstrip("*") not in self.known]
        found = first_number(reversed(fields))
        if fields and not found and not self._formulas_of(fields[-1], self.known):
            raise fields[-1].unreadable()
        return found

    def point(self) -> Entry | None:
        """`x = (1, 2)`, or `x1 = 1` and `x2 = 2`, or else `the optimum is at (1, 2)`."""
        names = [re.escape(x.name) + STAR for x in self.variables]
        fields = self.every(rf"{POINT}|\({'[,;] ?'.join(names)}\)")
        whole, by_name = self._last_vector(fields), self.coordinates(names)
        if by_name and not (whole and whole.line >= by_name.line):
            return by_name
        if whole is None and (unread := fields or self.every("|".join(names))):
            raise unread[-1].unreadable()
        return whole or self._last_vector(self.every(_LEADS_TO_POINT, ": "))

    def coordinates(self, labels: Sequence[str]) -> Entry | None:
        """A vector given one number at a time, if every label has one."""
        found = [entry for label in labels if (entry := first_number(reversed(self.every(label))))]
        if len(found) < len(labels):
            return None
        return Entry(tuple(entry.numbers[0] for entry in found), found[0].line)

    def vector(self, label: str) -> Entry | None:
        """A vector of formulas under the same label is passed over."""
        fields = self.every(label)
        found = self._last_vector(fields)
        if fields and found is None:
            listed = entries(last_side(fields[-1].text, self.known))
            if not all(formula_in(item, self.known) for item in listed):
                raise fields[-1].unreadable()
        return found

    def _last_vector(self, fields: list[Field]) -> Entry | None:
        return next(filter(None, map(self.vector_of, reversed(fields))), None)

    def vector_of(self, field: Field) -> Entry | None:
        """A number for each variable."""
        numbers = numbers_in(last_side(field.text, self.known), len(self.variables) == 1)
        fits = numbers is not None and len(numbers) == len(self.variables)
        return Entry(numbers, field.line) if numbers and fits else None

    def formula(
        self, label: str, known: Mapping[str, Expr] | None = None, in_x: bool = False
    ) -> GivenFormula | None:
        """The last form given. A number counts only if no formula is, since `= 0` may follow.

        `in_x` prefers forms that hold a variable: a Lagrangian comes again with x(λ) put in.
        """
        fields = self.every(label)
        read = [self._formulas_of(field, known or self.known) for field in fields]
        formulas = [formula for sides in read for formula in sides]
        if fields and not formulas:
            raise fields[-1].unreadable()
        varying = [formula for formula in formulas if formula.value.free_symbols]
        if in_x:
            varying = [each for each in varying if each.value.has(*self.variables)] or varying
        return varying[-1] if varying else next(iter(formulas), None)

    def formulas(
        self, labels: Sequence[str], together: str, known: Mapping[str, Expr] | None = None
    ) -> list[GivenFormula | None]:
        """Formulas given one by one under `labels`, or else as one vector under `together`."""
        known = known or self.known
        named = [self.formula(label, known) for label in labels]
        if any(named):
            return named
        for field in reversed(self.every(together)):
            for side in reversed(sides_of(_AND_IN_A_LIST.sub(", ", field.text), known)):
                found = [formula_in(entry, known, field.line) for entry in entries(side)]
                if len(found) == len(labels) and any(f and f.value.free_symbols for f in found):
                    if None in found:
                        raise field.unreadable()
                    return found
        return named

    def unlabelled(self, known: Mapping[str, Expr] | None = None) -> Iterator[GivenFormula]:
        """Every formula in these names that stands between words or signs of equality."""
        known = known or self.known
        for text, line in self.lines:
            for piece in between_words(text, known):
                formula = formula_in(piece, known, line)
                if formula and formula.value.free_symbols:
                    yield formula

    def _formulas_of(self, field: Field, known: Mapping[str, Expr]) -> list[GivenFormula]:
        found = [formula_in(side, known, field.line) for side in sides_of(field.text, known)]
        read = list(filter(None, found))
        # In `... = 0` the formula is what stands first, so that has to be readable.
        return read if found[0] or any(formula.value != 0 for formula in read) else []
