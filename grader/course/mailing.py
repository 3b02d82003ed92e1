"""A table for a mail merge: who each student is, and what to send them."""

from collections.abc import Callable

from grader.course.assignment import Assignment, Student
from grader.course.spreadsheets import as_csv


def mailing_list(assignment: Assignment, heading: str, for_variant: Callable[[str], str]) -> bytes:
    """The last column has this `heading`, and is filled from each variant's id."""
    rows: list[list[str | None]] = [["variant", "student", "student_id", "email", heading]]
    for variant in assignment.variants:
        student = variant.student or Student("")
        rows.append([variant.id, student.name, student.id, student.email, for_variant(variant.id)])
    return as_csv(rows)
