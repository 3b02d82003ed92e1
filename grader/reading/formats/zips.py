"""Reading from zips without trusting what they say of their own size."""

import io
import os
import zipfile
from functools import lru_cache
from pathlib import Path

from grader.reading.formats.refusals import refusal, refusing_damage


def member_bytes(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    """No more than the size that the zip declares, which is what the limits were held to."""
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise refusal("other-archive")  # other methods unpack without a bound
    with archive.open(member) as file:
        return file.read(member.file_size + 1)


def zip_at(path: Path) -> zipfile.ZipFile:
    """A zip on disk. It holds no file open, and need not be closed."""
    with path.open("rb") as file:
        status = os.fstat(file.fileno())
    return _listed_zip(path, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=16)
def _listed_zip(path: Path, modified: int, size: int) -> zipfile.ZipFile:
    """Opening a zip reads its whole list, which is too slow to do for each of 10,000 files."""
    with refusing_damage():
        return zipfile.ZipFile(_Unheld(path, size))


class _Unheld(io.RawIOBase):
    """A file that is open only during each read."""

    def __init__(self, path: Path, size: int) -> None:
        self.path, self.size, self.position = path, size, 0

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origin = {os.SEEK_SET: 0, os.SEEK_CUR: self.position, os.SEEK_END: self.size}[whence]
        self.position = max(0, origin + offset)
        return self.position

    def read(self, size: int = -1) -> bytes:
        with self.path.open("rb") as file:
            file.seek(self.position)
            data = file.read(size)
        self.position += len(data)
        return data
