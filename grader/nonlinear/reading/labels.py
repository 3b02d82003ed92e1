"""Finding a label in a line, and where the formula that it heads ends.

`grader.reading.fields` cuts a line into labels and values without knowing either, which serves
where values are numbers. Here a value may be any formula, and only knowing its variables tells
where it gives way to prose. So the caller names the label, as a regular expression.
"""

import re
from collections.abc import Iterator, Mapping

from sympy import Expr

from grader.nonlinear.algebra.parser import is_mathematics
from grader.reading.fields import Field

ARGUMENTS = r"(?:\s?\((?:[^()=]|\([^()=]*\))*\))?"
STAR = r"(?:\^?\{?\*\}?|_?\{?(?:opt|min|max|опт)\}?)?"
VALUE = (
    rf"(?:[fFz]{STAR}{ARGUMENTS}|(?i:value|значение|(?:m(?:in|ax)imum|минимум|максимум)(?= ?=)))"
)
POINT = rf"(?:[xX]{STAR}|(?i:point|точка))"
GRADIENT = rf"(?:grad\s?[fF]?|(?i:gradient|градиент)|f'){ARGUMENTS}"
ANSWER = r"(?i:answer|ответ|verdict|вывод)"
NOTHING = re.compile(r"(?i)\s*(?:none|no\b|empty|do(?:es)? not exist|нет|не сущ|пуст|∅|\{\s*\}|-$)")
# A choice from the sheet, such as `yes / no`, that was copied and not made.
UNCHOSEN = re.compile(r"[^\W\d]{2} ?/ ?[^\W\d]{2}")

_BREAK = re.compile(r"[(\[{]|[)\]}]|[;⇒→:@]|=>|->|,(?!\d)|(?<!\d),|\. |[^\W\d_⁰¹²³⁴-⁹¼-¾]+")
_UNFINISHED_SUM = re.compile(r"[\w)] ?[-+*/·] ?[^\W\d]?[\d/.]*$|^-?\d+$")
_STATEMENT = re.compile(r"[^,;]*[=≈:<>≤≥@]| ?m(?:in|ax)\b")
_VALUE_THEN_LABEL = re.compile(r"(-?[\d.,/]+|\([^()]*[,;][^()]*\)) [^\W\d]\w*\*?")
_WORD = re.compile(r"s\.t\.|[^\W\d_⁰¹²³⁴-⁹¼-¾]{2,}|\b[ви]\b")
_END_OF_FORMULA = re.compile(r"[;:=≈<>≤≥⇒→]|[,.] |\bm(?:ax|in) (?![({])")
_STARRED_NAME = re.compile(r"[^\W\d](?:\*|\([^\W\d]\*\))")


def labelled(text: str, line: int, label: str, signs: str = "=≈:") -> Iterator[Field]:
    """Each label that is not the last term of a formula, with the rest of its line."""
    for found in re.finditer(rf"(?<![\w/^*'])({label}) ?[{signs}](?![>=])", text):
        is_term = _UNFINISHED_SUM.search(text[: found.start()].rstrip())
        if not is_term and (rest := text[found.end() :].strip()):
            yield Field(found[1], rest, line)


def sides_of(text: str, known: Mapping[str, Expr]) -> list[str]:
    """`a = b = c` as its sides, up to the first word of prose or the next statement."""
    chain = text[: _end_of_chain(text, known)].rstrip(" ,;.:(-")
    return [side.strip() for side in re.split("[=≈]", re.sub(r"[<>≤≥]=? ?0$", "", chain))]


def _end_of_chain(text: str, known: Mapping[str, Expr]) -> int:
    depth = 0
    for found in _BREAK.finditer(text):
        token = found[0]
        depth += (token in "([{") - (token in ")]}")
        if token.isalpha():
            is_word = len(token) > 1 or token in "ви"
            ends = is_word and found.start() > 0 and not is_mathematics(token, known)
        elif token in ",;":
            rest = re.sub(r"\([^()]*\)", "", text[found.end() :])
            ends = not depth and _STATEMENT.match(rest) is not None
        else:
            ends = depth < 0 or (not depth and token not in "([{)]}")
        if ends:
            return found.start()
    return len(text)


def between_words(text: str, known: Mapping[str, Expr]) -> list[str]:
    """The pieces that may be formulas. A lone name, as in `x1 = 3`, is a label."""
    text = _WORD.sub(lambda word: word[0] if is_mathematics(word[0], known) else ";", text)
    pieces = (piece.strip(" .{") for piece in _END_OF_FORMULA.split(text))
    return [piece for piece in pieces if piece and piece not in known]


def last_side(text: str, known: Mapping[str, Expr]) -> str:
    """The result: 2 in `1 + 1 = 2`, in `2 = f*`, and in `2 λ2 = 0` typed without its comma."""
    *earlier, last = sides_of(text, known)
    for side in earlier:
        if run_on := _VALUE_THEN_LABEL.fullmatch(side):
            return run_on[1]
    return earlier[-1] if earlier and _STARRED_NAME.fullmatch(last) else last
