"""A problem that a student typed into the form on the home page."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from grader import solver
from grader.content.text import say
from grader.course.assignment import Exercise
from grader.marking.terms import Terms
from grader.methods.style import Style
from grader.model.errors import InputError
from grader.model.linear import is_name, parse_linear, parse_relations, variable_name
from grader.model.problem import Problem
from grader.model.problem_yaml import problem_from_yaml
from grader.model.yaml_source import Source
from grader.tasks.task import Drawn
from grader.web.refusal import Refusal

MAX_SIZE = 8  # variables, and constraints
MAX_NUMBER = 10**6  # above and below the line

_OBJECTIVE_NAME = re.compile(r"^\s*[zZfFwWL]\s*(\(\w?\))?\s*=")
_AT_LEAST_ZERO = re.compile(r"(?:>=|≥|⩾)\s*0\s*(?:[,;]|$)")


class Own(NamedTuple):
    """The form's fields, as they were typed."""

    sense: str
    objective: str
    constraints: str
    free: str
    integer: str
    method: str
    rule: str


def own_exercise(own: Own) -> Exercise:
    problem = _problem(own)
    numbers = [*problem.c, *(number for row in problem.rows for number in (*row.a, row.b))]
    longest = max(max(abs(number.numerator), number.denominator) for number in numbers)
    if max(len(problem.variables), len(problem.rows)) > MAX_SIZE or longest > MAX_NUMBER:
        raise Refusal(400, say("web.too-large-problem", size=MAX_SIZE, number=MAX_NUMBER))
    terms = Terms(own.method or None, own.rule or None)
    return Exercise("own", "simplex", Fraction(1), Drawn(problem), terms, Style())


def require_fitting_method(exercise: Exercise) -> None:
    try:
        solver.solve(exercise.drawn.lp, exercise.terms.method, exercise.terms.rule)
    except InputError as error:
        raise Refusal(400, say("web.wrong-method", cause=error.cause)) from None


def _problem(own: Own) -> Problem:
    objective = _OBJECTIVE_NAME.sub("", own.objective)
    lines = [line.strip(" ,;\t") for line in own.constraints.splitlines()]
    constraints = [line for line in lines if line and not _nonnegative_names(line)]
    if not objective.strip() or not constraints:
        raise Refusal(400, say("web.no-problem"))
    _require_readable(objective, parse_linear)
    for line in constraints:
        _require_readable(line, parse_relations)
    key = "minimize" if own.sense == "min" else "maximize"
    data = {key: objective, "subject_to": constraints, "free": own.free, "integer": own.integer}
    try:
        problem = problem_from_yaml(Source(data))
    except InputError as error:
        raise Refusal(400, say("web.bad-variables", cause=error.cause)) from None
    nonnegative = {name for line in lines for name in _nonnegative_names(line)}
    for name, sign in zip(problem.variables, problem.signs, strict=True):
        if sign == "free" and name in nonnegative:
            raise Refusal(400, say("web.free-and-nonnegative", name=name))
    return problem


def _nonnegative_names(line: str) -> list[str]:
    """The variables of a line like `x1, x2 >= 0` or `x1 >= 0, x2 >= 0`, which needs no row."""
    *lists, rest = _AT_LEAST_ZERO.split(line)
    names = [name.strip() for each in lists for name in each.split(",")]
    return [] if rest or not all(map(is_name, names)) else list(map(variable_name, names))


def _require_readable(text: str, parse: Callable[[str], object]) -> None:
    try:
        parse(text)
    except InputError as error:
        raise Refusal(400, say("web.bad-line", text=text, cause=error.cause)) from None
