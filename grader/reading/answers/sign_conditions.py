"""What a typed model says of its variables: `x1, x2 >= 0`, `y3 free`, `x_j ∈ Z+`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.model.linear import flipped, variable_name
from grader.model.problem import split_name
from grader.reading.answers.statements import LETTER, NAME, Statement
from grader.reading.fields import unreadable_text

# How many later statements of a line may continue a list of indices: `x_j >= 0, j = 1, 2, 3`.
_LOOKAHEAD = 8

_ZERO = r" ?0(?![.,]?\d)(?! ?[-+*/])"  # and not the start of `0.5` or `0 + x2`
_IN = r"(?:∈|\bin) ?"
_BINARY = r"binary|бинарн|булев|двоичн"
_WORDINGS = {
    "free": r"free|unrestricted|unconstrained|u\.?r\.?s\b|(?:any|either) sign|arbitrary"
    r"|(?:<>|><) ?0|[≷≶]|любо|любы|свобод|своб\b|произвольн|не ?огранич|без огранич"
    r"|ограничений нет",
    "real": rf"\breal\b|{_IN}[Rℝ]\b",
    ">=0": rf"non-? ?negativ|неотриц|>={_ZERO}|{_BINARY}"
    rf"|{_IN}(?-i:[RℝZℤ][\^\d_{{]*[+₊⁺]|[Nℕ](?!{LETTER}))",
    "<=0": rf"non-? ?positiv|неполож|<={_ZERO}",
    "integer": rf"integer|integral|whole|\bint\b|{_IN}[ZℤNℕ]|цел[ыоа]|{_BINARY}",
    "binary": _BINARY,
}
_EVERY = r"(?i)\b(?:all|every|each|other|variables|non-? ?negativity|все|переменные|остальные)\b"


class Bound(NamedTuple):
    name: str
    rel: str
    value: int
    line: int


@dataclass
class Conditions:
    signs: dict[str, str] = field(default_factory=dict)  # ">=0", "<=0" or "free", where stated
    integer: set[str] = field(default_factory=set)
    clashes: list[Bound] = field(default_factory=list)  # the second of two opposite signs
    ceilings: list[Bound] = field(default_factory=list)  # `x <= 1` for each binary variable

    def add_sign(self, name: str, sign: str, line: int) -> None:
        earlier = self.signs.get(name, "free")
        if earlier == "free":
            self.signs[name] = sign
        elif sign not in (earlier, "free"):
            self.clashes.append(Bound(name, sign[:2], 0, line))


def is_condition(text: str) -> bool:
    """Whether the statement only restricts signs, or asks for whole numbers."""
    text = _in_full(text)
    if bound := re.search(rf"[<>]={_ZERO}", text):
        names = re.sub(r"^- (?=\S+,)", "", text[: bound.start()]).split(":")[-1]
        has_arithmetic = re.search(r"[-+*/=<>]|(?<![\w.])\d", names)
        return not has_arithmetic
    return "=" not in text and bool(_kinds(text))


def read_conditions(said: Sequence[Statement], names: Sequence[str]) -> Conditions:
    """A variable's own condition overrides a general one: `x_j >= 0, x3 free`."""
    found = Conditions()
    general: dict[str, str] = {}
    subjects: list[str] = []  # kept for a condition that names none: `x1, x2 >= 0, integer`
    for place, (text, line) in enumerate(said):
        if not is_condition(text):
            continue
        text = _in_full(text)
        later = [item.text for item in said[place + 1 :][:_LOOKAHEAD] if item.line == line]
        listed, covered = _listed(text, names), _covered(text, later, names)
        if listed or covered or re.search(rf"\b{LETTER}\d", text):
            subjects = listed or covered
        if (listed or covered) and _is_ambiguous(text):
            raise unreadable_text(text, line)
        for kind in _kinds(text):
            if kind == "integer":
                found.integer.update(subjects)
            elif kind == "binary":
                found.ceilings += [Bound(name, "<=", 1, line) for name in subjects]
            elif kind == "real" and not listed:  # `x_j >= 0, real` takes nothing back
                general = dict.fromkeys(subjects, "free") | general
            elif covered and not listed:
                general |= dict.fromkeys(covered, kind)
            else:
                for name in subjects:
                    found.add_sign(name, "free" if kind == "real" else kind, line)
    found.signs = general | found.signs
    return found


def _kinds(text: str) -> list[str]:
    return [kind for kind, pattern in _WORDINGS.items() if re.search(f"(?i){pattern}", text)]


def _is_ambiguous(text: str) -> bool:
    """Whether it gives two signs, or denies one: `y1 is not necessarily nonnegative`."""
    signs = {"free", ">=0", "<=0"}.intersection(_kinds(text))
    denial = rf"(?i)\b(?:not|не)\b (?:\w+ ){{0,2}}(?:{'|'.join(_WORDINGS[sign] for sign in signs)})"
    return len(signs) > 1 or bool(signs and re.search(denial, text))


def _in_full(text: str) -> str:
    """`0 <= x1` as `x1 >= 0`, and `x1,2 >= 0` as `x1, x2 >= 0`."""
    if turned := re.fullmatch(rf"0 ?([<>]=) ?({NAME}(?:, ?{NAME})*)", text):
        return f"{turned[2]} {flipped(turned[1])} 0"
    if short := re.match(rf"({LETTER})\d+(?:,\d+)+(?= ?[<>]=)", text):
        return short[0].replace(",", f", {short[1]}") + text[short.end() :]
    return text


def _words(text: str) -> list[str]:
    return [variable_name(word) for word in re.findall(rf"{NAME}|\.\.\.", text)]


def _listed(text: str, names: Sequence[str]) -> list[str]:
    """The variables that a condition names, with those that its dots stand for."""
    words = _words(text)
    listed = [word for word in words if word in names]
    for first, dots, last in zip(words, words[1:], words[2:], strict=False):
        if dots == "..." and first in names and last in names:
            listed += names[names.index(first) : names.index(last)]
    if listed and words[-1] == "...":
        listed += names[names.index(listed[-1]) :]
    return listed


def _covered(text: str, later: list[str], names: Sequence[str]) -> list[str]:
    """The variables that a condition speaks of as `x_j`, `x` or "all"."""
    stems = {re.sub(r"(?<=.)[ijk]{1,2}$", "", word) for word in _words(text)}
    stems = {stem.casefold().replace("х", "x") for stem in stems}
    covered = [name for name in names if _stem(name) in stems]
    if not covered:
        return list(names) if re.search(_EVERY, text) else []
    indices = re.search(r"\b[ijk] ?=([\d,. ]+)", f"{text} {','.join(later)}")
    if not indices or "." in indices[1]:
        return covered
    numbers = [int(number) for number in re.findall(r"\d{1,9}", indices[1])]
    # Russian books write the range 1..4 as `1,4` under a bar.
    if len(numbers) == 2 and numbers[0] == 1 and numbers[1] >= len(covered):
        return covered
    return [name for name in covered if split_name(name)[1] in numbers] or covered


def _stem(name: str) -> str:
    """The `x` of `x2'`, `xA` and `x_jam`."""
    lettered = re.match(r"[a-z](?=_|[A-ZА-Я])", name)
    return lettered[0] if lettered else split_name(name.rstrip("'"))[0].casefold()
