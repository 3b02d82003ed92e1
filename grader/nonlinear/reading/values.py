"""A number, a vector or a formula as a student wrote it."""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from sympy import Expr

from grader.model.errors import InputError
from grader.model.numbers import ZERO
from grader.nonlinear.algebra.numbers import Point, rational
from grader.nonlinear.algebra.parser import parse_formula
from grader.nonlinear.reading.labels import last_side
from grader.reading.fields import Field, split_list
from grader.reading.numbers import read_number


class Given(NamedTuple):
    value: Expr
    precision: Fraction = ZERO  # one unit in the last decimal place; 0 for an exact number


class Entry(NamedTuple):
    """A number or a vector, and where it was written."""

    numbers: tuple[Given, ...]
    line: int

    @property
    def values(self) -> Point:
        return tuple(number.value for number in self.numbers)


class GivenFormula(NamedTuple):
    value: Expr
    precision: Fraction  # of its decimal coefficients
    line: int


class Said(NamedTuple):
    """A choice among a few answers, such as `convex` or `yes`, and where it was made."""

    word: str
    line: int


def entries(text: str) -> list[str]:
    """The entries of `(a, b)`, `[a; b]` or `a, b`."""
    text = re.sub(r"(?<=[)\]])\s?(\^\{?[Tt]\}?|ᵀ|T|')$", "", text.strip())
    depths = list(accumulate((letter in "([{") - (letter in ")]}") for letter in text))
    is_wrapped = len(text) > 1 and all(depths[:-1]) and not depths[-1]
    return split_list(text[1:-1] if is_wrapped else text)


def formula_in(text: str, known: Mapping[str, Expr], line: int = 0) -> GivenFormula | None:
    """None unless the text is a formula in these names alone."""
    try:
        value = parse_formula(text, known)
    except InputError:
        return None
    if not value.free_symbols <= set(known.values()):
        return None
    places = [len(digits) for digits in re.findall(r"\d[.,](\d{2,})", text)]
    return GivenFormula(value, Fraction(1, 10 ** min(places)) if places else ZERO, line)


def number_in(text: str) -> Given | None:
    if (written := read_number(text)) is not None and not written.m:
        return Given(rational(written.value), written.precision)
    formula = formula_in(text, {})
    return formula and Given(formula.value)


def number_of(field: Field) -> Given | None:
    text = last_side(field.text, {})
    return number_in(text) or number_in(re.split("[,;] ", text)[0])


def numbers_in(text: str, is_single: bool = False) -> tuple[Given, ...] | None:
    """Where a single number is due, the comma of `0,5` is a decimal one."""
    if is_single and (number := number_in(text)):
        return (number,)
    listed = entries(text)
    if len(listed) == 1 and re.fullmatch(r"[-\d.,/]+( [-\d.,/]+)+", listed[0]):
        listed = listed[0].split()
    numbers = tuple(filter(None, map(number_in, listed)))
    return numbers if numbers and len(numbers) == len(listed) else None


def first_number(fields: Iterable[Field]) -> Entry | None:
    """From the first of these fields that holds one."""
    for field in fields:
        if number := number_of(field):
            return Entry((number,), field.line)
    return None
