"""What CPLEX .lp and MPS files both describe: named columns with bounds, and ranged rows."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from grader.model.errors import InputError
from grader.model.linear import variable_name
from grader.model.numbers import MINUS_SIGNS, ONE, ZERO, exact
from grader.model.problem import Constraint, Problem, Vector, natural_order
from grader.model.problem_yaml import MAX_SIZE

# Solvers write an infinite bound as a huge number.
INFINITY = Fraction(10**20)
MAX_NAME = 40

TOO_LARGE = f"a problem may have at most {MAX_SIZE} variables and {MAX_SIZE} constraints"


def coefficient(text: str) -> Fraction:
    """Exactly, also with an exponent like Fortran's `1.5D+002`."""
    return exact(re.sub(r"(?<=[\d.])[dDeE]([+-]?)0*(?=\d)", r"e\1", text))


def limit(text: str) -> Fraction:
    """A bound or a right-hand side, which may be plus or minus `INFINITY`."""
    plain = text.translate(MINUS_SIGNS).lower()
    if re.fullmatch(r"[+-]?(inf(inity)?|[1-9][\d.]*e\+?[1-9]\d\d)", plain):
        return -INFINITY if plain[0] == "-" else INFINITY
    return max(-INFINITY, min(INFINITY, coefficient(text)))


@dataclass
class Column:
    low: Fraction = ZERO
    high: Fraction = INFINITY
    integer: bool = False
    cost: Fraction = ZERO

    @property
    def sign(self) -> str:
        if self.low >= 0:
            return ">=0"
        return "<=0" if self.high <= 0 else "free"


@dataclass
class Row:
    line: int
    low: Fraction = -INFINITY
    high: Fraction = INFINITY
    terms: dict[str, Fraction] = field(default_factory=dict)


@dataclass
class Model:
    file: str | None
    sense: str = "min"
    constant: Fraction = ZERO
    columns: dict[str, Column] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    lines: dict[str, int] = field(default_factory=lambda: {"": 1})

    def column(self, name: str) -> Column:
        if name not in self.columns and len(self.columns) == MAX_SIZE:
            raise InputError(TOO_LARGE)
        return self.columns.setdefault(name, Column())

    def add(self, row: Row) -> Row:
        if len(self.rows) == MAX_SIZE:
            raise InputError(TOO_LARGE)
        self.rows.append(row)
        return row

    def problem(self) -> Problem:
        """The file's rows in order, and then a row for each bound that is not just a sign."""
        if not self.columns:
            raise InputError("the problem has no variables", self.file, 1)
        safe = _safe_names(self.columns)
        names = [safe[name] for name in natural_order(safe)]
        columns = [self.columns[name] for name in names]
        rows = [*self._constraints(names), *self._bounds(names)]
        if len(rows) > MAX_SIZE:
            cause = f"{TOO_LARGE}, and with its bounds and ranges this one has {len(rows)}"
            raise InputError(cause, self.file, self.lines.get("bounds", 1))
        return Problem(
            self.sense,
            natural_order(safe),
            tuple(column.cost for column in columns),
            tuple(rows),
            tuple(column.sign for column in columns),
            tuple(column.integer for column in columns),
            self.constant,
            file=self.file,
            lines=self.lines,
        )

    def _constraints(self, names: list[str]) -> Iterator[Constraint]:
        for row in self.rows:
            if row.low >= INFINITY or row.high <= -INFINITY:
                raise InputError("no value can meet this infinite limit", self.file, row.line)
            a = tuple(row.terms.get(name, ZERO) for name in names)
            yield from _between(a, row.low, row.high)

    def _bounds(self, names: list[str]) -> Iterator[Constraint]:
        for name in names:
            column = self.columns[name]
            if column.low >= INFINITY or column.high <= -INFINITY:
                cause = f'no value can meet the infinite bound of "{name}"'
                raise InputError(cause, self.file, self.lines.get("bounds", 1))
            unit = tuple(ONE if other == name else ZERO for other in names)
            for bound in _between(unit, column.low, column.high):
                if f"{bound.rel}{bound.b}" != column.sign:
                    yield bound


def _between(a: Vector, low: Fraction, high: Fraction) -> Iterator[Constraint]:
    if low == high:
        yield Constraint(a, "=", low)
        return
    if low > -INFINITY:
        yield Constraint(a, ">=", low)
    if high < INFINITY:
        yield Constraint(a, "<=", high)


def _safe_names(names: Iterable[str]) -> dict[str, str]:
    """From a name of letters, digits and `_`, such as `x1`, to the file's own, such as `x[1]`."""
    plain = {name: _plain_name(name) for name in names}
    safe: dict[str, str] = {}
    for name, wanted in plain.items():
        chosen, copies = wanted, 1
        while chosen in safe or (chosen != name and chosen in plain):
            copies += 1
            chosen = f"{wanted}_v{copies}"
        safe[chosen] = name
    return safe


def _plain_name(name: str) -> str:
    kept = "".join(sign if sign.isalpha() or sign in "0123456789" else " " for sign in name)
    joined = "_".join(kept.split())[:MAX_NAME]
    return variable_name(joined if joined[:1].isalpha() else f"v{joined}")
