"""Which constraints a student says are active."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import sympy as sp
from sympy import Expr

from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import NOTHING
from grader.nonlinear.reading.spellings import TextLine, replaced
from grader.nonlinear.reading.values import formula_in
from grader.reading.fields import Field

_ACTIVE = (
    r"(?i:(?<!not )(?<!не )(?<!non-))"
    r"(?:(?i:(?:active|binding)(?: set| constraints?)?|активн\w+(?: ограничени\w)?)(?: A)?"
    r"|[IJ](?:\(x\*?\))?)"
)
_ORDINALS = ("first|перв", "second|втор", "third|трет", "fourth|четв[её]рт", "fifth|пят")
_ITEM = rf"(?:\(?\bg?\d\b\)?|\b(?:{'|'.join(_ORDINALS)})\w*)"
_LIST = rf"(?<![=/.,^-])(?<!= )({_ITEM}(?:(?:, ?|,? and (?:the )?| и )(?:constraint )?{_ITEM})*)"
_FILLER = r"(?: (?:-|only|the|is|are|constraints?|только|лишь|явля\w+|ограничени\w+))*"
_BINDS = r"\b(?:active|binding|tight|активн\w+)"
_SLACK = r"slack|inactive|not |non-?|\bне ?актив|пассив"
_SAID_ACTIVE = re.compile(
    rf"(?i){_LIST}{_FILLER} {_BINDS}|(?<!не )(?<!not ){_BINDS}{_FILLER} {_LIST}"
)
_NONE_ACTIVE = re.compile(
    rf"(?i)\b(?:no|none of){_FILLER} {_BINDS}|нет активных|активных(?: ограничений)? нет"
    rf"|\b(?:all|все){_FILLER} (?:inactive|не ?активн)"
)
_MENTIONS = re.compile(rf"(?i){_BINDS}|inactive|неакт")
_NAMES_ONE = re.compile(r"(?i)(?:\bconstraint |\bограничение |\bg|^\()(\d)\b")
_SPELLINGS = (
    (r"(?<=\d)-?(?:е|ое|ье|st|nd|rd|th)\b", ""),
    (r"(?i)\bfirst two\b|\bпервые два\b", "1 and 2"),
    (
        r"(?i)holds? (?:with|as) (?:an )?equalit\w+|(?:выполн\w+ как|обращ\w+ в) равенств\w+",
        "active",
    ),
)


class ActiveSet(NamedTuple):
    places: tuple[int, ...]  # from 0
    line: int


def read_active(answers: Answers, walls: Sequence[Expr]) -> ActiveSet | None:
    """By a label, or else the last word on it. `walls` has the g of each constraint."""
    if field := answers.last(_ACTIVE):
        return ActiveSet(_listed_active(field, answers, walls), field.line)
    lines = [TextLine(replaced(text, _SPELLINGS), number) for text, number in answers.lines]
    about = [place for place, line in enumerate(lines) if _MENTIONS.search(line.text)]
    for place in reversed(about):
        text, number = lines[place]
        if (places := _one_by_one(lines[: place + 1])) is not None:
            return ActiveSet(places, number)
        if said := [before or after for before, after in _SAID_ACTIVE.findall(text)]:
            return ActiveSet(_places(" ".join(said)), number)
        if _NONE_ACTIVE.search(text):
            return ActiveSet((), number)
    if about:
        raise Field("", *answers.lines[about[-1]]).unreadable()
    return None


def _one_by_one(lines: list[TextLine]) -> tuple[int, ...] | None:
    """From the last lines, if they go through the constraints and say of each whether it binds."""
    verdicts: dict[int, bool] = {}
    for line in reversed(lines):
        found = _verdicts(line.text)
        if not found or found.keys() & verdicts.keys():
            break
        verdicts |= found
    return tuple(sorted(j for j in verdicts if verdicts[j])) if len(verdicts) > 1 else None


def _verdicts(text: str) -> dict[int, bool]:
    """Empty unless the line is only such clauses as `g1 = 0 (active)`, each of one constraint."""
    before, *pieces = _NAMES_ONE.split(text)
    if re.search(r"[^\W\d]", before):  # Such as `Case 2:`, which starts afresh.
        return {}
    verdicts = {}
    for number, clause in zip(pieces[::2], pieces[1::2], strict=True):
        unless_slack, slack = re.subn(rf"(?i)(?:{_SLACK})\w*", "", clause)
        binds = re.search(f"(?i){_BINDS}", unless_slack) is not None
        if binds == bool(slack) or re.match(r"\)?(?:,| and| и) \(?\d", clause):
            return {}
        verdicts[int(number) - 1] = binds
    return verdicts


def _listed_active(field: Field, answers: Answers, walls: Sequence[Expr]) -> tuple[int, ...]:
    if NOTHING.match(field.text):
        return ()
    copied = [_copied(piece, answers, walls) for piece in re.split("[,;] | and | и ", field.text)]
    if None not in copied:
        return tuple(sorted({place for place in copied if place is not None}))
    text = re.split(r"[;,.]? ?[^\W\d]\w*\*? ?[=:]", field.text)[0]
    text = re.sub(rf"(?i)(?:;|\((?!\d\)))[^;]*(?:{_SLACK})[^;]*", "", text)
    if re.search(f"(?i)[<>=≤≥+x]|{_SLACK}", text) or not (places := _places(text)):
        raise field.unreadable()
    return places


def _copied(text: str, answers: Answers, walls: Sequence[Expr]) -> int | None:
    """The place of a constraint that is written out in full."""
    sides = [formula_in(side, answers.known) for side in re.split("[<>]?=|[≤≥]", text)]
    if len(sides) != 2 or sides[0] is None or sides[1] is None:
        return None
    ratios = (sp.cancel((sides[0].value - sides[1].value) / wall) for wall in walls)
    return next((j for j, ratio in enumerate(ratios) if ratio.is_number and ratio != 0), None)


def _places(text: str) -> tuple[int, ...]:
    named = {j for j, word in enumerate(_ORDINALS) if re.search(rf"(?i)\b(?:{word})", text)}
    return tuple(sorted(named | {int(number) - 1 for number in re.findall(r"\d{1,6}", text)}))
