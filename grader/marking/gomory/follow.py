"""Following a student through the tableaux of Gomory's method.

The run has an empty column for each cut from the start. A cut then only adds a row, and the pivots
on either side of it are judged as in any other run.
"""

from copy import copy
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.content.text import say
from grader.layouts.written import WrittenTableau
from grader.marking.gomory.cuts import CutJudge, OwnCut
from grader.marking.marks import Finding
from grader.marking.tableaux.assumptions import Assumptions
from grader.marking.tableaux.bases import best_stage, is_draft
from grader.marking.tableaux.follow import advance, next_move
from grader.marking.tableaux.judge import Judge
from grader.marking.tableaux.naming import Naming
from grader.marking.tableaux.record import Run
from grader.marking.tableaux.sheet import Equation, Sheet
from grader.marking.tableaux.stage import Stage
from grader.marking.terms import Terms
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Problem
from grader.reading.answers.cuts import speaks_of_a_cut
from grader.reading.work import Unreadable, Work
from grader.solver.gomory import WithCuts, cut_row, grains_of, with_row
from grader.solver.standard_form import StandardForm
from grader.solver.tableau import Tableau, row_of


class _Fit(NamedTuple):
    """A cut that a tableau may have been pivoted from."""

    faults: int
    cut: OwnCut
    before: Stage


