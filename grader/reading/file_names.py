"""The names of handed-in files, however the program that packed them wrote them."""

import re
import unicodedata
import zipfile

_UTF8_NAME = 0x800  # a flag of a zip's member
_RARE_SYMBOL = re.compile("[\u0800-\u1dff\u2200-\u2fff\ue000-\uf8ff]")
_RUSSIAN_NAME = re.compile("[\0-\x7fА-яЁё№]*")
_RUSSIAN_WORD = re.compile("[А-яЁё]{3}")
_MIXED_WORD = re.compile("[A-Za-z][^\0-\x7f]|[^\0-\x7f][A-Za-z]")
_LITTER = re.compile(
    r"(^|/)(__MACOSX|\.git|\.ipynb_checkpoints|\.DS_Store|Thumbs\.db|desktop\.ini"
    r"|\._[^/]*|~\$[^/]*|\.~lock\.[^/]*)(/|$)",
    re.IGNORECASE,
)


def is_litter(name: str) -> bool:
    """Whether a system or an editor left this file, and not a student."""
    return _LITTER.search(name) is not None


def member_name(member: zipfile.ZipInfo) -> str:
    if member.flag_bits & _UTF8_NAME:
        return _tidy(member.filename)
    try:
        return decoded_name(member.filename.encode("cp437"))
    except UnicodeEncodeError:  # already taken from the zip's field for a Unicode name
        return _tidy(member.filename)


def decoded_name(name: bytes) -> str:
    return _tidy(name.decode(_encoding(name)))


def _encoding(name: bytes) -> str:
    """macOS writes UTF-8 without saying so, and Windows writes its DOS code page."""
    russian = name.decode("cp866")
    try:
        text = name.decode("utf-8")
    except UnicodeDecodeError:
        pass
    else:
        # A few short Russian words in cp866, such as `тип`, are also UTF-8 for a rare symbol.
        if not (_RARE_SYMBOL.search(text) and _RUSSIAN_NAME.fullmatch(russian)):
            return "utf-8"
    is_western = _MIXED_WORD.search(russian) and not _RUSSIAN_WORD.search(russian)
    return "cp850" if is_western else "cp866"


def _tidy(name: str) -> str:
    """Relative, with `/`, and never with `..`."""
    parts = re.split(r"[/\\]", re.sub(r"^[A-Za-z]:|[\0-\x1f]", "", name))
    kept = "/".join(part for part in parts if part not in ("", ".", ".."))
    return unicodedata.normalize("NFC", kept) or "_"
