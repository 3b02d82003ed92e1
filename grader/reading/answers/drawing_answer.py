"""The answer to a drawing. It may only name a vertex or an edge, whose numbers stand above."""

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.reading.answers.conclusion import ANSWER, Conclusion
from grader.reading.answers.drawing import Drawing, Pair
from grader.reading.answers.drawing_words import in_latin
from grader.reading.answers.leftovers import numbers_written
from grader.reading.answers.points import points_in, tidy
from grader.reading.answers.prose import find_conclusion
from grader.reading.work import Unreadable, Work

_OPENING_WORD = re.compile(r"^[AВ] (?!(?:is|has|gives|wins|and|даёт|дает|является|и)\b|[-–—])")


def drawing_conclusion(work: Work, drawing: Drawing, variables: Sequence[str]) -> Conclusion | None:
    try:
        said = find_conclusion(work, variables)
    except Unreadable:
        line = [line for line in work if ANSWER.match(line.text)][-1]
        numbers = numbers_written(tidy(line.text))
        if len(numbers) > 1 or not _vertices_named(line.text, drawing):
            raise
        said = Conclusion("optimal", None, next(iter(numbers), None), line.number, line.text)
    if said is None or said.status != "optimal":
        return said
    # An edge may be given by its ends, with a parameter that is no coordinate.
    if not (said.point and all(said.point)) and (ends := list(points_in(tidy(said.text), 2))):
        said = replace(said, point=[*ends[0].coordinates])
    same = [corner for corner in drawing.corners if corner.point == said.point]
    named = same if said.point else _vertices_named(said.text, drawing)
    if not named:
        return said
    value = said.value or next((corner.value for corner in named if corner.value), None)
    return replace(said, point=[*named[0].point], value=value)


def _vertices_named(text: str, drawing: Drawing) -> list[Pair]:
    """`C`, or the edge `BC`. A sentence may also begin with the word `A`, or the Russian `В`."""
    words = re.findall(r"\b(?:[A-ZА-Я]\d?){1,2}\b(?! ?[(=*])", _OPENING_WORD.sub("", text))
    names = [in_latin(name.casefold()) for word in words for name in re.findall(r"\w\d?", word)]
    return [corner for name in names for corner in drawing.corners if corner.name == name]
