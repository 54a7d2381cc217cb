"""What the geometry makes of the displacement method's unknowns, where that is not plain to see."""

from functools import partial

from solgen.exact import Exact
from solgen.maths.compose import NOUGHT, add, equal, over, plain, product_with_signs, signed
from solgen.maths.tree import Node, Relation, Symbol
from solgen.mechanics.rank import Freedom
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.kinematics import Motion
from solgen.model import units as u
from solgen.model.geometry import RIGHT, UP
from solgen.model.loads import Misfit, Temperature
from solgen.model.quantities import Translation
from solgen.page.lettering.names import joined
from solgen.page.page import Page
from solgen.page.sections.slopes import explain_slopes
from solgen.topics.displacement_method.check import RelativeMovement
from solgen.topics.displacement_method.names import StiffnessNames


def write_elongations(page: Page, names: StiffnessNames) -> None:
    method = names.method
    if strained := [e for e in method.skeleton.elements if e.elongation and not method.skeleton.transverse_only]:
        page.say("free_elongations")
        for element in strained:
            name = page.lettering.valued(plain("Δ", Symbol("ℓ", joined(*element.nodes))), element.elongation)
            page.line(equal(name, _elongation(page, names, element), page.write(element.elongation)))


def write_translations(page: Page, names: StiffnessNames) -> None:
    """How the joints' movements hang together, where that is not plain to see."""
    method = names.method
    explain_slopes(page, [element.members[0] for element in method.skeleton.elements])
    is_skew = any(equation.kind == "work" for equation in method.equations)
    is_moved = any(method.kinematics.imposed.shift(joint) for joint in method.skeleton.joints)
    if page.structure.kind != "beam" and (is_skew or is_moved):
        _translations(page, names)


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
        for direction in (RIGHT, UP * names.sense(Freedom(node, "y"))):
            movement, amount = Translation(node, direction), partial(Motion.along, node=node, direction=direction)
            name = page.lettering.valued(page.lettering.name.movement(movement), names.actual(amount), movement)
            if (formula := names.linear(amount)) is not NOUGHT and len((relation := equal(name, formula)).sides) > 1:
                found.append(relation)
    if found:
        page.say("joint_movements")
        page.line(None, *found)


def chord_rotation(page: Page, names: StiffnessNames, element: Element) -> Relation:
    """ψ in the notation's positive sense: the movement of one end across the other, over the length."""

    def across(motion: Motion) -> Exact:
        return -names.turn * motion.chord_drop(element)

    turn = RelativeMovement(element.nodes, element.tangent.left * (names.turn / element.length), u.NUMBER)
    value = names.actual(across) / element.length
    name = page.lettering.valued(Symbol("ψ", joined(*element.nodes)), value, turn)
    ratio = over(names.linear(across), page.write(element.length))
    if any(across(mode) for mode in names.method.kinematics.modes.values()):
        return Relation((name, ratio))
    return equal(name, ratio, page.write(value))


def chord_drop(page: Page, names: StiffnessNames, element: Element) -> Relation:
    """w_b − w_a in local axes."""
    first, second = (local_movement(page, "w", node) for node in element.nodes)
    amount = partial(Motion.chord_drop, element=element)
    quantity = RelativeMovement(element.nodes, element.bottom)
    name = page.lettering.valued(add([second, signed(-1, first)]), names.actual(amount), quantity)
    return Relation((name, names.linear(amount)))


def local_movement(page: Page, letter: str, node: str) -> Symbol:
    return Symbol(letter, node, None if page.structure.beam_line else plain("l"))
