"""A web page, such as the online text of Moodle or Canvas, as paragraphs and tables."""

import re
from xml.etree.ElementTree import Element

from lxml import etree

from grader.reading.formats.documents import MAX_SPAN, PICTURE, Part, laid_out, numbered
from grader.reading.formats.equations import (
    inline,
    mathml,
    scripted,
    with_slashed_fractions,
)
from grader.reading.formats.refusals import refusal
from grader.reading.limits import MAX_CELLS, MAX_MARKUP_DEPTH, require_within
from grader.reading.typed.rows import Row

_BLOCK = re.compile(r"p|div|h[1-6]|li|[uod]l|d[td]|pre|blockquote|section|article|center|figure|tr")
_UNSEEN = ("head", "style", "script", "template", "del", "s", "strike", "svg")
# MathJax and KaTeX draw a formula, and keep its MathML beside the drawing.
_DRAWN = ("katex-html", "MathJax_Preview")


def html_rows(source: str) -> list[Row]:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    root = etree.fromstring(source.encode(errors="replace"), parser)
    if root is None:
        raise refusal("empty")
    if any(meta.get("http-equiv", "").lower() == "refresh" for meta in root.iter("meta")):
        raise refusal("web-address")  # This is how Canvas stores a link that was handed in.
    # Markdown may hold a table in HTML. Its own line ends still count.
    page = _Page(keeps_spaces=not source.lstrip().startswith("<"))
    page.add(root, 0)
    return numbered(page.finished())


class _Page:
    def __init__(self, keeps_spaces: bool = False) -> None:
        self.keeps_spaces = keeps_spaces
        self.parts: list[Part] = []
        self.line: list[str] = []

    def finished(self) -> list[Part]:
        self._end_block()
        return self.parts

    def add(self, element: Element, depth: int) -> None:
        require_within(depth, MAX_MARKUP_DEPTH, "depth")
        tag = str(element.tag)
        if tag == "script" and "math/tex" in element.get("type", ""):
            self._formula(element.text or "")
        elif tag in _UNSEEN or element.get("class") in _DRAWN:
            return
        elif tag == "math":
            self._formula(mathml(element))
        elif tag == "img":
            self._image(element)
        elif tag in ("br", "hr"):
            self._end_line()
        elif tag in ("sub", "sup"):
            self.line.append(scripted("".join(element.itertext()), tag))
        elif tag == "table":
            self._end_block()
            self.parts += ["".join(title.itertext()) for title in element.findall("caption")]
            self.parts += laid_out(_cells(element, depth))
        elif _BLOCK.fullmatch(tag):
            self._block(element, depth)
        else:
            self.add_contents(element, depth)

    def add_contents(self, element: Element, depth: int) -> None:
        self._write(element.text)
        for place, child in enumerate(element, _count(element, "start")):
            if element.tag == "ol":
                self._end_block()
                self.line.append(f"{place}. ")
            self.add(child, depth + 1)
            self._write(child.tail)

    def _block(self, element: Element, depth: int) -> None:
        follows_list_number = re.fullmatch(r"\d+\. ", "".join(self.line))
        if not follows_list_number:
            self._end_block()
        count, kept = len(self.parts), self.keeps_spaces
        self.keeps_spaces = kept or element.tag == "pre" or ": pre" in element.get("style", "")
        self.add_contents(element, depth)
        self._end_block()
        self.keeps_spaces = kept
        if element.tag == "pre" or (element.tag == "p" and len(self.parts) == count):
            self.parts.append("")

    def _write(self, text: str | None) -> None:
        if text:
            # Runs of spaces and tabs are kept though a browser hides them: they were typed.
            self.line.append(text if self.keeps_spaces else re.sub(r"\n[ \t]*", " ", text))

    def _formula(self, tex: str) -> None:
        self.line.append(inline(" ".join(tex.split())))

    def _image(self, image: Element) -> None:
        is_formula = re.search("equation_image|texrender|latex", image.get("class", ""))
        tex = image.get("data-equation-content") or (is_formula and image.get("alt"))
        if tex:
            self._formula(tex.removeprefix("LaTeX:"))
        elif not re.search("icon|emoji", image.get("class", "")):
            self.line.append(PICTURE)

    def _end_line(self) -> None:
        self.parts.append(with_slashed_fractions("".join(self.line)))
        self.line = []

    def _end_block(self) -> None:
        if "".join(self.line).strip(" \t\n"):
            self._end_line()
        self.line = []


def _count(element: Element, name: str) -> int:
    """An attribute such as `colspan`, which is 1 unless it says otherwise."""
    digits = re.match("[1-9][0-9]{0,3}", element.get(name, ""))
    return min(int(digits[0]), MAX_SPAN) if digits else 1


def _cells(table: Element, depth: int) -> list[list[list[Part]]]:
    """A merged cell's text stands in its first place, and the places that it covers are empty."""
    rows = [row for part in table for row in (part, *part) if row.tag == "tr"]
    grid: list[list[list[Part]]] = []
    covered_until: dict[int, int] = {}
    size = 0
    for index, row in enumerate(rows):
        cells: list[list[Part]] = []
        for cell in (child for child in row if child.tag in ("td", "th")):
            while covered_until.get(len(cells), 0) > index:
                cells.append([])
            page, width = _Page(), _count(cell, "colspan")
            page.add_contents(cell, depth + 1)
            columns = range(len(cells), len(cells) + width)
            covered_until |= dict.fromkeys(columns, index + _count(cell, "rowspan"))
            cells += [page.finished(), *[[]] * (width - 1)]
            require_within(size + len(cells), MAX_CELLS, "cells")
        size += len(cells)
        grid.append(cells)
    return grid
