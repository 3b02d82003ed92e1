"""The many ways of typing one statement, brought to the one that the readers look for."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from grader.model.numbers import MINUS_SIGNS
from grader.nonlinear.algebra.numbers import Variables
from grader.reading.fields import MAX_LINE, split_list
from grader.reading.work import Work


class TextLine(NamedTuple):
    text: str
    number: int


_PLAIN = MINUS_SIGNS | str.maketrans("₀₁₂₃₄₅₆₇₈₉∗′’∂𝜆", "0123456789*''dλ")
_IS = r"(?:is|are|equals|comes (?:to|out as|out to)|равн[оаы]|равен|составляет)"
_NUMBER_FOLLOWS = r"(?=-?(?:\d|sqrt|√))"
_SPELLINGS = (
    # Symbols
    (r"(?i)\\?(?:lambda|лямбда)|(?<![a-z])lam(?![a-z])", "λ"),
    (r"(?i)\\?(?<![a-z])mu(?![a-z])", "μ"),
    (r"(?i)\\?alpha", "α"),
    (r"\\?nabla|∇", "grad "),
    (r"(?<![^\W\d])х(?![^\W\d_])", "x"),  # the Cyrillic letter
    (r"(?<=[^\W\d_])_\{?(\d+)\}?", r"\1"),
    (r"\s+", " "),
    (r"(?i)\b(point:?|точк[ае]:?|at) ?\[([^][]*)\]", r"\1 (\2)"),
    (r"(\()?\bd(\^2|²|2)? ?([fFzL])(?(1)\)) ?/ ?(\()?d ?([\w^ ]+)(?(4)\))", r"d\2\3/d\5"),
    (r"\b(on|in|over|на|в) [Rℝ](?:\^\{?\d\}?|[\d²³])", r"\1 R"),
    (r"(?<==) ?[<⟨]([^<>=]+,[^<>=]+)[>⟩]", r" (\1)"),
    # Remarks in brackets
    (r" \(((?:at|в точке) \([^()]*\))\)", r" \1"),
    (r"(?<=\d) \((min|max)\)", r", \1"),
    # Words that lengthen a label
    (r"(?i)\b(value|значение) (?:of the dual(?: problem)?|двойственной задачи)", r"\1"),
    (r"(?i)\b(value|значение) (?:of (?:f|the function)\b|(?:целевой )?функции(?: f\b)?)", r"\1"),
    (r"(?i)\b(hessian|множител[ьи]) (?:matrix|Лагранжа)", r"\1"),
    (r"(?i)\b(?:value (?:there|here)|(?:function|f) takes(?: the value)?)", "value"),
    (r"(?i)(?<=with )objective(?= -?\d)", "value"),
    # Words in place of an equals sign
    (rf"(?i)(?:^|(?<=\. ))(m(?:in|ax)imum|м(?:ин|акс)имум) {_NUMBER_FOLLOWS}", r"\1 = "),
    (rf"(?:\b{_IS}|(?<=значение )|(?<=value )|(?<=imum )of) ?{_NUMBER_FOLLOWS}", "= "),
    (r"(?<=[\d)]),? (?:and|и|(?:and|where) it) = ", ", value = "),
    (r"(?i)\b(lagrangian|dual function) is ", r"\1 = "),
    (r"(?i)\b(?:multiplier|множитель) (\d) ?[=:]", r"λ\1 ="),
    (rf"(?i)\b(multipliers?|множител[ьи]) {_NUMBER_FOLLOWS}", r"\1 = "),
    (rf"(?i)\bstep (?:size|length)(?: =)? {_NUMBER_FOLLOWS}", "step = "),
    (r"(?<=, )(step|шаг) (?=\d[\d/.,]*(?:[,;.] |$))", r"\1 = "),  # else it may be a heading
    (rf"(?i)\b(?:(?:new|next) point|(?:новая|следующая) точка)(?: {_IS})? (?=\()", "point = "),
    (
        rf"(?i)\b(gradient|direction|multipliers|градиент|направление|множители)(?: {_IS})? (?=\()",
        r"\1 = ",
    ),
    (rf"(?i)\b(hessian|гессе|гессиан)(?: {_IS}\b:? ?| (?=[(\[]))", r"\1 = "),
    (r"(?i)((?:multipliers|множители) ?[=:] [-\d/., ]*\d),? (?:and|и) (?=-?\d)", r"\1, "),
)
_TUPLES = re.compile(r"\(((?:\w+\*?[,;] ?)+[λμ]\d?\*?)\) ?= ?\(((?:[^()]|\([^()]*\))*)\)")
_Y_IS_A_VARIABLE = re.compile(
    r"/dy|\bf'*_?x?y+\b|\(x[,;] ?y[,;)]|\bx ?= ?-?[\d/.,]+(?:[,;]| and| и) y ?="
)
_OBJECTIVE_HAS_A_MULTIPLIER = re.compile(r"= ?λ0 ?[*·]? ?[(f]")

_KIND_COLUMN = re.compile(r"(?i)kind|type|nature|classification|тип|вид|характер")
_NUMBER_COLUMN = re.compile(r"(?i)[xλμ]\d?\*?|[fz]\*?(?:\([^()]*\))?|value|значение")
_ITERATION_COLUMN = re.compile(
    r"(?i)[kn№#]|iteration|итерация|[xdpsαλthf]|grad ?f?"
    r"|point|gradient|direction|step|точка|градиент|направление|шаг"
)
_COLUMN_INDEX = re.compile(r"(?<=\w)(?:[_^]\{?\(?k\)?\}?|ₖ|(?<=^\w)k|\(x[^()]*\))$")


def respelled_lines(work: Work, variables: Variables) -> list[TextLine]:
    """The lines that are not blank."""
    lines = list(_with_tables_spelled_out(work))
    texts = [_with_chains_parted(_respelled(line.text), variables) for line in lines]
    whole = "\n".join(texts)
    is_indexed = [x.name for x in variables] == ["x1", "x2"]
    if is_indexed and _Y_IS_A_VARIABLE.search(whole) and not re.search("x[12]", whole):
        texts = list(map(_with_indices, texts))
    if _OBJECTIVE_HAS_A_MULTIPLIER.search(whole):
        # L = λ0 f + ...: the case λ0 = 0 is ruled out, and the rest is done with λ0 = 1.
        texts = [re.sub(r"λ0 ?= ?[01]\b|λ0 ?[*·]?", "", text) for text in texts]
    return [TextLine(text, line.number) for text, line in zip(texts, lines, strict=True)]


def replaced(text: str, spellings: Iterable[tuple[str, str]]) -> str:
    """With each pattern in turn replaced by its spelling."""
    for pattern, spelling in spellings:
        text = re.sub(pattern, spelling, text)
    return text


def _respelled(text: str) -> str:
    # A dash before a word parts two statements; any other is a minus.
    text = re.sub(r" [—–] (?=[^\W\d_]{3}|в )", "; ", text[:MAX_LINE]).translate(_PLAIN)
    return _TUPLES.sub(_one_by_one, replaced(text, _SPELLINGS)).strip()


def _one_by_one(found: re.Match[str]) -> str:
    """`(x, λ) = (1, 2)` as `x = 1; λ = 2`."""
    names, values = split_list(found[1]), split_list(found[2])
    if len(names) != len(values):
        return found[0]
    return "; ".join(map(" = ".join, zip(names, values, strict=True)))


def _with_chains_parted(text: str, variables: Variables) -> str:
    """`x1 = x2 = 3` as `x1 = 3, x2 = 3`."""
    name = rf"(?:{'|'.join(re.escape(x.name) for x in variables)})\*?"
    chain = rf"(?<![\w/^*+-])(?<![*+-] )((?:{name} ?= ?){{2,}})(-?\d+(?:[/.,]\d+)?)(?=[,;.]? |\.?$)"

    def parted(found: re.Match[str]) -> str:
        if re.match(r" [-+*/(=]| \w\d?\b(?! ?=)", text[found.end() :]):  # A formula goes on.
            return found[0]
        return ", ".join(f"{each} = {found[2]}" for each in found[1].replace("=", " ").split())

    return re.sub(chain, parted, text)


def _with_indices(text: str) -> str:
    """x and y as x1 and x2."""

    def indexed(letters: re.Match[str]) -> str:
        return letters[0].replace("x", "x1").replace("y", "x2")

    return re.sub(r"(?<![^\W\d_])(?:[dfλ]?[xy])+(?![^\W\d_²³]|\*? ?= ?\()", indexed, text)


def _with_tables_spelled_out(work: Work) -> Iterator[TextLine]:
    """In a table of points or of iterations, each number gets its column's heading as a label."""
    labels: list[str] = []
    for line in work:
        cells = [cell for cell in line.cells if cell]
        if heading := _column_labels(cells):
            labels = heading
        elif labels and len(cells) == len(labels):
            yield TextLine("; ".join(map(_labelled_cell, labels, cells)), line.number)
            continue
        elif cells:
            labels = []
        if line.text.strip():
            yield TextLine(line.text, line.number)


def _column_labels(cells: list[str]) -> list[str]:
    """Empty unless these cells head such a table. A column of words has an empty label."""
    if any(map(_KIND_COLUMN.match, cells)):
        labels = [cell if _NUMBER_COLUMN.fullmatch(_respelled(cell)) else "" for cell in cells]
        return labels if any(labels) else []
    labels = [_COLUMN_INDEX.sub("", cell) for cell in cells]
    is_heading = len(cells) > 3 and all(_ITERATION_COLUMN.fullmatch(_respelled(x)) for x in labels)
    return labels if is_heading else []


def _labelled_cell(label: str, cell: str) -> str:
    return f"{label} = {cell}" if label and "=" not in cell and cell.strip("-–—") else cell
