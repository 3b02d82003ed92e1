"""The exercise that an address stands for: drawn from a bundled bank, or the student's own."""

from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from grader.content.text import say
from grader.course.assignment import Exercise
from grader.course.bank import Bank, load_bank
from grader.course.bundled import bundled_banks
from grader.course.issuing.drawing import draw_exercise
from grader.course.workers import Workers
from grader.methods.style import Style
from grader.tasks import task_named
from grader.web.practice.issued import Issued
from grader.web.practice.own_problem import Own, own_exercise, require_fitting_method
from grader.web.refusal import Refusal, no_such_page

MAX_DRAWS = 20


class FromBank(NamedTuple):
    bank: str
    exercise: int  # from 1
    seed: str


class Choice(NamedTuple):
    source: FromBank | Own
    language: str
    layout: str | None  # the visitor's
    course_layout: str
    issued: Issued


def exercise_of(choice: Choice) -> Exercise:
    source = choice.source
    if isinstance(source, Own):
        exercise = _own(source, choice.issued)
    else:
        exercise = _drawn(source, choice.issued)
    # A bank that is about one layout keeps it.
    usual = choice.course_layout if exercise.style.layout == "standard" else exercise.style.layout
    return replace(exercise, style=Style(choice.language, choice.layout or usual))


@cache
def bank_named(name: str) -> Bank:
    if name not in bundled_banks():
        raise no_such_page()
    return load_bank(bundled_banks()[name])


@lru_cache(maxsize=512)
def _drawn(source: FromBank, issued: Issued) -> Exercise:
    bank = bank_named(source.bank)
    if not 1 <= source.exercise <= len(bank.exercises):
        raise no_such_page()
    spec = bank.exercises[source.exercise - 1]
    terms, style = task_named(spec.task).terms(spec), Style(layout=spec.layout or bank.layout)
    for draw in range(MAX_DRAWS):
        (drawn,) = draw_exercise(spec, f"practice {source.seed}", [str(draw)], (), Workers(1))
        if not issued.includes(drawn):
            return Exercise(spec.id, spec.task, spec.points, drawn, terms, style)
    raise Refusal(403, say("web.all-issued"))


@lru_cache(maxsize=512)
def _own(own: Own, issued: Issued) -> Exercise:
    exercise = own_exercise(own)
    # Before the method is tried, since the reason that it fails may tell of the solution.
    if issued.includes(exercise.drawn):
        raise Refusal(403, say("web.issued"))
    require_fitting_method(exercise)
    return exercise
