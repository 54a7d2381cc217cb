"""Cyrillic and Greek letters that cannot be told from Latin ones on a screen."""

_LATIN = str.maketrans("АВСЕНІЈКМОРТХУасеіјорхуΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABCEHIJKMOPTXYaceijopxyABEZHIKMNOPTXo")


def in_latin(text: str) -> str:
    return text.translate(_LATIN)
