"""The rows of grades.csv and grades.xlsx."""

from grader.content.text import plain
from grader.course.grading.class_results import Grading
from grader.course.grading.results import Result, json_points
from grader.course.spreadsheets import Value

_HEADINGS = ("variant", "student", "student_id", "email", "status", "points", "max_points")
_NOTES = "notes"


def grade_table(grading: Grading) -> list[list[Value]]:
    """The headings are the keys of results.json, and then the exercises' ids."""
    ids = [part.id for part in grading.students[0].exercises]
    exercises = [f"{id_} (exercise)" if id_ in (*_HEADINGS, _NOTES) else id_ for id_ in ids]
    rows = (_row(result, grading.language) for result in grading.students)
    return [[*_HEADINGS, *exercises, _NOTES], *rows]


def _row(result: Result, language: str) -> list[Value]:
    student = result.student
    points = [result.points, result.max_points]
    points += [None if part.void else part.points for part in result.exercises]
    return [
        result.variant,
        *((student.name, student.id, student.email) if student else (None, None, None)),
        result.status,
        *map(json_points, points),
        _notes(result, language),
    ]


def _notes(result: Result, language: str) -> str:
    """Each of them once, and all on one line."""
    reasons = [part.marks.reason for part in result.exercises if part.points is None]
    notes = [plain(note, language) for note in (*reasons, *result.notes, result.comment) if note]
    return " ".join(" ".join(dict.fromkeys(notes)).split())
