"""The class report: the spread of scores, the common mistakes, and what needs the instructor."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from grader.content.text import Text, Value, catalogue, plain, say
from grader.course.grading.class_results import Grading
from grader.course.grading.results import BetterFit, ExerciseResult, Result, out_of, points_text
from grader.documents.environment import render, verbatim
from grader.documents.html import STYLESHEET, html_text
from grader.marking.marks import Finding

FILE_NAME = "report.html"
BANDS = 10
COMMONEST = 6


class Bar(NamedTuple):
    label: str
    students: int
    share: float  # of the tallest bar


class Mistake(NamedTuple):
    name: Text
    example: Text
    students: int
    share: float  # of those who did the exercise


class Summary(NamedTuple):
    """How the class did on one exercise."""

    id: str
    void: bool
    marked: int
    mean: Fraction | None
    perfect: int
    mistakes: list[Mistake]


class Review(NamedTuple):
    result: Result
    numbers: list[int]  # of the exercises
    reason: Text


class Alike(NamedTuple):
    result: Result
    number: int  # of the exercise
    fit: BetterFit


class Sort(NamedTuple):
    """The findings that the report counts as one mistake."""

    kind: str
    diagnosis: str | None


def class_report(grading: Grading, templates: Path | None = None) -> str:
    language = grading.language

    def show(text: Text) -> Markup:
        return Markup(html_text(text, language))

    def words(key: str, **values: Value) -> Markup:
        return show(say(f"report.{key}", **values))

    scores = [
        result.points / result.max_points
        for result in grading.having("graded")
        if result.points is not None and result.max_points
    ]
    by_exercise = zip(*(result.exercises for result in grading.students), strict=True)
    return render(
        FILE_NAME,
        templates,
        grading=grading,
        stylesheet=verbatim(STYLESHEET, templates),
        name=plain(say("report.title", title=grading.title), language),
        show=show,
        words=words,
        grade=lambda result: show(out_of(result, language)),
        points=lambda number: points_text(number, language),
        percent=lambda share: words("percent", number=round(100 * share)),
        link=_link,
        mean=mean(scores) if scores else None,
        median=median(scores) if scores else None,
        spread=_spread(scores),
        exercises=list(map(_summary, by_exercise)),
        queue=_queue(grading),
        alike=_alike(grading),
        by_variant={result.variant: result for result in grading.students},
    )


def _queue(grading: Grading) -> list[Review]:
    """A row for each student and reason."""
    rows: dict[tuple[str, str], Review] = {}
    for result in grading.having("needs_review"):
        for number, part in enumerate(result.exercises, 1):
            if part.points is None and (reason := part.marks.reason):
                key = result.variant, plain(reason, grading.language)
                rows.setdefault(key, Review(result, [], reason)).numbers.append(number)
    return list(rows.values())


def _alike(grading: Grading) -> list[Alike]:
    return [
        Alike(result, number, part.likeness)
        for result in grading.students
        for number, part in enumerate(result.exercises, 1)
        if part.likeness
    ]


def _link(result: Result) -> str | None:
    return f"feedback/{quote(result.variant)}.html" if result.files else None


def _spread(scores: Sequence[Fraction]) -> list[Bar]:
    """Tenths of the full score. Full marks are a bar of their own."""
    counts = Counter(int(score * BANDS) for score in scores)
    tallest, step = max(counts.values(), default=1), 100 // BANDS
    labels = [f"{band * step}–{band * step + step - 1}" for band in range(BANDS)] + ["100"]
    return [Bar(label, counts[band], counts[band] / tallest) for band, label in enumerate(labels)]


def _summary(parts: Sequence[ExerciseResult]) -> Summary:
    done = [part for part in parts if part.status == "graded"]
    scores = [part.score for part in done if part.score is not None]
    return Summary(
        id=parts[0].id,
        void=parts[0].void,
        marked=len(done),
        mean=mean(scores) if scores else None,
        perfect=scores.count(Fraction(1)),
        mistakes=_commonest(done),
    )


def _commonest(parts: Sequence[ExerciseResult]) -> list[Mistake]:
    """A student counts once for each sort of mistake, however often they made it."""
    counts: Counter[Sort] = Counter()
    examples: dict[Sort, Finding] = {}
    for part in parts:
        sorts = {_sort(finding): finding for finding in part.marks.findings}
        counts.update(sorts.keys())
        examples = sorts | examples
    return [
        Mistake(_name(*sort), examples[sort].message, students, students / len(parts))
        for sort, students in counts.most_common(COMMONEST)
    ]


def _sort(finding: Finding) -> Sort:
    """Causes that the report has no names for are one sort, so that no heading comes twice."""
    known = catalogue("report")
    is_apart = f"cause-{finding.diagnosis}" in known or f"kind-{finding.kind}" not in known
    return Sort(finding.kind, finding.diagnosis if is_apart else None)


def _name(kind: str, diagnosis: str | None) -> Text:
    """Tasks add kinds of their own, for which the example has to speak."""
    known = catalogue("report")
    if f"kind-{kind}" not in known:
        return ""
    name = say(f"report.kind-{kind}")
    if f"cause-{diagnosis}" in known:
        return (name, ": ", say(f"report.cause-{diagnosis}"))
    return name
