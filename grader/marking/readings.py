"""Work that a spreadsheet left open: its fractions became dates, or cells stand for `=`."""

from collections.abc import Callable, Sequence

from grader.content.text import say
from grader.marking.guard import guarded
from grader.marking.marks import Marks
from grader.reading.label_cells import with_equals_signs
from grader.reading.work import Work

# Cells with one of these findings do not follow from the student's own earlier numbers.
_INCONSISTENT = ("arithmetic", "setup")
# One date proves nothing: it could as well be an inverted fraction as the other reading.
_MARGIN = 2


def mark_readings(works: Sequence[Work], mark: Callable[[Work], Marks]) -> Marks:
    """Take the reading under which the student's own steps hang together, if just one does."""
    results = sorted((_with_cells_joined(work, mark) for work in works), key=_faults)
    best, others = results[0], results[1:]
    if all(other.to_dict() == best.to_dict() for other in others):
        return best
    if best.score is not None and all(
        _faults(other) >= _faults(best) + _MARGIN for other in others
    ):
        return best
    return Marks.for_review(say("answers.two-readings"))


def _with_cells_joined(work: Work, mark: Callable[[Work], Marks]) -> Marks:
    """`x1 | 9` may be a row of a table or `x1 = 9`. The second counts where it does better."""
    marks = _tried(work, mark)
    joined = None if marks.score == 1 else with_equals_signs(work)
    other = _tried(joined, mark) if joined else marks
    # The joining may itself be a misreading, so it neither hides a wrong cell nor settles a doubt
    # against the student.
    if marks.score is None:
        return other if other.score == 1 else marks
    is_better = (other.score or 0) > marks.score and _faults(other) >= _faults(marks)
    return other if is_better else marks


def _tried(work: Work, mark: Callable[[Work], Marks]) -> Marks:
    return guarded(lambda: mark(work))


def _faults(marks: Marks) -> int:
    if marks.score is None:
        return 10**6
    return sum(finding.kind in _INCONSISTENT for finding in marks.findings)
