"""Canvas's gradebook export."""

import re
from collections.abc import Mapping, Sequence
from operator import eq

from grader.content.text import Message, say
from grader.course.assignment import Assignment, plain_number
from grader.course.grading.directory import words
from grader.course.grading.gradebooks.gradebook import Gradebook, column
from grader.course.grading.results import Result

_POINTS_POSSIBLE = "Points Possible"
_EXCUSED = "EX"
_ASSIGNMENT = re.compile(r"(.*) \(\d+\)", re.DOTALL)  # its title, and Canvas's number for it


class CanvasGradebook(Gradebook):
    system = "canvas"
    file_name = "canvas-gradebook.csv"

    @classmethod
    def listing(cls, names: Mapping[str, str]) -> "CanvasGradebook":
        """The least that Canvas imports, from the name for each user id."""
        rows = [[name, number, ""] for number, name in names.items()]
        return cls([["Student", "ID", "Section"], *rows], cls.file_name)

    @classmethod
    def recognises(cls, header: Sequence[str]) -> bool:
        return column(header, "Student", "LastName") == 0 and column(header, "ID") in (1, 2)

    def number_in(self, row: Sequence[str]) -> str | None:
        return row[column(self.rows[0], "ID") or 1].strip() or None

    def filled(self, assignment: Assignment, results: Mapping[str, Result]) -> list[list[str]]:
        rows = [list(row) for row in self.rows]
        top = next((at for at, row in enumerate(rows) if row[0].strip() == _POINTS_POSSIBLE), None)
        column_found = self._column_for(assignment.title)
        grade = len(rows[0]) if column_found is None else column_found
        if column_found is None:
            rows = [[*row, ""] for row in rows]
            rows[0][grade] = assignment.title
        most = "" if top is None else rows[top][grade]
        for number, result in results.items():
            row = rows[self.row_of[number]]
            if row[grade].strip().upper() != _EXCUSED:
                row[grade] = self.grade_text(result, most, top or 0)
        if results and column_found is None:
            if top is None:
                top = 1
                rows.insert(top, [f"    {_POINTS_POSSIBLE}", *[""] * grade])
            rows[top][grade] = str(plain_number(next(iter(results.values())).max_points))
        return [row for row in rows if any(row)]

    def remarks(self, title: str) -> list[Message]:
        at = self._column_for(title)
        if at is None:
            return [say("grading.new-column", file=self.file_name, column=title)]
        return [say("grading.filled-column", file=self.file_name, column=self.rows[0][at])]

    def _column_for(self, title: str) -> int | None:
        """None makes a new column: another assignment's grades are never written over."""
        wanted = words(title)
        titles = {}
        for at, cell in enumerate(self.rows[0]):
            if found := _ASSIGNMENT.fullmatch(cell):
                titles[at] = words(found[1])
            elif words(cell) == wanted:  # the column that an earlier grading added
                titles[at] = wanted
        same = [at for at, other in titles.items() if other == wanted]
        empty = [at for at in titles if self._is_empty(at)]
        begin_alike = [at for at in empty if all(map(eq, titles[at], wanted))]
        end_alike = [at for at in empty if all(map(eq, titles[at][::-1], wanted[::-1]))]
        choices = same or begin_alike or end_alike or (empty if len(titles) == 1 else [])
        return choices[0] if len(choices) == 1 else None

    def _is_empty(self, at: int) -> bool:
        return not any(re.search(r"\d", self.rows[row][at]) for row in self.row_of.values())
