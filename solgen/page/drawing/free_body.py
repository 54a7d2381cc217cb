"""Free bodies: the whole, parts between hinges, joints, sections, members and pieces that end at a cut."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from solgen.maths.tree import Symbol
from solgen.mechanics.statics.actions import AtCut, FreeBody, PointAction
from solgen.mechanics.statics.cuts import Cut
from solgen.model.geometry import Vector
from solgen.page.drawing.actions import Actions, Caption
from solgen.page.drawing.canvas import dot, unit
from solgen.page.drawing.diagrams import STEP_BOX
from solgen.page.drawing.dimensions import dimension, draw_dimensions
from solgen.page.drawing.figure import HEAVY, MEDIUM, Figure
from solgen.page.drawing.problem import points_of
from solgen.page.drawing.scene import Scene, fitting, sample_point, scale_for
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point


def body_scene(
    lettering: Lettering, body: FreeBody, caption: Caption, box: tuple[float, float], more: tuple[Vector, ...] = ()
) -> Scene:
    """`more` are further points that must fit into the box."""
    ends = [member.point(distance) for member, *stretch in body.lines for distance in stretch]
    points = [
        sample_point(lettering, vector)
        for vector in (*ends, *more, *(lettering.structure.nodes[node] for node in body.nodes))
    ]
    if body.kind == "whole" and not more:
        scale = scale_for(lettering, *box)
    else:
        busy = min(1.0, max(0.0, (len(set(points_of(body.actions))) - 3) / 4, (len(body.lines) - 3) / 6))
        scale = fitting(points, box[0] + (110.0 - box[0]) * busy, box[1] * (1 + busy / 2))
    scene = Scene(lettering, scale)
    loaded = [scene.at(vector) for vector in points_of(body.actions)]
    for member, start, end in body.lines:
        scene.stretch(
            scene.at(member.point(start)), scene.at(member.point(end)), MEDIUM if member.is_bar else HEAVY, loaded
        )
    Actions(scene, caption, "virtual" if lettering.name.virtual else "load").draw(
        [a.as_it_acts(lettering.known) if isinstance(a, PointAction) else a for a in body.actions]
    )
    if body.lines:
        scene.hinges([member for member, start, end in body.lines if not start and end == member.length])
    else:
        hinged = not lettering.structure.turns(body.nodes[0])
        scene.circle(scene.node(body.nodes[0]), 0.9 if hinged else 0.5, "white" if hinged else "solid")
    scene.name_nodes(body.nodes)
    return scene


def free_body_figure(
    lettering: Lettering, body: FreeBody, caption: Caption, pivots: Mapping[str, Vector] | None = None
) -> Figure:
    """`pivots` are points about which moments are taken, and which the body does not show by itself."""
    pivots, is_beam = pivots or {}, lettering.structure.kind == "beam"
    box = (62.0, 42.0) if body.kind == "whole" or pivots else (62.0 if is_beam else 40.0, 32.0)
    if body.kind == "whole" and (lettering.name.virtual or lettering.name.state is not None):
        box = STEP_BOX
    scene = body_scene(lettering, body, caption, box, tuple(pivots.values()))
    for name, vector in pivots.items():
        scene.circle(pivot := scene.at(vector), 0.45, "solid")
        scene.label(point(name), (pivot, scene.freest(pivot)), urgency=2)
        for action in body.actions:
            if (
                isinstance(action, PointAction)
                and action.unknown
                and action.direction
                and not (vector - action.point).cross(action.direction)
            ):
                scene.guide(scene.at(action.point), pivot)
    if is_beam and body.kind == "part":
        draw_dimensions(
            scene, [*(lettering.structure.nodes[node] for node in body.nodes), *points_of(body.actions)], []
        )
    return scene.figure()


def member_figure(lettering: Lettering, body: FreeBody) -> Figure:
    return body_scene(lettering, body, lambda _: None, (34.0, 24.0)).figure()


def cut_figure(lettering: Lettering, cut: Cut, position: Symbol) -> Figure:
    segment, member = cut.segment, cut.segment.member
    shown_at = segment.axis.coordinate(segment.start + segment.length * (5 + 2 * cut.sense) / 10)
    lettering = lettering.along(position, shown_at)
    origin, face = member.point(segment.axis.origin), member.point(segment.axis.distance)
    idle = None if segment.forces["N"] else AtCut("N")
    actions = (a for a in cut.body.actions if not (idle and isinstance(a, PointAction) and a.unknown == idle))
    body = replace(cut.body, actions=tuple(actions))
    scene = body_scene(
        lettering,
        body,
        lambda action: lettering.name.unknown(action.unknown) if action.unknown else None,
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
    dimension(scene, start + offset, end + offset, position, side)
    scene.guide(start, start + offset)
    scene.guide(end + side * min(8.5, abs(offset)), end + offset)
    return scene.figure()
