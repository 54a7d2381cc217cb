"""The product-integral table: its shapes over ξ = x from 0 to 1, and its entries, derived from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from solgen.exact import HALF, ONE, ZERO, Exact, X, at, coefficients, degree, integral, symbol, total


@dataclass(frozen=True, eq=False)
class Shape:
    pieces: tuple[Exact, ...]
    """One polynomial, or the two on either side of the apex."""
    apex: Exact | None = None

    def piece(self, before_apex: bool) -> Exact:
        return self.pieces[0 if before_apex else -1]


def _shapes(letter: str, apex: Exact) -> dict[str, Shape]:
    h, h1, h2, h3 = (symbol(letter + index) for index in ("", "1", "2", "3"))
    smooth = {
        "rectangle": h,
        "rising": h * X,
        "falling": h * (1 - X),
        "trapezoid": h1 * (1 - X) + h2 * X,
        "arch": 4 * h * X * (1 - X),
        "square": h * X**2,
        "mirrored square": h * (1 - X) ** 2,
        "parabola": h1 * (1 - X) * (1 - 2 * X) + 4 * h2 * X * (1 - X) + h3 * X * (2 * X - 1),
        "cubic arch": h * (X - X**3),
        "mirrored cubic arch": h * (1 - X - (1 - X) ** 3),
        "cube": h * X**3,
    }
    peaked = {
        name: Shape((h * X / top, h * (1 - X) / (1 - top)), top) for name, top in (("roof", HALF), ("peak", apex))
    }
    return {name: Shape((function,)) for name, function in smooth.items()} | peaked


_ROW_NAMES = (
    "rectangle,rising,falling,roof,peak,trapezoid,arch,square,mirrored square,parabola,cubic arch,mirrored cubic arch"
)
_COLUMN_NAMES = "rectangle,rising,falling,arch,roof,peak,trapezoid,cube"
_IN_J, _IN_K = _shapes("j", symbol("alpha")), _shapes("k", symbol("gamma"))
ROWS = {str(n): _IN_J[name] for n, name in enumerate(_ROW_NAMES.split(","), 1)}
COLUMNS = {c: _IN_K[name] for c, name in zip("abcdefgh", _COLUMN_NAMES.split(","), strict=True)}
CONDITIONS = {
    ("4", "f"): ("gamma", "≤", "delta"),
    ("5", "e"): ("alpha", "≤", "beta"),
    ("5", "f"): ("alpha", "≥", "gamma"),
}
"""Where both shapes have an apex, an entry holds for one order of the two."""


@cache
def entry(row: str, column: str) -> Exact:
    """∫ f·g dξ, in the heights j and k and the apex positions alpha and gamma."""
    f, g = ROWS[row], COLUMNS[column]
    peaked = [shape for shape in ((f, g) if (row, column) == ("5", "e") else (g, f)) if shape.apex is not None]
    marks = [ZERO, *(shape.apex or ZERO for shape in peaked), ONE]
    products = []
    for index, (start, end) in enumerate(pairwise(marks)):
        first, second = (shape.piece(shape not in peaked[:index]) for shape in (f, g))
        products.append(integral(first * second, end, start))
    return total(products)


@dataclass(frozen=True, eq=False)
class Match:
    """A row or column of the table, with the values of its letters."""

    key: str
    letters: Mapping[str, Exact]


def as_column(function: Exact) -> Match:
    """For a straight line."""
    first, last = at(function, ZERO), at(function, ONE)
    if first == last or not first or not last:
        return Match("a" if first == last else "c" if first else "b", {"k": first or last})
    return Match("g", {"k1": first, "k2": last})


def as_rows(function: Exact) -> list[Match]:
    """The fewest rows that add up to a polynomial of degree three or less."""
    first, middle, last = (at(function, place) for place in (ZERO, HALF, ONE))
    heights = {"1": first, "2": last, "3": first, "7": middle, "8": last, "9": first}
    candidates = [Match(row, {"j": height}) for row, height in heights.items()]
    candidates += [Match("6", {"j1": first, "j2": last}), Match("10", {"j1": first, "j2": middle, "j3": last})]
    if degree(function) <= 2:
        return (
            [next(m for m in candidates if ROWS[m.key].pieces[0].substitute(m.letters) == function)] if function else []
        )
    cubic = cubic_part(function)
    return [*as_rows(function - ROWS[cubic.key].pieces[0].substitute(cubic.letters)), cubic]


def cubic_part(function: Exact) -> Match:
    """Row 11, or row 12 where that leaves a straight line."""
    leading = coefficients(function)[3]
    mirrored = degree(function - ROWS["12"].pieces[0].substitute({"j": leading})) <= 1
    return Match("12", {"j": leading}) if mirrored else Match("11", {"j": -leading})
