"""Finding the answer in work that has no `Answer:` line, or an incomplete one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, takewhile

from grader.reading.answers.conclusion import ANSWER, Conclusion, conclusion_in, read_conclusion
from grader.reading.answers.phrases import in_symbols
from grader.reading.answers.points import tidy
from grader.reading.work import Line, Unreadable, Work

_CLOSING_LINES = 3
# A line that speaks of an optimum.
_CLAIM = re.compile(
    r"optim|оптим|m(?:in|ax)(?:im|\b)|м(?:ин|акс)имум|м(?:ин|акс)имальн|наи(?:меньш|больш|лучш)"
    r"|\b(?:best|least|greatest|smallest|largest)\b|\b[xzfwl]\*|\b[xzfwl]_?(?:opt|опт)"
)
_WHOLE_PROBLEM = re.compile(
    r"\b(?:problem|program|lp|region|set|objective|[zf])\b|задач|функци|област|множеств|\bодр\b"
)
# A region without bounds may well have an optimum.
_OPEN_REGION = re.compile(
    r"(?i)unbounded (?:region|set)|(?:region|set) is unbounded"
    r"|(?:область|одр) (?:\w+ \w+ )?не ?огранич"
)
_THEREFORE = re.compile(r"(?:so|thus|hence|therefore|итак|значит|следовательно|таким образом)\b")
# An optimum of something other than the problem itself, or the problem copied out.
_ASIDE = re.compile(r"relax|релакс|ослаблен|dual|двойствен|ratio|отношени|-> ?m(?:in|ax)")
_ASSIGNMENT = re.compile(r"\W*(?:[^\W\d]+[:,]? )*[^\W\d]\w*\*? ?= ?[(\[]?-?\d")


def find_conclusion(
    work: Work, variables: Sequence[str], *, has_one_point: bool = False
) -> Conclusion | None:
    """The `Answer:` line, with what it leaves out taken from the last lines that claim an optimum.

    Where the work `has_one_point`, a plain `x = (3, 6)` is such a claim too.
    """
    lines = tuple(_without_open_region(line) for line in work if line.cells)
    found = read_conclusion(lines, variables)
    headed = [line for line in lines if ANSWER.match(line.text)][-1:]
    for claim in chain([_said(headed, variables)], _claims(lines, variables, has_one_point)):
        if found and (found.status != "optimal" or found.is_complete):
            break
        found = _completed(found, claim) if found else claim
    if headed or (found and (found.point or found.value)):
        return found
    return _failure(lines, variables) or found


def _without_open_region(line: Line) -> Line:
    has_optimum = _CLAIM.search(line.text.casefold()) and re.search(r"\d", line.text)
    return replace(line, text=_OPEN_REGION.sub("", line.text)) if has_optimum else line


def _completed(said: Conclusion, other: Conclusion | None) -> Conclusion:
    if other is None:
        return said
    point = said.point or other.point
    if said.point and other.point:
        point = [own or more for own, more in zip(said.point, other.point, strict=True)]
    return replace(said, point=point, value=said.value or other.value)


def _claims(lines: Work, variables: Sequence[str], has_one_point: bool) -> Iterator[Conclusion]:
    """Each optimum that the work claims, from the last line upwards."""
    texts = [tidy(line.text) for line in lines]
    for index, text in reversed(list(enumerate(texts))):
        is_plain = has_one_point or (index + 1 == len(lines) and _THEREFORE.match(text))
        is_claim = _CLAIM.search(text) or (is_plain and _ASSIGNMENT.match(text))
        if not is_claim or _ASIDE.search(text):
            continue
        has_numbers = re.search(r"\d", text) is not None
        # Under a heading such as `Optimal solution:` the numbers take a line each.
        below = [] if has_numbers else texts[index + 1 : index + len(variables) + 2]
        end = index + 1 + len(list(takewhile(_ASSIGNMENT.match, below)))
        said = _said(lines[index:end], variables)
        if said is None and end == len(lines) and not has_numbers:
            said = Conclusion("optimal", None, None, lines[index].number, lines[index].text)
        if said and said.status == "optimal" and (said.point or said.value or end == len(lines)):
            yield said


def _failure(lines: Work, variables: Sequence[str]) -> Conclusion | None:
    """What the closing lines say of the whole problem, and not of some point."""
    for line in reversed(lines[-_CLOSING_LINES:]):
        said = _said([line], variables)
        is_general = _WHOLE_PROBLEM.search(line.text.casefold()) or "(" not in line.text
        if said and said.status in ("unbounded", "infeasible") and is_general:
            return said
    return None


def _said(lines: Sequence[Line], variables: Sequence[str]) -> Conclusion | None:
    try:
        return conclusion_in(in_symbols(lines), variables)
    except Unreadable:  # a row of a dictionary, or other working
        return None
