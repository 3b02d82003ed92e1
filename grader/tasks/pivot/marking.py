"""Marking the one pivot that a given tableau calls for."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

from grader.content.text import say
from grader.layouts.vocabulary import name_key
from grader.marking.marks import Finding, Marks
from grader.marking.second_look import confirmed
from grader.marking.tableaux.assumptions import Assumptions
from grader.marking.tableaux.choices import objection
from grader.marking.tableaux.findings import carried_cells, findings_of
from grader.marking.tableaux.judge import Judge
from grader.marking.tableaux.record import Run, WrongPivot
from grader.marking.tableaux.sheet import Cells
from grader.marking.tableaux.shown import shown_run
from grader.marking.tableaux.stage import Stage
from grader.marking.terms import Terms
from grader.model.numbers import ONE, ZERO
from grader.reading.answers.pivot_choices import choices_in
from grader.reading.work import Work
from grader.tasks.pivot.paper import Paper
from grader.tasks.pivot.position import Given
from grader.tasks.shared.own_tableau import tableau_lines

SLIP = Fraction(1, 5)  # of the marks for the new tableau


def mark_pivot(given: Given, work: Work, terms: Terms, shares: Mapping[str, Fraction]) -> Marks:
    marker = partial(_Marker, given, terms=terms, shares=shares)

    def taken_in(work: Work) -> object:
        """An answer's numbers are read, though they do not count where a pivot is due."""
        paper = marker(work)
        said = paper.conclusion()
        return paper.without_tableau(), said and (said.point, said.value)

    return marker(work).with_tableau() or confirmed(
        work,
        lambda work: marker(work).without_tableau(),
        read=taken_in,
        working=partial(tableau_lines, given.form.problem, work, also_foreign=True),
    )


class _Marker(Paper):
    def with_tableau(self) -> Marks | None:
        """None if the work has no new tableau."""
        run = self.first_step()
        return self._new_tableau(run) if run and any(s.distance for s in run.stages) else None

    def without_tableau(self) -> Marks:
        """Such work may still name the pivot."""
        run = self.first_step()
        chosen = self._named_pivot()
        if not chosen and not self.card.findings and (said := self.conclusion()):
            finding = Finding("stopped-early", say("pivot.goes-on"), "can-pivot", line=said.line)
            self.card.wrong("choice", finding)
        elif not chosen:
            self.card.answered |= run is not None
            self.card.missing("choice", say("pivot.what-choice"))
        if "tableau" not in self.card.credit:
            self.card.missing("tableau", say("pivot.what-tableau"))
        return self.card.marks()

    def _named_pivot(self) -> bool:
        """`x2 enters, x4 leaves` earns the choice, even with no tableau."""
        form, position = self.given.form, self.given.position
        columns = {name_key(name): column for column, name in enumerate(form.names)}
        named = {
            kind: columns.get(name_key(name))
            for line in self.work
            for kind, name in choices_in(line.text, self.problem.variables)
        }
        column, leaving, basis = named.get("entering"), named.get("leaving"), position.tableau.basis
        if column is None or leaving is None or leaving not in basis:
            return False
        row = basis.index(leaving)
        if found := objection(position, row, column, self.terms.rule, [basis]):
            wrong = WrongPivot(Stage(0, position.tableau, position.tableau), row, column, found)
            run = Run(Judge(form, Assumptions()), [], [wrong.at], [wrong])
            self.card.wrong("choice", findings_of(run, Terms())[0])
        else:
            self.card.right("choice")
        return True

    def _new_tableau(self, run: Run) -> Marks:
        stage, card = run.stages[-1], self.card
        findings = findings_of(run, replace(self.terms, method=None))
        slips = sum(finding.kind in ("setup", "arithmetic") for finding in findings)
        filled = _filled(stage)
        if filled < 1:
            findings.append(Finding("missing", say("pivot.blank"), "unfilled", stage.step))
        is_one_step = stage.distance == 1
        card.credit["choice"] = [Fraction(is_one_step and not run.wrong_pivots)]
        card.credit["tableau"] = [max(filled - slips * SLIP, ZERO) * is_one_step]
        card.answered, card.findings = True, findings
        shown = tuple(shown_run(run, findings, ()))
        return replace(card.marks(), carried=tuple(carried_cells(run)), shown=shown)


def _filled(stage: Stage) -> Fraction:
    """The part of the new tableau that is written. A zero may be left blank."""
    sheet, own = stage.sheet, stage.own
    assert sheet is not None
    columns = [j for j in range(own.real) if j not in own.basis]
    rows = [(row.cells, entries) for row, entries in zip(sheet.body, own.rows, strict=True)]
    blank: Cells = [None] * (sheet.width + 1)
    objective = list(sheet.objectives[0].cells) if sheet.objectives else blank
    objective[-1] = objective[-1] or (sheet.zj.cells[-1] if sheet.zj else None)
    wanted = [
        cells[j]
        for cells, entries in (*rows, (objective, own.cost))
        for j in (*columns, sheet.width)
        if entries[j]
    ]
    return ONE - Fraction(wanted.count(None), len(wanted) or 1)
