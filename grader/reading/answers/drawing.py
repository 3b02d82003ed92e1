"""What a student reports of a drawing: lines, vertices with their values, a gradient, a ray.

Much of such work is prose. What is plainly put forward as a vertex, a line or the gradient is
*claimed*, and may be marked wrong. What prose only mentions is kept too, to count if it is right.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.model.numbers import ONE, ZERO
from grader.reading.answers import drawing_words as words
from grader.reading.answers.conclusion import ANSWER
from grader.reading.answers.point_tables import PointTables
from grader.reading.answers.points import (
    NUMBER,
    Point,
    number_after,
    objective_value,
    points_in,
    tidy,
    unreadable,
)
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work

MAX_POINTS = 500


@dataclass
class Pair:
    """Two coordinates: of a vertex, or of a vector."""

    point: list[Written]
    line: int
    name: str = ""
    value: Written | None = None  # of the objective there
    claimed: bool = True


@dataclass
class Boundary:
    number: int | None
    points: list[list[Written]]
    line: int
    claimed: bool = True


@dataclass
class Drawing:
    boundaries: list[Boundary] = field(default_factory=list)
    corners: list[Pair] = field(default_factory=list)
    says_no_corners: bool = False
    gradients: list[Pair] = field(default_factory=list)
    rays: list[Pair] = field(default_factory=list)


def read_drawing(work: Work, variables: Sequence[str]) -> Drawing:
    reader = _Reader(variables)
    for line in work:
        if line.cells:
            reader.read(line)
    return reader.drawing


class _Reader:
    def __init__(self, variables: Sequence[str]) -> None:
        first, second = (re.escape(tidy(name)) for name in variables)
        x, y = (rf"\b(?:{name}) ?= ?({NUMBER})" for name in (f"{first}|x", f"{second}|y"))
        link = r"[,;:]? ?(?:(?:and|then|so|gives|и|то|тогда|->) ?)?"
        self.named_point = re.compile(rf"\(?(?:{x}{link}{y}|{y}{link}{x})\)?")
        self.equation = re.compile(rf"(?:{first}|{second}) ?[<>]?= ?-?\d")
        self.variable = re.compile(rf"(?<![^\W\d])(?:{first}|{second})\b(?! ?= ?{NUMBER})")
        self.upright = re.compile(
            rf"(?:^|[:)]|\bso) ?(?:({first})|{second}) ?= ?({NUMBER})"
            r"(?:\W*$|\D*(?:vertical|horizontal|parallel|вертикал|горизонтал|параллел))"
        )
        self.above = ""  # the line before
        self.tables = PointTables(variables)
        self.drawing = Drawing()
        self.section = ""  # what the last heading announced: "line", "vertex" or "answer"
        self.on_line: list[list[Written]] = []  # the points given so far under a line's heading

    def read(self, line: Line) -> None:
        if ANSWER.match(line.text):
            self.section = "answer"
        row = self.tables.as_text(line, among_vertices=self.section == "vertex")
        text = self.named_point.sub(_bracketed, tidy(line.text) if row is None else row)
        self._point_over_two_lines(text, line)
        for clause in words.NEW_CLAUSE.split(text):
            self._clause(clause, line)
        self._values_apart(text, line)
        if self._facts() > MAX_POINTS:
            raise unreadable(line)

    def _point_over_two_lines(self, text: str, line: Line) -> None:
        """Solving two equations ends in one coordinate, and then the other."""
        joined, self.above = self.named_point.search(f"{self.above}, {text}"), text
        for point in points_in(_bracketed(joined), 2) if joined else ():
            self.drawing.corners.append(Pair(point.coordinates, line.number, claimed=False))

    def _facts(self) -> int:
        drawing = self.drawing
        vectors = len(drawing.gradients) + len(drawing.rays)
        corners = sum(1 + bool(corner.value) for corner in drawing.corners)
        return len(drawing.boundaries) + corners + vectors

    def _begin(self, section: str) -> None:
        if self.section != "answer":
            self.section, self.on_line = section, []

    def _clause(self, text: str, line: Line) -> None:
        topic, every = words.topic_of(text), list(points_in(text, 2))
        points = self._without_labelled(text, every, line)
        if not every:
            self._heading(topic, text, line)
        elif topic == "ray":
            self.drawing.rays += [Pair(point.coordinates, line.number) for point in points]
        elif self.section == "answer" and (not topic or ANSWER.match(line.text)):
            return
        elif len(points) > 1 and self._is_boundary(topic, text[: points[0].start]):
            through = [point.coordinates for point in points[:2]]
            self._boundary(text[: points[0].start], through, line)
        elif points:
            self._corners(topic, text, points, line)

    def _without_labelled(self, text: str, points: list[Point], line: Line) -> list[Point]:
        """Take out the gradient, the rays and the test points."""
        others = []
        for point, lead in zip(points, _leads(text, points), strict=True):
            is_origin = not any(number.value for number in point.coordinates)
            if words.IS_GRADIENT.search(lead) and not is_origin:
                self.drawing.gradients.append(Pair(point.coordinates, line.number))
            elif words.IS_RAY.search(lead):
                self.drawing.rays.append(Pair(point.coordinates, line.number))
            elif not words.IS_TEST_POINT.search(lead):
                others.append(point)
                if words.TOPICS["gradient"].search(text[: point.start]):
                    mention = Pair(point.coordinates, line.number, claimed=False)
                    self.drawing.gradients.append(mention)
        return others

    def _heading(self, topic: str, text: str, line: Line) -> None:
        is_numbered_equation = bool(words.NUMBERED.match(text) and self.equation.search(text))
        upright = self.upright.search(text)
        if upright and (topic == "line" or (not topic and is_numbered_equation)):
            self._upright(upright, text, line, claimed=topic == "line")
        elif topic == "vertex" and words.NONE.search(text):
            self.drawing.says_no_corners = True
        elif topic in ("vertex", "line"):
            if words.GARBLED.search(text):
                raise unreadable(line)
            self._begin(topic)
        elif not topic and self.section != "vertex" and self._is_slanting_line(text):
            self._begin("line")

    def _is_slanting_line(self, text: str) -> bool:
        """`2 x1 + x2 = 8`, as against a constraint that is copied from the problem."""
        is_equation = self.equation.search(text) and not re.search("[<>]", text)
        return bool(is_equation and self.variable.search(text))

    def _upright(self, equation: re.Match[str], text: str, line: Line, claimed: bool) -> None:
        """`x1 = 4` needs no points to be drawn."""
        if claimed:
            self._begin("line")
        if at := read_number(equation[2]):
            along = Written(ZERO), Written(ONE)
            points = [[at, other] if equation[1] else [other, at] for other in along]
            self._boundary(text, points, line, claimed)

    def _is_boundary(self, topic: str, lead: str) -> bool:
        if topic:
            return topic == "line"
        numbered = self.section != "vertex" and words.NUMBERED.match(lead)
        return bool(numbered or self.equation.search(lead) or (self.section == "line" and not lead))

    def _boundary(
        self, lead: str, points: list[list[Written]], line: Line, claimed: bool = True
    ) -> None:
        number = words.NUMBERED.search(lead)
        boundary = Boundary(int(number[1]) if number else None, points, line.number, claimed)
        self.drawing.boundaries.append(boundary)

    def _corners(self, topic: str, text: str, points: list[Point], line: Line) -> None:
        leads = _leads(text, points)
        tails = [*leads[1:], text[points[-1].end :]]
        values_first = words.VALUE_FIRST.search(leads[0]) is not None
        values = (
            [*map(objective_value, leads)] if values_first else [*map(words.value_after, tails)]
        )
        if len(points) > 1 and words.VALUE_LIST.search(tails[-1]):
            values[-1] = None
        claimed = self._is_vertex_list(topic, leads[0], tails[0]) and not words.REJECTED.search(
            text
        )
        for point, lead, value in zip(points, leads, values, strict=True):
            self.drawing.corners.append(
                Pair(point.coordinates, line.number, words.name_in(lead), value, claimed)
            )
        if self.section != "vertex" and topic in ("", "line") and len(points) < 3:
            self._may_be_on_line([point.coordinates for point in points], any(values), line)

    def _is_vertex_list(self, topic: str, lead: str, tail: str) -> bool:
        if topic:
            return topic == "vertex"
        if words.VALUE_FIRST.fullmatch(lead):
            return True
        # With no value, it may be a point that a line is drawn through, or that a remark is on.
        is_bare = self.section != "line" and not re.search(r"[^\W\d]{4}", tail)
        return bool(words.LIST_ITEM.fullmatch(lead)) and (
            is_bare or words.value_after(tail) is not None
        )

    def _may_be_on_line(self, points: list[list[Written]], has_value: bool, line: Line) -> None:
        """A line's two points may follow its equation, on lines of their own."""
        self.on_line = [] if has_value else [*self.on_line, *points]
        if len(self.on_line) == 2:
            self._boundary("", self.on_line, line, claimed=False)

    def _values_apart(self, text: str, line: Line) -> None:
        """Values that do not stand beside their points: by name, as a list, or a line below."""
        corners, latin = self.drawing.corners, words.in_latin(text)
        for corner in corners:
            if corner.name and corner.value is None:
                name = corner.name
                label = (
                    rf"\b[zfwl] ?(?:\( ?{name} ?\)|_?{name}\b)|(?:^|{words.AT} ){name}[:,]? [zfwl]"
                )
                corner.value = number_after(f"(?:{label})", latin)
        waiting = [corner for corner in corners if corner.claimed and corner.value is None]
        if not waiting or self.section == "answer":
            return
        if listing := words.VALUE_LIST.search(text):
            values = re.split("[,;]? ", listing[1])
            if len(values) == len(waiting):
                for corner, value in zip(waiting, values, strict=True):
                    corner.value = read_number(value)
        elif waiting == corners[-1:] and waiting[0].line == line.number - 1:
            waiting[0].value = number_after(r"^\W*[zfwl]", text)


def _bracketed(named_point: re.Match[str]) -> str:
    """`x1 = 0, x2 = 9`, in either order, as `(0; 9)`."""
    return f"({named_point[1] or named_point[4]}; {named_point[2] or named_point[3]})"


def _leads(text: str, points: list[Point]) -> list[str]:
    """What stands before each point, back to the one before."""
    starts = [0, *(point.end for point in points)]
    return [text[start : point.start] for start, point in zip(starts, points, strict=False)]
