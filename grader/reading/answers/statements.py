"""Typed work as a list of mathematical statements, in one spelling and without joining words."""

import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from grader.model.errors import InputError
from grader.model.linear import Linear, parse_relations
from grader.model.numbers import MINUS_SIGNS
from grader.reading.fields import MAX_LINE
from grader.reading.work import Line, Work

LETTER = r"[^\W\d_]"
WORD = rf"(?<![\w']){LETTER}{{2,}}(?![\w'])"
NAME = rf"{LETTER}\w*'*"
RELATION = r"<=|>=|="

_NUMBERED = rf"{LETTER}\d+'*"
_PLAIN = MINUS_SIGNS | str.maketrans("₀₁₂₃₄₅₆₇₈₉ᵢⱼ′’·×⋅∙∗", "0123456789ij''*****")
_SPELLINGS = (
    (r"[≤⩽≦]|=<|< =", "<="),
    (r"[≥⩾≧]|> =", ">="),
    (r"==|≈", "="),
    (r"-+ ?>(?!=)|[→⟶↦]", " -> "),
    (r"″|(?<=\d)[\"”]", "''"),
    (r"…|\.{2,}", "..."),
    # `1 200` is one number, but `x1 200` is not.
    (r"(?<=\d)[ \u00a0\u202f](?=\d{3}\b)(?<![^\W\d]\d.)(?<![^\W\d]\d\d.)", ""),
    # Subscripts: `x[1,2]` is x12, and `x_{1}`, `x_j` and `x[1]` lose their marks.
    (rf"(?<={LETTER})_?[{{\[(](\d) ?(?:[,;]|\]\[)? ?(\d)[}}\])]", r"\1\2"),
    (rf"(?<={LETTER})(?:_?\{{(\w+)\}}|_(\d+|[ijk]{{1,2}}\b)|\[(\d+)\])", r"\1\2\3"),
    # The star of an optimum, `y1* = 3`.
    (rf"({LETTER}\d*)\^?\*(?= *(?:[-+=,;)<>]|$))", r"\1"),
    # Reasons in brackets, currency signs and comments.
    (r"\((?:because|since|так как|поскольку)\b[^()]*\)", ""),
    (r"[$₽€£]|(?:#|//).*", ""),
    # Conditions that would otherwise be cut at their commas, or be taken for constraints.
    (r"∈ ?\{? ?0, ?1, ?(?:\d, ?)*\.\.\. ?\}?", "∈ N"),
    (r"∈ ?\{? ?0[,;] ?1(?![\d,.]) ?\}?", " binary"),
    (rf"- ?∞ ?<=? ?({NAME}) ?<=? ?\+? ?∞", r"\1 free"),
    (rf"({NAME}) ?([<>]=) ?0[,;]? ?\.\.\.[,;]? ?(?={NAME} ?\2 ?0)", r"\1, ..., "),
    (r"∈ ?\[ ?0[,;] ?\+? ?(?:∞|inf) ?\)", ">= 0"),
    (r"∈ ?\( ?- ?(?:∞|inf)[,;] ?0 ?\]", "<= 0"),
    (r"∈ ?\( ?- ?(?:∞|inf)[,;] ?\+? ?(?:∞|inf) ?\)", "free"),
    (r"(?i)\b(?:can ?not|can't|must not) be negative|не могут быть отрицательн\w+", "all >= 0"),
    # The name of a row, `(x2) 4 y1 >= 1` or `4 y1 >= 1 | x2`.
    (rf"^ *\({_NUMBERED}\):? +(?=.*[<>=])|(?<=\d) *(?:\||<-+>?|[←↔]) *{_NUMBERED} *$", ""),
    (rf"^((?:.*, )?{NAME}) ?<= ?0 ?<= ?({NAME})", r"\1 <= 0, \2 >= 0"),
    (rf"(?<=\d) +\[{LETTER}{{3}}[^\[\]<>=]*\]", ""),  # a remark, `[wood]`
    # Conditions in neighbouring cells, `y1 >= 0 y2 <= 0`.
    (rf"([<>]= ?0) +(?={_NUMBERED}(?: ?[<>]=|,| {LETTER}))", r"\1, "),
)
# The two parts of a free variable, as books mark them.
_PARTS = (
    (r"(?:\^[{(]?\+[})]?|⁺)", r"(?:\^[{(]?-[})]?|⁻)"),
    (r"(?:\^[{(]?1[})]?|¹)", r"(?:\^[{(]?2[})]?|²)"),
    (r"\+(?= +[-+]| *[,;)<=]| *>=| *$)", r"-(?= +[-+]| *[,;)<=]| *>=| *$)"),
)
# A name that is added, subtracted or has a coefficient.
_TERM = rf"(?:[-+*] ?|(?<![^\W\d])\d ?)({NAME})|(?<![\w'])({NAME}) ?[-+]"
_JOINING = (
    r"(?i)\bs\. ?t\.?|\b(?:subject[ _]to|such that|st|where|with|and|so|hence|thus|therefore|gives"
    r"|because|since|так как|поскольку|поэтому|следовательно"
    r"|при (?:ограничениях|условиях)|при|где|и|значит|откуда|тогда|то)\b|[⇒⟹⇔]"
    r"|\b(?:i\. ?e|т\. ?[ек])\."
)
_SEMICOLON = r";(?![^()]*\))"
_FULL_STOP = r"\.(?<!\.\.) (?=\D)(?<!^\d\. )"
_COMMA = r",(?:(?<!\d,)|(?!\d))(?![^()\[\]]*[)\]])"  # neither decimal nor inside brackets
_NUMBERING = (
    r"^(?:[-•*] )?(?:\(?\d{1,2}\)|\d{1,2}\.(?= )|\(?[a-zа-я]\))\s*(?![-+*/]? *\d*\))|^[•*] "
)
# `(wood)`, `(i = 1, 2)`, or an equation's number at the end of its line.
_REMARK = (
    rf"\((?:[^()<>=+]*{LETTER}{{3}}[^()<>=+]*|[ijk] ?=[^()]*)\)|(?<=\d) +\(\w{{1,3}}\)[ ,.;]*$"
)
_LEADING_WORD = rf"({WORD}|[аквсу]|a|I)[,.]? +(?=[\w(]|-\S)"
_UNIT = rf"(?<=[\d)]) +(?:- )?({LETTER}+)(?:[ ./]+{LETTER}+)*$"


