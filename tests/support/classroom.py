"""A class with an assignment folder, and ways for its students to hand in."""

import csv
import io
import json
import zipfile
from dataclasses import replace

import grader
from grader.course.assignment import FILE_NAME, Student
from grader.course.papers import key_as_work
from tests.support.banks import assignment_of

BANK = """
title: Homework 3
exercises:
  - id: warmup
    points: 10
    shape: {variables: 2, constraints: 2}
    require: {pivots: 2}
  - id: second
    points: 5
    shape: {variables: 2, constraints: 3}
    require: {pivots: 2}
"""
DAMAGED = b"PK\x03\x04 cut short"


def samples(count):
    return [
        Student(f"Sample Student {n}", f"S{n:04}", f"sample{n}@example.org")
        for n in range(1, count + 1)
    ]


class Classroom:
    def __init__(self, root, students, bank=BANK):
        count = students if isinstance(students, int) else len(students)
        assignment = assignment_of(bank, count)
        if not isinstance(students, int):
            people = (Student(each) if isinstance(each, str) else each for each in students)
            pairs = zip(assignment.variants, people, strict=True)
            assignment = replace(
                assignment, variants=tuple(replace(v, student=s) for v, s in pairs)
            )
        self.assignment, self.root, self.out = assignment, root, root / "grades"
        (root / "hw").mkdir()
        (root / "hw" / FILE_NAME).write_text(assignment.to_json(), encoding="utf-8")

    def key(self, number):
        return key_as_work(self.assignment, self.assignment.variants[number - 1])

    def part(self, number, exercise):
        return self.assignment.variants[number - 1].exercises[exercise - 1].as_work()

    def grade(self, files, gradebook=None, **options):
        """Hands the files in as a zip, and gives back results.json. A name may come with a time."""
        with zipfile.ZipFile(self.root / "in.zip", "w") as archive:
            for name, content in files.items():
                entry = zipfile.ZipInfo(*([name] if isinstance(name, str) else name))
                archive.writestr(entry, content)
        if gradebook is not None:
            text = io.StringIO()
            csv.writer(text).writerows(gradebook)
            gradebook = self.root / "book.csv"
            gradebook.write_bytes(text.getvalue().encode("utf-8-sig"))
        options = {"pdf": False, "jobs": 1, "gradebook": gradebook} | options
        grader.grade(self.root / "hw", self.root / "in.zip", self.out, **options)
        return json.loads(self.read("results.json"))

    def override(self, text):
        self.out.mkdir(exist_ok=True)
        (self.out / "overrides.yaml").write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.out / name).read_text(encoding="utf-8-sig")

    def table(self, name):
        return list(csv.reader(io.StringIO(self.read(name))))


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def points(results):
    return [student["points"] for student in results["students"]]


def statuses(results):
    return [student["status"] for student in results["students"]]


def unmatched(results):
    return {entry["file"]: entry["reason"] for entry in results["unmatched"]}
