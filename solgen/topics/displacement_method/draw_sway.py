"""The sway of a frame: its members as straight chords, with the angles through which they turn."""

import cmath
from collections.abc import Mapping
from functools import partial

from solgen.maths.compose import signed, split_sign
from solgen.maths.tree import Node
from solgen.mechanics.rank import Freedom
from solgen.mechanics.stiffness.elements import Element
from solgen.model.quantities import Translation
from solgen.page.drawing.figure import HAIR, LIGHT, Figure, Stroke, dot, unit
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.drawing.supports import draw_supports
from solgen.page.proof.proof import Proof
from solgen.page.shown import Checked
from solgen.topics.displacement_method.names import StiffnessNames

STEEPEST = 0.26
"""The largest turn of a chord in the drawing, in radians."""
SHORTEST_ARROW = 1.5
"""In mm."""
ARC_AT = 0.62
"""As a share of the chord."""


def sway_figure(names: StiffnessNames, chords: Mapping[Element, Node]) -> Figure:
    """Every sway is positive, and each larger than the one before, so that all the `chords` are seen to turn."""
    scene, skeleton = Scene(names.lettering, scale_for(names.lettering, 28.0, 20.0, 13.0)), names.method.skeleton
    modes = {freedom: mode for freedom, mode in names.method.kinematics.modes.items() if freedom.axis != "m"}
    shifts = dict.fromkeys(skeleton.joints, 0j)
    for size, (freedom, mode) in enumerate(modes.items(), 1):
        for node in shifts:
            shifts[node] += scene.way(mode.shift(node)) * names.senses[freedom] * size

    def turn(element: Element) -> float:
        """Counter-clockwise."""
        a, b = element.nodes
        return ((shifts[b] - shifts[a]) / (scene.node(b) - scene.node(a))).imag

    gain = STEEPEST / (max(abs(turn(element)) for element in skeleton.elements) or 1.0)
    moved = {node: scene.node(node) + gain * shift for node, shift in shifts.items()}
    scene.members(width=LIGHT)
    draw_supports(scene)
    for element in skeleton.elements:
        chord = scene.line(*(moved[node] for node in element.nodes), role="real", width=0.45)
        scene.check(_keeps_its_length, element, chord, scene.scale)
        if element in chords and abs(turn(element)) * gain > 0.01:
            pivot, far = sorted(element.nodes, key=lambda node: abs(shifts[node]))
            name = signed(names.turn if turn(element) > 0 else -names.turn, chords[element])
            _mark_angle(scene, moved[pivot], scene.node(far) - scene.node(pivot), moved[far] - moved[pivot], name)
            if shifts[pivot]:
                scene.guide(moved[pivot], moved[pivot] + ARC_AT * 1.2 * (scene.node(far) - scene.node(pivot)))
    swaying = [Freedom(node, "x") for node, shift in shifts.items() if abs(gain * shift.real) > SHORTEST_ARROW]
    for freedom in dict.fromkeys([*modes, *swaying]):
        movement = names.movement(freedom)
        assert isinstance(movement, Translation)
        way, aside = scene.way(movement.direction), 1j if freedom.axis == "x" else -1 + 0j
        start, reach = scene.node(freedom.node) + 1.8 * aside, dot(gain * shifts[freedom.node], way)
        if reach > 0:
            scene.arrow(start, start + way * reach, "virtual", LIGHT)
            scene.label(names.translation(movement), (start + way * reach / 2, aside), role="virtual")
    scene.name_nodes(skeleton.joints, optional=True)
    return scene.figure()


def _mark_angle(scene: Scene, pivot: complex, before: complex, after: complex, name: Node) -> None:
    angle = cmath.phase(after / before)
    arc = [pivot + ARC_AT * before * cmath.exp(1j * angle * step / 6) for step in range(7)]
    scene.line(*arc, role="real", width=HAIR)
    outward = unit(arc[-1] - arc[0])
    scene.label(
        Checked(name, partial(_is_signed_as_drawn, angle)),
        (arc[-1], outward),
        (arc[0], -outward),
        role="real",
        urgency=2,
    )


def _is_signed_as_drawn(angle: float, proof: Proof, name: Node) -> None:
    """An angle that is drawn against the notation's sense is called −ψ."""
    sign, _ = split_sign(name)
    proof.require(sign * proof.notation.turn * angle > 0, "a chord is drawn turning against its name")
    proof.note_tested(name)


def _keeps_its_length(proof: Proof, element: Element, chord: Stroke, scale: float) -> None:
    """To first order: its ends move alike along it."""
    start, end = chord.points
    drawn = dot(end - start, proof.reference.vector(element.tangent))
    proof.require(abs(drawn - proof.number(element.length) * scale) < 0.01, "a chord is drawn stretched")
