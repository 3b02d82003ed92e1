"""Three verdicts and a proof. Any valid proof will do."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from grader.content.problems import coordinates
from grader.content.text import Math, Text, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import BARE_ANSWER, Terms
from grader.model.linear import variable_name
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Vector
from grader.reading.answers.phrases import CONSTRAINT, in_symbols
from grader.reading.answers.points import vectors_in
from grader.reading.answers.statements import NAME, respelled
from grader.reading.fields import Field, Fields, leading_number
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.solver.duality import Breach, breaches, dual_names, dual_of, proves_optimal
from grader.tasks.optimality_test.points import Asked
from grader.tasks.shared.active_sets import rank, tight_rows
from grader.tasks.shared.model_alignment import row_likeness
from grader.tasks.shared.model_marks import HALF
from grader.tasks.shared.systems import breach_text, foreign, rows_in, value_working, wrong_value
from grader.tasks.shared.typed_vectors import (
    VALUE_LABELS,
    conventions,
    differences,
    evaluations,
    has_other_working,
    meanings,
    read_multipliers,
    read_vector,
    times,
)

_WORDS = {
    "feasible": r"feasible|bfs|допустим\w*|бдр",
    "basic": r"basic|bfs|бдр|vertex|extreme point|базисн\w*|вершин\w*",
    "optimal": r"optimal|оптимальн\w*",
}
_DENIAL = (
    r"\b(?:(?:(?:can)?not|nor|neither|(?:is|ca)n['’]t) (?:be )?(?:an? )?|in|non-?"
    r"|не (?:является |может быть |будет )?|не|ни )"
)
_DENIED_AFTER = r" (?:\w+ )?не (?:может|является|будет)(?: быть)?(?:[.,;]|$)"
_BETTER = ("better", "better point", "лучше", "лучшая точка", "лучшая")
_VIOLATED = ("violated", "violates", "broken", "нарушено", "нарушены", "нарушается")
_BROKEN = (
    r"violat|fail|breaks|broken|not (?:hold|satisf|met)|negative|< ?0|≠|!="
    r"|наруш|не (?:выполн|удовл)|отрицат"
)
_ESTIMATES = ("Δ", "∆", "delta", "reduced costs", "оценки")


class Proof(NamedTuple):
    credit: Fraction
    complaint: Text = ""
    diagnosis: str | None = None
    misleads: bool = False  # its one slip points to the opposite verdict


def reason(asked: Asked, verdict: str) -> Text:
    """Why the truth is as it is."""
    problem, point, holds = asked.problem, asked.point, asked.verdicts[verdict]
    key = f"optimality-test.{'is' if holds else 'not'}-{verdict}"
    broken = breaches(problem, point)
    if verdict == "feasible":
        return say(key, reason=breach_text(problem, point, broken[0]) if broken else "")
    if verdict == "basic":
        if any(kind == "row" and problem.rows[place].rel == "=" for kind, place in broken):
            return say("optimality-test.off-equations")
        return say(key, rank=rank(row.a for row in tight_rows(problem, point)), size=len(point))
    if asked.prices:
        return say(key, prices=Math(coordinates(asked.prices)), value=asked.value)
    if asked.better:
        change = Math(coordinates(b - a for a, b in zip(point, asked.better, strict=True)))
        better, value = Math(coordinates(asked.better)), problem.value(asked.better)
        return say(key, direction=change, point=better, better=value, value=asked.value)
    return say("optimality-test.infeasible-not-optimal")


def mark_test(asked: Asked, terms: Terms, card: Scorecard) -> Marks:
    fields, truth = Fields(in_symbols(card.work)), asked.verdicts
    said = {name: _verdict(card.work, name) for name in truth}
    if said["optimal"] is None and said["feasible"] is False:
        said["optimal"] = False
    told = list(_told_proofs(asked, card.work, terms))
    proofs = [*_proofs(asked, fields, terms), *(proof for proof in told if proof.credit == 1)]
    proof = max(proofs, key=lambda proof: proof.credit, default=None)
    if proof is None and (told or has_other_working(card.work, 2)):
        raise Unreadable(say("optimality-test.unread"))
    is_own = _mark_value(asked, fields, terms, card)
    for name, holds in truth.items():
        follows = (said["feasible"] is False and truth["feasible"]) or (proof and proof.misleads)
        if said[name] is None:
            card.missing(name, say(f"optimality-test.whether-{name}"))
        elif said[name] == holds:
            card.right(name)
        elif name == "optimal" and follows:
            card.follows(name)
        else:
            card.wrong(name, Finding("conclusion", reason(asked, name), name))
    if proof is None:
        card.missing("proof", say("optimality-test.the-proof"))
        return card.marks(BARE_ANSWER)
    if proof.credit == 1:
        card.right("proof")
        return card.marks()
    card.wrong("proof", Finding("certificate", proof.complaint, proof.diagnosis), proof.credit)
    return card.marks() if is_own else foreign(card)


def _mark_value(asked: Asked, fields: Fields, terms: Terms, card: Scorecard) -> bool:
    """False if the value is wrong. The better point's value may be given too, so any counts."""
    given = (*fields.every(*VALUE_LABELS), *evaluations(fields))
    values = [number for field in given if (number := leading_number(field.text))]
    if not values:
        card.missing("value", say("vectors.the-value"))
    elif any(agrees(value, asked.value, terms) for value in values):
        card.right("value")
    else:
        working = value_working(asked.problem.c, asked.point, asked.problem.constant)
        card.wrong("value", wrong_value(values[0].value, asked.value, working))
        return False
    return True


