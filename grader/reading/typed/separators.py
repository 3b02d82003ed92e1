"""What parts the cells of typed text: bars, tabs, semicolons or commas, table by table.

A line that none of them parts stays text, and is later cut into words.
"""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby

from grader.reading.typed.formulas import plain_formula
from grader.reading.typed.rows import Row, is_numeric, sentence

_Typed = list[tuple[int, str]]

_BARS = str.maketrans(dict.fromkeys("│┃║┆┊╎¦∣｜", "|"))
_RULE = re.compile(r"[-=_+|:~*.,;—–─-╿\s]*")
_STROKE = re.compile(r"[-=_—─━═]{2}|\| ?:?-:? ?\||\*\*\*")
_FENCE = re.compile(r"\s*(```+|~~~+)[\w ]*")
_MODULUS = re.compile(r"\|[^|\s](?:[^|]*[^|\s])?\|")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
_POINT = re.compile(r"\([^(),;]*[,;][^()]*\)")
_STATEMENT = re.compile(r"[=:≤≥]")
_SUM = re.compile(r"[^\W\dMМ]\d*(?:,\d)? ?[-+−] ?\w")  # a cell may be `2M-3`
_MATRIX_NAME = re.compile(r"(\s*[^\s=]+ ?=) ?(?:[\w.]+\()?(?=\[)")
_QUOTED = re.compile(r'(?:^|[,;\t]) ?=?"')
_MAX_CELL_LINES = 30


def separated(lines: _Typed) -> Iterator[Row]:
    """The lines of tables as lists of cells, and all other lines as they were."""
    lines = list(_without_rules(_with_names_apart(_with_quotes_closed(lines))))
    for separator, group in groupby(lines, lambda line: _separator(line[1])):
        run = list(group)
        if separator == "|":
            yield from _barred(run)
        elif separator == "\t":
            yield from _tabbed(run)
        elif separator == "&":  # rows of a LaTeX table, copied without its first and last lines
            yield from ((at, list(map(plain_formula, text.split("&")))) for at, text in run)
        elif separator:
            yield from _punctuated(run, separator)
        else:
            yield from run


def _with_quotes_closed(lines: _Typed) -> Iterator[tuple[int, str]]:
    """A quoted CSV cell may run over several lines."""
    resume = 0
    for index, (number, text) in enumerate(lines):
        if index < resume:
            continue
        if '"' in text and text.count('"') % 2 and _QUOTED.search(text):
            later = [line for _, line in lines[index + 1 : index + _MAX_CELL_LINES]]
            count = next((n for n, line in enumerate(later, 1) if line.count('"') % 2), 0)
            if count and re.search(r'"([,;\t]|$)', later[count - 1]):
                text, resume = "\n".join([text, *later[:count]]), index + count + 1
        yield number, text


