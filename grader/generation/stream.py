"""Random numbers that are the same on every machine and in every version of every library."""

import json
from collections.abc import Iterable, Sequence
from hashlib import shake_256
from typing import TypeVar

T = TypeVar("T")

_BLOCK = 512


class Stream:
    """Raw bits from a hash of the names it is given: the seed, a student, an exercise."""

    def __init__(self, *names: str | int) -> None:
        self._key = json.dumps([str(name) for name in names]).encode()
        self._blocks = 0
        self._buffer = b""
        self._used = 0
        self.effort = 0  # work spent on this stream, counted so that all machines give up alike
        self.repeats = 0  # how many of its problems another student already had

    def bytes(self, count: int) -> bytes:
        """What a seed generates depends on every detail here, so none of it may ever change."""
        if self._used + count > len(self._buffer):
            self._blocks += 1
            block = shake_256(self._key + self._blocks.to_bytes(8, "big"))
            self._buffer, self._used = block.digest(max(count, _BLOCK)), 0
        self._used += count
        return self._buffer[self._used - count : self._used]

    def integer(self, least: int, most: int) -> int:
        """Both ends are included. Three spare bytes make the bias negligible."""
        size = most - least + 1
        return least + int.from_bytes(self.bytes(size.bit_length() // 8 + 4), "big") % size

    def nonzero(self, least: int, most: int) -> int:
        if not least <= 0 <= most:
            return self.integer(least, most)
        number = self.integer(least, most - 1)
        return number + (number >= 0)

    def chance(self, times: int, out_of: int) -> bool:
        return self.integer(1, out_of) <= times

    def choice(self, options: Sequence[T]) -> T:
        return options[self.integer(0, len(options) - 1)]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        result = list(items)
        for last in range(len(result) - 1, 0, -1):
            other = self.integer(0, last)
            result[last], result[other] = result[other], result[last]
        return result
