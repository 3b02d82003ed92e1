"""One student's set and objective."""

from dataclasses import dataclass
from fractions import Fraction

from grader.model.problem import Vector, dot, vector
from grader.tasks.closed_form.sets import SETS, Polytope
from grader.tasks.task import Drawn


@dataclass(frozen=True)
class Variant:
    polytope: Polytope
    c: Vector
    sense: str

    @classmethod
    def of(cls, drawn: Drawn) -> "Variant":
        data = drawn.data
        numbers = [[int(number) for number in row] for row in data["numbers"]]
        return cls(SETS[data["set"]](numbers, len(data["c"])), vector(data["c"]), data["sense"])

    @property
    def names(self) -> list[str]:
        return [f"x{place + 1}" for place in range(len(self.c))]

    def extreme(self, *, as_asked: bool = True) -> Vector:
        """The optimal point, or else the opposite extreme. Empty if several points tie."""
        way = 1 if (self.sense == "max") == as_asked else -1
        return self.polytope.best(tuple(way * cost for cost in self.c)) or ()

    @property
    def value(self) -> Fraction:
        return dot(self.c, self.extreme())
