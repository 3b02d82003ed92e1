"""Office files, which are zips of XML, opened within the limits."""

import io
import zipfile
from xml.etree.ElementTree import Element, fromstring

from grader.reading import limits
from grader.reading.formats.refusals import refusal
from grader.reading.formats.zips import member_bytes
from grader.reading.limits import require_within

Package = dict[str, bytes]

_MARKUP = (".xml", ".rels")


def open_package(data: bytes) -> Package:
    """Each part by name. Pictures and other attachments are listed, but left empty."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        require_within(len(members), limits.MAX_CLASS_FILES, "files")
        markup = [member for member in members if member.filename.endswith(_MARKUP)]
        size = sum(member.file_size for member in markup)
        require_within(size, limits.MAX_MARKUP_BYTES, "unpacked")
        parts = {member.filename: member_bytes(archive, member) for member in markup}
    # No office program declares entities, and they can expand without bound.
    if any(b"<!ENTITY" in part.replace(b"\0", b"") for part in parts.values()):
        raise refusal("damaged")
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise refusal("encrypted")
    return {member.filename: b"" for member in members} | parts


def repacked(package: Package) -> io.BytesIO:
    """The checked parts as a zip, for a library that would otherwise unpack the original."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, part in package.items():
            archive.writestr(name, part)
    return buffer


def parse(part: bytes) -> Element:
    """XML with the namespaces taken off its names."""
    root = fromstring(part)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.items()}
    return root
