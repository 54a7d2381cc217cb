"""The slope-deflection equations, and the turn from local to global axes."""

from collections.abc import Mapping

from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import add, juxtaposed, over, plain, signed, whole
from solgen.maths.tree import Node, Number, Relation, Symbol
from solgen.mechanics.stiffness import fixed_end


def member_formula(
    name: fixed_end.Name, ends: fixed_end.Ends, letters: Mapping[str, Node], sign: int = 1, turn: int = 1
) -> Node:
    """k(2φa + φb + 3ψ), from `letters` for k, L, the rotations a and b, and the clockwise turn of the chord."""
    first, second, chord = (
        c * sign * way for c, way in zip(fixed_end.stiffness(name, ends), (turn, turn, 1), strict=True)
    )
    common = min((c for c in (first, second) if c), key=lambda c: abs(float(c.rational or 0)))
    parts = [(first, letters["a"]), (second, letters["b"]), (chord, letters["chord"])]
    inner = add(juxtaposed(whole(int((c / common).rational or 0)), letter) for c, letter in parts if c)
    half = (common / 2).rational
    assert half is not None
    below: Node = Number(half.denominator)
    if name.kind == "shear":
        below = juxtaposed(below, letters["L"])
    return juxtaposed(over(juxtaposed(whole(half.numerator), letters["k"]), below), inner)


def turn_formulas() -> list[Node]:
    """Between local and global axes, with z down and α from x toward z."""

    def mixed(first: Node, sign: int, second: Node, swap: bool) -> Node:
        cos, sin = (plain((THIN, Upright(name), THIN), "α") for name in ("cos", "sin")[:: -1 if swap else 1])
        return add([plain(first, cos), signed(sign, plain(second, sin))])

    x, z, u, w = (Symbol(letter, sup=plain("l")) for letter in "XZuw")
    return [
        Relation((u, mixed(Symbol("u"), 1, Symbol("w"), False))),
        Relation((w, mixed(signed(-1, Symbol("u")), 1, Symbol("w"), True))),
        Relation((Symbol("X"), mixed(x, -1, z, False))),
        Relation((Symbol("Z"), mixed(x, 1, z, True))),
    ]
