"""Each end force in terms of the unknowns: the general equation once, and then every member end."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from solgen.exact import ZERO, Exact, symbol
from solgen.maths.boxes import Fence, Scripts, Space
from solgen.maths.compose import NOUGHT, add, equal, juxtaposed, over, plain, signed, split_sign, times, whole
from solgen.maths.tree import Bracket, Node, Relation, Style, Sum, Symbol, Valued
from solgen.maths.tree import letters as spelt
from solgen.mechanics.stiffness import fixed_end
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.end_forces import End, Name
from solgen.mechanics.stiffness.kinematics import Motion
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.rows import in_a_row
from solgen.page.page import Page, as_maths
from solgen.page.sections.determinacy import names_the_positive_turn
from solgen.page.shown import Principle
from solgen.topics.displacement_method.columns import Line, slashed, write_in_columns
from solgen.topics.displacement_method.draw_bodies import member_figure, members_drawn_for_equations
from solgen.topics.displacement_method.draw_sway import sway_figure
from solgen.topics.displacement_method.names import StiffnessNames
from solgen.topics.displacement_method.write_end_forces import shear_formula
from solgen.topics.displacement_method.write_geometry import (
    chord_rotation,
    explain_local_forces,
    write_translations,
    write_turn_formulas,
)
from solgen.topics.displacement_method.write_unknowns import is_known_moment

MOST_WRITTEN_OUT = 12
"""Among more ends, a member that is like an earlier one has only its collected equation."""
WIDEST_BESIDE = 100.0
"""In mm."""
_HELD, _HINGED = (False, False), (False, True)


def write_member_equations(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    ends = [end for end in ends if not is_known_moment(end)]
    moments, shears, axial = ([end for end in ends if end.name.kind == kind] for kind in ("moment", "shear", "axial"))
    if not ends or names.method.kinematics.is_still:
        return
    page.heading("member_equations" if axial or names.local else "slope_deflection_equations")
    bending = _Bending(page, names, moments)
    figure = bending.sway_figure()
    with page.beside(figure):
        write_translations(page, names, is_drawn=figure is not None)
        write_turn_formulas(page, names, bending.chords, [*shears, *axial])
        bending.write_general(is_narrow=figure is not None)
    if moments:
        bending.write_each_end()
    if shears:
        _shears_beside_members(page, names, shears)
    if axial:
        explain_local_forces(page, names, axial)
        _axial_forces(page, names, axial)


def _shears_beside_members(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    """The members' free bodies, and beside them the shears that their equilibrium gives."""
    figures = [member_figure(names, forces) for forces in members_drawn_for_equations(names)]
    row = in_a_row(figures) if figures else None
    if row and row.width > WIDEST_BESIDE:
        page.show(*figures)
        row = None
    with page.beside(row):
        explain_local_forces(page, names, ends)
        page.say_once("drawn_positive")
        page.say("shears_from_moments")
        for _, of_element in groupby((end for end in ends if end not in names.twins), key=lambda end: end.forces):
            _shears(page, names, list(of_element))
        _twins(page, names, ends)


