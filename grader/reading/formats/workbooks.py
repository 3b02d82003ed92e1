"""A spreadsheet of any of the three formats, as its filled sheets."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.reading import limits
from grader.reading.formats.excel import xls_sheets, xlsx_sheets
from grader.reading.formats.opendocument import ods_sheets
from grader.reading.formats.packages import open_package
from grader.reading.formats.refusals import refusing_damage
from grader.reading.formats.sheets import Sheet
from grader.reading.limits import require_within

_PICTURE_FOLDERS = ("xl/media/", "Pictures/")


class Workbook(NamedTuple):
    sheets: list[Sheet]  # the visible ones that have anything in them
    pictures: int = 0  # how many; in an xls file they are not looked for


def open_workbook(kind: str, data: bytes) -> Workbook:
    with refusing_damage():
        if kind == "xls":
            return Workbook(_filled(xls_sheets(data)))
        package = open_package(data)
        sheets = xlsx_sheets(package) if kind == "xlsx" else ods_sheets(package)
        files = [name for name in package if not name.endswith("/")]
        return Workbook(_filled(sheets), sum(name.startswith(_PICTURE_FOLDERS) for name in files))


def _filled(sheets: Iterable[Sheet]) -> list[Sheet]:
    filled, cells = [], 0
    for sheet in sheets:
        cells += sheet.height * sheet.width
        require_within(cells, limits.MAX_CELLS, "cells")
        if sheet.cells:
            filled.append(sheet)
    return filled
