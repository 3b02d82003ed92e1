"""Each proof that a student offers, and the credit that it deserves."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from grader.content.problems import coordinates
from grader.content.text import Math, Text, say
from grader.marking.final_answer import agrees
from grader.marking.terms import Terms
from grader.model.linear import variable_name
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Vector
from grader.reading.answers.phrases import CONSTRAINT, in_symbols
from grader.reading.answers.points import vectors_in
from grader.reading.answers.statements import NAME, respelled
from grader.reading.fields import Field, Fields
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work
from grader.solver.duality import Breach, breaches, dual_names, dual_of, proves_optimal
from grader.tasks.optimality_test.key import reason
from grader.tasks.optimality_test.points import Asked
from grader.tasks.shared.likeness import is_multiple
from grader.tasks.shared.scoring import HALF
from grader.tasks.shared.systems import breach_text
from grader.tasks.shared.typed_vectors import (
    conventions,
    differences,
    meanings,
    read_multipliers,
    read_vector,
    rows_in,
    times,
)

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


def labelled_proofs(asked: Asked, fields: Fields, terms: Terms) -> Iterator[Proof]:
    """Those in the forms that the sheet shows, once for each way to read them."""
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


def told_proofs(asked: Asked, work: Work, terms: Terms) -> Iterator[Proof]:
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
    """A constraint is typed out or cited by its number, and a sign by its variable."""
    problem, broken = asked.problem, breaches(asked.problem, asked.point)
    names = {variable_name(name) for name in re.findall(NAME, field.text)} & set(problem.variables)
    if len(names) > 1 and re.search(r"[-+*]", field.text):
        named = list(_rows_typed(asked, field))
    elif names:
        named = [Breach("sign", problem.variables.index(name)) for name in names]
    else:
        # The numbers of constraints end where a calculation starts: `2 (13 > 9)`, `2, 13 > 9`.
        cited = re.split(r"(?:\(.*|[,;][^,;]*)[<>=≤≥≠]|:", field.text)[0]
        numbers = re.findall(r"\d{1,9}", cited)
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
        yield from (Breach("row", i) for i, row in enumerate(rows) if is_multiple(typed, row))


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
    is_near = differences(prices, right) == 1 and len(right) > 1
    misleads = is_near and dual_of(asked.problem).is_feasible(prices) != asked.verdicts["optimal"]
    complaint = say("optimality-test.wrong-prices", expected=Math(coordinates(right)))
    return Proof(HALF * is_near, complaint, "multipliers", misleads)


def _estimates(asked: Asked, fields: Fields, terms: Terms) -> Iterator[Proof]:
    """Reduced costs, with either sign, and with or without the zeros of the basis."""
    whole = fields.get(*_ESTIMATES)
    single = {
        int(numbered[1]): field
        for field in fields.all
        if (numbered := re.search(r"(?i)(?:[Δ∆]|delta)_?(\d{1,2})$", field.label))
    }
    written = whole.vector() if whole else [single[index].number() for index in sorted(single)]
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
    nonzero = [number for number in written if number.value]
    for own, wanted in ((written, right), (nonzero, tuple(filter(None, right)))):
        if len(own) != len(wanted):
            continue
        for way in (1, -1):
            pairs = zip(own, wanted, strict=True)
            slips = [(way * a.value, b) for a, b in pairs if not agrees(a, way * b, terms)]
            if not slips:
                yield Proof(ONE)
            elif len(slips) == 1 and len(nonzero) > 1:
                ((slipped, true),) = slips
                yield Proof(HALF, complaint, "estimates", misleads=slipped * true < 0)
