"""Marking branch and bound: each relaxation, each branch, and the reason to close each leaf."""

from dataclasses import replace
from fractions import Fraction

from grader.content.text import say
from grader.marking.branching.doubts import Doubts
from grader.marking.branching.findings import (
    left_open,
    side_left_out,
    wrong_branch,
    wrong_relaxation,
)
from grader.marking.branching.nodes import OwnNode, Tree, is_branch
from grader.marking.final_answer import Result, credit_answer
from grader.marking.marks import Carried, Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.tableaux.unread import refuse_unread_working
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Problem, Vector
from grader.reading.answers.conclusion import Conclusion
from grader.reading.answers.points import unreadable
from grader.reading.answers.tree import read_tree, tree_conclusion
from grader.reading.work import Unreadable, Work
from grader.solver import branch_and_bound
from grader.solver.branch_and_bound import can_beat, fractional, indivisible_row

WEIGHTS = {
    "relaxations": Fraction(4, 10),
    "branching": Fraction(3, 20),
    "pruning": Fraction(3, 20),
    "answer": Fraction(3, 10),
}
# A node that is left undone may stand for this many of the key's.
MOST_BELOW_UNDONE = 3


def mark_tree(problem: Problem, work: Work, terms: Terms) -> Marks:
    return _Marker(problem, work, terms).marks()


