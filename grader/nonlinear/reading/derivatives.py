"""A gradient and a Hessian, in whatever notation."""

import re
from collections.abc import Iterator, Mapping

from sympy import Expr

from grader.nonlinear.algebra.numbers import Variables
from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import ARGUMENTS, GRADIENT, last_side
from grader.nonlinear.reading.values import Entry, GivenFormula, entries, formula_in
from grader.reading.fields import Field

_HESSIAN = re.compile(
    r"(?<!\w)(?:H|f''|grad ?(?:\^2|²) ?f|(?i:hessian|гессе|гессиан|матрица вторых производных"
    rf"|matrix of second (?:partial )?(?:derivatives|partials))){ARGUMENTS} ?[=:]"
)
_PARTIALS = rf"{GRADIENT}|(?i:derivatives|производные)"

GivenMatrix = list[list[GivenFormula]]


def _partial_labels(variables: Variables) -> list[str]:
    """`df/dx1`, `f'_x1`, `f'(x1)` or `f1`."""
    return [
        rf"(?:(?:d[fFz] ?/ ?d|[fFz]'?_?\{{?){name}\}}?|[fFz]'_?\({name}\)|f'?{index})'?{ARGUMENTS}"
        for index, name in enumerate((re.escape(x.name) for x in variables), 1)
    ]


def read_partials(answers: Answers) -> list[GivenFormula | None]:
    """The partial derivatives as formulas."""
    return answers.formulas(_partial_labels(answers.variables), _PARTIALS)


def read_gradient(answers: Answers) -> Entry | None:
    """The gradient at one point, as numbers."""
    return answers.vector(GRADIENT) or answers.coordinates(_partial_labels(answers.variables))


def read_hessian(answers: Answers, known: Mapping[str, Expr]) -> GivenMatrix | None:
    """On one line, with a row to a line, or entry by entry."""
    count, unread = len(answers.variables), None
    for place, (text, line) in reversed(list(enumerate(answers.lines))):
        if head := _HESSIAN.search(text):
            below = [each.text for each in answers.lines[place + 1 : place + 1 + count]]
            for rows in _possible_rows(text[head.end() :], below, known, count):
                if matrix := _square_matrix(rows, known, line, count):
                    return matrix
            unread = unread or Field("H", text, line)
    if unread:
        raise unread.unreadable()
    return _entry_by_entry(answers, known)


def _possible_rows(
    text: str, below: list[str], known: Mapping[str, Expr], count: int
) -> Iterator[list[str]]:
    """`text` follows the label. A remark may follow the matrix, so it is also tried cut short."""
    for side in (text.split("=")[-1], last_side(text.strip(), known)):
        side = re.split("[≻≺⪰⪯≽≼]", side)[0].strip(" .")
        if side.startswith("diag"):
            diagonal = entries(side.removeprefix("diag"))
            yield [
                "; ".join(x if i == j else "0" for j in range(count))
                for i, x in enumerate(diagonal)
            ]
        yield entries(re.sub(r"([)\]]) ?([(\[])", r"\1, \2", side))
        yield [row for row in (side, *below) if row][:count]
    if text.lstrip().startswith("[["):  # In a sentence, the text reader lays its rows out on lines.
        yield [text.strip("[ "), *(row.partition("]]")[0] for row in below)][:count]


def _square_matrix(
    rows: list[str], known: Mapping[str, Expr], line: int, count: int
) -> GivenMatrix | None:
    matrix = []
    for row in rows:
        cells = entries(row.strip(" ,;|").replace("|", ";"))
        if len(cells) == 1 < count:
            cells = cells[0].split()
        formulas = [formula for cell in cells if (formula := formula_in(cell, known, line))]
        if not len(cells) == len(formulas) == count:
            return None
        matrix.append(formulas)
    return matrix if len(matrix) == count else None


def _entry_by_entry(answers: Answers, known: Mapping[str, Expr]) -> GivenMatrix | None:
    """`f12`, `f''_x1x2` or `d²f/dx1dx2`. A mixed derivative need be given only once."""
    names = [re.escape(x.name) for x in answers.variables]

    def entry(i: int, j: int) -> GivenFormula | None:
        below = f"{names[i]}(?: ?d? ?{names[j]}{'|[2²^]+' * (i == j)})"
        label = rf"[fH]'*{i + 1}{j + 1}|f'*_?[({{]?{below}[)}}]?'*|d[2²^]+f/d{below}"
        return answers.formula(f"(?:{label}){ARGUMENTS}", known)

    places = range(len(names))
    rows = [list(filter(None, (entry(i, j) or entry(j, i) for j in places))) for i in places]
    return rows if all(len(row) == len(names) for row in rows) else None
