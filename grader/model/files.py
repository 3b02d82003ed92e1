"""Reading a text file, however it was saved, and finding the files that ship with the package."""

import codecs
import re
import unicodedata
from os import PathLike
from pathlib import Path

from grader.model.errors import InputError

MAX_TEXT_BYTES = 2_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(data: bytes) -> str:
    """The text, with `\\n` line ends. Letters of an unknown code page become U+FFFD."""
    text = data.decode(_encoding(data) or "ascii", errors="replace")
    return unicodedata.normalize("NFC", re.sub(r"\r+\n|\r", "\n", text).replace("\ufeff", ""))


def _encoding(data: bytes) -> str | None:
    """None for a legacy code page that cannot be told from the others."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # In UTF-16, every digit and Latin letter has a zero byte, always on the same side.
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) // 20 and max(even, odd) > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    text = data.decode("utf-8", errors="replace")
    faults = text.count("\ufffd") - data.count("\ufffd".encode())
    # A stray byte, or a letter cut in half, does not make the rest any less UTF-8.
    if not faults or len(data) - len(text) > 4 * faults:
        return "utf-8"
    from grader.model.code_pages import code_page  # few files need it, and it is slow to import

    return code_page(data)


def doubtful_line(data: bytes, text: str) -> int | None:
    """The first line of the decoded `text` with letters of an unknown code page, if it has any."""
    is_doubtful = "\ufffd" in text and not _is_binary(data) and _encoding(data) is None
    return _first_damaged_line(text) if is_doubtful else None


def _is_binary(data: bytes) -> bool:
    return re.search(rb"[\0-\x08]", data) is not None


def _first_damaged_line(text: str) -> int:
    return text.count("\n", 0, text.index("\ufffd")) + 1


def read_bytes(path: str | PathLike[str], limit: int) -> bytes:
    """An instructor's file, or an error that says why it cannot be had."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError("there is no such file", path) from None
    except OSError as error:
        cause = "this is a folder, not a file" if Path(path).is_dir() else error.strerror
        raise InputError(f"cannot be read: {cause}", path) from None
    if len(data) > limit:
        raise InputError(f"the file is larger than the limit of {limit // 10**6} MB", path)
    return data


def read_text(path: str | PathLike[str]) -> str:
    """An instructor's text file, with no letter of it guessed."""
    data = read_bytes(path, MAX_TEXT_BYTES)
    text = decode(data)
    if line := doubtful_line(data, text):
        cause = "the file is in an old encoding that cannot be told for certain. Save it as UTF-8."
        raise InputError(cause, path, line)
    if "\ufffd" in text and not _is_binary(data):
        cause = "a character on this line is damaged. Type it again, and save the file as UTF-8."
        raise InputError(cause, path, _first_damaged_line(text))
    return text


def bundled(folder: str) -> Path:
    """`problem_banks` or `templates`: beside the package in a checkout, inside it in a wheel."""
    package = Path(__file__).parent.parent
    inside = package / "_bundled" / folder
    return inside if inside.is_dir() else package.parent / folder
