"""Points and multipliers in a student's answer: their labels, rounding and sign conventions."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction

from grader.content.text import say
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.model.problem import Constraint, Vector, split_name
from grader.reading.answers.statements import relations_in
from grader.reading.fields import Field, Fields, leading_number
from grader.reading.numbers import Written
from grader.reading.work import Unreadable, Work

MAX_DENOMINATOR = 100  # of a fraction that a rounded decimal is taken to stand for

POINT_LABELS = ("x", "point", "solution", "xopt", "xопт", "xmax", "xmin", "точка", "решение")
PRICE_LABELS = ("answer", "prices", "ответ", "цены")
MULTIPLIER_STEMS = ("y", "u", "λ", "lambda", "π", "pi", "p", "v", "w", "μ")
VALUE_LABELS = (
    *(name + ending for name in "zfwlg" for ending in ("", "max", "min", "opt", "(x)", "(y)")),
    *("value", "optimum", "maximum", "minimum", "max", "min", "objective"),
    *("значение", "оптимум", "максимум", "минимум"),
)
# Other letters that books give to the dual objective.
_DUAL_VALUE_LABELS = tuple(name + end for name in "tsdhqφ" for end in ("", "max", "min", "(y)"))
_STARTS_A_VECTOR = re.compile(r"[(\[{]?\s*[-−–+]?\s*[\d.¼-¾]")


def read_vector(
    fields: Fields, names: Sequence[str], *labels: str, slacks: int = 0
) -> list[Written] | None:
    """One number for each name, given one by one, or under a label and perhaps before `slacks`."""
    size = len(names)
    labelled = fields.every(*labels, *(f"({cut.join(names)})" for cut in ",;"))
    whole = [field for field in labelled if _STARTS_A_VECTOR.match(field.text)]
    named = [[f for f in fields.every(name) if leading_number(f.text)] for name in names]
    is_restated = whole and all(each and each[-1].line > whole[-1].line for each in named)
    if whole and not is_restated:
        numbers = whole[-1].vector()
        if len(numbers) not in (size, size + slacks):
            raise Unreadable(say("vectors.length", line=whole[-1].line, size=size))
        return numbers[:size]
    if all(named):
        return [each[-1].number() for each in named]
    return None


def read_multipliers(
    fields: Fields, names: Sequence[str], *labels: str, slacks: int = 0
) -> list[Written] | None:
    """Dual variables, under the sheet's letter or any other that books use."""
    for stem in (split_name(names[0])[0], *MULTIPLIER_STEMS):
        renamed = [f"{stem}{index + 1}" for index in range(len(names))]
        whole = [] if stem in VALUE_LABELS else [stem]  # `w = ...` is the value
        if found := read_vector(fields, renamed, *labels, *whole, slacks=slacks):
            return found
    return None


def _last_number(fields: Sequence[Field]) -> Written | None:
    return next(filter(None, (leading_number(field.text) for field in reversed(fields))), None)


def read_value(fields: Fields) -> Written | None:
    return _last_number(fields.every(*VALUE_LABELS))


def read_dual_value(fields: Fields) -> Written | None:
    rarer = [*fields.every(*_DUAL_VALUE_LABELS), *evaluations(fields)]
    return read_value(fields) or _last_number(rarer)


def evaluations(fields: Fields) -> list[Field]:
    """The objective at points that are written out: `z(3, 0) = 6`."""
    return [field for field in fields.all if re.search(r"(?i)\b[zfwlg] ?\(.*\)$", field.label)]


def rows_in(text: str, names: Sequence[str]) -> list[Constraint]:
    """The constraints in these variables that a piece of a student's text holds."""
    return [
        Constraint(tuple(side.terms.get(name, ZERO) for name in names), relation, -side.constant)
        for side, relation in relations_in(text, names) or ()
        if set(side.terms).issubset(names)
    ]


def as_written(numbers: Iterable[Written]) -> Vector:
    return tuple(number.value for number in numbers)


def meanings(numbers: Sequence[Written], terms: Terms, *likely: Vector) -> list[Vector]:
    """The vector as written and, if it has decimals, the fractions that they may stand for."""
    found = [as_written(numbers)]
    if not terms.exact:
        found += [guess for guess in likely if all(map(Written.matches, numbers, guess))]
        found.append(tuple(map(_simplest, numbers)))
    return list(dict.fromkeys(found))


def _simplest(number: Written) -> Fraction:
    near = (number.value.limit_denominator(below) for below in range(1, MAX_DENOMINATOR))
    return next(filter(number.matches, near), number.value) if number.precision else number.value


def conventions(signs: Sequence[str]) -> list[tuple[int, ...]]:
    """Factors that turn multipliers with these signs into each book's, ours first.

    Some books turn every inequality to face one way first, and some negate the objective.
    """
    ours = (1,) * len(signs)
    # With the inequalities turned, the equations may or may not have been turned too.
    turned = [tuple({">=0": 1, "<=0": -1, "free": way}[sign] for sign in signs) for way in (1, -1)]
    negated = [tuple(-factor for factor in factors) for factors in (ours, *turned)]
    return list(dict.fromkeys([ours, *turned, *negated]))


def times(factors: Sequence[int], numbers: Sequence[Fraction]) -> Vector:
    return tuple(way * number for way, number in zip(factors, numbers, strict=True))


def differences(left: Sequence[Fraction], right: Sequence[Fraction]) -> int:
    return sum(a != b for a, b in zip(left, right, strict=True))


def has_other_working(work: Work, answer_lines: int) -> bool:
    """Whether the work has more calculations than a bare answer, in a form that is not read."""
    busy = sum(len(re.findall(r"(?<![\w/])\d+", line.text)) > 1 for line in work)
    return busy > answer_lines
