"""A typed model against the key's, row by row, under one renaming of its variables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.content.problems import linear, symbol
from grader.content.text import Math, Text, Value, listed, plain, say
from grader.marking.marks import Finding, Marks
from grader.marking.parts import Scorecard
from grader.model.numbers import ONE, ZERO
from grader.model.problem import Constraint, Problem
from grader.reading.answers.models import TypedModel
from grader.solver.duality import implies, sign_row
from grader.tasks.shared.likeness import (
    SAME,
    Numbered,
    closeness,
    is_multiple,
    likeness,
    matched_rows,
    row_likeness,
    scaled,
)
from grader.tasks.shared.model_alignment import (
    Renaming,
    key_restated,
    restated,
    turned,
    without_repeats,
)
from grader.tasks.shared.model_origin import Origin
from grader.tasks.shared.scoring import HALF, foreign
from grader.tasks.shared.systems import row_math, sign_text


@dataclass(frozen=True)
class ModelKey:
    problem: Problem
    row_names: Sequence[Text]
    hints: Mapping[str, Text] = field(default_factory=dict)  # the rule behind each diagnosis
    flips: bool = False  # a variable may stand for the negative of the key's
    by_solver: bool = False  # any rows with the same feasible set are right
    needs_constant: bool = True  # the objective's constant term may not be dropped


class Comparison:
    """One renaming's marks. `own` is the student's model and `right` the key's, in like terms."""

    def __init__(self, model: TypedModel, key: ModelKey, renaming: Renaming, card: Scorecard):
        self.model, self.key, self.card = model, key, card
        size = len(key.problem.c)
        self.used = [j for j in range(size) if renaming.names[j]]
        self.names = [renaming.names[j] or "" for j in self.used]
        self.factors = tuple(renaming.factors[j] for j in self.used)
        self.problem = _restricted(key.problem, self.used)
        own = restated(model, Renaming(tuple(self.names), self.factors), len(self.used))
        self.own = without_repeats(own)
        self.right = key_restated(self.problem)
        self.origin = Origin(self.right)
        self.valid = [row for _, row in self.own.rows if self._is_valid(row)]

    def marks(self, at_most: Fraction) -> Marks:
        self._variables()
        self._objective()
        self._constraints()
        self._signs()
        self._integrality()
        if self.own.rows and self.origin.is_other_variant:
            return foreign(self.card, "models.foreign")
        return self.card.marks(at_most)

    def _finding(self, kind: str, diagnosis: str, line: int | None, **values: Value) -> Finding:
        hint = self.key.hints.get(diagnosis)
        message = say(f"models.{diagnosis}", line=line or 0, **values)
        written, expected = (values.get(name) for name in ("written", "expected"))
        return Finding(
            kind,
            (message, " ", hint) if hint else message,
            diagnosis,
            written=None if written is None else plain(written, "en"),
            expected=None if expected is None else plain(expected, "en"),
            line=line,
        )

    def _in_own_terms(self, numbers: Sequence[Fraction]) -> tuple[Fraction, ...]:
        return tuple(a / factor for a, factor in zip(numbers, self.factors, strict=True))

    def _shown(self, row: Constraint) -> Math:
        return row_math(replace(row, a=self._in_own_terms(row.a)), self.names)

    def _variables(self) -> None:
        needed, count = len(self.key.problem.c), len(self.model.variables)
        if needed != count:
            names = Math(", ".join(map(symbol, self.model.variables)))
            finding = self._finding("variables", "count", None, names=names, needed=needed)
            self.card.wrong("variables", finding)

    def _objective(self) -> None:
        model, card = self.model, self.card
        if model.objective is None:
            return card.missing("objective", say("models.the-objective"))
        alike = likeness(self.own.c, self.right.c)
        scale = alike.scale if alike.share >= HALF else ONE
        self.origin.note_costs([scale * cost for cost in self.own.c], alike.wrong)
        if alike.wrong:
            right = self._in_own_terms([cost / scale for cost in self.right.c])
            written = Math(linear(self._in_own_terms(self.own.c), self.names))
            values = {"written": written, "expected": Math(linear(right, self.names))}
            finding = self._finding("objective", "costs", model.line, **values)
            card.wrong("objective", finding, HALF * (len(alike.wrong) == 1))
        else:
            self._constant(model.objective.constant, scale)
        sense = "max" if self.problem.direction * scale > 0 else "min"
        if model.sense is None:
            card.missing("objective", say("models.the-sense"))
        elif model.sense == sense or not any(self.right.c):
            card.right("objective")
        else:
            values = {"written": Math(model.sense), "expected": Math(sense)}
            card.wrong("objective", self._finding("objective", "sense", model.line, **values))

    def _constant(self, written: Fraction, scale: Fraction) -> None:
        expected = self.key.problem.constant / scale
        if not any(self.right.c) and self.model.sense != self.problem.sense:
            expected = -expected  # only the sense shows that a constant objective was negated
        # An objective in other terms, such as waste for stock used, may well bring its own.
        is_restated = not expected and abs(scale) != 1
        if written == expected or is_restated or not (written or self.key.needs_constant):
            return self.card.right("objective")
        values = {"written": Math(str(written)), "expected": Math(str(expected))}
        finding = self._finding("objective", "constant", self.model.line, **values)
        self.card.wrong("objective", finding, HALF)

    def _is_valid(self, row: Constraint) -> bool:
        """Whether every feasible point of the key meets the row."""
        for _, right in self.right.rows:
            if closeness(row, right) == SAME or (right.rel == "=" and is_multiple(row, right)):
                return True
        return self.key.by_solver and implies(self.problem, row)

    def _is_covered(self, right: Constraint) -> bool:
        """Whether the student's valid rows impose this row of the key."""
        if any(closeness(row, right) == SAME for row in self.valid):
            return True
        return self.key.by_solver and implies(replace(self.problem, rows=tuple(self.valid)), right)

    def _wanted(self) -> list[Numbered]:
        """The key's rows, with an equation as two inequalities where the student has it so."""
        return [
            Numbered(number, replace(right, rel=relation))
            for number, right in self.right.rows
            for relation in (("<=", ">=") if self._is_halved(right) else (right.rel,))
        ]

    def _is_halved(self, right: Constraint) -> bool:
        rows = [row for _, row in self.own.rows]
        if right.rel != "=" or any(closeness(row, right) == SAME for row in rows):
            return False
        near = [row for row in rows if row.rel != "=" and row_likeness(row, right).share >= HALF]
        return len(near) > 1 and any(is_multiple(row, right) for row in near)

    def _constraints(self) -> None:
        wanted, own = self._wanted(), self.own.rows
        matches = matched_rows([row for _, row in own], [row for _, row in wanted])
        partners = {match.key: match.own for match in matches}
        reversed_rows = []
        for j, (number, right) in enumerate(wanted):
            partner = own[partners[j]] if j in partners else None
            if self._is_covered(right) and (partner is None or partner.row in self.valid):
                self.card.right("constraints")
                self.origin.note_right_row(right)
                continue
            self.valid.append(right)  # later rows may lean on it, and are not charged for that
            if partner is None:
                values = {"row": self.key.row_names[number], "expected": self._shown(right)}
                self.card.wrong("constraints", self._finding("missing", "no-row", None, **values))
            elif (finding := self._wrong_row(partner, right, number)).diagnosis == "reversed":
                reversed_rows.append(finding)
        for i, (line, row) in enumerate(own):
            if i not in partners.values() and row not in self.valid:
                finding = self._finding("constraint", "extra-row", line, written=self._shown(row))
                self.card.wrong("constraints", finding)
        if 1 < len(reversed_rows) == sum(row.rel != "=" for _, row in wanted):
            self._as_one(reversed_rows, self._finding("constraint", "all-reversed", None))

    def _wrong_row(self, partner: Numbered, right: Constraint, number: int) -> Finding:
        alike = row_likeness(partner.row, right)
        expected = scaled(right, 1 / alike.scale)
        self.origin.note_wrong_row(partner.row, right, alike)
        faults = len(alike.wrong) + (partner.row.rel != expected.rel)
        if faults > 1:
            diagnosis = "row"
        elif alike.wrong:
            diagnosis = "rhs" if alike.wrong == (len(right.a),) else "coefficient"
        else:
            diagnosis = "relation" if "=" in (partner.row.rel, expected.rel) else "reversed"
        values = {"written": self._shown(partner.row), "expected": self._shown(expected)}
        name = self.key.row_names[number]
        finding = self._finding("constraint", diagnosis, partner.number, row=name, **values)
        self.card.wrong("constraints", finding, HALF * (faults <= 1))
        return finding

    def _signs(self) -> None:
        wrong = []
        stated = zip(self.own.signs, self.right.signs, strict=True)
        sound = tuple(own if own == right != "=0" else "free" for own, right in stated)
        system = replace(self.problem, rows=tuple(self.valid), signs=sound)
        for j, (own, right) in enumerate(zip(self.own.signs, self.right.signs, strict=True)):
            if own == right or (self.key.by_solver and self._sign_is_harmless(system, j)):
                self.card.right("signs")
                continue
            if right == "free":
                diagnosis = "sign-needless"
            else:
                diagnosis = "sign-missing" if own == "free" else "sign-reversed"
            written, expected = (
                _condition(self.names[j], turned(sign, self.factors[j])) for sign in (own, right)
            )
            wrong.append(
                self._finding("signs", diagnosis, None, written=written, expected=expected)
            )
            self.card.wrong("signs", wrong[-1])
        if len(wrong) > 1 and set(self.own.signs) == {"free"}:
            self._as_one(wrong, self._finding("signs", "no-signs", None))

    def _integrality(self) -> None:
        whole = [name for name, on in zip(self.names, self.problem.integer, strict=True) if on]
        if lacking := [name for name in whole if name not in self.model.integer]:
            names = listed(Math(symbol(name)) for name in lacking)
            self.card.wrong("signs", self._finding("signs", "integer", None, names=names))

    def _sign_is_harmless(self, system: Problem, place: int) -> bool:
        """Whether the student's rows imply the key's sign, and the key the student's."""
        if "=0" in (self.own.signs[place], self.right.signs[place]):
            return False
        needed = sign_row(replace(system, signs=self.right.signs), place)
        stated = sign_row(replace(system, signs=self.own.signs), place)
        return (needed is None or implies(system, needed)) and (
            stated is None or implies(self.problem, stated)
        )

    def _as_one(self, findings: list[Finding], cause: Finding) -> None:
        """Report one cause in place of its many effects."""
        self.card.findings[:] = [f for f in self.card.findings if f not in findings] + [cause]


def _condition(name: str, sign: str) -> Text:
    return Math(f"{symbol(name)} = 0") if sign == "=0" else sign_text(name, sign)


def _restricted(problem: Problem, used: Sequence[int]) -> Problem:
    """The problem without the variables that the student left out."""
    return replace(
        problem,
        variables=tuple(problem.variables[j] for j in used),
        c=tuple(problem.c[j] for j in used),
        rows=tuple(replace(row, a=tuple(row.a[j] for j in used)) for row in problem.rows),
        signs=tuple(problem.signs[j] for j in used),
        integer=tuple(problem.integer[j] for j in used),
        constant=ZERO,
    )
