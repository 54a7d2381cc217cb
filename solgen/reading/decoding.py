"""Bytes to text, however the file was saved."""

import codecs
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from solgen.errors import Location, refusal
from solgen.reading import limits
from solgen.reading.code_pages import guessed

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


def decode(data: bytes, name: str, encoding: str | None = None, mend: str = "save it as UTF-8") -> Decoded:
    """`mend` is what to do about a wrong guess."""
    notices: tuple[str, ...] = ()
    try:
        text = data.decode(encoding or _unicode_encoding(data))
    except (UnicodeError, LookupError):
        if encoding:
            examples = "Name the encoding that it was saved in, like utf-8, windows-1250 or gbk."
            raise refusal(Location(name), f"the file cannot be read as {encoding}", examples) from None
        text, guess = guessed(data)
        notices = (f"the file was read as {guess}; if letters look wrong, {mend}",)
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
