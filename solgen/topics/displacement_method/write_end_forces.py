"""The end moments by back-substitution, and the shears from each member's equilibrium."""

from collections.abc import Callable, Sequence

from solgen.maths.compose import NOUGHT, add, equal, over, signed, times
from solgen.maths.tree import Node, Number, Relation, Style
from solgen.mechanics.statics.equations import Balance, terms_of
from solgen.mechanics.stiffness.end_forces import End, EndForces, Name
from solgen.model.quantities import EndMoment
from solgen.page.page import Page
from solgen.page.sections.equilibrium import term_node
from solgen.topics.displacement_method.columns import Line, slashed, write_in_columns, write_lines
from solgen.topics.displacement_method.draw_bodies import member_figure, members_drawn_for_equations
from solgen.topics.displacement_method.names import StiffnessNames, Twin
from solgen.topics.displacement_method.needs import Needs
from solgen.topics.displacement_method.write_geometry import explain_local_forces
from solgen.topics.displacement_method.write_unknowns import is_known_moment, note_shown

REPEATS_BESIDE_A_FIGURE = 4


def write_end_forces(page: Page, names: StiffnessNames, needs: Needs) -> None:
    substituted = [end for end in needs.ends if end.name.kind != "shear" and not is_known_moment(end)]
    shears = [end for end in needs.ends if end.name.kind == "shear"]
    if not substituted and not shears:
        return
    only_moments = all(end.name.kind == "moment" for end in substituted)
    if not substituted:
        page.heading("end_shears")
    elif only_moments:
        page.heading("end_moments_and_shears" if shears else "end_moments")
    else:
        page.heading("end_forces")
    if substituted:
        explain_local_forces(page, names, substituted)
        _back_substitution(page, names, substituted)
    if shears:
        _shears(page, names, shears)


def name_end_moments_by_spans(page: Page, names: StiffnessNames) -> None:
    """A node inside a span or an overhang is no joint, so no member ends there."""
    skeleton = names.method.skeleton
    for end in names.ends:
        if end.name.kind == "moment" and end.element.EI is not None and len(end.element.members) > 1:
            page.renamed[names.quantity(end)] = names.end_force(end)
    members = [member for element in skeleton.elements if element.EI is not None for member in element.members]
    members += [member for overhang in skeleton.overhangs for member in overhang.members]
    page.passed_over |= {EndMoment(m.name, node) for m in members for node in m.nodes if node not in skeleton.joints}


def _is_asked(page: Page, names: StiffnessNames, end: End) -> bool:
    return any(names.quantity(end) in step.forces_used for step in page.study.outline)


def _line(page: Page, names: StiffnessNames, end: End, *working: Node) -> Line:
    """Only an answer has its result set apart."""
    name, working = names.end_force(end), tuple(map(slashed, working))
    if not _is_asked(page, names, end):
        return Line(equal(name, *working, page.write(names.value(end))))
    note_shown(page, names, end)
    return Line(equal(name, *working) if working else None, (names.result(end),))


