"""Free wording rewritten as labelled values: `the maximum is 15` is `value = 15`.

`as_labelled` tidies lines that are known to hold an answer. `in_symbols` goes further, for working
in whole sentences, which it also cuts into statements.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from grader.reading.fields import MAX_LINE, split_list
from grader.reading.numbers import read_number
from grader.reading.work import Line, Work

CONSTRAINT = r"(?:constraint|inequality|equation|row|ограничени\w+|неравенств\w+|уравнени\w+)"

_WIDE = str.maketrans(
    {"，": ", ", "。": ". ", "；": "; ", "：": ":", "（": "(", "）": ")", "＝": "="}
)
_NUMBER = r"[-−]?\d"
_NAME = r"[^\W\d][\w*]{0,7}"
_LABELLINGS = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"^(?:answer |ответ )?[-–—] ", ""),  # a bullet or a dash, and not a sign
        (r"\{?['\"](\w+)['\"]: ([-\d./]+)\}?", r"\1 = \2"),  # {'x1': 3}
        (r"(?:[$€£₹¥]|\b(?:rs\.?|r\$)) ?(?=\d)", ""),  # $15
        (r"(?<=[\u4e00-\u9fff])(?=[a-z])", " "),  # Chinese leaves no space before a name
        (r"(?<== )<([-−\d.,;/ ]+)>", r"(\1)"),  # x = <3, 6>
        (rf"\b([^\W\d]\d+\*?|[xyz]\*?) (?:is|equals|рав[ен]\w+) (?={_NUMBER})", r"\1 = "),
        (rf"\sи рав[ен]\w+ (?={_NUMBER})", ", value = "),
        (rf"(?<=[\d)]) ?(?:=>|->|[→⇒&]) ?(?={_NAME} ?=)", ", "),  # x2 = 6 => z = 15
        (rf"(?<=\d) \(({_NAME} ?=[^()]*)\)", r", \1"),  # z = 15 (x1 = 3, x2 = 6)
        (r"(?<=\d) [-–—] (?:max|min)\b", ""),  # z = 15 - max
    )
]
_TUPLES = re.compile(r"\(([^()=]+)\) ?= ?\(([^()=]+)\)")

_ORDINALS = (
    r"first|1st|перв[оыау]\w+",
    r"second|2nd|втор[оыау]\w+",
    r"third|3rd|треть\w+",
    r"fourth|4th|четв[её]рт[оыау]\w+",
    r"fifth|5th|пят[оыау]\w+",
    r"sixth|6th|шест[оыау]\w+",
)
_PLAIN_NUMBER = r"[-−]?\d+(?:[.,/]\d+)?"
_LIST = rf"{_PLAIN_NUMBER}(?:(?:,? and | и |[,;] ){_PLAIN_NUMBER})+"
_OBJECTIVE = r"[zfwlg](?:\*|_?m(?:in|ax)|\([xy]\*?\))?"
_MULTIPLIERS = r"\b(multipliers|prices|множители|цены|оценки)"
_POINT = r"\([^()=]*\d[^()=]*[,;][^()=]*\)"
# The words before a number in `the optimal value of z is 15`.
_VALUE = (
    r"\b((?:value|objective|optimum|m(?:in|ax)(?:imum)?|значени\w+|оптимум|м(?:ин|акс)имум)"
    r"(?: (?:of|the|also|objective|function|[zfwl]|here|there|at|this|point|is|equals"
    r"|функции|целевой|в|этой|точке|равн[оа]|равен|составляет|—))*)"
    r" (?=[-−]?\d[\d/.,]*(?![\w/]| ?[^\W\d]\d))"
)


def _as_vector(listing: re.Match[str]) -> str:
    """`prices are 0, 2/3 and 1` as `prices = (0; 2/3; 1)`."""
    return f"\n{listing[1]} = ({'; '.join(re.findall(_PLAIN_NUMBER, listing[2]))})\n"


# A line break parts two statements. These are compiled on first use, which most work never needs.
_REWORDINGS: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    *(
        (rf"\b(?:{word})(?: {CONSTRAINT}|(?= (?:one )?(?:by|на|[—–]) ))", f"constraint {number}")
        for number, word in enumerate(_ORDINALS, 1)
    ),
    (r"(?<=[\w)])(?<!^\d)\. +(?=\D)", "\n"),  # a full stop
    (r"\b(?:[bc](?:\^T|ᵀ) ?[xy]|y(?:\^T|ᵀ) ?b)\*?(?= ?=)", "value"),  # b^T y = 36
    (r"\^\{?T\}?(?!\w)|ᵀ", ""),
    (rf"(= ?{_PLAIN_NUMBER}) ?= ?{_OBJECTIVE}(?=[.,;]?$|[.,;] )", r"\1"),  # w = 36 = z
    (rf"{_MULTIPLIERS}(?: are| равны|:| —)? ({_LIST})(?=$|[.,;] ?[^\d -]|\.$)", _as_vector),
    (r"\b(value|значение(?: целевой)?(?: функции)?): (?=[-−]?\d)", r"\1 "),
    (r",? (?=(?:so|hence|because|since|поэтому|значит|так как) )|(?<=\d) (?=[ив] )", "\n"),
    (r"(?<=\(\d\)), (?=\w+ ?=)", "\n"),  # from (2), y3 = 4
    (_VALUE, "\\1\nvalue = "),
    (rf"(= ?{_POINT}):", "\\1\n"),  # y = (2, -1): ...
    (rf"({_POINT})[,;]? (?:and |with |и |где )?(?=[^\W\d][\w*]* ?=)", "\\1\n"),  # (3, 6), z = 15
    (rf"(?<![)\d], )({_POINT})[,;] ?(?=[-−]?[\d/.,]+$)", "\\1\nvalue = "),  # (3, 6), 15
)


def in_symbols(lines: Iterable[Line]) -> Work:
    """One statement to a line, with labels for what the sentences name."""
    return tuple(
        Line(piece, line.cells, line.number)
        for line in lines
        for piece in _reworded(line.text[:MAX_LINE]).split("\n")
    )


def _reworded(text: str) -> str:
    for pattern, wording in _REWORDINGS:
        text = re.sub(pattern, wording, text, flags=re.IGNORECASE)
    return text


def as_labelled(lines: Sequence[Line]) -> Iterator[Line]:
    """The same lines, with each value as `name = value`, also from a table."""
    for line, above, below in zip(lines, [None, *lines], [*lines[1:], None], strict=False):
        # Several rows under one heading list points, and do not say which is meant.
        is_alone = below is None or bool(below.spans)
        text = _from_table(line, above if is_alone else None) or line.text
        text = text[:MAX_LINE].translate(_WIDE)
        for pattern, replacement in _LABELLINGS:
            text = pattern.sub(replacement, text)
        yield replace(line, text=_TUPLES.sub(_paired, text))


def _from_table(line: Line, above: Line | None) -> str:
    """A name beside its value, or a row of values under their names."""
    cells = [cell for cell in line.cells if cell]
    if line.spans or "=" in line.text:
        return ""
    if len(cells) == 2 and not read_number(cells[0]) and read_number(cells[1]):
        return " = ".join(cells)
    names = [cell for cell in above.cells if cell] if above else []
    return _pairs(names, cells)


def _paired(tuples: re.Match[str]) -> str:
    """`(x1, x2, z) = (3, 6, 15)`; a plain point stays a point, whatever its letters."""
    names = split_list(tuples[1])
    has_objective = any(re.fullmatch(r"(?i)[zf]\*?", name) for name in names)
    return (has_objective and _pairs(names, split_list(tuples[2]))) or tuples[0]


def _pairs(names: list[str], values: list[str]) -> str:
    if len(names) != len(values) or any(map(read_number, names)):
        return ""
    pairs = (f"{name} = {value}" for name, value in zip(names, values, strict=True))
    return "; ".join(pairs) if all(map(read_number, values)) else ""
