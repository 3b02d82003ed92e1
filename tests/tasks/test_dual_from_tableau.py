from dataclasses import replace
from fractions import Fraction

import pytest

from grader.content.text import LANGUAGES
from grader.reading.work import Unreadable
from grader.solver import solve
from grader.solver.duality import dual_of
from tests.support.tasks import assert_sound_task, diagnoses, exercises_of, marked, own_exercise

PROBLEM = {
    "maximize": "x1 + 2 x2",
    "subject_to": ["x1 + x2 <= 9", "-x1 + x2 <= 3", "x1 - x2 <= 3"],
}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_bundled_bank(language):
    assert_sound_task("dual-from-tableau", language)


def test_the_key_solves_the_dual_problem():
    for exercise in exercises_of("dual-from-tableau"):
        dual = solve(dual_of(replace(exercise.drawn.lp, basis=None)))
        assert exercise.as_work() == f"y = ({', '.join(map(str, dual.point))})\nw = {dual.value}\n"


@pytest.mark.parametrize(
    "text",
    [
        "y1 = 1.5, y2 = 0.5, y3 = 0, w = 15",
        "Ответ: u* = (1,5; 0,5; 0), F = 15",
        "y* = [3/2 1/2 0]\nz = 15",
        "The dual solution is (3/2, 1/2, 0) and its value is 15",
        "y^T = (3/2, 1/2, 0)\nb^T y = 15",
        "y = (1.5, 0.5, 0)\nw(1.5, 0.5, 0) = 15",
        "Y* = (1,5; 0,5; 0), T = 15",
    ],
)
def test_other_spellings(text):
    assert marked(own_exercise("dual-from-tableau", PROBLEM), text).score == 1


def test_any_dual_optimum_of_a_degenerate_problem_is_right():
    problem = {"maximize": "x1 + x2", "subject_to": ["x1 <= 1", "x2 <= 1", "x1 + x2 <= 2"]}
    exercise = own_exercise("dual-from-tableau", problem)
    assert {marked(exercise, f"y = {y}, w = 2").score for y in [(1, 1, 0), (0, 0, 1)]} == {1}


def test_mistakes_are_charged_once():
    exercise = own_exercise("dual-from-tableau", PROBLEM)
    assert diagnoses(marked(exercise, "y = (-3/2, -1/2, 0), w = 15")) == ["sign"]
    marks = marked(exercise, "y = (3/2, 1, 0), w = 33/2")
    assert (diagnoses(marks), marks.score) == (["value"], Fraction(11, 15))


def test_a_vector_with_no_label_that_is_not_the_answer_goes_to_review():
    with pytest.raises(Unreadable):
        marked(own_exercise("dual-from-tableau", PROBLEM), "The basic costs are (1, 2, 0), w = 15")
