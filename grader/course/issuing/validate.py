"""`grader validate`: can each exercise be met, and with about how many distinct variants?"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from math import sqrt
from os import PathLike
from typing import Literal, NamedTuple

from grader.course.bank import load_bank
from grader.course.issuing.attempts import BUDGET, Attempts, identity
from grader.course.issuing.sweep import ENOUGH_TO_ESTIMATE, Sweep, can_sweep
from grader.generation.parameters import combinations
from grader.generation.spec import Spec
from grader.generation.stream import Stream
from grader.tasks import task_named

SAMPLE = 330  # variants of an exercise with one outcome
SAMPLING_BUDGET = 3 * BUDGET
AMPLE = 1000  # variants: symbolic problems are too slow to draw to measure a larger supply

Certainty = Literal["exactly", "about", "more than"]


@dataclass(frozen=True)
class Supply:
    """How large a class an exercise can serve."""

    id: str
    task: str
    variants: int
    certainty: Certainty


class _Count(NamedTuple):
    variants: int
    certainty: Certainty


def validate(bank: str | PathLike[str]) -> list[Supply]:
    """The supply of each exercise, in the bank's order.

    Raises `InputError` if the bank has a mistake, or an exercise that cannot be met.
    """
    return list(supplies(bank))


def supplies(bank: str | PathLike[str]) -> Iterator[Supply]:
    return map(_supply, load_bank(bank).exercises)


def _supply(spec: Spec) -> Supply:
    """Outcomes are dealt evenly, so the scarcest one limits the class."""
    shares = Counter(task_named(spec.task).outcomes(spec))
    measure = _swept if can_sweep(spec) else _sampled
    limits = []
    for outcome, share in shares.items():
        variants, certainty = measure(spec, outcome, len(shares))
        limits.append(_Count(variants * shares.total() // share, certainty))
    variants, certainty = min(limits)
    if certainty == "exactly" and len(shares) > 1:
        certainty = "about"
    shown = variants if certainty == "exactly" else _rough(variants)
    return Supply(spec.id, spec.task, shown, certainty)


def _swept(spec: Spec, outcome: str, outcomes: int) -> _Count:
    sweep = Sweep(spec, "0", outcome)
    for _ in sweep:
        if sweep.tried > ENOUGH_TO_ESTIMATE and len(sweep.seen) > SAMPLE // outcomes:
            return _Count(sweep.estimate, "about")
    if not sweep.seen:
        raise sweep.attempts.impossible()
    return _Count(len(sweep.seen), "exactly" if sweep.is_complete else "about")


def _sampled(spec: Spec, outcome: str, outcomes: int) -> _Count:
    attempts, stream = Attempts(spec, outcome), Stream(0, spec.id, "001")
    seen: Counter[bytes] = Counter()
    while seen.total() < SAMPLE / sqrt(outcomes) and (drawn := attempts.until_met(stream)):
        seen[identity(drawn)] += 1
        is_ample = drawn.problem is None and _estimate(seen) > 3 * AMPLE // outcomes
        attempts.budget = (BUDGET // 3 if is_ample else SAMPLING_BUDGET) // outcomes
    if not seen:
        raise attempts.impossible()
    estimate = _estimate(seen)
    if spec.problem is not None and estimate > combinations(spec):
        return _Count(combinations(spec), "about")
    if len(seen) == seen.total():
        return _Count(max(len(seen), estimate // 3), "more than")
    return _Count(estimate, "about")


def _estimate(seen: Counter[bytes]) -> int:
    """Chao's estimate adds those never drawn, from those drawn just once and just twice."""
    times = Counter(seen.values())
    return len(seen) + times[1] * (times[1] - 1) // (2 * times[2] + 2)


def _rough(number: int) -> int:
    """Rounded down to two significant digits."""
    unit: int = 10 ** max(0, len(str(number)) - 2)
    return number // unit * unit
