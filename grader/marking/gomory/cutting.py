"""Following a student through the tableaux of Gomory's method.

The run has an empty column for each cut from the start. A cut then only adds a row, and the pivots
on either side of it are judged as in any other run.
"""

from copy import copy
from dataclasses import replace
from fractions import Fraction

from grader.content.text import say
from grader.layouts.written import WrittenTableau
from grader.marking.gomory.cut_rows import (
    Option,
    about,
    as_entries,
    cut_cause,
    exact_tableaux,
    is_multiple,
    judge_cut,
    options_in,
    wrong_row,
)
from grader.marking.marks import Finding
from grader.marking.tableaux.assumptions import Assumptions
from grader.marking.tableaux.bases import best_stage, is_draft
from grader.marking.tableaux.follow import advance, next_move
from grader.marking.tableaux.judge import Judge
from grader.marking.tableaux.naming import Naming
from grader.marking.tableaux.record import Run
from grader.marking.tableaux.sheet import Equation, Sheet
from grader.marking.tableaux.stage import Fault, Stage
from grader.marking.terms import Terms
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Problem, Vector
from grader.reading.answers.cuts import RELATION, stated_cuts
from grader.reading.work import Unreadable, Work
from grader.solver.gomory import WithCuts, cut_row, grains_of, with_row
from grader.solver.standard_form import StandardForm
from grader.solver.tableau import Tableau, row_of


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
        self.problem, self.tableaux, self.first_cut = problem, tableaux, first_cut
        self.form = WithCuts(base, count)
        self.columns = {name: j + count * (j >= base.real) for name, j in naming.columns.items()}
        self.grains = grains_of(base, problem)
        judge = Judge(self.form, assumptions._replace(constant=True))
        judge.assumptions = assumptions
        self.run = Run(judge, [])
        self.findings: list[Finding] = []  # in the cuts themselves
        self.allowed: list[Option] = []  # every cut that could have been made so far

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

    def _sheet(self, step: int) -> Sheet:
        written, assumptions = self.tableaux[step], self.run.judge.assumptions
        naming = Naming(self.form, self.columns)
        sheet = Sheet(written, naming, assumptions)
        if not sheet.is_named:
            raise Unreadable(say("unreadable.names", line=written.rows[0].line))
        self.run.sheets.append(sheet)
        return sheet

    def _pivot(self, step: int, sheet: Sheet, terms: Terms, before: Stage | None = None) -> None:
        run = self.run
        before = before or (run.stages[-1] if run.stages else None)
        move = next_move(run.judge, step, sheet, before)
        if sheet is run.sheets[-1] and step + 1 < self.first_cut:
            naming = Naming(self.form, self.columns)
            if is_draft(move, [Sheet(self.tableaux[step + 1], naming, run.judge.assumptions)]):
                return
        advance(run, move, terms, is_last=step == len(self.tableaux) - 1)

    def _drop_spent_cuts(self, written: WrittenTableau) -> None:
        """A cut whose slack is basic again binds no longer, and its row may be left out."""
        run, shown = self.run, {self.columns.get(name) for name in _names(written)}
        last = run.stages[-1] if run.stages else None
        cuts = [j for j in last.own.basis if self.form.columns[j].kind == "cut"] if last else []
        for slack in (column for column in cuts if column not in shown):
            last, raw = run.stages[-1], run.judge.raw
            if not any(row.name for row in written.rows) or last.truth is None:
                return
            raw = raw.pivot(next(i for i, row in enumerate(raw.rows) if row[slack]), slack)
            run.judge.raw = _without(raw, slack)
            last.own, last.truth = _without(last.own, slack), _without(last.truth, slack)
            self.columns = {name: j for name, j in self.columns.items() if j != slack}

    def _cut(self, step: int, names: set[str], prose: Work, terms: Terms) -> None:
        slack, known = len(self.grains), dict(self.columns)
        self.columns |= dict.fromkeys(names, slack)
        sheet = self._sheet(step)
        rows = [row for row in sheet.body if row.label == slack]
        if not any(row.label is not None for row in sheet.body):
            rows = [row for row in sheet.body if (n := row.cells[slack]) and n.value]
        if len(rows) != 1:
            return self._cut_and_pivot(step, sheet, known, prose, terms)
        # The new row may be added to the tableau that the last pivot gave, without recopying it.
        rest = copy(sheet)
        rest.body = [row for row in sheet.body if row is not rows[0]]
        self._pivot(step, rest, terms)
        stage = self.run.stages[-1]
        options = self._options(stage)
        charged = len(self.findings)
        entries, true, grain = self._judge_row(stage, rows[0], options)
        if len(self.findings) == charged:
            self._judge_lines(stage, options, known, prose)
        self.run.stages[-1] = self._extended(stage, entries, true, sheet.body.index(rows[0]))
        self.run.stages[-1].sheet = sheet
        self._adopt(true, grain)

    def _options(self, stage: Stage) -> list[Option]:
        tableaux = exact_tableaux(stage, self.run.spoiled)
        options = [o for t in tableaux for o in options_in(t, self.form, self.problem, self.grains)]
        self.allowed += options
        return options

    def _judge_row(
        self, stage: Stage, row: Equation, options: list[Option]
    ) -> tuple[Vector, Vector, Fraction]:
        """The cut as the student holds it, as it truly is, and the grain of its slack."""
        slack, real, line = len(self.grains), self.form.real, row.source.line
        cells = [None if real <= j < len(row.cells) - 1 else n for j, n in enumerate(row.cells)]
        if not options:
            message = say("gomory.needless-cut", tableau=stage.step + 1)
            self.findings.append(Finding("cut", message, "needless-cut", stage.step, line=line))
            entries = tuple(number.value if number else ZERO for number in cells)
            return entries, entries, ONE
        verdict = judge_cut(cells, options, slack)
        option, judged, scale = verdict
        right = tuple(scale * a for a in option.entries)
        pairs = enumerate(zip(judged.own.values, right, strict=True))
        entries = tuple(own if j in judged.wrong else a for j, (own, a) in pairs)
        if judged.own.drift:
            stage.drift[slack] = [max(judged.own.drift)] * len(cells)
        if judged.wrong:
            unit = row.cells[slack]
            by = unit.value if unit and unit.value else ONE
            flip = stage.sheet.flip if stage.sheet else 1
            signs = [by * flip] * (len(cells) - 1) + [by]
            written, expected = (
                [s * a for s, a in zip(signs, v, strict=True)] for v in (entries, right)
            )
            fault = Fault(slack, row, judged.wrong, cut_cause(verdict), written, expected)
            stage.faults.append(fault)
            self.findings.append(wrong_row(self.form, stage.step, fault, option))
        true = self._true_cut(stage, option) or option.entries
        grain = Fraction(option.kind == 0, scale.denominator)
        return entries, tuple(scale * a for a in true), grain

    def _true_cut(self, stage: Stage, option: Option) -> Vector | None:
        true = options_in(stage.truth or stage.own, self.form, self.problem, self.grains)
        alike = [other.entries for other in true if other[:2] == option[:2]]
        return option.entries if option.entries in alike else next(iter(alike), None)

    def _judge_lines(
        self, stage: Stage, options: list[Option], columns: dict[str, int], prose: Work
    ) -> list[Vector]:
        """The cuts that are written out. They are wrong only if none of them is right."""
        stated = [
            (cut, entries)
            for cut in stated_cuts(prose)
            for tableau in exact_tableaux(stage, self.run.spoiled)
            if (entries := as_entries(cut, columns, tableau))
        ]
        right = [e for _, e in stated if any(is_multiple(e, o.entries) for o in self.allowed)]
        claimed = [(cut, entries) for cut, entries in stated if cut.is_claimed]
        if right or not claimed or not options:
            return right
        cut, entries = claimed[0]
        nearest = min(options, key=lambda o: sum(map(Fraction.__ne__, o.entries, entries)))
        message = say("gomory.wrong-line", line=cut.line, **about(self.form, nearest))
        self.findings.append(Finding("cut", message, "wrong-cut", stage.step, line=cut.line))
        return [entries]

    def _cut_and_pivot(
        self, step: int, sheet: Sheet, columns: dict[str, int], prose: Work, terms: Terms
    ) -> None:
        """The tableau with the new row is left out: the cut is the one that the pivot fits."""
        unknown = Unreadable(say("gomory.unknown-cut", line=sheet.written.rows[0].line))
        if not self.run.stages:
            raise unknown
        last, judge = self.run.stages[-1], self.run.judge
        options, raw = self._options(last), judge.raw
        stated = self._judge_lines(last, options, columns, prose)
        cuts = [(entries, ONE) for entries in stated]
        cuts += [(option.entries, Fraction(option.kind == 0)) for option in options]
        cuts += [(tuple(a * row_of(cut)[-1] for a in cut), grain) for cut, grain in cuts]
        fits = []
        for entries, grain in dict.fromkeys(cuts):
            judge.raw = with_row(raw, -1, cut_row(entries, len(self.grains)))
            before = self._extended(last, entries, entries, None)
            if (stage := best_stage(judge, step, sheet, before)) and stage.distance:
                fits.append((len(stage.faults), before, entries, grain))
        judge.raw = raw
        if not fits or (min(fit[0] for fit in fits) > 1 and not stated):
            raise unknown
        _, before, entries, grain = min(fits, key=lambda fit: fit[0])
        if not any(RELATION.search(line.text) for line in prose):
            message = say("gomory.cut-not-shown", tableau=step + 1)
            self.findings.append(Finding("cut", message, "cut-not-shown", step))
        self._adopt(entries, grain)
        self._pivot(step, sheet, replace(terms, rule=None), before)

    def _extended(self, stage: Stage, own: Vector, true: Vector, place: int | None) -> Stage:
        slack = len(self.grains)
        tableau = with_row(stage.own, slack, cut_row(own, slack), place)
        truth = stage.truth and with_row(stage.truth, slack, cut_row(true, slack), place)
        return replace(stage, own=truth if truth and truth == tableau else tableau, truth=truth)

    def _adopt(self, entries: Vector, grain: Fraction) -> None:
        judge = self.run.judge
        judge.raw = with_row(judge.raw, -1, cut_row(entries, len(self.grains)))
        self.grains.append(grain)
        self.run.dual = True

    def has_no_whole_solution(self, tableau: Tableau) -> bool:
        """Whether some row's cut would read 0 >= f0."""
        options = options_in(tableau, self.form, self.problem, self.grains)
        return any(not any(option.entries[:-1]) for option in options)


def _names(tableau: WrittenTableau) -> set[str]:
    return {*tableau.names, *(row.name for row in tableau.rows if row.name)}


def _without(tableau: Tableau, basic: int) -> Tableau:
    return tableau.keeping(row for row, column in enumerate(tableau.basis) if column != basic)