class _Marker:
    def __init__(self, problem: Problem, work: Work, terms: Terms) -> None:
        self.problem, self.work, self.terms = problem, work, terms
        self.solution = branch_and_bound.solve(problem, "dantzig")
        self.typed = read_tree(work, problem.variables)
        self.tree = Tree(problem, self.typed, terms)
        self.doubts = Doubts(self.tree, work)
        self.card = Scorecard(work, {**WEIGHTS, **terms.weights})
        self.best = self._incumbent()
        self.undone = 0  # nodes that the student should have gone on to solve

    def marks(self) -> Marks:
        root = self.tree.root
        if root.status is None and root.typed.unread:
            raise Unreadable(say("tree.no-nodes"))
        has_work = any(node.status for node in self.tree.nodes)
        if not has_work:
            refuse_unread_working(self.work, self.problem)
        if root.status is None:
            what = say("tree.what-root" if has_work else "tree.what-nodes")
            self.card.missing("relaxations", what)
        for node in self.tree.nodes:
            if node.typed.unread and node.status is None and not self._is_needless_leaf(node):
                raise unreadable(node.typed.line)
        for node in self.tree.nodes if has_work else ():
            self._judge_relaxation(node)
            self._judge_branch(node)
            self._judge_closing(node)
        conclusion = tree_conclusion(self.work, self.typed, self.problem.variables)
        if self.undone or root.status is None:
            self.doubts.about_missing_nodes()
        if (self.undone or len(self.card.findings) > 1) and self._is_optimum(conclusion):
            self.doubts.about_gaps_before_right_answer()
        self._weigh_against_the_key()
        # A search that was given up before any integer point does not show that there is none.
        follows = has_work and self.card.findings and (self.best.points or not self.undone)
        own = [self.best] if follows else []
        credit_answer(self.card, conclusion, self.solution, self.terms, own)
        return self.card.marks(ONE if has_work and not self._is_another_problem() else BARE_ANSWER)

    def _is_optimum(self, said: Conclusion | None) -> bool:
        best = self.solution.value
        return bool(said and said.value and best is not None and said.value.matches(best))

    def _is_another_problem(self) -> bool:
        """The first relaxation is wrong, and so are most of the others."""
        right = [node.fault is None for node in self.tree.nodes if node.status == "optimal"]
        return self.tree.root.fault is not None and 2 * sum(right) < max(1, len(right))

    def _is_needless_leaf(self, node: OwnNode) -> bool:
        return not node.children and self._needs_no_search(node)

    def _whole_points(self, node: OwnNode) -> list[Vector]:
        known = node.points if node.status == "optimal" else []
        return [point for point in known if not fractional(self.problem, point)]

    def _incumbent(self) -> Result:
        """The best integer point, on the student's own numbers."""
        found = [
            (node.value, points[0])
            for node in self.tree.nodes
            if node.value is not None and (points := self._whole_points(node))
        ]
        if not found:
            return Result("infeasible")
        best = max((value for value, _ in found), key=lambda z: self.problem.direction * z)
        return Result("optimal", [point for value, point in found if value == best], best)

    def _charge(self, part: str, node: OwnNode, finding: Finding, credit: Fraction = ZERO) -> None:
        step, line = self.tree.nodes.index(node), node.typed.line.number or None
        self.card.wrong(part, replace(finding, step=step, row=node.name, line=line), credit)

    def _judge_relaxation(self, node: OwnNode) -> None:
        if node.fault:
            self.doubts.about_result(node)
            finding = wrong_relaxation(self.problem, node, self.tree.sign)
            credit = Fraction(1, 2) if node.fault == "value" else ZERO
            self._charge("relaxations", node, finding, credit)
        elif node.status:
            self.card.right("relaxations")

    def _judge_branch(self, node: OwnNode) -> None:
        problem, parent = self.problem, node.parent
        if parent is None:
            return
        added = [node.miscopied] if node.miscopied else node.added
        elders = parent.children[: parent.children.index(node)]
        if is_branch(problem, parent, added):
            self.card.right("branching")
        elif all(is_branch(problem, parent, elder.added) for elder in elders):
            self._charge("branching", node, wrong_branch(problem, node, parent, added))
        else:  # Both sides of one wrong split are one mistake.
            self.card.carried.append(Carried(self.tree.nodes.index(node), node.name, None))

    def _judge_closing(self, node: OwnNode) -> None:
        if node.children:
            if not self._needs_no_search(node):
                self._require_both_sides(node)
        elif node.status == "infeasible" or self._whole_points(node) or self._needs_no_search(node):
            self.card.right("pruning")
            if self._slip_spared_a_branching(node):
                self.undone += 2
        elif node.fault and node.truth.status == "infeasible":
            self.card.right("pruning")
        else:
            if node.status is None:
                self.doubts.about_unsolved(node)
            self.undone += 2 if node.status else 1
            self._charge("pruning", node, left_open(node, self.best.value))

    def _is_beaten(self, bound: Fraction | None) -> bool:
        return bound is not None and not can_beat(self.problem, bound, self.best.value)

    def _needs_no_search(self, node: OwnNode) -> bool:
        """Whether its own bound, or an ancestor's, shows that nothing better lies below it."""
        above: OwnNode | None = node
        while above:
            if above.status and any(map(self._is_beaten, (above.value, above.truth.value))):
                return True
            above = above.parent
        is_unbounded = self.tree.root.status == "unbounded" == self.solution.status
        return is_unbounded or indivisible_row(self.problem) is not None

    def _slip_spared_a_branching(self, node: OwnNode) -> bool:
        bound, points = node.truth.value, node.truth.points
        if node.fault is None or bound is None or not fractional(self.problem, points[0]):
            return False
        return can_beat(self.problem, bound, self.solution.value)

    def _require_both_sides(self, node: OwnNode) -> None:
        """Where a child is no proper branch, that has been charged instead."""
        if not all(is_branch(self.problem, node, child.added) for child in node.children):
            return
        sides = [child.added[0] for child in node.children]
        if not any(side.opposite() in sides for side in sides):
            self.doubts.about_side(node, sides[0].opposite())
            self.undone += 1
            self._charge("pruning", node, side_left_out(self.problem, node, sides[0].opposite()))

    def _weigh_against_the_key(self) -> None:
        """Nodes not done earn nothing, and nodes beyond the key's do not dilute a mistake."""
        credit, size = self.card.credit, len(self.solution.nodes)
        done = credit.setdefault("relaxations", [])
        if self.undone:
            short_of_key = min(size - len(done), MOST_BELOW_UNDONE * self.undone)
            done += [ZERO] * max(self.undone, short_of_key)
            credit.setdefault("branching", [ZERO])
        in_the_key = {"relaxations": size, "branching": size - 1, "pruning": size // 2 + 1}
        for part in in_the_key.keys() & credit.keys():
            worst_first = sorted(credit[part])
            credit[part] = worst_first[: max(in_the_key[part], 2 * worst_first.count(ZERO), 1)]
