"""What counts as one symbol, and what as a word."""

import re

from solgen.maths.glyphs import GREEK

_GREEK = "|".join(sorted(GREEK, key=len, reverse=True))
SYMBOL = re.compile(rf"(?:{_GREEK}|[A-Za-z])(?:_[A-Za-z0-9]+|[0-9]+)?")
_WORDS = {"yes", "no", "nan", "inf", "one", "two", "six", "ten", "up", "all", "end", "mid", "tbd", "off", "abs", "exp"}
_NAMES_IN_WORDS = re.compile(f"sqrt|sin|cos|tan|cot|{_GREEK}")


def is_word(text: str, start: int) -> bool:
    """Whether a word starts here, not a product of symbols: a known one, or four small letters in a row."""
    word = re.compile("[A-Za-z]+").match(text, start)
    follows_letter = start > 0 and text[start - 1].isalpha()
    if word is None or follows_letter:
        return False
    letters = _NAMES_IN_WORDS.sub(" ", word[0])
    return letters.lower() in _WORDS or re.search("[a-z]{4}|^[A-Z][a-z]{3}$", letters) is not None


def symbol_name(typed: str) -> str:
    """Python reserves the word lambda, so SymPy and the JSON know it as lamda."""
    return re.sub("^lambda", "lamda", typed)
