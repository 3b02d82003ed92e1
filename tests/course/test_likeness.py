"""Work that solves a classmate's variant."""

import json

import pytest

from grader.course.assignment import Exercise
from grader.course.grading.likeness import traits_of
from grader.methods.samples import flawed_work
from grader.solver import solve
from tests.support.classroom import Classroom

NEIGHBOURS = """
title: Neighbours
exercises:
  - id: workshop
    parameters: {wood: {range: [20, 45]}}
    problem:
      maximize: 4 x1 + 5 x2
      subject_to: ["2 x1 + 3 x2 <= {{ wood }}", "2 x1 + x2 <= 16"]
"""


def test_a_neighbours_key_is_capped_and_reported(tmp_path, monkeypatch):
    room = Classroom(tmp_path, 20, NEIGHBOURS)
    marked, mark = [], Exercise.mark
    monkeypatch.setattr(Exercise, "mark", lambda self, work: marked.append(1) or mark(self, work))
    results = room.grade({f"{n:03}.txt": room.key(n % 20 + 1) for n in range(1, 21)})
    for number, student in enumerate(results["students"], 1):
        (exercise,) = student["exercises"]
        assert exercise["score"] <= 0.3
        assert exercise["solves_variant"] == f"{number % 20 + 1:03}"
    assert len(marked) <= 20 * 5
    assert "evidence, not a verdict" in room.read("report.html")
    assert "002" not in room.read("feedback/001.html")


@pytest.mark.parametrize("flaw", ["slip", "stopped-early", "bare-answer"])
def test_honest_mistakes_are_not_taken_for_a_neighbours_work(tmp_path, flaw):
    room = Classroom(tmp_path, 20, NEIGHBOURS)
    exercises = {v.id: v.exercises[0] for v in room.assignment.variants}
    work = {f"{v}.txt": flawed_work(solve(e.drawn.lp), e.style, flaw) for v, e in exercises.items()}
    assert "solves_variant" not in json.dumps(room.grade(work))


def test_traits_ignore_signs_order_and_rounding():
    assert traits_of(["x3 | -2/3 | 1/8 | 0 | 6"]) == traits_of(["6.00  0.13  1  0.667"])
    assert traits_of(["2/3 6"]) != traits_of(["3/2 6"])
