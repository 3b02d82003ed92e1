"""Moodle's offline grading worksheet."""

import html
import re
from collections.abc import Mapping, Sequence
from os import PathLike

from grader.content.text import plain, say
from grader.course.assignment import Assignment
from grader.course.grading.gradebooks.gradebook import Gradebook, column
from grader.course.grading.results import Result, out_of
from grader.model.errors import InputError

_IDENTIFIER = ("Identifier", "Идентификатор")
_GRADE = ("Grade", "Оценка")
_MAXIMUM = ("Maximum Grade", "Максимальная оценка")
_COMMENTS = ("Feedback comments", "Отзыв в виде комментария")


class MoodleWorksheet(Gradebook):
    system = "moodle"
    file_name = "moodle-worksheet.csv"

    def __init__(self, rows: Sequence[Sequence[str]], path: str | PathLike[str]) -> None:
        if column(rows[0], "Scale", "Шкала") is not None and column(rows[0], *_MAXIMUM) is None:
            cause = 'this assignment is graded on a scale. Set its grade type to "Point" in Moodle.'
            raise InputError(cause, path, 1)
        self.identifier = column(rows[0], *_IDENTIFIER) or 0
        super().__init__(rows, path)

    @classmethod
    def recognises(cls, header: Sequence[str]) -> bool:
        return None not in (column(header, *_IDENTIFIER), column(header, *_GRADE))

    def number_in(self, row: Sequence[str]) -> str | None:
        found = re.search(r"\d+$", row[self.identifier].strip())
        return found[0] if found else None

    def filled(self, assignment: Assignment, results: Mapping[str, Result]) -> list[list[str]]:
        rows = [list(row) for row in self.rows]
        grade, most, comments = (column(rows[0], *names) for names in (_GRADE, _MAXIMUM, _COMMENTS))
        assert grade is not None
        for number, result in results.items():
            at = self.row_of[number]
            rows[at][grade] = self.grade_text(result, "" if most is None else rows[at][most], at)
            if comments is not None:
                rows[at][comments] = _comment(result, rows[at][comments], assignment.language)
        return [row for row in rows if any(row)]


def _comment(result: Result, existing: str, language: str) -> str:
    """What the instructor wrote in Moodle stays. A summary from an earlier grading is renewed."""
    opening = plain(say("grading.summary"), language)
    scores = "; ".join(
        plain((say("common.exercise", number=number), ": ", out_of(part, language)), language)
        for number, part in enumerate(result.exercises, 1)
    )
    summary = html.escape(f"{opening} {scores}.")
    # A summary ends at the first full stop that is not a decimal point.
    earlier_summary = re.compile(rf"{re.escape(opening)}.*?\.(?!\d)", re.DOTALL)
    text = earlier_summary.sub(lambda _: summary, existing) if existing.strip() else summary
    comment = html.escape(result.comment or "")
    return text if comment in text else f"{text} {comment}"
