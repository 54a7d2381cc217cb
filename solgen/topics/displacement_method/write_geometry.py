"""What the geometry makes of the displacement method's unknowns, where that is not plain to see."""

from functools import partial

from solgen.exact import Exact
from solgen.maths.compose import NOUGHT, add, equal, plain, product_with_signs
from solgen.maths.tree import Node, Relation, Symbol
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.kinematics import Motion
from solgen.model import units as u
from solgen.model.geometry import RIGHT, UP
from solgen.model.loads import Misfit, Temperature
from solgen.model.quantities import Translation
from solgen.page.lettering.names import joined
from solgen.page.page import Page
from solgen.topics.displacement_method.check import RelativeMovement
from solgen.topics.displacement_method.names import StiffnessNames


def write_geometry(page: Page, names: StiffnessNames) -> None:
    method = names.method
    if strained := [e for e in method.skeleton.elements if e.elongation and not method.skeleton.transverse_only]:
        page.say("free_elongations")
        for element in strained:
            name = page.lettering.valued(plain("Δ", Symbol("ℓ", joined(*element.nodes))), element.elongation)
            page.line(
                equal(name, _elongation(page, names, element), page.lettering.value(element.elongation, u.LENGTH))
            )
    skew = any(equation.kind == "work" for equation in method.equations)
    if skew or (page.structure.kind != "beam" and any(method.kinematics.imposed.amounts.values())):
        _translations(page, names)
        if page.lettering.notation.presentation == "unit_states":
            _chords(page, names)


def _elongation(page: Page, names: StiffnessNames, element: Element) -> Node:
    terms = []
    for member in element.members:
        for load in page.problem.loads:
            if isinstance(load, Misfit) and load.member == member.name:
                terms.append(names.write(load.excess))
            elif isinstance(load, Temperature) and load.member == member.name:
                terms.append(product_with_signs(*map(names.write, (load.alpha, load.mean, member.length))))
    return add(terms)


def _translations(page: Page, names: StiffnessNames) -> None:
    found = []
    for node in names.method.skeleton.joints:
        for direction in (RIGHT, UP * page.lettering.notation.rise):
            movement, amount = Translation(node, direction), partial(Motion.along, node=node, direction=direction)
            name = page.lettering.valued(page.lettering.name.movement(movement), names.actual(amount), movement)
            if (formula := names.linear(amount)) is not NOUGHT and len((relation := equal(name, formula)).sides) > 1:
                found.append(relation)
    if found:
        page.say("joint_movements")
        page.line(None, *found)


def chord_rotation(page: Page, names: StiffnessNames, element: Element) -> Relation:
    """ψ, in the notation's positive sense."""

    def amount(motion: Motion) -> Exact:
        return -page.lettering.notation.turn * motion.chord_drop(element) / element.length

    turn = RelativeMovement(
        element.nodes, element.tangent.left * (page.lettering.notation.turn / element.length), u.NUMBER
    )
    name = page.lettering.valued(Symbol("ψ", joined(*element.nodes)), names.actual(amount), turn)
    return Relation((name, names.linear(amount)))


def _chords(page: Page, names: StiffnessNames) -> None:
    chords = [chord_rotation(page, names, element) for element in names.method.skeleton.elements if element.bends]
    if turning := [chord for chord in chords if chord.sides[1] is not NOUGHT]:
        page.say("chord_rotations", way=page.positive_turn)
        page.line(None, *turning)
