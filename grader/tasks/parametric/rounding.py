"""A student's claims, with rounded numbers taken for the key's numbers that they stand for."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grader.marking.final_answer import meant
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.reading.numbers import Written
from grader.solver.parametric import Affine, Interval, Piece
from grader.tasks.parametric.reading import Claim, Formula


class Said(NamedTuple):
    """A claim, with its rounded numbers made exact."""

    claim: Claim
    interval: Interval
    point: tuple[Affine, ...] | None
    value: Affine | None


def made_exact(claim: Claim, pieces: Sequence[Piece], size: int, terms: Terms) -> Said:
    """`size` is the number of variables."""
    breaks = [(piece.interval.low,) for piece in pieces if piece.interval.low is not None]
    ends = (claim.span.low, claim.span.high)
    interval = Interval(*(meant([end], breaks, terms)[0] if end else None for end in ends))
    if not interval.is_wide:  # the ends may be written the wrong way round
        interval = Interval(interval.high, interval.low)
    value = claim.value and _known(claim.value, (p.value for p in pieces), interval, terms)
    if not claim.point:
        return Said(claim, interval, None, value)
    # A variable that is not mentioned is nonbasic.
    point = tuple(
        _known(
            claim.point.get(j, Formula(Affine(ZERO, ZERO), ZERO)),
            (piece.point[j] for piece in pieces if piece.point),
            interval,
            terms,
        )
        for j in range(size)
    )
    return Said(claim, interval, point, value)


def _known(
    given: Formula, known: Iterable[Affine | None], interval: Interval, terms: Terms
) -> Affine:
    """The key's formula that this one is, perhaps rounded; or else the formula itself."""
    functions = [function for function in known if function]
    if not interval.is_wide and not given.function.slope:
        functions = [Affine(function.at(interval.middle), ZERO) for function in functions]
    written = [Written(number, given.precision) for number in given.function]
    return Affine(*meant(written, map(tuple, functions), terms))
