"""One plain table, such as a roster or a gradebook, with its cells as they were saved."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice

from grader.content.text import say
from grader.reading import limits
from grader.reading.formats.kinds import SPREADSHEETS, format_of, refusal, refusing_damage, text_of
from grader.reading.formats.opendocument import ods_sheets
from grader.reading.formats.packages import open_package
from grader.reading.formats.sheets import Sheet, xls_sheets, xlsx_sheets
from grader.reading.limits import require_within
from grader.reading.work import Unreadable

_SEPARATORS = ",;\t|"


def read_table(name: str, data: bytes) -> list[list[str]]:
    """A CSV file, or the first sheet that has anything in it. Row i is the file's row i + 1."""
    kind = format_of(data)
    if kind == "text":
        return _csv_table(text_of(name, data, every_letter=True))
    if kind not in SPREADSHEETS:
        raise refusal("not-a-table")
    sheets = filled_sheets(kind, data)
    if not sheets:
        raise refusal("empty")
    return sheets[0].grid(as_typed=False)


def filled_sheets(kind: str, data: bytes) -> list[Sheet]:
    """The visible sheets that have anything in them."""
    sheets, cells = [], 0
    with refusing_damage():
        reader = xlsx_sheets if kind == "xlsx" else ods_sheets
        for sheet in xls_sheets(data) if kind == "xls" else reader(open_package(data)):
            cells += sheet.height * sheet.width
            require_within(cells, limits.MAX_CELLS, "cells")
            sheets.append(sheet)
    return [sheet for sheet in sheets if sheet.cells]


def _csv_table(text: str) -> list[list[str]]:
    declared = re.match(r'"?sep=([,;\t|])"?(?=\n)', text)
    text = text[declared.end() :] if declared else text
    separator = (
        declared[1] if declared else max(_SEPARATORS, key=lambda mark: _evenness(text, mark))
    )
    # A quotation mark that is never closed swallows this last line too.
    reader = csv.reader(io.StringIO(text.removesuffix("\n") + "\n\n"), delimiter=separator)
    rows: list[list[str]] = []
    cells, start = 0, 1
    with suppress(csv.Error):
        for row in reader:
            rows.append(row)
            cells += len(row) + 1
            require_within(cells, limits.MAX_CELLS, "cells")
            if row and row[-1].endswith("\n\n") and reader.line_num > text.count("\n"):
                break
            start = reader.line_num + 1
        else:
            return rows[:-1]
    raise Unreadable(say("reading.bad-csv", line=start))


def _evenness(text: str, separator: str) -> tuple[int, int]:
    """How many rows this separator cuts into the same number of cells, and that number."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        widths.update(map(len, islice(csv.reader(io.StringIO(text), delimiter=separator), 200)))
    return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))
