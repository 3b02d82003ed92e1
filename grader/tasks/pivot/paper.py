"""What is handed in for a given tableau: a new tableau, a conclusion in words, or both."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

from grader.content.text import say
from grader.marking.marks import Finding
from grader.marking.parts import Scorecard
from grader.marking.tableaux.follow import follow
from grader.marking.tableaux.interpret import interpret
from grader.marking.tableaux.record import Run
from grader.marking.tableaux.rereading import best_reading
from grader.marking.tableaux.run import mark_run
from grader.marking.terms import Terms
from grader.reading.answers.conclusion import ANSWER, Conclusion, conclusion_in
from grader.reading.numbers import read_number
from grader.reading.work import Line, Work
from grader.tasks.pivot.position import Given


class Paper:
    def __init__(self, given: Given, work: Work, terms: Terms, shares: Mapping[str, Fraction]):
        self.given, self.work, self.terms = given, work, terms
        self.problem, self.card = given.form.problem, Scorecard(work, shares)

    def prose(self) -> list[Line]:
        """Without a tableau's rows, and without the lines of a dictionary."""
        return [line for line in self.work if line.cells and not _is_row(line)]

    def conclusion(self) -> Conclusion | None:
        lines = self.prose()
        start = max((i for i, line in enumerate(lines) if ANSWER.match(line.text)), default=0)
        return conclusion_in(lines[start:], self.problem.variables) or (
            conclusion_in(lines, self.problem.variables)
        )

    def first_step(self) -> Run | None:
        """Up to the first new tableau; None if the work has none of this problem's."""
        reading = interpret(self.work, self.given.form)
        naming, terms = reading.naming, replace(self.terms, method=None)
        for count in range(1, len(reading.tableaux) + 1):
            if naming is None:
                break
            attempt = partial(follow, reading.tableaux[:count], naming, terms=terms)
            run = best_reading(attempt, lambda run: run, reading.assumptions)
            last = run.stages[-1]
            is_draft = last.faults and last.is_sound  # half a pivot, which the next one completes
            if count == len(reading.tableaux) or (last.distance and not is_draft):
                return run
        if reading.tableaux:
            mark_run(self.problem, self.work, terms)  # raises Unreadable if they may be misread
            self.card.wrong("tableau", Finding("setup", say("pivot.foreign"), "other-problem", 0))
        return None


def _is_row(line: Line) -> bool:
    """Of a tableau, or of a dictionary: `x3 = 6 - 2 x1`."""
    if "=" in line.text or ":" in line.text:
        return re.fullmatch(r"\W*\w+'* ?=[^=,;]*[^\W\d]\w*[^=,;]*", line.text) is not None
    return sum(read_number(cell) is not None for cell in line.cells) > 1
