"""The symbols of a problem file, as they are printed."""

import re

from solgen.exact import Real
from solgen.maths.glyphs import GREEK
from solgen.maths.tree import Symbol

_GREEK_NAME = re.compile("|".join(sorted([*GREEK, "lamda"], key=len, reverse=True)))


def named_symbol(name: str, sample: Real | None = None) -> Symbol:
    """The symbol that a problem file spells as `q0`, `L_BA` or `alpha_t`."""
    parts = re.fullmatch(r"(.*?)_?((?<=_).+|\d*)", name)
    assert parts
    base, sub = (_GREEK_NAME.sub(lambda found: GREEK.get(found[0], "λ"), part) for part in parts.groups())
    return Symbol(base, sub, sample=sample)