def _shears(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    """Of one element. Without a load it has the same shear at both ends."""
    for alike in [[end] for end in ends] if ends[0].element.actions else [ends]:
        formula = shear_formula(page, names, alike[0], names.end_force)
        # In local axes the two forces have opposite signs.
        first, *others = alike
        same = [signed(-names.sign_of(first) * names.sign_of(end), names.end_force(end)) for end in others]
        page.line(equal(names.end_force(first), *same, slashed(formula), names.in_unknowns(alike[0])))


class _Bending:
    def __init__(self, page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
        self.page, self.names, self.ends = page, names, ends
        self.own = [end for end in ends if end not in names.twins and end.element.bends]
        kinematics = names.method.kinematics
        self.chords = {
            end.element: chord_rotation(page, names, end.element)
            for end in self.own
            if any(motion.chord_drop(end.element) for motion in (*kinematics.modes.values(), kinematics.imposed))
        }

    def sway_figure(self) -> Figure | None:
        """For a frame whose members keep their lengths, and whose chords turn with an unknown."""
        names = self.names
        sways = any(mode.chord_drop(e) for mode in names.method.kinematics.modes.values() for e in self.chords)
        if self.page.structure.kind != "frame" or not names.keeps_lengths or not sways:
            return None
        return sway_figure(names, {element: chord.sides[0] for element, chord in self.chords.items()})

    def write_general(self, is_narrow: bool) -> None:
        page = self.page
        if self.chords:
            page.claim("chord_rotations", names_the_positive_turn, way=page.positive_turn)
            page.line(None, *self.chords.values(), *self._times_stiffness())
        if self.own:
            formulas = self._general()
            for row in [[formula] for formula in formulas] if is_narrow else [formulas]:
                page.line(None, *row)

    def _times_stiffness(self) -> list[Node]:
        """EIψ of the chords that turn by a known angle, where the equations keep the letters EI for a number."""
        fold, write, kinematics = self.names.fold, self.page.write, self.names.method.kinematics
        products: dict[Exact, Node] = {}
        for element, chord in self.chords.items():
            if fold.is_a_number and not any(mode.chord_drop(element) for mode in kinematics.modes.values()):
                turn = kinematics.imposed.chord_turn(element) * self.names.turn
                product = equal(juxtaposed(fold.name, chord.sides[0]), write(fold.value * turn))
                products.setdefault(turn, product)
        return list(products.values())

    def write_each_end(self) -> None:
        page, names = self.page, self.names
        lines, first_of_kind = [], dict[object, Element]()
        for end in (end for end in self.ends if end not in names.twins):
            element = end.element
            first = first_of_kind.setdefault(
                (element.EI, element.length, element.hinged, element in self.chords), element
            )
            is_repeat = first is not element and len(self.ends) > MOST_WRITTEN_OUT and not page.in_full
            if is_repeat or not element.bends or not self._moves(end):
                sides = [names.in_unknowns(end)]
            else:
                sides = [slashed(self._filled_in(end)), names.in_unknowns(end)]
            lines.append(Line(equal(names.end_force(end), *sides)))
        write_in_columns(page, lines)
        _twins(page, names, self.ends)

    def _moves(self, end: End) -> bool:
        kinematics = self.names.method.kinematics
        return any(end.forces.terms(end.name, motion) for motion in (*kinematics.modes.values(), kinematics.imposed))

    def _general(self) -> list[Node]:
        """One formula for each kind of member that there is, from the end i to the end j."""
        page, names = self.page, self.names
        kinds = {_HINGED if any(end.element.hinged) else _HELD for end in self.own}
        near, far = "i", "j"
        stiffness, length = self._stiffness_letters(near + far)
        letters: dict[str, Node] = {"L": length, "chord": signed(-names.turn, Symbol("ψ")) if self.chords else NOUGHT}
        letters |= {key: page.lettering.name.base("rotation", node) for key, node in (("a", near), ("b", far))}
        moment = replace(names.symbol(self.own[0]), sub=near + far)
        fixed = names.as_fixed(moment) if any(end.forces.fixed[end.name] for end in self.own) else NOUGHT
        formulas: list[Node] = []
        for hinged in sorted(kinds):
            moved = self._formula(Name.MA, hinged, letters, lambda number: juxtaposed(whole(number), stiffness))
            formula = Principle(Relation((moment, add([fixed, moved] if names.local else [moved, fixed]))))
            remark = page.words("if_hinged", node=Symbol(far)) if hinged == _HINGED else ()
            formulas.append(plain(formula, (Space(0.6),), as_maths(remark)) if remark else formula)
        page.say("slope_deflection", near=Symbol(near), far=Symbol(far))
        return formulas

    def _stiffness_letters(self, ends: str) -> tuple[Node, Node]:
        """EI or EJ, and L. They name their member if the problem has other uses for them."""
        symbols, elements = self.page.lettering.name.symbols, [end.element for end in self.own]
        stiffness = self.page.lettering.stiffness_name("EI")
        stiffness_varies = len({element.EI for element in elements}) > 1
        is_length_taken = "L" in symbols and any(element.length != symbol("L") for element in elements)
        if stiffness_varies:
            stiffness = plain((Scripts((Fence(stiffness.spell(Style())),), spelt(ends)),))
        return stiffness, Symbol("L", ends if is_length_taken else "")

    def _formula(
        self, name: Name, hinged: fixed_end.Ends, letters: Mapping[str, Node], times_stiffness: Callable[[int], Node]
    ) -> Node:
        """2EI/L · (2θa + θb + 3·chord), where the chord turns clockwise."""
        sign, turn, numbers = self.names.sign(name), self.names.turn, fixed_end.stiffness(name, hinged)
        factors = {"a": numbers.turn_a * turn, "b": numbers.turn_b * turn, "chord": numbers.drop}
        whole_factors = {key: int(factor.rational or 0) * sign for key, factor in factors.items()}
        common = min((factor for key, factor in whole_factors.items() if factor and key != "chord"), key=abs)
        inner = add(_multiple(factor // common, letters[key]) for key, factor in whole_factors.items())
        front = over(times_stiffness(common), letters["L"])
        return juxtaposed(
            front, inner if isinstance(inner, Sum | Symbol | Valued) or inner is NOUGHT else Bracket(inner)
        )

    def _filled_in(self, end: End) -> Node:
        names, write, element = self.names, self.page.write, end.element
        letters: dict[str, Node] = {"L": write(element.length), "chord": NOUGHT}
        for side, key in enumerate("ab"):
            letters[key] = names.linear(partial(_end_turn, element, side, names.turn))
        if element in self.chords:
            letters["chord"] = signed(-names.turn, self.chords[element].sides[0])

        def times_stiffness(number: int) -> Node:
            return juxtaposed(whole(number), names.rigidity(element.EI or ZERO))

        moved = self._formula(end.name, element.hinged, letters, times_stiffness)
        fixed = write(end.forces.fixed[end.name] * names.sign_of(end))
        return add([fixed, moved] if names.local else [moved, fixed])


def _end_turn(element: Element, side: int, turn: int, motion: Motion) -> Exact:
    return motion.end_turns(element)[side] * turn


def _multiple(factor: int, amount: Node) -> Node:
    sign, size = split_sign(amount)
    return signed(sign, juxtaposed(whole(factor), size)) if factor != 1 else amount


def _axial_forces(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    """N = EA/L · (stretch − free elongation), where the stretch is the ends' relative movement along the member."""
    has_free_elongation = any(end.element.elongation and names.is_bar_force(end) for end in ends)
    letters = plain(page.lettering.stiffness_name("EA"), "/L")
    page.say("axial_law_with_elongation" if has_free_elongation else "axial_law", stiffness=letters)
    lines = []
    for end in (end for end in ends if end not in names.twins):
        element, sign = end.element, names.sign_of(end) * (1 if end.name == Name.XB else -1)
        stretch = names.linear(partial(Motion.stretch, element=element))
        fixed: Node = NOUGHT
        if names.is_bar_force(end):
            stretch = add([stretch, page.write(-element.elongation)])
        else:
            fixed = page.write(end.forces.fixed[end.name] * names.sign_of(end))
        stiffness = over(page.write(element.EA or ZERO), page.write(element.length))
        formula = add([signed(sign, times(stiffness, stretch)), fixed])
        lines.append(Line(equal(names.end_force(end), slashed(formula), names.in_unknowns(end))))
    write_in_columns(page, lines)
    _twins(page, names, ends)


def _twins(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    if mirrored := [equal(names.end_force(end), names.as_its_twin(end)) for end in ends if end in names.twins]:
        page.say("by_symmetry_are", relations=page.words.series(mirrored))
        page.end_paragraph()
