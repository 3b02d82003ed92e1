"""Numbers for a frame: one matrix A, with a batch of objectives c and of right-hand sides b."""

from collections.abc import Sequence, Sized
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.generation.distinct import direction_of
from grader.generation.frame import Frame
from grader.generation.rejected import require
from grader.generation.stream import Stream

Integers = NDArray[np.int64]

BATCH = 320

_SIGN_OF_SLACK = {"<=": 1, ">=": -1, "=": 0}


class _Mix(NamedTuple):
    """Of every 20 entries, how many have each sign."""

    usual: int
    opposite: int
    zero: int


_MIX_OF_ENTRIES = _Mix(usual=14, opposite=4, zero=2)
_MIX_OF_COSTS = _Mix(usual=17, opposite=3, zero=0)


class Batch(NamedTuple):
    a: Integers
    costs: Integers  # one objective to a row
    sides: Integers  # one right-hand side to a column
    units: dict[int, int]  # the variable that starts as basic in each equation, if it has one


def draw_batch(frame: Frame, outcome: str, stream: Stream) -> Batch:
    a = _matrix(frame, outcome, stream)
    units = _plant_units(frame, a, stream) if frame.has_unit_columns else {}
    return Batch(a, _costs(frame, stream), _sides(frame, a, outcome, stream), units)


def looks_printed(a: Sequence[Sequence[Fraction | int]], units: Sized = ()) -> bool:
    """No empty line, no proportional rows, and at most a third zero, unless `units` need more."""
    columns = list(zip(*a, strict=True))
    zeros = sum(row.count(0) for row in a)
    return (
        zeros <= max(len(a) * len(columns) // 3, len(units) * (len(a) - 1))
        and all(map(any, (*a, *columns)))
        and (len(columns) == 1 or len(set(map(direction_of, a))) == len(a))
    )


def column_signs(frame: Frame) -> Integers:
    return np.array([-1 if sign == "<=0" else 1 for sign in frame.signs], np.int64)


def slack_signs(frame: Frame) -> Integers:
    return np.array([_SIGN_OF_SLACK[kind.relation] for kind in frame.kinds], np.int64)


def side_signs(frame: Frame) -> Integers:
    return np.array([kind.sign for kind in frame.kinds], np.int64)


def below(limit: int | Integers, shape: tuple[int, int], stream: Stream) -> Integers:
    """Random whole numbers from 0 to `limit` - 1."""
    raw = np.frombuffer(stream.bytes(4 * shape[0] * shape[1]), "<u4")
    return raw.astype(np.int64).reshape(shape) % limit


@lru_cache(maxsize=256)
def _pool(bounds: tuple[int, int], size: int, usual: int, mix: _Mix) -> Integers:
    """Values to pick from evenly: within the bounds, no larger than `size`, mostly of one sign."""
    values = np.arange(max(bounds[0], -size), min(bounds[1], size) + 1, dtype=np.int64)
    groups = (values[values * usual > 0], values[values * usual < 0], values[values == 0])
    longest = max(map(len, groups))
    return np.concatenate(
        [
            np.tile(group, share * longest // len(group))
            for group, share in zip(groups, mix, strict=True)
            if len(group)
        ]
    )


def _leaning(
    bounds: tuple[int, int], size: int, usual: Integers, mix: _Mix, stream: Stream
) -> Integers:
    """An array shaped like `usual`, most of whose entries have the sign given there."""
    up, down = _pool(bounds, size, 1, mix), _pool(bounds, size, -1, mix)
    picks = below(1 << 32, (usual.shape[0], usual.shape[1]), stream)
    return np.where(usual > 0, up[picks % len(up)], down[picks % len(down)])


def _matrix(frame: Frame, outcome: str, stream: Stream) -> Integers:
    least, most = frame.coefficients
    largest = max(-least, most)
    size = stream.integer(min(max(least, -most, 0) + 3, largest), largest)
    usual = np.outer(side_signs(frame), column_signs(frame))
    a = _leaning(frame.coefficients, size, usual, _MIX_OF_ENTRIES, stream)
    if outcome == "unbounded" and len(frame.signs) > 1 and stream.chance(3, 4):
        _plant_ray(frame, a, stream)
    return a


def _plant_ray(frame: Frame, a: Integers, stream: Stream) -> None:
    """Make two variables able to grow together for ever, though neither can alone."""
    first, second = stream.shuffled(range(len(frame.signs)))[:2]
    signs = column_signs(frame)
    for row, slack in zip(a, slack_signs(frame), strict=True):
        if slack == 0:
            row[second] = -row[first] * signs[first] * signs[second]
        elif slack * (row[first] * signs[first] + row[second] * signs[second]) > 0:
            larger = first if abs(row[first]) > abs(row[second]) else second
            row[larger] = -row[larger]
    np.clip(a, *frame.coefficients, out=a)


def _plant_units(frame: Frame, a: Integers, stream: Stream) -> dict[int, int]:
    """Give each equation a unit column, and return the column of each."""
    rows = [row for row, kind in enumerate(frame.kinds) if kind.relation == "="]
    spare = [column for column, sign in enumerate(frame.signs) if sign == ">=0"]
    if not rows:
        return {}
    least, most = frame.coefficients
    require(
        len(rows) <= len(spare) and len(rows) < len(frame.signs) and least <= 0 < most,
        "relations",
        f'the method "{frame.method}" needs a variable of its own, with coefficient 1, '
        "in each equation",
    )
    columns = spare[-len(rows) :] if stream.chance(1, 2) else stream.shuffled(spare)[: len(rows)]
    a[:, columns] = 0
    a[rows, columns] = 1
    return dict(zip(rows, columns, strict=True))


def _costs(frame: Frame, stream: Stream) -> Integers:
    """Costs that pull away from the origin, unless the start has to be pushed away from it."""
    pushed = frame.method == "dual" or (
        bool(frame.unmet_rows) and frame.sense == "min" and stream.chance(3, 4)
    )
    usual = column_signs(frame) * frame.direction * (-1 if pushed else 1)
    size = max(map(abs, frame.coefficients))
    return _leaning(frame.coefficients, size, np.tile(usual, (BATCH, 1)), _MIX_OF_COSTS, stream)


def _sides(frame: Frame, a: Integers, outcome: str, stream: Stream) -> Integers:
    least, most = frame.rhs
    nearest = np.ones((len(a), 1), np.int64)  # how near to zero each row's b may come
    if outcome == "degenerate" and stream.chance(1, 6):
        nearest[[row for row in range(len(a)) if row not in frame.unmet_rows]] = 0
    upward = side_signs(frame)[:, None] > 0
    lows = np.where(upward, nearest.clip(least, most), least)
    highs = np.where(upward, most, (-nearest).clip(least, most))
    sides = lows + below(highs - lows + 1, (len(a), BATCH), stream)
    if not frame.unmet_rows or outcome == "infeasible":
        return sides
    # Sides drawn blindly seldom leave a feasible point, so most are built around one.
    reach = max(map(abs, frame.rhs)) // max(1, int(np.abs(a).sum(axis=1).max()))
    points = below(2 * reach + 2, (a.shape[1], BATCH), stream) * column_signs(frame)[:, None]
    room = below(max(map(abs, frame.rhs)) // 3 + 1, (len(a), BATCH), stream)
    around = a @ points + slack_signs(frame)[:, None] * room
    return np.where((lows <= around) & (around <= highs), around, sides)
