"""A truss with the force in each bar."""

from collections.abc import Iterable
from typing import NamedTuple

from solgen.checks.values import reference_value
from solgen.maths import plain_text
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import plain
from solgen.maths.tree import Node
from solgen.model import units as u
from solgen.model.quantities import AxialForce
from solgen.model.structure import Member
from solgen.page.drawing.canvas import Canvas
from solgen.page.drawing.diagrams import STEP_BOX, add_title
from solgen.page.drawing.figure import MEDIUM, Figure, Role, unit
from solgen.page.drawing.scene import LONGEST_LABEL, Scene, scale_for
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import bar_is_labelled_truly
from solgen.page.proof.proof import Proof

WIDEST = 120.0
FINAL_BOX = 56.0, 32.0
MARK_WIDTH = 9.0
STRUT_WIDTH = 0.9


class FinalFigure(NamedTuple):
    figure: Figure
    has_sizes: bool
    """If there is no room for them beside the marks, they are left to a table."""


def truss_figure(lettering: Lettering) -> Figure:
    """The bar forces of one state, with their signs."""
    forces = {segment.member: lettering.exact(AxialForce(*segment.member.nodes)) for segment in lettering.loading.state}
    texts = {bar: lettering.value.format(force) for bar, force in forces.items()}
    scene = Scene(lettering, scale_for(lettering, *STEP_BOX, length_for_labels(lettering, texts.values()), WIDEST))
    title = lettering.title("N", with_unit=True)
    for bar, force in forces.items():
        text = scene.short(texts[bar])
        scene.check(bar_is_labelled_truly, title, bar, text)
        _draw_bar(scene, bar, text, "virtual" if lettering.name.virtual else "real", is_idle=not force)
    return _finished(scene, title)


def final_truss_figure(lettering: Lettering) -> FinalFigure:
    """With the problem's values put in, marks for tension and compression, and the struts drawn heavier."""
    known, write = lettering.known, lettering.value
    forces = {bar: known.given(lettering.exact(AxialForce(*bar.nodes))) for bar in lettering.structure.members.values()}
    sizes = {bar: write.bare(force * (known.sign(force) or 1)) for bar, force in forces.items()}
    wanted = length_for_labels(lettering, sizes.values()) + MARK_WIDTH
    scale = scale_for(lettering, *FINAL_BOX, wanted, WIDEST)
    lengths = sorted(known.number(bar.length) * scale for bar in forces)
    are_short = all(Canvas(lettering.style).width_of(size) <= LONGEST_LABEL for size in sizes.values())
    has_sizes = are_short and lengths[len(lengths) // 4] >= 0.9 * wanted
    scene = Scene(lettering, scale if has_sizes else scale_for(lettering, *FINAL_BOX, widest=WIDEST))
    title = lettering.title("N", with_unit=True)
    for bar, force in forces.items():
        sign, size = known.sign(force), sizes[bar]
        if sign:
            mark = plain((Upright(lettering.words.word("tension_mark" if sign > 0 else "compression_mark")),))
            scene.check(_is_marked_truly, bar, size if has_sizes else None, mark)
            text = plain(size, (THIN,), mark) if has_sizes else mark
            _draw_bar(scene, bar, text, "real" if sign > 0 else "load", width=MEDIUM if sign > 0 else STRUT_WIDTH)
        elif has_sizes or not force:
            scene.check(bar_is_labelled_truly, title, bar, size)
            _draw_bar(scene, bar, size, "real", is_idle=not force)
        else:
            _draw_bar(scene, bar, None, "real")
    # The sentence beside it says what it shows, so a title is there only to give the unit.
    has_unit = title.spell(scene.style) != lettering.title("N").spell(scene.style)
    return FinalFigure(_finished(scene, title if has_unit and has_sizes else None), has_sizes)


def length_for_labels(lettering: Lettering, labels: Iterable[Node]) -> float:
    """Of a bar, in mm, so that its label has room."""
    longest = max(map(Canvas(lettering.style).width_of, labels))
    return 1.3 * min(longest, LONGEST_LABEL) + 7


def _draw_bar(
    scene: Scene, bar: Member, text: Node | None, role: Role, is_idle: bool = False, width: float = MEDIUM
) -> None:
    start, end = map(scene.node, bar.nodes)
    scene.line(start, end, role="note" if is_idle else role, width=width, dashed=is_idle)
    scene.take(start, unit(end - start), 0, solid=True)
    scene.take(end, unit(start - end), 0, solid=True)
    if text:
        side = scene.way(bar.straight.bottom)
        scene.note(text, bar, side if side.imag > 0 else -side, "note" if is_idle else role, 3)


def _finished(scene: Scene, title: Node | None) -> Figure:
    scene.hinges()
    scene.name_nodes()
    if title:
        add_title(scene, title)
    return scene.figure()


def _is_marked_truly(proof: Proof, bar: Member, size: Node | None, mark: Node) -> None:
    force = reference_value(AxialForce(*bar.nodes), proof.reference)
    proof.names_axial_force(plain_text.text((mark,)), force, "tension_mark", "compression_mark")
    if size:
        proof.is_worth(size, abs(force), u.FORCE)
