"""The files that a class handed in, read a batch at a time."""

import posixpath
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple, TypeVar

from grader.content.text import Message
from grader.course.exchange import PREFIX
from grader.course.grading.gradebooks.senders import sent_as
from grader.model.errors import InputError
from grader.reading.archive import Entry, entries
from grader.reading.limits import MAX_ARCHIVE_BYTES, require_within
from grader.reading.work import Unreadable

BATCH_BYTES = 50_000_000

T = TypeVar("T")


class Contents(NamedTuple):
    """Workers get the bytes themselves, since a cluster need not share this computer's disk."""

    files: list[tuple[str, bytes]]
    refused: dict[str, Message]

    @property
    def size(self) -> int:
        return sum(len(data) for _, data in self.files)


def uploads_in(submissions: Path, not_work: Sequence[Path]) -> dict[str, Entry]:
    """By name. `not_work` are the instructor's own files and folders, which may lie among them."""
    root = submissions.resolve()
    paths = [path.resolve() for path in not_work]
    own = tuple(f"{path.relative_to(root).as_posix()}/" for path in paths if root in path.parents)
    uploads: dict[str, Entry] = {}
    for outer in entries(submissions):
        is_left_by_a_kill = f"/{PREFIX}" in f"/{outer.name}"
        if is_left_by_a_kill or f"{outer.name}/".startswith(own):
            continue
        for entry in _download(root, outer):
            name = _unused(entry.name, uploads)
            uploads[name] = replace(entry, name=name)
    return uploads


def _unused(name: str, taken: Container[str]) -> str:
    """A zip may hold one name twice."""
    stem, suffix = posixpath.splitext(name)
    copies = (f"{stem} ({number}){suffix}" for number in count(2))
    return next(each for each in chain([name], copies) if each not in taken)


def _download(root: Path, entry: Entry) -> list[Entry]:
    """The files of an LMS's zip that was put in the folder whole; else the entry itself."""
    path = root / entry.name
    if "/" in entry.name or path.suffix != ".zip" or sent_as(entry.name) or path.is_symlink():
        return [entry]
    try:
        inside = list(entries(path))
    except InputError:
        return [entry]
    if len({sent.sender for each in inside if (sent := sent_as(each.name))}) < 2:
        return [entry]
    return [replace(each, name=f"{entry.name}/{each.name}") for each in inside]


def contents_of(uploads: Iterable[Entry]) -> Contents:
    contents = Contents([], {})
    for entry in uploads:
        try:
            require_within(contents.size, MAX_ARCHIVE_BYTES, "unpacked")
            contents.files.append((entry.name, entry.read()))
        except Unreadable as error:
            contents.refused[entry.name] = error.reason
    return contents


def in_batches(items: Iterable[T], size: Callable[[T], int]) -> Iterator[list[T]]:
    """Lazily, so that only about `BATCH_BYTES` of the files are in memory at a time."""
    batch: list[T] = []
    filled = 0
    for item in items:
        batch.append(item)
        filled += size(item)
        if filled > BATCH_BYTES:
            yield batch
            batch, filled = [], 0
    yield batch
