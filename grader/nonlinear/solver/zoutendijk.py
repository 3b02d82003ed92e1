"""Zoutendijk's method of feasible directions, for a convex quadratic on a polyhedron."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import sympy as sp

from grader.model.numbers import ONE, ZERO
from grader.model.problem import Constraint, Problem, Vector, dot
from grader.nonlinear.algebra.functions import degree, gradient, hessian
from grader.nonlinear.algebra.numbers import fraction, fractions
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.solver.convexity import is_convex
from grader.nonlinear.undecided import Undecided
from grader.solver import solve

MAX_ITERATIONS = 6


@dataclass(frozen=True)
class Iteration:
    """The last one of a finished run has the zero direction."""

    point: Vector
    gradient: Vector  # of the cost: the objective, negated if it is maximised
    active: tuple[int, ...]
    direction: Vector
    longest: Fraction | None  # the step to the boundary
    step: Fraction

    @property
    def reached(self) -> Vector:
        return moved(self.point, self.direction, self.step)


def moved(point: Vector, direction: Vector, step: Fraction) -> Vector:
    return tuple(x + step * d for x, d in zip(point, direction, strict=True))


def _unit_vectors(count: int) -> list[Vector]:
    return [tuple(Fraction(i == j) for j in range(count)) for i in range(count)]


class Zoutendijk:
    """Each choice of the method, from any point and gradient: the key's, or a student's."""

    def __init__(self, problem: NonlinearProblem) -> None:
        region, variables = problem.region, problem.variables
        is_closed = not any(condition.is_strict for condition in region.conditions)
        is_quadratic = degree(problem.cost, variables) <= 2 and region.degree <= 1
        if not (is_closed and is_quadratic and is_convex(problem.cost, region)):
            raise Undecided("directions-class")
        self.polyhedron = region.linear_program(sp.S.Zero)
        origin = dict.fromkeys(variables, sp.S.Zero)
        self.linear = [fraction(s.xreplace(origin)) for s in gradient(problem.cost, variables)]
        self.hessian = list(map(fractions, hessian(problem.cost, variables).tolist()))

    def default_start(self) -> Vector | None:
        origin = (ZERO,) * len(self.linear)
        return origin if self.polyhedron.is_feasible(origin) else solve(self.polyhedron).point

    def gradient(self, point: Vector) -> Vector:
        return tuple(c + dot(row, point) for c, row in zip(self.linear, self.hessian, strict=True))

    def active(self, point: Vector) -> tuple[int, ...]:
        """A constraint that a student's slip has crossed counts as active."""
        rows = enumerate(self.polyhedron.rows)
        return tuple(j for j, row in rows if row.rel == "=" or dot(row.a, point) >= row.b)

    def direction_problem(self, point: Vector, slope: Vector) -> Problem:
        count = len(point)
        active = (self.polyhedron.rows[j] for j in self.active(point))
        rows = [Constraint(row.a, row.rel, ZERO) for row in active]
        for unit in _unit_vectors(count):
            rows += [Constraint(unit, "<=", ONE), Constraint(unit, ">=", -ONE)]
        names = tuple(f"d{place + 1}" for place in range(count))
        return Problem("min", names, slope, tuple(rows), ("free",) * count, (False,) * count)

    def best_direction(self, point: Vector, slope: Vector) -> Vector:
        """Zero if no feasible direction goes down."""
        solution = solve(self.direction_problem(point, slope))
        return solution.point if solution.point and solution.value else (ZERO,) * len(point)

    def is_optimal(self, point: Vector) -> bool:
        return not any(self.best_direction(point, self.gradient(point)))

    def is_best(self, point: Vector, slope: Vector, direction: Vector) -> bool:
        """Any optimal direction is, and so is a positive multiple of one."""
        size = max(map(abs, direction)) or ONE
        scaled = tuple(d / size for d in direction)
        is_feasible = self.direction_problem(point, slope).is_feasible(scaled)
        return is_feasible and dot(slope, scaled) == dot(slope, self.best_direction(point, slope))

    def is_tied(self, point: Vector, slope: Vector) -> bool:
        """Whether the direction problem has more than one optimal direction."""
        program, best = self.direction_problem(point, slope), self.best_direction(point, slope)
        face = replace(program, rows=(*program.rows, Constraint(slope, "=", dot(slope, best))))
        units = _unit_vectors(len(point))
        ends = (replace(face, sense=sense, c=unit) for unit in units for sense in ("min", "max"))
        return any(solve(end).point != best for end in ends)

    def longest_step(self, point: Vector, direction: Vector) -> Fraction | None:
        rates = ((row.b - dot(row.a, point), dot(row.a, direction)) for row in self.polyhedron.rows)
        return min((room / rate for room, rate in rates if room > 0 and rate > 0), default=None)

    def free_step(self, slope: Vector, direction: Vector) -> Fraction | None:
        """To the lowest point of the line; None if the cost does not bend along it."""
        bend = dot(direction, (dot(row, direction) for row in self.hessian))
        return max(ZERO, -dot(slope, direction) / bend) if bend else None

    def best_step(self, point: Vector, slope: Vector, direction: Vector) -> Fraction | None:
        limits = (self.free_step(slope, direction), self.longest_step(point, direction))
        return min((limit for limit in limits if limit is not None), default=None)

    def run(self, start: Sequence[Fraction]) -> list[Iteration]:
        point, iterations = tuple(start), list[Iteration]()
        while len(iterations) <= MAX_ITERATIONS:
            slope = self.gradient(point)
            direction = self.best_direction(point, slope)
            step = self.best_step(point, slope, direction) if any(direction) else ZERO
            if step is None:
                raise Undecided("no-optimum")
            longest = self.longest_step(point, direction)
            iterations.append(Iteration(point, slope, self.active(point), direction, longest, step))
            if not step:
                break
            point = iterations[-1].reached
        return iterations
