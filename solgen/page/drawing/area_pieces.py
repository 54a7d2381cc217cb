"""In the figure of Vereshchagin's rule: what each piece stands on, and the unit diagrams' heights and ordinates."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solgen.maths.tree import Symbol
from solgen.mechanics.energy.products import Area
from solgen.page.lettering import Lettering

ONLY_ROW, ONE_OF_SEVERAL = 7.0, 4.0
LEGIBLE_ORDINATE, SPARE_HEIGHT = 1.5, 4.5


class Piece(NamedTuple):
    area: Area
    values: np.ndarray

    @property
    def is_curved(self) -> bool:
        return self.area.shape in ("parabola", "cubic")


def is_a_trapezoid(pieces: Sequence[Piece]) -> bool:
    """Whether the first two are triangles of one sign."""
    signs = [np.sign(piece.values.sum()) for piece in pieces if piece.area.shape == "triangle"]
    return len(signs) == 2 and bool(signs[0] == signs[1])


def floors(pieces: Sequence[Piece]) -> list[np.ndarray]:
    """A trapezoid is split by its diagonal, so its second triangle stands on the first. All else is on the axis."""
    found = [np.zeros_like(piece.values) for piece in pieces]
    if is_a_trapezoid(pieces):
        found[1] = pieces[0].values
    return found


def upper_edge(xs: np.ndarray, base: np.ndarray, heights: np.ndarray) -> list[complex]:
    """Points on a curved piece over which its name may stand, clear of the line through its centroid."""
    tops = xs + 1j * (base + heights.clip(min=0))
    return [complex(tops[int(share * len(tops))]) for share in (0.65, 0.8, 0.2)]


def ordinate_name(state: Lettering, area: int | str, state_count: int) -> Symbol:
    """η₂ under the second area. With several unit states it is η₂₁ in the first of them."""
    if state_count == 1:
        return state.name.letter("ordinate", area)
    indices = str(area), str(state.name.state)
    return state.name.letter("ordinate", ("," if max(map(len, indices)) > 1 else "").join(indices))


def virtual_heights(shortest_ordinates: Sequence[float]) -> list[float]:
    """In mm. Rows whose shortest ordinate, a share of their height, would be a speck divide the spare height."""
    least = ONLY_ROW if len(shortest_ordinates) == 1 else ONE_OF_SEVERAL
    lacking = [min(max(LEGIBLE_ORDINATE / share - least, 0.0), SPARE_HEIGHT) for share in shortest_ordinates]
    granted = SPARE_HEIGHT / max(sum(lacking), SPARE_HEIGHT)
    return [least + granted * each for each in lacking]
