"""Vereshchagin's rule: the pieces of one diagram with their centroids, above the other with its ordinates."""

from collections.abc import Sequence

import numpy as np

from solgen.exact import X, at
from solgen.maths.boxes import THIN
from solgen.maths.compose import listed
from solgen.maths.tree import Node
from solgen.mechanics.energy.products import Area, Bending
from solgen.mechanics.state import Segment
from solgen.page.drawing.figure import HAIR, LIGHT, MEDIUM, Figure, Role
from solgen.page.drawing.scene import BEAM_WIDTH, Scene
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.proof.plots import Baseline, curve_is_true
from solgen.page.shown import Title

MOST_IN_A_ROW = 5
SHARES = np.linspace(0, 1, 25)


def area_figures(lettering: Lettering, products: Sequence[Bending], titles: tuple[Title, Title]) -> list[Figure]:
    """The segments stand side by side, each with its bottom side down."""
    figures, first = [], 1
    rows = -(-len(products) // MOST_IN_A_ROW)
    for row in range(rows):
        chosen = products[row * len(products) // rows : (row + 1) * len(products) // rows]
        figures.append(_row(Scene(lettering, 1.0), chosen, titles, first))
        first += sum(len(product.parts) for product in chosen)
    return figures


def _row(scene: Scene, products: Sequence[Bending], titles: tuple[Title, Title], number: int) -> Figure:
    segments = [product.segments[0] for product in products]
    side = scene.lettering.notation.moment_rise
    lengths = np.array([scene.number(segment.length) for segment in segments])
    lengths = np.maximum(lengths, lengths.max() / 2)
    widths = lengths / lengths.sum() * min(BEAM_WIDTH, 45.0 * len(segments))
    reals, lines = (
        [scene.ordinates(at(f, s.start + X * s.length), SHARES) for s, f in zip(segments, functions, strict=True)]
        for functions in (
            [s.forces["M"] for s in segments],
            [titles[1].loading.state.force_over(s, "M") for s in segments],
        )
    )
    real_scale = (
        side
        * min(28.0, 9.0 + 3.0 * sum(len(product.parts) for product in products))
        / float(np.ptp([0.0, *np.concatenate(reals)]))
    )
    line_scale = side * 11.0 / float(np.ptp([0.0, *np.concatenate(lines)]))
    level = (
        min(0.0, float((np.concatenate(reals) * real_scale).min()))
        - max(0.0, float((np.concatenate(lines) * line_scale).max()))
        - 13
    )
    left = 0.0
    for index, (product, segment, width) in enumerate(zip(products, segments, widths, strict=True)):
        before = segments[index - 1]
        meets = (
            index > 0
            and before.member.point(before.end) == segment.member.point(segment.start)
            and before.member.straight.tangent == segment.member.straight.tangent
        )
        left += 5.0 * (index > 0 and not meets)
        xs = left + SHARES * width
        _diagram(scene, titles[0], segment, xs, reals[index], real_scale, 0.0, "real")
        _diagram(scene, titles[1], segment, xs, lines[index], line_scale, level, "virtual")
        feet: dict[float, list[Node]] = {}
        for area in product.parts:
            assert isinstance(area, Area)
            centre = _piece(scene, area, xs, real_scale, number)
            feet.setdefault(round(scene.number(area.centroid), 6), []).append(
                scene.lettering.name.letter("ordinate", number)
            )
            scene.guide(centre, complex(centre.real, level))
            number += 1
        for share, names in feet.items():
            rise = float(np.interp(share, SHARES, lines[index])) * line_scale
            foot = complex(left + share * width, level)
            scene.line(foot, foot + 1j * rise, role="virtual", width=0.5)
            scene.label(listed(names, THIN), (foot + 1j * rise, 1j if rise >= 0 else -1j), role="virtual", urgency=2)
        _name_ends(scene, product, complex(xs[0], level), complex(xs[-1], level), lines[index] * line_scale, meets)
        left += width
    for title, base in zip(titles, (0.0, level), strict=True):
        scene.label(title, (complex(-5, base), -1), urgency=0)
    return scene.figure()


def _diagram(
    scene: Scene,
    title: Title,
    segment: Segment,
    xs: np.ndarray,
    values: np.ndarray,
    gain: float,
    level: float,
    role: Role,
) -> None:
    outline = [complex(xs[0], level), *(xs + 1j * (level + values * gain)), complex(xs[-1], level)]
    scene.shape(outline, "tint", role, 0.0)
    stroke = scene.line(*outline, role=role, width=0.33)
    step = float(xs[-1] - xs[0]) / scene.number(segment.length)
    baseline = Baseline(segment.member, outline[0] - step * scene.number(segment.start), step)
    scene.check(curve_is_true, title, baseline, stroke.points[1:-1], gain)
    scene.line(outline[0], outline[-1], width=MEDIUM)


def _piece(scene: Scene, area: Area, xs: np.ndarray, scale: float, number: int) -> complex:
    base, outline = (scene.ordinates(f, SHARES) * scale for f in (area.base, area.outline))
    for edge in (base, base + outline):
        scene.line(*(xs + 1j * edge), role="real", width=HAIR * 1.3, dashed=True)
    height = float(((base + outline / 2) * outline).sum() / outline.sum())
    centre = complex(xs[0] + (xs[-1] - xs[0]) * scene.number(area.centroid), height)
    scene.circle(centre, 0.55, "solid")
    scene.label(scene.lettering.name.letter("area", number), *((centre, way) for way in (1, -1, 1j, -1j)), urgency=3)
    return centre


def _name_ends(scene: Scene, product: Bending, start: complex, end: complex, rises: np.ndarray, meets: bool) -> None:
    segment = product.segments[0]
    member, away = segment.member, -1j if rises.sum() >= 0 else 1j
    ends = [
        (node, place)
        for node, place, distance in zip(member.nodes, (start, end), (segment.start, segment.end), strict=True)
        if member.distance_of(node) == distance
    ]
    for node, place in ends:
        if not (meets and place == start):
            scene.line(place - 0.8j, place + 0.8j, width=LIGHT)
            scene.label(point(node), (place, away), role="structure")
    if not ends:
        scene.label(span(*member.nodes), ((start + end) / 2, away), role="structure")
