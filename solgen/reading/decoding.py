"""Bytes to text, however the file was saved."""

import codecs
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from solgen.errors import Location, refusal
from solgen.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ZIP_MARK = "PK\3\4"
"""The start of a Word or Excel file."""
_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060\u00ad\x1a]")
_LINE_END = re.compile("\r\n?|[\u2028\u2029\x85]")
_CODE_FENCE = re.compile(r"(?m)^```\w*$")
_MOST_BYTES_PER_ZERO = 8
"""In UTF-16, every Latin letter has a zero byte."""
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
    _Alphabet("mac-roman", "äöüßàâçéèêëîïôùûáíóúñ"),
)


class Decoded(NamedTuple):
    text: str
    notices: tuple[str, ...] = ()


def read_bytes(path: Path) -> bytes:
    where = Location(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise refusal(where, "there is no such file or folder", "Check the spelling of the path.") from None
    except OSError as error:
        raise refusal(where, f"the file cannot be read: {error.strerror}", "Check the path and its rights.") from None
    if len(data) > limits.FILE_BYTES:
        raise refusal(Location(str(path), 1), "the file is larger than the limit of 1 MB", "Make it smaller.")
    return data


def decode(data: bytes, name: str) -> Decoded:
    notices: tuple[str, ...] = ()
    try:
        text = data.decode(_unicode_encoding(data))
    except UnicodeDecodeError:
        text, encoding = _guessed(data)
        notices = (f"the file was read as {encoding}; if letters look wrong, save it as UTF-8",)
    if "\0" in text or text.startswith(_ZIP_MARK):
        raise refusal(Location(name, 1), "this is not a text file", "Save it as plain text, in UTF-8.")
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    text = _LINE_END.sub("\n", text)
    return Decoded(_CODE_FENCE.sub("", text), notices)


def _unicode_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) <= len(data) // _MOST_BYTES_PER_ZERO:
        return "utf-8"
    # In little-endian order, the zero is the second byte of each pair.
    first_bytes, second_bytes = data[::2], data[1::2]
    return "utf-16-le" if second_bytes.count(0) > first_bytes.count(0) else "utf-16-be"


def _guessed(data: bytes) -> tuple[str, str]:
    """The text of a file that is not sound Unicode, and what it was read as."""
    text = data.decode("utf-8", "replace")
    beyond_ascii = [char for char in text if not char.isascii()]
    if len(beyond_ascii) > _SOUND_LETTERS_PER_DAMAGED * text.count("\ufffd"):
        return text, "UTF-8 with damaged letters"
    code_page = _code_page(data)
    return data.decode(code_page, "replace"), code_page


def _code_page(data: bytes) -> str:
    """Cyrillic words are whole runs of high bytes. Latin ones have a few, which fit one alphabet best."""
    high = bytes(byte for byte in data if byte >= _ASCII_END)
    in_words = sum(map(len, re.findall(rb"(?<![A-Za-z])[\xc0-\xff\xa8\xb8]{2,}(?![A-Za-z])", data)))
    if in_words > len(high) / 2:
        return "windows-1251"

    def fit(alphabet: _Alphabet) -> int:
        read = high.decode(alphabet.code_page, "replace").lower()
        return len([char for char in read if char in alphabet.letters + _COMMON_SIGNS])

    return max(_ALPHABETS, key=fit).code_page
