"""`grader grade`."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.options import Jobs
from grader.cli.progress import progress_bar
from grader.content.text import plain
from grader.course.grading.class_results import Change, Grading
from grader.course.grading.grade import grade
from grader.course.grading.results import out_of
from grader.documents.characters import printable

MAX_LISTED = 20


def command(
    assignment: Annotated[Path, typer.Argument(help='The folder that "generate" wrote.')],
    submissions: Annotated[Path, typer.Argument(help="A folder, or a zip from Moodle or Canvas.")],
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write.")],
    gradebook: Annotated[
        Path | None, typer.Option(help="A Moodle worksheet or Canvas gradebook to fill in.")
    ] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Feedback as HTML only.")] = False,
    jobs: Jobs = None,
) -> None:
    """Grade a class's submissions, with feedback for each student."""
    with progress_bar() as progress:
        grading = grade(
            assignment,
            submissions,
            output,
            gradebook=gradebook,
            pdf=not no_pdf,
            jobs=jobs,
            progress=progress,
        )
    print(_counts(grading))
    _list("Unmatched files", [f"{file}: {plain(why, 'en')}" for file, why in grading.unmatched])
    _list("Changed grades", list(map(_changed, grading.changes)))
    for note in grading.notes:
        print(plain(note, "en"))
    if grading.having("needs_review") or grading.unmatched:
        print(f"Settle what is left in {output / 'overrides.yaml'}, and grade again.")
    print(f"Class report: {output / 'report.html'}\nGrades: {output / 'grades.csv'}")
    for name in grading.uploads:
        print(f"To upload: {output / name}")


def _counts(grading: Grading) -> str:
    words = {"graded": "graded", "needs_review": "to review", "missing": "missing"}
    counts = (f"{len(grading.having(status))} {word}" for status, word in words.items())
    return f"{', '.join(counts)}."


def _changed(change: Change) -> str:
    who = f"{change.variant} {change.student}" if change.student else change.variant
    before, after = (plain(out_of(each, "en"), "en") for each in (change.before, change.after))
    return f"{who}: {before} -> {after}"


def _list(heading: str, lines: list[str]) -> None:
    if lines:
        print(f"{heading} ({len(lines)}):")
    for line in lines[:MAX_LISTED]:
        print(f"  {printable(line)}")
    if len(lines) > MAX_LISTED:
        print(f"  and {len(lines) - MAX_LISTED} more, which the class report lists.")
