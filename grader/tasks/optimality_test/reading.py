"""A student's three verdicts, as labelled answers or in sentences."""

import re

from grader.reading.work import Work

_WORDS = {
    "feasible": r"feasible|bfs|допустим\w*|бдр",
    "basic": r"basic|bfs|бдр|vertex|extreme point|базисн\w*|вершин\w*",
    "optimal": r"optimal|оптимальн\w*",
}
_DENIAL = (
    r"\b(?:(?:(?:can)?not|nor|neither|(?:is|ca)n['’]t) (?:be )?(?:an? )?|in|non-?"
    r"|не (?:является |может быть |будет )?|не|ни )"
)
_DENIED_AFTER = r" (?:\w+ )?не (?:может|является|будет)(?: быть)?(?:[.,;]|$)"


def read_verdict(work: Work, name: str) -> bool | None:
    """From `Feasible: yes`, or failing that from a sentence: `feasible, but not optimal`."""
    lines = [line.text.casefold() for line in work]
    word = f"(?:{_WORDS[name]})"
    for line in reversed(lines):
        label = rf"\b{word}(?: (?:ли|solution|point|решение|точка|\(\w+\)))*"
        if found := re.search(rf"{label} *[-:?=—–]* *(yes|no|true|false|да|нет)\b", line):
            return found[1] in ("yes", "true", "да")
    alone = rf"\b{word}\b(?! *[:?]| (?:variab|value|point is|перемен|значен))"
    for line in reversed(lines):
        if re.search(f"{_DENIAL}{word}|{word}{_DENIED_AFTER}", line):
            return False
        if re.search(rf"(?:it|point|x\*?) is {word}|точка {word}|{alone}", line):
            return True
    return None
