"""Members with springs at their ends or with shear strain: their stiffness factors and fixed-end moments."""

from collections.abc import Sequence

from solgen.exact import ZERO, Exact
from solgen.maths.compose import NOUGHT, add, equal, is_number, over, plain, signed, times, whole
from solgen.maths.tree import Node, Power, Relation, Symbol
from solgen.mechanics.stiffness.end_forces import End, Name
from solgen.mechanics.stiffness.softening import A, B, Softening, couples_among
from solgen.page.lettering.names import joined, span
from solgen.page.page import Page
from solgen.page.shown import Principle
from solgen.topics.displacement_method.names import StiffnessNames


class FactorLetters:
    """s and c for the factors and D for their divisor, unless the problem has other uses for them."""

    def __init__(self, page: Page) -> None:
        self.spare = page.lettering.name.spare

    def near(self, ends: str) -> Symbol:
        return Symbol(self.spare("srn"), ends)

    def far(self, ends: str) -> Symbol:
        return Symbol(self.spare("ctg"), ends)

    def divisor(self, ends: str) -> Symbol:
        return Symbol(self.spare("DKT"), ends)


def _product(*factors: Node, dots: bool = False) -> Node:
    return NOUGHT if any(is_number(factor, 0) for factor in factors) else times(*factors, dots=dots)


def softened_turns(near: Node, far: Node, own: Node, other: Node, chord: Node, turn: int) -> Node:
    """s·θ_i + c·θ_j − (s + c)·ψ. `chord` counts clockwise, and the rest as `turn` says."""
    return add([_product(near, own), _product(far, other), signed(turn, _product(add([near, far]), chord))])


