"""A Word document as paragraphs and tables, in order, with its equations and list numbers."""

import re
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element

from grader.reading.formats.documents import MAX_SPAN, PICTURE, Part, laid_out, numbered
from grader.reading.formats.equations import (
    inline,
    scripted,
    tex_array,
    tex_text,
    with_slashed_fractions,
)
from grader.reading.formats.packages import Package, parse
from grader.reading.typed.rows import Row

# A fallback repeats what stands beside it, for older programs.
_UNSEEN = ("del", "moveFrom", "Fallback", "pPr", "rPr", "instrText", "txbxContent")
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# The Symbol font has digits and most punctuation where ASCII has them, and these besides.
_SYMBOL_FONT = dict(zip("DQablmq\xa3\xa5\xae\xb3\xb4\xb9\xce\xd7", "ΔΘαβλμθ≤∞→≥×≠∈·", strict=True))
_AS_IN_ASCII = "()*+,-./0123456789:;<=>[]{|}"
_MAX_LISTS = 1000
_LEVELS = 9  # of a list, in Word
_MAX_LABEL = 100
_ALPHABETS = {"lowerLetter": "abcdefghijklmnopqrstuvwxyz", "russianLower": "абвгдежзиклмнопрстуфх"}


def docx_rows(package: Package) -> list[Row]:
    document = _Document(package)
    body = min(name for name in package if name.startswith("word/document"))
    parts = list(document.parts(parse(package[body])))
    # The page header is where some students name their variant.
    headers = (parse(package[name]) for name in package if re.match(r"word/header\d+\.xml", name))
    texts = (part for root in headers for part in document.parts(root) if isinstance(part, str))
    titles = dict.fromkeys(text.replace(PICTURE, "").strip() for text in texts)
    return numbered([*filter(None, titles), *parts])


def _value(element: Element | None, path: str, default: str = "") -> str:
    """A property's value. One that is simply present is `1`."""
    found = None if element is None else element.find(path)
    return default if found is None else found.get("val", "1")


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest descendants of these kinds, through whatever wraps them."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _UNSEEN:
            yield from _within(child, *tags)


class _Document:
    def __init__(self, package: Package) -> None:
        lists = parse(package.get("word/numbering.xml", b"<none/>"))
        kinds = {kind.get("abstractNumId"): kind for kind in lists.iter("abstractNum")}
        self.levels = {
            (entry.get("numId", ""), level.get("ilvl", "")): level
            for entry in lists.findall("num")[:_MAX_LISTS]
            for level in kinds.get(_value(entry, "abstractNumId"), entry).findall("lvl")[:_LEVELS]
        }
        # A paragraph's style may be what puts it in a list.
        self.styled = {_value(level, "pStyle"): key for key, level in self.levels.items()}
        self.counts: dict[tuple[str, str], int] = {}

    def parts(self, parent: Element, in_table: bool = False) -> Iterator[Part]:
        for block in _within(parent, "p", "tbl"):
            if block.tag == "tbl":
                rows = (row for row in _within(block, "tr") if row.find("trPr/del") is None)
                yield from laid_out([list(self._cells(row)) for row in rows])
                continue
            yield ("" if in_table else self._number(block)) + _paragraph(block)
            for box in _within(block, "txbxContent"):
                yield from self.parts(box)

    def _cells(self, row: Element) -> Iterator[list[Part]]:
        yield from [[]] * min(int(_value(row, "trPr/gridBefore", "0")), MAX_SPAN)
        for cell in _within(row, "tc"):
            yield list(self.parts(cell, in_table=True))
            yield from [[]] * (min(int(_value(cell, "tcPr/gridSpan", "1")), MAX_SPAN) - 1)

    def _number(self, paragraph: Element) -> str:
        """What Word puts before an item of a numbered list: `2.`, `b)`, `Задача 2`."""
        key = (_value(paragraph, "pPr/numPr/numId"), _value(paragraph, "pPr/numPr/ilvl", "0"))
        if not key[0]:
            key = self.styled.get(_value(paragraph, "pPr/pStyle", "none"), key)
        level = self.levels.get(key)
        if level is None or _value(level, "numFmt") in ("bullet", "none"):
            return ""
        self.counts[key] = self.counts.get(key, int(_value(level, "start", "1")) - 1) + 1
        for deeper in range(int(key[1]) + 1, _LEVELS):
            self.counts.pop((key[0], str(deeper)), None)

        def counter(place: re.Match[str]) -> str:
            wanted = (key[0], str(int(place[1]) - 1))
            count = self.counts.get(wanted, 1)
            letters = _ALPHABETS.get(_value(self.levels.get(wanted), "numFmt"), "")
            return letters[count - 1 : count] or str(count)

        return re.sub(r"%(\d)", counter, _value(level, "lvlText")[:_MAX_LABEL]) + " "


def _paragraph(paragraph: Element) -> str:
    # Word cuts runs anywhere, even between the digits of one subscript.
    runs = groupby(_within(paragraph, "r", "oMath"), lambda run: _value(run, "rPr/vertAlign"))
    text = "".join(scripted("".join(map(_run, group)), position) for position, group in runs)
    # Equations that touch are the lines of one display.
    return with_slashed_fractions(text.replace("\\)\\(", "\\)\n\\("))


def _run(run: Element) -> str:
    if run.tag == "oMath":
        return inline(_equation(run))
    if any(
        _value(run, f"rPr/{how}") in ("1", "true", "on") for how in ("strike", "dstrike", "vanish")
    ):
        return ""
    pieces = _within(run, "t", "sym", "blip", "imagedata", *_CHARACTERS)
    return "".join(map(_piece, pieces))


def _piece(element: Element) -> str:
    if element.tag == "t":
        return element.text or ""
    if element.tag == "sym":
        return _symbol(element)
    return _CHARACTERS.get(element.tag, PICTURE)


def _symbol(element: Element) -> str:
    """What Insert > Symbol leaves. Other fonts than Symbol hold only arrows and ornaments."""
    if element.get("font") != "Symbol":
        return ""
    sign = chr(int(element.get("char", "0"), 16) % 256)
    return sign if sign in _AS_IN_ASCII else _SYMBOL_FONT.get(sign, "")


def _equation(element: Element) -> str:
    """Word's equation as LaTeX, which the text reader already understands."""
    tag = element.tag
    if tag == "t":
        return tex_text(element.text or "")
    if tag.endswith("Pr") or tag in _UNSEEN:
        return ""
    if tag == "m":
        return tex_array(map(_equation, row.findall("e")) for row in element.findall("mr"))
    children = [(child.tag, _equation(child)) for child in element]
    entries = [text for name, text in children if name == "e"]
    if tag == "eqArr":
        return tex_array([entry] for entry in entries)
    if tag == "d":
        inside = _value(element, "dPr/sepChr", "|").join(entries)
        ends = _value(element, "dPr/begChr", "("), _value(element, "dPr/endChr", ")")
        return inside if inside.startswith("\\begin") else inside.join(map(tex_text, ends))
    named = dict(children)
    base, below, above = (named.get(name, "") for name in ("e", "sub", "sup"))
    shapes = {
        "f": f"\\frac{{{named.get('num')}}}{{{named.get('den')}}}",
        "sSub": f"{base}_{{{below}}}",
        "sSup": f"{base}^{{{above}}}",
        "sSubSup": f"{base}_{{{below}}}^{{{above}}}",
        "rad": f"\\sqrt{{{base}}}",
        "bar": f"\\bar{{{base}}}",
    }
    return shapes.get(tag, "".join(text for _, text in children))
