"""Work with no heading, or under the wrong one. It goes to an exercise only if beyond doubt."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from itertools import zip_longest
from typing import NamedTuple

from grader.course.grading.sections import (
    Piece,
    has_working,
    is_answer,
    is_answered,
    joined,
    numbered_parts,
    solutions,
)
from grader.marking.marks import Marks
from grader.model.numbers import ZERO
from grader.reading.work import Work

MAX_SOLUTIONS = 30  # that are tried against each exercise
MAX_PARAGRAPHS = 12  # at the end of a solution, which may be another exercise's
PLAUSIBLE = Fraction(1, 2)  # the score from which work may be an exercise's

Mark = Callable[[int, Work], Marks]  # marks work as the solution of the exercise with this index


class Placement(NamedTuple):
    pieces: list[Piece]
    doubtful: dict[int, str]  # for some exercises, a file that may hold more of their work


def placed(pieces: list[Piece], count: int, mark: Mark) -> Placement:
    """Deal the pieces out to `count` exercises."""
    placer = _Placer(pieces, count, mark)
    for piece, following in zip_longest(pieces, pieces[1:]):
        placer.place(piece, following)
    loose = [piece for piece in placer.pieces if piece.exercise is None]
    if len(loose) < len(placer.pieces):
        loose = [piece for piece in loose if has_working(piece.work)]
    doubtful = dict.fromkeys(range(count), loose[0].file) if loose else {}
    found = {piece.exercise for piece in placer.pieces}
    for exercise in placer.unfound:
        if exercise not in found and (file := placer.may_hold(exercise)):
            doubtful.setdefault(exercise, file)
    return Placement(placer.pieces, doubtful)


def _endings(work: Work) -> list[Work]:
    """Work with no answer line to cut at: each paragraph with all after it, shortest first."""
    if is_answered(work):
        return []
    starts = [at for at in range(1, len(work)) if work[at].cells and not work[at - 1].cells]
    return [work[at:] for at in reversed(starts[-MAX_PARAGRAPHS:]) if has_working(work[:at])]


class _Placer:
    def __init__(self, pieces: list[Piece], count: int, mark: Mark) -> None:
        self.mark = mark
        headed = {piece.exercise for piece in pieces}
        self.unfound = [exercise for exercise in range(count) if exercise not in headed]
        self.tried = self.unfound  # those on which each solution is marked, to see if it fits
        if self.unfound and sum(len(solutions(piece.work)) for piece in pieces) > MAX_SOLUTIONS:
            self.tried = []
        self.pieces: list[Piece] = []
        self.open_ended: str | None = None  # a file whose unheaded work may run on into another's

    def place(self, piece: Piece, following: Piece | None) -> None:
        if piece.exercise is None and (parts := self._by_number(piece.work)):
            self.pieces += (Piece(number, piece.file, work) for number, work in parts.items())
            return
        works = [piece.work]
        if self.tried:
            works = [part for work in solutions(piece.work) for part in self._cut(work)]
        owners = [self._owner(piece.exercise, work) for work in works]
        if set(owners) != {piece.exercise}:
            self.pieces += map(Piece, owners, [piece.file] * len(works), works)
            if not all(map(is_answered, works)):
                self.open_ended = piece.file
        elif piece.exercise is None:
            self.pieces.append(replace(piece, exercise=self._owner_by_place(piece, following)))
        else:
            self.pieces.append(piece)

    def may_hold(self, exercise: int) -> str | None:
        """A file in which the exercise may be hidden, inside the work for another."""
        for piece in self.pieces:
            has_two_answers = sum(map(is_answer, piece.work)) > 1
            endings = _endings(piece.work) if self.tried else []
            if has_two_answers or any(self._score(exercise, end) >= PLAUSIBLE for end in endings):
                return piece.file
        return self.open_ended

    def _score(self, exercise: int, work: Work) -> Fraction:
        """Nothing, if the work does not start from this exercise's problem."""
        marks = self.mark(exercise, work)
        is_own = all(finding.kind != "setup" for finding in marks.findings)
        return (marks.score or ZERO) if is_own else ZERO

    def _by_number(self, work: Work) -> dict[int, Work]:
        """Bare numbers head exercises, and not steps, if a part after the first fits its own."""
        parts = {number: part for number, part in numbered_parts(work).items() if part}
        if not parts.keys() <= set(self.unfound):
            return {}
        later = list(parts.items())[1:]
        return parts if any(self._score(*each) >= PLAUSIBLE for each in later) else {}

    def _cut(self, work: Work) -> list[Work]:
        """Cut off each ending that is a whole, right solution of an exercise with no heading."""
        for ending in _endings(work):
            if any(self._score(exercise, ending) == 1 for exercise in self.tried):
                return [*self._cut(work[: -len(ending)]), ending]
        return [work]

    def _owner(self, headed: int | None, work: Work) -> int | None:
        if not self.tried or (headed is not None and self._score(headed, work) >= PLAUSIBLE):
            return headed
        # With no answer line to end it, a slip cannot be told from two solutions run together.
        least = PLAUSIBLE if is_answered(work) else 1
        fitting = [exercise for exercise in self.tried if self._score(exercise, work) >= least]
        if len(fitting) > 1:
            fitting = [exercise for exercise in fitting if self._score(exercise, work) == 1]
        return fitting[0] if len(fitting) == 1 else headed

    def _owner_by_place(self, piece: Piece, following: Piece | None) -> int | None:
        """What stands above `Exercise 2` is the first; a new page may go on from the last."""
        is_above_second = following and (following.exercise, following.file) == (1, piece.file)
        if is_above_second and 0 in self.unfound:
            return 0
        last = self.pieces[-1].exercise if self.pieces else None
        if last is None:
            return None
        so_far = [each for each in self.pieces if each.exercise == last]
        before, longer = (self.mark(last, joined(each)) for each in (so_far, [*so_far, piece]))
        return last if (longer.score or ZERO) > (before.score or ZERO) else None
