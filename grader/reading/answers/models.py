"""A linear program as a student types it: objective, constraints and sign conditions."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from grader.content.text import say
from grader.model.linear import Linear, variable_name
from grader.model.numbers import ONE
from grader.model.problem import natural_order
from grader.reading.answers.objectives import objectives_in, sense_in
from grader.reading.answers.sign_conditions import Bound, is_condition, read_conditions
from grader.reading.answers.statements import (
    NAME,
    RELATION,
    WORD,
    Statement,
    is_prose,
    relations_in,
    statements,
)
from grader.reading.fields import unreadable_text
from grader.reading.work import Unreadable, Work

MAX_SIZE = 40  # variables, and constraints

_THOUSANDS = re.compile(r"(?<![\w.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,.])")
# Where a student stops stating the model and starts to solve it.
_SOLVING = (
    r"(?i)^(?:the )?(?:(?:answer|ответ):? \w+ ?=|optim|solution|solving|оптим|решение|решим|решая)"
)
# `j = 1, 2` or `1 <= j <= 3`.
_INDEX_RANGE = r"([ijk])(?:, ?[ijk])? ?=|[01] ?<= ?([ijk]) ?<="


class TypedRow(NamedTuple):
    side: Linear  # the left side minus the right
    rel: str
    line: int
    subject: str | None = None  # the variable that stands alone on the left of an equation


@dataclass(frozen=True)
class TypedModel:
    sense: str | None
    objective: Linear | None
    rows: tuple[TypedRow, ...]
    signs: Mapping[str, str] = field(default_factory=dict)  # only those that are stated
    integer: frozenset[str] = frozenset()
    line: int | None = None  # of the objective

    @property
    def variables(self) -> tuple[str, ...]:
        sides = [self.objective or Linear(), *(row.side for row in self.rows)]
        return natural_order(name for side in sides for name in side.terms)


def read_models(work: Work) -> list[TypedModel]:
    """The last program in the work, in each way that it can be read: `2,160` may be thousands."""
    said = statements(work)
    grouped = [item._replace(text=_THOUSANDS.sub(_ungrouped, item.text)) for item in said]
    return _readings(said) if grouped == said else _readings(grouped) + _readings(said)


def _ungrouped(number: re.Match[str]) -> str:
    return number[0].replace(",", "")


def _readings(said: list[Statement]) -> list[TypedModel]:
    """Where every row starts with a dash, it may be a bullet or a minus."""
    model = _model(said)
    dashed = {item.line for item in said if item.text.startswith("- ")}
    if not model.rows or not dashed.issuperset(row.line for row in model.rows):
        return [model]
    return [_model([item._replace(text=item.text.removeprefix("- ")) for item in said]), model]


def _model(said: list[Statement]) -> TypedModel:
    """The rows are those after the last objective; if there are none, those before it."""
    objectives = objectives_in(said)
    last = objectives[-1] if objectives else None
    has_earlier_model = len(objectives) > 1
    known = set(last.expression.terms) if last else set()
    start = objectives[-2].place + 1 if has_earlier_model else 0
    before, own = (said[start : last.place], said[last.place + 1 :]) if last else ([], said)
    rows = list(_rows(own, known))
    if not rows:
        own, before = before + own, []
        rows = list(_rows(own, known))
    rows = _without_definitions(rows, known)
    names = natural_order([*known, *(name for row in rows for name in row.side.terms)])
    if max(len(names), len(rows)) > MAX_SIZE:
        raise Unreadable(say("models.too-large", limit=MAX_SIZE))
    # Variables are often declared above the objective: `let x1 >= 0 be the number of tables`.
    stated, declared = read_conditions(own, names), read_conditions(before, names)
    if has_earlier_model:
        declared.signs, declared.ceilings = {}, []
    return TypedModel(
        last.sense if last else None,
        last.expression if last else None,
        (*rows, *map(_as_row, [*stated.clashes, *stated.ceilings, *declared.ceilings])),
        declared.signs | stated.signs,
        frozenset(stated.integer | declared.integer),
        said[last.place].line if last else None,
    )


def _as_row(bound: Bound) -> TypedRow:
    return TypedRow(Linear({bound.name: ONE}, Fraction(-bound.value)), bound.rel, bound.line)


def _rows(said: Sequence[Statement], known: Collection[str]) -> Iterator[TypedRow]:
    """Raises `Unreadable` for what looks like a constraint and cannot be parsed."""
    started = False
    for text, line in said:
        if started and re.match(_SOLVING, text):
            return
        if not _may_be_row(text, known):
            continue
        relations = _shared_bound(text) or relations_in(text, known)
        if relations is None and not _is_aside(text):
            raise unreadable_text(text, line)
        alone = re.search(rf"(?:^|: ?)({NAME}) ?=", text)
        for side, relation in relations or ():
            if any(side.terms.values()):
                started = True
                yield TypedRow(side, relation, line, alone and variable_name(alone[1]))


def _may_be_row(text: str, known: Collection[str]) -> bool:
    index = re.match(_INDEX_RANGE, text)
    if index and (index[1] or index[2]) not in known:
        return False
    return re.search("[<>=]", text.replace("->", "")) is not None and not is_condition(text)


def _is_aside(text: str) -> bool:
    """The optimal value, or a sentence with no sum of terms before its relation."""
    if re.fullmatch(r"[^-+<>]*= ?-?[\d.,/]+", text) and sense_in(text):
        return True
    return is_prose(text) and not re.search(rf"\d ?\*?{NAME} ?[-+].*(?:{RELATION})", text)


def _shared_bound(text: str) -> list[tuple[Linear, str]] | None:
    """`x1, x2 <= 5`."""
    listed = re.fullmatch(rf"({NAME}(?:, ?{NAME})+) ?([<>]=.*)", text)
    if not listed:
        return None
    each = [relations_in(name + listed[2]) for name in listed[1].split(",")]
    return [relation for relations in each for relation in relations or ()]


def _without_definitions(rows: list[TypedRow], known: Collection[str]) -> list[TypedRow]:
    """Drop the equations that only explain a name which occurs nowhere else in the model."""

    def defines(row: TypedRow) -> bool:
        terms = row.side.terms
        others = {name for other in rows if other is not row for name in other.side.terms}
        lone = [name for name in terms if name not in others and name not in known]
        if any(re.fullmatch(rf"{WORD}|[zZfFwW]", name) for name in lone):
            return True  # `x1 = tables`, `z = 15`
        if not lone or row.subject is None or row.side.constant:
            return False
        is_negation = list(terms.values()) == [1, 1]  # `x4 = -x3`
        return is_negation or (row.subject in lone and len(terms) > 1)  # `x2 = x5 - x6`

    return [row for row in rows if not (known and row.rel == "=" and defines(row))]
