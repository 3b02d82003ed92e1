"""The iterations of Zoutendijk's method in a student's work."""

import re
from collections.abc import Iterator

from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import GRADIENT, labelled
from grader.nonlinear.reading.points import BRACKETED, as_vectors
from grader.nonlinear.reading.values import Entry, first_number, numbers_in
from grader.reading.fields import Field

_INDEX = r"(?:\^?[({]?\d+[)}]?|[⁰¹²³⁴-⁹])?\*?"
_LABELS = {
    "gradient": rf"{GRADIENT}|g{_INDEX}",
    "direction": rf"[dpsS]{_INDEX}|(?i:direction|направление)",
    "step": rf"[αλth]{_INDEX}|(?i:step|шаг)",
    "point": rf"[xX]{_INDEX}|(?i:point|точка)",
}
_SURE_LABELS = ("d", "step", "шаг")  # any other may head something else, such as a formula
_MOST_VECTORS_IN_AN_ANSWER = 3

MOVE_PARTS = tuple(_LABELS)
Move = dict[str, Entry]  # what was written of one iteration, under the names of its parts


def read_moves(answers: Answers) -> list[Move]:
    """Those with a direction that is not zero. A part that comes out of turn starts the next."""
    moves: list[Move] = [{}]
    for part, entry in _parts(answers):
        later = MOVE_PARTS[MOVE_PARTS.index(part) + 1 :] or (part,)
        if any(other in moves[-1] for other in later):
            moves.append({})
        moves[-1][part] = entry
    if not any("direction" in move for move in moves):
        _refuse_unlabelled(answers)
    return [move for move in moves if "direction" in move and any(move["direction"].values)]


def read_last_point(answers: Answers) -> Entry | None:
    points = [entry for part, entry in _parts(answers) if part == "point"]
    return points[-1] if points else answers.point()


def _parts(answers: Answers) -> Iterator[tuple[str, Entry]]:
    for text, line in answers.lines:
        text = as_vectors(text, [x.name for x in answers.variables], "x = ")
        for letter in "dps":
            text = as_vectors(
                text, [f"{letter}{j + 1}" for j in range(len(answers.variables))], "d = "
            )
        for field in labelled(text, line, "|".join(_LABELS.values())):
            part = next(p for p, label in _LABELS.items() if re.fullmatch(label, field.label))
            entry = first_number([field]) if part == "step" else answers.vector_of(field)
            if entry:
                yield part, entry
            elif field.label in _SURE_LABELS:
                raise field.unreadable()


def _refuse_unlabelled(answers: Answers) -> None:
    """Many vectors and no direction: the iterations are there, but were not understood."""
    vectors = [
        Field("", text, line)
        for text, line in answers.lines
        for group in BRACKETED.findall(text)
        if len(numbers_in(group) or ()) == len(answers.variables)
    ]
    if len(vectors) > _MOST_VECTORS_IN_AN_ANSWER:
        raise vectors[0].unreadable()
