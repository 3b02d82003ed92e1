"""Writing the grading folder: all of it, or none."""

import zipfile
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.content.text import plain, say
from grader.course.assignment import Assignment
from grader.course.folders import Stage, staged
from grader.course.grading import class_results, overrides, report
from grader.course.grading.class_marking import Graded
from grader.course.grading.class_results import (
    Grading,
    Standing,
    Unmatched,
    changes_since,
    load_standings,
)
from grader.course.grading.grade_table import grade_table
from grader.course.grading.gradebooks.canvas import CanvasGradebook
from grader.course.grading.gradebooks.entering import canvas_listing, entered
from grader.course.grading.gradebooks.gradebook import Gradebook
from grader.course.grading.gradebooks.moodle import MoodleWorksheet
from grader.course.grading.gradebooks.senders import feedback_name, sent_as
from grader.course.grading.results import Result
from grader.course.spreadsheets import as_csv, as_xlsx
from grader.model.errors import InputError

FEEDBACK = "feedback"
CSV, XLSX = "grades.csv", "grades.xlsx"

_SUMMARIES = (CSV, XLSX, report.FILE_NAME)  # every grading writes all of them
_ZIPS = {"moodle": "moodle-feedback.zip", "canvas": "canvas-feedback.zip"}
_UPLOADS = (MoodleWorksheet.file_name, CanvasGradebook.file_name, *_ZIPS.values())


class _Upload(NamedTuple):
    """A page of feedback on its way back to an LMS."""

    zip_name: str
    name: str
    page: bytes


def earlier_grades(folder: Path) -> dict[str, Standing]:
    """By variant. Refuses a folder in which grading would write over the instructor's own files."""
    standings = load_standings(folder)
    taken = [name for name in _SUMMARIES if (folder / name).exists()]
    if taken and not _was_graded(folder):
        cause = "this file would be overwritten, and lp-grader did not write it."
        raise InputError(f"{cause} Move it, or write to another folder.", folder / taken[0])
    return standings


def _was_graded(folder: Path) -> bool:
    """It may have been, and have lost a results.json that was damaged."""
    has_summaries = all((folder / name).exists() for name in _SUMMARIES)
    return has_summaries or (folder / class_results.FILE_NAME).exists()


def write_grading(
    folder: Path,
    assignment: Assignment,
    graded: Iterable[Graded],
    *,
    unmatched: Sequence[Unmatched] = (),
    gradebook: Gradebook | None = None,
    templates: Path | None = None,
) -> Grading:
    """`graded` has one entry for each variant, and is consumed as the feedback is written."""
    ids = [variant.id for variant in assignment.variants]
    with staged(folder, class_results.FILE_NAME) as stage:
        earlier = earlier_grades(folder)
        if _was_graded(folder):
            _discard_outdated(stage, earlier or ids, gradebook)
        by_variant = _write_feedback(stage, graded)
        students = tuple(by_variant[id_] for id_ in ids)
        changes = changes_since(earlier, students)
        grading = Grading(
            assignment.title, assignment.language, students, tuple(unmatched), changes
        )
        if book := gradebook or canvas_listing(students):
            grading = _write_gradebook(stage, book, assignment, grading)
        uploads = tuple(name for name in _UPLOADS if name in stage.written)
        grading = replace(grading, uploads=uploads)
        _write_summaries(stage, grading, templates)
        if not (folder / overrides.FILE_NAME).exists():
            stage.write(overrides.FILE_NAME, overrides.examples(assignment))
        stage.write(class_results.FILE_NAME, grading.to_json())
    return grading


def _discard_outdated(stage: Stage, variants: Iterable[str], gradebook: Gradebook | None) -> None:
    """Only what an earlier grading wrote, and not the gradebook that this one was given."""
    for variant in variants:
        for suffix in (".html", ".pdf"):
            stage.discard(f"{FEEDBACK}/{variant}{suffix}")
    given = Path(gradebook.path).resolve() if gradebook else None
    for name in _UPLOADS:
        if (stage.folder / name).resolve() != given:
            stage.discard(name)


def _write_feedback(stage: Stage, graded: Iterable[Graded]) -> dict[str, Result]:
    """Write each page, and a zip of them for each LMS. Returns the results, by variant."""
    by_variant = {}
    zips: dict[str, zipfile.ZipFile] = {}
    with ExitStack() as opened:
        for each in graded:
            by_variant[each.result.variant] = each.result
            for suffix, page in each.feedback.items():
                stage.write(f"{FEEDBACK}/{each.result.variant}{suffix}", page)
            if upload := _for_upload(each):
                if upload.zip_name not in zips:
                    file = opened.enter_context(stage.open(upload.zip_name))
                    zips[upload.zip_name] = opened.enter_context(zipfile.ZipFile(file, "w"))
                entry = zipfile.ZipInfo(upload.name)
                zips[upload.zip_name].writestr(entry, upload.page, zipfile.ZIP_DEFLATED)
    return by_variant


def _for_upload(graded: Graded) -> _Upload | None:
    """If the work came from an LMS that takes feedback back."""
    if not graded.feedback:
        return None
    suffix = ".pdf" if ".pdf" in graded.feedback else ".html"
    for file in graded.result.files:
        if (sent := sent_as(file)) and (name := feedback_name(sent, suffix)):
            return _Upload(_ZIPS[sent.sender.system], name, graded.feedback[suffix])
    return None


def _write_gradebook(
    stage: Stage, book: Gradebook, assignment: Assignment, grading: Grading
) -> Grading:
    """The grading comes back with a note on each grade that found no row."""
    table, left_out = entered(book, assignment, grading.students)
    stage.write(book.file_name, as_csv(table))
    grading = replace(grading, notes=tuple(book.remarks(assignment.title)))
    if not left_out:
        return grading
    note = say("matching.not-in-gradebook")
    students = tuple(
        replace(result, notes=(*result.notes, note)) if result.variant in left_out else result
        for result in grading.students
    )
    summary = say("grading.left-out", count=len(left_out), file=book.file_name)
    return replace(grading, students=students, notes=(*grading.notes, summary))


def _write_summaries(stage: Stage, grading: Grading, templates: Path | None) -> None:
    table = grade_table(grading)
    stage.write(CSV, as_csv(table))
    stage.write(XLSX, as_xlsx(table, plain(say("grading.grades"), grading.language)))
    stage.write(report.FILE_NAME, report.class_report(grading, templates))
