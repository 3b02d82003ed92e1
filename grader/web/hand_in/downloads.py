"""What the instructor downloads: the grading folder, and the work that it was made from."""

import zipfile
from collections.abc import Collection, Mapping
from datetime import datetime
from pathlib import Path

import yaml

from grader.content.text import say
from grader.course.assignment import Assignment
from grader.course.folders import write_file
from grader.course.grading import overrides
from grader.course.grading.class_marking import HandedIn, Pages, mark_class
from grader.course.grading.grading_folder import write_grading
from grader.course.workers import Workers
from grader.reading.archive import Entry
from grader.web.storage.database import Database
from grader.web.storage.markings import latest
from grader.web.storage.submissions import files_of


def spool(database: Database, folder: Path) -> dict[str, HandedIn]:
    """Put each student's latest files on disk, since a class's need not fit in memory."""
    handed_in = {}
    for variant, (receipt, verdict) in latest(database).items():
        refusal = say("web.too-slow-to-mark") if verdict and verdict.get("given_up") else None
        entries = []
        for position, (name, content) in enumerate(files_of(database, receipt.code)):
            path = folder / f"{receipt.code}-{position}"
            path.write_bytes(content)
            known_as = f"Variant {variant}/{name}"
            entries.append(Entry(known_as, datetime.min, len(content), refusal, path))
        handed_in[variant] = HandedIn(entries)
    return handed_in


def zip_submissions(handed_in: Collection[HandedIn], target: Path) -> None:
    """Laid out so that `grader grade` takes it as it is."""
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for entry in (entry for each in handed_in for entry in each.uploads):
            assert isinstance(entry.origin, Path)
            archive.write(entry.origin, entry.name)


def zip_grades(
    assignment: Assignment,
    handed_in: Mapping[str, HandedIn],
    given: overrides.Overrides,
    templates: Path | None,
    target: Path,
) -> None:
    folder = target.with_suffix("")
    if given.students:
        students = {variant: _written(decision) for variant, decision in given.students.items()}
        text = yaml.safe_dump({"students": students}, allow_unicode=True)
        write_file(folder / overrides.FILE_NAME, text)
    graded = mark_class(assignment, handed_in, given, Pages(True, templates), Workers(1))
    write_grading(folder, assignment, graded, templates=templates)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(filter(Path.is_file, folder.rglob("*"))):
            archive.write(path, path.relative_to(folder).as_posix())


def _written(decision: overrides.Decision) -> dict[str, object]:
    """As overrides.yaml has it."""
    entries = {
        "points": None if decision.points is None else str(decision.points),
        "comment": decision.comment,
        "exercises": {name: _written(part) for name, part in decision.exercises.items()},
    }
    return {key: value for key, value in entries.items() if value}
