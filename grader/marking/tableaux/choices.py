"""Whether a pivot is legal on the student's own numbers, and what a tableau shows."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.solver.rules import choose_row, dual_rows, most_improving
from grader.solver.tableau import RHS, Row, Tableau


class Objection(NamedTuple):
    kind: str  # "entering" or "leaving"
    cause: str
    right: Sequence[int]  # the columns that could have entered, or the rows that could have left


class Position(NamedTuple):
    """A tableau to choose in, and what is known of how the student came to it."""

    tableau: Tableau
    written: frozenset[str]  # the objective rows that the student shows
    has_m: bool = False
    spoiled: bool = False  # an earlier mistake may have left it infeasible, or at odds with itself
    dual: bool = False  # the student is using the dual method

    def unmet(self) -> bool:
        """Whether some artificial variable is still not zero."""
        return any(self.tableau.rows[row][RHS] for row in self.tableau.artificial_rows())

    def aims(self) -> list[tuple[Row, list[int]]]:
        """Each objective that the student may be improving here, with its improving columns."""
        tableau, cost, penalty = self.tableau, self.tableau.cost, self.tableau.penalty
        every = range(len(cost) - 2 if penalty else tableau.real)
        nonbasic = [column for column in every if column not in tableau.basis]
        real = [column for column in nonbasic if column < tableau.real]
        if self.has_m and penalty:
            columns = [column for column in nonbasic if cost[column] < 0]
            return [(cost, columns), (penalty, [j for j in columns if penalty[j] < 0])]
        by_cost = (cost, [column for column in real if cost[column] < 0])
        if penalty is None or self.written == {"cost"}:
            return [by_cost]
        by_penalty = (penalty, [column for column in nonbasic if penalty[column] < 0])
        if not self.unmet():
            return [by_cost, by_penalty]
        level = (cost, [column for column in by_cost[1] if not penalty[column]])
        return [by_penalty, level] if "cost" in self.written else [by_penalty]

    def improving(self) -> list[int]:
        return [column for column in self.aims()[0][1] if column < self.tableau.real]


def objection(
    position: Position, row: int, column: int, rule: str | None, orders: Sequence[Sequence[int]]
) -> Objection | None:
    """`orders` are the column orders by which the lexicographic rule may compare rows."""
    tableau = position.tableau
    entries = tableau.rows[row]
    if not entries[column]:
        return Objection("leaving", "zero-entry", tableau.leaving_rows(column))
    if tableau.basis[row] >= tableau.real > column and not entries[RHS]:
        return None  # An artificial variable at zero may be driven out on any entry.
    if not tableau.is_feasible():
        if column >= tableau.real and all(other[column] <= 0 for other in tableau.rows):
            feasible = tableau.pivot(row, column).is_feasible()
            return (
                None
                if feasible
                else Objection("leaving", "auxiliary", dual_rows(tableau, "dantzig"))
            )
        is_dual_pivot = entries[RHS] < 0 and entries[column] < 0
        if position.dual or (is_dual_pivot and tableau.is_dual_feasible()):
            return _dual_objection(position, row, column, rule)
        if is_dual_pivot or (not position.spoiled and row in _sensible_rows(tableau, column)):
            return None  # a search for a feasible basis, as some courses teach
    return _column_objection(position, column, rule) or _row_objection(
        tableau, row, column, rule, orders
    )


def _column_objection(position: Position, column: int, rule: str | None) -> Objection | None:
    tableau, aims = position.tableau, position.aims()
    if not any(column in columns for _, columns in aims):
        if not position.improving() and not aims[0][0][column]:
            return None  # a step to another optimal vertex
        return Objection("entering", "not-improving", position.improving())
    if rule not in ("dantzig", "bland"):
        return None
    allowed: list[int] = []
    for objective, columns in aims if position.has_m or not position.unmet() else aims[:1]:
        for pool in ([j for j in columns if j < tableau.real], columns):
            allowed += pool[:1] if rule == "bland" else most_improving(pool, [objective])
    if column in allowed or not allowed:
        return None
    return Objection("entering", rule, allowed[:1])


def _sensible_rows(tableau: Tableau, column: int) -> list[int]:
    """The minimum ratio, in each way of taking it when some right-hand sides are negative."""
    feasible = [row for row, entries in enumerate(tableau.rows) if entries[RHS] >= 0]
    if len(feasible) == len(tableau.rows):
        return tableau.leaving_rows(column)
    among_feasible = [feasible[row] for row in tableau.keeping(feasible).leaving_rows(column)]
    return list(dict.fromkeys(among_feasible + tableau.leaving_rows(column)))


def _row_objection(
    tableau: Tableau, row: int, column: int, rule: str | None, orders: Sequence[Sequence[int]]
) -> Objection | None:
    rows = _sensible_rows(tableau, column)
    if row in rows:
        if rule not in ("bland", "lexicographic") or not tableau.is_feasible():
            return None
        allowed = [choose_row(tableau, rows, column, rule, order) for order in orders]
        return None if row in allowed else Objection("leaving", rule, allowed[:1])
    if tableau.rows[row][column] < 0:
        return Objection("leaving", "negative-entry" if rows else "unbounded-column", rows)
    ratios = [tableau.ratio(i, column) for i, other in enumerate(tableau.rows) if other[column] > 0]
    if tableau.ratio(row, column) == min(filter(None, ratios), default=None):
        return Objection("leaving", "zero-ratio", rows)
    largest = tableau.ratio(row, column) == max(ratios)
    return Objection("leaving", "largest-ratio" if largest else "not-minimum", rows)


def _dual_objection(
    position: Position, row: int, column: int, rule: str | None
) -> Objection | None:
    tableau = position.tableau
    if tableau.rows[row][RHS] >= 0:
        return Objection("leaving", "dual-row", tableau.infeasible_rows())
    columns = tableau.dual_entering_columns(row)
    if tableau.rows[row][column] > 0:
        return Objection("entering", "dual-positive-entry", columns)
    if column not in columns and tableau.is_dual_feasible():
        return Objection("entering", "dual-ratio", columns)
    if rule in ("dantzig", "bland") and row not in (rows := dual_rows(tableau, rule)):
        return Objection("leaving", f"dual-{rule}", rows)
    if rule == "bland" and column in columns[1:]:
        return Objection("entering", "dual-bland-tie", columns[:1])
    return None


def outcomes_shown(position: Position) -> set[str]:
    """The conclusions that may be drawn here; none if the method has to go on."""
    tableau, penalty = position.tableau, position.tableau.penalty
    shown = set()
    if any(not tableau.dual_entering_columns(row) for row in tableau.infeasible_rows()):
        shown.add("infeasible")
    penalised = "penalty" in position.written and penalty is not None and penalty[RHS] < 0
    if penalty is not None and (position.unmet() or penalised):
        stuck = all(j in tableau.basis for j in tableau.improving_columns(penalty))
        if stuck or (position.has_m and not position.improving()):
            shown.add("infeasible")
        if position.spoiled and not all(map(tableau.leaving_rows, position.improving())):
            shown.add("unbounded")
        if position.unmet() and not (position.spoiled and position.written == {"cost"}):
            return shown
    if tableau.is_feasible() or (position.spoiled and not position.dual):
        improving = position.improving()
        if not improving:
            shown.add("optimal")
        # Raising a column must not raise an artificial variable that sits at zero.
        pinned = [tableau.rows[row] for row in tableau.artificial_rows()]
        free = (j for j in improving if position.spoiled or not any(row[j] for row in pinned))
        if any(not tableau.leaving_rows(column) for column in free):
            shown.add("unbounded")
    elif any(_reaches_feasibility(tableau, column) for column in position.improving()):
        shown.add("unbounded")
    return shown


def _reaches_feasibility(tableau: Tableau, column: int) -> bool:
    """Whether raising this column far enough cures every negative row, and nothing stops it."""
    rising = all(row[column] < 0 if row[RHS] < 0 else row[column] <= 0 for row in tableau.rows)
    return rising and not tableau.artificial_rows()


def legal_pivots(position: Position) -> list[tuple[int, int]]:
    tableau = position.tableau
    if position.dual:
        rows = tableau.infeasible_rows()
        return [(row, column) for row in rows for column in tableau.dual_entering_columns(row)]
    return [
        (row, column) for column in position.improving() for row in tableau.leaving_rows(column)
    ]
