"""The instructor's own decisions, in overrides.yaml."""

import re

import pytest

import grader
from tests.support.classroom import BANK, DAMAGED, Classroom, contents, points


def test_overrides_survive_and_changes_are_listed(room, files):
    room.grade(files)
    text = """
students:
  Sample Student 3:
    comment: Marked from <paper>.
    exercises: {warmup: {points: 7}, 2: {score: 0.5, comment: Half right}}
  sample2@example.org: {points: 12}
files: {a.txt: 4}
"""
    room.override(text)
    results = room.grade(files | {"a.txt": room.key(4)})
    assert (points(results), results["unmatched"]) == ([15, 12, 9.5, 15], [])
    assert [change["variant"] for change in results["changes"]] == ["002", "003", "004"]
    assert results["changes"][1]["before"]["status"] == "needs_review"
    assert "Marked from &lt;paper&gt;." in room.read("feedback/003.html")
    assert room.grade(files | {"a.txt": room.key(4)})["changes"] == []
    assert room.read("overrides.yaml") == text


def test_a_total_from_the_instructor_ends_the_review(room, files):
    room.override("students: {3: {score: 80%}}")
    assert points(room.grade(files))[2] == 12
    assert "awaits" not in room.read("feedback/003.html")


def test_voiding_points_and_weights(room, files):
    before = points(room.grade(files))
    room.override("void: second\npoints: {warmup: 20}")
    results = room.grade(files)
    assert points(results) == [20, 2 * before[1], None, 0]
    assert {student["max_points"] for student in results["students"]} == {20}
    room.override("void: second\npoints: {warmup: 20}\nweights: {warmup: {slip: 0.25}}")
    assert [change["variant"] for change in room.grade(files)["changes"]] == ["002"]


def test_the_examples_in_a_new_overrides_file_work(room, files):
    room.grade(files)
    examples = room.read("overrides.yaml").split("\n\n", 1)[1]
    room.override(re.sub("(?m)^# ", "", examples))
    assert points(room.grade(files | {"scan.pdf": DAMAGED}))[0] == 4.5


def test_the_examples_name_a_russian_exercise_in_its_own_letters(tmp_path):
    room = Classroom(tmp_path, 1, "language: ru" + BANK.replace("warmup", "разминка"))
    room.grade({"001.txt": room.key(1)})
    assert '# void: ["разминка"]  # задача не учитывается' in room.read("overrides.yaml")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nstudent: {}", ':2: there is no key "student". Did you mean "students"'),
        ("students:\n  Smaple Student 1: {}", ':2: .* Did you mean "Sample Student 1"'),
        ("students:\n  1:\n    score: 9", ':3: "score" must be from 0 to 1'),
        ("students:\n  1:\n    points: 16", ':3: "points" must be from 0 to 15'),
        ("students:\n  1:\n    points: lots", ':3: "lots" is not a number'),
        ("students:\n  1: {}\n  S0001: {}", ":3: .* has an entry above"),
        ("void: [warmpu]", ':1: there is no exercise "warmpu"'),
        ("weights:\n  warmup: {slp: 1}", ':2: .* Did you mean "slip"'),
        ("files:\n  b.txt: 1", ':2: no file "b.txt" was handed in'),
        ("- a list", ":1: indented"),
    ],
)
def test_a_bad_override_is_refused_and_changes_nothing(room, files, text, message):
    room.grade(files)
    room.override(text)
    before = contents(room.out)
    with pytest.raises(grader.InputError, match="overrides.yaml" + message):
        room.grade(files)
    assert contents(room.out) == before
