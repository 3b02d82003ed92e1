"""assignment.json: every problem that was issued, and all that grading needs."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from os import PathLike
from pathlib import Path
from typing import Any

from grader.course.exchange import settle_for_reading
from grader.course.stored import load_stored, stored_text
from grader.marking.guard import guarded
from grader.marking.marks import Marks
from grader.marking.terms import Terms
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.model.problem import Problem
from grader.reading.work import Work
from grader.tasks import task_named
from grader.tasks.task import Drawn, Task

FORMAT = 1
FILE_NAME = "assignment.json"
TEMPLATES = "templates"  # the instructor's own: a folder beside a bank, and in an assignment's


@dataclass(frozen=True)
class Student:
    name: str
    id: str | None = None  # the roster's own number for the student
    email: str | None = None
    aliases: tuple[str, ...] = ()  # other ids: a login, an LMS's user number


@dataclass(frozen=True)
class Exercise:
    id: str
    task_name: str
    points: Fraction
    drawn: Drawn
    terms: Terms
    style: Style

    @property
    def task(self) -> Task[Any]:
        return task_named(self.task_name)

    def as_work(self) -> str:
        return self.task.as_work(self.drawn, self.terms, self.style)

    def mark(self, work: Work) -> Marks:
        """Never raises: work that cannot be marked comes back for review."""

        def in_full() -> Marks:
            # The feedback is made now, so that a failure in making it is guarded too.
            marks = self.task.mark(self.drawn, self.terms, work)
            return replace(marks, shown=tuple(marks.shown))

        return guarded(in_full)


@dataclass(frozen=True)
class Variant:
    id: str
    student: Student | None
    exercises: tuple[Exercise, ...]


@dataclass(frozen=True)
class Assignment:
    """What was issued to a class. `to_dict()` is what assignment.json holds."""

    title: str
    language: str
    variants: tuple[Variant, ...]
    seed: str = "0"
    settings: Mapping[str, Any] = field(default_factory=dict)  # JSON: the bank's other keys

    def to_dict(self) -> dict[str, Any]:
        return self._head() | {"variants": list(map(_variant_dict, self.variants))}

    def to_json(self) -> str:
        return stored_text(self._head(), "variants", map(_variant_dict, self.variants))

    def _head(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "title": self.title,
            "language": self.language,
            "seed": self.seed,
            "settings": dict(self.settings),
        }


def plain_number(number: Fraction) -> int | float:
    """Points as JSON and gradebooks hold them."""
    return int(number) if number.denominator == 1 else round(float(number), 4)


def templates_in(folder: str | PathLike[str]) -> Path | None:
    path = Path(folder) / TEMPLATES
    return path if path.is_dir() else None


def load_assignment(folder: str | PathLike[str]) -> Assignment:
    settle_for_reading(Path(folder))
    path = Path(folder) / FILE_NAME
    if not path.is_file():
        cause = f'this is not an assignment folder: it has no {FILE_NAME}. Run "grader generate".'
        raise InputError(cause, folder)
    data = load_stored(path, FORMAT)
    try:
        language = data.get("language", "en")
        variants = tuple(_variant(variant, language) for variant in data["variants"])
        seed, settings = data.get("seed", "0"), data.get("settings", {})
        assignment = Assignment(data["title"], language, variants, seed, settings)
    except (KeyError, TypeError, ValueError, AttributeError, ZeroDivisionError) as error:
        raise InputError(f"the file is damaged: {type(error).__name__} {error}", path) from None
    if len({tuple(exercise.id for exercise in variant.exercises) for variant in variants}) != 1:
        cause = "the file is damaged: it needs variants, each with the same list of exercises"
        raise InputError(cause, path)
    return assignment


def _variant_dict(variant: Variant) -> dict[str, Any]:
    student = variant.student
    data: dict[str, Any] = {"id": variant.id, "student": student and student.name}
    if student:
        data |= {"student_id": student.id, "email": student.email, "aliases": list(student.aliases)}
    return data | {"exercises": [_exercise_dict(exercise) for exercise in variant.exercises]}


def _variant(data: Mapping[str, Any], language: str) -> Variant:
    student = None
    if data["student"] is not None:
        aliases = tuple(data.get("aliases", ()))
        student = Student(data["student"], data.get("student_id"), data.get("email"), aliases)
    return Variant(data["id"], student, tuple(_exercise(e, language) for e in data["exercises"]))


def _exercise_dict(exercise: Exercise) -> dict[str, Any]:
    drawn, terms = exercise.drawn, exercise.terms
    optional = {
        "data": dict(drawn.data),
        "statement": drawn.story,
        "method": terms.method,
        "rule": terms.rule,
        "exact": terms.exact,
        "escape_cycle": terms.escape_cycle,
        "weights": {name: str(weight) for name, weight in terms.weights.items()},
    }
    return {
        "id": exercise.id,
        "task": exercise.task_name,
        "outcome": drawn.outcome,
        "problem": drawn.problem and drawn.problem.to_dict(),
        "points": plain_number(exercise.points),
        "layout": exercise.style.layout,
    } | {key: value for key, value in optional.items() if value}


def _exercise(data: Mapping[str, Any], language: str) -> Exercise:
    task_named(data["task"])  # An unknown task is refused now, and not halfway through a class.
    problem = data["problem"] and Problem.from_dict(data["problem"])
    return Exercise(
        data["id"],
        data["task"],
        Fraction(str(data.get("points", 10))),
        Drawn(problem, data["outcome"], data.get("data", {}), data.get("statement")),
        Terms(
            data.get("method"),
            data.get("rule"),
            data.get("exact", False),
            data.get("escape_cycle", False),
            {name: Fraction(str(weight)) for name, weight in data.get("weights", {}).items()},
        ),
        Style(language, data.get("layout", "standard")),
    )
