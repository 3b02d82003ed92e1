"""Entering a class's grades into a gradebook: whose row each is, and who has none."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from grader.course.assignment import Assignment
from grader.course.grading.directory import Directory
from grader.course.grading.gradebooks.canvas import CanvasGradebook
from grader.course.grading.gradebooks.gradebook import Gradebook
from grader.course.grading.gradebooks.senders import Sender, System, sent_as
from grader.course.grading.results import Result


class Entered(NamedTuple):
    table: list[list[str]]
    left_out: set[str]  # the variants whose grades found no row


def entered(book: Gradebook, assignment: Assignment, students: Sequence[Result]) -> Entered:
    """Only finished grades go in."""
    rows = _by_sender(book, students)
    rows |= _by_identity(book, Directory(assignment.variants), students, rows)
    done = {number: result for number, result in rows.items() if result.status == "graded"}
    graded = {result.variant for result in students if result.status == "graded"}
    left_out = graded - {result.variant for result in done.values()}
    return Entered(book.filled(assignment, done), left_out)


def canvas_listing(students: Sequence[Result]) -> Gradebook | None:
    """A Canvas zip has the user ids, which are all that a gradebook needs."""
    listed = {
        sender.number: result.name or sender.name
        for result in students
        for sender in _senders(result, "canvas")
        if result.status == "graded" and not sender.is_anonymous
    }
    return CanvasGradebook.listing(listed) if listed else None


def _senders(result: Result, system: System) -> list[Sender]:
    senders = (sent.sender for sent in map(sent_as, result.files) if sent)
    return list(dict.fromkeys(sender for sender in senders if sender.system == system))


def _by_sender(book: Gradebook, students: Sequence[Result]) -> dict[str, Result]:
    """The rows of those who sent the files of just one variant."""
    sent = [(each.number, result) for result in students for each in _senders(result, book.system)]
    times = Counter(number for number, _ in sent)
    return {n: result for n, result in sent if n in book.students and times[n] == 1}


def _by_identity(
    book: Gradebook, directory: Directory, students: Sequence[Result], known: dict[str, Result]
) -> dict[str, Result]:
    """The other rows that fit just one student, whom no other row fits."""
    placed = {result.variant for result in known.values()}
    free = {frozenset([each.variant]): each for each in students if each.variant not in placed}
    fits = {n: directory.identify(who) for n, who in book.students.items() if n not in known}
    claims = Counter(fits.values())
    return {n: free[ids] for n, ids in fits.items() if ids in free and claims[ids] == 1}
