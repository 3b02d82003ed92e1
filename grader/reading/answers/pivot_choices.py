"""The entering and leaving variables, as a sentence names them."""

import re
from collections.abc import Iterator, Sequence

from grader.model.linear import variable_name

_NAME = re.compile(r"(?<![\w^])[^\W\d]\w*'*")
_CHOICES = {
    "entering": re.compile(
        r"\benter(?:s|ing)?\b|\bincoming|(?<=\d) in\W*$"
        r"|\b(?:ввод|введ|вход|включ)\w+|(?:ведущий|разрешающий) столбец",
        re.IGNORECASE,
    ),
    "leaving": re.compile(
        r"\bleav(?:es?|ing)\b|\bexit\w*|\boutgoing|\bdepart\w+|(?<=\d) out\W*$"
        r"|\b(?:вывод|вывед|выход|покида|исключ)\w+|(?:ведущая|разрешающая) строка",
        re.IGNORECASE,
    ),
}
_REPLACES = re.compile(r"\b(?:replaces|replacing|in place of|instead of|вместо|заменяет)\b")
_NAME_COMES_FIRST = re.compile(r"enters|leaves|exits|departs|\w+(?:ит|ет|тся)", re.IGNORECASE)
_DENIAL = re.compile(r"\b(?:not|cannot|не)\b")
# In `entering column d2`, the name is the column's and not a variable's.
_VECTOR_LETTERS = "dyαāΔ"


def names_in(text: str, variables: Sequence[str]) -> list[str]:
    """The problem's variables, and whatever else is named like a slack: a letter and a number."""
    words = map(variable_name, _NAME.findall(text))
    return [w for w in words if w.rstrip("'") in variables or re.fullmatch(r"[^\W\d]\d+'*", w)]


def choices_in(text: str, variables: Sequence[str]) -> Iterator[tuple[str, str]]:
    """`x2 enters, x4 leaves`, `Entering variable: x2`, `вводим x2 вместо x4`.

    Each choice is "entering" or "leaving", with the variable's name.
    """
    for clause in re.split(r"[,;]|\.\s|\s(?:and|so|и|а)\s", text):
        if _DENIAL.search(clause):
            continue
        said = {
            kind: name
            for kind, pattern in _CHOICES.items()
            if (word := pattern.search(clause)) and (name := _name_beside(word, variables))
        }
        yield from (_replacement(clause, said, variables) or said).items()


def _name_beside(word: re.Match[str], variables: Sequence[str]) -> str | None:
    lead, tail = word.string[: word.start()], word.string[word.end() :]
    before = names_in(lead, variables)[-1:]
    after = names_in(re.sub(r"(?<=\d)\s*=.*", "", tail), variables)[:1]
    names = before + after if _NAME_COMES_FIRST.fullmatch(word[0]) else after + before
    if names and (names[0] in variables or names[0][0] not in _VECTOR_LETTERS):
        return names[0]
    return None


def _replacement(clause: str, said: dict[str, str], variables: Sequence[str]) -> dict[str, str]:
    """`x2 replaces x4`, or `вместо x4 вводим x2`."""
    word = _REPLACES.search(clause)
    if word is None or "leaving" in said:
        return {}
    before = names_in(clause[: word.start()], variables)
    after = names_in(clause[word.end() :], variables)
    entering = before[-1] if before else said.get("entering")
    return {"entering": entering, "leaving": after[0]} if entering and after else {}
