"""A guess at the encoding of a file that is not Unicode. A few names must be enough to go on."""

import re
from collections.abc import Callable
from typing import NamedTuple

_SOUND_LETTERS_PER_DAMAGED = 3
_ASCII_END = 128
_COMMON_SIGNS = "°²³·×–—“”„’µ€\xa0"


class _Alphabet(NamedTuple):
    code_page: str
    letters: str


_ALPHABETS = (
    _Alphabet("windows-1252", "äöüß"),
    _Alphabet("windows-1252", "àâçéèêëîïôùûœ"),
    _Alphabet("windows-1252", "áéíóúñüãõçâêô"),
    _Alphabet("windows-1250", "áčďéěíňóřšťúůýžľôä"),
    _Alphabet("windows-1250", "ąćęłńóśźż"),
    _Alphabet("windows-1250", "áéíóöőúüű"),
    _Alphabet("windows-1252", "åäöæøé"),
    _Alphabet("windows-1252", "àèéìòù"),
    _Alphabet("windows-1254", "çğıöşüi̇"),
    _Alphabet("mac-roman", "äöüßàâçéèêëîïôùûáíóúñ"),
)


def guessed(data: bytes) -> tuple[str, str]:
    """The text of a file that is not sound Unicode, and what it was read as."""
    text = data.decode("utf-8", "replace")
    beyond_ascii = [char for char in text if not char.isascii()]
    if len(beyond_ascii) > _SOUND_LETTERS_PER_DAMAGED * text.count("\ufffd"):
        return text, "UTF-8 with damaged letters"
    code_page = _code_page(data)
    return data.decode(code_page, "replace"), code_page


def _code_page(data: bytes) -> str:
    """A word in another script is a whole run of high bytes. A Latin one has a few, which fit one alphabet best."""
    high = bytes(byte for byte in data if byte >= _ASCII_END)
    in_words = sum(map(len, re.findall(rb"(?<![A-Za-z])[\xc0-\xff\xa8\xb8]{2,}(?![A-Za-z])", data)))
    runs = re.findall(rb"(?<![A-Za-z])[\xa1-\xff]{2,}(?![A-Za-z])", data)
    if sum(map(len, runs)) > len(high) / 2:
        if _most(runs, _is_chinese):
            return "gbk"
        if _most(runs, _is_greek):
            return "windows-1253"
    if in_words > len(high) / 2:
        return "windows-1251"

    def fit(alphabet: _Alphabet) -> int:
        read = high.decode(alphabet.code_page, "replace").lower()
        return len([char for char in read if char in alphabet.letters + _COMMON_SIGNS])

    return max(_ALPHABETS, key=fit).code_page


def _most(words: list[bytes], test: Callable[[bytes], bool]) -> bool:
    return 2 * len([word for word in words if test(word)]) > len(words)


def _is_chinese(word: bytes) -> bool:
    """Pairs of bytes that stand for common characters. Read as Cyrillic, they would mix capitals and small letters."""
    as_cyrillic = word.decode("windows-1251", "replace")
    is_a_word = as_cyrillic.isalpha() and (as_cyrillic.istitle() or as_cyrillic.islower() or as_cyrillic.isupper())
    return not is_a_word and re.fullmatch(rb"(?:[\xb0-\xf7][\xa1-\xfe])+", word) is not None


def _is_greek(word: bytes) -> bool:
    """A Greek word has one accent, and ς only at its end. The commonest Russian letter would be the rare ΰ."""
    letters = word.decode("windows-1253", "replace").lower()
    has_one_accent = len(re.findall("[άέήίόύώ]", letters)) == 1
    return letters.isalpha() and has_one_accent and not re.search("ΰ|ς.|σ$", letters)
