"""Tables of points in the plane, rewritten as the text that they stand for: `a (3; 6) 15`."""

import re
from collections.abc import Sequence

from grader.reading.answers.points import NUMBER, tidy
from grader.reading.work import Line

_NAME = re.compile(r"[^\W\d]\d?")
_OF_A_TABLEAU = re.compile(r"[^\W\d]\d+|rhs|basis|базис")
_OBJECTIVE = re.compile(r"[zfwl](?:\(.*\))?|value|значение")
_NO = re.compile(r"no|нет|[✗✘×]|infeasible|not\b.*|недопустим.*")


class PointTables:
    """Give it every line in turn. A table has a point to a row, or a point to a column."""

    def __init__(self, variables: Sequence[str]) -> None:
        first, second = map(tidy, variables)
        self.first, self.second = {first, "x"}, {second, "y"}
        self.heading: list[str] = []  # of the table that is being read, if a row is a point
        self.abscissas: list[str] = []  # from the line above, if a column is a point
        self.columns = 0  # how many points such a table has, if it ended on the line above
        self.in_tableau = False  # whose rows x1 and x2 look like those of such a table

    def as_text(self, line: Line, among_vertices: bool) -> str | None:
        """None if the line is not part of a table. `among_vertices`, it needs no heading."""
        cells = [tidy(cell) for cell in line.cells if cell]
        above, self.abscissas = self.abscissas, []
        columns, self.columns = self.columns, 0
        if not cells:
            return None
        if not any(map(_is_number, cells)):
            names = [cell for cell in cells if _OF_A_TABLEAU.fullmatch(cell)]
            self.in_tableau = 2 * len(names) > len(cells)
        elif not self.in_tableau and len(cells) > 2 and all(map(_is_number, cells[1:])):
            if columns == len(cells) - 1 and _OBJECTIVE.fullmatch(cells[0]):
                return f"values: {'; '.join(cells[1:])}"
            if cells[0] in self.first:
                self.abscissas = cells[1:]
                return ""
            if cells[0] in self.second and len(above) == len(cells) - 1:
                self.columns = len(above)
                points = " ".join(f"({x}; {y})" for x, y in zip(above, cells[1:], strict=True))
                return f"vertices {points}" if len(above) > 2 else points
        if self._is_heading(line, cells):
            self.heading = cells
            # Two bare columns may as well hold the points that a line is drawn through.
            return "vertices" if len(cells) > 2 else ""
        is_row = self.heading or (among_vertices and "(" not in line.text)
        text = self._row(cells) if is_row else None
        if text is None:
            self.heading = []
        return text

    def _first_column(self, cells: list[str]) -> int | None:
        """Where the two variables stand side by side, as they do in a heading."""
        for place in range(len(cells) - 1):
            if cells[place] in self.first and cells[place + 1] in self.second:
                return place
        return None

    def _is_heading(self, line: Line, cells: list[str]) -> bool:
        place = self._first_column(cells)
        if place is None or (line.spans and re.search("[=<>≤≥]", line.text)):
            return False
        others = cells[:place] + cells[place + 2 :]
        return not any(_is_number(cell) or _OF_A_TABLEAU.fullmatch(cell) for cell in others)

    def _row(self, cells: list[str]) -> str | None:
        name = cells[0] if _NAME.fullmatch(cells[0]) else ""
        start = self._first_column(self.heading) if len(cells) == len(self.heading) else None
        numbers = cells[bool(name) if start is None else start :]
        if len(numbers) < 2 or not all(map(_is_number, numbers[:2])):
            return None
        x, y, *others = numbers
        if not self.heading and (len(others) > 1 or not all(map(_is_number, others))):
            return None
        if any(map(_NO.fullmatch, others)):
            return f"{name} ({x}; {y}) infeasible"
        values = [cell for cell in others if _is_number(cell.rpartition("= ")[2])]
        return f"{name} ({x}; {y}) {values[-1] if values else ''}"


def _is_number(cell: str) -> bool:
    return re.fullmatch(NUMBER, cell) is not None
