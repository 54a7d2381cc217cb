"""A truss with the force in each bar."""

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

WIDEST = 148.0
MARK_WIDTH = 6.0


def truss_figure(lettering: Lettering, final: bool = False, small: bool = False) -> Figure:
    """A `final` one has the problem's values put in, marks for tension and compression, and its struts heavier.

    Where there is no room for the sizes beside the marks, they are left to the table.
    """
    bars = [segment.member for segment in lettering.loading.state]
    forces = {bar: lettering.exact(AxialForce(*bar.nodes)) for bar in bars}
    if final:
        forces = {bar: lettering.known.given(force) for bar, force in forces.items()}
    longest = max(Canvas(lettering.style).width_of(lettering.value.bare(force)) for force in forces.values())
    wanted = 1.3 * (min(longest, LONGEST_LABEL) + (MARK_WIDTH if final else 0)) + 8
    scene = Scene(lettering, scale_for(lettering, *(STEP_BOX if small else (85.0, 42.0)), wanted, WIDEST))
    lengths = sorted(scene.number(bar.length) * scene.scale for bar in bars)
    is_crowded = lengths[len(lengths) // 4] < 0.95 * wanted
    title = lettering.title("N", with_unit=True)
    for bar, force in forces.items():
        sign, text = lettering.known.sign(force), Node()
        if final and sign:
            mark = plain((Upright(lettering.words.word("tension_mark" if sign > 0 else "compression_mark")),))
            size = None if is_crowded else scene.short(lettering.value.bare(force * sign))
            text = plain(size, (THIN, THIN), mark) if size else mark
            scene.check(_is_marked_truly, bar, size, mark)
        else:
            text = scene.short(lettering.value.bare(force) if final else lettering.value.format(force))
            scene.check(bar_is_labelled_truly, title, bar, text)
        is_strut = final and sign == -1
        role = _role(lettering, is_strut, sign == 0)
        start, end = map(scene.node, bar.nodes)
        scene.line(start, end, role=role, width=0.9 if is_strut else MEDIUM, dashed=sign == 0)
        scene.take(start, unit(end - start), 0, solid=True)
        scene.take(end, unit(start - end), 0, solid=True)
        side = scene.way(bar.straight.bottom)
        scene.note(text, bar, side if side.imag > 0 else -side, role, 3)
    scene.hinges()
    scene.name_nodes()
    add_title(scene, title)
    return scene.figure()


def _role(lettering: Lettering, is_strut: bool, is_idle: bool) -> Role:
    if lettering.name.virtual:
        return "virtual"
    if is_strut:
        return "load"
    return "note" if is_idle else "real"


def _is_marked_truly(proof: Proof, bar: Member, size: Node | None, mark: Node) -> None:
    force = reference_value(AxialForce(*bar.nodes), proof.reference)
    proof.names_axial_force(plain_text.text((mark,)), force, "tension_mark", "compression_mark")
    if size:
        proof.is_worth(size, abs(force), u.FORCE)
