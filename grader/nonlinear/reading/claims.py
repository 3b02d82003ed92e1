"""Points that a student lists, each with its kind, its value and its multipliers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, islice, pairwise

from grader.nonlinear.algebra.numbers import Variables
from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import NOTHING, STAR, labelled
from grader.nonlinear.reading.points import BRACKETED, points_in, with_points_marked
from grader.nonlinear.reading.spellings import TextLine
from grader.nonlinear.reading.values import Entry, Given, entries, first_number, numbers_in
from grader.reading.fields import MAX_LINE, Field

_MAX_NAMED = 20  # points
_KINDS = {
    "saddle": r"saddle|седл\w*|inflection|перегиб\w*|neither(?: a)?(?: m\w+ nor(?: a)? m\w+)?"
    r"|(?:no|not an?)(?: local)? extrem\w+|не(?:т| является| точка)?(?: точкой)? экстремум\w*"
    r"|экстремума нет|ни м\w+,? ни м\w+",
    "minimum": r"min(?:im\w+)?|мин(?:им\w+)?|least|smallest|lowest|наим\w*",
    "maximum": r"max(?:im\w+)?|макс\w*|greatest|largest|highest|наиб\w*",
}
_KIND = re.compile(
    "(?i)(?:(?<![^\\W_])|(?<=\\b[fz]))(?:"
    + "|".join(f"(?P<{kind}>{words})" for kind, words in _KINDS.items())
    + r")(?![^\W_])"
)
_DENIED = re.compile(
    r"(?i)\b(?:not?|не|нет)(?: an?| является| точк\w+| local\w*| локальн\w+)* (?:min|max|мин|макс)"
)
_NO_OTHER_KIND = re.compile(
    r"(?i)[,;] (?:and )?(?:there (?:is|are) )?no (?:local )?m(?:in|ax)im\w+\W*$"
)
# On a line with none of these and no kind, numbers in brackets are not taken for a point.
_CUE = re.compile(
    r"(?i)point|точк|answer|ответ|\bat\b|λ|\b[fz]\W?[=@]|\bH@|^\W*(\w\d?\*? ?[=:.)]? ?)?@"
)
_VALUE = (
    rf"(?:[fFz]{STAR}|(?i:value|значение|m(?:in|ax)\w*|мин\w*|макс\w*|наи\w+))(?: ?@| ?\(x\*?\))?"
)
_BARE_VALUE = re.compile(
    r"(?: point| value| значение)?[,;:]? (-?[\d√][\d/.,√]*)(?:$|[,;]? [^\W\d])"
)
_MULTIPLIER = re.compile(r"[λμ]\d?\*? ?= ?-?[\d√s]")
_NAMING = re.compile(rf"\b(?![FHL])([A-ZА-Я]\d?) ?[=:]? ?({BRACKETED.pattern})")
# After these, a capital letter is a word, or the name of a number.
_NOT_NAMED = r"\b(?! ?[=<>≤≥^*·(]| (?:local|global|strict|saddle|min|max|точк|это|ней))"


@dataclass
class Claim:
    line: int
    point: Entry | None = None
    kind: str | None = None
    value: Entry | None = None
    texts: list[TextLine] = field(default_factory=list)  # where its multipliers stand

    def take(self, other: "Claim") -> None:
        """Fill in what this one lacks."""
        self.point, self.kind = self.point or other.point, self.kind or other.kind
        self.value = self.value or other.value
        self.texts += other.texts


def read_claims(answers: Answers, multipliers: int = 0) -> list[Claim]:
    """A line that adds what the claim before it lacks belongs to that claim.

    A kind that follows a list of several points is none of theirs, and stays without a point.
    `multipliers` is how many of them may follow the coordinates inside a point's brackets.
    """
    variables = answers.variables
    lines = _with_coordinates_joined(answers.lines, variables)
    if multipliers:
        lines = [_with_multipliers_parted(line, len(variables), multipliers) for line in lines]
    lines = _with_multipliers_moved(_with_names_replaced(lines, variables), variables)
    claims: list[Claim] = []
    loose: list[Claim] = []
    for text, line in lines:
        for claim in _claims_in(text, line, variables):
            is_unclear = claim.kind and _ends_in_list(claims)
            if claims and not is_unclear and _continues(claims[-1], claim):
                claims[-1].take(claim)
            elif claim.point or (claim.kind and (claim.value or text.endswith(":"))):
                claims.append(claim)
            elif is_unclear:
                loose.append(claim)
    return claims + loose


def _continues(earlier: Claim, later: Claim) -> bool:
    is_other_kind = later.kind and earlier.kind not in (None, later.kind)
    return not (is_other_kind or (earlier.point and later.point))


def _with_multipliers_parted(line: TextLine, coordinates: int, multipliers: int) -> TextLine:
    """`(1, 2, 3)` as `(1; 2), λ = (3)`."""

    def parted(group: re.Match[str]) -> str:
        if len(numbers_in(group[0]) or ()) != coordinates + multipliers:
            return group[0]
        listed = entries(group[0])
        return f"({'; '.join(listed[:coordinates])}), λ = ({'; '.join(listed[coordinates:])})"

    # The arguments of L or f are not a claim.
    return TextLine(re.sub(rf"(?<![LfF]){BRACKETED.pattern}", parted, line.text), line.number)


def _ends_in_list(claims: list[Claim]) -> bool:
    return sum(c.line == claims[-1].line and not c.kind for c in claims[-2:]) == 2


def _with_names_replaced(lines: list[TextLine], variables: Variables) -> list[TextLine]:
    """After `A(2; 1)`, both `A` and `f(A)` speak of that point."""
    named: dict[str, str] = {}
    replaced = []
    for text, line in lines:
        for name, point in _NAMING.findall(text):
            if len(named) < _MAX_NAMED and points_in(point, line, variables):
                named[name] = point
                text = re.sub(rf"\b{name} ?[=:]? ?(?={re.escape(point)})", "", text)
        for name, point in named.items():
            text = re.sub(rf"\({name}\)|\b{name}{_NOT_NAMED}", point.replace("\\", ""), text)
        replaced.append(TextLine(text[:MAX_LINE], line))
    return replaced


def _with_multipliers_moved(lines: list[TextLine], variables: Variables) -> list[TextLine]:
    """Where multipliers head every case and end none, they belong to the point that follows."""
    moved: list[TextLine] = []
    seen: set[tuple[Given, ...]] = set()
    waiting = ""
    for text, line in lines:
        new = {point.numbers for point in points_in(text, line, variables)} - seen
        if new and (not waiting or _MULTIPLIER.search(text)):
            return lines
        if new:
            text, waiting, seen = f"{waiting}{text}", "", seen | new
        elif _MULTIPLIER.search(text) and not _KIND.search(text) and "±" not in text:
            text, waiting = "", f"{waiting}{text}; "
        moved.append(TextLine(text, line))
    return lines if waiting else moved


def _with_coordinates_joined(lines: list[TextLine], variables: Variables) -> list[TextLine]:
    """A point may be written with a line to each coordinate."""
    labels = [rf"\b{re.escape(x.name)}{STAR} ?=" for x in variables]
    joined: list[TextLine] = []
    for line in lines:
        before = joined[-1].text if joined else ""
        if any(
            re.search(a + "[^=]*$", before) and re.match(b, line.text) for a, b in pairwise(labels)
        ):
            joined[-1] = TextLine(f"{before.rstrip(',;')}, {line.text}", joined[-1].number)
        else:
            joined.append(line)
    return joined


def _claims_in(text: str, line: int, variables: Variables) -> Iterator[Claim]:
    marked, points = with_points_marked(text, line, variables)
    if len(_KIND.findall(marked)) > 1:
        marked = _NO_OTHER_KIND.sub("", marked)
    kinds = [next(run) for _, run in groupby(_KIND.finditer(marked), key=lambda m: m.lastgroup)]
    if not (kinds or _CUE.search(marked)):
        points, marked = [], marked.replace("@", "")
    cuts = _cuts(marked, kinds)
    heading = next(labelled(marked, line, r"(?i:point|точка) ?\d*", ":"), None)
    is_unread = heading and not points and not NOTHING.match(heading.text)
    is_ambiguous = (points and _DENIED.search(marked)) or (kinds and "±" in marked)
    if cuts is None or is_unread or is_ambiguous:
        raise Field("", text, line).unreadable()
    remaining = iter(points)
    for start, end in pairwise([0, *cuts, len(marked)]):
        piece = marked[start:end]
        named = _KIND.search(piece) or (kinds[0] if len(kinds) == 1 else None)
        kind, value = named and named.lastgroup, _value(piece, line)
        own: list[Entry | None] = list(islice(remaining, piece.count("@")))
        for point in own or [None]:
            yield Claim(line, point, kind, value, [TextLine(piece, line)])


def _cuts(marked: str, kinds: list[re.Match[str]]) -> list[int] | None:
    """Where each claim after the first starts: at its kind if kinds lead, else at its point.

    None if there are more kinds than points to give them to.
    """
    places = [found.start() for found in re.finditer("@", marked)]
    if len(kinds) > 1 and (not places or kinds[0].start() < places[0]):
        return [len(re.sub(r"\b[fz][_ {]*$", "", marked[: kind.start()])) for kind in kinds[1:]]
    if len(kinds) > max(1, len(places)):
        return None
    return [len(re.sub(r"\b[fz]$", "", marked[:place])) for place in places[1:]]


def _value(piece: str, line: int) -> Entry | None:
    bare = (_BARE_VALUE.match(piece, kind.end()) for kind in _KIND.finditer(piece))
    fields = [*labelled(piece, line, _VALUE), *(Field("", m[1], line) for m in bare if m)]
    return first_number(fields)
