"""The instructor's table of the class, and what puts a student in the review queue."""

from typing import NamedTuple

from grader.content.text import Message, Text, say
from grader.course.grading.results import Result, out_of
from grader.web.hand_in.course import Course
from grader.web.hand_in.verdicts import result_from
from grader.web.storage import decisions, markings
from grader.web.storage.markings import Latest


class Line(NamedTuple):
    result: Result
    latest: Latest | None
    points: Text
    doubts: list[Message]  # why it is in the review queue


def class_table(course: Course, language: str) -> list[Line]:
    work, given = markings.latest(course.database), decisions.overrides(course.database)
    overtaken = decisions.overtaken(course.database)
    lines = []
    for variant in course.assignment.variants:
        latest = work.get(variant.id)
        result = result_from(variant, latest.verdict if latest else None, given, language)
        doubts = _reasons_for_review(result)[:1]
        if variant.id in overtaken:
            doubts.append(say("web.overtaken"))
        is_waiting = latest is not None and latest.verdict is None
        points = say("web.being-marked") if is_waiting else out_of(result, language)
        lines.append(Line(result, latest, points, doubts))
    return lines


def _reasons_for_review(result: Result) -> list[Message]:
    """None are left where the instructor has given points, for the exercise or for the whole."""
    if result.points is not None:
        return []
    undecided = (part for part in result.exercises if part.points is None)
    return [part.marks.reason for part in undecided if part.marks.reason]
