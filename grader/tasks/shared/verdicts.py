"""Whether a student affirms or denies a property: `Basic: yes`, `it is not optimal`."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from grader.content.text import Text
from grader.marking.second_look import doubt
from grader.reading.fields import MAX_LINE
from grader.reading.work import Line

_CLAUSE_END = (
    r"[,;.!](?: |$)| [—–] |[()]"
    r"|\b(?:and|but|so|hence|thus|since|because|as|и|но|а|значит|поэтому|так как)\b"
)
_LABEL_TAIL = r"\w*(?: (?:ли|solutions?|points?|optima|решени\w+|оптимум\w*|точка|\(\w+\)))*"
_YES_OR_NO = r" *[-:?=—–]* *(?:(yes|true|да)|no|false|нет)\b(?! [^\W\d]{2,} [^\W\d]{2})"
_PREFIX = r"(?:in|un|non[- ]?|не)"
_DENIAL = r"\b(?:(?:can)?not|no|none|nor|neither|never|не|нет|ни|отсутств\w+)\b|n['’]t\b"
_DIRECT_DENIAL = rf"(?:{_DENIAL}) (?:(?:be|an?|является|может быть|будет) )*$"
_SUPPOSITION = r"\b(?:if|whether|unless|suppose|assume|would|check|если|ли|бы|пусть|провер\w+)\b|\?"


class Verdict(NamedTuple):
    holds: bool
    line: Line
    is_clear: bool  # if not, it is the likelier reading: enough to credit, but not to charge

    def require_clear(self, charge: Text) -> None:
        if not self.is_clear:
            raise doubt(self.line, charge)


def read_verdict(lines: Iterable[Line], word: str) -> Verdict | None:
    """The last `word: yes` or `word: no`; or else the last clause with `word`, a pattern."""
    texts = [(line, line.text[:MAX_LINE].casefold()) for line in lines]
    for line, text in reversed(texts):
        if found := re.search(rf"\b(?:{word}){_LABEL_TAIL}{_YES_OR_NO}", text):
            return Verdict(found[1] is not None, line, is_clear=True)
    told = [verdict for line, text in texts for verdict in _told(line, text, word)]
    if not told:
        return None
    best = next((verdict for verdict in reversed(told) if verdict.is_clear), told[-1])
    return best._replace(is_clear=best.is_clear and all(v.holds == best.holds for v in told))


def _told(line: Line, text: str, word: str) -> Iterator[Verdict]:
    for clause in re.split(_CLAUSE_END, text):
        if found := re.search(rf"\b({_PREFIX})?(?:{word})(?! *:\s*$)", clause):
            denials = len(re.findall(_DENIAL, clause))
            is_direct = re.search(_DIRECT_DENIAL, clause[: found.start()]) is not None
            is_clear = denials == is_direct and not re.search(_SUPPOSITION, clause)
            yield Verdict(bool(denials) == bool(found[1]), line, is_clear)
