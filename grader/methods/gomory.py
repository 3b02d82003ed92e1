"""Gomory's method: the relaxation in full, then each cut with its dual pivots."""

from dataclasses import replace
from functools import cache

from grader.content.blocks import Block, Formula, Heading, Paragraph, Verbatim
from grader.content.problems import constraints, linear, objective_name, symbol
from grader.content.text import Math, Text, listed, plain, say
from grader.marking.gomory.findings import cut_inequality
from grader.marking.gomory.run import mark_cuts
from grader.marking.terms import Terms
from grader.methods.answer import answer_line, result_blocks
from grader.methods.setting_up import names_of, setting_up
from grader.methods.steps import step_blocks
from grader.methods.style import Style
from grader.methods.tableaux import typed_steps
from grader.model.numbers import ONE
from grader.model.problem import Problem
from grader.solver import gomory
from grader.solver.gomory import Cut, CutSolution
from grader.solver.solution import Solution

mark = mark_cuts


def explain(solution: Solution, style: Style) -> list[Block]:
    assert isinstance(solution, CutSolution)
    problem, relaxed = solution.problem, solution.relaxed
    blocks: list[Block] = [Paragraph(say("gomory.relax"))]
    if relaxed.problem.rows != problem.rows:
        whole = constraints(relaxed.problem.rows, problem.variables)
        blocks += [Paragraph(say("gomory.clear")), whole]
    blocks += setting_up(relaxed)
    blocks += step_blocks(relaxed.form, relaxed.steps, style.layout, relaxed.cycle)
    shown = len(relaxed.steps)
    for number, cut in enumerate(solution.cuts, 1):
        blocks += [Heading(say("gomory.heading", number=number)), *_derivation(cut)]
        blocks += step_blocks(cut.form, cut.steps, style.layout, first_number=shown + 1)
        shown += len(cut.steps)
    if solution.status == "optimal":
        blocks.append(Paragraph(say("gomory.whole")))
    elif solution.cuts:
        blocks.append(Paragraph(say("gomory.no-point")))
    return blocks + result_blocks(solution)


def _derivation(cut: Cut) -> list[Block]:
    form, value = cut.form, cut.equation[-1]
    terms = [(j, a) for j, a in enumerate(cut.equation[: form.real]) if j != cut.source]
    own = objective_name(form.problem) if cut.source is None else form.names[cut.source]
    sign = form.problem.direction if cut.source is None else 1
    left = linear([sign * ONE, *(a for _, a in terms)], [own, *(form.names[j] for j, _ in terms)])
    source: Text = say("gomory.source-objective")
    if cut.source is not None:
        source = say("gomory.source", name=Math(symbol(own)), value=value, part=value % 1)
    rule = say("gomory.mixed" if cut.is_mixed else "gomory.fractional")
    slack = say("gomory.slack", name=names_of(form, [form.real - 1]))
    return [
        Paragraph(source),
        Formula(Math(f"{left} = {value}")),
        Paragraph(rule),
        Formula(cut_inequality(cut.form, cut.entries)),
        Paragraph(slack),
    ]


def as_work(solution: Solution, style: Style) -> str:
    assert isinstance(solution, CutSolution)
    paragraphs = typed_steps(solution.relaxed.form, solution.relaxed.steps, style)
    for cut in solution.cuts:
        paragraphs += _typed_cut(cut, style)
    return "\n\n".join([*paragraphs, answer_line(solution, style.language)]) + "\n"


def _typed_cut(cut: Cut, style: Style) -> list[str]:
    line = plain(say("gomory.typed", cut=cut_inequality(cut.form, cut.entries)), style.language)
    return [line, *typed_steps(cut.form, cut.steps, style)]


def how_to_type(problem: Problem, terms: Terms, style: Style) -> list[Block]:
    remarks = [say("gomory.type-remarks"), say("key.type-other-answers")]
    return [
        Paragraph(say("gomory.how-to-type"), "note"),
        Verbatim(_sample(style)),
        Paragraph(listed(remarks, " "), "note"),
    ]


@cache
def _sample(style: Style) -> str:
    sample = Problem.of("max", [3, 1], [([2, 1], "<=", 5)])
    solution = gomory.solve(replace(sample, integer=(True, True)), "dantzig")
    line, first, *_ = _typed_cut(solution.cuts[0], style)
    return "\n\n".join([line, first, "...", answer_line(solution, style.language)])
