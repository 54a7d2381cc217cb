"""N, V and M, drawn square to each member: under a beam, or on a frame's outline."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import groupby

import numpy as np

from solgen.exact import ONE, Exact, at, is_constant, is_polynomial
from solgen.maths.tree import Node, Ratio
from solgen.mechanics.landmarks import Landmarks
from solgen.mechanics.state import Segment, State
from solgen.model.quantities import AxialForce
from solgen.model.structure import Component, Member
from solgen.page.drawing import symbols
from solgen.page.drawing.figure import HAIR, MEDIUM, Figure, Role, dot, unit
from solgen.page.drawing.scene import SHORTEST_MEMBER, Scene, scale_for
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import bar_is_labelled_truly, curve_is_true, ordinate_is_true, sign_is_true
from solgen.page.shown import Captioned, Principle, Title

HATCH = 1.7
MOST_ORDINATES = 14
"""With more in a beam's moment diagram, only the governing ones are written."""
FRAME_BOX = 56.0, 40.0
KEY_BOX = 32.0, 26.0
STEP_BOX = 44.0, 28.0
"""For a diagram that is only a step on the way."""


@dataclass(frozen=True, eq=False)
class Diagram:
    lettering: Lettering
    component: Component
    final: bool = True
    """A result, with the problem's values put in. A diagram that is only a step keeps its symbols."""

    @property
    def state(self) -> State:
        return self.lettering.loading.state

    @property
    def role(self) -> Role:
        return "virtual" if self.lettering.name.virtual else "real"

    @property
    def side(self) -> int:
        """1 where positive values are drawn on the bottom side, −1 where on the top."""
        return -self.lettering.notation.moment_rise if self.component == "M" else -1


