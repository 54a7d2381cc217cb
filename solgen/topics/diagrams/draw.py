"""Whole figures of diagrams: filled in for a solution, and empty for a handout."""

from collections.abc import Sequence

from solgen.maths.tree import Node
from solgen.page.drawing.diagrams import Diagram, add_title, frame_diagram, stack_under
from solgen.page.drawing.figure import HAIR, LIGHT, Figure
from solgen.page.drawing.problem import draw_loaded
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.lettering import Lettering


def _loaded_beam(lettering: Lettering) -> Scene:
    scene = Scene(lettering, scale_for(lettering, 0.0, 1.0))
    draw_loaded(scene)
    scene.name_nodes()
    return scene


def diagram_figures(diagrams: Sequence[Diagram], small: bool = False) -> list[Figure]:
    lettering = diagrams[0].lettering
    if not lettering.structure.beam_line:
        return [frame_diagram(diagram, small) for diagram in diagrams]
    scene = _loaded_beam(lettering)
    stack_under(scene, diagrams, 10.0 if small else 15.0)
    return [scene.figure()]


def empty_diagrams(lettering: Lettering, titles: Sequence[Node]) -> list[Figure]:
    """Axes or outlines to draw on. Their size owes nothing to the answer."""
    if not (line := lettering.structure.beam_line):
        return [_outline(lettering, title) for title in titles]
    scene = _loaded_beam(lettering)
    scene.settle()
    top, level = scene.node(line[0].start).imag, scene.bounds()[0].imag - 18
    left, right = scene.node(line[0].start).real, scene.node(line[-1].end).real
    for title in titles:
        scene.line(complex(left, level), complex(right, level), width=LIGHT)
        scene.line(complex(left, level - 14), complex(left, level + 14), width=HAIR)
        scene.label(title, (complex(left - 3, level), -1))
        level -= 33
    for node in lettering.structure.nodes:
        scene.guide(complex(scene.node(node).real, top), complex(scene.node(node).real, level + 19))
    return [scene.figure()]


def _outline(lettering: Lettering, title: Node) -> Figure:
    scene = Scene(lettering, scale_for(lettering, 36.0, 34.0))
    scene.members(width=0.5)
    scene.hinges()
    scene.bottom_sides()
    scene.name_nodes()
    low, high = scene.bounds()
    scene.line(low - 5 - 6j, high + 5 + 10j, width=0.0, soft=True)
    add_title(scene, title)
    return scene.figure()
