"""The mechanism over the structure, with the lines, the pole or the panel that are its cause."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from solgen.checks.mobility import Mobility
from solgen.maths.tree import Node
from solgen.mechanics.mobility.diagnosis import Diagnosis, node_at
from solgen.mechanics.mobility.parts import COUPLE, Tie
from solgen.model.structure import Member
from solgen.page.drawing.figure import LIGHT, MEDIUM, Figure, Frame, Stroke, cross, dot, unit
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.drawing.supports import draw_supports
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.proof.proof import Proof

BOX = 54.0, 34.0
LARGEST_SHIFT, LIFT, OVERSHOOT, FARTHEST_POLE = 6.0, 2.2, 7.0, 40.0
"""In mm. A beam that slides along itself is drawn a little above its place. A line runs on past its last point."""
ARROW, FARTHEST_ARROW, POLE_RING = 6.0, 10.0, 1.9
LARGEST_TURN = 0.24
"""In radians. A part that turns more would seem to stretch."""


class MechanismFigure(NamedTuple):
    figure: Figure
    pole: Node | None
    """The name of a pole that is on the figure, and is no node."""


def mechanism_figure(lettering: Lettering, diagnosis: Diagnosis) -> MechanismFigure:
    scene = Scene(lettering, scale_for(lettering, *BOX))
    if diagnosis.cause == "open_panel":
        scene.shape(map(scene.node, diagnosis.nodes), "tint", "load", 0.0)
    scene.members(width=0.55)
    draw_supports(scene)
    pole = _draw_cause(scene, diagnosis)
    _draw_motion(scene, _shifts(scene, diagnosis))
    scene.hinges()
    scene.name_nodes(scene.structure.nodes)
    return MechanismFigure(scene.figure(), pole)


def _shifts(scene: Scene, diagnosis: Diagnosis) -> dict[Member, tuple[complex, complex]]:
    """Of the ends of each member, in mm. The largest goes to the right, or else down."""
    places, mechanism = scene.lettering.study.matrix.nodes, diagnosis.mechanism
    ends = {m: [scene.way(motion.at(places[node])) for node in m.nodes] for m, motion in mechanism.items()}
    largest = max((shift for pair in ends.values() for shift in pair), key=lambda shift: round(abs(shift), 9))
    gain = LARGEST_SHIFT / abs(largest)
    if turn := max(abs(scene.number(motion.turn)) for motion in mechanism.values()):
        gain = min(gain, LARGEST_TURN * scene.scale / turn)
    if dot(largest, 1 - 0.9j) < 0:
        gain = -gain
    return {member: (gain * start, gain * end) for member, (start, end) in ends.items()}


def _draw_motion(scene: Scene, shifts: Mapping[Member, tuple[complex, complex]]) -> None:
    every = [shift for pair in shifts.values() for shift in pair]
    slides_along = scene.structure.kind == "beam" and all(abs(shift.imag) < 1e-9 for shift in every)
    lift = LIFT * 1j if slides_along else 0j
    strokes: dict[Member, Stroke] = {}
    for member, pair in shifts.items():
        if any(pair):
            ends = [scene.node(node) + shift + lift for node, shift in zip(member.nodes, pair, strict=True)]
            strokes[member] = scene.line(*ends, role="real", width=MEDIUM, dashed=True)
    for member, stroke in strokes.items():
        for node, end in zip(member.nodes, stroke.points, strict=True):
            if not member.turns_with(node):
                scene.circle(end, 0.65, role="real")
    if slides_along:
        start, end = next(iter(strokes.values())).points
        middle = (start + end) / 2 + 2.5j
        scene.arrow(middle - 4, middle + 4, "real")
    places = {node: scene.node(node) + lift for node in scene.structure.nodes}
    scene.check(_can_move_so, strokes, places)


def _draw_cause(scene: Scene, diagnosis: Diagnosis) -> Node | None:
    if diagnosis.cause == "hinges_in_line":
        left, middle, right = map(scene.node, diagnosis.nodes)
        if scene.structure.kind != "beam":
            _draw_line(scene, left, right - left or middle - left, [middle, right])
    if not diagnosis.part or diagnosis.cause == "loose_part":
        return None
    true_pole = diagnosis.motion.pole
    pole = None if true_pole is None else scene.at(true_pole)
    if pole is not None and min(abs(pole - scene.node(node)) for node in scene.structure.nodes) > FARTHEST_POLE:
        pole = None
    for tie in diagnosis.ties:
        if stroke := _draw_line_of(scene, tie, pole):
            scene.check(_does_no_work, stroke, scene.frame, diagnosis)
    if pole is None:
        return None
    if node_at(true_pole, scene.lettering.study.matrix):
        scene.circle(pole, POLE_RING, "none", "reaction")
        return None
    name = point(scene.lettering.name.spare("OPΩ"))
    scene.circle(pole, 0.7, "solid", "reaction")
    scene.label(name, *((pole, unit(way)) for way in (1 + 1j, -1 + 1j, 1 - 1j, 1, -1)), role="reaction", urgency=2)
    return name


def _draw_line_of(scene: Scene, tie: Tie, pole: complex | None) -> Stroke | None:
    """A pin or a hinge has no one line."""
    forces = [line.force for line in tie.lines if line != COUPLE]
    if len(forces) != 1:
        return None
    first, *others = map(scene.node, tie.nodes)
    way = unit(scene.way(forces[0]))
    if tie.kind == "support":  # its reaction, beyond its symbol, since a member may hide the line
        outward = next((side for side in (-way, way) if 0 < scene.reach(first, side) < math.inf), -way)
        clear = first + outward * min(scene.reach(first, outward) + 0.3, FARTHEST_ARROW)
        scene.arrow(clear + outward * ARROW, clear, "reaction")
    return _draw_line(scene, first, way, others if pole is None else [*others, pole])


def _draw_line(scene: Scene, start: complex, direction: complex, through: list[complex]) -> Stroke:
    way = unit(direction)
    reaches = [0.0, *(dot(place - start, way) for place in through)]
    ends = start + way * (min(reaches) - OVERSHOOT), start + way * (max(reaches) + OVERSHOOT)
    return scene.line(*ends, role="reaction", width=LIGHT, soft=True)


def _can_move_so(proof: Proof, strokes: Mapping[Member, Stroke], places: Mapping[str, complex]) -> None:
    shifts = dict.fromkeys(proof.structure.members.values(), (0j, 0j))
    for member, stroke in strokes.items():
        start, end = stroke.points
        shifts[member] = start - places[member.start], end - places[member.end]
    proof.require(Mobility(proof.reference.stiffness).allows(shifts), "the structure cannot move as it is drawn")


def _does_no_work(proof: Proof, line: Stroke, frame: Frame, diagnosis: Diagnosis) -> None:
    """It passes through the pole, or lies square to the sliding."""
    start, end = map(frame.in_structure, line.points)
    way, motion, vector = unit(end - start), diagnosis.motion, proof.reference.vector
    if motion.pole is None:
        miss = dot(way, unit(vector(motion.shift)))
    else:
        miss = cross(way, vector(motion.pole) - start) / proof.reference.size
    proof.require(abs(miss) < 1e-6, "a line of action is drawn askew")
