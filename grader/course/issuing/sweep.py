"""Going through an exercise's parameters one combination at a time, so that none is missed."""

from collections.abc import Iterator
from itertools import chain, cycle
from math import isqrt

from grader.course.issuing.attempts import BUDGET, Attempts, identity
from grader.generation.parameters import combinations, pinned
from grader.generation.spec import Spec
from grader.generation.stream import Stream
from grader.tasks.task import Drawn

MAX_COMBINATIONS = 50_000
ENOUGH_TO_ESTIMATE = 3000  # combinations; a smaller bank is counted exactly

# The effort between one find and the next. A second round helps only a task with luck of its own.
FIRST_ROUND_BUDGET = 2 * BUDGET
LATER_ROUND_BUDGET = BUDGET // 10


def can_sweep(spec: Spec) -> bool:
    return spec.problem is not None and combinations(spec) <= MAX_COMBINATIONS


class Sweep:
    """The distinct variants of one outcome, each with its identity, in a scrambled order."""

    def __init__(self, spec: Spec, seed: str, outcome: str) -> None:
        self.attempts = Attempts(spec, outcome, FIRST_ROUND_BUDGET)
        self.size = combinations(spec)
        self.tried = 0
        self.seen: set[bytes] = set()
        self._seed = seed
        self._order = _scrambled(self.size, Stream(seed, spec.id, "sweep"))

    def __iter__(self) -> Iterator[tuple[Drawn, bytes]]:
        attempts, spec = self.attempts, self.attempts.spec
        while not attempts.exhausted:
            stream = Stream(self._seed, spec.id, attempts.outcome, self.tried)
            drawn = attempts.once(stream, pinned(spec, next(self._order)))
            self.tried += 1
            if self.tried == self.size:
                attempts.budget, attempts.effort = LATER_ROUND_BUDGET, 0
            if drawn and (key := identity(drawn)) not in self.seen:
                self.seen.add(key)
                attempts.effort = 0
                yield drawn, key

    @property
    def is_complete(self) -> bool:
        return self.tried >= self.size

    @property
    def estimate(self) -> int:
        """How many variants there are in all, if the rest is like what has been tried."""
        return len(self.seen) * max(self.size, self.tried) // self.tried

    def falls_short_of(self, needed: int) -> bool:
        """Whether it is already plain, five standard deviations over, that too few are left."""
        if not ENOUGH_TO_ESTIMATE < self.tried < self.size:
            return False
        found = len(self.seen)
        doubt = 5 * isqrt(found * (self.size - self.tried) // self.size + 1) + 25
        return (found + doubt) * self.size < needed * self.tried


def _scrambled(size: int, stream: Stream) -> Iterator[int]:
    """Round after round of the numbers below `size`, shuffled only as far as they are taken."""
    order = list(range(size))

    def shuffling() -> Iterator[int]:
        for place in range(size):
            other = stream.integer(place, size - 1)
            order[place], order[other] = order[other], order[place]
            yield order[place]

    return chain(shuffling(), cycle(order))
