"""A search for the objectives and right-hand sides that lead along a path of the wanted kind.

Once A is fixed, the entering column depends on c alone and the leaving row on b alone. So one
walk over the tree of pivots screens every pairing of a batch of c with a batch of b: each branch
keeps those that would take it. Cells are whole numbers over one common denominator, the
determinant of the basis, and a branch is cut as soon as that grows too large.

This only proposes. The exact solver decides.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.generation.frame import Frame
from grader.generation.guarantees import status_of
from grader.generation.proposals import Batch, Integers, column_signs, side_signs, slack_signs
from grader.generation.stream import Stream
from grader.model.problem import Problem

MAX_NODES = 40
ARTIFICIAL = -1

_NONE, _TIE = -1, -2  # in place of a choice


@dataclass(frozen=True)
class Goal:
    outcome: str
    rule: str
    pivots: tuple[int, int]
    denominator: int
    integer_optimum: bool
    spread: int  # how many of the problem's own variables the optimal basis holds, at least


class _Node(NamedTuple):
    """One basis, for all the objectives and right-hand sides whose paths lead to it."""

    rows: Integers  # the tableau's columns, then each right-hand side still in the running
    costs: Integers  # z_j - c_j for each objective still in the running
    cost_ids: Integers  # their places in the batch
    side_ids: Integers
    stalled: Integers  # for each right-hand side, its pivots of step zero so far
    basis: tuple[int, ...]
    scale: int = 1  # the common denominator
    depth: int = 0  # pivots so far

    def with_costs(self, kept: Integers) -> "_Node":
        return self._replace(costs=self.costs[kept], cost_ids=self.cost_ids[kept])

    def with_sides(self, kept: Integers) -> "_Node":
        width = self.costs.shape[1]
        rows = np.concatenate((self.rows[:, :width], self.rows[:, width + kept]), axis=1)
        return self._replace(rows=rows, side_ids=self.side_ids[kept], stalled=self.stalled[kept])


class Search:
    def __init__(self, frame: Frame, batch: Batch, goal: Goal, stream: Stream) -> None:
        self.frame, self.batch, self.goal, self.stream = frame, batch, goal, stream
        self.start = _start(frame, batch)
        self.width = self.start.costs.shape[1]
        self.nodes = 0
        self.least_rhs = 0 if goal.outcome == "degenerate" or frame.rhs == (0, 0) else 1

    def problems(self) -> Iterator[Problem]:
        for leaf in self._leaves():
            if len(leaf.cost_ids) and len(leaf.side_ids):
                c = self.batch.costs[leaf.cost_ids[0]]
                b = self.batch.sides[:, leaf.side_ids[0]]
                yield self.frame.problem(c.tolist(), self.batch.a.tolist(), b.tolist())

    def _leaves(self) -> Iterator[_Node]:
        start = self.start
        if self.frame.method == "dual":
            yield from self._dual(self._dual_feasible(start))
        elif self.frame.method == "auxiliary" and self.frame.unmet_rows:
            for row in self.stream.shuffled(self.frame.unmet_rows):
                yield from self._primal(self._feasible(_with_auxiliary(start, row)))
        else:
            yield from self._primal(start)

    def _primal(self, node: _Node) -> Iterator[_Node]:
        if not len(node.side_ids):
            return
        artificial = [row for row, basic in enumerate(node.basis) if basic == ARTIFICIAL]
        if artificial:  # Phase 1 has one objective, whatever c is.
            choices = self._choices(-node.rows[artificial, : self.width].sum(axis=0)[None])
            if choices[0] == _NONE:
                yield from self._ending(node, "infeasible")
        elif self.goal.outcome == "infeasible":
            return
        else:
            choices = self._choices(node.costs)
            yield from self._ending(node.with_costs(np.flatnonzero(choices == _NONE)), "optimal")
        for column in self._taken(choices):
            branch = node if artificial else node.with_costs(np.flatnonzero(choices == column))
            entries = node.rows[:, column].tolist()
            if max(entries) <= 0:
                yield from self._ending(branch, "unbounded")
            for row in self._pivots(node, entries):
                yield from self._primal(self._feasible(self._pivot(branch, row, column)))

    def _dual(self, node: _Node) -> Iterator[_Node]:
        if not len(node.cost_ids):
            return
        choices = self._choices(node.rows[:, self.width :].T)
        yield from self._ending(node.with_sides(np.flatnonzero(choices == _NONE)), "optimal")
        for row in self._taken(choices):
            branch = node.with_sides(np.flatnonzero(choices == row))
            entries = (-node.rows[row, : self.width]).tolist()
            if max(entries) <= 0:
                yield from self._ending(branch, "infeasible")
            for column in self._pivots(node, entries):
                yield from self._dual(self._dual_feasible(self._pivot(branch, row, column)))

    def _choices(self, lines: Integers) -> Integers:
        """The place that the rule picks in each line, among its negative entries."""
        least = lines.min(axis=1)
        picked = (lines < 0).argmax(axis=1) if self.goal.rule == "bland" else lines.argmin(axis=1)
        tied = (lines == least[:, None]).sum(axis=1) > 1
        return np.where(least >= 0, _NONE, np.where(tied, _TIE, picked))

    def _taken(self, choices: Integers) -> list[int]:
        return self.stream.shuffled(sorted(set(choices.tolist()) - {_NONE, _TIE}))

    def _pivots(self, node: _Node, entries: list[int]) -> Iterator[int]:
        """The places of the pivots that are small enough: each is the next determinant."""
        if node.depth < self.goal.pivots[1]:
            small = (at for at, entry in enumerate(entries) if 0 < entry <= self.goal.denominator)
            for place in self.stream.shuffled(small):
                if self.nodes < MAX_NODES + self.goal.pivots[0]:
                    yield place

    def _pivot(self, node: _Node, row: int, column: int) -> _Node:
        self.nodes += 1
        self.stream.effort += 1
        stalled = node.stalled + (node.rows[row, self.width :] == 0)
        return _pivoted(node._replace(stalled=stalled, depth=node.depth + 1), row, column)

    def _feasible(self, node: _Node) -> _Node:
        """The ratio test picked this pivot for just those sides that it left feasible."""
        lowest = node.rows[:, self.width :].min(axis=0)
        return node.with_sides(np.flatnonzero(lowest >= self.least_rhs))

    def _dual_feasible(self, node: _Node) -> _Node:
        return node.with_costs(np.flatnonzero(node.costs.min(axis=1) >= 0))

    def _ending(self, node: _Node, status: str) -> Iterator[_Node]:
        """The pairings for which a path that ends here has the wanted outcome."""
        goal = self.goal
        if node.depth < goal.pivots[0] or status != status_of(goal.outcome):
            return
        if status != "optimal":
            yield node
            return
        own = self.width - np.count_nonzero(slack_signs(self.frame))
        if sum(basic < own for basic in node.basis) < goal.spread:
            return
        sides = node.rows[:, self.width :]
        fits = np.ones(sides.shape[1], bool)
        if goal.integer_optimum:
            fits &= ~(sides % node.scale).any(axis=0)
        if goal.outcome == "degenerate" and self.frame.method != "dual":
            fits &= node.stalled > 0
        else:
            # The two halves of a free variable have the same reduced cost but for its sign.
            expected = len(node.basis) + self.frame.signs.count("free")
            tied = (node.costs == 0).sum(axis=1) > expected
            node = node.with_costs(np.flatnonzero(tied == (goal.outcome != "optimal")))
        yield node.with_sides(np.flatnonzero(fits))


def _start(frame: Frame, batch: Batch) -> _Node:
    """The first tableau, with its columns in the solver's order and no artificial ones."""
    signs = column_signs(frame).tolist()
    halves = [
        (owner, factor * signs[owner])
        for owner, sign in enumerate(frame.signs)
        for factor in ((1, -1) if sign == "free" else (1,))
    ]
    owners, factors = map(list, zip(*halves, strict=True))
    slack = slack_signs(frame)
    slacks = np.diag(slack)[:, slack != 0]
    rows = np.concatenate((batch.a[:, owners] * factors, slacks, batch.sides), axis=1)
    costs = np.zeros((len(batch.costs), len(owners) + slacks.shape[1]), np.int64)
    costs[:, : len(owners)] = -frame.direction * batch.costs[:, owners] * factors
    # These methods start from the slack basis, feasible or not. The others make b positive.
    on_slacks = frame.method in ("dual", "auxiliary")
    rows *= (np.where(slack, slack, 1) if on_slacks else side_signs(frame))[:, None]
    basis = (len(owners) - 1 + np.cumsum(slack != 0)).tolist()
    for row in () if on_slacks else frame.unmet_rows:
        basis[row] = ARTIFICIAL
    ids = np.arange(len(costs), dtype=np.int64)
    node = _Node(rows, costs, ids, ids, np.zeros_like(ids), tuple(basis))
    for row, variable in batch.units.items():
        node = _pivoted(node, row, owners.index(variable))
    return node


def _pivoted(node: _Node, row: int, column: int) -> _Node:
    """Bareiss's pivot, in which every division is exact."""
    unit = node.rows[row] if node.rows[row, column] > 0 else -node.rows[row]
    pivot = int(unit[column])
    rows = (node.rows * pivot - node.rows[:, column, None] * unit) // node.scale
    rows[row] = unit
    costs = node.costs * pivot - node.costs[:, column, None] * unit[: node.costs.shape[1]]
    basis = (*node.basis[:row], column, *node.basis[row + 1 :])
    return node._replace(rows=rows, costs=costs // node.scale, basis=basis, scale=pivot)


def _with_auxiliary(start: _Node, row: int) -> _Node:
    """The tableau after x0, which is -1 in every row, has entered in `row`."""
    rows = start.rows - start.rows[row]
    rows[row] = -start.rows[row]
    basis = (*start.basis[:row], ARTIFICIAL, *start.basis[row + 1 :])
    return start._replace(rows=rows, basis=basis, depth=1)
