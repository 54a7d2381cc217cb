"""A piece that ends at a cut, with the internal forces on its face and its coordinate."""

from dataclasses import replace

import numpy as np

from solgen.exact import X
from solgen.maths.tree import Node, Symbol
from solgen.mechanics.statics.actions import AtCut, PointAction
from solgen.mechanics.statics.cuts import Cut
from solgen.model.quantities import InternalForce
from solgen.page.drawing.dimensions import dimension
from solgen.page.drawing.figure import Figure, dot, unit
from solgen.page.drawing.free_body import body_scene
from solgen.page.lettering import Lettering


def cut_figure(lettering: Lettering, cut: Cut, position: Symbol) -> Figure:
    segment, member = cut.segment, cut.segment.member
    distance = segment.start + segment.length * (5 + 2 * cut.sense) / 10
    lettering = lettering.along(position, segment.axis.coordinate(distance))
    origin, face = member.point(segment.axis.origin), member.point(segment.axis.distance)
    idle = None if segment.forces["N"] else AtCut("N")
    actions = (a for a in cut.body.actions if not (idle and isinstance(a, PointAction) and a.unknown == idle))
    body = replace(cut.body, actions=tuple(actions))

    def caption(action: PointAction) -> Node | None:
        if not isinstance(action.unknown, AtCut):
            return None
        force = InternalForce(member.name, action.unknown.component, distance)
        return lettering.valued(lettering.name.unknown(action.unknown), lettering.exact(force), force)

    scene = body_scene(
        lettering,
        body,
        caption,
        (40.0 if segment.axis.node in cut.body.nodes else 52.0, 30.0),
        (origin,),
    )
    if segment.axis.node and segment.axis.node not in cut.body.nodes:
        scene.circle(scene.at(origin), 0.45, "solid")
        scene.name_nodes([segment.axis.node])
    scene.settle()
    start, end = scene.at(origin), scene.at(face)
    side = scene.way(member.straight.bottom)
    side *= -1 if side.imag > 0.01 else 1
    drawn = [p for stroke in scene.strokes for p in stroke.points]
    shares = np.linspace(-0.5, 0.5, 12)
    drawn += [
        label.centre + complex(label.size.real * share, label.size.imag * edge)
        for label in scene.labels
        for share in shares
        for edge in (-0.5, 0.5)
    ]
    along = unit(end - start)
    beside = [p for p in drawn if -2 < dot(p - start, along) < abs(end - start) + 2]
    offset = side * (max(dot(p - start, side) for p in beside) + 3.0)
    dimension(scene, start + offset, end + offset, lettering.value.format(X), side)
    scene.guide(start, start + offset)
    scene.guide(end + side * min(8.5, abs(offset)), end + offset)
    return scene.figure()
