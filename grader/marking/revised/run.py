"""Marking the revised simplex method, from the lines of the work to its score."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from grader.content.blocks import Block, Paragraph
from grader.content.problems import coordinates, symbol
from grader.content.text import Math, Message, Value, catalogue, listed, say
from grader.marking.marks import Carried, Finding, Marks
from grader.marking.parts import quoted
from grader.marking.revised.iterating import RevisedRun
from grader.marking.revised.quantities import Held, Slip
from grader.marking.rewording import reworded
from grader.marking.tableaux import rubric
from grader.marking.tableaux.answer import Truth
from grader.marking.tableaux.assumptions import spelled
from grader.marking.tableaux.ending import Ending, judge_bare_answer, judge_ending
from grader.marking.tableaux.findings import findings_of
from grader.marking.tableaux.run import mark_run
from grader.marking.terms import Terms
from grader.model.problem import Problem
from grader.reading.answers.conclusion import ANSWER, Conclusion, conclusion_in, read_conclusion
from grader.reading.answers.iterations import TypedIteration, read_iterations
from grader.reading.answers.matrices import numbers_in
from grader.reading.work import Unreadable, Work
from grader.solver.revised import System, completed, starting_signs
from grader.solver.standard_form import StandardForm

# Work whose first few entries are wrong this often is on another problem, and not miscopied.
TELLING_ENTRIES = 6
OTHER_PROBLEM_MISTAKES = 3
OTHER_PROBLEM_SHARE = Fraction(2, 5)


def mark_iterations(problem: Problem, work: Work, terms: Terms) -> Marks:
    iterations = read_iterations(work, problem.variables, len(problem.rows))
    if not iterations:
        return mark_run(problem, work, replace(terms, method=None))
    truth = Truth(problem, None, terms.rule)
    followed = _best_run(iterations, truth, terms)
    said = _conclusion(work, iterations, problem)
    if _is_another_problem(followed.held):
        return _on_another_problem(work, said, truth, terms)
    if followed.unreadable:
        raise followed.unreadable
    run = followed.run
    ending = judge_ending(run, said, truth, terms.escape_cycle)
    if run.lapses or not ending.finished:
        _refuse_if_half_read(iterations)
    findings = [*_findings(followed, terms), *findings_of(run, replace(terms, method=None))]
    if terms.escape_cycle and not run.cycled and not findings and truth.solution.cycle:
        findings.append(
            Finding("missing", say("marking.no-cycle"), "no-cycle", len(iterations) - 1)
        )
    score = rubric.score(run, findings, ending, truth, terms.weights)
    findings.sort(key=lambda finding: finding.step or 0)
    findings = [_in_own_words(finding, iterations) for finding in (*findings, *ending.findings)]
    carried = tuple(dict.fromkeys(_carried(followed)))
    return Marks(score, tuple(findings), carried, shown=_shown(work, iterations, findings, carried))


def _best_run(iterations: list[TypedIteration], truth: Truth, terms: Terms) -> RevisedRun:
    """A row may be kept as it was typed, or turned round; costs and prices have either sign."""
    form, rows = truth.solution.form, truth.problem.rows
    start = completed(form, truth.solution.steps[0].tableau.basis)
    ways = [
        starting_signs(form, start),
        (1,) * len(rows),
        tuple(-1 if row.b < 0 else 1 for row in rows),
        tuple(-1 if row.rel == ">=" else 1 for row in rows),
    ]
    runs = []
    for signs in dict.fromkeys(ways):
        system = System(form, signs)
        votes = RevisedRun(form, iterations, start, system, {}).follow(terms).votes
        runs.append(RevisedRun(form, iterations, start, system, votes).follow(terms))
        if not (runs[-1].mistakes or runs[-1].unreadable):
            break
    return min(runs, key=lambda run: (-len(run.held), run.mistakes))


def _conclusion(
    work: Work, iterations: list[TypedIteration], problem: Problem
) -> Conclusion | None:
    """The `Answer:` line; failing that, what the lines after the last calculation say."""
    if any(ANSWER.match(line.text) for line in work):
        return read_conclusion(work, problem.variables)
    last = iterations[-1]
    worked = [item.line for kind, item in last.items.items() if kind != "value"]
    end = max(worked + [each.line for each in last.prices + last.multipliers])
    tail = [line for line in work if line.cells and line.number > end]
    return conclusion_in(tail[-12:], problem.variables) if tail else None


def _is_another_problem(run: list[Held]) -> bool:
    wrong = telling = 0
    for held in run:
        wrong += sum(slip.item not in ("inverse", "ratios") for slip in held.slips)
        telling += held.telling
        if telling >= TELLING_ENTRIES:
            break
    return wrong >= OTHER_PROBLEM_MISTAKES and wrong >= OTHER_PROBLEM_SHARE * telling


def _on_another_problem(work: Work, said: Conclusion | None, truth: Truth, terms: Terms) -> Marks:
    ending = judge_bare_answer(said, truth) if said else Ending([], False)
    if said and said.status == "optimal" and not ending.findings:
        # With the right optimum, it is likelier a way of writing the problem that we missed.
        raise Unreadable(say("revised.does-not-fit"))
    finding = Finding("setup", say("revised.other-problem"), "other-problem", 0)
    shown = (quoted(work), Paragraph(finding.message, "mistake"))
    return Marks(rubric.score_without_steps(ending, terms.weights), (finding,), shown=shown)


def _refuse_if_half_read(iterations: list[TypedIteration]) -> None:
    """Before charging for something left out, make sure that it was not under another label."""
    for typed in iterations:
        read = {item.line for item in typed.items.values()}
        read |= {each.line for each in typed.prices + typed.multipliers}
        for line in typed.lines:
            _, equals, value = line.text.rpartition("=")
            if equals and line.number not in read and len(numbers_in(value) or ()) > 1:
                raise Unreadable(say("answers.bad-value", line=line.number, text=line.text[:80]))


def _place(
    form: StandardForm, held: Held, item: str, row: int | None, place: int
) -> tuple[str, str]:
    """The cell of the full tableau in which this entry would stand."""
    basis, names, units = held.setting.basis, form.names, {**form.artificials, **form.slacks}
    if row is not None:
        return names[basis[row]], names[units[place] if item == "inverse" else basis[place]]
    if item in ("values", "column"):
        return names[basis[place]], "rhs" if item == "values" else names[next(iter(held.columns))]
    if item in ("value", "ratios"):
        return "objective" if item == "value" else item, "rhs"
    column = place if item == "prices" else basis[place] if item == "costs" else units[place]
    return "objective", names[column]


def _findings(followed: RevisedRun, terms: Terms) -> Iterator[Finding]:
    for step, held in enumerate(followed.held):
        yield from (_slip(followed.form, step, held, slip) for slip in held.slips)
    for step in followed.other_basis:
        line = followed.iterations[step].items["basis"].line
        yield Finding(
            "arithmetic", say("revised.other-basis", tableau=step + 1), "basis", step, line=line
        )
    rounded = next((step for step, held in enumerate(followed.held) if held.rounding), None)
    if terms.exact and rounded is not None:
        yield Finding("arithmetic", say("revised.rounded", tableau=rounded + 1), "rounded", rounded)


def _slip(form: StandardForm, step: int, held: Held, slip: Slip) -> Finding:
    is_copied = not step and slip.item in ("matrix", "inverse", "values", "costs")
    kind, place = "setup" if is_copied else "arithmetic", slip.places[0]
    row, column = _place(form, held, slip.item, slip.row, place)
    where: dict[str, Value] = {
        "row": (slip.row or 0) + 1,
        "entry": place + 1,
        "name": Math(symbol(column)),
    }
    hints = [say(f"revised.cause-{slip.cause}")] if slip.cause else []
    if len(slip.places) > 1:
        what = say(f"revised.all-{slip.item}", **where)
        right = [
            spelled(slip.expected[j])
            for j in (slip.places if slip.item == "prices" else range(len(slip.expected)))
        ]
        sentence = say(
            "revised.whole", tableau=step + 1, what=what, expected=Math(coordinates(right))
        )
        return Finding(kind, listed([sentence, *hints], " "), slip.cause, step, row, line=slip.line)
    written, expected = spelled(slip.written[place]), spelled(slip.expected[place])
    what = say(f"revised.in-{slip.item}", **where)
    sentence = say(
        "revised.entry", tableau=step + 1, what=what, written=Math(written), expected=Math(expected)
    )
    message = listed([sentence, *hints], " ")
    return Finding(kind, message, slip.cause, step, row, column, written, expected, slip.line)


def _carried(followed: RevisedRun) -> Iterator[Carried]:
    for step, held in enumerate(followed.held):
        yield from (Carried(step, *_place(followed.form, held, *entry)) for entry in held.carried)


def _in_own_words(finding: Finding, iterations: list[TypedIteration]) -> Finding:
    """The tableau checker's messages, about iterations, and with the student's own numbering."""

    def change(message: Message) -> Message:
        name, values = message.key.partition(".")[2], dict(message.values)
        if isinstance(number := values.get("tableau"), int):
            values["tableau"] = iterations[number - 1].label or number
        return Message(f"revised.{name}" if name in catalogue("revised") else message.key, values)

    typed = iterations[finding.step or 0]
    line = finding.line or (typed.items[finding.kind].line if finding.kind in typed.items else None)
    return replace(
        finding, message=reworded(finding.message, change), line=line or typed.lines[0].number
    )


def _shown(
    work: Work,
    iterations: list[TypedIteration],
    findings: list[Finding],
    carried: tuple[Carried, ...],
) -> tuple[Block, ...]:
    blocks: list[Block] = []
    ends = [typed.lines[-1].number for typed in iterations[:-1]]
    for step in range(len(iterations)):
        blocks.append(
            quoted(tuple(line for line in work if bisect_left(ends, line.number) == step))
        )
        blocks += [Paragraph(f.message, "mistake") for f in findings if (f.step or 0) == step]
    if carried:
        blocks.append(Paragraph(say("answers.carried"), "note"))
    return (*blocks, *[Paragraph(say("marking.all-right"), "result")] * (not findings))