class Statement(NamedTuple):
    text: str
    line: int


def statements(work: Work) -> list[Statement]:
    """The work in one spelling, cut wherever a new statement starts."""
    lines = _with_sums_joined(line for line in work if line.text.strip())
    texts = [respelled(_without_row_name(line)[:MAX_LINE]) for line in lines]
    texts = _with_primes(_with_indices_joined(texts))
    terms = {after or before for text in texts for after, before in re.findall(_TERM, text)}
    return [
        Statement(piece, line.number)
        for line, text in zip(lines, _in_one_case(texts, terms), strict=True)
        for piece in _pieces(text, terms)
    ]


def _with_sums_joined(lines: Iterable[Line]) -> list[Line]:
    """A sum may go on in the next line, and Russian books then write its sign in both."""
    joined: list[Line] = []
    for line in lines:
        above = joined[-1].text.translate(_PLAIN).rstrip() if joined else ""
        text = line.text.translate(_PLAIN).strip()
        if re.search(r"\d [-+]$", above) and len(above) < MAX_LINE:
            joined[-1] = Line(f"{above} {text.removeprefix(above[-1])}", (), joined[-1].number)
        else:
            joined.append(line)
    return joined


def _without_row_name(line: Line) -> str:
    """A constraint that has a cell to itself, without the variable in the cell beside it."""
    cells = [cell for cell in line.cells if cell]
    rest = [cell for cell in cells if not re.fullmatch(_NUMBERED, cell)]
    is_named = len(cells) == 2 and len(rest) == 1 and not line.spans
    return rest[0] if is_named and re.search(r"\w.*[<>=≤≥].*\d", rest[0]) else line.text


def respelled(text: str) -> str:
    """A dash before a remark becomes `~`, so that it is not taken for a minus."""
    text = re.sub(r"\s[—–] (?=[^\W\d_]{3})", " ~ ", text).translate(_PLAIN)
    for pattern, spelling in _SPELLINGS:
        text = re.sub(pattern, spelling, text)
    # Between two statements `=>` means "therefore"; alone it is a careless `>=`.
    arrow = "⇒" if re.search(r"[=<>].*=>|=>.*=", text) else ">="
    return " ".join(text.replace("=>", arrow).split())


