"""What the words around a point say that it is. All text here has been tidied."""

import re

from grader.reading.answers.points import NUMBER, objective_value
from grader.reading.fields import fold
from grader.reading.numbers import Written, read_number

_GRADIENT = r"grad|∇|градиент|нормал|\bnormal\b|(?:vector|вектор) [cсn]\b"
_RAY = r"\bray\b|\bdirection\b|\bлуч[ае]?\b|направлени"
_VERTEX = r"vert(?!ical)[ei]|corner|extreme p|вершин|углов|крайн\w+ точ"
_LINE = r"\blines?\b|constraint|boundar|\bпрям|ограничени|\bl ?\d+ ?:"
_TEST = r"\btest|пробн|контрольн"
TOPICS = {
    "aside": re.compile(rf"level|iso-?(?:profit|cost)|уровня|{_TEST}"),
    "gradient": re.compile(_GRADIENT),
    "ray": re.compile(_RAY),
    "vertex": re.compile(_VERTEX),
    "line": re.compile(_LINE),
}
NEW_CLAUSE = re.compile(
    rf"[;,.] (?=(?:line|прямая) \d+ ?:|(?:{_GRADIENT}|{_RAY})[^(]{{0,20}}\()"
    rf"|(?<=[^\d])\. (?=[^.(]{{0,40}}(?:{_VERTEX}))"
)

# What stands just before a point may say what it is, whatever its clause is about.
IS_TEST_POINT = re.compile(rf"(?:{_TEST})[^,;]{{0,20}}$")
IS_GRADIENT = re.compile(
    rf"(?:{_GRADIENT})\S*(?:[^,;.]{{0,40}}(?:[=:]|\bis|равен)|(?: \S{{1,2}})?) ?$"
)
IS_RAY = re.compile(rf"(?:{_RAY}|\balong\b|вдоль)[^,;.]{{0,20}}$|\+ ?[tλα] ?[*·]? ?$")

AT = r"(?:at|for|when|при|в точке|в вершине)"
_NAME = r"[^\W\d]\d?"
LIST_ITEM = re.compile(rf"\W*(?:\d+[.)] )?(?:(?:point|точка|{AT}) )?(?:\w\d?|[zf]\(\w\))?\W*")
VALUE_FIRST = re.compile(rf"\W*[zfwl] ?= ?{NUMBER},? {AT} (?:{_NAME})? ?")
_VALUE = re.compile(
    r" ?(?::|->|,|- )? ?(?:gives |yields |дает )?"
    r"(?:(?![xy] ?=)(?:[^\W\d]{1,20}(?: [^\W\d]{1,20})?)? ?= ?)?"  # `cost =`
    r"(?:[-+*·×/(). \d]+= ?)*"  # `3(4) + 5(3) =`
    rf"({NUMBER})(?! ?[-+*·×(] ?[-\d(]| ?[)=]| ?[<>]=|[a-z])"
)
VALUE_LIST = re.compile(
    rf"(?:\b[zfwl]|values?|значения[^:=\d]*)(?: ?[:=] ?| )({NUMBER}(?:(?:[,;]? ){NUMBER})+)\.?$"
)
REJECTED = re.compile(
    r"infeasible|outside|violat|[✗✘]|\bfail|not (?:feasible|satisf|in\b|a\b)"
    r"|недопустим|неверно|\bвне\b|\bне (?!огран)"
)
NONE = re.compile(r"\b(?:none|no|empty|нет|отсутств\w+|пуст\w*)\b|∅|: ?-+$")
GARBLED = re.compile(rf": ?(?:\((?=[^)]*\d)[^)]*[,;]|{NUMBER}[,;] ?{NUMBER})")
NUMBERED = re.compile(r"(?:line|constraint|прямая|ограничение|^\W*l|^) ?[(№#]? ?(\d{1,3})\)?[:.) ]")


def topic_of(clause: str) -> str:
    """The first of the `TOPICS` that it names, if any."""
    named = [(m.start(), topic) for topic, key in TOPICS.items() if (m := key.search(clause))]
    return min(named)[1] if named else ""


def name_in(lead: str) -> str:
    """`C(2, 6)`, or `C = line 2 ∩ line 3 = (2, 6)`."""
    beside = re.search(rf"(?<!\w)({_NAME}) ?[=:,]? ?$", lead)
    name = beside or re.match(rf"(?:(?:vertex|point|вершина|точка) )?({_NAME}) ?[-=:(]", lead)
    return in_latin(name[1]) if name else ""


def in_latin(text: str) -> str:
    """Vertices named А, В, С in one alphabet are often cited in the other."""
    return re.sub(r"(?<![а-я])[а-я](?![а-я])", lambda letter: fold(letter[0]), text)


def value_after(tail: str) -> Written | None:
    unlabelled = _VALUE.match(tail)
    return objective_value(tail) or (read_number(unlabelled[1]) if unlabelled else None)
