"""LibreOffice's files: the sheets of an ods, and the paragraphs and tables of an odt."""

import re
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from grader.reading import limits
from grader.reading.formats.documents import MAX_SPAN, PICTURE, Part, laid_out, numbered
from grader.reading.formats.equations import (
    inline,
    mathml,
    scripted,
    with_slashed_fractions,
)
from grader.reading.formats.packages import Package, parse
from grader.reading.formats.refusals import refusal
from grader.reading.formats.sheets import Cell, Sheet
from grader.reading.limits import require_within
from grader.reading.typed.rows import Row

_CELLS = ("table-cell", "covered-table-cell")
_ASIDES = ("annotation", "note", "tracked-changes", "desc", "title")


def ods_sheets(package: Package) -> Iterator[Sheet]:
    content = _Content(package)
    for table in content.root.iter("table"):
        if content.property(table, "table-properties", "display") != "false":
            yield _sheet(table, content)


def odt_rows(package: Package) -> list[Row]:
    content = _Content(package)
    return numbered(part for body in content.root.iter("body") for part in content.parts(body))


def _rows(table: Element) -> Iterator[Element]:
    for child in table:
        if child.tag == "table-row":
            yield child
        elif child.tag in ("table-header-rows", "table-row-group", "table-rows"):
            yield from _rows(child)


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"number-{what}-repeated", "1")), 1)


def _sheet(table: Element, content: "_Content") -> Sheet:
    sheet, top = Sheet(table.get("name", "")), 0
    for row in _rows(table):
        height, left = _repeats(row, "rows"), 0
        for element in (child for child in row if child.tag in _CELLS):
            width = _repeats(element, "columns")
            if element.get("formula") and not (element.get("value-type") or len(element)):
                raise refusal("unsaved-formula", cell=f"R{top + 1}C{left + 1}")
            if element.tag == "table-cell" and (cell := content.cell(element)):
                require_within(height * width, limits.MAX_CELLS, "cells")
                for index in range(height * width):
                    sheet.put(top + index // width, left + index % width, cell)
            left += width
        top += height
    return sheet


class _Content:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.root = parse(package["content.xml"])
        self.styles = {style.get("name"): style for style in self.root.iter("style")}

    def property(self, element: Element, group: str, name: str) -> str:
        style = self.styles.get(element.get("style-name", ""))
        properties = None if style is None else style.find(group)
        return "" if properties is None else properties.get(name, "")

    def cell(self, element: Element) -> Cell | None:
        shown = "\n".join(self.text(child) for child in element if child.tag == "p")
        if element.get("value") and not shown.startswith(("#", "Err:")):
            return Cell(float(element.attrib["value"]), "?/?" if "/" in shown else "")
        if element.get("date-value"):
            day = datetime.fromisoformat(element.attrib["date-value"])
            return Cell(day, _date_style(day, shown))
        shown = shown or element.get("string-value", "")
        return Cell(shown) if shown.strip() else None

    def parts(self, parent: Element) -> Iterator[Part]:
        for child in parent:
            if child.tag in ("p", "h"):
                yield with_slashed_fractions(self.text(child))
            elif child.tag == "table":
                yield from laid_out([list(self._cells(row)) for row in _rows(child)])
            elif child.tag not in _ASIDES:
                yield from self.parts(child)

    def _cells(self, row: Element) -> Iterator[list[Part]]:
        for cell in (child for child in row if child.tag in _CELLS):
            yield from [list(self.parts(cell))] * min(_repeats(cell, "columns"), MAX_SPAN)

    def text(self, element: Element) -> str:
        if element.tag in _ASIDES:
            return ""
        if element.tag == "s":
            return " " * min(int(element.get("c", "1")), MAX_SPAN)
        if element.tag in ("tab", "line-break"):
            return "\t" if element.tag == "tab" else "\n"
        if element.tag == "frame" and element.find("text-box") is None:
            return self._equation(element.find("object")) or PICTURE
        text = (element.text or "") + "".join(
            self.text(part) + (part.tail or "") for part in element
        )
        return scripted(text, self._position(element))

    def _position(self, element: Element) -> str:
        """`sub` or `super`, which a style may also give as a height: `-33% 58%`."""
        position = self.property(element, "text-properties", "text-position")
        if position.startswith("-"):
            return "sub"
        return "super" if re.match("[1-9]", position) else position

    def _equation(self, element: Element | None) -> str:
        if element is None:
            return ""
        # Taking it out of the package means that a thousand references cost no more than one.
        part = self.package.pop(f"{element.get('href', '').removeprefix('./')}/content.xml", None)
        math = next((parse(part) if part else element).iter("math"), None)
        return "" if math is None else inline(mathml(math))


def _date_style(day: datetime, shown: str) -> str:
    """The order of day and month, as the cell shows them."""
    numbers = [int(digits) for digits in re.findall(r"\d{1,4}", shown)[:2]]
    if numbers == [day.month, day.day]:
        return "m/d"
    return "d/m" if numbers == [day.day, day.month] else ""
