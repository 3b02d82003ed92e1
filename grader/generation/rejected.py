"""How one attempt at a variant says that it failed."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple


class Miss(NamedTuple):
    requirement: str
    reason: str = ""  # a clause for the instructor, where the name alone would puzzle


class Rejected(Exception):
    """A candidate missed a requirement, named as the bank names it: `pivots`, `outcome`."""

    def __init__(self, requirement: str, reason: str = "") -> None:
        super().__init__(requirement, *filter(None, [reason]))
        self.misses = [Miss(requirement, reason)]

    @classmethod
    def for_all(cls, misses: Iterable[Miss]) -> "Rejected":
        """A rejection that keeps every miss, and is named after the commonest."""
        listed = list(misses)
        rejected = cls(*commonest(Counter(listed)))
        rejected.misses = listed
        return rejected


def commonest(misses: Counter[Miss]) -> Miss:
    """The requirement that fails most, with its most frequent reason."""
    totals: Counter[str] = Counter()
    for miss, times in misses.items():
        totals[miss.requirement] += times
    return max(misses, key=lambda miss: (totals[miss.requirement], misses[miss]))


def require(holds: object, requirement: str, reason: str = "") -> None:
    if not holds:
        raise Rejected(requirement, reason)
