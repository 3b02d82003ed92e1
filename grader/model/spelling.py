"""How many letters of a word stand where no language of an alphabet would put them.

Only letters outside ASCII are judged, and only as finely as it takes to tell code pages apart.
"""

import re
from collections.abc import Callable
from functools import partial

Spelling = Callable[[str], int]

_VOWEL = "[aeiouyáàâäãåæéèêëíìîïóòôöõøúùûüýıąęěėāēīū]"
_CONSONANT = "[b-df-hj-np-tv-xzçñßłśźż]"

_RUSSIAN_VOWEL = "[аеёиоуыэюяіїє]"
_RUSSIAN_CONSONANT = "[бвгджзклмнпрстфхцчшщ]"
_NOT_RUSSIAN = re.compile(
    "|".join(
        (
            f"(?:^|{_RUSSIAN_VOWEL})[ъыь]",
            f"{_RUSSIAN_CONSONANT}й|й[йиыэъь]|ъ$|[жшчщ][ыэ]|щ[^аеёиуьноі]",
            f"^{_RUSSIAN_CONSONANT}{{5}}|{_RUSSIAN_CONSONANT}{{6}}|{_RUSSIAN_VOWEL}{{4}}",
        )
    )
)
# The East Asian pages also have Greek, Cyrillic and some accented Latin letters.
_BEYOND_ALPHABETS = re.compile("[^A-Za-zà-ǜΑ-ωЁ-ё]")
_CYRILLIC_TWINS = str.maketrans("aceopxyABCEHKMOPTX", "асеорхуАВСЕНКМОРТХ")


def russian(word: str) -> int:
    # A Latin letter is often typed for its Cyrillic twin, above all in the heading `Cб`.
    has_twin = word.lower() == "cб" or (len(word) > 3 and _foreign(word) == len(word) - 1)
    spelt = word.translate(_CYRILLIC_TWINS) if has_twin else word
    small = spelt.lower()
    # `Ч` and `ч` have the bytes of × and ÷.
    if small == "ч" or not re.fullmatch("[а-яёіїєґў]+", small) or not _has_usual_case(spelt):
        return _foreign(word)
    if not _NOT_RUSSIAN.search(small):
        return 0
    return 1 if spelt.istitle() else len(word)  # a foreign name may break the rules


def greek(word: str) -> int:
    """A word has one accent, unless it is short or in capitals, and ends in a vowel, ν or ς."""
    small = word.lower()
    accents = len(re.findall("[άέήίόύώΐ]", small))
    is_accented = accents == 1 or (accents == 0 and (len(word) <= 4 or word.isupper()))
    is_spelt = re.fullmatch("[ά-ρσ-ώΐ]*[αεηιουωάέήίόύώνς]|[α-ω]", small)
    return 0 if is_accented and is_spelt and _has_usual_case(word) else _foreign(word)


def hebrew(word: str) -> int:
    """Five letters have a form of their own for the end of a word."""
    is_spelt = re.fullmatch("[א-ת]+", word) and not re.search("[ךםןףץ].|[כמנצ]$", word)
    return 0 if is_spelt else _foreign(word)


def _latin(*places: str) -> Spelling:
    """`places` are patterns for the accented letters, each with the neighbours that it may have."""
    placed = re.compile("|".join(places))

    def misfits(word: str) -> int:
        is_latin = len(word) <= 2 or _foreign(word) < len(word)
        parts = re.split("(?<=[a-z])(?=[A-Z])", word)  # of `McCarthy`
        if is_latin and all(map(_has_usual_case, parts)):
            return _foreign(placed.sub("", word.lower()))
        return _foreign(word)

    return misfits


western = _latin(
    "[àáâäåçéíîóôöúüÿßšž]",
    "[ìòù]$|ò(?=[nrls][aei]|s$)",
    "û(?=[tlr]|$)|(?<!i)ê(?=[cmnlpqrstv]|$)",
    f"(?<![iuy]t)(?<!ien)ë|(?<={_VOWEL})ï|œ(?=[uidn])|ñ(?={_VOWEL})",
    "ã(?=[oes])|(?<=[hmçnu])ã$|õ(?=e)",
    f"(?<![aeioáíó])è(?=(?!k){_CONSONANT}|$)|(?<=[io])è(?=[cgmrstv]r?e)",
    f"(?<!{_VOWEL})[æø](?={_CONSONANT}|y|i[esv]|e|$)|(?<=[aeo])[æø](?=[rb])",
)
icelandic = _latin("[áéíóúýæö]|þ(?=.)|(?<=.)ð")
central_european = _latin(
    "[áâäéíîóôöúüýšžčłąśźżľşţű]",
    f"[ńňďť](?!{_VOWEL})|[ňďť](?=[aáou])|[ćđ](?={_VOWEL}|$)",
    f"(?<=[bdfmnptv])ě|(?<={_CONSONANT}|i)ę(?![mn])|ř(?={_VOWEL})|(?<={_VOWEL})ř",
    "ă(?![oe])|ő(?!e)|(?<!o)ů",
)
turkish = _latin("[çöüâîş]|(?<![aeiou])ı(?![aeiou])|(?<=[aeıioöuü])ğ", "(?<=i)\u0307")  # of İ
baltic = _latin(f"[šžčäöõüū]|(?<!{_VOWEL})[āēīė](?!{_VOWEL})|[ņļķģ](?={_VOWEL}|š)")


def _double_byte(page: str, everyday: bytes, word: str) -> int:
    """Each of these pages keeps its everyday characters together. Misfits are counted in bytes."""
    if "\ufffd" in word:
        return 10 * len(word)  # text that is really in this page has no impossible bytes
    characters = _BEYOND_ALPHABETS.findall(word)
    if len(characters) == 1 < len(word):  # more likely an accented letter and its neighbour
        return 2
    codes = (char.encode(page, "replace") for char in characters)
    return 2 * sum(not re.fullmatch(everyday, code) for code in codes)


simplified_chinese = partial(_double_byte, "gbk", rb"[\xb0-\xd7][\xa1-\xfe]")
traditional_chinese = partial(_double_byte, "cp950", rb"[\xa4-\xc6].")
japanese = partial(_double_byte, "cp932", rb"[\x82\x83\x88-\x97].|\x98[\x40-\x72]|\x81\x5b")
korean = partial(_double_byte, "cp949", rb"[\xb0-\xc8][\xa1-\xfe]")


def _foreign(text: str) -> int:
    return sum(not char.isascii() for char in text)


def _has_usual_case(word: str) -> bool:
    return word.islower() or word.istitle() or word.replace("ß", "").isupper()
