"""The files that one hand-in consists of, under names that are safe in a zip and on a page."""

import re
import unicodedata
from collections.abc import Iterable
from pathlib import PurePosixPath

from grader.content.text import say
from grader.web.refusal import Refusal

MAX_NAME = 100
TYPED = "typed.txt"

_ODD_IN_NAMES = re.compile(r"[^\w .,()+=-]")


def files_to_keep(typed: str, uploads: Iterable[tuple[str, bytes]]) -> list[tuple[str, bytes]]:
    """What was entered on the page, and then the uploads that have something in them."""
    files = [(TYPED, typed.encode())] if typed else []
    for name, content in uploads:
        if content:
            files.append((_unused(_safe(name), {kept.casefold() for kept, _ in files}), content))
    if not files:
        raise Refusal(400, say("web.nothing-handed-in"))
    return files


def _safe(name: str) -> str:
    # macOS writes й as two characters, of which the second would count as odd.
    name = unicodedata.normalize("NFC", re.split(r"[/\\]", name)[-1])
    return _ODD_IN_NAMES.sub("_", name)[-MAX_NAME:].strip(" .") or "file"


def _unused(name: str, taken: set[str]) -> str:
    """Case makes no difference, as on the disk where the instructor may unpack the work."""
    path = PurePosixPath(name)
    while path.name.casefold() in taken:
        path = path.with_stem(f"{path.stem}_")
    return path.name
