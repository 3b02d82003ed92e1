"""What a student says in words: that a point is feasible or optimal, or that none is optimal."""

import re
from contextlib import suppress

from grader.nonlinear.reading.answers import Answers
from grader.nonlinear.reading.labels import UNCHOSEN
from grader.nonlinear.reading.spellings import replaced
from grader.nonlinear.reading.values import Said
from grader.reading.answers.conclusion import read_conclusion
from grader.reading.fields import Field
from grader.reading.work import Unreadable

_NOT = r"\b(?P<no>(?:not|isn't|cannot be) (?:an? |the )?|non-?|in|не ?(?:является |будет )?)?"
_NOUN = r"(?! (?:set|region|direction|област|множеств|направл)| \w+ ?(?:is\b|[=:]))"
_OPTIMAL = (
    r"optimal|оптимал(?:ен|ьн(?:а|о|ой|ым|ая|ое))"
    r"|(?:(?<=is a )|(?<=not a )|(?<=is the )|(?<=not the ))(?:minimum|maximum|optimum)"
    r"|точка (?:минимума|максимума|оптимума)"
    r"|(?<=является )(?:точкой )?(?:минимум|максимум|оптимум|решени)\w+"
)
_CLAIMS = {
    "feasible": re.compile(rf"(?i){_NOT}(?:feasible|допустим(?:а|о|ой|ым|ая|ое))\b{_NOUN}"),
    "optimal": re.compile(rf"(?i){_NOT}(?:{_OPTIMAL})\b{_NOUN}"),
}
_LABELS = {"feasible": r"feasible|допустим\w*", "optimal": r"optimal|оптимальн\w*|answer|ответ"}
_SPELLINGS = (
    (r"(?i)\b(?:global|глобальн\w+) ", ""),
    (r"(?i)does not satisfy (?:all |the )*constraints?", "is not feasible"),
    (
        r"(?i)satisfies (?:all |the )+constraints|all (?:the )?constraints (?:hold|are satisfied)",
        "feasible",
    ),
    (r"(?i)удовлетворяет (?:всем )?ограничениям|все ограничения выполн\w+", "допустима"),
)
_UNATTAINED = re.compile(r"(?i)not (?:attained|reached)|не достига")
_NO_BOUND = re.compile(r"(?i)unbounded (?:below|above)|не ?ограничен\w* (?:снизу|сверху)")
_NO_OPTIMUM = re.compile(r"(?i)no (?:min|max|opt)im|нет (?:мин|макс|опт)им|имума нет")
_ABOUT = {
    "min": re.compile(r"(?i)\b(?:min|inf\b|infim|below|мин|наим|нижн|снизу)"),
    "max": re.compile(r"(?i)\b(?:max|sup\b|suprem|above|макс|наиб|верхн|сверху)"),
}
_SUPPOSED = re.compile(r"(?i)\?|\b(?:if|whether|check|test|ли|если|провер\w+)\b")


def read_whether(answers: Answers, quality: str) -> Said | None:
    """Whether the point is `feasible`, or `optimal`: by its label, or else the last word on it."""
    if field := answers.last(rf"(?i:{_LABELS[quality]})\??"):
        return Said(yes_or_no(_labelled_whether(field, quality)), field.line)
    for text, line in reversed(answers.lines):
        for sentence in reversed(re.split(r"(?<=[.?]) |[;:]", text)):
            if not _SUPPOSED.search(sentence) and (said := _said(sentence, quality)) is not None:
                return Said(yes_or_no(said), line)
    return None


def yes_or_no(fact: bool) -> str:
    return "yes" if fact else "no"


def _said(text: str, quality: str) -> bool | None:
    claims = list(_CLAIMS[quality].finditer(replaced(text, _SPELLINGS)))
    return not claims[-1]["no"] if claims else None


def _labelled_whether(field: Field, quality: str) -> bool:
    if UNCHOSEN.match(field.text, 1) or UNCHOSEN.match(field.text):
        raise field.unreadable()
    if not re.match(r"(?i)(?:yes|no|да|нет)\b", field.text):
        if (said := _said(field.text, quality)) is not None:
            return said
        if _said(field.text, "feasible") is False:
            return False
    return field.yes_or_no()


def read_failure(answers: Answers, sense: str) -> Said | None:
    """Why there is no optimum: `unbounded`, `infeasible`, `unattained`, or just `none`."""
    if not answers.lines:
        return None
    text, line = answers.lines[-1]
    # `There is no maximum` says nothing of a minimum.
    own, other = _ABOUT[sense], _ABOUT["max" if sense == "min" else "min"]
    clauses = re.split("[,;.] ", text)
    relevant = [clause for clause in clauses if own.search(clause) or not other.search(clause)]
    conclusion = None
    if relevant == clauses:
        with suppress(Unreadable):  # That reader is for linear programs, and knows no sqrt(2).
            conclusion = read_conclusion(answers.work, list(answers.known))
    if conclusion and not conclusion.vague and conclusion.status in ("unbounded", "infeasible"):
        return Said(conclusion.status, line)
    for word, pattern in (
        ("unbounded", _NO_BOUND),
        ("unattained", _UNATTAINED),
        ("none", _NO_OPTIMUM),
    ):
        if any(map(pattern.search, relevant)):
            return Said(word, line)
    return Said("none", line) if conclusion and conclusion.vague else None
