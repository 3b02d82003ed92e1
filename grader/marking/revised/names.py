"""Which column of the problem each name in a student's iterations stands for."""

from collections.abc import Mapping, Sequence

from grader.content.text import say
from grader.layouts.vocabulary import name_key
from grader.model.problem import split_name
from grader.reading.answers.iterations import TypedIteration
from grader.reading.work import Unreadable
from grader.solver.standard_form import StandardForm

_COLUMN_STEMS = ("", "a", "p")  # 3, A3 and P3 are the third column
_SLACK_STEMS = ("s", "e", "w", "t", "u", "y")
_ARTIFICIAL_STEMS = ("a", "r")


class ColumnNames:
    def __init__(self, form: StandardForm, iterations: Sequence[TypedIteration]) -> None:
        used = {
            name_key(name)
            for typed in iterations
            for kind in ("basis", "entering", "leaving")
            if kind in typed.items
            for name in typed.items[kind].text.split()
        }
        count = len(form.columns)
        self.columns = {f"{stem}{j + 1}": j for stem in _COLUMN_STEMS for j in range(count)}
        self.columns |= _numbered(_SLACK_STEMS, form.slacks, used)
        # `a1` is an artificial variable only for a student who does not call the columns A1, A2.
        if not all(name.isdigit() or split_name(name)[0] in _COLUMN_STEMS for name in used):
            artificials = _numbered(_ARTIFICIAL_STEMS, form.artificials, used)
            if _with_stems(_ARTIFICIAL_STEMS, used) <= artificials.keys():
                self.columns |= artificials
        self.columns |= {name_key(name): column for column, name in enumerate(form.names)}

    def column(self, name: str, line: int) -> int:
        if name_key(name) not in self.columns:
            raise Unreadable(say("revised.unknown-name", line=line, name=name))
        return self.columns[name_key(name)]

    def listed(self, typed: TypedIteration, kind: str) -> tuple[int, ...]:
        """The columns of an iteration's "basis", "entering" or "leaving"; none if it has none."""
        item = typed.items.get(kind)
        return tuple(self.column(name, item.line) for name in item.text.split()) if item else ()


def _with_stems(stems: Sequence[str], names: set[str]) -> set[str]:
    return {name for name in names if split_name(name)[0] in stems and split_name(name)[1]}


def _numbered(stems: Sequence[str], columns: Mapping[int, int], used: set[str]) -> dict[str, int]:
    """s1, s2, ...: by the rows that have such a column if the names used allow, else in order."""
    by_row = {f"{stem}{row + 1}": j for stem in stems for row, j in columns.items()}
    if _with_stems(stems, used) <= by_row.keys():
        return by_row
    return {f"{stem}{n}": j for stem in stems for n, j in enumerate(columns.values(), 1)}
