"""The answer to `grader solve`: the global optimum, and the question that a task asks."""

from dataclasses import dataclass
from typing import Any

from grader.content.blocks import Block, Heading, Paragraph
from grader.content.text import Message, plain, say
from grader.nonlinear.problem import NonlinearProblem
from grader.nonlinear.topics import solved, task_for
from grader.nonlinear.topics.topic import Topic
from grader.nonlinear.undecided import Undecided


@dataclass(frozen=True)
class NonlinearSolution:
    """Each question has its answer, or the reason why it has none."""

    problem: NonlinearProblem
    task: str | None
    asked: Topic | Message
    best: Topic | Message

    def to_dict(self) -> dict[str, Any]:
        """`status`, `value` and `point` are those of the global optimum, except for convexity."""
        facts: dict[str, Any] = {"status": "unknown", "value": None, "point": None, "reason": None}
        for answer in (self.best, self.asked):
            facts |= (
                answer.facts() if isinstance(answer, Topic) else {"reason": plain(answer, "en")}
            )
        return facts | {"task": self.task}

    def blocks(self) -> list[Block]:
        if isinstance(self.asked, Topic):
            statement, worked = self.asked.statement(), self.asked.worked()
        else:
            statement = self.problem.blocks()
            worked = [Paragraph(say("nonlinear.unknown", reason=self.asked), "note")]
            if isinstance(self.best, Topic):
                worked += [Heading(say("nonlinear.global-optimum")), *self.best.worked()]
        return [
            Heading(say("papers.problem")),
            *statement,
            Heading(say("papers.solution")),
            *worked,
        ]


def solution_of(problem: NonlinearProblem, task: str | None) -> NonlinearSolution:
    task = task_for(problem, task)
    asked = _attempt(problem, task)
    best = asked if task in (None, "convexity") else _attempt(problem, None)
    return NonlinearSolution(problem, task, asked, best)


def _attempt(problem: NonlinearProblem, task: str | None) -> Topic | Message:
    try:
        return solved(problem, task)
    except Undecided as undecided:
        return undecided.reason