class CutRun:
    def __init__(
        self,
        problem: Problem,
        tableaux: list[WrittenTableau],
        first_cut: int,
        naming: Naming,
        assumptions: Assumptions,
    ) -> None:
        base, count = naming.form, len(tableaux) - first_cut
        if not assumptions.constant:
            base = StandardForm(replace(base.problem, constant=ZERO), base.asked, base.auxiliary)
        self.tableaux, self.first_cut = tableaux, first_cut
        self.form = WithCuts(base, count)
        self.columns = {name: j + count * (j >= base.real) for name, j in naming.columns.items()}
        self.cuts = CutJudge(problem, self.form, grains_of(base, problem))
        # A judge told to leave out the constant would build a form of its own, with no cuts.
        judge = Judge(self.form, assumptions._replace(constant=True))
        judge.assumptions = assumptions
        self.run = Run(judge, [])

    def follow(self, work: Work, terms: Terms) -> "CutRun":
        for step, written in enumerate(self.tableaux):
            between = work[self.tableaux[step - 1].end if step else 0 : written.end]
            rows = {row.line for row in written.rows}
            prose = tuple(line for line in between if line.number not in rows)
            new = self._new_names(step) if step >= self.first_cut else set()
            self._drop_spent_cuts(written)
            # A named rule is about the primal pivots of the relaxation.
            now = replace(terms, rule=None) if step > self.first_cut else terms
            height = len(self.run.stages[-1].own.rows) if step else len(self.form.equations)
            if step >= self.first_cut and len(written.of_role("constraint")) > height:
                self._cut(step, new, prose, now)
            else:
                self._pivot(step, self._sheet(step), now)
        return self

    def _new_names(self, step: int) -> set[str]:
        """An artificial variable's name may be used again once its column is gone."""
        names = _names(self.tableaux[step])
        earlier = _names(self.tableaux[step - 1]) if step else set(self.columns)
        return {n for n in names - earlier if self.columns.get(n, self.form.real) >= self.form.real}

    def _laid_out(self, step: int) -> Sheet:
        naming = Naming(self.form, self.columns)
        return Sheet(self.tableaux[step], naming, self.run.judge.assumptions)

    def _sheet(self, step: int) -> Sheet:
        sheet = self._laid_out(step)
        if not sheet.is_named:
            raise Unreadable(say("unreadable.names", line=sheet.written.rows[0].line))
        self.run.sheets.append(sheet)
        return sheet

    def _pivot(self, step: int, sheet: Sheet, terms: Terms, before: Stage | None = None) -> None:
        run = self.run
        before = before or (run.stages[-1] if run.stages else None)
        move = next_move(run.judge, step, sheet, before)
        may_be_draft = sheet is run.sheets[-1] and step + 1 < self.first_cut
        if not (may_be_draft and is_draft(move, [self._laid_out(step + 1)])):
            advance(run, move, terms, is_last=step == len(self.tableaux) - 1)

    def _drop_spent_cuts(self, written: WrittenTableau) -> None:
        """A cut whose slack is basic again binds no longer, and its row may be left out."""
        run, shown = self.run, {self.columns.get(name) for name in _names(written)}
        if not run.stages or not any(row.name for row in written.rows):
            return
        last = run.stages[-1]
        for slack in last.own.basis:
            if self.form.columns[slack].kind != "cut" or slack in shown or last.truth is None:
                continue
            raw = run.judge.raw
            raw = raw.pivot(next(i for i, row in enumerate(raw.rows) if row[slack]), slack)
            run.judge.raw = _without(raw, slack)
            last.own, last.truth = _without(last.own, slack), _without(last.truth, slack)
            self.columns = {name: j for name, j in self.columns.items() if j != slack}

    def _cut(self, step: int, names: set[str], prose: Work, terms: Terms) -> None:
        """A tableau that has one row more than the last."""
        earlier_columns = dict(self.columns)
        self.columns |= dict.fromkeys(names, self.cuts.slack)
        sheet = self._sheet(step)
        row = _new_row(sheet, self.cuts.slack)
        if row is None:
            self._cut_and_pivot(step, sheet, earlier_columns, prose, terms)
            return
        # The new row may be added to the tableau that the last pivot gave, without recopying it.
        rest = copy(sheet)
        rest.body = [other for other in sheet.body if other is not row]
        self._pivot(step, rest, terms)
        stage, charged = self.run.stages[-1], len(self.cuts.findings)
        options = self.cuts.options(stage, self.run.spoiled)
        cut = self.cuts.judge_row(stage, row, options)
        if len(self.cuts.findings) == charged:
            self.cuts.judge_lines(stage, self.run.spoiled, options, earlier_columns, prose)
        extended = self._extended(stage, cut, sheet.body.index(row))
        self.run.stages[-1] = replace(extended, sheet=sheet)
        self._adopt(cut)

    def _cut_and_pivot(
        self, step: int, sheet: Sheet, columns: dict[str, int], prose: Work, terms: Terms
    ) -> None:
        """The tableau with the new row is left out: the cut is the one that the pivot fits."""
        unknown = Unreadable(say("gomory.unknown-cut", line=sheet.written.rows[0].line))
        if not self.run.stages:
            raise unknown
        last, is_spoiled = self.run.stages[-1], self.run.spoiled
        options = self.cuts.options(last, is_spoiled)
        stated = self.cuts.judge_lines(last, is_spoiled, options, columns, prose)
        cuts = [OwnCut(entries, entries, ONE) for entries in stated]
        cuts += [OwnCut(o.entries, o.entries, Fraction(o.is_fractional)) for o in options]
        cuts += [_cleared_of_fractions(cut) for cut in cuts]
        fits = [fit for cut in dict.fromkeys(cuts) if (fit := self._fit(step, sheet, cut))]
        best = min(fits, key=lambda fit: fit.faults, default=None)
        if best is None or (best.faults > 1 and not stated):
            raise unknown
        if not speaks_of_a_cut(prose):
            message = say("gomory.cut-not-shown", tableau=step + 1)
            self.cuts.findings.append(Finding("cut", message, "cut-not-shown", step))
        self._adopt(best.cut)
        self._pivot(step, sheet, replace(terms, rule=None), best.before)

    def _fit(self, step: int, sheet: Sheet, cut: OwnCut) -> _Fit | None:
        judge, raw = self.run.judge, self.run.judge.raw
        judge.raw = self._raw_with(cut)
        before = self._extended(self.run.stages[-1], cut, None)
        stage = best_stage(judge, step, sheet, before)
        judge.raw = raw
        return _Fit(len(stage.faults), cut, before) if stage and stage.distance else None

    def _extended(self, stage: Stage, cut: OwnCut, place: int | None) -> Stage:
        slack = self.cuts.slack
        own = with_row(stage.own, slack, cut_row(cut.entries, slack), place)
        truth = stage.truth and with_row(stage.truth, slack, cut_row(cut.true, slack), place)
        return replace(stage, own=truth if truth and truth == own else own, truth=truth)

    def _raw_with(self, cut: OwnCut) -> Tableau:
        """The equations from which true tableaux are worked out, with this one more."""
        return with_row(self.run.judge.raw, -1, cut_row(cut.true, self.cuts.slack))

    def _adopt(self, cut: OwnCut) -> None:
        self.run.judge.raw = self._raw_with(cut)
        self.cuts.grains.append(cut.grain)
        self.run.dual = True


def _new_row(sheet: Sheet, slack: int) -> Equation | None:
    """The cut's row, by its label or by its slack; None if it has already been pivoted on."""
    rows = [row for row in sheet.body if row.label == slack]
    with_slack = [row for row in sheet.body if (entry := row.cells[slack]) and entry.value]
    if not rows and all(row.label is None for row in with_slack):
        rows = with_slack
    return rows[0] if len(rows) == 1 else None


def _cleared_of_fractions(cut: OwnCut) -> OwnCut:
    denominator = row_of(cut.entries)[-1]
    entries = tuple(denominator * a for a in cut.entries)
    return OwnCut(entries, entries, cut.grain)


def _names(tableau: WrittenTableau) -> set[str]:
    return {*tableau.names, *(row.name for row in tableau.rows if row.name)}


def _without(tableau: Tableau, basic: int) -> Tableau:
    return tableau.keeping(row for row, column in enumerate(tableau.basis) if column != basic)
