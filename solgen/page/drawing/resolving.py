"""A vertical and a horizontal force, each resolved along and across a sloping member."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from solgen.exact import ONE
from solgen.maths.compose import juxtaposed
from solgen.maths.tree import Node, Symbol
from solgen.model.structure import Member
from solgen.page.drawing.diagrams import add_title
from solgen.page.drawing.figure import HAIR, HEAVY, LIGHT, Figure, Label, Role, dot, unit
from solgen.page.drawing.rows import in_a_row
from solgen.page.drawing.scene import Scene
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import angle_is_true, are_components

FORCE_LENGTH, MEMBER_LENGTH, WIDEST_NAME = 18.0, 15.0, 10.0
BETWEEN_TRIANGLES = 0.5
ARC, LEAST_ARC, CLEAR_OF_THE_LEGS = 5.5, 4.5, 0.6


class Slope(NamedTuple):
    """How a member's angle to the horizontal is written."""

    angle: Node
    cos: Node
    sin: Node


class Resolved(NamedTuple):
    """A level or an upright force as it stands on a cut."""

    way: complex
    role: Role = "load"
    text: Node | None = None
    """Without one, it stands for any force."""
    caption: Node | None = None
    """Which force it is."""
    parts: tuple[Node, Node] | None = None
    """Along the member and across it, where the text has them in a form of their own."""


def resolving_figure(lettering: Lettering, member: Member, slope: Slope, forces: Sequence[Resolved]) -> Figure:
    """A piece of the member with its angle, and a triangle for each force."""
    scene = Scene(lettering, 1.0)
    rising = scene.way(member.straight.tangent)
    rising *= 1 if rising.imag > 0 else -1
    level = unit(rising.real)
    scene.line(0j, rising * MEMBER_LENGTH, width=HEAVY)
    scene.guide(0j, level * max(10.0, abs(rising.real) * MEMBER_LENGTH))
    _mark_angle(scene, 0j, level, rising * MEMBER_LENGTH, slope.angle)
    triangles = (_triangle(Scene(lettering, 1.0), force, rising, slope) for force in forces)
    return in_a_row([scene.figure(), *triangles], BETWEEN_TRIANGLES)


def _triangle(scene: Scene, resolved: Resolved, tangent: complex, slope: Slope) -> Figure:
    force, role, name, caption, parts = resolved
    tail, tip = 0j, force * FORCE_LENGTH
    corner = tail + tangent * dot(tip - tail, tangent)
    if name is None or (not parts and scene.width_of(name) > WIDEST_NAME):
        name = scene.lettering.valued(Symbol(scene.lettering.name.spare("FPK")), ONE)
    # A horizontal force has the cosine along the member, and a vertical one has it across.
    along, across = (slope.cos, slope.sin) if force.real else (slope.sin, slope.cos)
    texts = [name, *(parts or (juxtaposed(name, along), juxtaposed(name, across)))]
    sides = [(tail, tip), (tail, corner), (corner, tip)]
    arrows = [scene.arrow(tail, tip, role), *(scene.arrow(start, end, role, LIGHT) for start, end in sides[1:])]
    for (start, end), text in zip(sides, texts, strict=True):
        middle, normal = (start + end) / 2, unit(end - start) * 1j
        outward = normal if dot(normal, middle - (tail + tip + corner) / 3) > 0 else -normal
        scene.label(text, (middle, outward), role=role)
    scene.check(are_components, arrows, texts)
    # The angle lies between the force and its component with the cosine.
    vertex, other = (tail, tip) if force.real else (tip, tail)
    _mark_angle(scene, vertex, unit(other - vertex), corner - vertex, slope.angle)
    if caption:
        add_title(scene, caption)
    return scene.figure()


def _mark_angle(scene: Scene, vertex: complex, first: complex, leg: complex, name: Node) -> None:
    """Its name stands between the legs, as far out as it needs, unless the second `leg` is too short for that."""
    sweep = cmath.phase(leg / first)
    middle, label = first * cmath.exp(0.5j * sweep), Label(name.spell(scene.style), 0, "note", name)
    # Half the name's extent across the bisector, and along it. At a distance r, the legs lie r·sin(γ/2) from that.
    across = (label.size.real * abs(middle.imag) + label.size.imag * abs(middle.real)) / 2
    along = (label.size.real * abs(middle.real) + label.size.imag * abs(middle.imag)) / 2
    reach = max(LEAST_ARC + along, (across + CLEAR_OF_THE_LEGS) / math.sin(abs(sweep) / 2))
    if reach + along < abs(leg):
        radius = reach - along - CLEAR_OF_THE_LEGS
        scene.labels.append(label._replace(centre=vertex + reach * middle))
    else:
        radius = min(ARC, 0.8 * abs(leg))
        scene.label(name, (vertex + radius * middle, middle), urgency=3)
    arc = (vertex + radius * first * cmath.exp(1j * sweep * step / 8) for step in range(9))
    scene.line(*arc, role="note", width=HAIR)
    scene.check(angle_is_true, first, leg, name)
