"""Vereshchagin's rule: the straight and the curved pieces of one diagram, above the others with their ordinates."""

from collections.abc import Mapping, Sequence
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np

from solgen.exact import X, at
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import listed, plain
from solgen.mechanics.energy.gathering import SharedAreas
from solgen.mechanics.state import Segment
from solgen.model.quantities import InternalForce
from solgen.page.drawing.area_pieces import Piece, floors, is_a_trapezoid, ordinate_name, upper_edge, virtual_heights
from solgen.page.drawing.centroids import Placed, measure_centroids, name_ends
from solgen.page.drawing.figure import MEDIUM, Figure, Role
from solgen.page.drawing.placer import Spot
from solgen.page.drawing.scene import Scene
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import Baseline, curve_is_true
from solgen.page.shown import Title

MOST_IN_A_ROW = 5
NARROWEST, WIDTH, WIDEST_SEGMENT, BETWEEN_MEMBERS = 44.0, 130.0, 26.0, 7.0
FILLS_A_LINE_FROM = 3
"""So many segments leave no room for text beside them, and take the whole width."""
REAL_HEIGHT, CURVED_HEIGHT, BETWEEN_ROWS = 13.5, 3.5, 5.5
ROOM_FOR_A_LABEL, BARE_GAP = 3.0, 3.8
WIDEST_HEIGHT = 15.0
SHARES = np.linspace(0, 1, 25)


