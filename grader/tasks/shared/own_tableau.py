"""Following through an analysis that is read from the student's own last tableau."""

import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from grader.content.blocks import Paragraph
from grader.content.text import say
from grader.layouts.finding import find_tableaux
from grader.marking.marks import Carried, Marks
from grader.marking.tableaux.findings import findings_of
from grader.marking.tableaux.follow import follow
from grader.marking.tableaux.interpret import interpret
from grader.marking.tableaux.record import Run
from grader.marking.tableaux.shown import shown_run
from grader.marking.terms import Terms
from grader.model.problem import Constraint, Problem
from grader.reading.work import Line, Unreadable, Work
from grader.solver import solve
from grader.solver.standard_form import StandardForm, change_basis
from grader.solver.tableau import Tableau

SLIP_COST = Fraction(3, 20)


def followed_through(
    problem: Problem, work: Work, terms: Terms, mark: Callable[[Problem], Marks]
) -> Marks:
    """The better of two marks: on the problem, and on the one that the student's tableau solves.

    The second pays for each slip in the tableaux. Slips that change no answer cost nothing.
    """
    marks = mark(problem)
    run = _run(problem, work) if marks.findings else None
    if run is None:
        return marks
    slips = [f for f in findings_of(run, terms) if f.kind in ("setup", "arithmetic")]
    own = _problem_behind(run.stages[-1].own, run.form) if slips else None
    if own is None or solve(own).status != "optimal":
        return marks
    on_own = mark(own)
    score = (on_own.score or 0) * (1 - SLIP_COST * len(slips))
    if score <= (marks.score or 0):
        return marks
    spared = [Carried(None, f.row or f.kind, f.column) for f in marks.findings]
    charged = [(f.row or f.kind, f.column) for f in on_own.findings]
    note = Paragraph(say("final.own-tableau"), "note")
    return Marks(
        score,
        (*slips, *on_own.findings),
        tuple(dict.fromkeys(cell for cell in spared if cell[1:] not in charged)),
        shown=(*shown_run(run, slips, ()), note, *on_own.shown),
    )


def tableau_lines(problem: Problem, work: Work, *, also_foreign: bool = False) -> set[Line]:
    """The rows of the work's tableaux for this problem, and the line that heads each."""
    are_wanted = also_foreign or _run(problem, work)
    tableaux = find_tableaux(work, StandardForm(problem)) if are_wanted else []
    rows = {row.line for tableau in tableaux for row in tableau.rows}
    firsts = {tableau.line for tableau in tableaux if any(tableau.headings)}
    filled = [line for line in work if re.search(r"\w", line.text)]
    headings = {above for above, line in pairwise(filled) if line.number in firsts}
    return headings | {line for line in filled if line.number in rows}


def _run(problem: Problem, work: Work) -> Run | None:
    """Tableaux are not asked for, so those that cannot be read are no reason for review."""
    try:
        tableaux, naming, assumptions, opening = interpret(work, StandardForm(problem))
        run = naming and follow(tableaux, naming, assumptions, Terms(), opening)
    except Unreadable:
        return None
    return run if run and run.stages else None


def _problem_behind(tableau: Tableau, form: StandardForm) -> Problem | None:
    """Pivot back to the slack basis, which a problem with an equation does not have."""
    problem = form.problem
    slacks = [form.slacks[row] for row in sorted(form.slacks)]
    is_whole = len(slacks) == len(problem.rows) == len(tableau.rows)
    start = change_basis(tableau, slacks) if is_whole else None
    if start is None:
        return None
    places = {form.columns[j].owner: j for j in reversed(range(form.structural))}
    columns = [(j, form.columns[j].sign) for _, j in sorted(places.items())]
    rows = []
    for index, (row, slack) in enumerate(zip(problem.rows, slacks, strict=True)):
        way = form.columns[slack].sign
        a = tuple(way * sign * start.entry(index, j) for j, sign in columns)
        rows.append(Constraint(a, row.rel, way * start.rhs(index)))
    c = tuple(-problem.direction * sign * start.reduced_cost(j) for j, sign in columns)
    return replace(problem, c=c, rows=tuple(rows), constant=form.value(start), basis=None)
