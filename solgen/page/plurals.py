"""Which form of a word goes with a count, by the cardinal rules of the Unicode CLDR."""

from typing import Literal, TypeAlias

Form: TypeAlias = Literal["one", "few", "many", "other"]


def plural_form(language: str, count: float) -> Form:
    if language == "ru":
        return _russian(count)
    if language == "cs":
        return _czech(count)
    return "one" if count == 1 else "other"


def _russian(count: float) -> Form:
    """1 and 21 балл, 2 and 34 балла, 5 and 11 to 14 баллов, 1,5 балла."""
    if count % 1:
        return "other"
    if 11 <= count % 100 <= 14:
        return "many"
    if count % 10 == 1:
        return "one"
    return "few" if 2 <= count % 10 <= 4 else "many"


def _czech(count: float) -> Form:
    """1 bod, 2 to 4 body, 5 and 22 bodů, 1,5 bodu."""
    if count % 1:
        return "many"
    if count == 1:
        return "one"
    return "few" if 2 <= count <= 4 else "other"