def area_figures(real: Lettering, virtuals: Sequence[Lettering], shared: Sequence[SharedAreas]) -> list[Figure]:
    """The segments stand side by side, each with its bottom side down."""
    figures, first = [], 1
    rows = -(-len(shared) // MOST_IN_A_ROW)
    for row in range(rows):
        chosen = shared[row * len(shared) // rows : (row + 1) * len(shared) // rows]
        figures.append(_AreaFigure(real, virtuals, chosen, first).figure())
        first += sum(len(each.areas) for each in chosen)
    return figures


class _Strip(NamedTuple):
    """One segment, with its values at SHARES of its length."""

    segment: Segment
    pieces: list[Piece]
    virtuals: list[np.ndarray]


class _VirtualRow(NamedTuple):
    state: int
    lettering: Lettering
    level: float
    gain: float


class _AreaFigure:
    def __init__(
        self, real: Lettering, virtuals: Sequence[Lettering], shared: Sequence[SharedAreas], first: int
    ) -> None:
        self.scene = scene = Scene(real, 1.0)
        self.numbers, self.real = count(first), real.unitless().title("M")
        self.strips = [self._strip(each, virtuals) for each in shared]
        self.state_count = len(virtuals)
        self.labelled: set[tuple[float, float]] = set()
        pieces = [piece for strip in self.strips for piece in strip.pieces]
        straight = np.concatenate([[0.0], *(piece.values for piece in pieces if not piece.is_curved)])
        curved = np.concatenate([[0.0], *(piece.values for piece in pieces if piece.is_curved)])
        side = scene.lettering.notation.moment_rise
        self.has_both = any(len({piece.is_curved for piece in strip.pieces}) > 1 for strip in self.strips)
        """Whether a curved piece stands on a straight one, so that they need a row each."""
        extent = np.ptp(straight if self.has_both else np.concatenate([straight, curved]))
        self.gain = self.curved_gain = side * REAL_HEIGHT / float(extent)
        if curved.any():
            self.curved_gain = side * max(
                0.0 if self.has_both else abs(self.gain), CURVED_HEIGHT / float(np.ptp(curved))
            )
        # Each row stands clear of the one above it. The first is at level 0.
        self.curved_level = 0.0
        if self.has_both:
            self.curved_level = (straight * self.gain).min() - BETWEEN_ROWS - (curved * self.curved_gain).max()
        lowest = min((straight * self.gain).min(), self.curved_level + (curved * self.curved_gain).min())
        if not self.has_both and lowest < 0:
            lowest -= ROOM_FOR_A_LABEL
        self.rows: list[_VirtualRow] = []
        heights = virtual_heights([self._shortest_ordinate(state) for state in range(len(virtuals))])
        for state, lettering in enumerate(virtuals):
            virtual = np.concatenate([[0.0], *(strip.virtuals[state] for strip in self.strips)])
            if virtual.any():
                gain = side * heights[state] / float(np.ptp(virtual))
                has_no_labels_over_it = self.has_both and not self.rows and (virtual * gain).max() <= 0
                level = lowest - (BARE_GAP if has_no_labels_over_it else BETWEEN_ROWS) - (virtual * gain).max()
                self.rows.append(_VirtualRow(state, lettering, level, gain))
                lowest = level + (virtual * gain).min() - ROOM_FOR_A_LABEL

    def _shortest_ordinate(self, state: int) -> float:
        """Of those under the centroids, as a share of the height of their row."""
        extent = np.ptp(np.concatenate([[0.0], *(strip.virtuals[state] for strip in self.strips)]))
        ordinates = (
            abs(np.interp(self.scene.number(piece.area.centroid), SHARES, strip.virtuals[state]))
            for strip in self.strips
            for piece in strip.pieces
        )
        return min((float(each / extent) for each in ordinates if each > 1e-9 * extent), default=1.0)

    def _strip(self, shared: SharedAreas, virtuals: Sequence[Lettering]) -> _Strip:
        scene, segment = self.scene, shared.segment
        distance = segment.start + X * segment.length
        moments = [at(virtual.loading.state.force_over(segment, "M"), distance) for virtual in virtuals]
        pieces = [Piece(area, scene.ordinates(area.outline, SHARES)) for area in shared.areas]
        return _Strip(segment, pieces, [scene.ordinates(moment, SHARES) for moment in moments])

    def figure(self) -> Figure:
        scene = self.scene
        lengths = np.array([scene.number(strip.segment.length) for strip in self.strips])
        lengths = np.maximum(lengths, lengths.max() / 2)
        whole = WIDTH if len(lengths) >= FILLS_A_LINE_FROM else max(WIDEST_SEGMENT * len(lengths), NARROWEST)
        widths = lengths / lengths.sum() * whole
        left, before, places = 0.0, None, []
        for strip, width in zip(self.strips, widths, strict=True):
            runs_on = before is not None and _runs_on(before, strip.segment)
            if before and not runs_on:
                left += BETWEEN_MEMBERS
            self._draw(strip, left + SHARES * width)
            chord = np.sum([piece.values for piece in strip.pieces], axis=0)
            self._label_ends(scene.lettering, strip.segment, left + SHARES * width, 0.0, chord * self.gain)
            for row in self.rows:
                heights = strip.virtuals[row.state] * row.gain
                self._label_ends(row.lettering, strip.segment, left + SHARES * width, row.level, heights)
            places.append(Placed(strip.segment, [piece.area.centroid for piece in strip.pieces], left, width))
            left, before = left + width, strip.segment
        scene.label(self.real, (-4 + 0j, -1), urgency=0)
        if self.has_both:
            self._name_curves(places)
        for row in self.rows:
            scene.label(row.lettering.title("M"), (complex(-4, row.level), -1), urgency=0)
        name_ends(scene, places, self.rows[-1].level)
        if scene.lettering.name.state is None:  # the load state of the force method has no room for them
            measure_centroids(scene, places, self.rows[-1].level)
        return scene.figure()

    def _name_curves(self, places: Sequence[Placed]) -> None:
        """Their row has its title beside the first of them."""
        curved = [(p, on) for strip, on in zip(self.strips, places, strict=True) for p in strip.pieces if p.is_curved]
        shapes = dict.fromkeys(self.scene.lettering.words.word(piece.area.shape) for piece, _ in curved)
        title = plain("+", (THIN, Upright(", ".join(shapes))))
        piece, place = curved[0]
        middle = self.curved_level + piece.values[len(SHARES) // 2] * self.curved_gain / 2
        self.scene.label(title, (complex(place.left - 1, middle), -1), urgency=0)

    def _draw(self, strip: _Strip, xs: np.ndarray) -> None:
        scene, name = self.scene, self.scene.lettering.name
        summed, feet = np.zeros(len(xs)), dict[float, list[int]]()
        for piece, floor in zip(strip.pieces, floors(strip.pieces), strict=True):
            number = next(self.numbers)
            level, gain = (self.curved_level, self.curved_gain) if piece.is_curved else (0.0, self.gain)
            base = level + floor * gain
            heights = self._outline(xs, base, piece.values * gain, "real")
            summed += heights * abs(self.gain / gain)
            share = round(scene.number(piece.area.centroid), 6)
            centre = complex(xs[0] + (xs[-1] - xs[0]) * share, np.average(base + heights / 2, weights=heights))
            scene.circle(centre, 0.45, "solid")
            away = 1j if heights.sum() > 0 else -1j
            tall_side = -1 if share < 0.5 else 1
            ways: tuple[complex, ...] = (tall_side, away, -tall_side, -away)
            if piece is strip.pieces[0] and is_a_trapezoid(strip.pieces):
                ways = (tall_side, -away, -tall_side)  # beyond it lies the other triangle
            spots = [Spot(centre, way) for way in ways]
            if piece.is_curved and self.has_both:  # under it stand the names of the ordinates
                spots = [Spot(top, 1j, 1j) for top in upper_edge(xs, base, heights)]
            scene.label(name.letter("area", number), *spots, urgency=3)
            scene.guide(centre, complex(centre.real, self.rows[-1].level))
            feet.setdefault(share, []).append(number)
        self._check(self.real, strip.segment, xs, summed, self.gain)
        if [piece.area.shape for piece in strip.pieces] == ["parabola"]:
            self._label_crest(strip.segment, complex(xs.mean(), level + heights[len(xs) // 2]), away)
        for level in {0.0, *(self.curved_level for piece in strip.pieces if piece.is_curved)}:
            scene.line(complex(xs[0], level), complex(xs[-1], level), width=MEDIUM)
        for row in self.rows:
            self._draw_virtual(row, strip, xs, feet)

    def _label_crest(self, segment: Segment, crest: complex, away: complex) -> None:
        """Of a parabola that stands alone, and so has no ordinates at its ends."""
        middle = InternalForce(segment.member.name, "M", (segment.start + segment.end) / 2)
        text = self.scene.lettering.unitless().shown(middle)
        if self.scene.width_of(text) <= WIDEST_HEIGHT:
            self.scene.label(text, (crest, away), role="real", urgency=2)

    def _draw_virtual(self, row: _VirtualRow, strip: _Strip, xs: np.ndarray, feet: Mapping[float, list[int]]) -> None:
        """With its ordinates under the centroids, and their names."""
        scene = self.scene
        rises = self._outline(xs, row.level, strip.virtuals[row.state] * row.gain, "virtual")
        self._check(row.lettering.title("M"), strip.segment, xs, rises, row.gain)
        scene.line(complex(xs[0], row.level), complex(xs[-1], row.level), width=MEDIUM)
        for share, numbers in feet.items():
            foot, rise = complex(xs[0] + (xs[-1] - xs[0]) * share, row.level), np.interp(share, SHARES, rises)
            if rise:
                scene.line(foot, foot + 1j * rise, role="virtual", width=0.5)
                away = 1j if rise > 0 else -1j
                names = [ordinate_name(row.lettering, number, self.state_count) for number in numbers]
                scene.label(listed(names, THIN), Spot(foot + 1j * rise, away, away), role="virtual", urgency=2)

    def _label_ends(self, state: Lettering, segment: Segment, xs: np.ndarray, level: float, rises: np.ndarray) -> None:
        """The moments at the segment's ends, once where two segments share one."""
        scene = self.scene
        role: Role = "virtual" if state.name.virtual else "real"
        start = InternalForce(segment.member.name, "M", segment.start, "after")
        end = InternalForce(segment.member.name, "M", segment.end, "before")
        ends = [(start, xs[0], rises[0]), (end, xs[-1], rises[-1])]
        if np.allclose(rises, rises[0]):
            ends.pop()  # a level diagram has its height once, where it begins
        for moment, x, rise in ends:
            place = round(x, 3), round(level + rise, 3)
            if state.exact(moment) and place not in self.labelled:
                self.labelled.add(place)
                if moment is end and self._goes_on_across_a_gap(state, segment):
                    # One number in the middle of the gap serves both members.
                    self.labelled.add((round(x + BETWEEN_MEMBERS, 3), place[1]))
                    x += BETWEEN_MEMBERS / 2
                text = state.unitless().shown(moment)
                if scene.width_of(text) <= WIDEST_HEIGHT:
                    away = 1j if rise > 0 else -1j
                    tip, outward = complex(x, level + rise), -1 if moment is start else 1
                    scene.label(text, (tip, away), (tip, outward), role=role, urgency=2)

    def _goes_on_across_a_gap(self, state: Lettering, segment: Segment) -> bool:
        """Whether the next member begins with the moment with which this segment ends."""
        after = dict(pairwise(strip.segment for strip in self.strips)).get(segment)
        if after is None or _runs_on(segment, after):
            return False
        last = InternalForce(segment.member.name, "M", segment.end, "before")
        return state.exact(last) == state.exact(InternalForce(after.member.name, "M", after.start, "after"))

    def _outline(self, xs: np.ndarray, base: np.ndarray | float, heights: np.ndarray, role: Role) -> np.ndarray:
        """Returns the heights as they are drawn, above a straight base."""
        feet = xs + 1j * base
        outline = [feet[0], *(feet + 1j * heights), feet[-1]]
        self.scene.shape(outline, "tint", role, 0.0)
        stroke = self.scene.line(*outline, role=role, width=0.33)
        return np.array([(point - foot).imag for point, foot in zip(stroke.points[1:-1], feet, strict=True)])

    def _check(self, title: Title, segment: Segment, xs: np.ndarray, heights: np.ndarray, gain: float) -> None:
        step = float(xs[-1] - xs[0]) / self.scene.number(segment.length)
        baseline = Baseline(segment.member, complex(xs[0] - step * self.scene.number(segment.start)), step)
        self.scene.check(curve_is_true, title, baseline, list(xs + 1j * heights), gain)


def _runs_on(before: Segment, after: Segment) -> bool:
    meets = before.member.point(before.end) == after.member.point(after.start)
    return meets and before.member.straight.tangent == after.member.straight.tangent
