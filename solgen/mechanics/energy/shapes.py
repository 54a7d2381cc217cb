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
        return self.pieces[0] if before_apex else self.pieces[-1]

    def mirrored(self) -> "Shape":
        pieces = tuple(at(piece, 1 - X) for piece in reversed(self.pieces))
        return Shape(pieces, None if self.apex is None else 1 - self.apex)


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


_IN_J, _IN_K = _shapes("j", symbol("alpha")), _shapes("k", symbol("gamma"))
_ROW_SHAPES = (
    "rectangle",
    "rising",
    "falling",
    "roof",
    "peak",
    "trapezoid",
    "arch",
    "square",
    "mirrored square",
    "parabola",
    "cubic arch",
    "mirrored cubic arch",
)
_COLUMN_SHAPES = ("rectangle", "rising", "falling", "arch", "roof", "peak", "trapezoid", "cube")
ROW_KEYS = {name: str(number) for number, name in enumerate(_ROW_SHAPES, 1)}
COLUMN_KEYS = dict(zip(_COLUMN_SHAPES, "abcdefgh", strict=True))
ROWS = {key: _IN_J[name] for name, key in ROW_KEYS.items()}
COLUMNS = {key: _IN_K[name] for name, key in COLUMN_KEYS.items()}
HIGHEST_DEGREE = 3
"""Of the polynomials that the rows add up to."""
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
    # The apexes stand from left to right as CONDITIONS says.
    in_order = (f, g) if (row, column) == (ROW_KEYS["peak"], COLUMN_KEYS["roof"]) else (g, f)
    apexes = {shape: shape.apex for shape in in_order if shape.apex is not None}
    products = []
    for index, (start, end) in enumerate(pairwise([ZERO, *apexes.values(), ONE])):
        passed = list(apexes)[:index]
        product = f.piece(before_apex=f not in passed) * g.piece(before_apex=g not in passed)
        products.append(integral(product, end, start))
    return total(products)


@dataclass(frozen=True, eq=False)
class Match:
    """A row or column of the table, with the values of its letters."""

    key: str
    letters: Mapping[str, Exact]


def in_row(shape: str, **letters: Exact) -> Match:
    return Match(ROW_KEYS[shape], letters)


def in_column(shape: str, **letters: Exact) -> Match:
    return Match(COLUMN_KEYS[shape], letters)


def outline(smooth_row: Match) -> Exact:
    """The function of a row without an apex."""
    (piece,) = ROWS[smooth_row.key].pieces
    return piece.substitute(smooth_row.letters)


def as_column(function: Exact) -> Match:
    """For a straight line."""
    first, last = at(function, ZERO), at(function, ONE)
    if first == last:
        return in_column("rectangle", k=first)
    if not first:
        return in_column("rising", k=last)
    if not last:
        return in_column("falling", k=first)
    return in_column("trapezoid", k1=first, k2=last)


def as_rows(function: Exact) -> list[Match]:
    """The fewest rows that add up to a polynomial of degree three or less."""
    if not function:
        return []
    if degree(function) == HIGHEST_DEGREE:
        cubic = cubic_part(function)
        return [*as_rows(function - outline(cubic)), cubic]
    first, middle, last = (at(function, place) for place in (ZERO, HALF, ONE))
    simplest_first = [
        in_row("rectangle", j=first),
        in_row("rising", j=last),
        in_row("falling", j=first),
        in_row("arch", j=middle),
        in_row("square", j=last),
        in_row("mirrored square", j=first),
        in_row("trapezoid", j1=first, j2=last),
        in_row("parabola", j1=first, j2=middle, j3=last),
    ]
    return [next(match for match in simplest_first if outline(match) == function)]


def cubic_part(function: Exact) -> Match:
    """The cubic arch that holds the function's ξ³: the mirrored one where that leaves a straight line."""
    leading = coefficients(function)[HIGHEST_DEGREE]
    mirrored = in_row("mirrored cubic arch", j=leading)
    return mirrored if degree(function - outline(mirrored)) <= 1 else in_row("cubic arch", j=-leading)
