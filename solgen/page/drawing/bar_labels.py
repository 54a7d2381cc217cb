"""The force of each bar, written on the bar itself: in a gap of its line, or next to it where that is clear."""

from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

from solgen.maths.tree import Node
from solgen.model.structure import Member
from solgen.page.drawing.figure import Label, Role, cross, unit
from solgen.page.drawing.scene import TALLEST, Scene, fitting, sample_point
from solgen.page.drawing.symbols import HINGE_RADIUS
from solgen.page.lettering import Lettering

SHARES = 0.5, 0.29, 0.71, 0.35, 0.65, 0.42, 0.58
"""Of a bar's length: the places for its label, the best first."""
SHARES_BESIDE = 0.5, 0.42, 0.58, 0.35, 0.65
MARGIN, AROUND_A_BOX = complex(0.7, 0.7), complex(0.5, 0.5)
AROUND_A_FREE_LABEL = complex(1.5, 1.5)
LEAST_STUB = 3.5
"""In mm. So much of a bar is left between its label and its joint."""
GROWTH = 1.06
MOST_HIDDEN, TALLEST_AIRY = 0.25, 48.0
"""The share of a bar that its label may hide, and the height in mm to which a figure grows for that."""
LEVEL = 0.3
"""The sine of the steepest bar that counts as level."""


class BarLabel(NamedTuple):
    text: Node
    role: Role
    is_boxed: bool = False


class _Box(NamedTuple):
    centre: complex
    half: complex

    def overlaps(self, other: "_Box") -> bool:
        apart, reach = self.centre - other.centre, self.half + other.half
        return abs(apart.real) < reach.real and abs(apart.imag) < reach.imag

    def reach(self, way: complex) -> float:
        """From its centre to its edge."""
        return 1 / max(abs(way.real) / self.half.real, abs(way.imag) / self.half.imag)

    def is_crossed(self, start: complex, end: complex) -> bool:
        way, around = unit(end - start), _Box((start + end) / 2, _absolute(end - start) / 2)
        half_across = abs(way.imag) * self.half.real + abs(way.real) * self.half.imag
        return self.overlaps(around) and abs(cross(way, self.centre - start)) < half_across


def roomy_scale(lettering: Lettering, labels: Mapping[Member, BarLabel], least: float, widest: float) -> float | None:
    """The smallest from `least` up at which every label has a place. None if the figure would be too large."""
    points = [sample_point(lettering, vector) for vector in lettering.structure.nodes.values()]
    scale, largest = least, max(least, fitting(points, widest, TALLEST))
    while scale <= largest:
        if _boxes(Scene(lettering, scale), labels) is not None:
            return scale
        scale *= GROWTH
    return None


def airy_scale(lettering: Lettering, labels: Mapping[Member, BarLabel], least: float, widest: float) -> float:
    """From a roomy scale up, the first at which no label hides much of a sloping bar, or else the last that fits."""
    points = [sample_point(lettering, vector) for vector in lettering.structure.nodes.values()]
    scale, found = least, least
    while scale <= fitting(points, widest, TALLEST_AIRY):
        scene = Scene(lettering, scale)
        if (boxes := _boxes(scene, labels)) is not None:
            found = scale
            if all(_hidden_share(scene, bar, box) <= MOST_HIDDEN for bar, box in boxes.items()):
                break
        scale *= GROWTH
    return found


def _hidden_share(scene: Scene, bar: Member, box: _Box) -> float:
    start, end = map(scene.node, bar.nodes)
    return 2 * box.reach(unit(end - start)) / abs(end - start) if box.is_crossed(start, end) else 0.0


def write_on_bars(scene: Scene, labels: Mapping[Member, BarLabel]) -> None:
    """The bars are drawn already. Where the figure is too small, each label is only put near its bar."""
    boxes = _boxes(scene, labels) or {}
    for bar, (text, role, is_boxed) in labels.items():
        if box := boxes.get(bar):
            if not is_boxed:
                box = boxes[bar] = _beside_if_clear(scene, bar, boxes)
            if is_boxed:
                box = box._replace(half=box.half - AROUND_A_BOX)
                right, left = box.half, -box.half.conjugate()
                scene.line(*(box.centre + corner for corner in (right, left, -right, -left, right)))
            if box.is_crossed(*map(scene.node, bar.nodes)):
                _part_the_line(scene, bar, box)
            scene.labels.append(Label(text.spell(scene.style), box.centre, role, text))
        else:
            side = scene.way(bar.straight.bottom)
            scene.note(text, bar, side if side.imag > 0 else -side, role, 3)


