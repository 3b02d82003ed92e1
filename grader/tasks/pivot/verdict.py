"""Marking what is read from a tableau in which the method stops."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

from grader.content.blocks import Paragraph
from grader.content.problems import symbol
from grader.content.text import Math, Text, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.second_look import confirmed
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.reading.answers.conclusion import Conclusion, conclusion_in
from grader.reading.answers.phrases import in_symbols
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.tasks.pivot.paper import Paper
from grader.tasks.pivot.position import Given
from grader.tasks.shared.own_tableau import tableau_lines
from grader.tasks.shared.scoring import HALF
from grader.tasks.shared.verdicts import read_verdict

# A run of words that is not a label with a value after it.
_WORDS = re.compile(r"(?<![^\W\d])[^\W\d]{2,}(?:[ -][^\W\d]{2,})*(?=\s*[,;.:(]|$| [^\W\d]\w? ?=)")
_DEGENERATE = r"degenera|вырожд"
_SEVERAL = (
    r"several|multiple|alternat|infinitely many|more than one|(?:an)?other optim"
    r"|альтернатив|бесконечно много|несколько|друг\w+ оптим"
)
_UNIQUE = r"unique|only optim|единствен"


def mark_verdict(given: Given, work: Work, terms: Terms, shares: Mapping[str, Fraction]) -> Marks:
    return confirmed(
        work,
        lambda work: _Marker(given, work, terms, shares).marks(),
        omissions=("wrong-remark",),
        working=partial(tableau_lines, given.form.problem, work, also_foreign=True),
    )


class _Marker(Paper):
    def marks(self) -> Marks:
        said, status = self.conclusion(), self.given.status
        if said is None:
            run = self.first_step()
            if not self.card.findings and not (run and any(s.distance for s in run.stages)):
                raise Unreadable(say("answers.nothing-found"))
            self.card.wrong(
                "verdict", Finding("conclusion", self._shows("needless"), "needless-pivot")
            )
            self.card.missing("solution", say("pivot.what-solution"))
            return self.card.marks()
        if said.status != status and not (said.vague and status == "unbounded"):
            self._wrong_verdict("wrong-verdict", said, ZERO)
        elif status == "optimal" and not self._has_right_remarks():
            self._wrong_verdict("wrong-remark", said, HALF)
        else:
            self.card.right("verdict")
        self._basic_solution()
        marks = self.card.marks()
        right = [Paragraph(say("marking.all-right"), "result")] * (not marks.findings)
        return replace(marks, shown=(*marks.shown, *right))

    def _has_right_remarks(self) -> bool:
        """A remark that is left out is denied."""
        lines = self.prose()
        unique = read_verdict(lines, _UNIQUE)
        several = read_verdict(lines, _SEVERAL) or (
            unique and unique._replace(holds=not unique.holds)
        )
        said = {"degenerate": read_verdict(lines, _DEGENERATE), "multiple": several}
        wrong = [
            verdict
            for name, verdict in said.items()
            if bool(verdict and verdict.holds) != (name in self.given.remarks)
        ]
        for verdict in filter(None, wrong):
            verdict.require_clear(self._shows("wrong-remark"))
        return not wrong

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
            for line in in_symbols(self.prose())
            if "=" in line.text
        ]
        said = conclusion_in(lines, variables)
        line = said.line if said else None
        own_value = None
        if said is None or said.point is None:
            self.card.missing("solution", say("pivot.what-solution"))
        else:
            wrong = [
                (name, number, x)
                for name, number, x in zip(variables, said.point, form.point(tableau), strict=True)
                if not agrees(number or Written(ZERO), x, self.terms)
            ]
            for name, number, x in wrong:
                self._judge_number(name, number, x, line)
            if wrong:
                own_value = self.problem.value([x.value if x else ZERO for x in said.point])
            else:
                self.card.right("solution")
        value, true = said.value if said else None, form.value(tableau)
        if value and value.value == own_value != true:
            self.card.follows("solution", "objective")
        else:
            self._judge_number("objective", value, true, line)

    def _judge_number(
        self, name: str, number: Written | None, true: Fraction, line: int | None
    ) -> None:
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
