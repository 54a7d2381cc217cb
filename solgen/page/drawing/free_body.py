"""Free bodies: the whole, parts between hinges, joints, sections, members and pieces that end at a cut."""

from collections.abc import Callable, Mapping, Sequence

from solgen.mechanics.statics.actions import FreeBody, PointAction
from solgen.model.geometry import Vector
from solgen.page.drawing.actions import Actions, Caption
from solgen.page.drawing.diagrams import STEP_BOX
from solgen.page.drawing.dimensions import draw_dimensions
from solgen.page.drawing.figure import HEAVY, MEDIUM, Figure, Frame
from solgen.page.drawing.problem import points_of
from solgen.page.drawing.scene import Scene, fitting, sample_point, scale_for
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.proof.bodies import Drawn, balances
from solgen.page.proof.proof import Proof

BodyTest = Callable[[Proof, Sequence[Drawn], Frame], None]
"""What a body's arrows and labels must pass. It is another than `balances` only where some forces are not drawn."""


def body_scene(
    lettering: Lettering,
    body: FreeBody,
    caption: Caption,
    box: tuple[float, float],
    more: tuple[Vector, ...] = (),
    test: BodyTest = balances,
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
    arrows = Actions(scene, caption, "virtual" if lettering.name.virtual else "load")
    arrows.draw([a.as_it_acts(lettering.known) if isinstance(a, PointAction) else a for a in body.actions])
    scene.check(test, arrows.drawn, scene.frame)
    if body.lines:
        scene.hinges([member for member, start, end in body.lines if not start and end == member.length])
    else:
        hinged = not lettering.structure.turns(body.nodes[0])
        scene.circle(scene.node(body.nodes[0]), 0.9 if hinged else 0.5, "white" if hinged else "solid")
    scene.name_nodes(body.nodes)
    return scene


def free_body_figure(
    lettering: Lettering,
    body: FreeBody,
    caption: Caption,
    pivots: Mapping[str, Vector] | None = None,
    test: BodyTest = balances,
) -> Figure:
    """`pivots` are points about which moments are taken, and which the body does not show by itself."""
    pivots, is_beam = pivots or {}, lettering.structure.kind == "beam"
    box = (62.0, 42.0) if body.kind == "whole" or pivots else (62.0 if is_beam else 40.0, 32.0)
    if body.kind == "whole" and (lettering.name.virtual or lettering.name.state is not None):
        box = STEP_BOX
    scene = body_scene(lettering, body, caption, box, tuple(pivots.values()), test)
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
