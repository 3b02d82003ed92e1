"""Which slack or artificial variable each of a student's other names is.

It is guessed from the names themselves, and from the first tableau's numbers.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import Literal, NamedTuple

from grader.layouts.written import WrittenRow, WrittenTableau
from grader.model.numbers import ONE
from grader.model.problem import split_name
from grader.solver.standard_form import AUXILIARY, StandardForm, needed_artificials
from grader.solver.tableau import RHS, cell


class Role(NamedTuple):
    kind: Literal["variable", "slack", "artificial", "auxiliary"]
    owner: int = 0  # a variable's column, or the row of a slack or an artificial

    def column_in(self, form: StandardForm) -> int:
        if self.kind == "variable":
            return self.owner
        if self.kind == "auxiliary":
            return len(form.columns) - 1
        return (form.slacks if self.kind == "slack" else form.artificials)[self.owner]


class Proposal(NamedTuple):
    roles: dict[str, Role]
    artificials: dict[int, int]  # the coefficient of each row's, if it has one


def proposals(
    form: StandardForm, first: WrittenTableau, variables: dict[str, int], others: list[str]
) -> Iterator[Proposal]:
    """`variables` has the columns of the problem's own, and `others` are the remaining names."""
    by_name = _by_name(form, first, split_name(next(iter(variables)))[0], others)
    yield by_name
    if by_numbers := _by_numbers(form, first, variables, others):
        yield by_numbers
    # A row `... >= 0` may be multiplied by -1 before it is given its artificial variable.
    zero_rows = [i for i, row in enumerate(form.problem.rows) if row.rel == ">=" and not row.b]
    negated = {row: -1 for row in zero_rows if row in by_name.artificials}
    yield by_name._replace(artificials=by_name.artificials | negated)


def same_column(label: str, variables: dict[str, int]) -> str:
    """Under the headings A1, A2, ... the label x3 means A3."""
    stem, number = split_name(label)
    heading = split_name(next(iter(variables)))[0]
    return f"{heading}{number}" if stem == "x" and number and heading in ("a", "p") else label


def _by_name(
    form: StandardForm, first: WrittenTableau, own_stem: str, others: list[str]
) -> Proposal:
    roles = {AUXILIARY: Role("auxiliary")} if AUXILIARY in others else {}
    names = _slacks_first([name for name in others if name != AUXILIARY], own_stem)
    slacks, artificials = names[: len(form.slacks)], names[len(form.slacks) :]
    if first.names and not slacks and not any(row.name for row in first.rows):
        return Proposal(roles, {})
    rows, slack_rows = form.problem.rows, list(form.slacks)
    if {split_name(name)[0] for name in slacks} == {"s", "e"}:  # slack, and excess
        slack_rows.sort(key=lambda row: (rows[row].rel == ">=") != (slacks[0][0] == "e"))
    needed = needed_artificials(form.problem)
    if len(artificials) == len(rows):
        needed = {index: -1 if row.b < 0 else 1 for index, row in enumerate(rows)}
    roles |= {name: Role("slack", row) for name, row in _paired(slacks, slack_rows)}
    roles |= {name: Role("artificial", row) for name, row in _paired(artificials, list(needed))}
    return Proposal(roles, needed if artificials else {})


def _slacks_first(names: list[str], own_stem: str) -> list[str]:
    """s and e are slacks, a and r are artificials, and the variables' own letter comes between."""
    ranks = {"a": 3, "r": 3, own_stem: 1, "s": 0, "e": 0}
    stems = [split_name(name)[0] for name in names]

    def order(name: str) -> tuple[int, int, int]:
        stem, number = split_name(name)
        return ranks.get(stem, 2), stems.index(stem), number or 0

    return sorted(names, key=order)


def _paired(names: list[str], rows: list[int]) -> Iterator[tuple[str, int]]:
    """With the rows that the names' own numbers point at, if they do; else the rows in order."""
    numbers = [(split_name(name)[1] or 0) - 1 for name in names]
    point_at_rows = len(set(numbers) & set(rows)) == len(names)
    return zip(names, numbers if point_at_rows else rows, strict=False)


def _by_numbers(
    form: StandardForm, first: WrittenTableau, variables: dict[str, int], others: list[str]
) -> Proposal | None:
    """For a first tableau that is the problem itself, with its rows reordered or rescaled."""
    body = first.of_role("constraint")
    if len(body) != len(form.equations):
        return None
    known = {j: variables[name] for j, name in enumerate(first.names) if name in variables}
    matches = _matching_rows(form, body, known | {-1: RHS})
    labels = {same_column(row.name, variables): row for row in body if row.name}
    own = [Role("variable", column) for column in variables.values()]
    roles: dict[str, Role] = {}
    signs: dict[int, int] = {}
    # Of two like columns in one row, the one that starts in the basis is the artificial.
    for name in sorted(others, key=labels.__contains__):
        if name in first.names:
            entries = [row.value(first.names.index(name)) for row in body]
        else:
            entries = [Fraction(row is labels.get(name)) for row in body]
        column = {index: a / scale for a, (index, scale) in zip(entries, matches, strict=True) if a}
        role = _role_of(form, name, column, [*own, *roles.values()])
        if role is None:
            return None
        roles[name] = role
        if role.kind == "artificial":
            signs[role.owner] = 1 if column[role.owner] > 0 else -1
    return Proposal(roles, signs)


def _role_of(
    form: StandardForm, name: str, column: dict[int, Fraction], taken: list[Role]
) -> Role | None:
    """`column` has the nonzero entries under this name, by the problem's rows."""
    if name == AUXILIARY:
        return Role("auxiliary")
    options = [
        Role("variable", j)
        for j in range(form.structural)
        if column == {i: cell(row, j) for i, row in enumerate(form.equations) if row[j]}
    ]
    if len(column) == 1:
        ((row, entry),) = column.items()
        if row in form.slacks and entry * form.columns[form.slacks[row]].sign > 0:
            options.append(Role("slack", row))
        options.append(Role("artificial", row))
    return next((role for role in options if role not in taken), None)


def _matching_rows(
    form: StandardForm, body: list[WrittenRow], columns: dict[int, int]
) -> list[tuple[int, Fraction]]:
    """For each written row, the problem's row that it is nearest to a multiple of, and the factor.

    They are compared in `columns`, which gives the problem's column for a written one.
    """
    options = []
    for place, row in enumerate(body):
        for index, equation in enumerate(form.equations):
            pairs = [(row.value(j), cell(equation, column)) for j, column in columns.items()]
            for scale in dict.fromkeys([ONE, -ONE, *(a / b for a, b in pairs if a and b)]):
                doubt = sum(a != scale * b for a, b in pairs), abs(scale) != 1, place != index
                options.append((doubt, place, index, scale))
    matches: dict[int, tuple[int, Fraction]] = {}
    for _, place, index, scale in sorted(options, key=lambda option: option[0]):
        if place not in matches and all(index != taken for taken, _ in matches.values()):
            matches[place] = index, scale
    return [matches[place] for place in range(len(body))]
