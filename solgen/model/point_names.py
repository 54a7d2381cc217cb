"""The letters that are free for points inside members."""

from collections.abc import Collection, Iterator
from itertools import count
from string import ascii_uppercase

_CAPITALS = [letter for letter in ascii_uppercase if letter not in "IJMNOQRVXYZ"]
"""Without those that stand for forces, or look like digits."""
_SMALL_LETTERS = "abcdefghk"


def free_names(nodes: Collection[str], symbols: Collection[str]) -> Iterator[str]:
    """In the manner of the nodes: capitals, small letters or numbers. E may stand beside the E of EI, as in books."""
    taken = {*nodes, *(symbol for symbol in symbols if symbol != "E")}
    if all(node.isdigit() for node in nodes):
        yield from (name for name in map(str, count(1)) if name not in taken)
    letters = _SMALL_LETTERS if all(node.islower() for node in nodes) else _CAPITALS
    yield from (letter for letter in letters if letter not in taken)
    yield from (name for number in count(1) if (name := f"K{number}") not in taken)
