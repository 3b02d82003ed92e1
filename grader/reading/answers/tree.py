"""The nodes of a student's branch-and-bound tree, with any tableaux and prose between them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from grader.reading.answers.conclusion import ANSWER, Conclusion
from grader.reading.answers.node_headings import (
    ROOT,
    NodeTable,
    heading_of,
    split_at_names,
    split_off_parent,
)
from grader.reading.answers.node_phrases import OUTCOMES, NodePhrases, TypedBound, has_both_sides
from grader.reading.answers.points import number_after, objective_value, tidy
from grader.reading.answers.prose import find_conclusion
from grader.reading.numbers import Written
from grader.reading.work import Line, Work

_VERDICTS = {
    "closed": re.compile(
        r"prun|fathom|clos|discard|cut off|dominat|отсе[ктчи]|отбр[ао]с|закры|прозонд"
    ),
    "whole": re.compile(
        r"(?<!not )(?<!non-)(?<!non )(?<!не )\b(?:integ|incumbent|цел[оыа]|рекорд)"
    ),
    "best": re.compile(r"^\D*\d.*(?<!not )(?<!не )\b(?:optim|оптим)[^=(]*$"),
}
_BRANCHES = re.compile(r"branch|split|ветв")
# Numbers beside these words may be of the best point so far, and not of this node.
_INCUMBENT = re.compile(r"incumbent|best|so far|round|рекорд|лучш|округл")
_SUMMING_UP = re.compile(
    r"(?:optim|оптим|\b[xzf]\*|therefore|hence|thus|^so\b|итак|следовательно|таким образом).*[=(]"
)
_NEXT_SENTENCE = re.compile(r"(?<=\.) (?=\D)|[,;] (?:while|whereas|and|but|а) ")
_BEFORE_BOUND = re.compile(r"\W*(?:(?:branch|case|with|add|ветвь|случай|при) )?")


@dataclass
class TypedNode:
    name: str | None
    line: Line
    parent: str | None = None
    bounds: list[TypedBound] = field(default_factory=list)
    coordinates: dict[int, Written] = field(default_factory=dict)
    value: Written | None = None
    other_values: list[Written] = field(default_factory=list)  # of `LB = 19, UB = 23`, both
    words: set[str] = field(default_factory=set)  # the keys of OUTCOMES and _VERDICTS
    text: str = ""  # all that was said of it, tidied, without its name, parent and bounds
    solved_on: Line | None = None  # the last line that gave it a result
    second_result: Line | None = None  # perhaps of another node, whose heading was not understood
    unread: bool = False  # it has numbers that were not understood
    settled: bool = False  # its own line gave the result, and remarks do not change it

    @property
    def numbers(self) -> list[Written]:
        return [*self.coordinates.values(), *filter(None, [self.value])]

    @property
    def is_solved(self) -> bool:
        return bool(self.coordinates or self.value or self.words & OUTCOMES.keys())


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


class _Reader:
    def __init__(self, variables: Sequence[str]) -> None:
        self.phrases = NodePhrases(variables)
        self.table = NodeTable(self.phrases.names)
        self.nodes = [TypedNode(None, Line("", (), 0))]
        self.current: TypedNode | None = self.nodes[0]  # None below the tree
        self.announced: TypedNode | None = None  # a bound on a line of its own, not yet solved
        self.promised: dict[str | None, list[TypedBound]] = {}  # by name, where a node was split

    def read(self, line: Line) -> None:
        row = self.table.as_text(line)
        for text in self._by_node(tidy(line.text)) if row is None else [row]:
            self._note_split(text)
            self._read(text, line)

    def _note_split(self, text: str) -> None:
        """`into P1 (x1 <= 3) and P2 (x1 >= 4)`, or with each name after its bound."""
        names, pieces = split_at_names(text)
        for beside in (pieces[1:], pieces[:-1]) if len(names) > 1 else ():
            first, second = map(self.phrases.bounds, beside[-2:])
            if has_both_sides(first + second):
                self.promised |= {names[-2]: first, names[-1]: second}
                return

    def _by_node(self, text: str) -> Iterator[str]:
        """A paragraph may go on from one node to the next."""
        said, *sentences = _NEXT_SENTENCE.split(text)
        for sentence in sentences:
            opens_node = heading_of(sentence) or self.phrases.leading_bounds(sentence)
            if opens_node and self.phrases.has_outcome(said):
                yield said
                said = sentence
            else:
                said = f"{said.rstrip('.')}; {sentence}"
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
        return bool(is_result and not _INCUMBENT.search(text[: self.phrases.result_start(text)]))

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
        if phrases.fixing.match(_BEFORE_BOUND.sub("", text, count=1)) and node and node.is_solved:
            fixings, rest = phrases.split_off_fixings(text)
            if fixings and phrases.has_outcome(rest):
                return True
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
        node.bounds = node.bounds or self.promised.pop(name, [])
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
        old.text += node.text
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
        node.text += f"{self.phrases.bound.sub('', text)}; "
        of_incumbent = _INCUMBENT.search(text)
        has_no_point = node.settled and not (node.coordinates or node.value)
        if not (node.settled or of_incumbent or _BRANCHES.search(text)):
            node.coordinates, node.value = node.coordinates | said, value or node.value
        elif not has_no_point and not (node.is_solved and of_incumbent):
            node.coordinates, node.value = said | node.coordinates, node.value or value
        pair = [number_after(rf"\b{label}", text) for label in ("lb", "ub")]
        node.other_values += filter(None, pair)
        known = _VERDICTS if node.settled else _VERDICTS | OUTCOMES
        node.words |= {word for word, pattern in known.items() if pattern.search(text)}
