"""The sign rules that the working uses, and no others. They are found by looking through its blocks."""

from collections.abc import Sequence

from solgen.maths.compose import plain
from solgen.model import quantities as q
from solgen.model import units as u
from solgen.model.structure import COMPONENTS
from solgen.page.blocks import Block, formulas
from solgen.page.drawing.sketches import sign_sketch
from solgen.page.page import Page
from solgen.page.sections.determinacy import names_the_positive_turn
from solgen.page.shown import Meaning, Title


def write_signs(page: Page, working: Sequence[Block]) -> None:
    nodes = list(formulas(working, with_labels=True))
    quantities = [meaning.quantity for node in nodes if isinstance(meaning := getattr(node, "meaning", None), Meaning)]
    drawn = {node.component for node in nodes if isinstance(node, Title)}
    used = drawn | {f.component for f in quantities if isinstance(f, q.InternalForce | q.ForceFunction | q.EndForce)}
    bends = page.structure.kind != "truss" and bool(used & {"V", "M"})
    components = [component for component in COMPONENTS if component in used or component != "N"]
    with page.beside(sign_sketch(page.lettering.name, components) if bends else None):
        if bends:
            moment = page.lettering.name.letter("M")
            page.say("signs" if page.structure.beam_line else "signs_frame", M=moment)
            if "M" in drawn:
                page.say(f"drawn_on_{page.lettering.notation.moment_side}")
        elif any(isinstance(quantity, q.AxialForce) for quantity in quantities):
            page.say("signs_truss")
        has_rotations = any(isinstance(quantity, q.Rotation | q.HingeRotation) for quantity in quantities)
        if any(isinstance(quantity, q.EndMoment) for quantity in quantities):
            key = "turns_and_moments_positive" if has_rotations else "end_moments_positive"
            page.claim(key, names_the_positive_turn, way=page.positive_turn)
        elif has_rotations:
            page.claim("rotations_positive", names_the_positive_turn, way=page.positive_turn)
        if page.sheet.units:
            force, length = (plain(page.lettering.value.unit(dimension)) for dimension in (u.FORCE, u.LENGTH))
            page.say("working_units", force=force, length=length)
        if page.known.angles - page.known.values.keys():
            page.say("acute_angles")
