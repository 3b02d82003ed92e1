"""Marking a typed model under its kindest reading and renaming."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from grader.content.text import say
from grader.marking.marks import Marks
from grader.marking.parts import Scorecard
from grader.marking.second_look import confirmed
from grader.model.numbers import ONE
from grader.reading.answers.models import TypedModel, read_models
from grader.reading.work import Unreadable, Work
from grader.tasks.shared.model_alignment import (
    Renaming,
    in_other_units,
    renamings,
)
from grader.tasks.shared.model_comparison import Comparison, ModelKey
from grader.tasks.shared.scoring import best_of

_OMISSIONS = ("count", "sign-missing", "no-signs", "form-signs", "integer")


def mark_typed_model(work: Work, judge: Callable[[TypedModel], Marks]) -> Marks:
    """The best marks for any reading of the work."""
    return confirmed(
        work,
        lambda work: best_of(map(judge, read_models(work))),
        read=read_models,
        omissions=_OMISSIONS,
    )


def mark_model(
    model: TypedModel, key: ModelKey, new_card: Callable[[], Scorecard], at_most: Fraction = ONE
) -> Marks:
    """Fills the parts `objective`, `constraints` and `signs`, and `variables` if they are amiss."""
    if model.objective is None and not model.rows:
        raise Unreadable(say("answers.nothing-found"))

    def judged(renaming: Renaming) -> Marks:
        marks = Comparison(model, key, renaming, new_card()).marks(at_most)
        rescaled = in_other_units(model, key.problem, renaming)
        if marks.findings and rescaled != renaming:
            # Other units excuse nothing else, and the solver is too slow to try them all.
            literal = replace(key, by_solver=False)
            other = Comparison(model, literal, rescaled, new_card()).marks(at_most)
            return marks if other.findings else other
        return marks

    return best_of(map(judged, renamings(model, key.problem, flips=key.flips)))
