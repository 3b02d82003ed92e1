"""Nonlinear problems for tests, and a numerical route to their optima that shares no code."""

import numpy as np
import sympy as sp
from sympy.parsing.sympy_parser import (
    convert_xor,
    implicit_multiplication,
    standard_transformations,
)

from grader import nonlinear
from grader.model.yaml_source import Source
from grader.reading.text import read_text
from tests.support import tasks
from tests.support.tasks import assert_translated

_READING = (*standard_transformations, convert_xor, implicit_multiplication)


def problem(objective, *constraints, sense="min", free="all", **keys):
    data = {f"{sense}imize": objective, "subject_to": list(constraints), "free": free}
    return nonlinear.problem_from_yaml(Source(data | keys))


def solved(objective, *constraints, task=None, **keys):
    solution = nonlinear.solve(problem(objective, *constraints, **keys), task)
    assert_translated(solution.blocks())
    return solution.to_dict()


def marks_of(posed, task, text):
    marks = nonlinear.mark(posed, read_text(text), task)
    assert_translated((marks.findings, marks.shown))
    return marks


def assert_sound_bank(bank, **options):
    """Neighbours' keys and slips differ only in numbers, so one language is enough for them.

    Papers are checked in both languages at once, all but the answer form.
    """
    tasks.assert_sound_task(bank, "en", **options)
    english = tasks.exercises_of(bank)
    russian = [tasks.in_language(exercise, "ru") for exercise in english]
    tasks.assert_papers_are_complete([russian[0], russian[-1]])
    pairs = zip(russian, english, strict=True)
    tasks.assert_keys_get_full_marks(ru for ru, en in pairs if ru.as_work() != en.as_work())


class Numerical:
    """A stored problem as numpy functions, read by SymPy's own parser."""

    def __init__(self, data, parameter=None):
        self.names = sp.symbols(data["variables"])
        self.parameter = parameter
        self.side = 1 if "minimize" in data else -1
        self.f = self.function(data.get("minimize") or data["maximize"])
        self.walls, self.equations = [], []
        signs = [f"{x} >= 0" for x in data["variables"] if x not in data.get("free", ())]
        for text in [*data.get("subject_to", ()), *signs]:
            relation = next(sign for sign in ("<=", ">=", "=") if sign in text)
            left, right = text.split(relation)[:: -1 if relation == ">=" else 1]
            group = self.equations if relation == "=" else self.walls
            group.append(self.function(f"({left}) - ({right})"))

    def function(self, text):
        formula = sp.parse_expr(text, transformations=_READING).subs("a", self.parameter or 0)
        compiled = sp.lambdify(self.names, formula)
        return lambda x: compiled(*x) + 0.0 * x[0]

    def least(self, side=None, reach=12):
        """The best feasible value among seeded random points, closing in on the best so far."""
        side, random = side or self.side, np.random.default_rng(0)
        centre, best = np.zeros(len(self.names)), np.inf
        for shrink in range(40):
            width = reach * 0.75**shrink
            points = centre[:, None] + random.uniform(-width, width, (len(centre), 3000))
            values = side * self.f(points)
            for wall in self.walls:
                values[wall(points) > 0] = np.inf
            if values.min() < best:
                centre, best = points[:, values.argmin()], values.min()
        return side * best

    def gradient(self, function, point, step=1e-4):
        moves = step * np.eye(len(point))
        return np.array([function(point + d) - function(point - d) for d in moves]) / (2 * step)

    def hessian(self, function, point):
        return self.gradient(lambda x: self.gradient(function, x), point, 1e-2)


def floats(values):
    listed = values.values() if isinstance(values, dict) else values
    return np.array([float(sp.sympify(value)) for value in listed])


def facts(exercise):
    """What `grader solve --format json` says of the exercise's problem."""
    stored = nonlinear.problem_from_yaml(Source(dict(exercise.drawn.data)))
    return nonlinear.solve(stored, exercise.task_name).to_dict()
