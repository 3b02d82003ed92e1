"""Tableaux that gain a row on the way: a cut, or an added constraint."""

import re
from dataclasses import replace

from grader.layouts.finding import find_tableaux
from grader.layouts.vocabulary import Vocabulary, is_objective, vocabulary
from grader.layouts.written import USUAL, Guess, WrittenTableau
from grader.model.numbers import ZERO
from grader.model.problem import Constraint
from grader.reading.numbers import read_number
from grader.reading.work import Line, Work
from grader.solver.standard_form import StandardForm

MAX_UNLABELLED_ROWS = 8


def tidied(work: Work, form: StandardForm) -> Work:
    """With a new row that stands below the objective moved above it, and lone equations gone."""
    words = vocabulary(form.problem.variables)
    lines, kinds = list(work), [*(_kind(line, words) for line in work), ""]
    for index, kind in enumerate(kinds[:-1]):
        top = index
        while kind == "name" and top and kinds[top - 1] == "objective":
            top -= 1
        if 0 < top < index and kinds[top - 1] == "name" and not kinds[index + 1]:
            lines.insert(top, lines.pop(index))
    lone = [
        index
        for index, line in enumerate(work)
        if kinds[index] == "name"
        and "=" in line.text
        and not (kinds[index - 1] or kinds[index + 1])
    ]
    if 2 * len(lone) < kinds.count("name"):
        for index in lone:
            lines[index] = Line("", (), lines[index].number)
    return tuple(lines)


def _kind(line: Line, words: Vocabulary) -> str:
    """For a row of a tableau or of a dictionary, "name" or "objective"; else nothing."""
    labels = [cell for cell in line.cells if cell and read_number(cell) is None]
    if "=" in line.text:
        label, _, right = line.text.partition("=")
        if "=" in right:
            return ""
        labels = [label.strip()]
    elif len(labels) + 2 > sum(map(bool, line.cells)) or len(labels) > 3:
        return ""
    if labels and words.role(labels[0]) == "name":
        return "name"
    return "objective" if labels and is_objective(labels[0]) else ""


def growing_tableaux(work: Work, form: StandardForm, guess: Guess = USUAL) -> list[WrittenTableau]:
    """The tableaux, in which a new row is a constraint.

    Where no label says otherwise, a row more than the problem has is taken for a second
    objective. Once a tableau has had only one, such a row is read again.
    """
    tableaux, height = find_tableaux(work, form, guess), len(form.equations)
    spare = Constraint((ZERO,) * len(form.problem.c), "<=", ZERO)
    has_had_one = False
    for index, tableau in enumerate(tableaux):
        objectives = len(tableau.of_role("objective"))
        extra = len(tableau.of_role("constraint")) + objectives - 1 - height
        if has_had_one and objectives > 1 and 0 < extra <= MAX_UNLABELLED_ROWS:
            taller = StandardForm(replace(form.problem, rows=form.problem.rows + (spare,) * extra))
            again = find_tableaux(work[: tableau.end], taller, guess)
            tableaux[index] = again[-1] if again and again[-1].end == tableau.end else tableau
        has_had_one |= objectives == 1
    return tableaux


def first_taller(tableaux: list[WrittenTableau], height: int) -> int:
    """The index of the first tableau with a new row; their number if there is none."""
    for index, tableau in enumerate(tableaux):
        rows = len(tableau.of_role("constraint"))
        if rows > height:
            return index
        # A redundant row may be dropped after phase 1.
        height = rows if index and rows == height - 1 and _narrows(tableaux, index) else height
    return len(tableaux)


def _narrows(tableaux: list[WrittenTableau], index: int) -> bool:
    return len(tableaux[index].names) < len(tableaux[index - 1].names)


def without_last_row(tableau: WrittenTableau) -> Work:
    """The tableau as lines of work, less its last constraint and that row's own column."""
    last = tableau.of_role("constraint")[-1]
    count = len(tableau.names)
    own = [j for j, name in enumerate(tableau.names) if _index(name) == _index(last.name)]
    own = own if last.name else [count - 1]
    columns = [j for j in range(count) if j not in own[-1:]]
    table = [("Basis", *(tableau.headings[j] for j in columns), "RHS")] * any(tableau.headings)
    for row in tableau.rows:
        numbers = [str(number.value) if number else "" for number in row.numbers]
        texts = numbers if tableau.equations else row.texts
        if row is not last:
            table.append((row.label, *(texts[j] for j in (*columns, count))))
    return tuple(Line(" ".join(cells), cells, last.line) for cells in table)


def _index(name: str) -> str:
    """A5 and x5 are one column."""
    return re.sub("^[ap](?=[0-9])", "x", name)


def without_tableaux(work: Work, tableaux: list[WrittenTableau]) -> Work:
    """The work without the rows of its first tableaux. A heading may serve later ones too."""
    rows = {row.line for tableau in tableaux for row in tableau.rows}
    end = tableaux[-1].end if tableaux else 0
    blanked = (replace(line, text="", cells=()) if line.number in rows else line for line in work)
    return (*tuple(blanked)[:end], *work[end:])
