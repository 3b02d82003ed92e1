"""Signs that a tree was misread, which send it to review before anything is charged."""

import re
from fractions import Fraction

from grader.marking.branching.nodes import OwnNode, Tree, written_point
from grader.reading.answers.conclusion import ANSWER
from grader.reading.answers.leftovers import are_left_over, numbers_written
from grader.reading.answers.node_phrases import NO_POINT, OUTCOMES, NodePhrases, TypedBound
from grader.reading.answers.points import points_in, tidy, unreadable
from grader.reading.work import Work
from grader.solver.branch_and_bound import Bound, tightest

_REMARK = re.compile(r"[^\s;:,.(){}\[\]+=>]")


class Doubts:
    """Each method raises `Unreadable` if the work may say what it is about to be charged for."""

    def __init__(self, tree: Tree, work: Work) -> None:
        self.tree, self.phrases = tree, NodePhrases(tree.problem.variables)
        self.lines = [(line, tidy(line.text)) for line in work if not ANSWER.match(line.text)]

    def about_result(self, node: OwnNode) -> None:
        """The right result stands beside the one that was read, or that one is only implied."""
        typed, status = node.typed, node.truth.status
        is_said = status in OUTCOMES and OUTCOMES[status].search(typed.text)
        is_written = are_left_over(self._lacks(node), typed.text, typed.numbers)
        is_vague = node.status == "infeasible" and not NO_POINT.search(typed.text)
        if typed.second_result or is_said or is_written or is_vague:
            raise unreadable(typed.second_result or typed.solved_on or typed.line)

    def _lacks(self, node: OwnNode) -> list[Fraction]:
        if node.truth.value is None:
            return []
        if node.fault != "point":
            return [self.tree.sign * node.truth.value]
        pairs = zip(written_point(self.tree.problem, node.typed), node.truth.points[0], strict=True)
        return [x for written, x in pairs if not written.matches(x)]

    def about_unsolved(self, node: OwnNode) -> None:
        """Something is said of the node, and it was not understood."""
        typed = node.typed
        is_only_pruned = "closed" in typed.words and node.truth.status != "infeasible"
        if _REMARK.search(typed.text) and not is_only_pruned:
            raise unreadable(typed.line)

    def about_side(self, node: OwnNode, bound: Bound) -> None:
        """A branch with no feasible point is often dismissed in passing."""
        if self.tree.truth(tightest([*node.box, bound])).status == "infeasible":
            for line, text in self.lines:
                if TypedBound(*bound) in self.phrases.every_bound(text):
                    raise unreadable(line)

    def about_gaps_before_right_answer(self) -> None:
        """One who has the optimum has likely done the work, so every number must be explained."""
        typed = [node.typed for node in self.tree.nodes]
        known = [number for node in typed for number in node.numbers]
        known += numbers_written("; ".join(node.name or "" for node in typed))
        for line, text in self.lines:
            if any(n not in known for n in numbers_written(self.phrases.bound.sub("", text))):
                raise unreadable(line)

    def about_missing_nodes(self) -> None:
        """The work has a result that belongs to none of the nodes that were read."""
        nodes, size = self.tree.nodes, len(self.phrases.names)
        for node in nodes:
            if node.typed.second_result:
                raise unreadable(node.typed.second_result)
        known = [written_point(self.tree.problem, node.typed) for node in nodes if node.point]
        empty = sum(node.status == "infeasible" for node in nodes)
        for line, text in self.lines:
            points = [point.coordinates for point in points_in(text, size)]
            if len(named := self.phrases.coordinates(text)) == size:
                points.append([named[j] for j in range(size)])
            empty -= OUTCOMES["infeasible"].search(text) is not None
            if empty < 0 or any(point not in known for point in points):
                raise unreadable(line)
