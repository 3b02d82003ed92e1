"""A linear program as it was typed."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any

from grader.model.errors import InputError
from grader.model.numbers import ZERO

Vector = tuple[Fraction, ...]
Number = int | Fraction | str


def vector(numbers: Iterable[Number]) -> Vector:
    return tuple([Fraction(number) for number in numbers])


def dot(left: Iterable[Fraction], right: Iterable[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(left, right, strict=True) if a and b), ZERO)


@dataclass(frozen=True)
class Constraint:
    a: Vector
    rel: str  # "<=", ">=" or "="
    b: Fraction

    def holds(self, point: Sequence[Fraction]) -> bool:
        excess = dot(self.a, point) - self.b
        return excess == 0 or self.rel == ("<=" if excess < 0 else ">=")


@dataclass(frozen=True)
class Problem:
    sense: str  # "max" or "min"
    variables: tuple[str, ...]
    c: Vector
    rows: tuple[Constraint, ...]
    signs: tuple[str, ...]  # ">=0", "<=0" or "free"
    integer: tuple[bool, ...]
    constant: Fraction = ZERO
    basis: tuple[str, ...] | None = None
    file: str | None = field(default=None, compare=False)
    lines: Mapping[str, int] = field(default_factory=dict, compare=False)

    @classmethod
    def of(
        cls, sense: str, c: Iterable[Number], rows: Iterable[tuple[Iterable[Number], str, Number]]
    ) -> "Problem":
        """A problem in continuous, nonnegative x1, x2, ..."""
        costs = vector(c)
        names = tuple(f"x{index + 1}" for index in range(len(costs)))
        constraints = tuple(Constraint(vector(a), rel, Fraction(b)) for a, rel, b in rows)
        return cls(sense, names, costs, constraints, (">=0",) * len(names), (False,) * len(names))

    @property
    def direction(self) -> int:
        """The factor that turns the objective into one to maximise."""
        return 1 if self.sense == "max" else -1

    def value(self, point: Sequence[Fraction]) -> Fraction:
        return dot(self.c, point) + self.constant

    def is_feasible(self, point: Sequence[Fraction]) -> bool:
        """Whether the point meets the rows and the signs; integrality is not asked."""
        return all(row.holds(point) for row in self.rows) and all(
            x == 0 or sign in ("free", ">=0" if x > 0 else "<=0")
            for x, sign in zip(point, self.signs, strict=True)
        )

    def error(self, cause: str, key: str = "") -> InputError:
        """A refusal that points at this problem's file, and at the line of `key`."""
        return InputError(cause, self.file, self.lines.get(key, self.lines.get("")))

    def to_dict(self) -> dict[str, Any]:
        return {
            "sense": self.sense,
            "variables": list(self.variables),
            "c": [str(cost) for cost in self.c],
            "constant": str(self.constant),
            "rows": [
                {"a": [str(a) for a in row.a], "rel": row.rel, "b": str(row.b)} for row in self.rows
            ],
            "signs": list(self.signs),
            "integer": list(self.integer),
            "basis": None if self.basis is None else list(self.basis),
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Problem":
        return cls(
            data["sense"],
            tuple(data["variables"]),
            vector(data["c"]),
            tuple(
                Constraint(vector(row["a"]), row["rel"], Fraction(row["b"])) for row in data["rows"]
            ),
            tuple(data["signs"]),
            tuple(data["integer"]),
            Fraction(data["constant"]),
            None if data["basis"] is None else tuple(data["basis"]),
        )


@lru_cache(maxsize=1024)
def split_name(name: str) -> tuple[str, int | None]:
    """`x12` as ("x", 12), and `wood` as ("wood", None)."""
    match = re.fullmatch(r"(\D+)([0-9]{1,9})", name)
    return (match[1], int(match[2])) if match else (name, None)


def natural_order(names: Iterable[str]) -> tuple[str, ...]:
    """x2 before x10, and other names as first seen."""
    split = {name: split_name(name) for name in names}
    stems = {stem: None for stem, _ in split.values()}
    rank = {stem: place for place, stem in enumerate(stems)}
    return tuple(sorted(split, key=lambda name: (rank[split[name][0]], split[name][1] or 0)))
