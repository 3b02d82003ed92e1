"""A model is right if it is equivalent. One in other variables cannot be judged."""

from collections.abc import Callable, Sequence

from grader.content.text import Text, say
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import Terms
from grader.model.problem import Problem
from grader.reading.answers.models import TypedModel
from grader.reading.work import Unreadable
from grader.tasks.shared.model_comparison import ModelKey
from grader.tasks.shared.model_marks import mark_model
from grader.tasks.shared.model_reduction import reduced_to
from grader.tasks.shared.model_rounding import unrounded
from grader.tasks.task import Drawn


def mark_formulation(
    drawn: Drawn,
    row_names: Sequence[Text],
    model: TypedModel,
    terms: Terms,
    blank_card: Callable[[], Scorecard],
) -> Marks:
    problem, story = drawn.lp, drawn.data.get("story")
    hints = {"count": say("formulate.count-patterns")} if story == "cutting" else {}
    key = ModelKey(problem, row_names, hints, by_solver=drawn.outcome != "infeasible")
    model = reduced_to(unrounded(model, problem, terms), len(problem.c))
    marks = mark_model(model, key, blank_card)
    # In a cutting story, to find the variables is part of the task.
    if len(model.variables) == len(problem.c) or not model.rows or story == "cutting":
        return marks
    if story and any(finding.diagnosis == "other-problem" for finding in marks.findings):
        return marks
    if not story or _has_the_limits(model, problem):
        raise Unreadable(say("formulate.other-variables"))
    card = blank_card()
    card.wrong("constraints", Finding("setup", say("models.foreign"), "other-problem"))
    return card.marks()


def _has_the_limits(model: TypedModel, problem: Problem) -> bool:
    """In whatever variables it is told, a model keeps some of the story's right-hand sides."""
    limits = {abs(row.b) for row in problem.rows if row.b}
    return 3 * len(limits & {abs(row.side.constant) for row in model.rows}) >= len(limits)
