"""How students head the nodes of a branch-and-bound tree. All text here has been tidied."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.reading.answers.points import tidy
from grader.reading.numbers import read_number
from grader.reading.work import Line

ROOT = "root"

_ID = r"\d+(?:[._-]\d+)*[a-zа-я]?"
_WORD = (
    r"node|sub-?problem|problem|vertex|branch|case"
    r"|уз[ел]\w{1,2}|вершин\w{1,2}|(?:под)?задач\w{1,2}|ветв[ьи]|случай"
)
_ACRONYM = r"lpr?|ip|sp|z?[зц]?лп"
_PREFIX = rf"{_ACRONYM}|[psngзр]"
_RELAXATION = (
    r"(?:the )?(?:root|(?:lp[ -]|linear )?relaxation)|корень|корневая"
    r"|(?:линейная )?релаксация|ослабленная"
)
_OPENING = (
    r"[\W_]*(?:(?:step|шаг) \d+\W+)?(?:(?:now|next|we|solve|solving|solution of|consider|for|in"
    r"|теперь|решаем|решим|решение|графически|рассмотрим|для|в) ){0,3}"
)
_NAMES = (
    # Node 2, Подзадача 1.1, Problem B, Задача II
    rf"(?:{_WORD}) ?[№#]? ?(?:{_PREFIX})?-?({_ID}|(?<= )(?:[iv]+|[a-zа-я])(?= ?[:(]))(?!\w)",
    # LP2
    rf"(?:{_ACRONYM})[ -]?({_ID})(?!\w)",
    # P2, where what follows shows that it is no variable
    rf"(?:{_PREFIX})[ -]?({_ID})(?= ?(?:[:(\[]|$|= ?(?:∅|(?:{_PREFIX}){_ID} ?[+∩])|\w+ ?[<>]))",
    # 2) x1 <= 3
    rf"(\d+(?:\.\d+)*)[.):]? ?(?=[(\[]?(?:[^\W\d]\w* ?[<>]|from |из |{_RELAXATION}))",
    rf"(?:{_RELAXATION})\b",
)
_HEADING = re.compile(rf"{_OPENING}(?:{'|'.join(_NAMES)})")
# from node 2, LP2 + {x1 <= 3}
_PARENT = re.compile(
    rf"(?:from|parent|child of|under|из|от|родитель|потомок):? (?:(?:{_WORD}) ?)?(?:{_PREFIX})?-?"
    rf"({_ID}|root|[a-z]\b)|(?:(?:{_WORD}) ?|\b(?:{_PREFIX}))({_ID}) ?(?:[+∩]|with|and|и|с) "
)
# Anywhere in a sentence. After `=` it is the parent that is named.
_MENTION = re.compile(rf"(?<!= )\b(?:(?:{_WORD}) ?[№#]? ?(?:{_PREFIX})?|{_PREFIX}) ?-?({_ID})\b")
_NODE_COLUMN = re.compile(rf"{_WORD}|{_ACRONYM}|№|#")
_PARENT_COLUMN = re.compile(r"from|parent|из|родитель|предок")
_VALUE_COLUMN = re.compile(r"[zfwl]\*?|value|objective|значение|оценка")
_ROW_NAME = re.compile(rf"(?:{_PREFIX})?-?({_ID})")


class Heading(NamedTuple):
    name: str  # the student's number for the node, or ROOT
    rest: str  # of the line


def heading_of(text: str) -> Heading | None:
    match = _HEADING.match(text)
    if match is None:
        return None
    return Heading(next(filter(None, match.groups()), ROOT), text[match.end() :].lstrip())


def split_at_names(text: str) -> tuple[list[str], list[str]]:
    """The nodes that the text names, and the pieces before, between and after those names."""
    pieces = _MENTION.split(text)
    return pieces[1::2], pieces[::2]


def split_off_parent(text: str, end: int) -> tuple[str | None, str]:
    """The parent that is named before `end`, and the text without it."""
    parent = _PARENT.search(text[:end])
    if parent is None:
        return None, text
    return parent[1] or parent[2], f"{text[: parent.start()]};{text[parent.end() :]}"


class NodeTable:
    """Give it every line in turn, and it rewrites the rows of a table of nodes as headed lines."""

    def __init__(self, variables: Sequence[str]) -> None:
        self.variables = variables
        self.columns: list[str] = []

    def as_text(self, line: Line) -> str | None:
        """None if the line is not part of such a table."""
        cells = [tidy(cell) for cell in line.cells]
        if _NODE_COLUMN.fullmatch(cells[0]) and any(map(_VALUE_COLUMN.fullmatch, cells)):
            if re.search("[=:]", line.text):
                return None
            self.columns = cells
            return ""
        name = _ROW_NAME.fullmatch(cells[0])
        if name is None or line.spans or len(cells) != len(self.columns):
            return None
        labelled = map(self._labelled, self.columns[1:], cells[1:])
        return "; ".join([f"node {name[1]}", *labelled])

    def _labelled(self, column: str, cell: str) -> str:
        if _PARENT_COLUMN.fullmatch(column):
            return f"from {cell}"
        holds_numbers = column in self.variables or _VALUE_COLUMN.fullmatch(column)
        return f"{column} = {cell}" if holds_numbers and read_number(cell) else cell
