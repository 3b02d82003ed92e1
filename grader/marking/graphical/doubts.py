"""Signs that a drawing was misread, which send it to review before anything is charged."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import pairwise

from grader.content.problems import coordinates
from grader.marking.final_answer import Result
from grader.marking.graphical.paper import Paper
from grader.marking.graphical.vertices import Region
from grader.marking.marks import Finding
from grader.model.problem import dot
from grader.reading.answers.conclusion import ANSWER
from grader.reading.answers.leftovers import are_left_over, numbers_written
from grader.reading.answers.points import NUMBER, points_in, tidy, unreadable
from grader.reading.numbers import Written
from grader.reading.work import Line
from grader.solver.graphical import half_planes, vertices

_DIRECTION = re.compile(
    r"along|direction|increas|\bgrow|\bt\b|[xy]\d? ?->|вдоль|направлени|увелич|возраста"
)
_REMARK = re.compile(r"\)[^()]*(?:[^\W\d]{2}|[✗✘×<>])[^()]*(?:\(\d\))?\W*$")
# Copies of the problem, the numbers of lines, and arithmetic on the way to a result.
_ACCOUNTED_FOR = re.compile(
    rf"[-\d/ ]{{0,12}}[xy]\d? ?[-+][\d/ ]{{0,12}}[xy]\d?(?: ?[<>]?= ?{NUMBER})?|[<>]= ?0\b"
    r"|^\W*\d+[.):] |(?:line|constraint|прямая|ограничение) \(?\d+|(?<=[=:])[-+*·×/(). \d]+(?==)"
)


def refuse_if_misread(paper: Paper, region: Region, best: Result) -> None:
    """Raises `Unreadable` if the work may say what it is about to be charged for."""
    if not paper.card.findings:
        return
    doubts = _Doubts(paper, region, best)
    for finding in paper.card.findings:
        for line in doubts.about(finding):
            raise unreadable(line)


class _Doubts:
    """Each method gives the lines that cast doubt on one kind of finding."""

    def __init__(self, paper: Paper, region: Region, best: Result) -> None:
        self.paper, self.region, self.best = paper, region, best
        self.texts = {line: tidy(line.text) for line in paper.card.work if line.cells}
        self.working = [line for line in self.texts if not ANSWER.match(line.text)]
        self._spare = cache(self._without_what_is_read)

    def about(self, finding: Finding) -> Iterator[Line]:
        cited = [line for line in self.texts if line.number == finding.line]
        if finding.kind == "missing" or finding.diagnosis == "vertex-missed":
            yield from filter(self._has_unread_numbers, self.working)
        if finding.kind == "missing" and finding.row == "objective":
            yield from self._objective_in_other_words()
        elif finding.diagnosis in ("vertex-missed", "vertex-slip"):
            yield from self._vertex_not_listed(finding.expected)
        elif finding.diagnosis in ("vertex-outside", "vertex-inside"):
            yield from self._perhaps_rejected(cited)
            yield from cited if self._is_on_no_line(finding.written) else ()
        elif finding.diagnosis == "wrong-value":
            yield from self._value_elsewhere(cited, Fraction(finding.expected or 0))
        elif finding.diagnosis == "off-line":
            yield from (line for line in cited if len(self._points(line)) > 2)
        elif finding.kind == "answer" and finding.column == "point":
            yield from (line for line in cited if self._says_more_than_an_answer(line))

    def _points(self, line: Line) -> list[list[Written]]:
        return [point.coordinates for point in points_in(self.texts[line], 2)]

    def _without_what_is_read(self, line: Line) -> str:
        """The line without its points in brackets, which have all been read, and the like."""
        text = self.texts[line]
        for point in reversed(list(points_in(text, 2))):
            text = f"{text[: point.start]};{text[point.end :]}"
        return _ACCOUNTED_FOR.sub(";", text)

    def _values_on(self, line: Line) -> list[Written]:
        return [c.value for c in self.paper.drawing.corners if c.value and c.line == line.number]

    def _unread_numbers(self, line: Line) -> list[Written]:
        drawing, text = self.paper.drawing, self._spare(line)
        points = [corner.point for corner in drawing.corners if corner.line == line.number]
        points += [
            p for each in drawing.boundaries if each.line == line.number for p in each.points
        ]
        taken = [corner.value for corner in drawing.corners]
        if not self._points(line):
            taken += [number for point in points for number in point]
        return [number for number in numbers_written(text) if number not in taken]

    def _has_unread_numbers(self, line: Line) -> bool:
        return len(self._unread_numbers(line)) > 1

    def _vertex_not_listed(self, expected: str | None) -> Iterator[Line]:
        """Its coordinates stand among the numbers that were not read, perhaps on two lines."""
        x, y = next(v for v in vertices(self.region.drawn) if coordinates(v) == expected)
        spare = [(number, line) for line in self.working for number in self._unread_numbers(line)]
        for (first, line), (second, _) in pairwise(spare):
            if any(a.matches(x) and b.matches(y) for a, b in ((first, second), (second, first))):
                yield line

    def _says_more_than_an_answer(self, line: Line) -> bool:
        """More numbers than a point and its value, as where an edge is described."""
        return len(numbers_written(self._spare(line))) + 2 * len(self._points(line)) > 3

    def _objective_in_other_words(self) -> Iterator[Line]:
        if self.best.status == "unbounded":
            yield from (line for line, text in self.texts.items() if _DIRECTION.search(text))
        if any(corner.value for corner in self.region.listed.values()):
            return
        values = [self.paper.problem.value(point) for point in self.region.listed if any(point)]
        if are_left_over(values, " ; ".join(map(self._spare, self.working)), []):
            yield from (line for line in self.working if self._has_any(line, values))

    def _has_any(self, line: Line, numbers: list[Fraction]) -> bool:
        return any(are_left_over([number], self._spare(line), []) for number in numbers)

    def _perhaps_rejected(self, cited: list[Line]) -> Iterator[Line]:
        """A crossing of two lines, with no value and with a remark."""
        for line in cited:
            if not self._values_on(line) and _REMARK.search(self.texts[line]):
                yield line

    def _is_on_no_line(self, written: str | None) -> bool:
        """A point that is outside the region and on none of its lines may be any two numbers."""
        problem = self.paper.problem
        return any(
            not problem.is_feasible(point)
            and all(dot(row.a, point) != row.b for row in half_planes(problem))
            for point in self.region.listed
            if coordinates(point) == written and self.region.found == 1
        )

    def _value_elsewhere(self, cited: list[Line], value: Fraction) -> Iterator[Line]:
        """On the vertex's own line, or on one that gives no vertex."""
        drawing = self.paper.drawing
        read = {each.line for each in drawing.corners} | {each.line for each in drawing.boundaries}
        for line in self.working:
            is_near = line in cited or line.number not in read
            if is_near and are_left_over([value], self._spare(line), self._values_on(line)):
                yield line