def write_stiffness_factors(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    moments = (end for end in ends if end.name.kind == "moment" and end not in names.twins)
    softenings = list(dict.fromkeys(end.forces.softening for end in moments if end.forces.softening))
    if not softenings:
        return
    page.heading("stiffness_factors")
    lettering, length = page.lettering, plain("L")
    bending = lettering.stiffness_name("EI")
    if any(any(each.element.springs) for each in softenings):
        ratio = over(bending, plain(lettering.end_spring_letter(), length))
        page.say("spring_ratio", ratio=Principle(Relation((Symbol("ρ"), ratio))))
    if any(each.shear_ratio for each in softenings):
        ratio = over(plain("12", bending), plain(lettering.stiffness_name("GA"), "·", Power(length, 2)))
        page.say("shear_ratio", ratio=Principle(Relation((Symbol("Φ"), ratio))))
    if not all(any(each.element.hinged) for each in softenings):
        page.say("factors_replace", near=FactorLetters(page).near(""), far=FactorLetters(page).far(""))
    if any(any(each.element.hinged) for each in softenings):
        page.say("factor_replaces", near=FactorLetters(page).near(""))
    for softening in softenings:
        _Factors(page, softening).write()


class _Factors:
    """Of one element, by their names."""

    def __init__(self, page: Page, softening: Softening) -> None:
        self.page, self.softening, self.element, self.letters = page, softening, softening.element, FactorLetters(page)

    def _ends(self, side: int) -> str:
        return joined(self.element.nodes[side], self.element.nodes[B - side])

    def _named(self, letter: Symbol, value: Exact) -> Node:
        return self.page.lettering.valued(letter, value) if value else NOUGHT

    def spring_ratio(self, side: int) -> Node:
        return self._named(Symbol("ρ", self._ends(side)), self.softening.spring_ratio(side))

    @property
    def shear_ratio(self) -> Node:
        return self._named(Symbol("Φ", self._ends(A)), self.softening.shear_ratio)

    def near(self, side: int) -> Node:
        return self._named(self.letters.near(self._ends(side)), self.softening.near(side))

    @property
    def far(self) -> Node:
        return self.page.lettering.valued(self.letters.far(self._ends(A)), self.softening.far)

    def write(self) -> None:
        factors = self._opposite_a_hinge() if any(self.element.hinged) else self._without_a_hinge()
        self.page.line(None, *self._ratios(), *factors, label=plain(span(*self.element.nodes), ":"))

    def _ratios(self) -> list[Node]:
        element, softening, write = self.element, self.softening, self.page.write
        bending, length, ratios = write(element.EI or ZERO), write(element.length), list[Node]()
        dots = not isinstance(length, Symbol)
        for spring in dict.fromkeys(filter(None, element.springs)):
            sides = [side for side in (A, B) if element.springs[side] == spring]
            working = over(bending, times(write(spring), length, dots=dots))
            ratios.append(equal(*map(self.spring_ratio, sides), working, write(softening.spring_ratio(sides[0]))))
        if element.GA:
            working = over(times(whole(12), bending, dots=dots), times(write(element.GA), Power(length, 2), dots=dots))
            ratios.append(equal(self.shear_ratio, working, write(softening.shear_ratio)))
        return ratios

    def _opposite_a_hinge(self) -> list[Node]:
        side = self.element.hinged.index(False)
        rho = self.spring_ratio(side)
        formula = over(whole(12), add([whole(4), self.shear_ratio, _product(whole(12), rho)]))
        if not self.element.GA:
            formula = over(whole(3), add([whole(1), _product(whole(3), rho)]))
        return [equal(self.near(side), formula, self.page.write(self.softening.near(side)))]

    def _without_a_hinge(self) -> list[Node]:
        softening, write, phi = self.softening, self.page.write, self.shear_ratio
        rho = [self.spring_ratio(side) for side in (A, B)]
        divisor = add([whole(1), phi, _product(add([whole(4), phi]), add(rho)), _product(whole(12), *rho)])
        lines: list[Node] = []
        if any(self.element.springs):
            name = self._named(self.letters.divisor(self._ends(A)), softening.divisor)
            lines.append(equal(name, divisor, write(softening.divisor)))
            divisor = name
        for sides in [(A, B)] if softening.near(A) == softening.near(B) else [(A,), (B,)]:
            formula = over(add([whole(4), phi, _product(whole(12), rho[B - sides[0]])]), divisor)
            lines.append(equal(*map(self.near, sides), formula, write(softening.near(sides[0]))))
        return [*lines, equal(self.far, over(add([whole(2), signed(-1, phi)]), divisor), write(softening.far))]


def is_relieved(end: End) -> bool:
    """Whether it is a moment on an element whose fixed-end moments are not the table's."""
    return end.name.kind == "moment" and not end.is_hinged and end.forces.fixed != end.forces.tabled


def write_relieved_moments(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    if not ends:
        return
    if any(end.element.GA and couples_among(end.forces.loads) for end in ends):
        page.say("couples_shear")
    page.say("turn_joints_back")
    for end in ends:
        opposite = [other for other in ends if other.forces is end.forces and other != end and _is_symmetric(end)]
        if opposite and end.name == Name.MB:
            continue
        value = end.forces.fixed[end.name] * names.turn
        sides = [_relieved(page, names, end, in_numbers=False)]
        if not value.symbols:
            sides.append(_relieved(page, names, end, in_numbers=True))
        page.line(
            equal(
                names.fixed_end(end),
                *(signed(-1, names.fixed_end(each)) for each in opposite),
                *sides,
                page.write(value),
            )
        )


def _is_symmetric(end: End) -> bool:
    (at_a, at_b), forces = end.element.springs, end.forces
    return at_a == at_b and all(each[Name.MA] == -each[Name.MB] for each in (forces.tabled, forces.fixed))


def _relieved(page: Page, names: StiffnessNames, end: End, in_numbers: bool) -> Node:
    """M⁰_ij − s·ρ_ij·M⁰_ij − c·ρ_ji·M⁰_ji − (s + c)·Φ/12·(M⁰_ij + M⁰_ji + couples)"""
    softening, write = end.forces.softening, page.write
    assert softening
    factors, side = _Factors(page, softening), end.element.nodes.index(end.node)

    def shown(name: Node, value: Exact) -> Node:
        return write(value) if in_numbers or not value else name

    def tabled(each: End) -> Node:
        name = names.end_force(each) if each.is_hinged else names.tabled_end(each)
        return shown(name, each.forces.tabled[each.name] * names.turn)

    own, other = tabled(end), add(tabled(each) for each in end.moments if each != end)
    near, far = shown(factors.near(side), softening.near(side)), shown(factors.far, softening.far)
    rho, other_rho = (shown(factors.spring_ratio(each), softening.spring_ratio(each)) for each in (side, B - side))
    terms = [_product(near, rho, own, dots=in_numbers), _product(far, other_rho, other, dots=in_numbers)]
    if softening.shear_ratio:
        couples = [write(couple * names.turn) for couple in couples_among(end.forces.loads)]
        phi = shown(factors.shear_ratio, softening.shear_ratio)
        terms.append(over(_product(add([near, far]), phi, add([own, other, *couples]), dots=in_numbers), whole(12)))
    return add([own, *(signed(-1, term) for term in terms)])
