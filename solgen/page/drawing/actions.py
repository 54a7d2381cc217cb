"""Forces, couples and line loads, each drawn where it lies on nothing else."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from solgen.exact import ZERO, Exact
from solgen.maths.tree import Node, Symbol
from solgen.mechanics.statics.actions import Action, HingeForce, LineAction, PointAction
from solgen.model import units as u
from solgen.model.geometry import Vector
from solgen.page.drawing import symbols
from solgen.page.drawing.figure import HEAVY, LIGHT, MEDIUM, Arrow, Role, dot, unit
from solgen.page.drawing.scene import Scene
from solgen.page.drawing.slants import show_slant
from solgen.page.lettering.names import of
from solgen.page.proof.bodies import Drawn, DrawnAction, DrawnLineLoad, points_as_named

ARROW = 10.0
STUB = 8.0
Caption = Callable[[PointAction], Node | None]
"""An action's label. With None it shows its size."""


@dataclass(frozen=True)
class _Band:
    start: complex
    end: complex
    side: complex
    """Away from the member."""
    floor: float
    heights: tuple[float, ...]

    @property
    def along(self) -> complex:
        return unit(self.end - self.start)

    def top(self, point: complex) -> float:
        """Zero for a point that the band does not cover."""
        share = (point - self.start) / (self.end - self.start)
        if abs(share.imag) > 1e-3 or not -1e-3 < share.real < 1.001:
            return 0.0
        return self.floor + max(0.0, float(np.interp(share.real, np.linspace(0, 1, len(self.heights)), self.heights)))


