"""A student's verdict on convexity, and the pairs of points that are to disprove it."""

import re
from itertools import combinations, takewhile
from typing import NamedTuple

from sympy import Expr

from grader.nonlinear.algebra.numbers import Point, Variables
from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import ANSWER, UNCHOSEN, labelled
from grader.nonlinear.reading.points import points_in
from grader.nonlinear.reading.spellings import TextLine, replaced
from grader.nonlinear.reading.values import Said, number_of
from grader.reading.fields import Field

_WORDS = {
    "convex": r"convex(?!ity)|выпукл(?!ост)\w*",
    "concave": r"concave|вогнут(?!ост)\w*",
}
_NOUNS = {"convex": r"convexity|выпуклост", "concave": r"concavity|вогнутост"}
_NOT = r"(?:\bnot|\bnon|\bnor|\bneither|\bне|\bни)[ -]?(?:является |strictly |строго )?"
_SPELLINGS = (
    (r"concave up\w*|convex down\w*", "convex"),
    (r"convex up\w*|выпукл\w* вверх", "concave"),
    (r"non-?strictly |нестрого ", ""),
    # To deny strictness is not to deny convexity.
    (r"(?:but|но|хотя и) (?:not|не(?: является)?) (?:strictly|строго) \w+", ""),
)
_QUESTION = re.compile(r"(?i)\?|\b(?:or|whether|или|ли)\b")
_AFFINE = re.compile(r"\b(?:affine|linear|линейн|аффинн)")
_AGAINST = re.compile(
    "|".join(rf"(?P<{name}>{_NOT}(?:{_WORDS[name]})|{_NOUNS[name]})" for name in _WORDS),
    re.IGNORECASE,
)


class Chord(NamedTuple):
    a: Point
    b: Point
    shares: list[Expr]  # each t that the student names for the point t a + (1 - t) b
    line: int


def read_curvature(answers: Answers) -> Said | None:
    """`convex`, `concave`, `neither` or `affine`: from the answer line, or the last word on it."""
    if fields := answers.every(ANSWER, ":"):
        word = _verdict(*_named_and_denied(fields[-1]), fields[-1].text)
        if word is None:
            raise fields[-1].unreadable()
        return Said(word, fields[-1].line)
    denied: set[str] = set()  # `Not convex` and `not concave` may be lines apart.
    first_denial = None
    for field in _remarks(answers):
        named, more = _named_and_denied(field)
        if named & denied:
            break
        denied |= more
        if word := _verdict(named, denied, field.text):
            return Said(word, field.line)
        first_denial = first_denial or (field if more else None)
    if first_denial:
        raise first_denial.unreadable()
    return None


def _remarks(answers: Answers) -> list[Field]:
    """From the last up: the lines with no numbers, and then the words that end the others."""
    plain = [line for line in answers.lines if not re.search(r"\d", line.text)]
    others = [line for line in answers.lines if line not in plain]
    ends = [TextLine(re.split(r"\d", text)[-1], number) for text, number in others]
    return [Field("", *line) for line in reversed(ends + plain) if not _QUESTION.search(line.text)]


def _named_and_denied(field: Field) -> tuple[set[str], set[str]]:
    text = replaced(field.text.casefold(), _SPELLINGS)
    denied = {name for name, word in _WORDS.items() if re.search(rf"{_NOT}(?:{word})", text)}
    named = {name for name, word in _WORDS.items() if re.search(word, text)} - denied
    if (named or denied) and UNCHOSEN.search(text):
        raise field.unreadable()
    return named, denied


def _verdict(named: set[str], denied: set[str], text: str) -> str | None:
    if named:
        return "affine" if len(named) == 2 else next(iter(named))
    if len(denied) == 2 or re.search("neither|ни то|ни та", text.casefold()):
        return "neither"
    return "affine" if _AFFINE.search(text.casefold()) else None


def read_chord(answers: Answers, name: str) -> Chord | None:
    """The last pair of points that is given against the property `convex` or `concave`."""
    unread = None
    for place in reversed(range(len(answers.lines))):
        line = answers.lines[place].number
        for text in _passages(answers.lines[place:], name, answers.variables):
            if ends := _ends(text, line, answers.variables):
                stated = filter(None, map(number_of, labelled(text, line, "[tαλθ]")))
                return Chord(*ends, [share.value for share in stated], line)
            if re.search(r"\d", text):
                unread = unread or Field(name, text, line)
    if unread:
        raise unread.unreadable()
    return None


def _passages(lines: list[TextLine], name: str, variables: Variables) -> list[str]:
    """The text that goes with each `not convex`, or each `not concave`, in the first line.

    It stands before those words if the line starts with points, and else after them. A heading
    also owns the lines below it.
    """
    text, number = lines[0]
    names = [denial.lastgroup for denial in _AGAINST.finditer(text)]
    if name not in names:
        return []
    pieces = _AGAINST.split(text)[:: 1 + _AGAINST.groups]
    if text.endswith(":"):
        below = takewhile(lambda line: not _AGAINST.search(line.text), lines[1:])
        pieces[-1] = "; ".join([pieces[-1], *(line.text for line in below)])
    owned = pieces[:-1] if _ends(pieces[0], number, variables) else pieces[1:]
    return [piece for denied, piece in zip(names, owned, strict=True) if denied == name]


def _ends(text: str, line: int, variables: Variables) -> tuple[Point, Point] | None:
    """The first two points, passing over a midpoint that is named before them."""
    found = points_in(text, line, variables)
    if len(found) < 2:  # They may stand inside other brackets: (f(1, 2) + f(3, 4))/2.
        found = points_in(" ".join(re.findall(r"f\([^()]*\)", text)), line, variables)
    points = list(dict.fromkeys(point.values for point in found))
    for a, b in combinations(points[:3], 2):
        if tuple((p + q) / 2 for p, q in zip(a, b, strict=True)) in points[:3]:
            return a, b
    return (points[0], points[1]) if len(points) > 1 else None
