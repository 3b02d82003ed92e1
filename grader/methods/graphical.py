"""The graphical method: boundary lines, vertices, and a level line moved along the gradient."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from grader.content.blocks import Block, Cell, Paragraph, Table, Verbatim
from grader.content.problems import coordinates, objective_name, symbol
from grader.content.text import Math, Text, listed, plain, say
from grader.marking.final_answer import inequality, shown
from grader.marking.graphical.run import mark_drawing
from grader.marking.terms import Terms
from grader.methods.answer import answer_line, result_blocks
from grader.methods.region import solution_figure, vertex_name
from grader.methods.style import Style
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Constraint, Problem, Vector, dot
from grader.solver import solve
from grader.solver.graphical import vertices
from grader.solver.solution import Solution

mark = mark_drawing


def explain(solution: Solution, style: Style) -> list[Block]:
    problem = solution.problem
    blocks: list[Block] = []
    if _lines(problem):
        blocks += [Paragraph(say("graphical.draw-lines")), _lines_table(problem)]
    blocks.append(solution_figure(solution))
    if solution.farkas:
        numbers = listed(f"({i})" for i, weight in enumerate(solution.farkas, 1) if weight)
        blocks.append(Paragraph(say("graphical.empty", numbers=numbers)))
    elif vertices(problem):
        blocks += [Paragraph(say("graphical.find-vertices")), _vertices_table(solution)]
    else:
        blocks.append(Paragraph(say("graphical.no-vertices")))
    if solution.point:
        blocks.append(Paragraph(_level_line(solution)))
    return blocks + result_blocks(solution)


def as_work(solution: Solution, style: Style) -> str:
    problem = solution.problem

    def typed(point: Vector) -> str:
        return coordinates(point).replace(",", ";" if style.language == "ru" else ",")

    lines = [
        say("graphical.typed-line", number=number, points=listed(map(typed, _two_points(row))))
        for number, row in _lines(problem)
    ]
    lines += [
        say(
            "graphical.typed-vertex",
            name=vertex_name(index),
            point=typed(vertex),
            value=f"{objective_name(problem)} = {problem.value(vertex)}",
        )
        for index, vertex in enumerate(vertices(problem))
    ] or [say("graphical.typed-no-vertices")]
    if solution.ray:
        lines.append(say("graphical.typed-ray", ray=typed(solution.ray)))
    texts = [plain(line, style.language) for line in lines]
    return "\n".join([*texts, answer_line(solution, style.language)]) + "\n"


def how_to_type(problem: Problem, terms: Terms, style: Style) -> list[Block]:
    sample = replace(Problem.of("max", [3, 1], [([2, 1], "<=", 5)]), variables=problem.variables)
    typed = as_work(solve(sample, "graphical"), style).rstrip()
    return [Paragraph(say("graphical.how-to-type"), "note"), Verbatim(typed)]


def _lines(problem: Problem) -> list[tuple[int, Constraint]]:
    return [(number, row) for number, row in enumerate(problem.rows, 1) if any(row.a)]


def _two_points(row: Constraint) -> tuple[Vector, Vector]:
    """Where the line meets the axes, if those are two points."""
    (a1, a2), b = row.a, row.b
    if a1 and a2:
        return ((ZERO, b / a2), (b / a1, ZERO)) if b else ((ZERO, ZERO), _rightwards(a2, -a1))
    return ((b / a1, ZERO), (b / a1, ONE)) if a1 else ((ZERO, b / a2), (ONE, b / a2))


def _rightwards(across: Fraction, up: Fraction) -> Vector:
    return (across, up) if across > 0 else (-across, -up)


def _side(row: Constraint) -> Text:
    if row.rel == "=":
        return say("graphical.side-line")
    trials = ((ZERO, ZERO), (ONE, ZERO), (ZERO, ONE))
    point = next(point for point in trials if dot(row.a, point) != row.b)
    key = "graphical.side-with" if row.holds(point) else "graphical.side-without"
    return say(key, point=shown(point))


def _cells(texts: Iterable[Text]) -> tuple[Cell, ...]:
    return tuple(map(Cell, texts))


def _lines_table(problem: Problem) -> Table:
    rows = [_cells(say(f"graphical.{name}") for name in ("line", "equation", "through", "side"))]
    for number, row in _lines(problem):
        through = listed(map(shown, _two_points(row)))
        rows.append(_cells([f"({number})", inequality(problem, row, "="), through, _side(row)]))
    return Table(tuple(rows))


def _vertices_table(solution: Solution) -> Table:
    problem = solution.problem
    names = Math(coordinates(map(symbol, problem.variables)))
    head: list[Text] = [
        say("graphical.vertex"),
        say("graphical.on-lines"),
        names,
        Math(objective_name(problem)),
    ]
    rows = [_cells(head)]
    for index, vertex in enumerate(vertices(problem)):
        on: list[Text] = [f"({n})" for n, row in _lines(problem) if dot(row.a, vertex) == row.b]
        signed = zip(problem.variables, problem.signs, vertex, strict=True)
        on += [Math(f"{symbol(name)} = 0") for name, sign, x in signed if sign != "free" and not x]
        value = problem.value(vertex)
        last = Cell(Math(str(value)), "pivot" if value == solution.value else "")
        rows.append((*_cells([Math(vertex_name(index)), listed(on), shown(vertex)]), last))
    return Table(tuple(rows))


def _level_line(solution: Solution) -> Text:
    problem = solution.problem
    if not any(problem.c):
        return say("graphical.constant")
    if solution.ray:
        ending = say("graphical.never-leaves")
    elif solution.optimal_set:
        ending = say("graphical.touches-edge")
    else:
        name = vertex_name(vertices(problem).index(solution.point or ()))
        ending = say("graphical.touches-vertex", name=Math(name))
    return say(f"graphical.move-{problem.sense}", c=coordinates(problem.c)), " ", ending
