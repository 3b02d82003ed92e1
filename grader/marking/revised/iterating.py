"""Following a student through the iterations of the revised method.

An iteration's own numbers make up a tableau, so its choices are judged as any tableau's are.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from grader.content.text import say
from grader.layouts.vocabulary import name_key
from grader.marking.revised.inverses import IterationJudge
from grader.marking.revised.quantities import Held, Setting
from grader.marking.tableaux.assumptions import BIG, Assumptions, Convention
from grader.marking.tableaux.choices import objection
from grader.marking.tableaux.judge import Judge
from grader.marking.tableaux.moves import begin, judge_move
from grader.marking.tableaux.record import Lapse, Run, WrongPivot
from grader.marking.tableaux.stage import Stage
from grader.marking.terms import Terms
from grader.model.numbers import ZERO
from grader.model.problem import dot, split_name
from grader.reading.answers.iterations import TypedIteration
from grader.reading.answers.matrices import numbers_in
from grader.reading.work import Unreadable
from grader.solver.revised import System, basic_costs, completed
from grader.solver.standard_form import StandardForm
from grader.solver.tableau import RHS, Tableau, cell, row_of

Signs = Mapping[tuple[str, int], int]


class _Run(Run):
    has_slips = False

    @property
    def spoiled(self) -> bool:
        return self.has_slips or bool(self.wrong_pivots)


def column_names(form: StandardForm, iterations: Sequence[TypedIteration]) -> dict[str, int]:
    """The problem's names, numbers, A1, A2, ..., and s1, a1, ... by row or in order."""
    used = {
        name_key(name)
        for typed in iterations
        for kind in ("basis", "entering", "leaving")
        if kind in typed.items
        for name in typed.items[kind].text.split()
    }
    names = {f"{stem}{j + 1}": j for stem in ("", "a", "p") for j in range(len(form.columns))}
    is_named = any(split_name(name)[0] not in ("a", "p") and not name.isdigit() for name in used)
    for stems, columns in (("sewtuy", form.slacks), ("ar" * is_named, form.artificials)):
        numbers = {n for stem, n in map(split_name, used) if n and stem in set(stems)}
        by_row = {row + 1: column for row, column in columns.items()}
        places = by_row if numbers <= by_row.keys() else dict(enumerate(columns.values(), 1))
        if not (stems.startswith("a") and numbers - places.keys()):
            names |= {f"{stem}{n}": column for stem in stems for n, column in places.items()}
    return names | {name_key(name): column for column, name in enumerate(form.names)}


def uses_m(iterations: Sequence[TypedIteration]) -> bool:
    texts = [item.text for typed in iterations for item in typed.items.values()]
    numbers = [
        number for text in texts if "M" in text or "М" in text for number in numbers_in(text) or ()
    ]
    numbers += [each.number for typed in iterations for each in typed.prices + typed.multipliers]
    return any(number.m for number in numbers)


