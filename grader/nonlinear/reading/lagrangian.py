"""A Lagrangian, and the dual function and value that are found from it."""

import re
from contextlib import suppress
from itertools import product

from sympy import Expr

from grader.nonlinear.algebra.numbers import Variables
from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import ARGUMENTS, STAR
from grader.nonlinear.reading.multipliers import MULTIPLIER_LETTERS, multiplier_aliases
from grader.nonlinear.reading.values import Entry, GivenFormula, first_number
from grader.reading.work import Unreadable

_LAGRANGIAN = (
    rf"(?:[LℒΛФΦ]|F(?= ?\([^()]*[λμuvm]| ?=[^=;]*x[^=;]*λ)|(?i:lagrangian|лагранжа)){ARGUMENTS}"
)
_DUAL_LETTER = r"(?:[hgqdwDθφψωΘϕ]|theta|phi|L\*)"
_OF_MULTIPLIERS = rf"\([^()*=]*[{MULTIPLIER_LETTERS}]\d?\)"
_DUAL_FUNCTION = (
    rf"{_DUAL_LETTER}(?:{_OF_MULTIPLIERS})?|L\((?:x\*?\(λ\)[,;] ?)?λ\)"
    r"|(?i:dual function|двойственная функция)"
)
# With x in its brackets, g is a constraint.
_DUAL_VALUE = (
    rf"(?:(?:max|min) ?)?{_DUAL_LETTER}{STAR}(?! ?\(x){ARGUMENTS}|(?i:value|значение|max|min)"
)


def read_lagrangian(answers: Answers, function: Expr, names: Variables) -> GivenFormula | None:
    """It may be written in full, or as `f + λ g` with the student's own `g = ...`."""
    known = {"f": function}
    for letter, index in product("ghφ", ["", *range(1, len(names) + 1)]):
        with suppress(Unreadable):
            formula = answers.formula(rf"{letter}{index}(?:\(x[^()]*\))?")
            if formula and formula.value.free_symbols:
                known[f"{letter}{index}"] = formula.value
    known |= multiplier_aliases(names, answers.variables)
    return answers.formula(_LAGRANGIAN, known, in_x=True)


def read_minimiser(answers: Answers, names: Variables) -> list[GivenFormula | None]:
    """The coordinates of x(λ)."""
    labels = [rf"{re.escape(x.name)}\*?{ARGUMENTS}" for x in answers.variables]
    known = multiplier_aliases(names, answers.variables)
    return answers.formulas(labels, rf"x\*?{ARGUMENTS}", known)


def read_dual_function(answers: Answers, names: Variables) -> GivenFormula | None:
    return answers.formula(_DUAL_FUNCTION, multiplier_aliases(names, answers.variables))


def read_dual_value(answers: Answers) -> Entry | None:
    return first_number(reversed(answers.every(_DUAL_VALUE)))