def _verdict(work: Work, name: str) -> bool | None:
    """From `Feasible: yes`, or failing that from a sentence: `feasible, but not optimal`."""
    lines = [line.text.casefold() for line in work]
    word = f"(?:{_WORDS[name]})"
    for line in reversed(lines):
        label = rf"\b{word}(?: (?:ли|solution|point|решение|точка|\(\w+\)))*"
        if found := re.search(rf"{label} *[-:?=—–]* *(yes|no|true|false|да|нет)\b", line):
            return Field(name, found[1], 0).yes_or_no()
    alone = rf"\b{word}\b(?! *[:?]| (?:variab|value|point is|перемен|значен))"
    for line in reversed(lines):
        if re.search(f"{_DENIAL}{word}|{word}{_DENIED_AFTER}", line):
            return False
        if re.search(rf"(?:it|point|x\*?) is {word}|точка {word}|{alone}", line):
            return True
    return None


def _proofs(asked: Asked, fields: Fields, terms: Terms) -> Iterator[Proof]:
    problem = asked.problem
    if named := fields.get(*_VIOLATED):
        yield _violation(asked, named)
    labelled = [field for field in fields.every(*_BETTER) if re.search(r"\d", field.text)]
    for field in labelled:
        inner = Field(field.label, field.text[max(field.text.find("("), 0) :], field.line)
        written = read_vector(fields, problem.variables) if "(" not in field.text else None
        numbers = written or inner.vector()
        if len(numbers) != len(problem.c):
            raise Unreadable(say("vectors.length", line=field.line, size=len(problem.c)))
        yield from (_better(asked, point) for point in meanings(numbers, terms))
    if written := read_multipliers(fields, dual_names(problem)):
        yield from _dual_proofs(asked, written, terms)
    yield from _estimates(asked, fields, terms)


def _dual_proofs(asked: Asked, written: list[Written], terms: Terms) -> Iterator[Proof]:
    likely = asked.prices or asked.own_prices or ()
    for factors in conventions(dual_of(asked.problem).signs):
        guesses = [times(factors, likely)] if likely else []
        yield from (_prices(asked, times(factors, y)) for y in meanings(written, terms, *guesses))


def _told_proofs(asked: Asked, work: Work, terms: Terms) -> Iterator[Proof]:
    """What sentences may offer as a proof. It is a guess, so it counts only where it holds."""
    problem = asked.problem
    one_by_one = read_vector(Fields(in_symbols(work)), problem.variables)
    for written in filter(None, (*vectors_in(work, len(problem.c)), one_by_one)):
        if asked.point not in (points := meanings(written, terms)):
            yield from (_better(asked, point) for point in points)
    for written in vectors_in(work, len(problem.rows)):
        yield from (p for p in _dual_proofs(asked, written, terms) if p.credit == 1)
    for line in in_symbols(work):
        if re.search(_BROKEN, line.text.casefold()):
            row = re.search(rf"(?i){CONSTRAINT} [(№]?(\d+)", line.text)
            signs = re.findall(rf"({NAME}) ?(?:= ?[-−]|< ?0|is neg|отриц)", line.text)
            cited = [*map(variable_name, signs)] or ([row[1]] if row else [])
            yield from (_violation(asked, Field("", name, line.number)) for name in cited)


