"""Free places for labels, found on a raster of all that is drawn."""

import cmath
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solgen.figures.figure import HAIR, TEXT_WIDTH, Label, Stroke

CELL = 0.3
CLEARANCE = 0.65
HEADROOM = 70.0
LEADER_FROM = 5.0
"""A label that had to move further than this is tied to its anchor by a line."""
_FOR_RANK = 1.0
_GAPS = (1.0, 1.8, 2.8, 4.0, 6.0, 8.5, 11.5, 15.0, 20.0, 26.0, 33.0, 42.0, 52.0)
_TRIES = sorted(
    (
        (gap + 0.6 * abs(turn) + 4 * (gap > LEADER_FROM), gap, cmath.exp(1j * turn * cmath.pi / 8))
        for gap in _GAPS
        for turn in range(-7, 9)
    ),
    key=lambda attempt: attempt[0],
)


class Spot(NamedTuple):
    """A point that a label belongs to, and the direction in which it would best stand."""

    anchor: complex
    toward: complex


class Placer:
    def __init__(self, strokes: Sequence[Stroke], labels: Iterable[Label], low: complex, high: complex) -> None:
        width = max(TEXT_WIDTH - 2.5, (high - low).real)
        self.corner = complex((low + high).real / 2 - width / 2, low.imag - HEADROOM)
        shape = int(width / CELL) + 1, int(((high - low).imag + 2 * HEADROOM) / CELL) + 1
        self.hard, self.soft, self.written = (np.zeros(shape, bool) for _ in range(3))
        self._trace(self.hard, [stroke for stroke in strokes if not stroke.soft])
        self._trace(self.soft, [stroke for stroke in strokes if stroke.soft])
        for label in labels:
            self._take(label)

    def _cells(self, strokes: Sequence[Stroke]) -> tuple[np.ndarray, np.ndarray]:
        outlines = (s.points + s.points[:1] * (s.fill != "none") for s in strokes)
        ends = np.array([pair for points in outlines for pair in pairwise(points)], complex).reshape(-1, 2)
        counts = (abs(ends[:, 1] - ends[:, 0]) / CELL).astype(int) + 2
        owner = np.repeat(np.arange(len(ends)), counts)
        share = (np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts, counts)) / (counts[owner] - 1)
        points = (ends[owner, 0] + (ends[owner, 1] - ends[owner, 0]) * share - self.corner) / CELL
        columns, rows = self.hard.shape
        return points.real.astype(int).clip(0, columns - 1), points.imag.astype(int).clip(0, rows - 1)

    def _trace(self, grid: np.ndarray, strokes: Sequence[Stroke]) -> None:
        grid[self._cells(strokes)] = True

    def _window(self, centre: complex, size: complex, margin: float) -> tuple[slice, slice] | None:
        reach = size / 2 + complex(margin, margin)
        low, high = (centre - reach - self.corner) / CELL, (centre + reach - self.corner) / CELL
        if min(low.real, low.imag) < 0 or high.real >= self.hard.shape[0] or high.imag >= self.hard.shape[1]:
            return None
        return slice(int(low.real), int(high.real) + 1), slice(int(low.imag), int(high.imag) + 1)

    def _take(self, label: Label) -> None:
        if window := self._window(label.centre, label.size + 0.8, 0.0):
            self.hard[window] = self.written[window] = True

    def place(self, label: Label, spots: Sequence[Spot], optional: bool) -> tuple[Label | None, Stroke | None]:
        """The label at its best free place, and its leader line if it needs one. Earlier spots are preferred."""
        size, least, place, leader = label.size, float("inf"), spots[0].anchor, None
        for cost, gap, turn in _TRIES:
            if cost >= least:
                break
            for rank, (anchor, toward) in enumerate(spots):
                found = self._try(size, anchor, toward / abs(toward) * turn, gap)
                if found and cost + _FOR_RANK * rank**0.5 + found[0] < least:
                    least, place, leader = cost + _FOR_RANK * rank**0.5 + found[0], found[1], found[2]
        if optional and (leader or least > 100):
            return None, None
        placed = label._replace(centre=place)
        self._take(placed)
        if leader:
            self._trace(self.hard, [leader])
        return placed, leader

    def _try(
        self, size: complex, anchor: complex, way: complex, gap: float
    ) -> tuple[float, complex, Stroke | None] | None:
        """The extra cost, the centre and the leader of one place, if it is free."""
        push = complex(_clamped(1.5 * way.real) * size.real, _clamped(1.5 * way.imag) * size.imag) / 2
        window = self._window(centre := anchor + way * gap + push, size, CLEARANCE)
        if window is None or self.hard[window].any():
            return None
        cost = min(3.5, 25 * float(self.soft[window].mean()))
        if gap <= LEADER_FROM:
            return cost, centre, None
        leader = Stroke((anchor + way * 0.5, anchor + way * (gap - 0.9)), "note", HAIR)
        cells = self._cells([leader])
        if self.written[cells].any():
            return cost + 100, centre, None
        return cost + 0.4 * float(self.hard[cells].sum()), centre, leader


def _clamped(share: float) -> float:
    return max(-1.0, min(1.0, share))
