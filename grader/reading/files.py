"""A file that a student handed in, as lines and cells."""

from grader.reading.dates import date_readings
from grader.reading.formats.kinds import SPREADSHEETS, format_of, text_of
from grader.reading.formats.refusals import refusal, refusing_damage
from grader.reading.text import lines_of, text_lines
from grader.reading.typed.rows import Row
from grader.reading.work import Line, Work


def readings(name: str, data: bytes) -> tuple[Work, ...]:
    """One reading, or two if fractions became dates and the file leaves them open."""
    kind = format_of(data)
    if kind in SPREADSHEETS:
        work = _spreadsheet(name, kind, data)
    elif kind == "text":
        work = text_lines(text_of(name, data), name)
    else:
        work = lines_of(_document(kind, data), name)
    if not any(line.cells for line in work):
        raise refusal("empty")
    return date_readings(work)


# Each format's reader is imported when it is needed: most work is text, and should not wait.


def _spreadsheet(name: str, kind: str, data: bytes) -> Work:
    from grader.reading.formats.documents import require_typed
    from grader.reading.formats.workbooks import open_workbook

    sheets, pictures = open_workbook(kind, data)
    lines: list[Line] = []
    everything: list[Row] = []
    for sheet in sheets:
        source = f"{name}, {sheet.name}" if len(sheets) > 1 else name
        rows: list[Row] = list(enumerate(sheet.grid(as_typed=True), 1))
        lines += [*lines_of(rows, source), Line("", (), len(rows), source)]
        everything += rows
    require_typed(everything, pictures)
    return tuple(lines[:-1])


def _document(kind: str, data: bytes) -> list[Row]:
    from grader.reading.formats.packages import open_package

    with refusing_damage():
        if kind == "pdf":
            from grader.reading.formats.pdf import pdf_rows

            return pdf_rows(data)
        if kind == "docx":
            from grader.reading.formats.docx import docx_rows

            return docx_rows(open_package(data))
        from grader.reading.formats.opendocument import odt_rows

        return odt_rows(open_package(data))
