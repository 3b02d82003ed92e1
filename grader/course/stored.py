"""The JSON files that we keep in a folder: assignment.json and results.json."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from grader.model.errors import InputError
from grader.model.files import decode, read_bytes

MAX_BYTES = 1_000_000_000


def stored_text(head: Mapping[str, Any], key: str, entries: Iterable[Mapping[str, Any]]) -> str:
    """`head`, and a list under `key` with an entry to a line, so that it can be searched."""
    opening = json.dumps(head, ensure_ascii=False).removesuffix("}")
    lines = ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in entries)
    return f'{opening}, "{key}": [\n{lines}\n]}}\n'


def load_stored(path: Path, newest: int) -> dict[str, Any]:
    """The file's contents, unless it is damaged or its format is later than `newest`."""
    try:
        data = json.loads(decode(read_bytes(path, MAX_BYTES)))
    except json.JSONDecodeError as error:
        raise InputError(f"the file is damaged: {error.msg}", path, error.lineno) from None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise InputError('lp-grader did not write this file: it has no "format"', path, 1)
    if data["format"] > newest:
        cause = f"this is format {data['format']}, and this lp-grader reads up to format {newest}"
        raise InputError(f"{cause}. Upgrade lp-grader to open it.", path, 1)
    return data
