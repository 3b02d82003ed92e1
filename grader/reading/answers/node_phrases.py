"""What a piece of tidied text says of a branch-and-bound node: its bounds and its result."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from grader.reading.answers.points import NUMBER, objective_value, points_in, tidy, value_of
from grader.reading.numbers import Written, read_number

NO_POINT = re.compile(
    r"(?:in|un|not |no )feas|\bempty\b|no solution|∅|недопустим|несовмест|\bпуст"
    r"|(?:нет|не имеет) (?:допустим|решени)|решений нет|неразрешим|\binf\."
)
# These may also be said of integrality, or of beating the best point so far.
_PERHAPS_NO_POINT = r"impossible|not possible|violat|contradict|невозможн|противореч|наруша"
OUTCOMES = {
    "infeasible": re.compile(f"{NO_POINT.pattern}|{_PERHAPS_NO_POINT}"),
    "unbounded": re.compile(r"unbounded|не ?огранич"),
}
_ASSIGNED_NUMBER = re.compile(r"(?<![<>])= ?-?\d")


class TypedBound(NamedTuple):
    variable: int
    rel: str  # "<=", ">=" or "="
    limit: Fraction


def has_both_sides(bounds: Sequence[TypedBound]) -> bool:
    other_sides = {(j, ">=", limit + 1) for j, rel, limit in bounds if rel == "<="}
    return not other_sides.isdisjoint(bounds)


class NodePhrases:
    def __init__(self, variables: Sequence[str]) -> None:
        self.names = [tidy(name) for name in variables]
        name = "|".join(map(re.escape, sorted(self.names, key=len, reverse=True)))
        # `2 <= x1 <= 3`, or a variable that is not the last term of a sum
        self.bound = re.compile(
            rf"(?:({NUMBER}) ?<= ?|(?<![\w+*-])(?<![\d+*-] ))({name}) ?([<>]=?) ?({NUMBER})"
        )
        self.fixing = re.compile(rf"(?<!\w)({name}) ?= ?(-?\d+)(?![\d/.])")
        self.run_on = re.compile(rf"(= ?{NUMBER}) (?=(?:{name}) ?=)")  # `x1 = 3 x2 = 1`
        self.multiple = re.compile(rf"(?:(?<![\d=])(?<![\d=] )\d[\d/]* |- )(?:{name}) ?=")

    def bounds(self, text: str) -> list[TypedBound]:
        """None for `x1 <= 2 or x1 >= 3`, which announces two nodes and bounds neither."""
        bounds = self.every_bound(text)
        return [] if has_both_sides(bounds) else bounds

    def every_bound(self, text: str) -> list[TypedBound]:
        bounds = []
        for low, name, relation, limit in self.bound.findall(text):
            for rel, number in ((">=", read_number(low)), (relation, read_number(limit))):
                if number:
                    strict = {"<": -1, ">": 1}.get(rel, 0) if number.value % 1 == 0 else 0
                    variable = self.names.index(name)
                    bounds.append(TypedBound(variable, rel[0] + "=", number.value + strict))
        return bounds

    def leading_bounds(self, text: str) -> list[TypedBound]:
        return self.bounds(text[: self.result_start(text)])

    def split_off_fixings(self, text: str) -> tuple[list[TypedBound], str]:
        """`(x1 = 0): ...`, as is usual with variables that are 0 or 1."""
        for mark in re.finditer(":|->", text):
            lead, rest = text[: mark.start()], text[mark.end() :]
            has_result = self.has_result(rest) if mark[0] == ":" else self.has_outcome(rest)
            fixed = self.fixing.findall(lead)
            if fixed and has_result and not objective_value(lead):
                bounds = [TypedBound(self.names.index(x), "=", Fraction(at)) for x, at in fixed]
                return bounds, f"{self.fixing.sub('', lead)}:{rest}"
        return [], text

    def result_start(self, text: str) -> int:
        starts = [point.start for point in points_in(text, len(self.names))]
        patterns = (*OUTCOMES.values(), _ASSIGNED_NUMBER)
        starts += [match.start() for pattern in patterns if (match := pattern.search(text))]
        return min(starts, default=len(text))

    def has_result(self, text: str) -> bool:
        return self.result_start(text) < len(text)

    def has_outcome(self, text: str) -> bool:
        """Whether it gives a whole point, or says that there is none."""
        is_whole_point = len(self.coordinates(text)) == len(self.names)
        return is_whole_point or OUTCOMES["infeasible"].search(text) is not None

    def coordinates(self, text: str) -> dict[int, Written]:
        """In `5 x1 = 29, so x1 = 29/5`, the first equation is working."""
        text = self.run_on.sub(r"\1, ", text)
        solved = self.multiple.sub("", text)
        values = (value_of(name, solved) or value_of(name, text) for name in self.names)
        named = {j: x for j, x in enumerate(values) if x} if "=" in text else {}
        point = next(points_in(text, len(self.names)), None)
        if point is None or len(named) == len(self.names):
            return named
        return dict(enumerate(point.coordinates))
