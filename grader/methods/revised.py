"""The revised simplex method: for each basis, B⁻¹ and only the numbers that the choices need."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cache

from grader.content.blocks import Block, Cell, Formula, Heading, Paragraph, Table, Verbatim
from grader.content.problems import coordinates, objective_name, symbol
from grader.content.text import Math, Text, Value, listed, plain, say
from grader.layouts.printing import ratio
from grader.marking.revised.run import mark_iterations
from grader.marking.terms import Terms
from grader.methods.answer import answer_line, result_blocks
from grader.methods.setting_up import names_of, setting_up
from grader.methods.style import Style
from grader.model.problem import Problem
from grader.solver.revised import Iteration, iterations, solve
from grader.solver.solution import Solution
from grader.solver.standard_form import StandardForm

MAX_TYPED_WIDTH = 80
PRICES_TO_A_LINE = 8

mark = mark_iterations


def _direction(form: StandardForm, iteration: Iteration) -> int:
    """Costs are shown as the problem has them, and phase 1 minimises."""
    return -1 if iteration.step.phase == 1 else form.problem.direction


def _signed(sign: int, numbers: Iterable[Fraction]) -> list[Fraction]:
    return [sign * number for number in numbers]


def explain(solution: Solution, style: Style) -> list[Block]:
    form, run, cycle = solution.form, iterations(solution), solution.cycle
    blocks = [*setting_up(solution), Paragraph(say("revised.plan"))]
    for index, iteration in enumerate(run):
        if _opens_phase(run, index):
            blocks.append(Heading(say("key.phase", number=iteration.step.phase)))
            blocks.append(Paragraph(say(f"revised.aim-{iteration.step.phase}")))
        blocks.append(_table(form, iteration, say("revised.iteration", number=index + 1)))
        if cycle and index == cycle.start + cycle.length:
            again = say("key.cycle", number=cycle.start + 1, length=cycle.length)
            blocks.append(Paragraph(again, "note"))
        blocks += _pricing(form, iteration)
        blocks.append(Paragraph(_why(form, iteration)))
    return blocks + result_blocks(solution)


def _opens_phase(run: Sequence[Iteration], index: int) -> bool:
    phases = [iteration.step.phase for iteration in run]
    return phases[0] == 1 and phases.index(phases[index]) == index


def _table(form: StandardForm, iteration: Iteration, caption: Text) -> Table:
    step, size = iteration.step, len(iteration.basis)
    head: list[Text] = [say("tableau.basis"), Math("c_B")]
    head += [Math("B^-1") if place == (size - 1) // 2 else "" for place in range(size)]
    head.append(Math("x_B"))
    costs = _signed(_direction(form, iteration), iteration.costs)
    rows = [
        [Cell(Math(symbol(form.names[basic]))), *(Cell(Math(str(n))) for n in (cost, *row, x))]
        for basic, cost, row, x in zip(
            iteration.basis, costs, iteration.inverse, iteration.values, strict=True
        )
    ]
    if step.column is not None and iteration.column is not None:
        head.append(Math(f"d = B^-1 A_{step.column + 1}"))
        for index, (cells, entry) in enumerate(zip(rows, iteration.column, strict=True)):
            cells.append(Cell(Math(str(entry)), "pivot" if index == step.row else "pivot-line"))
    if step.move == "primal" and step.column is not None:
        head.append(Math("θ"))
        for index, cells in enumerate(rows):
            text = ratio(step, index, step.column) if index < len(step.tableau.rows) else "—"
            cells.append(Cell(text if text == "—" else Math(text)))
    rules = (2, *range(2 + size, len(head)))
    return Table((tuple(map(Cell, head)), *map(tuple, rows)), caption, 1, (1,), rules)


def _pricing(form: StandardForm, iteration: Iteration) -> list[Block]:
    sign = _direction(form, iteration)
    multipliers = Math(f"y = c_B B^-1 = {coordinates(_signed(sign, iteration.multipliers))}")
    prices = listed(Math(f"Δ{j + 1} = {sign * price}") for j, price in iteration.prices.items())
    said: list[Text] = [multipliers]
    if iteration.step.phase == 2:
        said.append(Math(f"{objective_name(form.problem)} = {form.value(iteration.step.tableau)}"))
    if not iteration.prices:
        return [Formula(listed(said))]
    return [Paragraph(say("revised.pricing", multipliers=listed(said), prices=prices))]


def _why(form: StandardForm, iteration: Iteration) -> Text:
    step, tableau = iteration.step, iteration.step.tableau
    is_max = _direction(form, iteration) > 0
    values: dict[str, Value] = {
        "sign": say("key.negative" if is_max else "key.positive"),
        "one": say("key.one-negative" if is_max else "key.one-positive"),
        "total": -tableau.penalty_value(),
    }
    if step.column is not None:
        values["entering"] = names_of(form, [step.column])
    if step.move in ("feasible", "infeasible"):
        return say(f"key.{step.move}", **values)
    if step.row is None or step.column is None:
        return say(f"revised.end-{step.move}", **values)
    values["leaving"] = names_of(form, [tableau.basis[step.row]])
    values["pivot"] = tableau.entry(step.row, step.column)
    if step.move == "drive-out":
        return listed([say("revised.drive-out", **values), say("revised.update", **values)], " ")
    values["ratios"] = tableau.ratio(step.row, step.column)
    keys = ["revised.enter-bland" if step.rule == "bland" else "revised.enter", "key.leave"]
    if len(tableau.leaving_rows(step.column)) > 1:
        keys.append(f"key.tie-{step.rule}")
    return listed((say(key, **values) for key in (*keys, "revised.update")), " ")


def as_work(solution: Solution, style: Style) -> str:
    run, paragraphs = iterations(solution), []
    for index, iteration in enumerate(run):
        typed = [say("revised.iteration", number=index + 1), *_typed(solution.form, iteration)]
        if _opens_phase(run, index):
            typed.insert(0, say("key.phase", number=iteration.step.phase))
        paragraphs.append("\n".join(plain(line, style.language) for line in typed))
    return "\n\n".join([*paragraphs, answer_line(solution, style.language)]) + "\n"


def _typed(form: StandardForm, iteration: Iteration) -> list[Text]:
    step, sign = iteration.step, _direction(form, iteration)
    rows = [" ".join(map(str, row)) for row in iteration.inverse]
    one_line = f"B^-1 = [{'; '.join(rows)}]"
    lines: list[Text] = [
        (say("tableau.basis"), ": ", names_of(form, iteration.basis)),
        one_line if len(one_line) <= MAX_TYPED_WIDTH else "\n".join(["B^-1 =", *rows]),
        f"x_B = {coordinates(iteration.values)}",
        f"y = {coordinates(_signed(sign, iteration.multipliers))}",
    ]
    prices = [f"{form.names[j]} = {sign * price}" for j, price in iteration.prices.items()]
    for start in range(0, len(prices), PRICES_TO_A_LINE):
        some = prices[start : start + PRICES_TO_A_LINE]
        lines.append(say("revised.typed-prices", prices=", ".join(some)))
    if step.column is not None and iteration.column is not None:
        lines.append(say("revised.typed-entering", name=form.names[step.column]))
        lines.append(f"d = {coordinates(iteration.column)}")
    if step.row is not None and step.column is not None:
        if step.move == "primal":
            ratios = ", ".join(ratio(step, i, step.column) for i in range(len(step.tableau.rows)))
            lines.append(say("revised.typed-ratios", ratios=ratios.replace("—", "-")))
        lines.append(say("revised.typed-leaving", name=form.names[iteration.basis[step.row]]))
    return lines


def how_to_type(problem: Problem, terms: Terms, style: Style) -> list[Block]:
    remarks = [say("revised.type-remarks"), say("key.type-other-answers")]
    return [
        Paragraph(say("revised.how-to-type"), "note"),
        Verbatim(_sample(style)),
        Paragraph(listed(remarks, " "), "note"),
    ]


@cache
def _sample(style: Style) -> str:
    solution = solve(Problem.of("max", [3, 1], [([2, 1], "<=", 5), ([1, 1], "<=", 4)]), "dantzig")
    return as_work(solution, style).rstrip()
