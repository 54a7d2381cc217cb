"""File names as Windows and macOS compare them, and as all systems take them."""

import re
import unicodedata
from pathlib import PurePath

_LONGEST_NAME = 60


def composed(name: str) -> str:
    """macOS may store ä as an a and its dots."""
    return unicodedata.normalize("NFC", name)


def folded(name: str | PurePath) -> str:
    """The same for all spellings that name one file there."""
    return composed(str(name)).casefold()


def safe_name(text: str) -> str:
    return "-".join(re.findall(r"\w+", composed(text)))[:_LONGEST_NAME]