def first_crossing(scene: Scene, bar: Member, node: str) -> float | None:
    """The distance from one of its joints to where another member passes over it."""
    start, end = scene.node(node), scene.node(bar.other(node))
    distances = []
    for other in scene.structure.members.values():
        first, last = map(scene.node, other.nodes)
        if abs(slant := cross(end - start, last - first)) > 1e-6:
            on_own, on_other = cross(first - start, last - first) / slant, cross(first - start, end - start) / slant
            if all(0.01 < share < 0.99 for share in (on_own, on_other)):
                distances.append(on_own * abs(end - start))
    return min(distances, default=None)


def _boxes(scene: Scene, labels: Mapping[Member, BarLabel]) -> dict[Member, _Box] | None:
    """The bar with the fewest free places chooses first. None if one finds no place."""
    lines = {member: (scene.node(member.start), scene.node(member.end)) for member in scene.structure.members.values()}
    options = {bar: _free_boxes(scene, bar, label, lines) for bar, label in labels.items()}
    chosen: dict[Member, _Box] = {}
    for bar in sorted(options, key=lambda bar: len(options[bar])):
        free = [box for box in options[bar] if not any(map(box.overlaps, chosen.values()))]
        if not free:
            return None
        chosen[bar] = free[0]
    return chosen


def _free_boxes(
    scene: Scene, bar: Member, label: BarLabel, lines: Mapping[Member, tuple[complex, complex]]
) -> list[_Box]:
    """Those that no other member crosses."""
    start, end = lines[bar]
    half = Label(label.text.spell(scene.style), 0, label.role, label.text).size / 2 + MARGIN
    if label.is_boxed:
        half += AROUND_A_BOX + 0.2 + 0.2j
    stub = _Box(0, half).reach(unit(end - start)) + LEAST_STUB
    offsets = [0j]
    if abs(unit(end - start).imag) < LEVEL and not label.is_boxed:  # in the gap, a minus would look like the line
        lift = 1j * (half.imag + half.real * abs(unit(end - start).imag) * 1.1 + 0.2)
        offsets, stub = [lift, -lift], half.real + 1.0
    places = [start + (end - start) * share for share in SHARES if min(share, 1 - share) * abs(end - start) >= stub]
    boxes = [_Box(place + offset, half) for place in places for offset in offsets]
    others = [line for member, line in lines.items() if member != bar]
    return [box for box in boxes if not any(box.is_crossed(*line) for line in others)]


def _beside_if_clear(scene: Scene, bar: Member, boxes: Mapping[Member, _Box]) -> _Box:
    """A label leaves its gap in a sloping bar for a place beside it, if nothing else is near that it could mean."""
    box, (start, end) = boxes[bar], map(scene.node, bar.nodes)
    way = unit(end - start)
    if min(abs(way.real), abs(way.imag)) < LEVEL:
        return box
    offset = 1j * way * (abs(way.imag) * box.half.real + abs(way.real) * box.half.imag + 0.1)
    taken = [other for member, other in boxes.items() if member != bar]
    taken += [_Box(label.centre, label.size / 2) for label in scene.labels]
    for share, side in product(SHARES_BESIDE, (offset, -offset)):
        moved = box._replace(centre=start + (end - start) * share + side)
        around = moved._replace(half=box.half + AROUND_A_FREE_LABEL)
        ink = scene.ink_near(moved.centre, abs(around.half))
        others = (_Box(point, 0j) for point in ink if abs(cross(way, point - start)) > HINGE_RADIUS + 0.1)
        if not any(map(moved.overlaps, taken)) and not any(map(around.overlaps, others)):
            return moved
    return box


def _part_the_line(scene: Scene, bar: Member, box: _Box) -> None:
    start, end = map(scene.node, bar.nodes)
    gap = unit(end - start) * box.reach(unit(end - start))
    index = next(index for index, stroke in enumerate(scene.strokes) if stroke.points == (start, end))
    stubs = (start, box.centre - gap), (box.centre + gap, end)
    scene.strokes[index : index + 1] = [scene.strokes[index]._replace(points=stub) for stub in stubs]


def _absolute(vector: complex) -> complex:
    return complex(abs(vector.real), abs(vector.imag))
