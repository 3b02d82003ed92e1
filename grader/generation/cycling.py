"""Problems on which Dantzig's rule cycles.

The shortest cycle has six pivots, in two rows with b = 0 and four variables. Take those four
columns and the two slacks as six vectors in the plane, in a ring: each enters in turn, in place of
the one two before it. Every cell on the way is a ratio of two cross products, so a batch of rings
can be built with the small cross products that keep the cells simple, and then screened at once.
"""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from grader.generation.frame import Frame
from grader.generation.proposals import Batch, Integers, below, column_signs, looks_printed
from grader.generation.rejected import require
from grader.generation.stream import Stream
from grader.model.problem import Problem

ROWS, VARIABLES = 2, 4
RING = ROWS + VARIABLES

RINGS = 2048  # in a batch
EFFORT = 12  # of screening them
LARGEST_CROSS = 16
LARGEST_COST = 9
LARGEST_DENOMINATOR = 4


def require_room(frame: Frame) -> None:
    equations = sum(kind.relation == "=" for kind in frame.kinds)
    require(
        len(frame.kinds) >= ROWS and len(frame.signs) - frame.signs.count("free") >= VARIABLES,
        "outcome",
        f"this program builds cycles only from at least {ROWS} constraints "
        f"and {VARIABLES} variables that are not free",
    )
    require(
        len(frame.signs) - equations >= VARIABLES,
        "outcome",
        f"this program builds cycles from {VARIABLES} variables, and one more for each equation",
    )
    least, most = frame.coefficients
    require(least < 0 < most, "coefficients", "cycling needs coefficients of both signs")
    require(frame.rhs[0] <= 0 <= frame.rhs[1], "rhs", "cycling needs right-hand sides of zero")


def cycling_problems(frame: Frame, batch: Batch, stream: Stream) -> Iterator[Problem]:
    """The batch's problem, with a cycle put into two of its rows."""
    stream.effort += EFFORT
    rings, costs = _cycling(*_rings(frame, stream))
    for index in range(rings.shape[2]):
        if problem := _embedded(frame, batch, rings[:, :, index], costs[:, index], stream):
            yield problem


def _cross(first: Integers, second: Integers) -> Integers:
    product: Integers = first[0] * second[1] - first[1] * second[0]
    return product


def _rings(frame: Frame, stream: Stream) -> tuple[Integers, Integers]:
    """Vectors by (row, column, ring) and costs by (column, ring). A slack holds its row's scale."""

    def up_to(most: int | Integers) -> Integers:
        return 1 + below(most, (1, RINGS), stream).ravel()

    def just_past(product: Integers, factor: Integers) -> Integers:
        """A number whose product with `factor` is a little more than `product`."""
        past: Integers = product // factor + up_to(np.maximum(1, LARGEST_CROSS // factor))
        return past

    upper, lower = (1 + up_to(LARGEST_DENOMINATOR - 1) for _ in range(ROWS))
    # The four columns (a, b) have rising ratios a / b, and neighbours have small cross products.
    a1, b1, b2, b3, b4 = up_to(3), up_to(3), 1 + up_to(8), up_to(4), up_to(3)
    a2 = just_past(a1 * b2, b1)
    a3 = just_past(a2 * b3, b2)
    a4 = just_past(a3 * b4, b3)
    zero = np.zeros_like(a1)
    rings = np.array([[a1, -a2, -a3, a4, upper, zero], [b1, -b2, -b3, b4, zero, lower]])
    largest = min(-frame.coefficients[0], frame.coefficients[1])
    size = min(largest, LARGEST_COST)
    c1 = up_to(size)
    costs = np.array([c1, -up_to(size), up_to(c1 + 1) - (c1 + 3) // 2, -up_to(size), zero, zero])
    fits = (np.abs(rings).max(axis=1) <= largest * np.array([upper, lower])).all(axis=0)
    return rings[:, :, fits], costs[:, fits]


def _cycling(rings: Integers, costs: Integers) -> tuple[Integers, Integers]:
    """Those in which each column in turn improves most, and pivots in its own row."""
    for entering in reversed(range(RING)):
        last, older = (entering - 1) % RING, (entering - 2) % RING
        upper, lower = (last, older) if entering % 2 else (older, last)
        in_upper = _cross(rings, rings[:, lower, None])
        in_lower = _cross(rings[:, upper, None], rings)
        gains = costs * in_upper[upper] - costs[upper] * in_upper - costs[lower] * in_lower
        # The tie between the two rows goes to the upper one, if its entry is positive.
        kept = (in_upper[entering] > 0) != bool(entering % 2)
        kept &= (gains[entering] > 0) & ((gains >= gains[entering]).sum(axis=0) == 1)
        rings, costs = rings[:, :, kept], costs[:, kept]
    return rings, costs


def _embedded(
    frame: Frame, batch: Batch, ring: Integers, costs: Integers, stream: Stream
) -> Problem | None:
    """None if the numbers break the frame's bounds, or do not look like a textbook's."""
    a, b, c = batch.a.tolist(), batch.sides[:, 0].tolist(), batch.costs[0].tolist()
    signs = column_signs(frame).tolist()
    rows = sorted(stream.shuffled(range(len(a)))[:ROWS])
    columns = [j for j in stream.shuffled(range(len(c))) if j not in batch.units.values()]
    columns.sort(key=lambda j: frame.signs[j] == "free")
    # A further variable is a copy of a column of the ring, made worse, so that it never enters.
    for place, column in enumerate(columns):
        is_further = place >= VARIABLES
        twin = stream.integer(0, VARIABLES - 1) if is_further else place
        worse = stream.integer(2, 5)
        cost = int(costs[twin]) - (worse if is_further else 0)
        sign = 0 if frame.signs[column] == "free" else signs[column]
        c[column] = sign * frame.direction * cost
        for half, row in enumerate(rows):
            above = int(ring[half, twin]) + (stream.integer(0, 2) if is_further else 0)
            scale = int(ring[half, VARIABLES + half])
            a[row][column] = Fraction(sign * frame.kinds[row].sign * above, scale)
            b[row] = 0
    for column in batch.units.values():
        c[column] = 0
    least, most = frame.coefficients
    fits = all(least <= number <= most for row in (c, *a) for number in row)
    return frame.problem(c, a, b) if fits and looks_printed(a, batch.units) else None
