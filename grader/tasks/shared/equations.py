"""Systems of linear equations, solved exactly."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from grader.model.numbers import ZERO
from grader.model.problem import Constraint, Vector
from grader.solver.duality import unit_vector


def _reduced(rows: Iterable[Sequence[Fraction]]) -> dict[int, list[Fraction]]:
    """The reduced echelon form: each row under the place of its leading 1."""
    kept: dict[int, list[Fraction]] = {}
    for row in rows:
        rest = list(row)
        for place, unit in kept.items():
            rest = _without(rest, unit, place)
        lead = next((place for place, entry in enumerate(rest) if entry), None)
        if lead is not None:
            unit = [entry / rest[lead] for entry in rest]
            kept = {place: _without(other, unit, lead) for place, other in kept.items()}
            kept[lead] = unit
    return kept


def _without(row: list[Fraction], unit: list[Fraction], place: int) -> list[Fraction]:
    factor = row[place]
    return [a - factor * b for a, b in zip(row, unit, strict=True)] if factor else row


def rank(rows: Iterable[Sequence[Fraction]]) -> int:
    return len(_reduced(rows))


def only_solution(equations: Iterable[Constraint], size: int) -> Vector | None:
    """None if the rows, taken as equations, have no solution or more than one."""
    kept = _reduced((*row.a, row.b) for row in equations)
    return tuple(kept[j][-1] for j in range(size)) if sorted(kept) == list(range(size)) else None


def zero_row(place: int, size: int) -> Constraint:
    """The equation that sets one variable to zero."""
    return Constraint(unit_vector(size, place), "=", ZERO)