def _violation(asked: Asked, field: Field) -> Proof:
    problem, broken = asked.problem, breaches(asked.problem, asked.point)
    names = {variable_name(name) for name in re.findall(NAME, field.text)} & set(problem.variables)
    if len(names) > 1 and re.search(r"[-+*]", field.text):
        named = list(_rows_typed(asked, field))
    elif names:
        named = [Breach("sign", problem.variables.index(name)) for name in names]
    else:
        numbers = re.findall(r"\d{1,9}", re.split(r"\(.*[<>=≤≥≠]|:", field.text)[0])
        named = [Breach("row", int(number) - 1) for number in numbers]
    if not named and re.search(r"\d", field.text):
        raise field.unreadable()
    if named and set(named).issubset(broken):
        return Proof(ONE)
    complaint = (say("optimality-test.wrong-violated"), " ", reason(asked, "feasible"))
    return Proof(HALF * bool(set(named) & set(broken)), complaint, "not-violated")


def _rows_typed(asked: Asked, field: Field) -> Iterator[Breach]:
    rows = asked.problem.rows
    for typed in rows_in(respelled(field.text), asked.problem.variables):
        yield from (
            Breach("row", i) for i, row in enumerate(rows) if not row_likeness(typed, row).wrong
        )


def _better(asked: Asked, point: Vector) -> Proof:
    problem = asked.problem
    is_near = asked.better is not None and differences(point, asked.better) == 1
    if broken := breaches(problem, point):
        why = breach_text(problem, point, broken[0])
        return Proof(
            HALF * is_near, say("optimality-test.better-infeasible", reason=why), "not-feasible"
        )
    if problem.direction * (problem.value(point) - asked.value) <= 0:
        complaint = say("optimality-test.not-better", own=problem.value(point), value=asked.value)
        return Proof(ZERO, complaint, "not-better")
    return Proof(ONE) if asked.verdicts["feasible"] else _beside_the_point()


def _beside_the_point() -> Proof:
    return Proof(ZERO, say("optimality-test.beside-the-point"), "wrong-proof")


def _prices(asked: Asked, prices: Vector) -> Proof:
    right = asked.own_prices or asked.prices
    if right is None:
        return _beside_the_point()
    if prices == right or proves_optimal(asked.problem, asked.value, prices):
        return Proof(ONE)
    is_near = differences(prices, right) == 1 < len(right)
    misleads = is_near and dual_of(asked.problem).is_feasible(prices) != asked.verdicts["optimal"]
    complaint = say("optimality-test.wrong-prices", expected=Math(coordinates(right)))
    return Proof(HALF * is_near, complaint, "multipliers", misleads)


def _estimates(asked: Asked, fields: Fields, terms: Terms) -> Iterator[Proof]:
    """Reduced costs, with either sign, and with or without the zeros of the basis."""
    whole = fields.get(*_ESTIMATES)
    single = {f.label[-1]: f for f in fields.all if re.search(r"(?i)(?:[Δ∆]|delta)_?\d$", f.label)}
    written = whole.vector() if whole else [single[key].number() for key in sorted(single)]
    if not written:
        return
    prices = asked.own_prices
    if prices is None:
        if asked.verdicts["feasible"] and asked.verdicts["basic"]:
            raise Unreadable(say("optimality-test.unread"))  # they depend on the basis chosen
        yield _beside_the_point()
        return
    rows = zip(prices, asked.problem.rows, strict=True)
    slacks = [y if row.rel == "<=" else -y for y, row in rows if row.rel != "="]
    right = (*asked.estimates(prices), *slacks)
    complaint = say("optimality-test.wrong-estimates", expected=Math(coordinates(right)))
    yield Proof(ZERO, complaint, "estimates")
    own = [number for number in written if number.value]
    for listed, wanted in ((written, right), (own, tuple(filter(None, right)))):
        for way in (1, -1) if len(listed) == len(wanted) else ():
            pairs = zip(listed, wanted, strict=True)
            slips = [(way * a.value, b) for a, b in pairs if not agrees(a, way * b, terms)]
            if not slips:
                yield Proof(ONE)
            elif len(slips) == 1 < len(own):
                yield Proof(HALF, complaint, "estimates", slips[0][0] * slips[0][1] < 0)