class Plot:
    """One diagram at the sample numbers, ready to be drawn into a scene."""

    def __init__(self, scene: Scene, diagram: Diagram, height: float) -> None:
        self.scene, self.diagram, self.known = scene, diagram, diagram.lettering.known
        self.segments = [segment for segment in diagram.state if not segment.member.is_bar]
        values = np.concatenate([[0.0], *(self._sampled(segment, 24)[1] for segment in self.segments)])
        largest = max(float(abs(values).max()), float(np.ptp(values)) / 1.45 if scene.structure.beam_line else 0.0)
        self.scale = height / (largest or 1.0)
        ups = -diagram.side * self.scale * values
        self.above, self.below = float(ups.max()), float(-ups.min())
        self.marks = Landmarks(diagram.state, self.known)
        self.ordinates = list(self._ordinates())
        if len(self.ordinates) > MOST_ORDINATES and diagram.component == "M" and scene.structure.beam_line:
            self.ordinates = [entry for entry in self.ordinates if not self._is_incidental(*entry[:2], entry[3])]
        self.factor = _common_factor([value for *_, value, _ in self.ordinates])

    def _is_incidental(self, segment: Segment, distance: Exact, lean: int) -> bool:
        """Whether M runs smoothly through an ordinate that only marks the end of a line load."""
        following = next(
            (other for other in self.diagram.state.members[segment.member.name] if other.start == distance), None
        )
        return not lean and following is not None and segment.ends("V")[1] == following.ends("V")[0] != 0

    def _sampled(self, segment: Segment, count: int) -> tuple[np.ndarray, np.ndarray]:
        places = np.linspace(self.scene.number(segment.start), self.scene.number(segment.end), count + 1)
        return places, self.scene.ordinates(segment.forces[self.diagram.component], places)

    def _points(self, segment: Segment, places: np.ndarray, values: np.ndarray) -> tuple[list[complex], list[complex]]:
        scene, member = self.scene, segment.member
        bases = scene.at(member.origin) + scene.way(member.straight.tangent) * places * scene.scale
        return list(bases), list(bases + scene.way(member.straight.bottom) * self.diagram.side * self.scale * values)

    def _ordinates(self) -> Iterator[tuple[Segment, Exact, Exact, int]]:
        """The values to write, each with −1 or 1 if it must lean back or forward to show its side of a jump."""
        component, final = self.diagram.component, self.diagram.final
        given = self.known.given if final else lambda value: value
        before: tuple[Segment, Exact] | None = None
        for segment, after in zip(self.diagram.state, [*list(self.diagram.state)[1:], None], strict=True):
            function = given(segment.forces[component])
            first, last = (at(function, given(place)) for place in (segment.start, segment.end))
            runs_on = before is not None and _in_line(before[0], segment) and before[1] == first
            if is_constant(function):
                if not (runs_on and before and is_constant(before[0].forces[component])):
                    yield segment, (segment.start + segment.end) / 2, first, 0
            else:
                if not runs_on:
                    yield segment, segment.start, first, 1
                if final or not self.known.values:
                    yield from (
                        (segment, o.distance, o.value, 0) for o in self.marks.ordinates(segment, component)[1:-1]
                    )
                following = given(after.forces[component]) if after and _in_line(segment, after) else None
                smooth = after is not None and following is not None and at(following, given(after.start)) == last
                if not (smooth and following is not None and is_constant(following)):
                    yield segment, segment.end, last, 0 if smooth else -1
            before = segment, last

    @cached_property
    def title(self) -> Title:
        """M [kN·m], or M/(ql²) where all ordinates are multiples of one term."""
        lettering, component = self.diagram.lettering, self.diagram.component
        if self.factor != ONE:
            return lettering.title(component, divisor=self.factor)
        return lettering.title(component, with_unit=not any(value.symbols for *_, value, _ in self.ordinates))

    def draw(self) -> None:
        scene, role = self.scene, self.diagram.role
        for segment in self.segments:
            function, baseline = segment.forces[self.diagram.component], scene.baseline(segment.member)
            if not function:
                ends = [scene.at(segment.member.point(place)) for place in (segment.start, segment.end)]
                scene.check(curve_is_true, self.title, baseline, ends, self.scale)
                continue
            bases, tips = self._points(segment, *self._sampled(segment, 1 if is_polynomial(function, 1) else 32))
            scene.shape([bases[0], *tips, bases[-1]], "tint", role, 0.0)
            count = max(1, round(abs(bases[-1] - bases[0]) / HATCH))
            for base, tip in zip(*self._points(segment, *self._sampled(segment, count)), strict=True):
                scene.line(base, tip, role=role, width=HAIR * 0.8, soft=True)
            outline = scene.line(*tips, role=role, width=MEDIUM * 0.9)
            scene.check(curve_is_true, self.title, baseline, outline.points, self.scale)
            for base, tip in ((bases[0], tips[0]), (bases[-1], tips[-1])):
                scene.line(base, tip, role=role)
        if all(self.known.sign(value) is not None for *_, value, _ in self.ordinates):
            self._signs()
        for segment, distance, value, lean in self.ordinates:
            if value:
                self._write(segment, distance, value, lean)
        if self.diagram.component == "M" and self.diagram.final:
            for segment in self.segments:
                for place in self.marks.zeros(segment).certain:
                    scene.circle(scene.at(segment.member.point(place)), 0.5, "solid", role)

    def _write(self, segment: Segment, distance: Exact, value: Exact, lean: int) -> None:
        scene, member, role = self.scene, segment.member, self.diagram.role
        write = self.diagram.lettering.value
        text = scene.short(
            write.bare(value) if self.diagram.final and self.factor == ONE else write.format(value / self.factor)
        )
        if member.is_bar:  # named, since it has no band to stand on
            name = self.diagram.lettering.name.unknown(AxialForce(*member.nodes))
            text = Captioned(text, name if self.factor == ONE else Principle(Ratio(name, write.format(self.factor))))
            scene.check(bar_is_labelled_truly, self.title, member, text)
            scene.note(
                text,
                member,
                scene.way(member.straight.bottom) * (1 if scene.way(member.straight.bottom).imag < 0 else -1),
                role,
                3,
            )
            return
        side = scene.way(member.straight.bottom) * self.diagram.side * (-1 if scene.number(value) < 0 else 1)
        flat = is_constant(segment.forces[self.diagram.component])
        shares = (0.0, -0.2, 0.2, -0.35, 0.35) if flat else (0.0,)
        places = scene.number(distance) + scene.number(segment.length) * np.array(shares)
        _, tips = self._points(segment, places, np.full(len(places), scene.number(value)))
        if not flat and not lean and distance not in (segment.start, segment.end):
            scene.circle(tips[0], 0.45, "solid", role)
        toward = unit(side + 0.8 * lean * scene.way(member.straight.tangent))
        spots = [(tip, toward) for tip in tips]
        bases = self._points(segment, places, np.zeros(len(places)))[0]
        if flat and self._meets_member(member, bases[0], tips[0] + 5 * side):
            spots = [(base, -side) for base in bases]
        if distance in (0, member.length, self.known.given(member.length)) and not flat:
            spots = self._clear_of_corner(member, member.end if distance else member.start, side, tips[0]) or spots
        scene.label(text, *spots, role=role, urgency=3)
        scene.check(ordinate_is_true, self.title, scene.baseline(member), tips[0], text, self.scale)

    def _meets_member(self, member: Member, start: complex, end: complex) -> bool:
        """Whether another member crosses this line, so that a value at its end would seem to be that one's."""
        for other in self.scene.structure.members.values():
            a, b = ((self.scene.node(node) - start) / (end - start) for node in other.nodes)
            if other is not member and a.imag * b.imag < 0 and 0 < (a + (b - a) * a.imag / (a - b).imag).real < 1:
                return True
        return False

    def _clear_of_corner(self, member: Member, node: str, side: complex, tip: complex) -> list[tuple[complex, complex]]:
        """An end ordinate that lies along another member would be read as that one's, so its value stands elsewhere."""
        scene, here = self.scene, self.scene.node(node)
        others = [
            unit(scene.node(m.other(node)) - here)
            for m in scene.structure.members_at[node]
            if m is not member and not m.is_bar
        ]
        inward = unit(scene.node(member.other(node)) - here)
        if not any(dot(way, side) > 0.5 for way in others):
            return []
        if not any(dot(way, side) < -0.5 for way in others):
            return [(here + 1.5 * inward - lift * side, inward - side) for lift in (0.0, 2.5)]
        foot = tip + unit(inward + 0.45 * side) * 6.5
        scene.line(tip, foot, role="note", width=HAIR)
        return [(foot, inward + side)]

    def _signs(self) -> None:
        """A plus or a minus in each lobe that has room for one."""
        line = bool(self.scene.structure.beam_line)
        for _, run in groupby(self.segments, key=lambda segment: line or segment.member.name):
            samples = []
            for segment in run:
                count = int(self.scene.number(segment.length) * self.scene.scale) + 1
                places, values = self._sampled(segment, count)
                bases, tips = self._points(segment, places, values)
                samples += [(*sample, segment.member) for sample in zip(values * self.scale, bases, tips, strict=True)]
            for positive, group in groupby(samples, key=lambda sample: bool(sample[0] > 0)):
                lobe = list(group)
                room = [(min(abs(s[0]) for s in lobe[i - 3 : i + 4]), i) for i in range(3, len(lobe) - 3)]
                room.sort(key=lambda r: 0.04 * abs(r[1] - len(lobe) / 2) - r[0])
                for height, index in room:
                    _, base, tip, member = lobe[index]
                    centre = base + unit(tip - base) * height / 2
                    if height > 4.2 and self._clear_of_members(centre):
                        arms = symbols.sign(self.scene, centre, positive, self.diagram.role)
                        self.scene.check(sign_is_true, self.title, self.scene.baseline(member), arms)
                        break

    def _clear_of_members(self, centre: complex) -> bool:
        for member in self.scene.structure.members.values():
            start, end = map(self.scene.node, member.nodes)
            share = min(1.0, max(0.0, ((centre - start) / (end - start)).real))
            if abs(start + (end - start) * share - centre) < symbols.SIGN_RADIUS + 0.4:
                return False
        return True


