"""A student's nodes as a tree: which one each hangs from, and what its relaxation really gives."""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache
from itertools import product
from typing import NamedTuple

from grader.content.text import say
from grader.marking.final_answer import Result, agrees, drift_of, meant
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.model.problem import Problem, Vector, vector
from grader.reading.answers.node_headings import ROOT
from grader.reading.answers.node_phrases import TypedBound
from grader.reading.answers.points import unreadable
from grader.reading.answers.tree import TypedNode
from grader.reading.numbers import Written
from grader.reading.work import Unreadable
from grader.solver.branch_and_bound import (
    MAX_NODES,
    Bound,
    attainable,
    branches,
    fractional,
    relax,
    tightest,
    with_bounds,
)

# How far back to look for the parent of a node that does not name the right one.
_LOOK_BACK = 60


@dataclass(eq=False)
class OwnNode:
    """`status`, `point` and `value` are the student's, made exact where they were rounded."""

    typed: TypedNode
    name: str
    parent: "OwnNode | None"
    box: tuple[Bound, ...]  # its own bound and those of its ancestors
    truth: Result
    status: str | None = None  # None if it was listed and never solved
    point: Vector | None = None
    value: Fraction | None = None
    fault: str | None = None  # "status", "point" or "value"
    miscopied: Bound | None = None  # as it was written, though the right branch was solved
    children: list["OwnNode"] = field(default_factory=list)

    def solve_as(self, again: "OwnNode") -> None:
        """Take the result of a later node with the same bounds."""
        self.typed, self.name, self.miscopied = again.typed, again.name, again.miscopied
        self.status, self.point, self.value = again.status, again.point, again.value
        self.fault = again.fault

    @property
    def added(self) -> list[Bound]:
        return [bound for bound in self.box if not self.parent or bound not in self.parent.box]

    @property
    def points(self) -> list[Vector]:
        """The points that the next step may be taken from."""
        if self.point and self.fault != "point":
            return [self.point]
        return [*filter(None, [self.point]), *self.truth.points]


def is_branch(problem: Problem, parent: OwnNode, added: list[Bound]) -> bool:
    """Whether this is one bound, next to a value that should be whole and is not."""
    if len(added) != 1:
        return False
    variable = added[0].variable
    if parent.truth.status == "unbounded":
        return problem.integer[variable] and added[0].limit.denominator == 1
    return any(
        variable in fractional(problem, point) and added[0] in branches(variable, point[variable])
        for point in parent.points
    )


class _Misfit(NamedTuple):
    """How badly a node suits as the parent of one that is no proper branch. Less is better."""

    has_nothing_to_branch_on: bool
    has_both_children: bool
    bounds_too_many_or_few: int
    branches_on_no_fraction: bool


def _sign_of_values(problem: Problem, typed: list[TypedNode]) -> int:
    """-1 if the student optimises the negative of the objective, and writes its values."""
    lead = 0
    for node in typed:
        if node.value and node.coordinates:
            point = [number.value for number in written_point(problem, node)]
            agreement = node.value.value * problem.value(point)
            lead += (agreement > 0) - (agreement < 0)
    return -1 if lead < 0 else 1


def written_point(problem: Problem, typed: TypedNode) -> list[Written]:
    """A variable that is not mentioned is nonbasic."""
    return [typed.coordinates.get(j, Written(ZERO)) for j in range(len(problem.variables))]


