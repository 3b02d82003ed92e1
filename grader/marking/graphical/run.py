"""Marking the graphical method: lines, then vertices on those lines, then values at them."""

from fractions import Fraction

from grader.content.text import say
from grader.marking.final_answer import Result, credit_answer
from grader.marking.graphical.doubts import refuse_if_misread
from grader.marking.graphical.lines import Lines, judge_lines
from grader.marking.graphical.objective import (
    Values,
    has_right_gradient,
    judge_gradient,
    judge_ray,
    judge_values,
    take_out_vectors,
)
from grader.marking.graphical.paper import HALF, Paper
from grader.marking.graphical.vertices import Region, judge_vertices, listed_vertices
from grader.marking.marks import Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.numbers import ONE
from grader.model.problem import Problem
from grader.reading.answers.drawing import read_drawing
from grader.reading.answers.drawing_answer import drawing_conclusion
from grader.reading.work import Unreadable, Work
from grader.solver import graphical
from grader.solver.solution import Solution

WEIGHTS = {
    "lines": Fraction(2, 10),
    "vertices": Fraction(7, 20),
    "objective": Fraction(3, 20),
    "answer": Fraction(3, 10),
}
# Work with more lines of numbers than this is more than a bare answer.
MAX_ANSWER_LINES = 4


def mark_drawing(problem: Problem, work: Work, terms: Terms, every_vertex: bool = False) -> Marks:
    """Unless `every_vertex` is asked for, a level line may be moved straight to the optimum."""
    solution = graphical.solve(problem, "dantzig")
    drawing = read_drawing(work, problem.variables)
    card = Scorecard(work, {**WEIGHTS, **terms.weights})
    paper = Paper(problem, drawing, terms, card)
    take_out_vectors(paper)
    lines = judge_lines(paper)
    shortcut = None if every_vertex else _by_level_line(paper, lines, solution)
    region = shortcut or judge_vertices(paper, lines)
    values = judge_values(paper, region.listed)
    has_values = any(corner.value for corner in region.listed.values())
    shows_objective = judge_gradient(paper) or has_values or drawing.rays
    if not shows_objective and graphical.vertices(problem):
        card.missing("objective", say("graphical.what-values"))
    conclusion = drawing_conclusion(work, drawing, problem.variables)
    credit_answer(card, conclusion, solution, terms, _own_results(solution, region, values))
    if solution.ray and conclusion and conclusion.status == "unbounded":
        judge_ray(paper, solution.ray, region.drawn)
    lines_of_numbers = sum(any(map(str.isdigit, line.text)) for line in work)
    if not (region.listed or drawing.boundaries) and lines_of_numbers > MAX_ANSWER_LINES:
        raise Unreadable(say("answers.nothing-found"))
    refuse_if_misread(paper, region, Result.of(solution))
    return card.marks(ONE if _is_own_work(problem, lines, region, values) else BARE_ANSWER)


def _by_level_line(paper: Paper, lines: Lines, solution: Solution) -> Region | None:
    """With every line and the gradient right, only the optimal vertex has to be worked out."""
    if solution.point is None or lines.right < lines.wanted or not has_right_gradient(paper):
        return None
    true = graphical.vertices(paper.problem)
    listed = listed_vertices(paper, true)
    optimal = {vertex for vertex in true if paper.problem.value(vertex) == solution.value}
    if any(corner.claimed and point not in optimal for point, corner in listed.items()):
        return None
    return Region(paper.problem, {point: listed[point] for point in optimal & listed.keys()}, ONE)


def _own_results(solution: Solution, region: Region, values: Values) -> list[Result]:
    """The optimum of the region that the student drew, and the best vertex by their own values."""
    is_misdrawn = region.drawn != solution.problem
    own = graphical.solve(region.drawn, "dantzig") if is_misdrawn else solution
    results = [Result.of(own)] if is_misdrawn else []
    if values.best and region.found >= HALF and own.status == "optimal":
        results.append(values.best)
    return results


def _is_own_work(problem: Problem, lines: Lines, region: Region, values: Values) -> bool:
    """Whether there is work at all, and on this problem."""
    if lines.stray > max(1, lines.right):
        return False
    has_other_objective = values.wrong > max(1, values.right)
    if has_other_objective and (region.drawn != problem or region.found < 1):
        return False
    return 2 * lines.right >= lines.wanted or region.found >= HALF