def _in_line(before: Segment, after: Segment) -> bool:
    a, b = before.member, after.member
    return a is b or (a.end == b.start and a.straight.tangent == b.straight.tangent and not a.is_bar and not b.is_bar)


def _common_factor(values: Sequence[Exact]) -> Exact:
    symbolic = [value for value in values if value]
    if len(symbolic) < 2 or not symbolic[0].symbols or symbolic[0].denominator:
        return ONE
    monomial = tuple(item for item in next(iter(symbolic[0].numerator)) if item[0].symbols)
    factor = Exact({monomial: Fraction(1)})
    positive_powers = all(power > 0 for _, power in monomial)
    return factor if positive_powers and not any((value / factor).symbols for value in symbolic) else ONE


def stack_under(scene: Scene, diagrams: Sequence[Diagram], height: float) -> None:
    """Add a beam's diagrams below what the scene holds, at its scale."""
    line = scene.structure.beam_line
    top = scene.node(line[0].start).imag if scene.strokes else None
    for diagram in diagrams:
        plot = Plot(scene, diagram, height)
        if scene.strokes:
            scene.settle()
            scene.shift = (
                complex(0, scene.bounds()[0].imag - plot.above - 6.5)
                - scene.at(line[0].origin).imag * 1j
                + scene.shift.imag * 1j
            )
        plot.draw()
        start, end = scene.node(line[0].start), scene.node(line[-1].end)
        scene.line(start, end, width=MEDIUM)
        scene.label(plot.title, (start - 6, -1), urgency=0)
        for segment in diagram.state if top is not None else ():
            for place in (segment.start, segment.end)[segment.start != 0 or segment.member is not line[0] :]:
                here = scene.at(segment.member.point(place))
                scene.guide(complex(here.real, top or 0.0), here)
        top = start.imag


def frame_diagram(diagram: Diagram, small: bool = False) -> Figure:
    box, height = (KEY_BOX, 7.0) if small else (FRAME_BOX, 9.5) if diagram.final else (STEP_BOX, 7.0)
    structure = diagram.lettering.structure
    crowded = diagram.final and sum(len(structure.joined_at(node)) > 2 for node in structure.nodes) > 1
    scene = Scene(diagram.lettering, scale_for(diagram.lettering, *box, SHORTEST_MEMBER * (1.6 if crowded else 1.0)))
    shortest = min(scene.number(member.length) for member in structure.members.values()) * scene.scale
    plot = Plot(
        scene,
        diagram,
        min(height, max(3.5, 0.42 * shortest)) if any(m.is_bar for m in structure.members.values()) else height,
    )
    plot.draw()
    scene.members(width=0.5)
    scene.hinges()
    scene.bottom_sides()
    scene.name_nodes(optional=True)
    add_title(scene, plot.title)
    return scene.figure()


def add_title(scene: Scene, title: Node) -> None:
    scene.settle()
    low, high = scene.bounds()
    scene.label(title, (complex((low + high).real / 2, low.imag - 0.5), -1j))