class Actions:
    def __init__(self, scene: Scene, caption: Caption = lambda _: None, load_role: Role = "load") -> None:
        self.scene, self.caption, self.load_role = scene, caption, load_role
        self.bands: list[_Band] = []
        self.couples: list[complex] = []
        self.drawn: list[Drawn] = []
        """For the proofreader."""
        self.sized: list[tuple[Vector, Exact]] = []
        """The ends of line loads that have their intensity written."""

    def draw(self, actions: Sequence[Action]) -> None:
        line_loads = [action for action in actions if isinstance(action, LineAction)]
        tallest = max((float(abs(self._profile(line_load)).max()) for line_load in line_loads), default=1.0)
        for line_load in sorted(line_loads, key=lambda line_load: -round(self.scene.number(line_load.length), 9)):
            self._line_load(line_load, tallest)
        points = [action for action in actions if isinstance(action, PointAction)]
        faces = [a for a in points if a.outward is not None and not isinstance(a.unknown or a.source, HingeForce)]
        self._faces(faces)
        for action in sorted(
            (a for a in points if a not in faces), key=lambda a: (a.direction is None, a.role != "load")
        ):
            (self.couple if action.direction is None else self.force)(action)

    def _role(self, action: PointAction) -> Role:
        return self.load_role if action.role == "load" else action.role

    def _noted(self, action: PointAction, arrow: Arrow, on_a_face: bool = False) -> Node:
        """Keep an arrow with its label for the proofreader. Returns the label."""
        text = self.caption(action) or self.scene.amount(action.size, u.FORCE if action.direction else u.MOMENT)
        drawn = DrawnAction(self.scene.at(action.point), arrow, text, on_a_face)
        self.drawn.append(drawn)
        if not on_a_face:
            self.scene.check(points_as_named, drawn)
        return text

    def force(self, action: PointAction) -> None:
        """It pushes on its point if there is room on that side, and else pulls."""
        assert action.direction is not None
        scene, role = self.scene, self._role(action)
        here, way = scene.at(action.point), scene.way(action.direction)

        def start(side: complex) -> float:
            tops = [band.top(here) for band in self.bands if dot(band.side, side) > 0.99]
            return max([scene.reach(here, side), *tops])

        def burden(side: complex) -> float:
            crowded = scene.reach(here, side) or (action.role != "load" and start(side))
            crosses = any(
                band.top(here + band.along * 4 * dot(side, band.along)) > 1 and 0.2 < dot(band.side, side) <= 0.99
                for band in self.bands
            )
            return min(float(crowded), 99.0) + 3 * crosses + (side == way)

        side = min((-way, way), key=burden)
        gap, base = max(start(side), 0.9), here
        if gap == float("inf"):  # along a member on both sides
            gap, base = 0.0, here + 2.2 * scene.freest(here, [way * 1j, way * -1j])
            scene.line(here, base, role=role, width=LIGHT)
        near, far = base + side * gap, base + side * (gap + ARROW)
        text = self._noted(action, scene.arrow(*((near, far) if side == way else (far, near)), role))
        scene.take(here, side, gap + ARROW + 5)
        if action.role == "load":
            show_slant(scene, base + side * max(gap - 0.9, 0), action.direction, side, role)
        across = side * 1j if (side * 1j).real + 1.1 * (side * 1j).imag > 0 else side * -1j
        spots = [(far - 2 * side, across), (far, side), (far - 2 * side, -across)]
        scene.label(
            text,
            *(spots if side == way or action.role != "load" else [spots[1], spots[0], spots[2]]),
            role=role,
        )

    def couple(self, action: PointAction) -> None:
        scene, role = self.scene, self._role(action)
        here = scene.at(action.point)
        if action.inward is not None:
            side = scene.way(action.inward)
            text = self._noted(action, scene.arc(here + 0.6 * side, 4.2, side, 2.3 * action.sense, role))
            spots = [(here + 3 * side + 3.8 * way, way + side) for way in (side * 1j, side * -1j)]
            scene.label(text, *sorted(spots, key=lambda spot: -spot[1].imag), role=role)
            return
        radius = 4.8 + 2.2 * sum(abs(here - other) < 0.3 for other in self.couples)
        solid = scene.rays(here, solid_only=True)
        middle = (
            unit(-sum(solid))
            if abs(sum(solid)) > 0.3
            else scene.freest(here, [*(-band.side for band in self.bands if band.top(here)), 1j, -1j, -1, 1])
        )
        only_crosses_arrow = ARROW < scene.reach(here, -middle) < float("inf") and not self.bands
        if 0 < scene.reach(here, middle) < ARROW and only_crosses_arrow:  # a support or a pair of couples is there
            middle = -middle
        supports = [ray for ray in scene.rays(here) if 5 < scene.reach(here, ray) < 10 and dot(ray, middle) > -0.5]
        if supports and abs(middle - supports[0]) > 0.1:
            middle = unit(middle - 0.7 * supports[0])
        self.couples.append(here)
        text = self._noted(action, scene.arc(here, radius, middle, (2.4 if supports else 3.3) * action.sense, role))
        ways = [middle * turn for turn in (0.7 - 0.7j, 0.7 + 0.7j, 1, 1j, -1j)]
        ways.sort(key=lambda way: -round(way.imag, 1))
        scene.label(text, *((here + radius * way, way) for way in ways), role=role)

    def _faces(self, actions: Sequence[PointAction]) -> None:
        """Internal forces. A face that does not end a drawn member gets a stub of one."""
        scene = self.scene
        groups: dict[tuple[complex, complex], list[PointAction]] = {}
        for action in actions:
            assert action.outward is not None
            groups.setdefault((scene.at(action.point), scene.way(action.outward)), []).append(action)
        solid = {here: scene.rays(here, solid_only=True) for here, _ in groups}
        for (here, outward), group in groups.items():
            axial = all(a.direction is not None and abs(dot(scene.way(a.direction), outward)) > 0.99 for a in group)
            alone = sum(other == here for other, _ in groups) == 1
            ends_member = alone and len(solid[here]) == 1 and dot(solid[here][0], outward) < -0.99
            stub = (
                0.0
                if ends_member
                else 3.5
                if axial
                else STUB
                + 5
                * (len(groups) > 2 or any(abs(dot(outward, other)) < 0.9 for there, other in groups if there == here))
            )
            if stub:
                scene.stretch(here, here + stub * outward, MEDIUM if axial else HEAVY)
            scene.take(here, outward, float("inf"))
            for index, action in enumerate(group):
                sense = complex(action.sense) if action.direction is None else scene.way(action.direction)
                component = "M" if action.direction is None else "N" if abs(dot(sense, outward)) > 0.99 else "V"
                before = sum(
                    other.direction in (action.direction, action.direction and -action.direction)
                    for other in group[:index]
                )
                point = here + outward * (stub - 2.2 * axial + before * (10.0 if component == "N" else 2.0))
                arrow, spots = symbols.face(scene, point, outward, component, sense, "inner")
                scene.label(self._noted(action, arrow, on_a_face=True), *spots, role="inner")

    def _profile(self, line_load: LineAction) -> np.ndarray:
        places = np.linspace(0, self.scene.number(line_load.length), 25)
        return np.array(line_load.ordinates(places, self.scene.lettering.known.sample))

    def _line_load(self, line_load: LineAction, tallest: float) -> None:
        scene, profile = self.scene, self._profile(line_load)
        start, end, way = scene.at(line_load.origin), scene.at(line_load.end), scene.way(line_load.direction)
        along, peak = unit(end - start), float(abs(profile).max()) or 1.0
        count = max(1, round(abs(end - start) / 4.2))
        if abs(dot(along, way)) > 0.99:
            beside = 2.2 * (along * 1j if along.real + along.imag * 0.5 > 0 else along * -1j)
            drawn = DrawnLineLoad(
                start, start + (end - start) * scene.number(line_load.projection), way, profile, [], []
            )
            self.drawn.append(drawn)
            for step in range(count):
                middle = start + (end - start) * (step + 0.5) / count + beside
                half = way * min(1.7, abs(end - start) / 2) * np.sign(profile[int(24 * (step + 0.5) / count)] or 1)
                drawn.arrows.append(
                    ((step + 0.5) / count, scene.arrow(middle - half, middle + half, self.load_role, LIGHT))
                )
            self._label_line_load(
                line_load,
                drawn,
                [start + (end - start) * step / 24 + beside for step in range(25)],
                [unit(beside)] * 25,
            )
            return
        floor = 0.45
        if line_load.projection != 1:  # the load stands on a line square to it
            level = min(dot(start, way), dot(end, way)) - 4.5
            lifted = [point + way * (level - dot(point, way)) for point in (start, end)]
            for point, above in zip((start, end), lifted, strict=True):
                scene.guide(point, above)
            start, end = lifted
            scene.line(start, end, role=self.load_role, width=LIGHT)
        inner = [start + (end - start) * step / 12 for step in range(1, 12)]
        under = [band for band in self.bands if dot(band.side, way) < -0.3 and any(map(band.top, inner))]
        floor = max([floor, *(band.floor + max(band.heights) + 5.2 for band in under)])
        heights = profile / peak * (3.6 + 2.6 * peak / tallest + (0 if line_load.is_uniform else 1.5))
        bases = [start + (end - start) * step / 24 - way * floor for step in range(25)]
        tops = [base - way * height for base, height in zip(bases, heights, strict=True)]
        drawn = DrawnLineLoad(start, end, way, profile, [], [], scene.line(*tops, role=self.load_role))
        self.drawn.append(drawn)
        scene.line(*((base + top) / 2 for base, top in zip(bases, tops, strict=True)), width=0.0, soft=True)
        if under:
            scene.line(bases[0], bases[-1], role=self.load_role)
        for step in range(count + 1):
            base, height = bases[0] + (end - start) * step / count, np.interp(24 * step / count, range(25), heights)
            if abs(height) > 1.7:
                drawn.arrows.append((step / count, scene.arrow(base - way * height, base, self.load_role, 0.18)))
        self.bands.append(_Band(start, end, -way, floor, tuple(heights)))
        self._label_line_load(line_load, drawn, tops, [-way * (1 if height >= 0 else -1) for height in heights])

    def _label_line_load(
        self, line_load: LineAction, drawn: DrawnLineLoad, tops: Sequence[complex], sides: Sequence[complex]
    ) -> None:
        scene = self.scene
        middle = [(tops[i], sides[i]) for i in (12, 9, 15, 6, 18, 3, 21)]
        if line_load.is_curved:
            name = of(Symbol(scene.lettering.name.spare("qpw")), scene.lettering.name.position(), scene.style)
            scene.label(name, *middle, role=self.load_role)
        elif line_load.is_uniform:
            text = scene.amount(line_load.intensity(ZERO), u.LINE_LOAD)
            drawn.labels.append((0.5, text))
            scene.label(text, *middle, role=self.load_role)
        else:
            ends: list[tuple[Exact, int]] = [
                (line_load.intensity(ZERO), 0),
                (line_load.intensity(line_load.length), -1),
            ]
            for size, index in ends:
                if size and (tag := (line_load.end if index else line_load.origin, size)) not in self.sized:
                    self.sized.append(tag)
                    size *= -1 if scene.lettering.known.sign(size) == -1 else 1
                    text = scene.amount(size, u.LINE_LOAD)
                    drawn.labels.append((abs(index), text))
                    scene.label(text, (tops[index], sides[index]), role=self.load_role)
