"""A student's own LaTeX macros, written out."""

import re

from grader.reading.limits import MAX_CHARACTERS, require_within

STRUCTURE = re.compile(
    r"(?P<row>(?:\\\\)+\*?(?:\[-?[\d.]+ ?[a-z]{2}\])?|\\(?:cr|tabularnewline)\b)|\\.|[{}&]"
)
_DEFINITION = re.compile(
    r"\\(?:(?:re)?newcommand\*?|def) ?\{?(\\[a-zA-Z]+)\}?(?:\[(\d)\]|((?:#\d){0,9}))(?=\{)"
)
_MAX_MACROS = 100
_MAX_ARGUMENT = 2000


def blanked(text: str) -> str:
    """Only the line breaks, so that later lines keep their numbers."""
    return "\n" * text.count("\n")


def argument_at(text: str, start: int) -> tuple[str, int]:
    """What the braces at `start` hold, or else the one character there, and where it ends."""
    depth = 0
    if text.startswith("{", start):
        for mark in STRUCTURE.finditer(text, start, start + _MAX_ARGUMENT):
            depth += (mark[0] == "{") - (mark[0] == "}")
            if not depth:
                return text[start + 1 : mark.start()], mark.end()
    return text[start : start + 1], start + 1


def expanded(text: str) -> str:
    """The student's own macros written out, the latest first: it may use earlier ones."""
    macros: list[tuple[str, int, str]] = []
    while len(macros) < _MAX_MACROS and (found := _DEFINITION.search(text)):
        meaning, end = argument_at(text, found.end())
        macros.append((found[1], int(found[2] or len(found[3]) // 2), meaning.replace("\n", " ")))
        text = text[: found.start()] + blanked(text[found.start() : end]) + text[end:]
    for name, count, meaning in reversed(macros):
        # A drawing, such as a ring round a pivot, stands for the text that it holds.
        held = re.findall(r"\{\$?#\d\$?\}", meaning) if "tikz" in meaning else []
        text = with_macro(text, name, count, held[-1] if held else meaning)
    return text


def with_macro(text: str, name: str, count: int, meaning: str) -> str:
    parts, position, size = [], 0, len(text)
    for use in re.finditer(re.escape(name) + "(?![a-zA-Z])", text):
        if use.start() >= position:
            parts.append(text[position : use.start()])
            filled, position = meaning, use.end()
            for index in range(1, count + 1):
                value, position = argument_at(text, position + text.startswith(" ", position))
                filled = filled.replace(f"#{index}", value)
                require_within(size + len(filled), MAX_CHARACTERS, "characters")
            size += len(filled) + 1
            require_within(size, MAX_CHARACTERS, "characters")
            parts.append(filled)
    return "".join(parts) + text[position:]
