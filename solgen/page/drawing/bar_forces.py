"""A truss with the force in each bar."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from solgen.checks.values import reference_value
from solgen.exact import Exact
from solgen.maths import plain_text
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import plain
from solgen.maths.tree import Node, Number, Root, walk
from solgen.model import units as u
from solgen.model.quantities import AxialForce
from solgen.model.structure import Member
from solgen.page.drawing.bar_labels import BarLabel, airy_scale, roomy_scale, write_on_bars
from solgen.page.drawing.canvas import Canvas
from solgen.page.drawing.diagrams import add_title
from solgen.page.drawing.figure import MEDIUM, Figure, Role, unit
from solgen.page.drawing.scene import LONGEST_LABEL, Scene, scale_for
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import bar_is_labelled_truly
from solgen.page.proof.proof import Proof

WIDEST, WIDEST_BESIDE_LEGEND = 140.0, 105.0
FINAL_BOX = 56.0, 32.0
STRUT_WIDTH = 0.9
ROLES: dict[int | None, Role] = {1: "real", -1: "load", 0: "note", None: "real"}
"""By the sign of the force."""


class FinalFigure(NamedTuple):
    figure: Figure
    has_sizes: bool
    """If there is no room for them on the bars, they are left to a table."""


def final_truss_figure(lettering: Lettering, boxed: bool = False) -> FinalFigure:
    """With the problem's values put in, and the struts drawn heavier.

    A force is `boxed` with its sign, or else has a mark for tension or compression.
    """
    known, title = lettering.known, lettering.title("N", with_unit=True)
    forces = {bar: known.given(lettering.exact(AxialForce(*bar.nodes))) for bar in lettering.structure.members.values()}
    signs = {bar: known.sign(force) for bar, force in forces.items()}
    marks = {bar: _mark(lettering, sign) for bar, sign in signs.items() if sign}
    values = _written(lettering, forces if boxed else {bar: f * (signs[bar] or 1) for bar, f in forces.items()})
    texts = values if boxed else values | {bar: plain(values[bar], (THIN,), mark) for bar, mark in marks.items()}
    labels = {bar: BarLabel(text, ROLES[signs[bar]], boxed) for bar, text in texts.items()}
    least = scale_for(lettering, *FINAL_BOX)
    are_short = all(Canvas(lettering.style).width_of(value) <= LONGEST_LABEL for value in values.values())
    scale = roomy_scale(lettering, labels, least, WIDEST) if are_short else None
    if scale and not boxed:
        scale = airy_scale(lettering, labels, scale, WIDEST_BESIDE_LEGEND)
    has_sizes = scale is not None
    if not has_sizes:
        texts = marks | {bar: values[bar] for bar, force in forces.items() if not force}
        labels = {bar: BarLabel(text, ROLES[signs[bar]]) for bar, text in texts.items()}
    scene = Scene(lettering, scale or least)
    for bar, sign in signs.items():
        _draw_bar(scene, bar, sign)
    for bar, label in labels.items():
        if bar in marks and not label.is_boxed:
            scene.check(_is_marked_truly, bar, values[bar] if has_sizes else None, marks[bar])
        else:
            scene.check(bar_is_labelled_truly, title, bar, label.text)
    write_on_bars(scene, labels)
    scene.hinges()
    scene.name_nodes()
    # The text beside it says what it shows, so a title is there only to give the unit.
    if has_sizes and title.spell(scene.style) != lettering.title("N").spell(scene.style):
        add_title(scene, title)
    return FinalFigure(scene.figure(), has_sizes)


def _mark(lettering: Lettering, sign: int) -> Node:
    return plain((Upright(lettering.words.word("tension_mark" if sign > 0 else "compression_mark")),))


def _written(lettering: Lettering, forces: Mapping[Member, Exact]) -> dict[Member, Node]:
    """All as decimals, such as 2.293P, if one is a sum of surds. The working has them exactly."""
    write = lettering.value.bare
    parts = walk(tuple(write(force) for force in forces.values() if len(force.numerator) > 1))
    if any(isinstance(node, Root) and isinstance(node.radicand, Number) for node in parts):
        decimal = replace(lettering.value.format, numbers="decimals")
        return {bar: decimal(force) for bar, force in forces.items()}
    return {bar: write(force) for bar, force in forces.items()}


def _draw_bar(scene: Scene, bar: Member, sign: int | None) -> None:
    start, end = map(scene.node, bar.nodes)
    scene.line(start, end, role=ROLES[sign], width=STRUT_WIDTH if sign == -1 else MEDIUM, dashed=sign == 0)
    scene.take(start, unit(end - start), 0, solid=True)
    scene.take(end, unit(start - end), 0, solid=True)


def _is_marked_truly(proof: Proof, bar: Member, size: Node | None, mark: Node) -> None:
    force = reference_value(AxialForce(*bar.nodes), proof.reference)
    proof.names_axial_force(plain_text.text((mark,)), force, "tension_mark", "compression_mark")
    if size:
        proof.is_worth(size, abs(force), u.FORCE)
