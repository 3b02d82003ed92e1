"""The mistakes in a run, put into words and into the problem's own names."""

from collections.abc import Iterator

from grader.content.problems import factor, symbol
from grader.content.text import Math, Text, Value, listed, say
from grader.marking.marks import Carried, Finding
from grader.marking.tableaux.assumptions import spelled
from grader.marking.tableaux.record import Lapse, Run, WrongPivot
from grader.marking.tableaux.stage import Fault, Key, Stage, Working
from grader.marking.terms import Terms

_LAPSE_KINDS = {
    "skipped": "missing",
    "unfilled": "missing",
    "start": "setup",
    "no-penalty": "setup",
    "phase-1": "stopped-early",
}
# The methods that count as each named one. A feasible start needs no first phase.
_ACCEPTED = {
    "primal": {"primal"},
    "two-phase": {"primal", "two-phase", "auxiliary", "two-rows"},
    "auxiliary": {"primal", "auxiliary"},
    "big-m": {"primal", "big-m", "two-rows"},
    "dual": {"dual"},
}


def findings_of(run: Run, terms: Terms) -> list[Finding]:
    findings = [
        *(_lapse(lapse) for lapse in run.lapses),
        *(_fault(run, stage, fault) for stage in run.stages for fault in stage.faults),
        *(_wrong_pivot(run, wrong) for wrong in run.wrong_pivots),
        *_against_terms(run, terms),
    ]
    return sorted(findings, key=lambda finding: finding.step or 0)


def carried_cells(run: Run) -> list[Carried]:
    first = run.first_faulty
    cells = (
        Carried(stage.step, _row_name(run, key), _column_name(run, column))
        for stage in run.stages
        if stage.step >= first
        for key, _, column in stage.carried
    )
    return list(dict.fromkeys(cells))


def _row_name(run: Run, key: Key) -> str:
    return run.form.names[key] if isinstance(key, int) else "objective"


def _column_name(run: Run, column: int) -> str:
    return run.form.names[column] if column < len(run.form.names) else "rhs"


def _name(run: Run, column: int) -> Math:
    return Math(symbol(run.form.names[column]))


def _fault(run: Run, stage: Stage, fault: Fault) -> Finding:
    is_setup = stage is run.stages[0] and not stage.distance
    kind, line = "setup" if is_setup else "arithmetic", fault.row.source.line
    place: dict[str, Value] = {"tableau": stage.step + 1, "row": _row_in_words(run, fault)}
    where = (stage.step, _row_name(run, fault.key))
    if len(fault.columns) > 1:
        message = say("marking.whole-row", **place, cause=say(f"marking.row-{fault.cause}"))
        return Finding(kind, message, fault.cause, *where, line=line)
    column = fault.columns[0]
    place["column"] = _column_in_words(run, column)
    key = "miscopied" if is_setup else "cell-worked" if fault.working else "cell"
    sentences = [say(f"marking.{key}", **place, **_numbers_in_words(fault, column))]
    sentences += [say(f"marking.cell-{fault.cause}")] if fault.cause else []
    numbers = spelled(fault.written[column]), spelled(fault.expected[column])
    name = _column_name(run, column)
    return Finding(kind, listed(sentences, " "), fault.cause, *where, name, *numbers, line)


def _row_in_words(run: Run, fault: Fault) -> Text:
    if isinstance(fault.key, int):
        return say("marking.row", name=_name(run, fault.key))
    if fault.row.source.role == "zj":
        return say("marking.row", name=Math("Z_j"))
    return say("marking.objective-row")


def _column_in_words(run: Run, column: int) -> Text:
    is_rhs = column == len(run.form.names)
    return say("marking.rhs") if is_rhs else say("marking.column", name=_name(run, column))


def _numbers_in_words(fault: Fault, column: int) -> dict[str, Text]:
    """A student who wrote a decimal is answered in decimals, or else with the exact working."""
    written, expected = spelled(fault.written[column]), spelled(fault.expected[column])
    right = _worked(fault.working, expected) if fault.working else Math(expected)
    typed = fault.row.cells[column]
    if typed and typed.precision and "M" not in written + expected:
        written = f"{float(fault.written[column]):g}"
        right = right if fault.working else Math(f"{float(fault.expected[column]):.4g}")
    return {"written": Math(written), "expected": right}


def _worked(working: Working, result: str) -> Text:
    old, entry, unit = working
    if unit is None:
        return say("marking.quotient", old=old, entry=factor(entry), result=result)
    return Math(f"{old} - {factor(entry)} * {factor(unit)} = {result}")


def _wrong_pivot(run: Run, wrong: WrongPivot) -> Finding:
    tableau, (kind, cause, right) = wrong.at.own, wrong.objection
    leaving, entering = tableau.basis[wrong.row], wrong.column
    options = [tableau.basis[row] for row in right] if kind == "leaving" else list(right)
    values: dict[str, Value] = {
        "tableau": wrong.at.step + 1,
        "entering": _name(run, entering),
        "leaving": _name(run, leaving),
        "right": listed((_name(run, option) for option in options), say("marking.or")),
    }
    if cause in ("largest-ratio", "not-minimum", "zero-ratio") and right:
        values["ratio"] = tableau.ratio(wrong.row, entering)
        values["least"] = tableau.ratio(right[0], entering)
    sentences = [say(f"marking.{kind}-{cause}", **values)]
    sentences += [say(f"marking.should-{kind}", **values)] if options else []
    names = run.form.names
    return Finding(
        kind,
        listed(sentences, " "),
        cause,
        wrong.at.step,
        names[leaving] if kind == "leaving" else None,
        names[entering],
        names[leaving if kind == "leaving" else entering],
        names[options[0]] if options else None,
        wrong.at.line,
    )


def _lapse(lapse: Lapse) -> Finding:
    message = say(f"marking.{lapse.cause}", tableau=lapse.at.step + 1, pivots=lapse.pivots)
    return Finding(
        _LAPSE_KINDS[lapse.cause], message, lapse.cause, lapse.at.step, line=lapse.at.line
    )


def _method_of(run: Run) -> str:
    first = run.stages[0]
    if run.form.auxiliary:
        return "auxiliary"
    if run.judge.assumptions.m:
        return "big-m"
    if "penalty" in first.conventions or (run.form.asked and first.distance):
        return "two-rows" if len(first.conventions) > 1 else "two-phase"
    if run.dual:
        return "dual"
    return "elimination" if run.eliminated else "primal"


def _against_terms(run: Run, terms: Terms) -> Iterator[Finding]:
    first = run.stages[0]
    if terms.method in _ACCEPTED and _method_of(run) not in _ACCEPTED[terms.method]:
        start = run.form.natural_start()
        already_optimal = terms.method == "dual" and start and start.is_feasible()
        if not already_optimal:
            yield terms.other_method(first.step, first.line)
    rounded = next((stage for stage in run.stages if stage.drift and not stage.faults), None)
    if terms.exact and rounded:
        message = say("marking.rounded", tableau=rounded.step + 1)
        yield Finding("arithmetic", message, "rounded", rounded.step, line=rounded.line)
