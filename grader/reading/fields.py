"""Labelled values in a student's text: `x1 = 3, x2 = 6`, `y* = (1; 0,5)`, `Feasible: yes`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from grader.content.text import say
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Unreadable, Work

MAX_LINE = 2000
_LONGEST_TERM = 3  # letters: after a longer word, `-` is a dash

_LOOKALIKES = str.maketrans("авсенкмортхуё₀₁₂₃₄₅₆₇₈₉−–′’", "abcehkmoptxye0123456789--''")
_ASSIGNS = re.compile(r"(?<![<>=!])[=≈](?![<>=])|:")
# What may stand before a label: a word, an item's number, a bullet or an arrow.
_LEADING = re.compile(r"[^\W\d]+[,.…!]*|\w?[.)]|\d+[.)]|[-•→⇒∴]|=>|->")
# A word after which a label may start, whatever stands before it.
_LINK = re.compile(r"at|when|where|for|with|and|при|когда|и|(?:[^\W\d]{3,}\.?|\d+)[,;]")
_SEPARATOR = re.compile(r";|,(?!\d)|\.\s|\s(?:and|at|with|when|и|при)\s")
# The space in `x1 = 3 x2 = 6`.
_SPACE_BEFORE_LABEL = re.compile(r"(?<=[\d)\]])\s+(?=[^\W\d][\w*' ]*$)")
_INNERMOST_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_POINT = re.compile(r"\s*[(\[][-−\d\s./]+[,;][-−\d\s.,;/]+[)\]]")
# In `x2: 6, z = 15` and in `x2 = 6 (slack x3 = 0)`.
_NEXT_ASSIGNMENT = re.compile(r"(?<=\d)(?:[,;] ?| \([^()=]*?)[^\W\d][\w*]* ?=")
_YES = re.compile(r"(yes|true|y|да|верно|является)\b")
_NO = re.compile(r"(no|not|false|n|нет|не|неверно)\b")


def unreadable_text(text: str, line: int) -> Unreadable:
    return Unreadable(say("answers.bad-value", line=line, text=text[:80]))


@lru_cache(maxsize=4096)
def fold(label: str) -> str:
    """A label without case, spaces or decoration, and with lookalike letters made one."""
    return re.sub(r"[\s_*^{}∗$.]", "", label.casefold().translate(_LOOKALIKES))


@dataclass(frozen=True)
class Field:
    """Each way of reading the value raises `Unreadable` if the text is not of that kind."""

    label: str
    text: str
    line: int

    def unreadable(self) -> Unreadable:
        return unreadable_text(self.text, self.line)

    def number(self) -> Written:
        number = leading_number(self.text)
        if number is None:
            raise self.unreadable()
        return number

    def items(self) -> list[str]:
        """The entries of `(a, b)`, `[a; b]` or `a, b`, as text."""
        inside = re.match(r"\s*[(\[{⟨]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}⟩](?!\s*/)", self.text)
        return split_list(inside[1] if inside else self.text)

    def vector(self) -> list[Written]:
        items = self.items()
        if len(items) == 1 and read_number(items[0]) is None:
            items = items[0].split()
        numbers = [number for item in items if (number := read_number(item)) is not None]
        if not numbers or len(numbers) < len(items):
            raise self.unreadable()
        return numbers

    def yes_or_no(self) -> bool:
        text = self.text.casefold()
        if not (_YES.match(text) or _NO.match(text)):
            raise self.unreadable()
        return _YES.match(text) is not None


class Fields:
    """All the labelled values of a piece of work. Of two with one label, the later counts."""

    def __init__(self, work: Work) -> None:
        self.all = [field for line in work for field in fields_of(line)]

    def every(self, *labels: str) -> list[Field]:
        """The fields with one of these labels, perhaps after other words: `so x1 = 3`."""
        wanted = set(map(fold, labels))
        return [field for field in self.all if not wanted.isdisjoint(_endings(field.label))]

    def get(self, *labels: str) -> Field | None:
        found = self.every(*labels)
        return found[-1] if found else None


@lru_cache(maxsize=4096)
def _endings(label: str) -> tuple[str, ...]:
    """The label, and what is left of it as leading words (not terms of a sum) are dropped."""
    words = (label if "(" in label else label.replace(",", ", ")).split()[-8:]
    endings = [fold(label)]
    only_words = True
    for index, word in enumerate(words[:-1]):
        is_minus = word == "-" and index > 0 and len(words[index - 1]) <= _LONGEST_TERM
        only_words &= bool(_LEADING.fullmatch(word)) and not is_minus
        if only_words or _LINK.fullmatch(word):
            endings.append(fold("".join(words[index + 1 :])))
    return tuple(endings)


def fields_of(line: Line) -> Iterator[Field]:
    """`a = b = 3` gives 3 to both labels. In `Answer: x = 3`, both `Answer` and `x` get theirs."""
    text = line.text[:MAX_LINE]
    clauses = list(_clauses(text))
    for index, (start, end) in enumerate(clauses):
        clause = text[start:end]
        marks = list(_ASSIGNS.finditer(_masked(clause)))
        begin = 0
        for mark in marks:
            if mark[0] == ":":
                value = text[start + mark.end() : _next_heading(text, clauses[index + 1 :])]
            else:
                value = clause[marks[-1].end() :]
            label = clause[begin : mark.start()].strip()
            if label and (value := value.strip().rstrip(".,; ")):
                yield Field(label, value, line.number)
            begin = mark.end()


def _next_heading(text: str, clauses: list[tuple[int, int]]) -> int:
    """Where the value after a colon ends: at the next clause that has a colon of its own."""
    return next((start for start, end in clauses if ":" in _masked(text[start:end])), len(text))


def _clauses(text: str) -> Iterator[tuple[int, int]]:
    """The start and end of each clause, when the line is cut before every new label."""
    masked, start = _masked(text), 0
    marks = [mark.start() for mark in _ASSIGNS.finditer(masked)]
    for before, after in pairwise(marks):
        between = masked[before + 1 : after]
        cuts = list(_SEPARATOR.finditer(between))
        if not cuts and masked[before] != ":":
            cuts = list(_SPACE_BEFORE_LABEL.finditer(between))[:1]
            cuts = [cut for cut in cuts if _is_whole_value(text[before + 1 :][: cut.start()])]
        if cuts:
            yield start, before + 1 + cuts[-1].start()
            start = before + 1 + cuts[-1].end()
    yield start, len(text)


def _is_whole_value(text: str) -> bool:
    return read_number(text) is not None or _POINT.fullmatch(text) is not None


def _masked(text: str) -> str:
    """The text with each bracketed part as `____)`, so that its signs are not seen."""
    if "(" not in text and "[" not in text:
        return text
    closings = []
    while found := _INNERMOST_BRACKETS.search(text):
        closings.append(found.end() - 1)
        text = text[: found.start()] + "_" * len(found[0]) + text[found.end() :]
    letters = list(text)
    for index in closings:
        letters[index] = ")"
    return "".join(letters)


def split_list(text: str) -> list[str]:
    """Split at semicolons if there are any, else at commas. In `0,5, 1` the first is decimal."""
    masked = _masked(text)
    pattern = ";" if ";" in masked else r",\s" if re.search(r",\s", masked) else ","
    edges = [0, *(edge for cut in re.finditer(pattern, masked) for edge in cut.span()), len(text)]
    items = (text[start:end].strip() for start, end in zip(edges[::2], edges[1::2], strict=True))
    return [item for item in items if item]


def leading_number(text: str) -> Written | None:
    """The number that a value starts with, where only words follow: `15 (the maximum)`."""
    text = _NEXT_ASSIGNMENT.split(text)[0] if "=" in text else text
    number = read_number(text.rstrip(")") if "(" not in text else text)
    if number is None:
        number = read_number(re.split(r"[,;.]?\s+\(?(?:[^\W\d]{2}|и )|[,;]\s|\s+[(—]", text)[0])
    return number
