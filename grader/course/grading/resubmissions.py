"""Which of a student's files were handed in later, and which of them replace others."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Mapping
from datetime import datetime, timedelta

from grader.course.grading.gradebooks.senders import sent_as

# Files that were merely copied or unpacked together differ by less than this.
APART = timedelta(seconds=30)

_ATTEMPT = r"(?<![^\W_])(?:attempt|try|version|v|попытка|версия)[\s_.-]*"
_NUMBERED = re.compile(rf"[\s_.-]*(?:\((\d\d?)\)|{_ATTEMPT}(\d\d?))(?![^\W_])")
_RENAMED_BY_CANVAS = re.compile(r"(.*)-(\d\d?)(\.\w+)")


def _own_name(path: str) -> str:
    sent = sent_as(path)
    return (sent.own_name if sent else path).casefold()


def _number(path: str) -> int:
    """Of the attempt, as in `answer (2).txt` or `attempt 2/answer.txt`; 0 if it has none."""
    return max((int(a or b) for a, b in _NUMBERED.findall(_own_name(path))), default=0)


def in_order(saved: Mapping[str, datetime]) -> dict[str, int]:
    """From the times at which files were saved, a rank for each. Equal ranks mean "not known"."""
    sent = {path: sent_as(path) for path in saved}
    uploads = {p: each.attachment for p, each in sent.items() if each and each.attachment}
    if len(uploads) == len(saved):
        return uploads
    if any(map(_number, saved)):
        return {path: _number(path) for path in saved}
    ranks: dict[str, int] = {}
    rank, last = 0, None
    for path in sorted(saved, key=lambda path: saved[path]):
        if last is not None and saved[path] - last >= APART:
            rank += 1
        ranks[path], last = rank, saved[path]
    return ranks


def replaced(ranks: Mapping[str, int]) -> dict[str, str]:
    """Each file that a later one of the same name may replace, and that later file."""
    names = {path: _NUMBERED.sub("", _own_name(path)) for path in ranks}
    attempts: dict[str, list[str]] = defaultdict(list)
    for path, name in names.items():
        # `hw-1` is a second `hw`; but beside `hw-2` and no `hw`, it is a first page.
        renamed = _RENAMED_BY_CANVAS.fullmatch(name) if sent_as(path) else None
        if renamed and renamed[1] + renamed[3] in names.values():
            name = renamed[1] + renamed[3]
        attempts[posixpath.normpath(f"./{name}")].append(path)
    latest = {p: max(paths, key=ranks.__getitem__) for paths in attempts.values() for p in paths}
    return {path: later for path, later in latest.items() if ranks[later] > ranks[path]}
