"""A force with its two components and its angle."""

import cmath

from solgen.maths.tree import Node
from solgen.model import units as u
from solgen.page.drawing.canvas import Canvas
from solgen.page.drawing.figure import HAIR, LIGHT, Arrow, Figure, dot, unit
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.page import is_bulky
from solgen.page.proof.proof import Proof
from solgen.topics.resultant.solve import NodeForce, Size, numeric_force

LENGTH, SHORTEST, ARC_RADIUS = 17.0, 2.5, 6.0
"""In mm: of the resultant, of a component that is still worth drawing, and of the angle's mark."""
FLAT_ANGLE = 0.5
"""In radians. A flatter angle is marked further out, and has its name on the other side of the horizontal."""


def parallelogram(lettering: Lettering, force: NodeForce, angle: Node) -> Figure | None:
    """Close to an axis, only the force and its angle. None along an axis, or where the symbols decide the way."""
    values = [lettering.known.given(lettering.exact(part)) for part in force.components]
    if not all(map(lettering.known.sign, values)):
        return None
    tip = LENGTH * unit(complex(*map(lettering.known.number, values)))
    canvas, corners = Canvas(lettering.style), [complex(tip.real), complex(0, tip.imag)]
    level = unit(corners[0])
    canvas.line(0, level * max(abs(tip.real), 1.3 * ARC_RADIUS), width=HAIR)
    if min(map(abs, corners)) >= SHORTEST:
        for axis, corner, value in zip((1, 1j), corners, values, strict=True):
            arrow = canvas.arrow(0, corner, "reaction", LIGHT)
            canvas.guide(corner, tip)
            size = lettering.value.bare(value * lettering.known.sample_sign(value))
            canvas.check(_is_the_component, force, axis, arrow, size)
            if not is_bulky(size):
                canvas.label(size, (corner, unit(corner - tip)), role="reaction")
    canvas.check(_points_as_it_acts, force, canvas.arrow(0, tip, "reaction", 0.55))
    canvas.label(lettering.named(Size(force)), (tip, unit(tip)), role="reaction")
    _mark_angle(canvas, level, tip, angle)
    canvas.circle(0, 0.9)
    canvas.label(point(force.node), (0, -unit(tip)), role="structure")
    return canvas.figure()


def _mark_angle(canvas: Canvas, level: complex, tip: complex, name: Node) -> None:
    sweep = cmath.phase(tip / level)
    is_flat = abs(sweep) < FLAT_ANGLE
    radius = 1.5 * ARC_RADIUS if is_flat else ARC_RADIUS
    canvas.line(*(radius * level * cmath.exp(1j * sweep * step / 8) for step in range(9)), width=HAIR)
    middle = level * cmath.exp(0.5j * sweep)
    canvas.label(name, (radius * level, unit(-1j * tip.imag)) if is_flat else (radius * middle, middle), urgency=2)


def _is_the_component(proof: Proof, force: NodeForce, axis: complex, arrow: Arrow, size: Node) -> None:
    true = axis * dot(numeric_force(force, proof.reference), axis)
    proof.is_worth(size, abs(true), u.FORCE)
    proof.require(abs(arrow.direction - unit(true)) < 1e-6, f"a component at {force.node} is drawn the wrong way")


def _points_as_it_acts(proof: Proof, force: NodeForce, arrow: Arrow) -> None:
    true = numeric_force(force, proof.reference)
    proof.require(abs(arrow.direction - unit(true)) < 1e-6, f"the force at {force.node} is drawn the wrong way")
