"""The structure with the coordinate in which a curve is written."""

from solgen.page.drawing.cuts import mark_coordinates
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.drawing.supports import draw_supports
from solgen.page.lettering import Lettering
from solgen.topics.elastic_curve.solve import Curve

BOX = 34.0, 22.0
UNDER_THE_SUPPORTS, BESIDE_THE_MEMBER = 7.5, 2.2


def coordinate_figure(lettering: Lettering, curve: Curve) -> Figure:
    scene = Scene(lettering, scale_for(lettering, *BOX))
    scene.members()
    draw_supports(scene)
    scene.hinges()
    offset = UNDER_THE_SUPPORTS if lettering.structure.beam_line else BESIDE_THE_MEMBER
    mark_coordinates(scene, {curve.pieces[0].segment: lettering.name.position()}, offset)
    scene.name_nodes()
    return scene.figure()
