"""The nodes of a student's branch-and-bound tree, with any tableaux and prose between them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from grader.reading.answers.conclusion import ANSWER, Conclusion
from grader.reading.answers.node_headings import ROOT, NodeTable, heading_of, split_off_parent
from grader.reading.answers.points import (
    NUMBER,
    number_after,
    objective_value,
    points_in,
    tidy,
    value_of,
)
from grader.reading.answers.prose import find_conclusion
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work

_OUTCOMES = {
    "infeasible": re.compile(
        r"(?:in|un|not |no )feas|\bempty\b|no solution|∅|недопустим|несовмест|\bпуст"
        r"|(?:нет|не имеет) (?:допустим|решени)|решений нет|неразрешим"
    ),
    "unbounded": re.compile(r"unbounded|не ?огранич"),
}
_VERDICTS = {
    "closed": re.compile(
        r"prun|fathom|clos|discard|cut off|dominat|отсе[ктчи]|отбр[ао]с|закры|прозонд"
    ),
    "whole": re.compile(
        r"(?<!not )(?<!non-)(?<!non )(?<!не )\b(?:integ|incumbent|цел[оыа]|рекорд)"
    ),
    "best": re.compile(r"\d.*(?<!not )(?<!не )\b(?:optim|оптим)[^=(]*$"),
}
_BRANCHES = re.compile(r"branch|split|ветв")
# Numbers beside these words may be of the best point so far, and not of this node.
_INCUMBENT = re.compile(r"incumbent|best|so far|round|рекорд|лучш|округл")
_SUMMING_UP = re.compile(
    r"(?:optim|оптим|\b[xzf]\*|therefore|hence|thus|^so\b|итак|следовательно|таким образом).*[=(]"
)
_BEFORE_BOUND = re.compile(r"\W*(?:(?:branch|case|with|add|ветвь|случай|при) )?")
_ASSIGNED_NUMBER = re.compile(r"(?<![<>])= ?-?\d")


class TypedBound(NamedTuple):
    variable: int
    rel: str  # "<=", ">=" or "="
    limit: Fraction


@dataclass
class TypedNode:
    name: str | None
    line: Line
    parent: str | None = None
    bounds: list[TypedBound] = field(default_factory=list)
    coordinates: dict[int, Written] = field(default_factory=dict)
    value: Written | None = None
    other_values: list[Written] = field(default_factory=list)  # of `LB = 19, UB = 23`, both
    words: set[str] = field(default_factory=set)  # the keys of _OUTCOMES and _VERDICTS
    solved_on: Line | None = None  # the last line that gave it a result
    second_result: Line | None = None  # perhaps of another node, whose heading was not understood
    unread: bool = False  # it has numbers that were not understood
    settled: bool = False  # its own line gave the result, and remarks do not change it

    @property
    def is_solved(self) -> bool:
        return bool(self.coordinates or self.value or self.words & _OUTCOMES.keys())


def read_tree(work: Work, variables: Sequence[str]) -> list[TypedNode]:
    """The first node holds what stands before any heading, and may be empty."""
    reader = _Reader(variables)
    for line in work:
        if ANSWER.match(line.text):
            reader.current = None
        elif line.cells:
            reader.read(line)
    return reader.nodes


def tree_conclusion(
    work: Work, nodes: Sequence[TypedNode], variables: Sequence[str]
) -> Conclusion | None:
    """The answer, or what is said below the last node, or else the node that is called optimal."""
    of_nodes = {line for node in nodes for line in (node.line, node.solved_on)}
    below = max((index + 1 for index, line in enumerate(work) if line in of_nodes), default=0)
    answers = [index for index, line in enumerate(work) if ANSWER.match(line.text)]
    said = find_conclusion(work[min([below, *answers[-1:]]) :], variables, has_one_point=True)
    called = [node for node in nodes if "best" in node.words and node.bounds]
    if said or not called:
        return said
    point = [called[-1].coordinates.get(j) for j in range(len(variables))]
    return Conclusion("optimal", point, called[-1].value, called[-1].line.number)


class _Phrases:
    """The bounds and results that a piece of tidied text gives for these variables."""

    def __init__(self, variables: Sequence[str]) -> None:
        self.names = [tidy(name) for name in variables]
        name = "|".join(map(re.escape, sorted(self.names, key=len, reverse=True)))
        # `2 <= x1 <= 3`, or a variable that is not the last term of a sum
        self.bound = re.compile(
            rf"(?:({NUMBER}) ?<= ?|(?<![\w+*-])(?<![\d+*-] ))({name}) ?([<>]=?) ?({NUMBER})"
        )
        self.fixing = re.compile(rf"(?<!\w)({name}) ?= ?(-?\d+)(?![\d/.])")

    def bounds(self, text: str) -> list[TypedBound]:
        """None for `x1 <= 2 or x1 >= 3`, which announces two nodes and bounds neither."""
        bounds = []
        for low, name, relation, limit in self.bound.findall(text):
            for rel, number in ((">=", read_number(low)), (relation, read_number(limit))):
                if number:
                    strict = {"<": -1, ">": 1}.get(rel, 0) if number.value % 1 == 0 else 0
                    variable = self.names.index(name)
                    bounds.append(TypedBound(variable, rel[0] + "=", number.value + strict))
        other_sides = {(j, ">=", limit + 1) for j, rel, limit in bounds if rel == "<="}
        return bounds if other_sides.isdisjoint(bounds) else []

    def leading_bounds(self, text: str) -> list[TypedBound]:
        return self.bounds(text[: self.result_start(text)])

    def split_off_fixings(self, text: str) -> tuple[list[TypedBound], str]:
        """`(x1 = 0): ...`, as is usual with variables that are 0 or 1."""
        for mark in re.finditer(":|->", text):
            lead, rest = text[: mark.start()], text[mark.end() :]
            has_result = self.has_result(rest) if mark[0] == ":" else self.has_outcome(rest)
            fixed = self.fixing.findall(lead)
            if fixed and has_result and not objective_value(lead):
                bounds = [TypedBound(self.names.index(x), "=", Fraction(at)) for x, at in fixed]
                return bounds, f"{self.fixing.sub('', lead)}:{rest}"
        return [], text

    def result_start(self, text: str) -> int:
        starts = [point.start for point in points_in(text, len(self.names))]
        patterns = (*_OUTCOMES.values(), _ASSIGNED_NUMBER)
        starts += [match.start() for pattern in patterns if (match := pattern.search(text))]
        return min(starts, default=len(text))

    def has_result(self, text: str) -> bool:
        return self.result_start(text) < len(text)

    def has_outcome(self, text: str) -> bool:
        """Whether it gives a whole point, or says that there is none."""
        is_whole_point = len(self.coordinates(text)) == len(self.names)
        return is_whole_point or _OUTCOMES["infeasible"].search(text) is not None

    def coordinates(self, text: str) -> dict[int, Written]:
        named = {j: x for j, name in enumerate(self.names) if (x := value_of(name, text))}
        point = next(points_in(text, len(self.names)), None)
        if point is None or len(named) == len(self.names):
            return named
        return dict(enumerate(point.coordinates))


class _Reader:
    def __init__(self, variables: Sequence[str]) -> None:
        self.phrases = _Phrases(variables)
        self.table = NodeTable(self.phrases.names)
        self.nodes = [TypedNode(None, Line("", (), 0))]
        self.current: TypedNode | None = self.nodes[0]  # None below the tree
        self.announced: TypedNode | None = None  # a bound on a line of its own, not yet solved

    def read(self, line: Line) -> None:
        row = self.table.as_text(line)
        for text in self._by_node(tidy(line.text)) if row is None else [row]:
            self._read(text, line)

    def _by_node(self, text: str) -> Iterator[str]:
        """A paragraph may go on from one node to the next."""
        said, *sentences = re.split(r"(?<=\.) (?=\D)", text)
        for sentence in sentences:
            opens_node = heading_of(sentence) or self.phrases.leading_bounds(sentence)
            if opens_node and self.phrases.has_outcome(said):
                yield said
                said = sentence
            else:
                said = f"{said} {sentence}"
        yield said

    def _read(self, text: str, line: Line) -> None:
        node, heading = self.current, heading_of(text)
        # Within a node, `the relaxation` is that node's own.
        if heading and not (heading.name == ROOT and node and node.bounds):
            self._open(heading.name, heading.rest, line)
        elif self._is_unnamed_node(text):
            self._open(None, text.lstrip("-•*|+ "), line)
        elif node is None:
            return
        elif node.is_solved and not self.phrases.has_result(text) and self.phrases.bounds(text):
            self.announced = TypedNode(None, line, bounds=self.phrases.bounds(text))
        elif self.announced and self._solves_announced(text):
            self.current, self.announced = self.announced, None
            self.nodes.append(self.current)
            self._continue(self.current, text, line)
        elif not heading and self._sums_up(node, text):
            self.current = None
        else:
            self._continue(node, text, line)

    def _solves_announced(self, text: str) -> bool:
        is_result = self.phrases.coordinates(text) or self.phrases.has_outcome(text)
        return bool(is_result and not _INCUMBENT.search(text))

    def _sums_up(self, node: TypedNode, text: str) -> bool:
        """Whether the text gives the optimum of the whole tree, after a node that is finished."""
        is_finished = node.bounds and node.is_solved and (node.value or node.words)
        return bool(is_finished and _SUMMING_UP.search(text))

    def _is_unnamed_node(self, text: str) -> bool:
        """`x1 <= 2: z = 7`, or a sentence that gives a bound and then its whole outcome."""
        node, phrases = self.current, self.phrases
        if phrases.bound.match(_BEFORE_BOUND.sub("", text, count=1)):
            is_awaited = node and node.name and not node.is_solved
            return not is_awaited and (phrases.has_result(text) or text.endswith(":"))
        follows_a_result = node is not None and node.is_solved
        return follows_a_result and bool(phrases.leading_bounds(text)) and phrases.has_outcome(text)

    def _open(self, name: str | None, text: str, line: Line) -> None:
        phrases = self.phrases
        parent, text = split_off_parent(text, phrases.result_start(text))
        fixings, text = phrases.split_off_fixings(text)
        node = TypedNode(name, line, parent, fixings + phrases.leading_bounds(text))
        # Bounds after the result are the node's own, unless they announce its branches.
        if not node.bounds and not _BRANCHES.search(text):
            node.bounds = phrases.bounds(text)
        self._take_result(node, text)
        node.settled = node.is_solved
        has_numbers = re.search(r"= ?\(?-?\d", phrases.bound.sub("", text)) is not None
        node.unread = has_numbers and not node.words
        self.current, self.announced = self._merged(node), None

    def _merged(self, node: TypedNode) -> TypedNode:
        """A remark on a node that is already there adds to it."""
        namesakes = (old for old in reversed(self.nodes) if node.name and old.name == node.name)
        old = next(namesakes, None)
        if old is None or (node.bounds and (node.is_solved or node.bounds != old.bounds)):
            self.nodes.append(node)
            return node
        if not old.is_solved:
            old.coordinates, old.value, old.settled = node.coordinates, node.value, node.settled
            old.other_values, old.solved_on = node.other_values, node.line
            old.words |= node.words
        old.words |= node.words & {"closed", "best"}
        return old

    def _continue(self, node: TypedNode, text: str, line: Line) -> None:
        if not node.is_solved and node.name != ROOT:
            node.bounds += self.phrases.leading_bounds(text)
        if self._contradicts(node, text):
            node.second_result = line
        node.unread |= len(re.findall(r"(?<![\w.])\d", text)) > 2 and not re.search("[<>]", text)
        before = (node.coordinates, node.value, node.is_solved)
        self._take_result(node, text)
        if before != (node.coordinates, node.value, node.is_solved):
            node.solved_on = line

    def _contradicts(self, node: TypedNode, text: str) -> bool:
        """Whether the text gives a node that has its outcome another one."""
        if _INCUMBENT.search(text) or not self.phrases.has_outcome(text):
            return False
        said = self.phrases.coordinates(text)
        if "infeasible" in node.words:
            return bool(said)
        return len(node.coordinates) == len(self.phrases.names) and said != node.coordinates

    def _take_result(self, node: TypedNode, text: str) -> None:
        """Working may correct the numbers above it. A remark only fills the gaps in them."""
        said, value = self.phrases.coordinates(text), objective_value(text)
        of_incumbent = _INCUMBENT.search(text)
        has_no_point = node.settled and not (node.coordinates or node.value)
        if not (node.settled or of_incumbent or _BRANCHES.search(text)):
            node.coordinates, node.value = node.coordinates | said, value or node.value
        elif not has_no_point and not (node.is_solved and of_incumbent):
            node.coordinates, node.value = said | node.coordinates, node.value or value
        pair = [number_after(rf"\b{label}", text) for label in ("lb", "ub")]
        node.other_values += filter(None, pair)
        known = _VERDICTS if node.settled else _VERDICTS | _OUTCOMES
        node.words |= {word for word, pattern in known.items() if pattern.search(text)}
