"""The end shears, from each member's equilibrium."""

from collections.abc import Callable, Sequence

from solgen.maths.compose import add, over, signed
from solgen.maths.tree import Node, Number, Ratio, walk
from solgen.mechanics.statics.equations import Balance, terms_of
from solgen.mechanics.stiffness.end_forces import End, EndForces, Name
from solgen.page.drawing.rows import in_a_row
from solgen.page.page import Page
from solgen.page.sections.equilibrium import term_node
from solgen.topics.displacement_method.columns import Line, write_in_columns, write_lines
from solgen.topics.displacement_method.draw_bodies import member_figure, members_drawn_for_equations
from solgen.topics.displacement_method.end_lines import end_force_line, write_mirrored
from solgen.topics.displacement_method.names import StiffnessNames, Twin
from solgen.topics.displacement_method.write_geometry import explain_local_forces

REPEATS_BESIDE_A_FIGURE = 4


def shear_formula(page: Page, names: StiffnessNames, end: End, moment: Callable[[End], Node]) -> Node:
    """From the moments about the far end: V = (Ma + Mb + moment of the loads)/L, all counter-clockwise."""
    sign = names.sign_of(end) * (1 if end.name == Name.ZB else -1)
    about_far_end = Balance(None, page.structure.nodes[end.far_node])
    loads = [term for action in end.element.actions for term in terms_of(action, about_far_end, page.known)]
    length, moments = page.write(end.element.length), [moment(other) for other in end.moments]
    if not loads:
        return signed(sign * names.turn, over(add(moments), length))
    terms = [term_node(page.lettering, term, sense=sign) for term in loads]
    return over(add([*terms, *(signed(sign * names.turn, each) for each in moments)]), length)


def write_shears(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    own = [end for end in ends if end not in names.twins]
    elements = list(dict.fromkeys(end.forces for end in own if not _is_settled(names, end)))
    loaded = [forces for forces in elements if forces.element.actions]
    groups = [[forces] for forces in elements] if page.in_full else _drawn_together(names, elements)
    drawn = [forces for group in groups for forces in group]

    unloaded = [forces for forces in elements if forces not in loaded]
    first_of_kind = [*loaded[:1], *unloaded[:1]]

    def lines(forces: EndForces) -> list[Line]:
        with_letters = forces in drawn or forces in first_of_kind
        return _member_shears(page, names, [end for end in own if end.forces is forces], with_letters)

    repeats = [line for forces in elements if forces not in drawn for line in lines(forces)]
    for group in groups:
        with page.beside(in_a_row([member_figure(names, forces) for forces in group])):
            explain_local_forces(page, names, ends)
            page.say_once("shears_from_equilibrium")
            write_lines(
                page, [*(line for forces in group for line in lines(forces)), *repeats[:REPEATS_BESIDE_A_FIGURE]]
            )
        repeats = repeats[REPEATS_BESIDE_A_FIGURE:]
    if elements:
        page.say_once("shears_from_equilibrium")
    write_in_columns(page, repeats)
    write_mirrored(page, names, ends)


def _drawn_together(names: StiffnessNames, elements: Sequence[EndForces]) -> list[list[EndForces]]:
    """A girder and a column, loaded ones if there are any. What was drawn for the equations is not drawn again."""
    earlier = members_drawn_for_equations(names)
    chosen = []
    for is_column in (False, True):
        alike = [forces for forces in elements if _is_column(forces) == is_column]
        new = [forces for forces in alike if forces not in earlier]
        if loaded := [forces for forces in new if forces.element.actions]:
            chosen.append(loaded[0])
        elif new and not any(_is_column(forces) == is_column for forces in earlier):
            chosen.append(new[0])
    return [chosen] if chosen else []


def _is_column(forces: EndForces) -> bool:
    return not forces.element.tangent.x


def _is_settled(names: StiffnessNames, end: End) -> bool:
    """Whether it stands alone in an equation of forces, which has given its value."""
    plain_sums = [equation for equation in names.method.equations if equation.kind == "force" and not equation.springs]
    return any([term.end for term in equation.ends] == [end] for equation in plain_sums)


def _term_by_term(page: Page, names: StiffnessNames, end: End) -> Node:
    """The formula with each of its terms divided by the length, so that no fraction stands in another."""
    sign = names.sign_of(end) * (1 if end.name == Name.ZB else -1)
    about_far_end = Balance(None, page.structure.nodes[end.far_node])
    moments = [term.value for action in end.element.actions for term in terms_of(action, about_far_end, page.known)]
    moments += [names.value(moment) * names.turn for moment in end.moments]
    return add(page.write(moment * sign / end.element.length) for moment in moments)


def _member_shears(page: Page, names: StiffnessNames, ends: Sequence[End], with_letters: bool) -> list[Line]:
    """The second shear of a member follows from the first and the loads between them."""
    first, *second = sorted(ends, key=lambda end: not _is_settled(names, end))
    is_swollen = any(names.is_swollen(names.value(moment)) for moment in first.moments)

    def working(end: End, with_letters: bool) -> list[Node]:
        in_letters = shear_formula(page, names, end, names.end_force)
        if is_swollen:
            return [in_letters]
        if any(isinstance(node, Ratio) for moment in end.moments for node in walk(page.write(names.value(moment)))):
            return [in_letters, _term_by_term(page, names, end)]
        in_values = shear_formula(page, names, end, lambda moment: page.write(names.value(moment)))
        return [in_letters, in_values] if with_letters else [in_values]

    across = Balance(first.element.bottom)
    loads = [term for action in first.element.actions for term in terms_of(action, across, page.known)]
    if loads and names.twins.get(End(first.forces, Name.ZB)) == Twin(first, names.sign_of(first)):
        # Its two ends mirror each other, and so each holds half the load: Za = Zb = −ΣF/2.
        halved = add(term_node(page.lettering, term, sense=-names.sign_of(first)) for term in loads)
        return [end_force_line(page, names, first, over(halved, Number(2)))]
    if not second:
        return [end_force_line(page, names, first, *working(first, with_letters))]
    (last,) = second
    # Zb = −Za − the loads toward the bottom side
    carried_on = -names.sign_of(first) * names.sign_of(last)
    is_settled = _is_settled(names, first)
    if not loads and is_settled:
        return [end_force_line(page, names, last, signed(carried_on, names.end_force(first)))]
    if not loads:
        same = signed(carried_on, names.end_force(last))
        return [end_force_line(page, names, first, same, *working(first, with_letters))]
    lines = [] if is_settled else [end_force_line(page, names, first, *working(first, with_letters))]
    if first.element.is_sloping:
        return [*lines, end_force_line(page, names, last, *working(last, is_settled))]
    terms = [term_node(page.lettering, term, sense=-names.sign_of(last)) for term in loads]
    by_name, by_value = (
        add([signed(carried_on, start), *terms]) for start in (names.end_force(first), page.write(names.value(first)))
    )
    if is_settled or names.is_swollen(names.value(first)):
        return [*lines, end_force_line(page, names, last, by_name)]
    return [*lines, end_force_line(page, names, last, by_value)]
