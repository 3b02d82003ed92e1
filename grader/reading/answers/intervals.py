"""An interval in any usual spelling: `[1, 4)`, `1 <= t < 4`, `t >= 1`, `from 1 to infinity`."""

import re
from typing import NamedTuple

from grader.reading.answers.points import NUMBER
from grader.reading.fields import split_list
from grader.reading.numbers import Written, read_number

# Solvers print infinity as 1E+30 or the like.
INFINITE = (
    r"(?:(?:[-+] ?|minus |plus |минус |плюс )?(?:∞|\\?inf(?:inity|inite|ty)?\b|oo\b|беск\w*\.?"
    r"|1(?:[.,]0+)?e\+?(?:[23]\d|100)|10{20,})"
    r"|no limit|unlimited|unbounded|none|нет|не ?огранич\w*)"
)
END = rf"(?<![\w.])(?:{INFINITE}|{NUMBER})"

_BRACKETED = re.compile(r"([(\[\]])((?:[^()\[\]=]|\(\d+\))+)([)\]\[])")
_WORDED = re.compile(rf"(?:between|между) ({END}) (?:and|и) ({END})|({END})(?: to | до )({END})")
_AT_LEAST = re.compile(rf"(?:at least|no less than|не мен(?:ее|ьше)) ({END})")
_AT_MOST = re.compile(rf"(?:at most|no more than|up to|не бол(?:ее|ьше)) ({END})")
_ANY = re.compile(r"\b(?:any|all|every|люб\w+|всех?)\b|(?:∈|\bin) ?[rℝ]\b")


class Span(NamedTuple):
    """None is an infinite end. `rest` is the text without the interval."""

    low: Written | None
    high: Written | None
    low_closed: bool
    high_closed: bool
    rest: str


def read_end(text: str) -> Written | None:
    """None for an infinite end."""
    return None if re.fullmatch(INFINITE, text) else read_number(text)


def by_inequalities(name: str, text: str) -> Span | None:
    """From every comparison of `name`, a pattern, with a number. The text is from `tidy`."""
    ends: dict[str, tuple[Written | None, bool]] = {}  # each with whether it is included

    def note(match: re.Match[str]) -> str:
        left, left_sign, right_sign, right = match.groups()
        if left:
            ends["low" if "<" in left_sign else "high"] = (read_end(left), "=" in left_sign)
        if right:
            ends["high" if "<" in right_sign else "low"] = (read_end(right), "=" in right_sign)
        return " " if left or right else match[0]

    alone = rf"(?<![\w*+-])(?<![\d*+-] )(?:{name})(?!\w)"  # and not as a term, `1 - t >= 0`
    rest = re.sub(rf"(?:({END}) ?([<>]=?) ?)?{alone}(?: ?([<>]=?) ?({END}))?", note, text)
    if not ends:
        return None
    low, low_closed = ends.get("low", (None, False))
    high, high_closed = ends.get("high", (None, False))
    return Span(low, high, low_closed, high_closed, rest)


def by_ends(text: str) -> Span | None:
    """The first interval in brackets or in words."""
    text = re.sub(r" ?(?:\.\.+|…) ?", " to ", text)
    for match in _BRACKETED.finditer(text):
        items = split_list(match[2].replace(" to ", ";"))
        items = items[0].split() if len(items) == 1 else items
        if len(items) == 2 and all(re.fullmatch(END, item) for item in items):
            rest = f"{text[: match.start()]} {text[match.end() :]}"
            low, high = map(read_end, items)
            return Span(low, high, match[1] == "[", match[3] == "]", rest)
    if worded := _WORDED.search(text):
        low, high = map(read_end, filter(None, worded.groups()))
        return Span(low, high, False, False, text.replace(worded[0], " "))
    least, most = _AT_LEAST.search(text), _AT_MOST.search(text)
    if least or most:
        low, high = (read_end(found[1]) if found else None for found in (least, most))
        return Span(low, high, True, True, _AT_MOST.sub(" ", _AT_LEAST.sub(" ", text)))
    return None


def whole_line(text: str) -> Span | None:
    """The whole real line, where the text says `any t` or `t ∈ R`."""
    return Span(None, None, False, False, text) if _ANY.search(text) else None
