"""Is the student's model in the form asked for, and, with its changes undone, the same problem?"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from grader.content.problems import symbol
from grader.content.text import Math, Text, listed, say
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER
from grader.model.linear import Linear
from grader.model.numbers import ONE
from grader.model.problem import Problem
from grader.reading.answers.models import TypedModel
from grader.reading.work import Unreadable
from grader.tasks.shared.forms import Form
from grader.tasks.shared.model_comparison import ModelKey
from grader.tasks.shared.model_marks import mark_model
from grader.tasks.shared.model_reduction import (
    eliminated,
    likeliest_split,
    merged,
    mismatches,
    reach,
    slacks_of,
)
from grader.tasks.shared.scoring import HALF, best_of

MAX_FAULTS = 3  # each faulty split doubles the readings, up to this many


class Fault(NamedTuple):
    part: str
    finding: Finding


class Reading(NamedTuple):
    """The student's model with its changes undone, and the faults that had to be overlooked."""

    model: TypedModel
    faults: tuple[Fault, ...] = ()


def mark_conversion(
    problem: Problem,
    form: Form,
    model: TypedModel,
    key: ModelKey,
    blank_card: Callable[[], Scorecard],
) -> Marks:
    model = _without_mistyped_signs(model)
    form_findings, misfits = _form_findings(model, form)
    is_copy = set(model.variables) == set(problem.variables) and misfits >= form.misfits(problem)

    def new_card(faults: tuple[Fault, ...]) -> Scorecard:
        card = blank_card()
        for finding in form_findings:
            if finding:
                card.wrong("form", finding)
            else:
                card.right("form")
        for fault in faults:
            card.wrong(fault.part, fault.finding, HALF)
        return card

    readings = [
        reading
        for without_slacks in _without_slacks(_with_signs_assumed(model, problem), problem)
        for reading in _without_splits(without_slacks, problem)
        if len(reading.model.variables) == len(problem.c) or not model.rows
    ]
    if not readings:
        raise Unreadable(say("convert-form.other-way"))
    at_most = BARE_ANSWER if is_copy else ONE
    return best_of(
        mark_model(undone, key, partial(new_card, faults), at_most) for undone, faults in readings
    )


def _without_mistyped_signs(model: TypedModel) -> TypedModel:
    """`x1, x2, x3 >= 1` is a faulty sign condition, and not three new constraints."""
    lines = [row.line for row in model.rows if len(row.side.terms) == 1 and row.rel != "="]
    faulty = {line for line in lines if lines.count(line) > 2 and not model.signs}
    return replace(model, rows=tuple(row for row in model.rows if row.line not in faulty))


def _form_findings(model: TypedModel, form: Form) -> tuple[list[Finding | None], int]:
    """A finding or None for the sense, the relations and the signs; and a count of misfits."""
    lines = [row.line for row in model.rows if row.rel not in form.relations]
    names = [name for name in model.variables if model.signs.get(name, "free") not in form.signs]
    is_turned = model.sense not in (None, form.sense)

    def finding(diagnosis: str, found: object, **values: Text) -> Finding | None:
        message = say(f"convert-form.{diagnosis}", **values)
        return Finding("form", message, diagnosis) if found else None

    relations = listed(map(Math, form.relations))
    findings = [
        finding("form-sense", is_turned, sense=Math(form.sense)),
        finding("form-relations", lines, lines=listed(map(str, lines)), relations=relations),
        finding("form-signs", names, names=Math(", ".join(map(symbol, names)))),
    ]
    return findings, is_turned + len(lines) + len(names)


def _with_signs_assumed(model: TypedModel, problem: Problem) -> TypedModel:
    """A sign condition that is left out has been charged to the form already."""
    kept = dict(zip(problem.variables, problem.signs, strict=True))
    assumed = {name: kept.get(name, ">=0") for name in model.variables}
    return replace(model, signs={**assumed, **model.signs})


def _without_slacks(model: TypedModel, problem: Problem) -> Iterator[Reading]:
    """As it stands, and as if a slack that several rows share were one for each."""
    parts = {name for name in model.variables if name.rstrip("'") in problem.variables}
    yield Reading(_eliminated(model, parts, len(problem.c)))
    shared = next((name for name in slacks_of(model, parts) if reach(model, name) > 1), None)
    if shared:
        message = say("convert-form.shared-slack", name=Math(symbol(shared)))
        fault = Fault("constraints", Finding("constraint", message, "shared-slack"))
        yield Reading(
            _eliminated(_one_for_each_row(model, shared), parts, len(problem.c)), (fault,)
        )


def _one_for_each_row(model: TypedModel, slack: str) -> TypedModel:
    rows, signs = [], dict(model.signs)
    for index, row in enumerate(model.rows):
        own = f"{slack}_{index}"
        terms = {own if name == slack else name: a for name, a in row.side.terms.items()}
        rows.append(row._replace(side=Linear(terms, row.side.constant)))
        signs[own] = signs[slack]
    return replace(model, rows=tuple(rows), signs=signs)


def _eliminated(model: TypedModel, parts: set[str], size: int) -> TypedModel:
    """The slacks that stand in the fewest rows go first."""
    while True:
        pair = likeliest_split(model)
        split = pair if pair and all(reach(model, name) > 1 for name in pair) else ()
        slacks = reversed(slacks_of(model, parts.union(split)))
        slack = min(slacks, key=partial(reach, model), default=None)
        if slack is None or (reach(model, slack) > 1 and len(model.variables) <= size):
            return model
        model = eliminated(model, slack)


def _without_splits(reading: Reading, problem: Problem) -> list[Reading]:
    """Where the two parts of a variable disagree, either may be the one with the slip."""
    model, faults = reading
    has_extra = len(model.variables) > len(problem.c)
    pair = likeliest_split(model, problem.variables) if has_extra else None
    if pair is None:
        return [reading]
    orders = [pair]
    if mismatches(model, *pair):
        plus, minus = (Math(symbol(name)) for name in pair)
        message = say("convert-form.split", plus=plus, minus=minus)
        faults += (Fault("signs", Finding("signs", message, "split")),)
        if len(faults) <= MAX_FAULTS:
            orders.append((pair[1], pair[0]))
    merges = (Reading(merged(model, *order), faults) for order in orders)
    return [final for merge in merges for final in _without_splits(merge, problem)]
