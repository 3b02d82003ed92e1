"""Quiz questions about the outcome of a solved problem."""

from grader.content.problems import symbol
from grader.content.text import Math, say
from grader.solver.solution import Solution
from grader.tasks.task import Question

STATUSES = ("optimal", "unbounded", "infeasible")


def outcome_questions(solution: Solution) -> list[Question]:
    """The outcome; the value if there is one; and the point if it is the only optimal one."""
    choices = tuple(say(f"common.{status}") for status in STATUSES)
    questions = [Question(say("common.outcome"), STATUSES.index(solution.status), choices)]
    if solution.value is not None:
        questions.append(Question(say("common.optimal-value"), solution.value))
        if solution.point is not None and solution.optimal_set is None:
            named = zip(solution.problem.variables, solution.point, strict=True)
            questions += [Question(Math(symbol(name)), value) for name, value in named]
    return questions
