"""Minors, definiteness and rank, with every sign decided exactly."""

from collections.abc import Sequence
from itertools import combinations

import sympy as sp
from sympy import Expr

from grader.nonlinear.algebra.numbers import Point, sign


def principal_minors(matrix: sp.Matrix) -> list[Expr]:
    """All of them, the smaller first. The leading ones alone do not decide semidefiniteness."""
    places = range(matrix.rows)
    chosen = (list(rows) for size in places for rows in combinations(places, size + 1))
    return [sp.expand(matrix.extract(rows, rows).det(method="berkowitz")) for rows in chosen]


def leading_minors(matrix: sp.Matrix) -> list[Expr]:
    corners = (matrix[:size, :size] for size in range(1, matrix.rows + 1))
    return [sp.expand(corner.det(method="berkowitz")) for corner in corners]


def eigenvalue_signs(matrix: sp.Matrix) -> set[int]:
    """Of a symmetric matrix of numbers, by completing squares."""
    if not matrix.rows:
        return set()
    pivot = next((i for i in range(matrix.rows) if sign(matrix[i, i])), None)
    if pivot is None:
        return {-1, 1} if any(map(sign, matrix)) else {0}
    others = [i for i in range(matrix.rows) if i != pivot]
    rest = matrix - matrix[:, pivot] * matrix[pivot, :] / matrix[pivot, pivot]
    return {sign(matrix[pivot, pivot])} | eigenvalue_signs(rest.extract(others, others))


def is_zero(number: Expr) -> bool:
    """SymPy's own test, in elimination, can take a zero in disguise for a pivot."""
    return not sign(number)


def are_independent(vectors: Sequence[Point | None]) -> bool:
    """None stands for a vector that does not exist."""
    return None not in vectors and sp.Matrix(vectors).rank(iszerofunc=is_zero) == len(vectors)
