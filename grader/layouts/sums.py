"""One side of an equation as a student wrote it: `6 - 2 x1 + (3 - M) x4`."""

import re
from fractions import Fraction
from typing import NamedTuple

from grader.layouts.view import with_m
from grader.model.errors import InputError
from grader.model.linear import Linear, parse_linear
from grader.model.numbers import ZERO
from grader.reading.numbers import Written, read_number

MAX_LINE = 2000

_M = re.compile(r"(?<![^\W\d])[MМ](?![^\W\d]{2})")
_MIXED = re.compile(r"(?<![\w/.,])(?:[0-9]+ [0-9]+/[0-9]+|[0-9]* ?[¼-¾⅐-⅞])")
_DECIMAL = re.compile(r"[0-9]*[.,][0-9]+")


class Sum(NamedTuple):
    constant: Written
    terms: dict[str, Written]


def read_sum(text: str, has_variable_m: bool = False) -> Sum | None:
    """The constant and the terms of a sum, in which M is a large number."""
    text = text.strip().rstrip(".,;")
    text = _MIXED.sub(lambda mixed: f"({n.value})" if (n := read_number(mixed[0])) else "?", text)
    if len(text) > MAX_LINE:
        return None
    try:
        if has_variable_m or not _M.search(text):
            plain, m = parse_linear(text), Linear()
        else:
            plain = parse_linear(_M.sub("(0)", text))
            m = parse_linear(_M.sub("(1)", text)) - plain
    except InputError:
        return None
    decimals = {n.value: n.precision for d in _DECIMAL.findall(text) if (n := read_number(d))}

    def number(value: Fraction, multiple: Fraction) -> Written:
        return Written(value, decimals.get(abs(value), ZERO), multiple)

    terms = {name: number(value, m.terms.get(name, ZERO)) for name, value in plain.terms.items()}
    return Sum(number(plain.constant, m.constant), terms)


def cell_text(number: Written) -> str:
    return f"{float(number.value):g}" if number.precision else with_m(number.value, number.m)