def _with_names_apart(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """In `T = [1 2 3;`, the first row of a matrix shares its line with the name."""
    for number, text in lines:
        if text.count("[") > text.count("]") and (name := _MATRIX_NAME.match(text)):
            yield number, name[1]
            text = " " * name.end() + text[name.end() :]
        yield number, text


def _without_rules(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """One rule is part of a table. Two together are the foot of one and the head of the next."""
    after_rule = False
    for number, text in lines:
        # An empty row of a CSV file is not the end of its grid.
        is_drawn = _RULE.fullmatch(text) is not None and not re.fullmatch(",,+|;;+", text)
        is_rule = is_drawn and _STROKE.search(text) is not None
        if not is_drawn:
            text = text if text.isascii() else text.translate(_BARS)
            yield number, "" if _FENCE.fullmatch(text) else text
        elif not is_rule or after_rule or text.lstrip().startswith(("└", "╚", "╰", "┗")):
            yield number, ""
        after_rule = is_rule


def _separator(text: str) -> str:
    if text.startswith("| ") and text.endswith(" |"):
        return "|"
    if '"' in text and _QUOTED.search(text):
        text = re.sub(r'"[^"]*"', "q", text)
        return max(",;\t", key=lambda mark: text.count(mark) * (1 if mark == "," else 2))
    if "|" in text and not _has_only_moduli(text):
        return "|"
    if text.count(" & ") > 2:
        return "&"
    if "\t" in text and 3 * text.count("\t") >= max(map(text.count, ",;")):
        return "\t"
    text = re.sub(r"&#?\w{1,8};", "", text) if "&" in text else text
    # With decimal commas, a row has at most one comma more than it has semicolons.
    return ";" if text.count(",") <= text.count(";") + 1 > 1 else "," if "," in text else ""


def _has_only_moduli(text: str) -> bool:
    """`|x1| + |x2| <= 3` is not a row, nor is `S = {x | x >= 0}`."""
    rest = _MODULUS.sub("m", re.sub(r"\{[^{}|]*\|[^{}|]*\}", "m", text))
    return (
        "|" not in rest and re.search(r"(?<!\S)m [-+] |m ?[=<>≤≥]|[=\w] m(?!\S)", rest) is not None
    )


def is_crowded(cell: str) -> bool:
    """Whether several numbers stand here, so that something else must part the cells."""
    if len(cell) < 3 or is_numeric(cell) or re.fullmatch(r"-?\d{1,3}( \d00)", cell):
        return False
    words = re.split(r"[\s;]+|,\s+|,(?=[^,]*,)", re.sub(r"[\[\]()]", " ", cell).strip())
    numbers = sum(is_numeric(word.removesuffix(".")) for word in words)  # NumPy prints `2.`
    return numbers > 1 and numbers >= len(words) - 1 and not {"/", ":", "=", "-", "+"} & {*words}


def _mostly_crowded(table: list[list[str]]) -> bool:
    filled = [cell for cells in table for cell in cells if len(cell) > 2 and not is_numeric(cell)]
    crowded = sum(len(re.split(r"[\s,;]+", cell)) for cell in filled if is_crowded(cell))
    return crowded > 0 and crowded >= sum(is_numeric(cell) for cells in table for cell in cells)


def _barred(run: _Typed) -> Iterator[Row]:
    texts = [text.strip() for _, text in run]
    table = [
        [
            cell.strip()
            for cell in (re.split(r"(?<!\\)\|", text) if "\\|" in text else text.split("|"))
        ]
        for text in texts
    ]
    if len(table[-1]) < 7 and _mostly_crowded(table):
        yield from _divided(run, [cell for cells in table for cell in cells if is_crowded(cell)])
        return
    _drop_borders(table)
    yield from zip((number for number, _ in run), table, strict=True)


def _drop_borders(table: list[list[str]]) -> None:
    """An outer bar is a border, unless the rows without one show that it ends an empty cell."""
    unbordered = [len(cells) - (not cells[-1]) for cells in table if cells[0]]
    for cells in table:
        if not cells[0] and len(cells) - (not cells[-1]) > max(unbordered, default=0):
            del cells[0]
    closed = max((len(cells) - 1 for cells in table if cells and not cells[-1]), default=0)
    width = max((len(cells) for cells in table if cells and cells[-1]), default=0)
    has_borders = 2 * sum(not any(cells[-1:]) for cells in table) > len(table)
    for cells in table:
        if cells and not cells[-1] and (len(cells) > width or (has_borders and closed < width)):
            cells.pop()


def _divided(run: _Typed, groups: list[str]) -> Iterator[Row]:
    """Bars that only divide groups of columns give way to what parts the cells within a group."""
    whole = "\n".join(groups)
    mark = next((mark for mark in ("\t", ";", ", ") if mark in whole), "")
    mark = mark or ("," if re.search(r"\d,-?[\d/]+,", whole) else "")
    if not mark:
        return separated([(number, text.replace("|", " ")) for number, text in run])
    bar = re.compile(r"[,;\t]? ?\| ?[,;\t]?")
    return separated([(number, bar.sub(mark, text.strip("| "))) for number, text in run])


def _fields(text: str, separator: str) -> list[str]:
    if '"' in text:
        text = re.sub(r'=("[^"]*")', r"\1", text)
        with suppress(csv.Error):  # the quotation marks are not those of CSV after all
            fields = next(csv.reader([text], delimiter=separator, skipinitialspace=True))
            return [field.strip() for field in fields]
    if separator != "\t":
        text = _BRACKETED.sub(lambda inside: inside[0].replace(separator, "\0"), text)
    return [field.replace("\0", separator).strip() for field in text.split(separator)]


def _tabbed(run: _Typed) -> Iterator[Row]:
    table = [_fields(text, "\t") for _, text in run]
    if _mostly_crowded(table) and not any('"' in text for _, text in run):
        yield from separated([(number, text.expandtabs()) for number, text in run])
        return
    filled = [[cell for cell in cells if cell] for cells in table]
    widest = max(table, key=len)
    is_ragged = any(len(cells) < len(widest) for cells in table) and not all(widest[1:-1])
    if is_ragged and len({len(cells) for cells in filled[1:]}) == 1:
        # Extra tabs that only line the columns up.
        corner = len(filled[1]) - len(filled[0])
        table = [[""] * corner + filled[0], *filled[1:]] if corner in (0, 1) else table
    yield from zip((number for number, _ in run), table, strict=True)


def _punctuated(run: _Typed, separator: str) -> Iterator[Row]:
    """Commas and semicolons also belong to prose and to decimals, so each line has to qualify."""
    texts = [text if _POINT.search(text) else unbracketed(text).rstrip() for _, text in run]
    table = [_fields(text, separator) for text in texts]
    if separator == "," and all(", " in text for text in texts):
        table = _with_decimal_commas(texts, table)
    widths = {len(cells) + extra for cells in table if _is_data(cells) for extra in range(-2, 3)}
    fitting = [_is_data(cells) or (len(cells) in widths and _is_heading(cells)) for cells in table]
    is_table = sum(fitting) > 1
    for (number, text), cells, fits in zip(run, table, fitting, strict=True):
        if matrix := _matrix(text):
            yield from ((number, row) for row in [*matrix, []])
        elif _POINT.match(text) and text.rstrip().endswith(")"):
            yield number, text
        elif (is_table and fits) or _is_saved_row(text, cells, separator):
            yield number, cells
        elif re.search(rf"[=:]{separator}|{separator}=|\S{separator}{{2}}[^{separator}]", text):
            yield number, sentence(cells)
        else:
            yield number, text.strip(separator) if text.endswith(separator * 2) else text


def _with_decimal_commas(texts: list[str], table: list[list[str]]) -> list[list[str]]:
    """In `0,5, 1, 2,5` only a comma before a space parts cells, if that makes the rows even."""
    hidden = (re.sub(r"(?<=\d),(?=\d)", "\1", text) for text in texts)
    spaced = [[cell.replace("\1", ",") for cell in _fields(text, ",")] for text in hidden]
    return min(spaced, table, key=lambda rows: len({len(cells) for cells in rows}))


def _is_data(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    numbers = sum(map(is_numeric, filled))
    if len(cells) < 3 or numbers < 2 or 2 * numbers < len(filled):
        return False
    has_label_and_value = re.search(r"[=:]\s*\S|^\S{1,2}\s+[-−]?\d|\s\s", filled[0])
    return not (has_label_and_value and not is_numeric(filled[0])) and not any(
        map(is_crowded, cells)
    )


def _is_heading(cells: list[str]) -> bool:
    is_short = all(cell.count(" ") < 5 and not is_crowded(cell) for cell in cells)
    # Only the ratio column, which stands far to the right, is headed by a formula.
    return len(cells) > 2 and is_short and not _STATEMENT.search(" ".join(cells[:4]))


def _is_saved_row(text: str, cells: list[str], separator: str) -> bool:
    """Whether a spreadsheet wrote this line: people put a space after punctuation."""
    if _QUOTED.search(text):
        return True
    if f"{separator} " in text or any(map(is_crowded, cells)) or len(cells) < 2:
        return False
    if _STATEMENT.search(text):
        is_padded = not (cells[0] and cells[-1])
        has_decimal_comma = re.search(r"[=:] ?-?\d+,\d|\d,\d+ ?[^\W\d]\w* [-+]", text)
        return _is_data(cells) or (is_padded and not has_decimal_comma)
    if separator == "," and _SUM.search(text) and not re.search(r"(?<!\d),|,(?!\d)", text):
        return False  # `max 0,5 x1 + 1,5 x2`
    return len(cells) > 2 or separator == ";" or re.search(r"(^|[\s-])\d+,\d", text) is None


def _matrix(text: str) -> list[list[str]]:
    """The rows of `1, 2, 430; 3, 0, 460`, `[1 2 430; 3 0 460]` or `[[1, 2, 430], [3, 0, 460]]`."""
    if _STATEMENT.search(text) or '"' in text:
        return []
    text = re.sub(r"[\]}] ?, ?[\[{]", ";", text.strip())
    if text.startswith(("[", "{")) or (text.startswith("(") and text.count("(") == 1):
        text = text.strip("[]{}(); ")
    mark = r",\s+" if ", " in text else r"\s+" if re.search(r"\d -?\d", text) else ","
    rows = [re.split(mark, row.strip()) for row in text.rstrip(";").split(";")]
    least = 2 if ", " in text else 3
    is_matrix = len(rows) > 1 and all(len(row) >= least for row in rows)
    return rows if is_matrix and sum(map(is_numeric, rows[-1])) >= 2 else []


def unbracketed(text: str) -> str:
    """Spaces in place of brackets round a row of numbers. Those round one number stay."""
    if not re.search(r"[\[\](⎛-⎦]", text) or _STATEMENT.search(text):
        return text
    kept = _BRACKETED.sub(
        lambda group: group[0] if is_crowded(group[0]) else "_" * len(group[0]), text
    )
    blanked = re.sub(r"[\[\]()⎛-⎦]", " ", kept)
    if blanked != kept and blanked.rstrip().endswith(" ,"):
        blanked = blanked.rstrip()[:-1]
    return "".join(old if new == "_" else new for old, new in zip(text, blanked, strict=False))
