"""Which legacy code page a text is in, told from how its words are spelt.

The bytes are read in each page in turn, and the misfits are counted: characters that stand where
no language of that page would put them. Polish `Małgorzata`, read as Western, is `Ma³gorzata`.
Detectors that go by the frequencies of letters need running prose, and misread lists of names.
"""

import re
from typing import NamedTuple

from grader.model import spelling
from grader.model.spelling import Spelling

_SAMPLE_BYTES = 20_000
_MOST_MISFITS = 0.2  # as a share of the bytes outside ASCII
_CLEAR_LEAD = 3  # misfits: one rare name must not tip a text into an unusual page
_SURELY_KOREAN = 12  # different syllables

_LETTER = r"[^\W\d_ªº¹²³¼½¾]"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
# A sign is no misfit where it is normally typed.
_PLACED_SIGN = re.compile(
    "|".join(
        (
            r"[\xa0\xad·×–—\u3000-\u303f\u30fb\uff01-\uff5e]",
            rf"[»”“’…®™](?!{_LETTER})",
            rf"(?<!{_LETTER})[«“„‘’¿¡№§•]",
            rf"(?<!{_LETTER}{{2}})[ªº°¹²³¼½¾÷±€£¥µ¬©†≤≥≠≈−→∞](?!{_LETTER}{{2}})",
            r"[’´](?=[A-Zєїюя]|(?:[stdm]|ll|re|ve)\b)|(?:(?<=\b[A-Za-z])|(?<=[qQl][ul]))[’´]",
        )
    )
)
# `à la`, `Ó Briain` and `(x - 1)²` have a lone letter if they are read as Russian.
_LOOKS_WESTERN = re.compile(rb"(?<![\x80-\xff])[\xc0-\xff] [A-Za-z]{2}|[\d)][\xb2\xb3]")


class _Page(NamedTuple):
    encoding: str
    spelling: Spelling


class _Reading(NamedTuple):
    page: _Page
    text: str
    misfits: int


_RUSSIAN = _Page("cp1251", spelling.russian)
_OLDER_RUSSIAN = [_Page(name, spelling.russian) for name in ("koi8-r", "cp866", "mac-cyrillic")]
_WESTERN = _Page("cp1252", spelling.western)
_GREEK = _Page("cp1253", spelling.greek)
_KOREAN = _Page("cp949", spelling.korean)
_UNUSUAL = (
    *(_Page(name, spelling.western) for name in ("mac-roman", "cp850")),
    *(_Page(name, spelling.central_european) for name in ("cp1250", "iso8859-2")),
    _Page("cp1252", spelling.icelandic),
    _GREEK,
    _Page("cp1254", spelling.turkish),
    _Page("cp1255", spelling.hebrew),
    _Page("cp1257", spelling.baltic),
    _Page("gbk", spelling.simplified_chinese),
    _Page("cp950", spelling.traditional_chinese),
    _Page("cp932", spelling.japanese),
    _Page("euc-jp", spelling.japanese),
    _KOREAN,
)


def code_page(data: bytes) -> str | None:
    """None if no page fits the text well, or if two that read it differently fit about equally."""
    if re.search(rb"\xc4{4}|\xcd{4}", data):  # the rules of a table drawn under DOS
        return "cp866"
    sample = _sample(data)
    size = sum(byte > 127 for byte in sample)
    usual = _usual_readings(sample)
    readings = [*usual, *(_read(sample, page) for page in _UNUSUAL)]
    misfits = {reading.page: reading.misfits for reading in readings}
    best = min(readings, key=lambda reading: reading.misfits)  # of equals, the first
    if best.misfits > _MOST_MISFITS * size:
        return None
    if best.page.encoding == "koi8-r" and misfits[_GREEK] < best.misfits + _CLEAR_LEAD:
        return None  # KOI8 keeps its small letters where Greek has the same sounds in capitals
    if best in usual:
        return best.page.encoding
    # The bytes of any Korean syllable are also an everyday ideograph, but not the other way round.
    syllables = set(re.findall("[가-힣]", sample.decode(_KOREAN.encoding, "replace")))
    if not misfits[_KOREAN] and len(syllables) >= _SURELY_KOREAN:
        return _KOREAN.encoding
    return best.page.encoding if all(_beats(best, rival) for rival in readings) else None


def _beats(best: _Reading, rival: _Reading) -> bool:
    is_sibling = rival.page.spelling is best.page.spelling and rival.page != _WESTERN
    lead = 1 if is_sibling or best.page.encoding == _WESTERN.encoding else _CLEAR_LEAD
    return rival.text == best.text or rival.misfits >= best.misfits + lead


def _sample(data: bytes) -> bytes:
    """The first lines that are not all ASCII."""
    lines = b"\n".join(line for line in data.splitlines() if not line.isascii())
    # No page has a space or a line end as the second byte of a character.
    whole_words = re.match(rb"(?s).{1,%d}(?=\s|\Z)" % _SAMPLE_BYTES, lines)
    return whole_words[0] if whole_words else lines[:_SAMPLE_BYTES]


def _usual_readings(sample: bytes) -> list[_Reading]:
    """The Russian reading and the Western one, the likelier first."""
    readings = [_russian_reading(sample), _read(sample, _WESTERN)]
    return readings[::-1] if _LOOKS_WESTERN.search(sample) else readings


def _russian_reading(sample: bytes) -> _Reading:
    """Windows-1251, unless an older page gives real words that are spelt at least as well."""
    windows = _read(sample, _RUSSIAN)
    older = [_read(sample, page) for page in _OLDER_RUSSIAN]
    worded = [reading for reading in older if _commonest_letters(reading.text) > 3]
    return min(windows, *worded, key=_rank) if worded else windows


def _rank(reading: _Reading) -> tuple[int, float]:
    head_start = 1.5 if reading.page == _RUSSIAN else 1
    return reading.misfits, -head_start * _commonest_letters(reading.text)


def _commonest_letters(text: str) -> int:
    words = re.findall(r"\b(?:[А-Я]?[а-яё]{3,}|[А-Я]{3,})\b", text)
    return sum(len(set("оеаинтсрв") & set(word.lower())) for word in words)


def _read(sample: bytes, page: _Page) -> _Reading:
    text = sample.decode(page.encoding, "replace")
    words = _WORD.findall(_PLACED_SIGN.sub(" ", text))
    return _Reading(page, text, sum(page.spelling(word) for word in words if not word.isascii()))
