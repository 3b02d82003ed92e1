"""Cuts that are written out between tableaux: `Cut: 1/3 x3 + 1/3 x4 >= 1/3`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.model.errors import InputError
from grader.model.linear import Linear, parse_relations
from grader.reading.fields import MAX_LINE
from grader.reading.work import Work

_LABEL = re.compile(
    r"\W*(?:[^\W\d]+'?s? ){0,2}(?:cut|(?:от)?сечение)\b[^:=<>]{0,40}:", re.IGNORECASE
)
_RELATION = re.compile("[=≥≤⩾⩽]")
_CLAUSE_END = re.compile(r":|;|,\s|[→⇒⇔]|=>|\s(?:or|или)\s")
_OF_A_CUT = re.compile(r"\bcut|fraction|сечени|дробн|\d/\d", re.IGNORECASE)


class StatedCut(NamedTuple):
    excess: Linear  # the left side less the right
    relation: str
    line: int
    is_claimed: bool  # it is labelled as the cut, and exact; anything else may be working


def speaks_of_a_cut(work: Work) -> bool:
    """Whether these lines may give a cut, in symbols or in words."""
    return any(_RELATION.search(line.text) or _OF_A_CUT.search(line.text) for line in work)


def stated_cuts(work: Work) -> Iterator[StatedCut]:
    """Every linear relation in these lines."""
    for line in work:
        text = line.text[:MAX_LINE]
        if "{" in text:
            continue  # Braces mean fractional parts that are yet to be taken.
        for clause in filter(_RELATION.search, _CLAUSE_END.split(text)):
            try:
                relations = parse_relations(clause.strip(" .,"))
            except InputError:
                continue
            is_exact = re.search(r"\d[.,]\d", clause) is None
            for excess, relation in relations[:1]:
                is_claimed = bool(_LABEL.match(text) and is_exact and excess.terms)
                yield StatedCut(excess, relation, line.number, is_claimed)
