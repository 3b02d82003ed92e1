"""A student's report of a drawing, with the scorecard that each of its parts is entered on."""

from fractions import Fraction
from typing import NamedTuple

from grader.content.text import Message
from grader.marking.marks import Finding
from grader.marking.parts import Scorecard
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.model.problem import Problem
from grader.reading.answers.drawing import Drawing

HALF = Fraction(1, 2)


class Paper(NamedTuple):
    problem: Problem
    drawing: Drawing
    terms: Terms
    card: Scorecard

    def wrong(
        self,
        part: str,
        message: Message,
        line: int | None = None,
        *,
        written: str | None = None,
        expected: str | None = None,
        credit: Fraction = ZERO,
    ) -> None:
        """The name of the message is the diagnosis."""
        diagnosis = message.key.partition(".")[2]
        finding = Finding(
            part, message, diagnosis, row=part, written=written, expected=expected, line=line
        )
        self.card.wrong(part, finding, credit)
