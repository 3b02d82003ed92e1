"""Handed-in files, read as the checker reads them."""

from grader.reading.dates import only_reading
from grader.reading.files import readings
from grader.reading.numbers import read_number
from tests.support import saving


def read_file(name, data):
    return only_reading(readings(name, data))


def meaning(cell):
    number = read_number(cell)
    return cell.replace("−", "-") if number is None else number.value


def content(name, data):
    lines = (line for line in read_file(name, data) if line.cells)
    return [line.text if line.spans else list(map(meaning, line.cells)) for line in lines]


def expected(parts):
    meant = saving.respelled(parts, meaning)
    return [row for part in meant for row in ([part] if isinstance(part, str) else part)]
