"""Dimension lines, outside everything else that is drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from solgen.exact import Exact, Real
from solgen.maths.boxes import Line
from solgen.maths.compose import plain
from solgen.maths.tree import Bracket, Node, Reading, Style, Sum
from solgen.model import units as u
from solgen.model.geometry import Vector
from solgen.page.drawing.figure import HAIR, LIGHT
from solgen.page.drawing.scene import Scene
from solgen.page.proof.plots import measures_truly

ROOM = 6.5


@dataclass(frozen=True)
class _Repeated(Node):
    """16 × 15 in."""

    count: int
    each: Node

    def spell(self, style: Style) -> Line:
        return plain(str(self.count), "×", self.each).spell(style)

    def value(self, reading: Reading) -> Real:
        return self.count * self.each.value(reading)


def dimension(scene: Scene, start: complex, end: complex, text: Node, side: complex) -> None:
    """One measure, with its text toward `side`."""
    scene.check(measures_truly, scene.line(start, end, role="note", width=HAIR), text, scene.scale)
    for point in (start, end):
        scene.line(point - 1.6 * side, point + 1.6 * side, role="note", width=HAIR)
        scene.line(point - 0.7 - 0.7j, point + 0.7 + 0.7j, role="note", width=LIGHT)
    scene.label(text, ((start + end) / 2, side), ((start + end) / 2, -side))


def draw_dimensions(scene: Scene, across: Sequence[Vector], upward: Sequence[Vector]) -> None:
    """A chain below through the x of some points, and one at the side through the y of others.

    Where the symbols leave the order of the heights open, each side gets its own chain.
    """
    scene.settle()
    low, high = scene.bounds()
    level = low.imag - ROOM
    xs = _ordered(scene, (point.x for point in across))
    for gap, group in groupby(pairwise(xs), key=lambda pair: pair[1] - pair[0]):
        spans = [[complex(scene.number(x) * scene.scale, level) for x in pair] for pair in group]
        text = scene.amount(gap, u.LENGTH)
        if len(spans) > 2 and scene.width_of(text) + 2 > abs(spans[0][1] - spans[0][0]):
            for point, _ in spans[1:]:
                scene.line(point - 0.7j, point + 0.7j, role="note", width=HAIR)
            spans, text = (
                [[spans[0][0], spans[-1][1]]],
                _Repeated(len(spans), Bracket(text) if isinstance(text, Sum) else text),
            )
        for start, end in spans:
            dimension(scene, start, end, text, 1j)
    if len(xs) > 1 and len({point.y for point in upward}) > 1:
        for x in xs:
            lowest = min((scene.at(point) for point in across if point.x == x), key=lambda point: point.imag)
            scene.guide(lowest, complex(lowest.real, level))
    chains = [(upward, 1)]
    if any(
        scene.lettering.known.sign(b - a) is None for a, b in pairwise(_ordered(scene, (point.y for point in upward)))
    ):
        middle = (scene.number(xs[0]) + scene.number(xs[-1])) / 2
        halves = [
            ([point for point in upward if (scene.number(point.x) - middle) * side >= 0], side) for side in (-1, 1)
        ]
        if {point.y for point in halves[0][0]} & {point.y for point in halves[1][0]}:
            chains = [(half, side) for half, side in halves]
    for points, side in chains:
        edge = (high.real if side > 0 else low.real) + 3.5 * side
        ys = _ordered(scene, (point.y for point in points))
        for a, b in pairwise(ys):
            start, end = (complex(edge, scene.number(y) * scene.scale) for y in (a, b))
            dimension(scene, start, end, scene.amount(b - a, u.LENGTH), side)
        for y in ys if len(ys) > 1 else ():
            nearest = max((scene.at(point) for point in points if point.y == y), key=lambda point: point.real * side)
            scene.guide(nearest, complex(edge, nearest.imag))


def _ordered(scene: Scene, values: Iterable[Exact]) -> list[Exact]:
    return sorted(dict.fromkeys(values), key=scene.number)
