"""A student's equations in the dual variables, their solution and its value."""

import re
from typing import NamedTuple

from grader.model.problem import split_name
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.points import vectors_in
from grader.reading.answers.statements import statements
from grader.reading.fields import Fields
from grader.reading.numbers import Written
from grader.reading.work import Work
from grader.solver.duality import dual_stem
from grader.tasks.complementary_slackness.pair import Pair
from grader.tasks.shared.likeness import Numbered
from grader.tasks.shared.typed_vectors import (
    MULTIPLIER_STEMS,
    PRICE_LABELS,
    as_written,
    read_dual_value,
    read_multipliers,
    rows_in,
)


class Answers(NamedTuple):
    equations: list[Numbered]
    prices: list[Written] | None
    value: Written | None


def read_answers(work: Work, pair: Pair) -> Answers:
    fields = Fields(in_symbols(work))
    prices = read_multipliers(fields, pair.dual.variables, *PRICE_LABELS, slacks=len(pair.point))
    if prices is None:
        unlabelled = [y for y in vectors_in(work, len(pair.prices)) if as_written(y) != pair.point]
        prices = unlabelled[-1] if unlabelled else None
    return Answers(_equations(work, pair), prices, read_dual_value(fields))


def _equations(work: Work, pair: Pair) -> list[Numbered]:
    """Every linear equation in the dual variables, under the letter that the student uses most."""
    said = statements(work)
    whole = " ".join(item.text for item in said)
    primal = {split_name(name)[0] for name in pair.problem.variables}
    stems = [dual_stem(pair.problem), *(stem for stem in MULTIPLIER_STEMS if stem not in primal)]
    stem = max(stems, key=lambda stem: len(re.findall(rf"(?<![^\W\d]){stem}\d", whole)))
    names = [f"{stem}{place + 1}" for place in range(len(pair.prices))]
    # In `x1 (2 y1 + y2 - 6) = 0`, a factor that is not zero may be dropped.
    used = "|".join(re.escape(pair.problem.variables[place]) for place in pair.equations)
    factor = re.compile(rf"\b(?:{used})[ *]*(?=\([^()]*\) ?= ?0)|(?<=\))[ *]*(?:{used})(?= ?= ?0)")
    return [
        Numbered(line, row)
        for text, line in said
        for row in rows_in(factor.sub("", text), names)
        if row.rel == "=" and any(row.a)
    ]
