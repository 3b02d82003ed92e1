"""A parametric problem and its pieces, as blocks and as typed work."""

from dataclasses import replace

from grader.content.blocks import Block, Bullets, Formula, Heading, Paragraph, Table
from grader.content.problems import (
    constraints,
    coordinates,
    objective_name,
    problem_blocks,
    sign_conditions,
    symbol,
)
from grader.content.text import Math, Text, listed, plain, say
from grader.methods.setting_up import setting_up
from grader.methods.steps import step_blocks
from grader.methods.style import Style
from grader.model.linear import format_linear
from grader.model.numbers import ONE, ZERO
from grader.solver import solve
from grader.solver.parametric import Family, Piece, cover, pieces
from grader.tasks.shared.intervals import affine, compared, parameter_of
from grader.tasks.shared.systems import as_cells


def family_blocks(family: Family) -> list[Block]:
    problem, name = family.problem, parameter_of(family.problem)
    sums = [affine(function, name) for function in family.coefficients]
    objective, *_ = problem_blocks(problem)
    system = constraints(problem.rows, problem.variables)
    if family.varies == "b":
        rows = ((*row[:-1], side) for row, side in zip(system.rows, sums, strict=True))
        system = replace(system, rows=tuple(rows))
    else:
        costs = zip(family.coefficients, sums, map(symbol, problem.variables), strict=True)
        terms = [(ONE, f"({s}) {x}") if f.slope else (f.constant, x) for f, s, x in costs]
        total = format_linear([*terms, (problem.constant, "")])
        objective = Formula(Math(f"{objective_name(problem)} = {total} -> {problem.sense}"))
    return [objective, system, Formula(sign_conditions(problem))]


def explain(family: Family, style: Style) -> list[Block]:
    name = parameter_of(family.problem)
    start = solve(family.at(ZERO))
    blocks: list[Block] = [Paragraph(say("parametric.start", t=name)), *setting_up(start)]
    blocks += step_blocks(start.form, start.steps, style.layout, start.cycle)
    blocks.append(Heading(say("parametric.heading", t=name)))
    blocks.append(Paragraph(say(f"parametric.how-{family.varies}", t=name)))
    blocks.append(Bullets(tuple(_reason(piece, name) for piece in cover(family))))
    return [*blocks, _table(family, name)]


def typed(family: Family, language: str) -> str:
    problem, name = family.problem, parameter_of(family.problem)
    lines = []
    for piece in pieces(family):
        said = plain(say(f"common.{piece.status}"), language)
        if piece.point and piece.value:
            named = zip(
                (*problem.variables, objective_name(problem)),
                (*piece.point, piece.value),
                strict=True,
            )
            said = ", ".join(f"{label} = {affine(function, name)}" for label, function in named)
        lines.append(f"{compared(piece.interval, name, piece.is_closed)}: {said}")
    return "\n".join(lines) + "\n"


def _reason(piece: Piece, name: str) -> Text:
    interval = Math(compared(piece.interval, name, piece.is_closed))
    if piece.proof is not None:
        amount = affine(piece.conditions[0][1], name)
        proof = coordinates(piece.proof)
        return say(f"parametric.why-{piece.status}", interval=interval, proof=proof, amount=amount)
    limits = [
        (Math(symbol(variable)), ": ", Math(f"{affine(function, name)} >= 0"))
        for variable, function in piece.conditions
    ]
    basis = Math(", ".join(map(symbol, piece.basis)))
    key = "parametric.why-optimal" if piece.value else "parametric.why-feasible"
    return say(key, interval=interval, basis=basis, conditions=listed(limits, "; "))


def _table(family: Family, name: str) -> Table:
    problem = family.problem
    names = coordinates(map(symbol, problem.variables))
    rows: list[list[Text]] = [[Math(name), Math(names), Math(objective_name(problem))]]
    for piece in pieces(family):
        said: list[Text] = [say(f"common.{piece.status}"), "—"]
        if piece.point and piece.value:
            point = coordinates(affine(x, name) for x in piece.point)
            said = [Math(point), Math(affine(piece.value, name))]
        rows.append([Math(compared(piece.interval, name, piece.is_closed)), *said])
    return Table(as_cells(rows), say("common.answer"))
