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
_ALPHABETS = (
    ("windows-1252", "äöüß"),
    ("windows-1252", "àâçéèêëîïôùûœ"),
    ("windows-1252", "áéíóúñüãõçâêô"),
    ("windows-1250", "áčďéěíňóřšťúůýžľôä"),
    ("windows-1250", "ąćęłńóśźż"),
    ("windows-1250", "áéíóöőúüű"),
    ("windows-1252", "åäöæøé"),
    ("windows-1252", "àèéìòù"),
    ("mac-roman", "äöüßàâçéèêëîïôùûáíóúñ"),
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
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and data.count(0) > len(data) // 8:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    notices: tuple[str, ...] = ()
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        damaged = data.decode("utf-8", "replace")
        mostly_utf8 = sum(char > "\x7f" for char in damaged) > 3 * damaged.count("\ufffd")
        encoding = "UTF-8 with damaged letters" if mostly_utf8 else _code_page(data)
        text = damaged if mostly_utf8 else data.decode(encoding, "replace")
        notices = (f"the file was read as {encoding}; if letters look wrong, save it as UTF-8",)
    if "\0" in text or text.startswith("PK\3\4"):
        raise refusal(Location(name, 1), "this is not a text file", "Save it as plain text, in UTF-8.")
    text = re.sub("[\ufeff\u200b-\u200f\u2060\u00ad\x1a]", "", unicodedata.normalize("NFC", text))
    text = re.sub("\r\n?|[\u2028\u2029\x85]", "\n", text)
    return Decoded(re.sub(r"(?m)^```\w*$", "", text), notices)  # the fence of a pasted code block


def _code_page(data: bytes) -> str:
    """Cyrillic words are whole runs of high bytes. Latin ones have a few, which fit one alphabet best."""
    high = bytes(byte for byte in data if byte > 127)
    in_words = sum(map(len, re.findall(rb"(?<![A-Za-z])[\xc0-\xff\xa8\xb8]{2,}(?![A-Za-z])", data)))
    if in_words > len(high) / 2:
        return "windows-1251"

    def fit(candidate: tuple[str, str]) -> int:
        return sum(char in candidate[1] + "°²³·×–—“”„’µ€\xa0" for char in high.decode(candidate[0], "replace").lower())

    return max(_ALPHABETS, key=fit)[0]
