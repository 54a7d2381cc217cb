"""The displacement method's unknowns and end forces as the notation writes them, with their signs."""

from collections.abc import Callable

from solgen.exact import ONE, Exact
from solgen.maths.compose import juxtaposed, over, plain, times
from solgen.maths.tree import Node, Power, Symbol
from solgen.mechanics.rank import Freedom
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.end_forces import EndForces, Name, Stiffness
from solgen.mechanics.stiffness.kinematics import Motion
from solgen.model.geometry import RIGHT, UP
from solgen.model.quantities import EndMoment, JointForce, Movement, Rotation, Translation
from solgen.model.quantity import Quantity
from solgen.page.lettering.names import joined
from solgen.page.page import Page
from solgen.topics.displacement_method.solve import DisplacementMethod


class StiffnessNames:
    """A sign here turns a value of the analysis into the value on the page."""

    def __init__(self, page: Page, method: DisplacementMethod) -> None:
        self.page, self.method, self.lettering, self.write = (
            page,
            method,
            page.lettering,
            page.lettering.unitless().value,
        )
        notation, modes = page.lettering.notation, method.kinematics.modes
        self.local = notation.presentation == "member_equations" and notation.member_equations == "local_axes"
        self.senses = {freedom: {"x": 1, "y": notation.rise, "m": notation.turn}[freedom.axis] for freedom in modes}
        self.values = {freedom: method.solution[freedom] * sense for freedom, sense in self.senses.items()}
        stiff = all(element.EA is None for element in method.skeleton.elements)
        self.sways = [freedom for freedom in modes if freedom.axis == "x" and stiff and not self.local]
        self.unknowns = {
            freedom: page.lettering.valued(self._unknown(freedom), value, self._movement(freedom))
            for freedom, value in self.values.items()
        }

    def _movement(self, freedom: Freedom) -> Movement:
        node, axis = freedom
        if axis == "m":
            return Rotation(node)
        return Translation(node, RIGHT if axis == "x" else UP * self.senses[freedom])

    def _unknown(self, freedom: Freedom) -> Symbol:
        node, axis = freedom
        if freedom in self.sways:
            return self.lettering.name.letter(
                "sway",
                self.sways.index(freedom) + 1
                if len(self.sways) > 1 or self.lettering.name.is_taken(self.lettering.name.letter("sway"))
                else "",
            )
        return self.lettering.name.base({"x": "displacement", "y": "deflection", "m": "rotation"}[axis], node)

    def sign(self, name: Name) -> int:
        return self.lettering.notation.turn if name.kind == "moment" else 1 if self.local or name.end == "b" else -1

    def symbol(self, element: Element, name: Name) -> Symbol:
        sub = joined(*element.nodes[:: 1 if name.end == "a" else -1])
        if self.local and name.kind != "moment":
            return Symbol(name[0], sub, None if self.page.structure.beam_line else plain("l"))
        return self.lettering.name.base({"M": "M", "Z": "V", "X": "N"}[name[0]], sub)

    def end_force(self, element: Element, name: Name) -> Node:
        value = self.method.ends[element][name] * self.sign(name)
        return self.lettering.valued(self.symbol(element, name), value, self._end_force(element, name))

    def _end_force(self, element: Element, name: Name) -> Quantity:
        member, node = (
            (element.members[0], element.nodes[0]) if name.end == "a" else (element.members[-1], element.nodes[1])
        )
        if name.kind == "moment":
            return EndMoment(member.name, node)
        direction = element.bottom if name.kind == "shear" else element.tangent
        return JointForce(member.name, node, direction * self.sign(name))

    def fixed_end(self, forces: EndForces, name: Name) -> Node:
        symbol = self.symbol(forces.element, name)
        barred = self.lettering.notation.member_equations == "local_axes"
        symbol = Symbol(symbol.name, symbol.sub, symbol.sup if barred else plain("F"), barred)
        return self.lettering.valued(symbol, forces.fixed[name] * self.sign(name))

    def linear(self, amount: Callable[[Motion], Exact], constant: Exact | None = None) -> Node:
        """Something that is proportional to the movements, in terms of the unknowns."""
        kinematics = self.method.kinematics
        terms = [
            (amount(mode) * self.senses[freedom], self.unknowns[freedom]) for freedom, mode in kinematics.modes.items()
        ]
        return self.write.linear(terms, amount(kinematics.imposed) + (constant or 0))

    def actual(self, amount: Callable[[Motion], Exact]) -> Exact:
        """Its value in the solution."""
        return self.method.kinematics.superposed(amount, self.method.solution)

    def stiffness(self, term: Stiffness, factor: Exact | int) -> Node:
        """6EI/L², with the length left standing. A term with an awkward factor is worked out."""
        number = term.number * term.movement * factor
        if number.rational is None or number.rational.denominator != 1:
            return self.write(term.value * factor)
        length = self.write(term.length)
        below = length if term.power == 1 or term.length == 1 else Power(length, term.power)
        return over(juxtaposed(self.write(number), self.write(term.rigidity)), below)

    def imposed(self, forces: EndForces, name: Name, factor: Exact | int) -> list[Node]:
        """What imposed movements add to an end force: each term a stiffness times a movement."""
        terms = forces.terms(name, self.method.kinematics.imposed)
        return [times(self.stiffness(term._replace(movement=ONE), factor), self.write(term.movement)) for term in terms]
