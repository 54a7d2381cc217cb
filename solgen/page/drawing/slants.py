"""The slope of an inclined force or track: an angle where it is a round one, else a slope triangle."""

import cmath
import math
from collections.abc import Iterator

from solgen.exact import Exact, mp
from solgen.maths.tree import Node
from solgen.model.geometry import Vector
from solgen.page.drawing.figure import HAIR, Label, Role, unit
from solgen.page.drawing.scene import Scene
from solgen.page.proof.plots import angle_is_true, slope_is_true

RADIUS, TRIANGLE_FROM, TRIANGLE_TO = 6.0, 3.6, 8.0
LONGEST_RUN = 50
LABEL_ROOM, FLATTEST = 2.0, 0.3
"""A label moves out along a flat angle until it has this room on either side, in mm; the angle is in radians."""
NAME_ROOM, NEAREST_NAME, FARTHEST_NAME = 1.9, 6.5, 13.0


def show_slant(
    scene: Scene, corner: complex, direction: Vector, way: complex, role: Role, extend: bool = False
) -> None:
    """Mark the line that leaves `corner` toward `way`. With `extend`, that line is drawn too."""
    if min(abs(way.real), abs(way.imag)) < 1e-9:
        return
    level, upright = complex(math.copysign(1, way.real)), complex(0, math.copysign(1, way.imag))
    if extend:
        scene.line(corner, corner + 8 * way, role=role, width=HAIR)
    angle = _angle(scene, direction)
    if angle is None:
        _slope_triangle(scene, corner + TRIANGLE_FROM * way, corner + TRIANGLE_TO * way, direction, role)
        return
    text, from_level = angle
    base = level if from_level else upright
    scene.check(angle_is_true, base, way, text)
    _angle_arc(scene, corner, base, way, text, role, beyond=-upright if from_level else -level)


def whole_legs(direction: Vector) -> tuple[int, int] | None:
    """The run and the rise of an inclined line, where they are whole numbers and not equal."""
    slope = (direction.y / direction.x).rational
    if slope is None or abs(slope) == 1 or slope.denominator >= LONGEST_RUN:
        return None
    return slope.denominator, abs(slope.numerator)


def has_slope_triangle(scene: Scene, direction: Vector) -> bool:
    return bool(direction.x and direction.y) and _angle(scene, direction) is None


def _slope_triangle(scene: Scene, start: complex, end: complex, direction: Vector, role: Role) -> None:
    """Its level leg lies at the `end`, away from the member on which the line stands."""
    knee = complex(start.real, end.imag)
    scene.line(start, knee, end, role=role, width=HAIR)
    run, rise = _legs(scene, direction)
    scene.check(slope_is_true, end - start, run, rise)
    scene.label(run, ((end + knee) / 2, unit(knee - start)), role=role, urgency=3)
    scene.label(rise, ((start + knee) / 2, unit(knee - end)), role=role, urgency=3)


def name_slope(scene: Scene, corner: complex, way: complex, name: Node) -> None:
    """The angle to the horizontal of a line that leaves `corner`. Its name stands as far out as the angle needs."""
    base = complex(math.copysign(1, way.real))
    sweep = cmath.phase(way / base)
    label = Label(name.spell(scene.style), 0, "note", name)
    centre = next(
        (place for place in _places_in(base, way, label.size) if _is_free(scene, corner + place, label.size)), None
    )
    if centre is None:
        _angle_arc(scene, corner, base, way, name, "note", beyond=complex(0, -math.copysign(1, way.imag)))
        return
    # The arc passes short of the nearest point of the name's box.
    across, up = abs(centre.real) - label.size.real / 2, abs(centre.imag) - label.size.imag / 2
    radius = math.hypot(max(across, 0), max(up, 0)) - 0.4
    for leg in (base, way):
        scene.line(corner + leg, corner + (radius + 0.2) * leg, role="note", width=HAIR)
    arc = (corner + radius * base * cmath.exp(1j * sweep * step / 8) for step in range(9))
    scene.line(*arc, role="note", width=HAIR)
    scene.labels.append(label._replace(centre=corner + centre))


def _places_in(base: complex, way: complex, size: complex) -> Iterator[complex]:
    """For a name in an angle, from its corner. In a flat one it sinks toward the level leg, to clear the other."""
    sweep = abs(cmath.phase(way / base))
    # At a distance r, the bisector lies r·sin(γ/2) from either leg.
    best = min(max(NEAREST_NAME, (NAME_ROOM + size.real * math.sin(sweep) / 3) / math.sin(sweep / 2)), FARTHEST_NAME)
    for reach in (best + further for further in (0, 2, -1.5, -3, 4, 6) if best + further <= FARTHEST_NAME + 3):
        across = reach * math.cos(sweep / 2)
        under_the_leg = (across - size.real / 2 - 0.4) * math.tan(sweep) - size.imag / 2 - 0.3
        if (up := min(reach * math.sin(sweep / 2), under_the_leg)) > 0:
            yield complex(across * base.real, math.copysign(up, way.imag))


def _is_free(scene: Scene, centre: complex, size: complex) -> bool:
    offsets = scene.ink_near(centre, abs(size)) - centre
    return not ((abs(offsets.real) < size.real / 2 + 0.3) & (abs(offsets.imag) < size.imag / 2 + 0.1)).any()


def _angle_arc(
    scene: Scene, corner: complex, base: complex, way: complex, text: Node, role: Role, beyond: complex
) -> None:
    """The label stands in the angle, or failing that `beyond` its base."""
    sweep = cmath.phase(way / base)
    scene.line(corner, corner + 8 * base, role=role, width=HAIR)
    scene.line(*(corner + RADIUS * base * cmath.exp(1j * sweep * step / 8) for step in range(9)), role=role, width=HAIR)
    middle = base * cmath.exp(0.5j * sweep)
    inside = max(RADIUS, LABEL_ROOM / math.sin(abs(sweep) / 2)) if abs(sweep) > FLATTEST else RADIUS
    scene.label(
        text,
        (corner + inside * middle, middle),
        (corner + 4 * base, beyond),
        role=role,
        urgency=3,
    )


def _angle(scene: Scene, direction: Vector) -> tuple[Node, bool] | None:
    """The angle, and whether it is measured from the horizontal."""
    write = scene.lettering.value
    for atom in direction.x.atoms:
        is_component = atom.kind in ("sin", "cos") and Exact.atom(atom) in (direction.x, -direction.x)
        if is_component and atom.symbols and atom.argument and 0 < scene.number(atom.argument) < 90:
            return write.format(atom.argument), atom.kind == "cos"
    direction = _given(scene, direction)
    slope = direction.y / direction.x
    if slope.symbols or whole_legs(direction):
        return None
    return write.degrees(write.format.decimal(mp.degrees(mp.atan(abs(slope.evaluate({})))))), True


def _given(scene: Scene, direction: Vector) -> Vector:
    return Vector(scene.lettering.known.given(direction.x), scene.lettering.known.given(direction.y))


def _legs(scene: Scene, direction: Vector) -> tuple[Node, Node]:
    direction = _given(scene, direction)
    slope = direction.y / direction.x
    slope *= scene.lettering.known.sample_sign(slope)
    run = Exact.of(slope.rational.denominator if slope.rational else 1)
    return scene.amount(run, None), scene.amount(slope * run, None)
