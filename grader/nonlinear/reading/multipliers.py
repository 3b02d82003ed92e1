"""Multipliers, under any of the letters that books use for them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import sympy as sp
from sympy import Expr

from grader.model.linear import variable_name
from grader.nonlinear.algebra.numbers import Variables
from grader.nonlinear.reading.labels import NOTHING, STAR, labelled, last_side
from grader.nonlinear.reading.spellings import TextLine
from grader.nonlinear.reading.values import Entry, Given, formula_in, numbers_in

MULTIPLIER_LETTERS = "λμνlyuvm"
_WORD = r"(?i:multipliers?|множител[ьи])"


class GivenMultipliers(NamedTuple):
    numbers: list[Given | None]  # None for one that is left out; empty if there are said to be none
    line: int

    def padded(self, count: int) -> Entry | None:
        """With a zero for each that is left out."""
        numbers = self.numbers + [None] * (count - len(self.numbers))
        filled = tuple(number or Given(sp.S.Zero) for number in numbers)
        return Entry(filled, self.line) if self.numbers else None


def multiplier_aliases(multipliers: Variables, variables: Variables) -> dict[str, Expr]:
    """Every name that may stand in a Lagrangian. A variable keeps its own, even if that is y."""
    names = {
        f"{letter}{j}": m for j, m in enumerate(multipliers, 1) for letter in MULTIPLIER_LETTERS
    }
    if len(multipliers) == 1:
        names |= dict.fromkeys(MULTIPLIER_LETTERS, multipliers[0])
    elif len(multipliers) == 2:
        names |= dict(zip("λμ", multipliers, strict=True))
    return names | {variable_name(x.name): x for x in variables}


def read_multipliers(
    lines: Sequence[TextLine], multipliers: Variables, variables: Variables
) -> GivenMultipliers | None:
    """`λ = (2, 0)`, `λ1 = 2, λ2 = 0` or `λ: none`. Of two values of one, the later counts."""
    aliases, count = multiplier_aliases(multipliers, variables), len(multipliers)
    letters = "".join(
        letter for letter in MULTIPLIER_LETTERS if aliases.get(letter) not in variables
    )
    fields = [
        field for line in lines for field in labelled(*line, rf"(?:[{letters}]\d*|{_WORD}){STAR}")
    ]
    names = [re.sub(rf"{STAR}$", "", field.label, count=1) for field in fields]
    places = {name: multipliers.index(m) for name, m in aliases.items() if m in multipliers}
    if set(names) == {"λ"}:
        places.pop("λ", None)  # With no μ beside it, λ is the list and not the first multiplier.
    found, unread = None, None
    for name, field in zip(names, fields, strict=True):
        is_indexed = name[-1].isdigit()
        numbers = numbers_in(last_side(field.text, aliases), count == 1 or is_indexed)
        if NOTHING.match(field.text):
            found = GivenMultipliers([], field.line)
        elif numbers is None:
            unread = field
        elif aliases.get(name) in variables:
            continue
        elif len(numbers) == count == 1:  # An index may number the solutions.
            found = GivenMultipliers(list(numbers), field.line)
        elif len(numbers) == 1 and name in places:
            earlier = found.numbers if found and len(found.numbers) == count else [None] * count
            found = GivenMultipliers(list(earlier), field.line)
            found.numbers[places[name]] = numbers[0]
        elif not is_indexed:
            found = GivenMultipliers(list(numbers), field.line)
    if found is None and unread and not formula_in(last_side(unread.text, aliases), aliases):
        raise unread.unreadable()
    return found