class Tree:
    """Of two nodes with the same bounds, the later counts."""

    def __init__(self, problem: Problem, typed: list[TypedNode], terms: Terms) -> None:
        if len(typed) > 2 * MAX_NODES:
            raise Unreadable(say("tree.too-many", limit=MAX_NODES))
        self.problem, self.terms = problem, terms
        self.sign = _sign_of_values(problem, typed)
        self.truth = cache(lambda box: Result.of(relax(problem, box)))
        self.by_box: dict[tuple[Bound, ...], OwnNode] = {}
        self.by_name: dict[str | None, OwnNode] = {}
        self.root = self._keep(self._node(typed[0], None))
        for node in typed[1:]:
            self._place(node)
        self.nodes = list(self.by_box.values())

    def _place(self, typed: TypedNode) -> None:
        if self._bounds(typed, self.root):
            self._keep(self._best_placed(typed))
        elif len(self.by_box) == 1 and typed.is_solved and not self._is_root_named(typed):
            self.root = self._keep(self._node(typed, None))
        elif typed.is_solved and typed.name != ROOT:
            raise unreadable(typed.line)
        elif len(self.by_box) == 1:
            self.by_name[typed.name] = self.root
            self.root.typed.unread |= typed.unread

    def _is_root_named(self, later: TypedNode) -> bool:
        """Whether the root is solved under another number, so that `later` is some other node."""
        name = self.root.typed.name
        has_other_name = name not in (None, ROOT, later.name) and later.name not in (None, ROOT)
        return has_other_name and self.root.status is not None

    def _keep(self, node: OwnNode) -> OwnNode:
        old = self.by_box.get(node.box)
        if old is None:
            self.by_box[node.box] = old = node
            if node.parent:
                node.parent.children.append(node)
        elif node.status:
            old.solve_as(node)
        self.by_name[node.typed.name] = old
        return old

    def _best_placed(self, typed: TypedNode) -> OwnNode:
        """Under the parent that it names; else under a recent node of which it is a branch."""
        named = self.by_name.get(typed.parent) if typed.parent else None
        if named and self._hangs_from(typed, named):
            return self._node(typed, named)
        recent = list(self.by_box.values())[: -_LOOK_BACK - 1 : -1]
        parents = [parent for parent in recent if self._hangs_from(typed, parent)]
        if parents:
            nodes = [self._node(typed, parent) for parent in parents]
            best = min(nodes, key=lambda node: (node.fault is not None, node.box in self.by_box))
            if not (named and best.fault):
                return best
        parent = named or min(recent, key=lambda old: self._misfit(typed, old))
        literal = self._node(typed, parent)
        return (literal.fault and self._as_solved(typed, parent, literal.added)) or literal

    def _as_solved(self, typed: TypedNode, parent: OwnNode, added: list[Bound]) -> OwnNode | None:
        """The branch whose solution the node gives, if its one bound was miscopied."""
        if len(added) != 1 or not parent.points:
            return None
        variable = added[0].variable
        for bound in branches(variable, parent.points[0][variable]):
            node = self._node(replace(typed, bounds=[TypedBound(*bound)]), parent)
            is_new = node.box not in self.by_box and is_branch(self.problem, parent, node.added)
            if is_new and node.fault is None:
                return replace(node, miscopied=added[0])
        return None

    def _hangs_from(self, typed: TypedNode, parent: OwnNode) -> bool:
        return is_branch(self.problem, parent, self._added(typed, parent))

    def _misfit(self, typed: TypedNode, parent: OwnNode) -> _Misfit:
        added = self._added(typed, parent)
        open_on = {j for point in parent.points for j in fractional(self.problem, point)}
        on_fraction = any(bound.variable in open_on for bound in added)
        return _Misfit(not open_on, len(parent.children) > 1, abs(len(added) - 1), not on_fraction)

    def _added(self, typed: TypedNode, parent: OwnNode) -> list[Bound]:
        box = tightest([*parent.box, *self._bounds(typed, parent)])
        return [bound for bound in box if bound not in parent.box]

    def _bounds(self, typed: TypedNode, parent: OwnNode) -> list[Bound]:
        """Without those that only repeat the problem. `x = 1` is the branch that it lies on."""
        bounds = []
        for variable, rel, limit in typed.bounds:
            if rel == "=":
                above = parent.points[0][variable] < limit if parent.points else limit > 0
                rel = ">=" if above else "<="
            unit = vector(j == variable for j in range(len(self.problem.variables)))
            is_row = any((row.a, row.rel, row.b) == (unit, rel, limit) for row in self.problem.rows)
            is_sign = limit == 0 and self.problem.signs[variable] == f"{rel}0"
            if not (is_row or is_sign):
                bounds.append(Bound(variable, rel, limit))
        return bounds

    def _node(self, typed: TypedNode, parent: OwnNode | None) -> OwnNode:
        box = tightest([*parent.box, *self._bounds(typed, parent)]) if parent else ()
        number = len(self.by_box) if box else 0
        name = typed.name if typed.name and typed.name != ROOT else str(number)
        node = OwnNode(typed, name, parent, box, self.truth(box))
        if node.truth.status in typed.words:
            node.status = node.truth.status
        elif typed.coordinates or typed.value:
            node.status = "optimal"
            self._take_numbers(node)
        elif typed.is_solved:
            node.status = "infeasible" if "infeasible" in typed.words else "unbounded"
        if node.status not in (None, node.truth.status):
            node.fault = "status"
        return node

    def _take_numbers(self, node: OwnNode) -> None:
        problem, typed, truth = self.problem, node.typed, node.truth
        drift = ZERO
        if typed.coordinates:
            written = written_point(problem, typed)
            node.point = meant(written, truth.points, self.terms)
            node.value, drift = problem.value(node.point), drift_of(problem.c, written)
            is_inside = with_bounds(problem, node.box).is_feasible(node.point)
            if node.value != truth.value or not is_inside:
                node.fault = "point"
        if typed.value is None:
            return
        # Some courses write down the bound already rounded.
        right = [] if truth.value is None else [truth.value, attainable(problem, truth.value)]
        pairs = product([typed.value, *typed.other_values], right)
        if any(agrees(given, self.sign * value, self.terms, drift) for given, value in pairs):
            node.value = truth.value
        else:
            node.value, node.fault = self.sign * typed.value.value, node.fault or "value"
