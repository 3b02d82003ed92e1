"""A verdict, its proof, and the check of that proof if the student shows one."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from grader.content.problems import coordinates, symbol
from grader.content.text import Math, Text, say
from grader.marking.final_answer import agrees
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.model.problem import Problem, Vector, dot
from grader.reading.answers.phrases import CONSTRAINT, in_symbols
from grader.reading.answers.points import NUMBER, tidy, vectors_in
from grader.reading.answers.statements import respelled
from grader.reading.fields import Fields
from grader.reading.numbers import Written, read_number
from grader.reading.work import Unreadable, Work
from grader.solver.duality import breaches, dual_names, dual_of, proves_infeasible, weighted_sum
from grader.tasks.shared.likeness import is_multiple, likeness, row_likeness
from grader.tasks.shared.scoring import HALF, foreign
from grader.tasks.shared.systems import breach_text, row_math
from grader.tasks.shared.typed_vectors import (
    POINT_LABELS,
    as_written,
    conventions,
    differences,
    has_other_working,
    meanings,
    read_multipliers,
    read_vector,
    rows_in,
    times,
)

_VERDICTS = ("solvable", "feasible", "consistent", "совместна", "разрешима", "answer", "ответ")
_NO_SOLUTION = re.compile(
    r"infeasible|inconsistent|unsolvable|not (?:feasible|solvable|consistent)"
    r"|no (?:feasible |non-?negative )?(?:solution|point)|does(?: not|n't) have"
    r"|не ?совместн|не ?разрешим|решений нет|нет (?:\w+ )?решени|не имеет (?:\w+ )?решени"
)
_HAS_SOLUTION = re.compile(r"feasible|consistent|solvable|has a solution|совместн|имеет решени")
# What is said of the other system in Farkas' lemma is the opposite of the verdict.
_OTHER_SYSTEM = re.compile(
    r"(?:alternative|dual) (?:system|problem)|(?:альтернативн|двойственн|сопряж)\w+ (?:сист|задач)"
)


class Truth(NamedTuple):
    is_solvable: bool
    proof: Vector  # the key's point or multipliers
    sentence: Text  # that says both


def left_sides(system: Problem, point: Sequence[Fraction]) -> Vector:
    return tuple(dot(row.a, point) for row in system.rows)


def mark_alternative(system: Problem, truth: Truth, terms: Terms, card: Scorecard) -> Marks:
    fields = Fields(in_symbols(card.work))
    verdict = _verdict(fields, card.work)
    point = None if verdict is False else read_vector(fields, system.variables, *POINT_LABELS)
    labels = ("multipliers", "множители")
    weights = None if verdict else read_multipliers(fields, dual_names(system), *labels)
    if verdict is None:
        if bool(point) == bool(weights):
            raise Unreadable(say("answers.nothing-found"))
        verdict = bool(point)
    if verdict == truth.is_solvable:
        card.right("verdict")
        key = truth.proof
    else:
        card.wrong("verdict", Finding("conclusion", truth.sentence, "verdict"))
        key = ()
    if written := point or weights or _told_proof(system, verdict, card.work, terms):
        judge = _mark_point if verdict else _mark_weights
        is_own = judge(system, written, key, terms, card)
        return card.marks() if is_own else foreign(card)
    card.missing("proof", say("farkas.the-point" if verdict else "farkas.the-multipliers"))
    return card.marks()


def _verdict(fields: Fields, work: Work) -> bool | None:
    """From `Solvable: yes`, else the last sentence about it, else a `Yes` that opens a line."""
    for field in reversed(fields.every(*_VERDICTS)):
        if re.match(r"(?i)(yes|no|true|false|да|нет)\b", field.text):
            return field.yes_or_no()
    for line in reversed(work):
        clauses = re.split(r"[,;.] ", line.text.casefold())
        text = ", ".join(clause for clause in clauses if not _OTHER_SYSTEM.search(clause))
        if _NO_SOLUTION.search(text) or _HAS_SOLUTION.search(text):
            return not _NO_SOLUTION.search(text)
    opening = (re.match(r"(?i)\W*(yes|no|да|нет)(?:[,.:;!]|$)", line.text) for line in work)
    return next((word[1].casefold() in ("yes", "да") for word in opening if word), None)


def _told_proof(system: Problem, is_solvable: bool, work: Work, terms: Terms) -> list[Written]:
    """A proof with no label. It is a guess, so one that does not hold is left to the instructor."""
    guesses = vectors_in(work, len(system.c if is_solvable else system.rows))
    text = tidy(" ".join(line.text for line in in_symbols(work)))
    steps = re.findall(rf"{CONSTRAINT} \(?(\d+)\)? (?:one )?(?:by|на) \(?({NUMBER})", text)
    if steps and not is_solvable:
        factors = {int(number) - 1: read_number(factor) for number, factor in steps}
        guesses.append([factors.get(row) or Written(ZERO) for row in range(len(system.rows))])
    ways = conventions(dual_of(system).signs)
    for guess in guesses:
        for numbers in meanings(guess, terms):
            refutes = (proves_infeasible(system, times(way, numbers)) for way in ways)
            if system.is_feasible(numbers) if is_solvable else any(refutes):
                return guess
    if guesses or has_other_working(work, 0):
        raise Unreadable(say("answers.nothing-found"))
    return []


def _mark_point(
    system: Problem, written: list[Written], key: Vector, terms: Terms, card: Scorecard
) -> bool:
    """False if the check shows that the point was found for another system."""
    points = meanings(written, terms, *filter(None, [key]))
    point = next(filter(system.is_feasible, points), points[0])
    if broken := breaches(system, point):
        message = say("farkas.wrong-point", reason=breach_text(system, point, broken[0]))
        is_near = len(key) > 2 and differences(point, key) == 1
        card.wrong("proof", Finding("certificate", message, "not-a-solution"), HALF * is_near)
        return True
    card.right("proof")
    field = Fields(card.work).get("left sides", "left-hand sides", "левые части")
    if field is None:
        return True
    right, own = left_sides(system, point), field.vector()
    # The check may be made with the point as the student rounded it.
    agreeing = max(
        sum(agrees(a, b, terms) for a, b in zip(own, sides, strict=False))
        for sides in (right, left_sides(system, as_written(written)))
    )
    return _mark_check(len(right) - agreeing, len(right), Math(coordinates(right)), card)


def _mark_weights(
    system: Problem, written: list[Written], key: Vector, terms: Terms, card: Scorecard
) -> bool:
    """False if the check shows that the multipliers were found for another system."""
    alternative = dual_of(system)

    def faults(weights: Vector) -> tuple[int, int]:
        broken = breaches(alternative, weights)
        wrong_signs = sum(breach.kind == "sign" for breach in broken)
        return wrong_signs, len(broken) + (alternative.value(weights) >= 0)

    ways = conventions(alternative.signs)
    readings = [times(way, y) for way in ways for y in meanings(written, terms)]
    weights = min(readings, key=faults)
    total = weighted_sum(system, weights)
    if not proves_infeasible(system, weights):
        is_near = len(key) > 2 and len(likeness(weights, key).wrong) == 1
        card.wrong("proof", _flaw(system, weights), HALF * is_near)
        return True
    card.right("proof")
    sums = (line.text for line in card.work if re.match(r"(?i)\W*(sum|сумма)\b", line.text))
    typed = [row for text in sums for row in rows_in(respelled(text), system.variables)]
    if not typed or any(number.precision for number in written):
        return True
    slips = min(len(row_likeness(typed[-1], weighted_sum(system, y)).wrong) for y in readings)
    is_own = _mark_check(slips, len(total.a) + 1, row_math(total, system.variables), card)
    return is_own or is_multiple(typed[-1], weighted_sum(system, key))


def _flaw(system: Problem, weights: Vector) -> Finding:
    broken = breaches(dual_of(system), weights)
    kind, place = broken[0] if broken else ("side", 0)
    name = Math(symbol(system.variables[place])) if kind == "row" else ""
    row = row_math(weighted_sum(system, weights), system.variables)
    message = say(f"farkas.wrong-{kind}", number=place + 1, name=name, row=row)
    diagnosis = {"sign": "multiplier-sign", "row": "left-side", "side": "right-side"}[kind]
    return Finding("certificate", message, diagnosis)


def _mark_check(slips: int, size: int, expected: Math, card: Scorecard) -> bool:
    """False if so few of its `size` numbers are right that it must be of another system."""
    if slips:
        message = say("farkas.wrong-check", expected=expected)
        card.wrong("check", Finding("arithmetic", message, "check", expected=expected.source))
    else:
        card.right("check")
    return slips < max(2, size - 1)
