"""A vertical and a horizontal force, each resolved along and across a sloping member."""

import cmath
from collections.abc import Sequence
from typing import NamedTuple

from solgen.exact import ONE
from solgen.maths.compose import juxtaposed
from solgen.maths.tree import Node, Symbol
from solgen.model.structure import Member
from solgen.page.drawing.figure import HAIR, HEAVY, LIGHT, Figure, dot, unit
from solgen.page.drawing.scene import Scene
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import angle_is_true, are_components

FORCE_LENGTH, MEMBER_LENGTH, PITCH, ARC = 18.0, 15.0, 28.0, 5.5


class Slope(NamedTuple):
    """How a member's angle to the horizontal is written."""

    angle: Node
    cos: Node
    sin: Node


def resolving_figure(lettering: Lettering, member: Member, slope: Slope, forces: Sequence[complex]) -> Figure:
    """A piece of the member with its angle, and a triangle for each of the directions `forces`."""
    scene = Scene(lettering, 1.0)
    rising = scene.way(member.straight.tangent)
    rising *= 1 if rising.imag > 0 else -1
    level = unit(rising.real)
    foot = -rising * MEMBER_LENGTH / 2
    scene.line(foot, -foot, width=HEAVY)
    scene.guide(foot, foot + 10 * level)
    _mark_angle(scene, foot, level, rising, slope.angle)
    for number, force in enumerate(forces, 1):
        _triangle(scene, PITCH * number - 3, force, rising, slope)
    return scene.figure()


def _triangle(scene: Scene, centre: complex, force: complex, tangent: complex, slope: Slope) -> None:
    tail, tip = centre - force * FORCE_LENGTH / 2, centre + force * FORCE_LENGTH / 2
    corner = tail + tangent * dot(tip - tail, tangent)
    name = scene.lettering.valued(Symbol(scene.lettering.name.spare("FPK")), ONE)
    # A horizontal force has the cosine along the member, and a vertical one has it across.
    along, across = (slope.cos, slope.sin) if force.real else (slope.sin, slope.cos)
    texts = [name, juxtaposed(name, along), juxtaposed(name, across)]
    sides = [(tail, tip), (tail, corner), (corner, tip)]
    arrows = [scene.arrow(tail, tip, "load"), *(scene.arrow(start, end, "load", LIGHT) for start, end in sides[1:])]
    for (start, end), text in zip(sides, texts, strict=True):
        middle, normal = (start + end) / 2, unit(end - start) * 1j
        outward = normal if dot(normal, middle - (tail + tip + corner) / 3) > 0 else -normal
        scene.label(text, (middle, outward), role="load")
    scene.check(are_components, arrows, texts)
    # The angle lies between the force and its component with the cosine.
    vertex, other = (tail, tip) if force.real else (tip, tail)
    _mark_angle(scene, vertex, unit(other - vertex), unit(corner - vertex), slope.angle)


def _mark_angle(scene: Scene, vertex: complex, first: complex, second: complex, name: Node) -> None:
    sweep = cmath.phase(second / first)
    scene.line(*(vertex + ARC * first * cmath.exp(1j * sweep * step / 8) for step in range(9)), role="note", width=HAIR)
    middle = first * cmath.exp(0.5j * sweep)
    scene.label(name, (vertex + ARC * middle, middle), urgency=3)
    scene.check(angle_is_true, first, second, name)
