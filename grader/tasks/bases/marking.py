"""Each basis is judged on the student's own solution for it, and the vertices on them all."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import partial

from grader.content.problems import coordinates, symbol
from grader.content.text import Math, Value, listed, plain, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.second_look import confirmed
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE
from grader.model.problem import Problem, Vector
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.tasks.bases.listing import (
    Columns,
    basic_solutions,
    is_degenerate,
    is_feasible,
    vertices,
    with_slacks,
)
from grader.tasks.bases.reading import Entry, read_listing
from grader.tasks.shared.scoring import foreign, forfeit
from grader.tasks.shared.typed_vectors import as_written, has_other_working


def mark_bases(problem: Problem, work: Work, terms: Terms, shares: Mapping[str, Fraction]) -> Marks:
    system = with_slacks(problem)
    return confirmed(
        work,
        lambda work: _Marker(problem, terms, Scorecard(work, shares)).marks(),
        read=partial(read_listing, names=system.variables, count=len(system.rows)),
        omissions=("unsolved", "feasible", "degenerate", "vertices"),
    )


class _Marker:
    def __init__(self, problem: Problem, terms: Terms, card: Scorecard) -> None:
        self.system, self.terms, self.card = with_slacks(problem), terms, card
        self.own_size = len(problem.c)
        self.truth = basic_solutions(self.system)
        self.listing = read_listing(card.work, self.system.variables, len(self.system.rows))
        self.solved: list[bool] = []  # whether each solution that is given is right
        self.own_vertices: list[Vector] = []
        entries = self.listing.entries.values()
        self.labels = {e.claims["feasible"] for e in entries if "feasible" in e.claims}

    def marks(self) -> Marks:
        entries, written_vertices = self.listing.entries, self.listing.vertices
        has_points = any(entry.point for entry in entries.values())
        if not has_points:
            is_empty = written_vertices is None and not entries
            lines_read = 1 + len(written_vertices or ()) + len(entries)
            if is_empty or has_other_working(self.card.work, lines_read):
                raise Unreadable(say("answers.nothing-found"))
        for columns, point in self.truth.items():
            self._basis(columns, point, entries.get(columns))
        self._vertices()
        if self.solved and 3 * sum(self.solved) < len(self.solved):
            return foreign(self.card)
        return self.card.marks(ONE if has_points else BARE_ANSWER)

    def _finding(
        self, diagnosis: str, columns: Columns, line: int | None, **values: Value
    ) -> Finding:
        names = ", ".join(symbol(self.system.variables[place]) for place in columns)
        message = say(f"bases.wrong-{diagnosis}", basis=Math(names), **values)
        written, expected = (
            plain(values[name], "en") if name in values else None for name in ("written", "point")
        )
        return Finding(
            "basis", message, diagnosis, row=names, written=written, expected=expected, line=line
        )

    def _agrees(self, written: Sequence[Written], point: Vector) -> bool:
        """The slacks may be left out."""
        fits = len(written) in (len(point), self.own_size)
        return fits and all(agrees(a, b, self.terms) for a, b in zip(written, point, strict=False))

    def _basis(self, columns: Columns, point: Vector | None, entry: Entry | None) -> None:
        card, line = self.card, entry.line if entry else None
        is_listed = entry is not None and entry.claims.get("basis", True)
        if point is None and is_listed:
            card.wrong("bases", self._finding("dependent", columns, line))
            if entry and entry.point and entry.claims.get("feasible"):
                self.own_vertices.append(as_written(entry.point))
        elif point is None:
            card.right("bases")
        elif entry is None or not is_listed:
            shown = Math(coordinates(point))
            card.wrong("bases", self._finding("omitted", columns, line, point=shown))
            forfeit(card, "solutions", "feasible")
        else:
            card.right("bases")
            self._labels(columns, point, self._solution(columns, point, entry), entry)

    def _solution(self, columns: Columns, point: Vector, entry: Entry) -> Vector:
        """The point that the student goes on with."""
        shown = Math(coordinates(point))
        if entry.point is None:
            self.card.wrong(
                "solutions", self._finding("unsolved", columns, entry.line, point=shown)
            )
            return point
        self.solved.append(self._agrees(entry.point, point))
        if self.solved[-1]:
            self.card.right("solutions")
            return point
        own = as_written(entry.point)
        finding = self._finding(
            "solution", columns, entry.line, point=shown, written=Math(coordinates(own))
        )
        self.card.wrong("solutions", finding)
        return own

    def _called_feasible(self, own: Vector, entry: Entry) -> bool | None:
        """Many students label only the feasible solutions, or only the others, or list vertices."""
        if "feasible" in entry.claims:
            return entry.claims["feasible"]
        if len(self.labels) == 1:
            return True not in self.labels
        if not self.labels and self.listing.vertices is None:
            return None
        is_vertex = any(self._agrees(vertex, own) for vertex in self.listing.vertices or ())
        return is_vertex or entry.claims.get("degenerate", False)

    def _labels(self, columns: Columns, point: Vector, own: Vector, entry: Entry) -> None:
        said = self._called_feasible(own, entry)
        self._claim("feasible", said, is_feasible(point), is_feasible(own), columns, entry)
        if said:
            self.own_vertices.append(own)
        # Books differ on whether a solution that is not feasible can be called degenerate.
        if is_feasible(point) and is_feasible(own):
            truths = is_degenerate(point, columns), is_degenerate(own, columns)
            self._claim(
                "degenerate", entry.claims.get("degenerate", False), *truths, columns, entry
            )

    def _claim(
        self, part: str, said: bool | None, truth: bool, own: bool, columns: Columns, entry: Entry
    ) -> None:
        if said == truth:
            self.card.right(part)
        elif said == own:
            self.card.follows(part)
        else:
            diagnosis = part if truth else f"not-{part}"
            finding = self._finding(diagnosis, columns, entry.line)
            if part in entry.unclear:
                entry.unclear[part].require_clear(finding.message)
            self.card.wrong(part, finding)

    def _vertices(self) -> None:
        written, right = self.listing.vertices, vertices(self.truth)
        if written is None or (right and not written):
            return self.card.missing("vertices", say("bases.the-vertices"))

        def matches(points: Sequence[Vector]) -> tuple[int, int]:
            """How many of the points are listed, and how many others are."""
            found = sum(any(self._agrees(own, point) for own in written) for point in points)
            extra = sum(not any(self._agrees(own, point) for point in points) for own in written)
            return found, extra

        found, extra = matches(right)
        if (found, extra) == (len(right), 0):
            self.card.right("vertices")
        elif self.own_vertices and matches(self.own_vertices) == (len(self.own_vertices), 0):
            self.card.follows("vertices")
        else:
            points = listed(Math(coordinates(point)) for point in right) or say("bases.none")
            finding = Finding("answer", say("bases.wrong-vertices", points=points), "vertices")
            self.card.wrong("vertices", finding, Fraction(found, len(right) + extra))
