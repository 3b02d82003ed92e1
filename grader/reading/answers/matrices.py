"""Vectors and matrices, typed on one line or as rows under their name."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work

_BRACKETS = re.compile(r"[\[\](){}|⎛-⎦]")
_TRANSPOSED = re.compile(r"\^\(?[TТt⊤]\)?|[ᵀ⊤]|(?<=[)\]])['TТ](?!\w)")
_QUOTED = re.compile(r"""(?<=[(\[{ ,])['"](\w+)['"]""")  # a name, as a program prints it
_FACTOR = re.compile(r"\s*\(?(-?\d+(?:/\d+)?)\)?\s*[*·×]?[\s;]*(?=[\[(])")
_EMPTY = "[]"  # stands for a value that is all in the rows below


class Passage(NamedTuple):
    """A line, and the rows of bare numbers that go on from it."""

    text: str
    rows: str
    lines: list[Line]


def passages(work: Work) -> Iterator[Passage]:
    current: Passage | None = None
    for line in (line for line in work if any(line.cells)):
        text = _TRANSPOSED.sub("", line.text.replace("⁻¹", "^-1").replace("−", "-")).strip()
        text = _QUOTED.sub(r"\1", text)
        is_open = current is not None and re.search("[=:]", current.text) is not None
        if current and is_open and numbers_in(text):
            row = text if line.spans else "; ".join(filter(None, line.cells))
            current = Passage(current.text, f"{current.rows}; {row}", [*current.lines, line])
        elif current and is_open and not current.rows and text.startswith("="):
            current = Passage(_closed(f"{current.text} {text}"), "", [*current.lines, line])
        elif current and current.rows and _finishes_product(text):
            # Only what follows the last `=` is the value.
            head = current.text.rpartition("=")[0]
            current = Passage(
                f"{head}= {_closed(text.rpartition('=')[2])}", "", [*current.lines, line]
            )
        else:
            if current:
                yield current
            current = Passage(_closed(_with_equals(line, text)), "", [line])
    if current:
        yield current


def _finishes_product(text: str) -> bool:
    lead, equals, _ = text.partition("=")
    return bool(equals) and (not lead.strip() or bool(numbers_in(lead)))


def _closed(text: str) -> str:
    """A label with nothing after it would not be found."""
    return f"{text} {_EMPTY}" if text.endswith(("=", ":")) or not text.strip() else text


def _with_equals(line: Line, text: str) -> str:
    """In a spreadsheet a label has a cell of its own, and needs no `=`."""
    label, *rest = filter(None, line.cells)
    if re.search("[=:]", text) or read_number(label) or re.fullmatch(r"[^\W\d]{4,} \d+", text):
        return text
    if not rest:
        return f"{text} =" if "-1" in text else text
    return text if line.spans else f"{text[: len(label)]} = {'; '.join(rest)}"


def _readings(text: str) -> Iterator[list[str]]:
    """A comma may be a decimal one, and a space may stand inside a mixed number."""
    bare = _BRACKETS.sub(";", text).strip().rstrip(".")
    for cut in (r"[;\s]+|,(?!\d)|(?<!\d),", r"[;,\s]+", r";|,\s"):
        yield [word.strip() for word in re.split(cut, bare) if word.strip(", ")]


def is_identity(text: str) -> bool:
    return text.strip("; ") in ("I", "E")


def numbers_in(text: str, count: int | None = None) -> list[Written] | None:
    """All the entries, row by row; None unless the text is `count` numbers and nothing else."""
    if "=" in text:
        return None
    factor = _FACTOR.match(text)
    if factor and count and (by := read_number(factor[1])):
        scaled = numbers_in(text[factor.end() :], count)
        if scaled:
            return [number._replace(value=by.value * number.value) for number in scaled]
    # A sign or a remark may follow the closing bracket.
    text = re.sub(r"(?<=[)\]])\s*(?:[<>≤≥].*|,?\s[^\W\d]{2}.*)$", "", text)
    for words in _readings(re.sub(r"(?<=\d)\s*[*·×]\s*(?=[\[(;]|$)", " ", text)):
        numbers = [number for word in words if (number := read_number(word))]
        if numbers and len(numbers) == len(words) and count in (None, len(numbers)):
            return numbers
    return None


def ratios_in(text: str) -> list[Written]:
    """The ratios that are plainly numbers: in `min(6/2 = 3, -, 4) = 3`, those are 3 and 4."""
    listing = re.split("[=:]", text, maxsplit=1)[1]
    listing = re.split(r"[,;] [^\W\d]+ ?=", listing)[0]  # some other quantity may follow
    listing = re.sub(r"(?<=[)\]}])\s*=.*", "", listing) if "min" in listing else listing
    listing = re.sub(r"^.*min\s*[(\[{](.*)[)\]}].*", r"\1", listing).strip()
    listing = listing[1:-1] if re.fullmatch(r"[(\[{][^()\[\]{}]*[)\]}]", listing) else listing
    pieces = (re.split("[=≈]|: ", piece)[-1].strip(" .") for piece in re.split(r";|,\s", listing))
    numbers = (read_number(piece) for piece in pieces if re.fullmatch(r"-?[\d.]+(/\d+)?", piece))
    return [number for number in numbers if number]