def _back_substitution(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    lines = [_line(page, names, end, *_with_values(page, names, end)) for end in ends if end not in names.twins]
    if names.unknowns:
        page.say("back_substitute")
    write_in_columns(page, [*lines, *_zero_moments(page)])
    _mirrored(page, names, ends)


def _zero_moments(page: Page) -> list[Line]:
    """Those that are asked for at hinges, pins and free ends."""
    taken, zeros = {force for step in page.study.outline for force in step.forces_used}, []
    for member in page.structure.members.values():
        for node in member.nodes:
            moment = EndMoment(member.name, node)
            is_free_to_turn = member.hinged_at(node) or len(page.structure.joined_at(node)) == 1
            is_held = any(restraint.direction is None for restraint in page.structure.restraints_at(node))
            is_asked = moment in taken and moment not in page.passed_over
            if is_asked and is_free_to_turn and not is_held and not page.lettering.exact(moment):
                zeros.append(moment)
                page.has_shown.add(str(moment))
    if not zeros:
        return []
    named = [page.renamed.get(moment) or page.lettering.named(moment) for moment in zeros]
    return [Line(None, (Relation((*named, NOUGHT)),))]


def _with_values(page: Page, names: StiffnessNames, end: End) -> list[Node]:
    """Its equation with the solution put in. Nothing, if that would be too long to read."""
    sign, terms = names.sign_of(end), []
    if names.method.kinematics.is_still and end.forces.fixed[end.name]:
        return [names.fixed_end(end)]
    for freedom, mode in names.method.kinematics.modes.items():
        if coefficient := end.forces.caused(end.name, mode) * sign * names.senses[freedom]:
            if names.is_swollen(names.values[freedom]):
                return []
            folded = names.values[freedom] * names.fold.value
            terms.append(times(page.write(coefficient / names.fold.value), page.write(folded)))
    put_in = add([*terms, page.write(end.forces.constant(end.name) * sign)])
    is_the_result = put_in.spell(Style()) == page.write(names.value(end)).spell(Style())
    if terms and is_the_result:
        return [names.in_unknowns(end)]
    return [put_in] if terms else []


def _mirrored(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    """Answers stand in a line of their own, and mere steps in the sentence."""
    twins, results = [end for end in ends if end in names.twins], []
    for end in twins:
        name, *sides = names.result(end).sides
        if not _is_asked(page, names, end):
            sides = [page.write(names.value(end))]
        results.append(equal(name, names.as_its_twin(end), *sides))
        note_shown(page, names, end)
    if any(_is_asked(page, names, end) for end in twins):
        page.say("by_antisymmetry" if names.is_antisymmetric else "by_symmetry")
        page.line(None, *results)
    elif twins:
        say_mirrored(page, names, results)


def say_mirrored(page: Page, names: StiffnessNames, relations: Sequence[Node]) -> None:
    key = "by_antisymmetry_are" if names.is_antisymmetric else "by_symmetry_are"
    page.say(key, relations=page.words.series(relations))
    page.end_paragraph()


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


def _shears(page: Page, names: StiffnessNames, ends: Sequence[End]) -> None:
    own = [end for end in ends if end not in names.twins]
    elements = list(dict.fromkeys(end.forces for end in own))
    loaded = [forces for forces in elements if forces.element.actions]
    # A member that was drawn for the equations is not drawn again.
    new = [forces for forces in loaded or elements if forces not in members_drawn_for_equations(names)]
    drawn = elements if page.in_full else new[:1]

    unloaded = [forces for forces in elements if forces not in loaded]
    first_of_kind = [*loaded[:1], *unloaded[:1]]

    def lines(forces: EndForces) -> list[Line]:
        with_letters = forces in drawn or forces in first_of_kind
        return _member_shears(page, names, [end for end in own if end.forces is forces], with_letters)

    repeats = [line for forces in elements if forces not in drawn for line in lines(forces)]
    for forces in drawn:
        with page.beside(member_figure(names, forces)):
            explain_local_forces(page, names, ends)
            page.say_once("shears_from_equilibrium")
            write_lines(page, [*lines(forces), *repeats[:REPEATS_BESIDE_A_FIGURE]])
        repeats = repeats[REPEATS_BESIDE_A_FIGURE:]
    if own:
        page.say_once("shears_from_equilibrium")
    write_in_columns(page, repeats)
    _mirrored(page, names, ends)


def _member_shears(page: Page, names: StiffnessNames, ends: Sequence[End], with_letters: bool) -> list[Line]:
    """The second shear of a member follows from the first and the loads between them."""
    first, *second = ends
    is_swollen = any(names.is_swollen(names.value(moment)) for moment in first.moments)

    def working(end: End, with_letters: bool) -> list[Node]:
        sides = [shear_formula(page, names, end, names.end_force)] if with_letters or is_swollen else []
        if not is_swollen:
            sides.append(shear_formula(page, names, end, lambda moment: page.write(names.value(moment))))
        return sides

    across = Balance(first.element.bottom)
    loads = [term for action in first.element.actions for term in terms_of(action, across, page.known)]
    if loads and names.twins.get(End(first.forces, Name.ZB)) == Twin(first, names.sign_of(first)):
        # Its two ends mirror each other, and so each holds half the load: Za = Zb = −ΣF/2.
        halved = add(term_node(page.lettering, term, sense=-names.sign_of(first)) for term in loads)
        return [_line(page, names, first, over(halved, Number(2)))]
    if not second:
        return [_line(page, names, first, *working(first, with_letters))]
    (last,) = second
    # Zb = −Za − the loads toward the bottom side
    carried_on = -names.sign_of(first) * names.sign_of(last)
    if not loads:
        same = signed(carried_on, names.end_force(last))
        return [_line(page, names, first, same, *working(first, with_letters))]
    if first.element.is_sloping:
        return [
            _line(page, names, first, *working(first, with_letters)),
            _line(page, names, last, *working(last, False)),
        ]
    start = names.end_force(first) if names.is_swollen(names.value(first)) else page.write(names.value(first))
    terms = [term_node(page.lettering, term, sense=-names.sign_of(last)) for term in loads]
    from_first = add([signed(carried_on, start), *terms])
    return [_line(page, names, first, *working(first, with_letters)), _line(page, names, last, from_first)]
