"""Each element's end forces in terms of its end movements."""

from solgen.exact import ZERO, Exact
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import NOUGHT, add, equal, juxtaposed, listed, over, plain, signed
from solgen.maths.tree import Bracket, Node, Number, Relation, Symbol
from solgen.mechanics.stiffness import fixed_end
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.end_forces import EndForces, Name
from solgen.mechanics.stiffness.kinematics import Motion
from solgen.model.quantities import Rotation
from solgen.page.lettering.member_formulas import member_formula, turn_formulas
from solgen.page.lettering.names import joined, span
from solgen.page.page import Page
from solgen.page.sections.determinacy import names_the_positive_turn
from solgen.page.sections.phrases import given
from solgen.topics.displacement_method.check import RelativeMovement
from solgen.topics.displacement_method.names import StiffnessNames
from solgen.topics.displacement_method.write_geometry import chord_rotation


def write_member_equations(page: Page, names: StiffnessNames, with_shears: bool) -> None:
    method, used = names.method, names.method.used
    page.heading("member_equations")
    page.claim("local_axes" if names.local else "slope_deflection", names_the_positive_turn, way=page.positive_turn)
    turned = (
        names.local
        and page.lettering.notation.rise < 0
        and any(element.tangent.y for element in method.skeleton.elements)
    )
    if turned:
        page.say("turn_of_axes")
        page.line(listed(turn_formulas()))
    for forces in method.forces:
        element = forces.element
        if not element.bends and element.EA is None:
            continue
        page.subheading(page.words("element", member=span(*element.nodes)))
        if turned and element.tangent.y:
            cos, sin = (plain((Upright(name), THIN), "α") for name in ("cos", "sin"))
            page.line(
                listed(
                    [
                        Relation((cos, given(names.write.ratio(element.tangent.x), element.tangent.x))),
                        Relation((sin, given(names.write.ratio(-element.tangent.y), -element.tangent.y))),
                    ]
                )
            )
        if element.bends:
            letters = _bending_letters(page, names, element)
            for name in fixed_end.NAMES:
                if any(fixed_end.stiffness(name, element.hinged)) and (
                    name.kind == "moment"
                    or (with_shears and (name == Name.ZA or forces.loads))
                    or (forces, name) in used
                ):
                    formula = member_formula(
                        name, element.hinged, letters, names.sign(name), page.lettering.notation.turn
                    )
                    _equation(page, names, forces, name, formula)
        if element.EA is not None:
            _axial(page, names, forces)


def _difference(page: Page, letter: str, element: Element) -> Node:
    first, second = (Symbol(letter, node, None if page.structure.beam_line else plain("l")) for node in element.nodes)
    return add([second, signed(-1, first)])


def _bending_letters(page: Page, names: StiffnessNames, element: Element) -> dict[str, Node]:
    lettering, write, turn, label = page.lettering, names.write, page.lettering.notation.turn, joined(*element.nodes)
    stiffness = 2 * (element.EI or ZERO) / element.length
    letters = {
        "k": lettering.valued(Symbol("k", label), stiffness),
        "L": lettering.valued(Symbol("L", label), element.length),
    }
    substituted = over(juxtaposed(Number(2), write(element.EI or stiffness)), write(element.length))
    facts = [equal(letters["k"], over(plain("2EI"), letters["L"]), substituted, write(stiffness))]
    for side, (key, node) in enumerate(zip("ab", element.nodes, strict=True)):

        def rotation(motion: Motion, side: int = side) -> Exact:
            return motion.end_turns(element)[side] * turn

        turns = None if element.hinged[side] else Rotation(node)
        letters[key] = lettering.valued(lettering.name.base("rotation", node), names.actual(rotation), turns)
        if (node, "m") not in names.unknowns and not element.hinged[side]:
            facts.append(Relation((letters[key], names.linear(rotation))))
    chord_drop = names.actual(lambda motion: motion.chord_drop(element))
    if names.local:
        difference = lettering.valued(
            _difference(page, "w", element), chord_drop, RelativeMovement(element.nodes, element.bottom)
        )
        letters["chord"] = over(difference, letters["L"])
        facts.append(Relation((difference, names.linear(lambda motion: motion.chord_drop(element)))))
    else:
        facts.append(chord_rotation(page, names, element))
        letters["chord"] = signed(-turn, facts[-1].sides[0])
    page.line(listed(facts))
    return letters


def _equation(page: Page, names: StiffnessNames, forces: EndForces, name: Name, formula: Node) -> None:
    sign = names.sign(name)
    fixed = names.fixed_end(forces, name) if forces.fixed[name] else NOUGHT
    collected = names.linear(lambda motion: forces.caused(name, motion) * sign, forces.fixed[name] * sign)
    page.line(equal(names.end_force(forces.element, name), add([fixed, formula]), collected))


def _axial(page: Page, names: StiffnessNames, forces: EndForces) -> None:
    lettering, element = page.lettering, forces.element
    label, stiffness = joined(*element.nodes), (element.EA or ZERO) / element.length
    n = lettering.valued(Symbol("n", label), stiffness)
    stretch = lettering.valued(
        _difference(page, "u", element),
        names.actual(lambda motion: motion.stretch(element)),
        RelativeMovement(element.nodes, element.tangent),
    )
    defined = equal(n, over(plain("EA"), Symbol("L", label)), given(names.write(stiffness), stiffness))
    page.line(listed([defined, Relation((stretch, names.linear(lambda motion: motion.stretch(element))))]))
    ends: dict[Name, int] = {Name.XA: -1, Name.XB: 1}
    for name, side in ends.items():
        _equation(page, names, forces, name, signed(side * names.sign(name), juxtaposed(n, Bracket(stretch))))
