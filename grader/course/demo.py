"""`grader.demo`: the whole main job, on a bundled bank and a class of samples."""

from os import PathLike
from pathlib import Path

from grader.course.assignment import Assignment, Variant
from grader.course.folders import write_file
from grader.course.grading.class_results import Grading
from grader.course.grading.grade import grade
from grader.course.issuing.generate import generate
from grader.course.papers import key_as_work
from grader.course.workers import Progress
from grader.methods.samples import flawed_work
from grader.model.errors import InputError
from grader.solver import solve

BANK = "homework-en"
OUTPUT = Path("grader-demo")
ASSIGNMENT, SUBMISSIONS, GRADES = "assignment", "sample-submissions", "grades"
ROSTER = "sample-roster.csv"

# What each sample student hands in. The flaws are in the first exercise.
SAMPLES = {
    "perfect": "everything right",
    "slip": "one slip, carried on correctly",
    "wrong-row": "a pivot in the wrong row",
    "stopped-early": "stopped before the optimum",
    "bare-answer": "an answer with no steps",
    "unreadable": "a file that cannot be read",
    "missing": "nothing handed in",
}


def demo(output: str | PathLike[str] = OUTPUT, *, progress: Progress | None = None) -> Grading:
    """Generate an assignment, hand in sample work and grade it, all inside the folder `output`.

    The result is that of `grade`.
    """
    folder = Path(output)
    _refuse_real_work(folder)
    names = (f"Sample Student {number}\n" for number in range(1, len(SAMPLES) + 1))
    write_file(folder / ROSTER, "Name\n" + "".join(names))
    assignment = generate(
        BANK, folder / ASSIGNMENT, roster=folder / ROSTER, force=True, progress=progress
    )
    for variant, sample in zip(assignment.variants, SAMPLES, strict=True):
        stem = folder / SUBMISSIONS / f"{variant.id}-sample-{sample}"
        if sample == "unreadable":
            write_file(stem.with_suffix(".xlsx"), b"PK\x03\x04 a sample of a damaged file")
        elif sample != "missing":
            write_file(stem.with_suffix(".txt"), _work(assignment, variant, sample))
    return grade(folder / ASSIGNMENT, folder / SUBMISSIONS, folder / GRADES, progress=progress)


def _refuse_real_work(folder: Path) -> None:
    taken = [name for name in (ASSIGNMENT, GRADES) if (folder / name).exists()]
    if taken and not (folder / ROSTER).exists():
        cause = f'the demo would write over the "{taken[0]}" that is here. Name another folder.'
        raise InputError(cause, folder)


def _work(assignment: Assignment, variant: Variant, sample: str) -> str:
    work = key_as_work(assignment, variant)
    if sample != "perfect":
        first = variant.exercises[0]
        flawed = flawed_work(solve(first.drawn.lp), first.style, sample)
        work = work.replace(first.as_work().rstrip(), flawed.rstrip(), 1)
    return f"A sample made by the demo: {SAMPLES[sample]}.\nVariant {variant.id}\n\n{work}"
