"""The ways to type a number.

The numerical questions of Moodle and Canvas read 13/5 as 13 and as 0, so numbers are asked as
text, which matches only a spelling that is listed.
"""

from collections.abc import Iterator
from fractions import Fraction
from math import floor

ROUNDED_PLACES = range(2, 11)  # up to what a calculator shows
CUT_PLACES = range(2, 5)  # for those who cut the digits off and do not round
ASKED_PLACES = 3  # as the question says
PADDED_PLACES = range(1, ASKED_PLACES + 1)
MOST_PLACES = 12


def spellings(value: Fraction, exact: bool = False) -> list[str]:
    """The usual one comes first. With `exact`, no decimal that is only close is among them."""
    size = abs(value)
    true = [*_fractions(size), *_with_marks(_true_decimals(size))]
    close = [] if exact else list(_with_marks(_close_decimals(size)))
    if value < 0:
        found = [f"-{text}" for text in true + close]
        found += [sign + text for sign in ("−", "- ") for text in true]
        found.append(f"{size.numerator}/-{size.denominator}")
    else:
        found = [*true, *close, f"+{size}"]
    return list(dict.fromkeys(found))


def _fractions(size: Fraction) -> Iterator[str]:
    above, below = size.as_integer_ratio()
    yield from (str(size), f"{above}/{below}")
    if below > 1:
        yield f"{above} / {below}"
    if above > below > 1:
        yield f"{above // below} {above % below}/{below}"


def _true_decimals(size: Fraction) -> Iterator[str]:
    fitting = [p for p in range(1, MOST_PLACES + 1) if (size * 10**p).denominator == 1]
    for places in fitting[:1] + [p for p in fitting if p in PADDED_PLACES]:
        yield _decimal(int(size * 10**places), places)


def _close_decimals(size: Fraction) -> Iterator[str]:
    for places in ROUNDED_PLACES:
        scaled = size * 10**places
        if scaled.denominator == 1:
            return
        near = {floor(scaled + Fraction(1, 2)), round(scaled)}  # a half goes up, or to the even
        near |= {floor(scaled)} if places in CUT_PLACES else set()
        for units in sorted(near - {0}):
            yield _decimal(units, places)
            if places == ASKED_PLACES and units % 100:  # 0.670 may lose its zero; 0.700 may not.
                yield _decimal(units, places).rstrip("0")


def _decimal(units: int, places: int) -> str:
    whole, rest = divmod(units, 10**places)
    return f"{whole}.{rest:0{places}}"


def _with_marks(decimals: Iterator[str]) -> Iterator[str]:
    """With a point, with a comma, and a short one also as `.25`."""
    for text in decimals:
        yield from (text, text.replace(".", ","))
        if text.startswith("0.") and len(text) <= len("0.000"):
            yield text[1:]
