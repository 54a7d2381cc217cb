"""A figure's strokes as vector PDF. Its labels are set over it by the document."""

from collections.abc import Mapping
from io import BytesIO
from itertools import groupby
from typing import Any

import matplotlib
import numpy as np
from matplotlib.backends.backend_pdf import FigureCanvasPdf
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure as Sheet
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from solgen.outputs.pdf.plotter import Drawing
from solgen.page.drawing.figure import Role, Stroke

MM_PER_INCH = 25.4
POINTS_PER_INCH = 72
DASH_MM, GAP_MM = 1.1, 0.8
DECIMALS_OF_MM = 2
MASK_MARGIN = complex(0.25, 0.15)
"""Of the white patch under a label: mm beside it, and above and below it."""
_INK_SHARES = {"solid": 1.0, "tint": 0.09, "white": 0.0}
_NO_INK = (0.0, 0.0, 0.0, 0.0)
_GROUPS = ("figure", "hatch", "lines", "patch", "path", "pdf", "savefig", "text")
_DEFAULTS: Any = {key: value for key, value in matplotlib.rcParamsDefault.items() if key.startswith(_GROUPS)}


def strokes_as_pdf(figure: Drawing) -> bytes:
    """With matplotlib's own defaults, whatever the user's matplotlibrc says."""
    with matplotlib.rc_context(_DEFAULTS):
        return _drawn(figure, figure.colours)


def _drawn(figure: Drawing, colours: Mapping[Role, str]) -> bytes:
    soft = [stroke for stroke in figure.strokes if stroke.soft]
    masks = [_mask(centre, size) for centre, size in figure.labels] if soft else []
    # Hatching lies lowest, and the patches under the labels hide only that.
    strokes = [*soft, *masks, *(stroke for stroke in figure.strokes if not stroke.soft)]
    batches = [list(batch) for _, batch in groupby(strokes, key=_pen)]
    pens = [batch[0] for batch in batches]
    sheet = Sheet(figsize=(figure.width / MM_PER_INCH, figure.height / MM_PER_INCH), dpi=POINTS_PER_INCH, frameon=False)
    sheet.add_artist(
        PathCollection(
            [_path(batch) for batch in batches],
            facecolors=[_face(pen, colours) for pen in pens],
            edgecolors=[(*to_rgb("#" + colours[pen.role]), 1.0) if pen.width else _NO_INK for pen in pens],
            linewidths=[pen.width * POINTS_PER_INCH / MM_PER_INCH for pen in pens],
            linestyles=[_dashes(pen) if pen.dashed else "solid" for pen in pens],
            joinstyle="round",
            capstyle="round",
            transform=Affine2D().scale(POINTS_PER_INCH / MM_PER_INCH),
        )
    )
    buffer = BytesIO()
    FigureCanvasPdf(sheet).print_pdf(buffer, metadata={"CreationDate": None, "Creator": None, "Producer": None})  # type: ignore[no-untyped-call]
    return buffer.getvalue()


def _pen(stroke: Stroke) -> Stroke:
    """All of a stroke but where it runs. Strokes in a row with the same pen make one path."""
    return stroke._replace(points=())


def _dashes(pen: Stroke) -> tuple[float, tuple[float, float]]:
    """Matplotlib takes an offset, and a dash and a gap in line widths."""
    return 0, (DASH_MM / pen.width, GAP_MM / pen.width)


def _mask(centre: complex, size: complex) -> Stroke:
    reach = size / 2 + MASK_MARGIN
    corners = (reach, -reach.conjugate(), -reach, reach.conjugate())
    return Stroke(tuple(centre + corner for corner in corners), "note", 0.0, fill="white")


def _path(strokes: list[Stroke]) -> Path:
    closed = strokes[0].fill != "none"
    points: list[complex] = []
    codes = []
    for stroke in strokes:
        outline = [*stroke.points, stroke.points[0]] if closed else stroke.points
        steps = [Path.LINETO] * len(outline)
        if closed:
            steps[-1] = Path.CLOSEPOLY
        steps[0] = Path.MOVETO
        points += outline
        codes += steps
    rounded = np.array(points, complex).round(DECIMALS_OF_MM)
    return Path(np.column_stack([rounded.real, rounded.imag]), codes)


def _face(pen: Stroke, colours: Mapping[Role, str]) -> tuple[float, float, float, float]:
    if pen.fill == "none":
        return _NO_INK
    strength = _INK_SHARES[pen.fill]
    # The colour mixed with white, which is 1 in each part.
    red, green, blue = (1 - strength * (1 - part) for part in to_rgb("#" + colours[pen.role]))
    return red, green, blue, 1.0
