"""Comparing the pieces of an answer with the key, and with the student's own earlier pieces."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction

import sympy as sp
from sympy import Expr

from grader.content.text import Text, plain, say
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER
from grader.model.numbers import ONE, ZERO
from grader.nonlinear.algebra.functions import is_identity
from grader.nonlinear.algebra.numbers import Point, Variables, rational, sign
from grader.nonlinear.algebra.printing import math
from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.values import Entry, Given, GivenFormula, Said
from grader.nonlinear.wording import shown, words
from grader.reading.work import Work


class Judge:
    """One piece of work and its scorecard. With `exact`, a rounded decimal is wrong."""

    def __init__(
        self, work: Work, variables: Variables, weights: Mapping[str, Fraction], exact: bool
    ) -> None:
        self.answers = Answers(work, variables)
        self.card = Scorecard(work, weights)
        self.exact = exact
        self.is_this_problem = False  # something is right that a guess would hardly get
        self.is_foreign = False  # the work starts from something that is not this problem

    def marks(self) -> Marks:
        """Following through earns little where nothing ties the work to this problem."""
        mistakes = sum(finding.kind != "missing" for finding in self.card.findings)
        is_capped = self.is_foreign or (mistakes > 1 and not self.is_this_problem)
        return self.card.marks(BARE_ANSWER if is_capped else ONE)

    def matches(self, given: Sequence[Given], expected: Sequence[Expr] | None) -> bool:
        if expected is None or len(given) != len(expected):
            return False
        for (value, precision), number in zip(given, expected, strict=True):
            slack = ZERO if self.exact and not number.has(sp.CRootOf) else precision
            if sign(value - number) and sign((value - number) ** 2 - rational(slack**2)) >= 0:
                return False
        return True

    def agrees(self, given: GivenFormula, expected: Expr | None) -> bool:
        """The same function, or one whose coefficients are rounded."""
        if expected is None:
            return False
        if is_identity(given.value - expected):
            return True
        if self.exact or not given.precision:
            return False
        gap = sp.expand(given.value - expected).as_coefficients_dict()
        return all(abs(size) < rational(given.precision) for size in gap.values())

    def find(self, expected: Expr, known: Mapping[str, Expr] | None = None) -> GivenFormula | None:
        """The formula, if the work has it under a label that we do not know, or under none."""
        found = self.answers.unlabelled(known)
        return next((given for given in found if self.agrees(given, expected)), None)

    def right(self, part: str, telling: bool = True) -> None:
        """`telling` unless the answer, such as a zero, would suit many another problem."""
        self.is_this_problem |= telling
        self.card.right(part)

    def wrong(
        self,
        part: str,
        what: Text,
        written: Text,
        expected: Text,
        line: int | None,
        credit: Fraction = ZERO,
    ) -> None:
        message = say("nonlinear.wrong", what=what, written=written, expected=expected)
        typed, key = plain(written, "en"), plain(expected, "en")
        self.card.wrong(
            part, Finding(part, message, row=part, line=line, written=typed, expected=key), credit
        )

    def fault(self, part: str, message: Text, line: int | None) -> None:
        self.card.wrong(part, Finding(part, message, row=part, line=line))

    def not_done(self, *parts: str) -> None:
        """No marks, and no finding, for pieces that an omission already reported takes with it."""
        for part in parts:
            self.card.credit.setdefault(part, []).append(ZERO)

    @contextmanager
    def earning_nothing(self) -> Iterator[None]:
        """For needless steps: their mistakes cost marks, but what is right in them adds none."""
        before = {part: len(pieces) for part, pieces in self.card.credit.items()}
        yield
        for part, pieces in list(self.card.credit.items()):
            kept = before.get(part, 0)
            pieces[kept:] = [credit for credit in pieces[kept:] if not credit]
            if not pieces:
                del self.card.credit[part]

    def numbers(
        self, part: str, what: Text, given: Entry | None, expected: Point, own: Point | None = None
    ) -> bool:
        """`own` is what the student's earlier numbers lead to. True if the key is matched."""
        if given is None:
            self.card.missing(part, what)
        elif self.matches(given.numbers, expected):
            self.right(part, any(expected))
            return True
        elif self.matches(given.numbers, own):
            self.card.follows(part)
        else:
            self.wrong(part, what, shown(given.values), shown(expected), given.line)
        return False

    def formula(
        self,
        part: str,
        what: Text,
        given: GivenFormula | None,
        expected: Expr,
        own: Expr | None = None,
    ) -> bool:
        if given is None:
            self.card.missing(part, what)
        elif self.agrees(given, expected):
            self.right(part, expected != 0)
            return True
        elif self.agrees(given, own):
            self.card.follows(part)
        else:
            self.is_this_problem |= is_near(given.value, expected)
            self.wrong(part, what, math(given.value), math(expected), given.line)
        return False

    def word(
        self,
        part: str,
        what: Text,
        given: Said | None,
        expected: str,
        own: str | None = None,
        name: Callable[[str], Text] = words,
    ) -> None:
        """`name` gives the text of a word."""
        if given is None:
            self.card.missing(part, what)
        elif given.word == expected:
            self.card.right(part)
        elif given.word == own:
            self.card.follows(part)
        else:
            self.wrong(part, what, name(given.word), name(expected), given.line)


def is_near(given: Expr, expected: Expr) -> bool:
    """Whether most of the terms are right, as they are after a slip."""
    terms, written = (set(sp.Add.make_args(sp.expand(f))) for f in (expected, given))
    return 2 * len(terms & written) > len(terms)