def _with_indices_joined(texts: list[str]) -> list[str]:
    """`x1,2` as x12 in work that adds such terms. Elsewhere `x1,2 >= 0` is about x1 and x2."""
    double = rf"({LETTER}\d), ?(\d)\b"
    if not any(re.search(rf"{double} ?\+", text) for text in texts):
        return texts
    return [re.sub(double, r"\1\2", text) for text in texts]


def _with_primes(texts: list[str]) -> list[str]:
    """`x2^+` and `x2^-` as `x2'` and `x2''`, for the variables that occur with both marks."""
    whole = "\n".join(texts)
    for plus, minus in _PARTS:
        marked = [set(re.findall(rf"(?m)({LETTER}\d*){mark}", whole)) for mark in (plus, minus)]
        if both := "|".join(marked[0] & marked[1]):
            for mark, primes in ((plus, "'"), (minus, "''")):
                pattern = re.compile(rf"(?<!{LETTER})({both}){mark}")
                texts = [pattern.sub(rf"\1{primes}", text) for text in texts]
    return texts


def _in_one_case(texts: list[str], terms: Collection[str]) -> list[str]:
    """`X1` as `x1` where the work has both: editors capitalise the start of a line.

    They are two variables if one line has both, and so are single letters other than x and y.
    """
    lines = [set(re.findall(NAME, text)) for text in texts]
    distinct = {name for names in lines for name in names if name.lower() in names - {name}}

    def folded(match: re.Match[str]) -> str:
        name = match[0]
        may_fold = name not in distinct and (len(name) > 1 or name in "XY")
        return name.lower() if may_fold and name.lower() in terms else name

    return [re.sub(NAME, folded, text) for text in texts]


def _pieces(text: str, terms: Collection[str]) -> Iterator[str]:
    """A comma ends a statement only once it is complete: `x1, x2 >= 0` is one."""
    text = re.sub(rf"(?<=[\w']),? (?:and|и) (?={NAME}(?: ?[<>]= ?0| {WORD}))", ", ", text)
    if names := re.match(rf"(?:{_NUMBERED}; ?)+(?={_NUMBERED} ?[<>]=)", text):
        text = names[0].replace(";", ",") + text[names.end() :]
    for clause in re.split(f"{_JOINING}|{_SEMICOLON}|{_FULL_STOP}", text):
        clause = re.sub(_NUMBERING, "", clause.strip(" {}|⎧⎨⎩⎪"))
        piece = ""
        for part in re.split(_COMMA, clause):
            piece += f",{part}" if piece else part
            if _completes(part, terms):
                yield piece.strip(" .:")
                piece = ""
        if piece.strip(" .:"):
            yield piece.strip(" .:")


def _completes(part: str, terms: Collection[str]) -> bool:
    """Whether it has a relation, or ends in words that are not just a variable's name."""
    if re.search("[<>=∈]", part):
        return True
    ends_in_words = re.search(rf"{LETTER}{{3}}[\w )]*$", part) is not None
    return ends_in_words and part.rpartition(":")[2].strip() not in terms


def is_prose(text: str) -> bool:
    return re.search(rf"{WORD},? +{WORD}|~", text) is not None


def relations_in(text: str, known: Collection[str] = ()) -> list[tuple[Linear, str]] | None:
    """The comparisons in a statement, as `parse_relations` gives them; None if it is not linear.

    A label before them and a remark or a unit after them are dropped. `known` are the variables,
    which may themselves be words.
    """
    text = re.sub(_REMARK, "", text)
    text = next((part for part in reversed(text.split(":")) if re.search(RELATION, part)), "")
    text = re.split(rf"~| - (?={WORD} {WORD})", text)[0].strip(" .,")
    while (lead := re.match(_LEADING_WORD, text)) and lead[1] not in known:
        text = text[lead.end() :]
    unit = re.search(_UNIT, text)
    if unit and known and unit[1] not in known and re.search(RELATION, text[: unit.start()]):
        text = text[: unit.start()]
    try:
        return parse_relations(without_percents(text))
    except InputError:
        return None


def without_percents(text: str) -> str:
    return re.sub(r"(\d+(?:[.,]\d+)?) ?%", r"(\1/100)", text)
