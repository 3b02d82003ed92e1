"""The names of a grid's columns."""

from grader.layouts import Layout
from grader.layouts.vocabulary import name_key
from grader.model.problem import Problem
from grader.solver.standard_form import StandardForm


def widest_form(problem: Problem) -> StandardForm:
    """With an artificial variable in every row, so that it does not tell which rows need one."""
    return StandardForm(problem, dict.fromkeys(range(len(problem.rows)), 1))


def column_names(form: StandardForm, layout: Layout) -> list[str]:
    """As the layout prints them."""
    return [
        f"A{number}" if layout.vectors and name == f"x{number}" else name
        for number, name in enumerate(form.names, 1)
    ]


def columns_by_label(form: StandardForm, layout: Layout) -> dict[str, int]:
    """Under the problem's names and the layout's, as `name_key` folds them."""
    spellings = (form.names, column_names(form, layout))
    return {name_key(name): index for names in spellings for index, name in enumerate(names)}
