"""A nonlinear program as it was typed."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import sympy as sp
from sympy import Expr

from grader.content.blocks import Aligned, Block, Formula
from grader.content.text import Math, say
from grader.model.errors import InputError
from grader.model.problem import Constraint, Problem
from grader.nonlinear.algebra.functions import degree, gradient, is_polynomial, value_at
from grader.nonlinear.algebra.numbers import Point, Variables, fraction, sign
from grader.nonlinear.algebra.printing import show

_ALLOWED_SIGNS = {"<=": (-1, 0), ">=": (-1, 0), "=": (0,), "<": (-1,), ">": (-1,)}


@dataclass(frozen=True)
class Condition:
    left: Expr
    rel: str = "<="  # "<=", ">=", "=", "<" or ">"
    right: Expr = sp.S.Zero

    @cached_property
    def g(self) -> Expr:
        """The condition is g <= 0, g < 0 or g = 0."""
        return self.right - self.left if ">" in self.rel else self.left - self.right

    @property
    def is_equation(self) -> bool:
        return self.rel == "="

    @property
    def is_strict(self) -> bool:
        return "=" not in self.rel

    def allows(self, sign_of_g: int) -> bool:
        return sign_of_g in _ALLOWED_SIGNS[self.rel]

    def __str__(self) -> str:
        return f"{show(self.left)} {self.rel} {show(self.right)}"


@dataclass(frozen=True)
class Region:
    variables: Variables
    conditions: tuple[Condition, ...] = ()

    @property
    def degree(self) -> float:
        return max((degree(c.g, self.variables) for c in self.conditions), default=0)

    @property
    def is_polynomial(self) -> bool:
        return all(is_polynomial(g, self.variables) for g in self.functions)

    @property
    def functions(self) -> list[Expr]:
        """The g of each condition."""
        return [condition.g for condition in self.conditions]

    @property
    def equations(self) -> list[Expr]:
        return [condition.g for condition in self.conditions if condition.is_equation]

    @property
    def inequalities(self) -> list[Expr]:
        return [condition.g for condition in self.conditions if not condition.is_equation]

    def contains(self, point: Sequence[Expr]) -> bool:
        excesses = ((c, value_at(c.g, self.variables, point)) for c in self.conditions)
        return all(g is not None and condition.allows(sign(g)) for condition, g in excesses)

    def active(self, point: Sequence[Expr]) -> tuple[int, ...]:
        """The places, from 0, of the conditions that hold with equality."""
        excesses = (value_at(c.g, self.variables, point) for c in self.conditions)
        return tuple(j for j, g in enumerate(excesses) if g is not None and not sign(g))

    def where(self, *more: Condition) -> "Region":
        return Region(self.variables, (*self.conditions, *more))

    def rewritten(self, change: Callable[[Expr], Expr]) -> "Region":
        """With `change(g)` in place of each g. Strict inequalities become weak."""
        changed = (Condition(change(c.g), "=" if c.is_equation else "<=") for c in self.conditions)
        return Region(self.variables, tuple(changed))

    def bounds(self, x: sp.Symbol) -> tuple[Expr | None, Expr | None]:
        """The lower and upper bounds set by linear conditions on this variable alone."""
        lower, upper = list[Expr](), list[Expr]()
        for condition in self.conditions:
            if condition.g.free_symbols == {x} and degree(condition.g, (x,)) == 1:
                slope = sp.expand(condition.g.diff(x))
                end = -condition.g.xreplace({x: sp.S.Zero}) / slope
                (upper if sign(slope) > 0 else lower).append(end)
        return sp.Max(*lower) if lower else None, sp.Min(*upper) if upper else None

    def linear_program(self, cost: Expr) -> Problem:
        """A linear cost to minimise over a polyhedron, for our own LP solver."""
        names = self.variables
        origin = dict.fromkeys(names, sp.S.Zero)

        def row(linear: Expr, rel: str = "<=") -> Constraint:
            slopes = tuple(fraction(sp.expand(a)) for a in gradient(linear, names))
            return Constraint(slopes, rel, -fraction(linear.xreplace(origin)))

        rows = tuple(row(c.g, "=" if c.is_equation else "<=") for c in self.conditions)
        count, objective = len(names), row(cost)
        labels = tuple(x.name for x in names)
        return Problem(
            "min", labels, objective.a, rows, ("free",) * count, (False,) * count, -objective.b
        )


@dataclass(frozen=True)
class NonlinearProblem:
    sense: str  # "max" or "min"
    variables: Variables
    objective: Expr
    constraints: tuple[Condition, ...]
    signs: tuple[str, ...]  # ">=0", "<=0" or "free"
    point: Point | None = None  # to be tested for optimality
    start: Point | None = None  # of the method of feasible directions
    parameter: sp.Symbol | None = None  # on which convexity depends
    file: str | None = field(default=None, compare=False)
    lines: Mapping[str, int] = field(default_factory=dict, compare=False)

    @property
    def direction(self) -> int:
        """The factor that turns the objective into one to minimise."""
        return 1 if self.sense == "min" else -1

    @property
    def cost(self) -> Expr:
        return self.direction * self.objective

    @cached_property
    def region(self) -> Region:
        """The constraints, and then the signs, numbered as a student sees them."""
        signed = zip(self.variables, self.signs, strict=True)
        signs = [Condition(x, kind[:2]) for x, kind in signed if kind != "free"]
        stated = {condition.g for condition in self.constraints}
        return Region(self.variables, (*self.constraints, *(c for c in signs if c.g not in stated)))

    def value(self, point: Sequence[Expr]) -> Expr | None:
        return value_at(self.objective, self.variables, point)

    def error(self, cause: str, key: str = "") -> InputError:
        """A refusal that points at this problem's file, and at the line of `key`."""
        return InputError(cause, self.file, self.lines.get(key, self.lines.get("")))

    def to_dict(self) -> dict[str, Any]:
        """The keys of the problem's YAML."""

        def typed(items: Iterable[object]) -> list[str]:
            return [str(item).replace('"', "") for item in items]

        def signed(kind: str) -> list[str]:
            return [x.name for x, s in zip(self.variables, self.signs, strict=True) if s == kind]

        data = {
            f"{self.sense}imize": typed([show(self.objective)])[0],
            "subject_to": typed(self.constraints),
            "variables": [x.name for x in self.variables],
            "free": signed("free"),
            "nonpositive": signed("<=0"),
            "point": typed(map(show, self.point or ())),
            "start": typed(map(show, self.start or ())),
            "parameter": self.parameter and self.parameter.name,
        }
        return {key: value for key, value in data.items() if value}

    def blocks(self, goal: str | None = None) -> list[Block]:
        """`goal` stands after the arrow in place of the sense; if it is empty, no arrow does."""
        goal = self.sense if goal is None else goal
        name = "F" if any(x.name == "f" for x in self.variables) else "f"
        arrow = f" -> {goal}" if goal else ""
        blocks: list[Block] = [Formula(Math(f"{name} = {show(self.objective)}{arrow}"))]
        rows = tuple(
            (show(c.left), c.rel, show(c.right), f'"   ({number})"')
            for number, c in enumerate(self.region.conditions, 1)
        )
        if rows:
            blocks.append(Aligned(rows, "rcll"))
        # To call x free beside a constraint such as x >= -1 would look like a contradiction.
        bounded = {c.g.free_symbols.pop() for c in self.constraints if len(c.g.free_symbols) == 1}
        signed = zip(self.variables, self.signs, strict=True)
        if free := [show(x) for x, kind in signed if kind == "free" and x not in bounded]:
            blocks.append(Formula(say("common.free", names=Math(", ".join(free)))))
        return blocks
