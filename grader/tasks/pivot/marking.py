"""Marking one pivot, or the reading of a tableau in which the method stops."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

from grader.content.blocks import Paragraph
from grader.content.problems import symbol
from grader.content.text import Math, Text, say
from grader.layouts.vocabulary import name_key
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.tableaux.assumptions import Assumptions
from grader.marking.tableaux.choices import objection
from grader.marking.tableaux.findings import carried_cells, findings_of
from grader.marking.tableaux.follow import follow
from grader.marking.tableaux.interpret import interpret
from grader.marking.tableaux.judge import Judge
from grader.marking.tableaux.record import Run, WrongPivot
from grader.marking.tableaux.rereading import best_reading
from grader.marking.tableaux.run import mark_run
from grader.marking.tableaux.sheet import Cells
from grader.marking.tableaux.shown import shown_run
from grader.marking.tableaux.stage import Stage
from grader.marking.terms import Terms
from grader.model.numbers import ONE, ZERO
from grader.reading.answers.conclusion import ANSWER, Conclusion, conclusion_in
from grader.reading.answers.iterations import choices_in
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Unreadable, Work
from grader.tasks.pivot.position import Given
from grader.tasks.shared.scoring import HALF

SLIP = Fraction(1, 5)  # of the marks for the new tableau

# A run of words that is not a label with a value after it.
_WORDS = re.compile(r"(?<![^\W\d])[^\W\d]{2,}(?:[ -][^\W\d]{2,})*(?=\s*[,;.:(]|$| [^\W\d]\w? ?=)")
_REMARKS = {
    "degenerate": re.compile(r"(?<!non)(?<!non-)(?<!non )(?<!not )degenera|(?<!не)(?<!не )вырожд"),
    "multiple": re.compile(
        r"(?<!no )(?<!not )(?<!нет )(?:several|multiple|alternat|infinitely many|альтернатив)"
        r"|(?:not |non-?)unique|more than one|не ?единствен|бесконечно много|несколько"
    ),
}


class Marker:
    def __init__(self, given: Given, work: Work, terms: Terms, shares: Mapping[str, Fraction]):
        self.given, self.work, self.terms = given, work, terms
        self.problem, self.card = given.form.problem, Scorecard(work, shares)

    def marks(self) -> Marks:
        return self._pivot() if self.given.status is None else self._verdict()

    def _prose(self) -> list[Line]:
        """Without a tableau's rows, and without the lines of a dictionary."""
        return [line for line in self.work if line.cells and not _is_row(line)]

    def _said(self) -> Conclusion | None:
        lines = self._prose()
        start = max((i for i, line in enumerate(lines) if ANSWER.match(line.text)), default=0)
        return conclusion_in(lines[start:], self.problem.variables) or (
            conclusion_in(lines, self.problem.variables)
        )

    def _run(self) -> Run | None:
        """Up to the first new tableau; None if the work has none of this problem's."""
        reading = interpret(self.work, self.given.form)
        naming, terms = reading.naming, replace(self.terms, method=None)
        for count in range(1, len(reading.tableaux) + 1):
            if naming is None:
                break
            attempt = partial(follow, reading.tableaux[:count], naming, terms=terms)
            run = best_reading(attempt, lambda run: run, reading.assumptions)
            last = run.stages[-1]
            is_draft = last.faults and last.is_sound  # half a pivot, which the next one completes
            if count == len(reading.tableaux) or (last.distance and not is_draft):
                return run
        if reading.tableaux:
            mark_run(self.problem, self.work, terms)  # raises Unreadable if they may be misread
            self._foreign()
        return None

    def _foreign(self) -> None:
        finding = Finding("setup", say("pivot.foreign"), "other-problem", 0)
        self.card.wrong("tableau", finding)

    def _pivot(self) -> Marks:
        """Where the method goes on."""
        run = self._run()
        if run is not None and any(stage.distance for stage in run.stages):
            return self._new_tableau(run)
        chosen = self._named_pivot()
        if not chosen and not self.card.findings and (said := self._said()):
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

    def _verdict(self) -> Marks:
        """Where the method stops."""
        said, status = self._said(), self.given.status
        if said is None:
            run = self._run()
            if not self.card.findings and not (run and any(s.distance for s in run.stages)):
                raise Unreadable(say("answers.nothing-found"))
            self.card.wrong(
                "verdict", Finding("conclusion", self._shows("needless"), "needless-pivot")
            )
            self.card.missing("solution", say("pivot.what-solution"))
            return self.card.marks()
        text = " ".join(line.text for line in self._prose()).casefold()
        remarks = tuple(name for name, words in _REMARKS.items() if words.search(text))
        if said.status != status and not (said.vague and status == "unbounded"):
            self._wrong_verdict("wrong-verdict", said, ZERO)
        elif status == "optimal" and remarks != self.given.remarks:
            self._wrong_verdict("wrong-remark", said, HALF)
        else:
            self.card.right("verdict")
        self._basic_solution()
        marks = self.card.marks()
        right = [Paragraph(say("marking.all-right"), "result")] * (not marks.findings)
        return replace(marks, shown=(*marks.shown, *right))

    def _shows(self, key: str) -> Text:
        return say(f"pivot.{key}"), " ", say(f"pivot.shows-{self.given.case}")

    def _wrong_verdict(self, cause: str, said: Conclusion, credit: Fraction) -> None:
        written, expected = said.status, self.given.case
        finding = Finding(
            "conclusion",
            self._shows(cause),
            cause,
            written=written,
            expected=expected,
            line=said.line,
        )
        self.card.wrong("verdict", finding, credit)

    def _basic_solution(self) -> None:
        """Variables that are not named are zero, as in any answer."""
        form, tableau = self.given.form, self.given.position.tableau
        variables = self.problem.variables
        # Without the words of the verdict, which would end the reading at "unbounded".
        lines = [
            replace(line, text=re.sub(r"^\W+|(?<=,)[\s,;:.]*,", "", _WORDS.sub(",", line.text)))
            for line in self._prose()
            if "=" in line.text
        ]
        said = conclusion_in(lines, variables)
        line = said.line if said else None
        if said is None or said.point is None:
            self.card.missing("solution", say("pivot.what-solution"))
        else:
            wrong = [
                (name, number, x)
                for name, number, x in zip(variables, said.point, form.point(tableau), strict=True)
                if not agrees(number or Written(ZERO), x, self.terms)
            ]
            for name, number, x in wrong:
                self._number(name, number, x, line)
            if not wrong:
                self.card.right("solution")
        self._number("objective", said.value if said else None, form.value(tableau), line)

    def _number(self, name: str, number: Written | None, true: Fraction, line: int | None) -> None:
        label = say("pivot.what-value") if name == "objective" else Math(symbol(name))
        if number is None:
            self.card.missing("solution", label)
        elif agrees(number, true, self.terms):
            self.card.right("solution")
        else:
            message = say("pivot.wrong-number", name=label, written=number.value, expected=true)
            finding = Finding(
                "answer",
                message,
                "value",
                row=name,
                column="rhs",
                written=str(number.value),
                expected=str(true),
                line=line,
            )
            self.card.wrong("solution", finding)


def _is_row(line: Line) -> bool:
    """Of a tableau, or of a dictionary: `x3 = 6 - 2 x1`."""
    if "=" in line.text or ":" in line.text:
        return re.fullmatch(r"\W*\w+'* ?=[^=,;]*[^\W\d]\w*[^=,;]*", line.text) is not None
    return sum(read_number(cell) is not None for cell in line.cells) > 1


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
