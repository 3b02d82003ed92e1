"""Exercises in a chosen layout, and their keys as a browser would send them."""

import json
from dataclasses import replace

from grader.documents.text import blocks_text
from grader.layouts import FEATURES
from grader.layouts.view import View
from grader.methods.style import Style
from grader.solver import solve
from grader.solver.tableau import RHS
from grader.web.entering.entered import Entered
from grader.web.practice.hints import check
from tests.support.banks import assignment_of

PLANE = "exercises: [{shape: {variables: 2, constraints: 3}, require: {pivots: 2}}]"


def exercises(bank, layout, language="en", count=3):
    variants = assignment_of(bank, count).variants
    return [replace(v.exercises[0], style=Style(language, layout)) for v in variants]


def begun(work, steps):
    return work | {"grids": work["grids"][:steps], "outcome": ""}


def checked(exercise, work, level=1):
    found = check(exercise, Entered(**work), level)
    return " ".join(blocks_text(found.blocks, "en").split()), found


def entered_key(exercise):
    """The key, as the browser would send it from the grid."""
    solution = solve(exercise.drawn.lp, exercise.terms.method, exercise.terms.rule)
    layout = FEATURES[exercise.style.layout]
    grids = [_grid(View(solution.form, step, layout)) for step in solution.steps]
    answer = [*map(str, solution.point), str(solution.value)] if solution.value is not None else []
    work = {"mode": "grid", "grids": grids, "outcome": solution.status, "answer": answer}
    return json.loads(json.dumps(work))


def _grid(view):
    layout, tableau, step = view.layout, view.tableau, view.step
    columns = [*view.columns, RHS]

    def row(role, label, cell, cost="", without_rhs=False):
        cells = ["" if without_rhs and j == RHS else str(cell(j)) for j in columns]
        return {"role": role, "label": label, "cost": cost, "cells": cells}

    def entry(i, j):
        return tableau.entry(i, j) * (-1 if layout.equations and j != RHS else 1)

    def reduced(j):
        return view.z(j) if layout.equations and j == RHS else view.objective(j)

    body = [
        row("constraint", view.name(basic), lambda j, i=i: entry(i, j), view.cost(basic))
        for i, basic in enumerate(tableau.basis)
    ]
    objective = [row("objective", view.label, reduced, without_rhs=layout.cost_rows)]
    if layout.cost_rows:
        body = [row("costs", "Cj", view.cost, without_rhs=True), *body, row("zj", "Zj", view.z)]
    top = layout.cost_rows + layout.objective_first
    return {
        "columns": list(map(view.name, view.columns)),
        "rows": objective + body if layout.objective_first else body + objective,
        "pivot": (top + step.row, columns.index(step.column)) if step.is_pivot else None,
    }