class RevisedRun:
    def __init__(
        self,
        form: StandardForm,
        iterations: list[TypedIteration],
        start: tuple[int, ...],
        system: System,
        signs: Signs,
    ) -> None:
        self.form, self.iterations, self.start = form, iterations, start
        self.system, self.signs = system, signs
        self.names = column_names(form, iterations)
        self.run = _Run(Judge(form, Assumptions(BIG if uses_m(iterations) else ZERO)), [])
        self.held: list[Held] = []
        self.other_basis: list[int] = []  # iterations whose basis is not the one announced
        self.unreadable: Unreadable | None = None

    @property
    def mistakes(self) -> int:
        return sum(len(held.slips) for held in self.held) + self.run.mistakes

    @property
    def votes(self) -> Signs:
        total: Counter[tuple[str, int]] = Counter()
        for held in self.held:
            total.update(held.votes)
        return {key: -1 if lead < 0 else 1 for key, lead in total.items()}

    def follow(self, terms: Terms) -> "RevisedRun":
        """An iteration that cannot be read ends the run: what came before may still be telling."""
        try:
            for step, typed in enumerate(self.iterations):
                self._iteration(step, typed, terms)
            self._last_choice(terms)
        except Unreadable as error:
            self.unreadable = error
        return self

    def _column(self, name: str, line: int) -> int:
        if name_key(name) not in self.names:
            raise Unreadable(say("revised.unknown-name", line=line, name=name))
        return self.names[name_key(name)]

    def _named(self, typed: TypedIteration, kind: str) -> tuple[int, ...]:
        item = typed.items.get(kind)
        return tuple(self._column(name, item.line) for name in item.text.split()) if item else ()

    def _announced(self, step: int) -> tuple[int, ...] | None:
        """The basis that the choices of the iteration before lead to."""
        if not step:
            return self.start
        typed, old = self.iterations[step - 1], self.held[-1].setting.basis
        entering, leaving = self._named(typed, "entering"), self._named(typed, "leaving")
        if not (entering or leaving):
            return old
        if entering and not leaving:
            rows = self.run.stages[-1].own.leaving_rows(entering[0])
            leaving = (old[rows[0]],) if len(rows) == 1 else ()
        if entering and leaving and leaving[0] in old and entering[0] not in old:
            return tuple(entering[0] if basic == leaving[0] else basic for basic in old)
        return None

    def _bases(self, step: int, typed: TypedIteration) -> list[tuple[int, ...]]:
        """A basis may be listed in any order while the rows keep their places."""
        written, announced = self._named(typed, "basis"), self._announced(step)
        before = self.iterations[step - 1]
        if written and len(set(written)) < len(self.start):
            raise Unreadable(say("revised.no-basis", line=typed.lines[0].number))
        if not written:
            # With no pivot announced, the basis stays only where the second phase begins.
            is_stuck = step and not before.shows("entering") and self.held[-1].setting.phase == 2
            if announced is None or is_stuck:
                raise Unreadable(say("revised.no-basis", line=typed.lines[0].number))
            return [announced, tuple(sorted(announced))]
        old = self.held[-1].setting.basis if step else self.start
        new = iter([column for column in written if column not in old])
        if step and before.shows("leaving") and set(announced or ()) != set(written):
            self.other_basis.append(step)
        return [written, tuple(basic if basic in written else next(new) for basic in old)]

    def _phases(self, typed: TypedIteration, basis: tuple[int, ...]) -> list[int]:
        judge = self.run.judge
        if judge.raw.penalty is None or judge.assumptions.m:
            return [2]
        last = self.held[-1].setting if self.held else None
        if last and last.phase == 2:
            return [2]
        if not any(j >= self.form.real for j in (*basis, *(last.basis if last else ()))):
            return [2]
        is_first = typed.phase != 2 and any(column >= self.form.real for column in basis)
        return [1, 2] if is_first or typed.phase == 1 else [2, 1]

    def _readings(self, step: int, typed: TypedIteration) -> Iterator[Held]:
        raw, before = self.run.judge.raw, self.held[-1] if self.held else None
        prices = {self._column(each.name, each.line): each.number for each in typed.prices}
        for basis in dict.fromkeys(self._bases(step, typed)):
            for phase in self._phases(typed, basis):
                objective = raw.penalty if phase == 1 and raw.penalty else raw.cost
                setting = Setting(self.system, basis, phase, objective, self.form.real, self.signs)
                if held := IterationJudge(typed, setting, before).judge(
                    prices, self._entering(step, basis)
                ):
                    yield held

    def _entering(self, step: int, basis: tuple[int, ...]) -> int | None:
        named = self._named(self.iterations[step], "entering")
        following = (
            self._named(self.iterations[step + 1], "basis") if self.iterations[step + 1 :] else ()
        )
        return next((column for column in (*named, *following) if column not in basis), None)

    def _iteration(self, step: int, typed: TypedIteration, terms: Terms) -> None:
        held = None
        for reading in self._readings(step, typed):
            held = reading if held is None or len(reading.slips) < len(held.slips) else held
            if not held.slips:
                break
        if held is None:
            raise Unreadable(say("revised.singular", line=typed.lines[0].number))
        run, stage = self.run, self._stage(step, held)
        before = run.stages[-1] if run.stages else self._skipped_start(stage)
        if not run.stages:
            begin(run, before or stage, terms)
        if before:
            self._judge_move(before, stage, None if run.cycled else terms.rule)
        if stage.distance and not typed.shows("inverse", "multipliers", "prices", "column"):
            run.lapses.append(Lapse(stage, "unfilled", 1))
        run.has_slips |= bool(held.slips)
        run.stages.append(stage)
        self.held.append(held)

    def _judge_move(self, before: Stage, stage: Stage, rule: str | None) -> None:
        """Ratios that are written out need not have used a number that was miscopied above."""
        old, new, true = before.own.basis, stage.own.basis, before.truth
        entering = [column for column in new if column not in old]
        stage.distance = len(entering)
        if len(entering) == 1:
            row = next(index for index, basic in enumerate(old) if basic not in new)
            stage.pivot = row, entering[0]
            if (
                true
                and self.iterations[before.step].ratios
                and row in true.leaving_rows(entering[0])
            ):
                before = replace(before, own=before.own._replace(rows=true.rows))
        judge_move(self.run, before, stage, rule)

    def _skipped_start(self, first: Stage) -> Stage | None:
        """With no feasible basis at hand, any feasible one is a fair place to begin."""
        form, basis = self.form, set(first.own.basis)
        start, natural = self.run.judge.truth(self.start), form.natural_start()
        starts = [self.start, completed(form, natural.basis) if natural else self.start]
        if start is None or basis in map(set, starts):
            return None
        is_feasible = first.truth is not None and first.truth.is_feasible()
        if form.problem.basis is None and is_feasible and (start.artificial_rows() or form.asked):
            return None
        kind = "penalty" if start.artificial_rows() and not self.run.judge.assumptions.m else "cost"
        return Stage(0, start, start, conventions={kind: Convention(1)})

    def _stage(self, step: int, held: Held) -> Stage:
        judge, (_, basis, phase, objective, real, _) = self.run.judge, held.setting
        truth = judge.truth(basis, self.run.stages[-1] if self.run.stages else None)
        columns = [held.column(column) for column in range(len(self.form.columns))]
        rows = tuple(
            row_of([*(j == basic if j in basis else d[i] for j, d in enumerate(columns)), x])
            for i, (basic, x) in enumerate(zip(basis, held.values, strict=True))
        )
        value = dot(basic_costs(objective, basis), held.values) + cell(objective, RHS)
        own, priced = (
            Tableau(basis, rows, judge.raw.cost, None, real),
            row_of([*held.prices, value]),
        )
        penalty = judge.raw.penalty and own.priced_out(judge.raw.penalty)
        own = own._replace(cost=priced, penalty=penalty)
        if phase == 1:
            own = own._replace(cost=own.priced_out(judge.raw.cost), penalty=priced)
        conventions = {"penalty" if phase == 1 else "cost": Convention(1)}
        return Stage(step, truth if truth and truth == own else own, truth, conventions=conventions)

    def _last_choice(self, terms: Terms) -> None:
        """A pivot that is chosen in the last iteration, and then not made."""
        last, typed = self.run.stages[-1], self.iterations[-1]
        entering, leaving = self._named(typed, "entering"), self._named(typed, "leaving")
        if entering and leaving and leaving[0] in last.own.basis:
            row, position = last.own.basis.index(leaving[0]), self.run.position(last)
            if found := objection(position, row, entering[0], terms.rule, [self.start]):
                self.run.wrong_pivots.append(WrongPivot(last, row, entering[0], found))
