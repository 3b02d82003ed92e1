"""The visible sheets of xlsx and xls files: saved values, with nothing calculated."""

import io
import re
from collections.abc import Iterator
from datetime import date

from grader.reading import limits
from grader.reading.formats.packages import Package, repacked
from grader.reading.formats.refusals import refusal
from grader.reading.formats.sheets import Cell, Sheet
from grader.reading.limits import require_within

# An empty value counts as saved only where the formula is declared to give text.
_UNSAVED = re.compile(
    rb'<c (?![^<>]*t="str")[^<>]*?\br="(\w+)"[^<>]*>\s*<f\b[^<>]*(?:/>|>[^<]*</f>)\s*'
    rb"(?:<v ?/>|<v></v>)?\s*</c>"
)
# "The short date of whoever opens the file" does not tell how a date was typed.
_LOCAL_DATE_XLSX = "mm-dd-yy"
_LOCAL_DATE_XLS = 14


def xlsx_sheets(package: Package) -> Iterator[Sheet]:
    from openpyxl import load_workbook

    book = load_workbook(repacked(package), read_only=True, data_only=True, keep_links=False)
    visited = 0
    for page in book.worksheets:
        if page.sheet_state != "visible":
            continue
        if unsaved := _UNSAVED.search(package[page._worksheet_path]):  # type: ignore[attr-defined]
            raise refusal("unsaved-formula", cell=unsaved[1].decode())
        sheet = Sheet(page.title)
        page.reset_dimensions()  # some programs declare them wrongly
        for row, cells in enumerate(page.iter_rows()):
            visited += len(cells) + 1
            require_within(visited // 10, limits.MAX_CELLS, "cells")  # most are merely formatted
            for column, cell in enumerate(cells):
                if cell.value is not None:
                    sheet.put(row, column, _xlsx_cell(cell.value, cell.number_format))
        yield sheet


def _xlsx_cell(value: object, style: str) -> Cell:
    if not isinstance(value, float | date):
        return Cell(str(value))
    return Cell(value, "" if style == _LOCAL_DATE_XLSX else style)


def xls_sheets(data: bytes) -> Iterator[Sheet]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        raise refusal("encrypted" if "encrypted" in str(error) else "damaged") from error

    def converted(cell: xlrd.sheet.Cell) -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Cell(xlrd.error_text_from_code[cell.value])
        if cell.ctype not in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return Cell(cell.value)
        key = book.xf_list[cell.xf_index].format_key
        style = "" if key == _LOCAL_DATE_XLS else book.format_map[key].format_str or ""
        if cell.ctype == xlrd.XL_CELL_DATE:
            return Cell(xlrd.xldate_as_datetime(cell.value, book.datemode), style)
        return Cell(cell.value, style)

    for page in book.sheets():
        is_hidden = page.visibility != 0
        if is_hidden:
            continue
        sheet = Sheet(page.name)
        for row in range(page.nrows):
            for column, cell in enumerate(page.row(row)):
                sheet.put(row, column, converted(cell))
        yield sheet
