"""Ways of scoring that several tasks share."""

from collections.abc import Iterable
from fractions import Fraction

from grader.content.text import Math, say
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER
from grader.model.numbers import ZERO

HALF = Fraction(1, 2)  # the credit for a piece with a single slip in it


def best_of(candidates: Iterable[Marks]) -> Marks:
    """The first of the best. It stops at full marks, which spares most of the search."""
    best: Marks | None = None
    for marks in candidates:
        if best is None or (marks.score or 0) > (best.score or 0):
            best = marks
        if best.score == 1 and not best.findings:
            break
    assert best is not None
    return best


def forfeit(card: Scorecard, *parts: str) -> None:
    """A piece of each part earns nothing, for a cause that another finding names."""
    for part in parts:
        card.credit.setdefault(part, []).append(ZERO)


def wrong_value(written: Fraction, expected: Fraction, working: str) -> Finding:
    message = say("vectors.value", working=Math(working), expected=expected, written=written)
    return Finding("answer", message, "value", written=str(written), expected=str(expected))


def foreign(card: Scorecard, message: str = "vectors.foreign") -> Marks:
    """The marks for numbers that have nothing to do with this variant."""
    card.findings.insert(0, Finding("setup", say(message), "other-problem"))
    return card.marks(BARE_ANSWER)
