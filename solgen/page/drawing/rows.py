"""Several figures joined into one. Lengths are in mm."""

from collections.abc import Sequence

from solgen.page.drawing.figure import HEAVY, Figure, Label, Stroke

BETWEEN_PIECES, BETWEEN_CELLS = 4.0, 1.0


def in_a_row(figures: Sequence[Figure], gap: float = BETWEEN_PIECES) -> Figure:
    """Standing on one line."""
    corners, left = [], 0.0
    for figure in figures:
        corners.append(complex(left))
        left += figure.width + gap
    return _joined(figures, corners, left - gap, max(figure.height for figure in figures))


def members_in_a_row(figures: Sequence[Figure]) -> Figure:
    return in_a_row(on_one_level(figures))


def on_one_level(figures: Sequence[Figure]) -> list[Figure]:
    """Of one height, with the lower ends of their members level, whatever is drawn beneath them."""
    feet = [min(p.imag for s in figure.strokes if s.width == HEAVY for p in s.points) for figure in figures]
    lifted = [(figure, max(feet) - foot) for figure, foot in zip(figures, feet, strict=True)]
    height = max((lift + figure.height for figure, lift in lifted), default=0.0)
    return [_joined([figure], [1j * lift], figure.width, height) for figure, lift in lifted]


def in_a_column(figures: Sequence[Figure]) -> Figure:
    """From the top down, with one left edge."""
    corners, bottom = [], 0.0
    for figure in reversed(figures):
        corners.append(1j * bottom)
        bottom += figure.height + BETWEEN_CELLS
    return _joined(figures, corners[::-1], max(figure.width for figure in figures), bottom - BETWEEN_CELLS)


def in_a_grid(figures: Sequence[Figure], pitch: float, per_row: int = 2) -> Figure:
    """Each in the middle of its cell, which is at least `pitch` wide."""
    rows = [figures[first : first + per_row] for first in range(0, len(figures), per_row)]
    columns = [figures[first::per_row] for first in range(len(rows[0]))]
    widths = [max(pitch, *(figure.width + BETWEEN_CELLS for figure in column)) for column in columns]
    heights = [max(figure.height for figure in row) + BETWEEN_CELLS for row in rows]
    corners = []
    for index, figure in enumerate(figures):
        row, column = divmod(index, per_row)
        left = sum(widths[:column]) + (widths[column] - figure.width) / 2
        bottom = sum(heights[row + 1 :]) + (heights[row] - BETWEEN_CELLS - figure.height) / 2
        corners.append(complex(left, bottom))
    return _joined(figures, corners, sum(widths), sum(heights) - BETWEEN_CELLS)


def at_corners(figures: Sequence[Figure], corners: Sequence[complex]) -> Figure:
    """Each with its lower left corner at a given point."""
    origin = complex(min(corner.real for corner in corners), min(corner.imag for corner in corners))
    moved = [corner - origin for corner in corners]
    tops = [corner + complex(figure.width, figure.height) for figure, corner in zip(figures, moved, strict=True)]
    return _joined(figures, moved, max(top.real for top in tops), max(top.imag for top in tops))


def _joined(figures: Sequence[Figure], corners: Sequence[complex], width: float, height: float) -> Figure:
    strokes: list[Stroke] = []
    labels: list[Label] = []
    for figure, corner in zip(figures, corners, strict=True):
        strokes += [stroke._replace(points=tuple(p + corner for p in stroke.points)) for stroke in figure.strokes]
        labels += [label._replace(centre=label.centre + corner) for label in figure.labels]
    legend = dict(entry for figure in figures for entry in figure.legend)
    checks = tuple(check for figure in figures for check in figure.checks)
    return Figure(tuple(strokes), tuple(labels), width, height, tuple(legend.items()), checks=checks)
