"""The points that a line mentions."""

import re
from collections.abc import Sequence

from grader.nonlinear.algebra.numbers import Variables
from grader.nonlinear.reading.labels import STAR, sides_of
from grader.nonlinear.reading.values import Entry, numbers_in

BRACKETED = re.compile(r"\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)")
# What stands before brackets that hold a gradient, a direction or the argument of a function.
_NOT_A_POINT = re.compile(
    r"(?:\b(?:grad|[Hλμd]\d?\b|Hessian)[^=,;:]{0,12}=(?:[^,;:]*=)?|sqrt|exp|ln|√|[\^/]) ?$"
)


def points_in(text: str, line: int, variables: Variables) -> list[Entry]:
    return with_points_marked(text, line, variables)[1]


def with_points_marked(text: str, line: int, variables: Variables) -> tuple[str, list[Entry]]:
    """The text with @ in place of each point. One that is repeated, as in f(1, 2), is dropped."""
    text = as_vectors(text.replace("@", ""), [x.name for x in variables])
    points: list[Entry] = []

    def mark(group: re.Match[str]) -> str:
        numbers = numbers_in(group[0]) or ()
        before = text[: group.start()]
        if len(numbers) != len(variables) or _NOT_A_POINT.search(BRACKETED.sub("", before)):
            return group[0]
        if points and points[-1].numbers == numbers:
            return ""
        points.append(Entry(numbers, line))
        return "@"

    return BRACKETED.sub(mark, text), points


def as_vectors(text: str, names: Sequence[str], label: str = "") -> str:
    """`x1 = 1, x2 = 2` as `(1; 2)`, with `label` before it."""
    labels = [rf"(?<![\w/]){re.escape(name)}{STAR} ?[=≈] ?" for name in names]
    pattern = re.compile(r"([^=;]+?)(?:[,;]| and| и)? ?".join(labels))
    position = 0
    while found := pattern.search(text, position):
        rest = text[found.end() :]
        last = re.split("[,;] ", sides_of(rest, {})[0])[0]
        vector = f"({'; '.join([*found.groups(), last])})"
        position = found.end()
        if numbers_in(vector):
            text = text[: found.start()] + label + vector + rest[len(last) :]
            position = found.start() + len(label)
    return text
