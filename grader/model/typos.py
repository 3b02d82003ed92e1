"""Slips in an instructor's problem that would otherwise give a sound, but different, problem."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from grader.model.errors import InputError

_GROUPED = re.compile(r"(?<![\w.,])([1-9]\d{0,2}),(\d{3})(?!\d)")
_SHORTEST_WORD = 3


def refuse_thousands(text: str) -> None:
    """`1,400` is 1400 in English, and 1.4 in Russian."""
    if found := _GROUPED.search(text):
        whole, rest = found.groups()
        raise InputError(
            f'"{found[0]}" can be read two ways. Write {whole}{rest} or {whole}.{rest}.'
        )


def misspelt(expressions: Sequence[Collection[str]]) -> tuple[int, str, str] | None:
    """A name that occurs just once and is nearly another: its expression, it, and the other."""
    uses = Counter(name for names in expressions for name in names)
    for index, names in enumerate(expressions):
        for name in (name for name in names if uses[name] == 1):
            for other in uses:
                if other != name and _is_near(name, other):
                    return index, name, other
    return None


def _is_near(name: str, other: str) -> bool:
    """Only case, a dropped letter or two swapped ones: `wheatA` and `wheatB` may both be meant."""
    if len(name) > 1 and name.casefold() == other.casefold():
        return True
    short, long = sorted((name, other), key=len)
    are_words = short.isalpha() and long.isalpha() and len(short) >= _SHORTEST_WORD
    return are_words and long.islower() and short in _slips_of(long)


def _slips_of(word: str) -> Iterator[str]:
    for at in range(len(word)):
        yield word[:at] + word[at + 1 :]
        yield word[:at] + word[at : at + 2][::-1] + word[at + 2 :]
