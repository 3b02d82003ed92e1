"""Each method of solution as it is taught: its worked key, and how a student's run is marked.

A module here has the four functions of `Method`. The methods that are a plain run of tableaux
share one.
"""

from dataclasses import replace
from importlib import import_module
from typing import Protocol, cast

from grader.content.blocks import Block, Paragraph
from grader.marking.marks import Marks
from grader.marking.terms import OTHER_METHOD, Terms
from grader.methods.style import Style
from grader.model.numbers import ZERO
from grader.model.problem import Problem
from grader.reading.work import Work
from grader.solver import TABLEAU_METHODS
from grader.solver.solution import Solution


class Method(Protocol):
    def explain(self, solution: Solution, style: Style) -> list[Block]:
        """The worked solution, without the problem itself."""

    def as_work(self, solution: Solution, style: Style) -> str:
        """The solution as a student would type it."""

    def how_to_type(self, problem: Problem, terms: Terms, style: Style) -> list[Block]:
        """The form of the answer, which gives nothing of this problem's solution away."""

    def mark(self, problem: Problem, work: Work, terms: Terms) -> Marks:
        """Raises `Unreadable` for work that cannot be read with confidence."""


def method_named(name: str) -> Method:
    module = "tableaux" if name in TABLEAU_METHODS else name.replace("-", "_")
    return cast(Method, import_module(f"{__name__}.{module}"))


def mark(problem: Problem, work: Work, terms: Terms) -> Marks:
    """Mark the work as the method that it uses, and charge once if another was named."""
    from grader.methods.recognise import method_used

    used = method_used(problem, work, terms)
    if terms.method in (None, used):
        return method_named(used).mark(problem, work, terms)
    marks = method_named(used).mark(problem, work, replace(terms, method=None))
    finding = terms.other_method()
    deduction = terms.weights.get("method", OTHER_METHOD)
    return replace(
        marks,
        score=marks.score and max(marks.score - deduction, ZERO),
        findings=(finding, *marks.findings),
        shown=(Paragraph(finding.message, "mistake"), *marks.shown),
    )
