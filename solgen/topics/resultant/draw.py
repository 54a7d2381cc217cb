"""A force with its two components and its angle."""

import cmath
from collections.abc import Sequence

from solgen.maths.compose import signed
from solgen.maths.tree import Node
from solgen.model import units as u
from solgen.page.drawing.canvas import Canvas
from solgen.page.drawing.figure import HAIR, LIGHT, Arrow, Figure, unit
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.proof.proof import Proof
from solgen.topics.resultant.solve import NodeForce, Size, numeric_force

LENGTH, SHORTEST, ARC_RADIUS = 24.0, 2.5, 7.0
"""In mm: of the resultant, of a component that is still worth drawing, and of the angle's mark."""


def parallelogram(lettering: Lettering, force: NodeForce, names: Sequence[Node], angle: Node) -> Figure | None:
    """None where the force lies almost along an axis, or where its direction depends on the symbols."""
    values = [lettering.exact(part) for part in force.components]
    if not all(map(lettering.known.sign, values)):
        return None
    tip = LENGTH * unit(complex(*map(lettering.known.number, values)))
    corners = [complex(tip.real), complex(0, tip.imag)]
    if min(map(abs, corners)) < SHORTEST:
        return None
    canvas, arrows = Canvas(lettering.style), []
    # An arrow points as its component acts, so that of a negative one has the size −F_y.
    sizes = [signed(lettering.known.sample_sign(value), name) for name, value in zip(names, values, strict=True)]
    for corner, size in zip(corners, sizes, strict=True):
        arrows.append(canvas.arrow(0, corner, "reaction", LIGHT))
        canvas.guide(corner, tip)
        canvas.label(size, (corner, unit(corner - tip)), role="reaction")
    arrows.append(canvas.arrow(0, tip, "reaction", 0.55))
    canvas.label(lettering.named(Size(force)), (tip, unit(tip)), role="reaction")
    level, sweep = unit(corners[0]), cmath.phase(tip / corners[0])
    canvas.line(*(ARC_RADIUS * level * cmath.exp(1j * sweep * step / 8) for step in range(9)), width=HAIR)
    middle = level * cmath.exp(0.5j * sweep)
    canvas.label(angle, (ARC_RADIUS * middle, middle))
    canvas.circle(0, 0.9)
    canvas.label(point(force.node), (0, -unit(tip)), role="structure")
    canvas.check(_points_as_it_acts, force, arrows, sizes)
    return canvas.figure()


def _points_as_it_acts(proof: Proof, force: NodeForce, arrows: Sequence[Arrow], sizes: Sequence[Node]) -> None:
    true = numeric_force(force, proof.reference)
    for size, component in zip(sizes, (true.real, true.imag), strict=True):
        proof.is_worth(size, abs(component), u.FORCE)
    for arrow, part in zip(arrows, (complex(true.real), complex(0, true.imag), true), strict=True):
        proof.require(abs(arrow.direction - unit(part)) < 1e-6, f"the force at {force.node} is drawn the wrong way")
