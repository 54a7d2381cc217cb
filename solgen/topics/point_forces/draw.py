"""The piece that is cut off, with N, V and M on its face in their positive senses."""

from collections.abc import Mapping
from dataclasses import replace

from solgen.maths.tree import Node
from solgen.mechanics.statics.actions import AtCut, PointAction
from solgen.model.structure import Component
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.free_body import PART_BOX, body_scene, draw_arms
from solgen.page.lettering import Lettering
from solgen.topics.point_forces.pieces import CutPiece


def piece_figure(lettering: Lettering, piece: CutPiece, names: Mapping[Component, Node], name: str) -> Figure:
    """`name` is that of the point."""

    def caption(action: PointAction) -> Node | None:
        return names[action.unknown.component] if isinstance(action.unknown, AtCut) else None

    body, face = piece.body, piece.face
    if name in lettering.structure.nodes and name not in body.nodes:
        body = replace(body, nodes=(*body.nodes, name))
    scene = body_scene(lettering, body, caption, PART_BOX)
    scene.lines_up = False  # in its place, it would leave no room for its equations
    draw_arms(scene, body, [face.member.point(face.distance)])
    return scene.figure()
