"""The symbols of a shear release (two plates across the member) and of an axial release (a rod in a sleeve)."""

from solgen.model.structure import Component
from solgen.page.drawing.canvas import Canvas

HALF_GAP, HALF_PLATE = 0.65, 2.5
HALF_SLEEVE, HALF_BORE = 1.7, 1.15
PLATE_WIDTH, SLIDES_APART = 0.55, 4.0
"""In mm."""


def draw_slide(canvas: Canvas, centre: complex, inward: complex, component: Component) -> None:
    """`inward` leads into the released member, which is drawn already. A white patch opens the gap in it."""

    def placed(*points: complex) -> list[complex]:
        return [centre + point * inward for point in points]

    def open_gap(start: float, end: float) -> None:
        canvas.shape(placed(start - 0.8j, end - 0.8j, end + 0.8j, start + 0.8j), "white", width=0.0)

    canvas.centres.append(centre)
    if component == "V":
        open_gap(-HALF_GAP + PLATE_WIDTH / 2, HALF_GAP - PLATE_WIDTH / 2)
        for place in (-HALF_GAP, HALF_GAP):
            canvas.line(*placed(place - HALF_PLATE * 1j, place + HALF_PLATE * 1j), width=PLATE_WIDTH)
        return
    open_gap(-HALF_SLEEVE + PLATE_WIDTH / 2, -HALF_SLEEVE + 2 * HALF_GAP)
    mouth, bottom, wall = HALF_SLEEVE, -HALF_SLEEVE, HALF_BORE * 1j
    canvas.line(*placed(mouth + wall, bottom + wall, bottom - wall, mouth - wall), width=PLATE_WIDTH)
