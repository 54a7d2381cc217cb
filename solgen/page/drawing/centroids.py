"""Around the figure of Vereshchagin's rule: the ends of its segments, and how far the centroids lie from them."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.exact import HALF, ONE, Exact
from solgen.maths.tree import Node
from solgen.mechanics.state import Segment
from solgen.page.drawing.figure import HAIR, LIGHT
from solgen.page.drawing.scene import Scene
from solgen.page.lettering.names import point
from solgen.page.proof.plots import measures_truly

UNDER_THE_FIGURE = 0.7


class Placed(NamedTuple):
    """A segment as it is drawn, at a scale of its own."""

    segment: Segment
    centroids: Sequence[Exact]
    """As shares of its length."""
    left: float
    width: float


def name_ends(scene: Scene, places: Sequence[Placed], lowest_axis: float) -> None:
    """In one row over the figure, each on a line that runs through all diagrams."""
    scene.settle()
    points, level, ends = scene.lettering.points, scene.bounds()[1].imag, {}
    for segment, _, left, width in places:
        ends[round(left, 3)], ends[round(left + width, 3)] = points.start_of(segment), points.end_of(segment)
    for x, node in ends.items():
        scene.guide(complex(x, level), complex(x, lowest_axis))
        scene.label(point(node), (complex(x, level), 1j), role="structure")


def measure_centroids(scene: Scene, places: Sequence[Placed], lowest_axis: float) -> None:
    """Each from the nearer end. One in the middle needs no measure."""
    scene.settle()
    level = scene.bounds()[0].imag - UNDER_THE_FIGURE
    for segment, centroids, left, width in places:
        for on_the_left in (True, False):
            shares = [c for c in dict.fromkeys(centroids) if c != HALF and (scene.number(c) < 0.5) == on_the_left]
            for share in shares[:1]:
                length = segment.length * (share if on_the_left else ONE - share)
                end = complex(left if on_the_left else left + width, level)
                foot = complex(left + width * scene.number(share), level)
                text, line = _written(scene, length), scene.line(end, foot, role="note", width=HAIR)
                scene.check(measures_truly, line, text, width / scene.number(segment.length))
                scene.guide(complex(foot.real, lowest_axis), foot)
                for tick in (end, foot):
                    scene.line(tick - 0.55 - 0.55j, tick + 0.55 + 0.55j, role="note", width=LIGHT)
                scene.label(text, ((end + foot) / 2, -1j))


def _written(scene: Scene, length: Exact) -> Node:
    """A third of a whole length stays a fraction."""
    write = scene.lettering.value
    return (
        write.ratio(length) if length.rational is not None and length.rational.denominator == 3 else write.bare(length)
    )
