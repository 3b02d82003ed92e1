"""What books call the quantities of the revised simplex method.

A label stands for "basis", "matrix" (B), "inverse", "values" (x_B), "costs" (c_B), "multipliers",
"prices" (the reduced costs), "column" (B⁻¹ times the entering one), "ratios" or "value".
"""

import re
from collections.abc import Iterable

from grader.reading.fields import fold


def _folded(pattern: str) -> re.Pattern[str]:
    """A pattern for labels that have been through `fold`."""
    return re.compile(re.sub("[а-яё]+", lambda word: fold(word[0]), pattern))


_MATRIX = re.compile(r"(?:[^\W\d]{2,} )?[BВ]_?\d*|A_?[BБ]")
_INVERSE = r"(?:b|ab|aб|б)[0-9]*(?:new)?(?:\(?-1\)?|inv)(?:new)?"
_FORMULAS = {
    "multipliers": _folded(rf"c(?:bv?|б)[0-9]*t?{_INVERSE}"),
    "column": _folded(rf"-?{_INVERSE}[ap]\(?[a-z]?[0-9jkqs]*'*\)?"),
    "values": _folded(rf"{_INVERSE}b"),
}
_LABELS = {
    "inverse": _folded(rf"(?:new|updated?|новая)?(?:{_INVERSE}|inv\(?b\)?|.*inverse|обратная.*)"),
    "basis": _folded(
        r"(?:new|current|starting|initial)?(?:basis|basics?|basicvar(?:iable)?s|bv)|бп"
        r"|(?:новый|начальный|текущий)?базис|базисные(?:переменные)?|[ij][bб]"
    ),
    "values": _folded(r"x(?:bv?|б)|b['̄~]|β|basicvalues"),
    "costs": _folded("c(?:bv?|б)"),
    "multipliers": _folded(
        r"[yπλ]|pi|lambda|.*multipliers|duals?|prices|.*множители|потенциалы|.*двойственн.*"
    ),
    "prices": _folded(
        r"pricing|.*reducedcosts?|оценки|[δ∆σ][nj]?|c̄[nj]?|rn?|dn|z[jn]-c[jn]|c[jn]-z[jn]"
    ),
    "column": _folded(r".*column|direction|.*столбец|α[0-9]*|ā[0-9]*|[yd][0-9]+|db"),
    "ambiguous": _folded("[dupwv]"),  # the multipliers in some books, and the column in others
    "ratios": _folded(r".*ratios?|ratiotest|θ|theta|t|.*отношени[ея]"),
    "value": _folded(r"[zfwl](?:\(x\))?|objective"),
}
# Δ2, c̄2, z2 - c2 or c2 - y A2
_PRICE = _folded(
    r"(?:[δ∆σdr]|delta|c̄|cbar|c'|rc|(?P<cost>c))\(?(?P<name>[a-z]?[0-9]+'*)\)?"
    r"|(?:[zc]|[yπu]a)\(?(?P<same>[a-z]?[0-9]+'*)\)?-(?:[zc]|[yπu]a)\(?(?P=same)\)?"
)
_TABLE_COLUMNS = ("basis", "costs", "inverse", "values", "column", "ratios")


def is_matrix(label: str) -> bool:
    """B, which only its case tells from the right-hand side b."""
    return _MATRIX.fullmatch(label) is not None


def formula_kind(labels: Iterable[str]) -> str | None:
    """What a formula among these labels gives, as `c_B B^-1` gives the multipliers."""
    folded = [fold(label).replace("·", "") for label in labels]
    return next((kind for kind, key in _FORMULAS.items() if any(map(key.fullmatch, folded))), None)


def without_words(label: str) -> str:
    """`so y` as `y`. But in `B d` or `B^T y` the last letter is a factor, and all is kept."""
    lead, _, last = label.rpartition(" ")
    return fold(last if re.search(r"(?<!\S)[^\W\d_]{2,}\W?$", lead) else label)


def label_kind(label: str) -> str | None:
    for ending in (fold(label), without_words(label)):
        for kind, key in _LABELS.items():
            if key.fullmatch(ending):
                return kind
    return None


def heading_kind(cell: str) -> str | None:
    """What a column of a table with B⁻¹ in it holds."""
    label = fold(cell.partition("=")[0].replace("⁻¹", "-1"))
    usual = {"b": "values", "rhs": "values", "d": "column"}
    kind = usual.get(label) or formula_kind([label]) or label_kind(label)
    return kind if kind in _TABLE_COLUMNS else None


def priced_name(label: str, has_working: bool) -> str | None:
    """The variable whose reduced cost this is. With no working, `c2` is only its cost."""
    whole, last = fold(label), fold(label.split()[-1])
    price = _PRICE.fullmatch(whole) or (None if "-" in whole else _PRICE.fullmatch(last))
    if price is None or (price["cost"] and not has_working):
        return None
    return price["name"] or price["same"]
