"""A figure's strokes as vector PDF. Its labels are set over it by the document."""

from collections.abc import Mapping
from io import BytesIO
from itertools import groupby

import numpy as np
from matplotlib.backends.backend_pdf import FigureCanvasPdf
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure as Sheet
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from solgen.page.drawing.figure import Figure, Label, Role, Stroke

MM_PER_INCH = 25.4
_NO_INK = (0.0, 0.0, 0.0, 0.0)


def as_pdf(figure: Figure, colours: Mapping[Role, str]) -> bytes:
    soft = [stroke for stroke in figure.strokes if stroke.soft]
    masks = [_mask(label) for label in figure.labels] if soft else []
    strokes = [*soft, *masks, *(stroke for stroke in figure.strokes if not stroke.soft)]
    batches = [list(batch) for _, batch in groupby(strokes, key=lambda stroke: stroke[1:])]
    pens = [batch[0] for batch in batches]
    sheet = Sheet(figsize=(figure.width / MM_PER_INCH, figure.height / MM_PER_INCH), dpi=72, frameon=False)
    sheet.add_artist(
        PathCollection(
            [_path(batch) for batch in batches],
            facecolors=[_face(pen, colours) for pen in pens],
            edgecolors=[(*to_rgb("#" + colours[pen.role]), 1.0) if pen.width else _NO_INK for pen in pens],
            linewidths=[pen.width * 72 / MM_PER_INCH for pen in pens],
            linestyles=[(0, (1.1 / pen.width, 0.8 / pen.width)) if pen.dashed else "solid" for pen in pens],
            joinstyle="round",
            capstyle="round",
            transform=Affine2D().scale(72 / MM_PER_INCH),
        )
    )
    buffer = BytesIO()
    FigureCanvasPdf(sheet).print_pdf(buffer, metadata={"CreationDate": None, "Creator": None, "Producer": None})  # type: ignore[no-untyped-call]
    return buffer.getvalue()


def _mask(label: Label) -> Stroke:
    reach = label.size / 2 + 0.25 + 0.15j
    corners = (reach, -reach.conjugate(), -reach, reach.conjugate())
    return Stroke(tuple(label.centre + corner for corner in corners), "note", 0.0, fill="white")


def _path(strokes: list[Stroke]) -> Path:
    closed = strokes[0].fill != "none"
    outlines = [stroke.points + stroke.points[:closed] for stroke in strokes]
    points = np.array([point for outline in outlines for point in outline], complex).round(2)
    ends = np.cumsum([len(outline) for outline in outlines])
    codes = np.full(len(points), Path.LINETO)
    codes[ends - 1] = Path.CLOSEPOLY if closed else Path.LINETO
    codes[[0, *ends[:-1]]] = Path.MOVETO
    return Path(np.column_stack([points.real, points.imag]), codes)


def _face(pen: Stroke, colours: Mapping[Role, str]) -> tuple[float, float, float, float]:
    if pen.fill == "none":
        return _NO_INK
    strength = {"solid": 1.0, "tint": 0.09, "white": 0.0}[pen.fill]
    red, green, blue = (1 - strength * (1 - part) for part in to_rgb("#" + colours[pen.role]))
    return red, green, blue, 1.0
