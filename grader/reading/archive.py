"""The files of a folder or a zip. Nothing is extracted to disk, and no link leads outside."""

import io
import os
import stat
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from grader.content.text import Message, say
from grader.model.errors import InputError
from grader.reading import limits
from grader.reading.file_names import decoded_name, is_litter, member_name
from grader.reading.formats.kinds import is_archive
from grader.reading.formats.refusals import refusing_damage
from grader.reading.formats.zips import member_bytes, zip_at
from grader.reading.limits import past_limit, require_within
from grader.reading.work import Unreadable

_ENCRYPTED = 0x1  # a flag of a zip's member
_NO_TIME = datetime(1980, 1, 1)


@dataclass(frozen=True, slots=True)
class Entry:
    """A file that has not been read yet. It can be sent to another process."""

    name: str  # relative, with `/`, and never with `..`
    modified: datetime  # local time, which is all that a zip records
    size: int
    refusal: Message | None = None  # why it cannot be had, if that is known without reading it
    # A file, the bytes themselves, or a zip and a place in its list.
    origin: Path | bytes | tuple[Path, int] = field(default=b"", repr=False)

    def read(self) -> bytes:
        """Raises `Unreadable`."""
        if self.refusal:
            raise Unreadable(self.refusal)
        if isinstance(self.origin, bytes):
            return self.origin
        try:
            if isinstance(self.origin, Path):
                with self.origin.open("rb") as file:
                    return file.read(limits.MAX_FILE_BYTES + 1)
            path, index = self.origin
            archive = zip_at(path)
            with refusing_damage():
                return member_bytes(archive, archive.infolist()[index])
        except OSError as error:
            raise Unreadable(_inaccessible(error)) from None


def entries(path: str | os.PathLike[str]) -> Iterator[Entry]:
    """The files of a folder or a zip, by name. Any other file is its own only entry."""
    root = Path(path)
    try:
        found = _folder(root) if root.is_dir() else _file(root)
    except FileNotFoundError:
        raise InputError("there is no such folder or file", path) from None
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", path) from None
    except Unreadable as refusal:
        raise InputError(str(refusal), path) from None
    return iter(sorted(found, key=lambda entry: entry.name))


def unpack(name: str, data: bytes) -> list[Entry]:
    """The files of a student's zip and of the zips in it, named `name/...`. Raises `Unreadable`."""
    found: list[Entry] = []
    waiting, count, size = [(name, data, 1)], 0, 0
    while waiting:
        prefix, packed, depth = waiting.pop()
        require_within(depth, limits.MAX_ARCHIVE_DEPTH, "nesting")
        with refusing_damage(), zipfile.ZipFile(io.BytesIO(packed)) as archive:
            members = [member for member in archive.infolist() if _is_wanted(member)]
            count, size = count + len(members), size + sum(member.file_size for member in members)
            require_within(count, limits.MAX_ARCHIVE_FILES, "files")
            require_within(size, limits.MAX_ARCHIVE_BYTES, "unpacked")
            for entry in (_unpacked(archive, member, prefix) for member in members):
                if not entry.refusal and is_archive(entry.read()):
                    waiting.append((entry.name, entry.read(), depth + 1))
                else:
                    found.append(entry)
    return sorted(found, key=lambda entry: entry.name)


def _unpacked(archive: zipfile.ZipFile, member: zipfile.ZipInfo, prefix: str) -> Entry:
    refusal, data = _refusal(member), b""
    try:
        with refusing_damage():
            data = b"" if refusal else member_bytes(archive, member)
    except Unreadable as error:
        refusal = error.reason
    return Entry(f"{prefix}/{member_name(member)}", _time(member), member.file_size, refusal, data)


def _file(path: Path) -> list[Entry]:
    whole = path.resolve()
    if not _is_zip_of_files(path):
        return [_on_disk(whole, decoded_name(os.fsencode(path.name)))]
    members = zip_at(whole).infolist()
    require_within(len(members), limits.MAX_CLASS_FILES, "files")
    found = [
        Entry(member_name(member), _time(member), member.file_size, _refusal(member), (whole, at))
        for at, member in enumerate(members)
        if _is_wanted(member)
    ]
    size = sum(entry.size for entry in found if not entry.refusal)
    require_within(size, limits.MAX_CLASS_BYTES, "unpacked")
    return found


def _is_zip_of_files(path: Path) -> bool:
    size = path.stat().st_size
    if path.suffix.lower() == ".zip":
        return True
    # Nothing larger could be read as an office document, so any zip that large is a class's.
    return zipfile.is_zipfile(path) if _too_large(size) else is_archive(path.read_bytes())


def _folder(root: Path) -> list[Entry]:
    root = root.resolve()
    found: list[Entry] = []
    waiting = list(root.iterdir())
    while waiting:
        path = waiting.pop()
        name = decoded_name(os.fsencode(path.relative_to(root).as_posix()))
        if is_litter(name):
            continue
        try:
            if path.is_symlink():
                found.append(_linked(path, name, root))
            elif path.is_dir():
                waiting += path.iterdir()
            else:
                found.append(_on_disk(path, name))
        except OSError as error:
            found.append(Entry(name, _NO_TIME, 0, _inaccessible(error)))
        require_within(len(found), limits.MAX_CLASS_FILES, "files")
    return found


def _linked(link: Path, name: str, root: Path) -> Entry:
    """A link is followed only to a file within the same folder."""
    target = Path(os.path.realpath(link))
    if target.is_relative_to(root) and target.is_file():
        return _on_disk(target, name)
    return Entry(name, _NO_TIME, 0, say("reading.link"))


def _on_disk(path: Path, name: str) -> Entry:
    status = path.stat()
    refusal = _too_large(status.st_size) if stat.S_ISREG(status.st_mode) else say("reading.link")
    return Entry(name, datetime.fromtimestamp(status.st_mtime), status.st_size, refusal, path)


def _inaccessible(error: OSError) -> Message:
    return say("reading.inaccessible", cause=error.strerror or type(error).__name__)


def _too_large(size: int) -> Message | None:
    if size > limits.MAX_FILE_BYTES:
        return past_limit(limits.MAX_FILE_BYTES, "size").reason
    return None


def _refusal(member: zipfile.ZipInfo) -> Message | None:
    if member.flag_bits & _ENCRYPTED:
        return say("reading.encrypted")
    if stat.S_ISLNK(member.external_attr >> 16):
        return say("reading.link")
    return _too_large(member.file_size)


def _is_wanted(member: zipfile.ZipInfo) -> bool:
    return not member.filename.endswith(("/", "\\")) and not is_litter(member_name(member))


def _time(member: zipfile.ZipInfo) -> datetime:
    try:
        return datetime(*member.date_time)
    except ValueError:
        return _NO_TIME
