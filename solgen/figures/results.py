"""Whole figures of diagrams: filled in for a solution, and empty for a handout."""

from collections.abc import Sequence

from solgen.figures.diagrams import Diagram, add_title, frame_diagram, stack_under
from solgen.figures.figure import HAIR, LIGHT, Figure
from solgen.figures.problem import draw_loaded
from solgen.figures.scene import Scene, scale_for
from solgen.lettering import Lettering
from solgen.maths.tree import Node


def _loaded_beam(let: Lettering) -> Scene:
    scene = Scene(let, scale_for(let, 0.0, 1.0))
    draw_loaded(scene)
    scene.name_nodes()
    return scene


def diagram_figures(diagrams: Sequence[Diagram], small: bool = False) -> list[Figure]:
    let = diagrams[0].let
    if not let.structure.beam_line:
        return [frame_diagram(diagram, small) for diagram in diagrams]
    scene = _loaded_beam(let)
    stack_under(scene, diagrams, 10.0 if small else 15.0)
    return [scene.figure()]


def empty_diagrams(let: Lettering, titles: Sequence[Node]) -> list[Figure]:
    """Axes or outlines to draw on. Their size owes nothing to the answer."""
    if not (line := let.structure.beam_line):
        return [_outline(let, title) for title in titles]
    scene = _loaded_beam(let)
    scene.settle()
    top, level = scene.node(line[0].start).imag, scene.bounds()[0].imag - 18
    left, right = scene.node(line[0].start).real, scene.node(line[-1].end).real
    for title in titles:
        scene.line(complex(left, level), complex(right, level), width=LIGHT)
        scene.line(complex(left, level - 14), complex(left, level + 14), width=HAIR)
        scene.label(title, (complex(left - 3, level), -1))
        level -= 33
    for node in let.structure.nodes:
        scene.guide(complex(scene.node(node).real, top), complex(scene.node(node).real, level + 19))
    return [scene.figure()]


def _outline(let: Lettering, title: Node) -> Figure:
    scene = Scene(let, scale_for(let, 36.0, 34.0))
    scene.members(width=0.5)
    scene.hinges()
    scene.bottom_sides()
    scene.name_nodes()
    low, high = scene.bounds()
    scene.line(low - 5 - 6j, high + 5 + 10j, width=0.0, soft=True)
    add_title(scene, title)
    return scene.figure()
