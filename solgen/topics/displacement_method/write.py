"""The displacement method, in either of its presentations."""

from collections.abc import Sequence
from functools import partial

from solgen.maths.compose import NOUGHT, UNITY, add, equal, plain
from solgen.maths.tree import Node, Relation
from solgen.mechanics.stiffness.end_forces import NAMES, EndForces, Name
from solgen.mechanics.stiffness.kinematics import Motion
from solgen.model import units as u
from solgen.model.quantities import AxialForce, EndMoment, Movement
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.lettering.names import point, span
from solgen.page.lettering.quantities import sense_on_page
from solgen.page.page import Page
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.determinacy import names_the_positive_turn, say_why_chosen
from solgen.page.sections.equilibrium import balance_label, sense_of, sum_node
from solgen.page.sections.free_bodies import EquilibriumWriter
from solgen.page.sections.movements import movement_result, say_direction
from solgen.page.sections.systems import solve_by_steps
from solgen.page.shown import Captioned
from solgen.study.study import Step
from solgen.topics.displacement_method.check import overhang_balances
from solgen.topics.displacement_method.draw import deformed_figure, unknowns_figure
from solgen.topics.displacement_method.names import StiffnessNames
from solgen.topics.displacement_method.solve import DisplacementMethod
from solgen.topics.displacement_method.write_equations import write_joint_equations
from solgen.topics.displacement_method.write_fixed_ends import write_fixed_end_forces
from solgen.topics.displacement_method.write_geometry import write_geometry
from solgen.topics.displacement_method.write_members import write_member_equations

MOST_STATES_DRAWN = 6


def task(page: Page, request: object) -> None:
    page.say("task_displacement_method")


def introduce(page: Page) -> None:
    if page.study.choice.unknowns:
        say_why_chosen(page, "choose_displacement")


def write(page: Page, steps: Sequence[Step]) -> None:
    """It ends at the movements, or at the end moments, if the rest of the sheet needs no more."""
    method: DisplacementMethod = page.study.working
    used = page.study.forces_on_the_sheet
    with_forces = used is None or any(not isinstance(force, EndMoment) for force in used)
    with_end_moments = used is None or bool(used)
    page.has_shown.add("end forces")
    names = StiffnessNames(page, method)
    by_states = page.lettering.notation.presentation == "unit_states"
    _unknowns(page, names)
    write_geometry(page, names)
    write_fixed_end_forces(page, names, with_forces)
    if by_states:
        _unit_states(page, names)
    else:
        write_member_equations(page, names, with_forces)
    if method.equations:
        write_joint_equations(page, names, by_states)
        results = [
            equal(
                names.unknowns[f], *page.lettering.value.sides(v, u.NUMBER if f.axis == "m" else u.LENGTH, small=True)
            )
            for f, v in names.values.items()
        ]
        rows = [
            [e.row[f] * names.senses[e.freedom] * names.senses[f] for f in names.unknowns] for e in method.equations
        ]
        constants = [e.constant * names.senses[e.freedom] for e in method.equations]
        solve_by_steps(page, list(names.unknowns.values()), rows, constants, results)
    _movements(page, names, [step.request for step in steps if isinstance(step.request, Movement)])
    if any(isinstance(force, EndMoment) for step in page.study.outline for force in step.forces_used):
        page.answers[page.words("end_moments")] = []  # they are boxed here, so this is their place in the summary
    if with_end_moments:
        with_forces |= any(forces.element.EI is None for forces in method.forces)
        _back_substitution(page, names, NAMES if with_forces else NAMES[:2])
    if with_forces:
        _joints(page, names)


def _unknowns(page: Page, names: StiffnessNames) -> None:
    skeleton, structure = names.method.skeleton, page.structure
    page.heading("unknowns")
    if skeleton.transverse_only:
        page.say("no_axial_forces")
    elif all(element.EA is None for element in skeleton.elements):
        page.say("lengths_stay")
    elif any(axis != "m" for _, axis in names.unknowns):
        page.say("members_stretch")
    if skeleton.pinned:
        page.say("pinned_ends", nodes=phrases.nodes(page, skeleton.pinned))
    hanging = {node for overhang in skeleton.overhangs for member in overhang.members for node in member.nodes}
    if passed := [node for node in structure.nodes if node not in skeleton.joints and node not in hanging]:
        page.say("passed_nodes", nodes=phrases.nodes(page, passed))
    if names.unknowns:
        page.say("unknowns_are", names=page.words.series(list(names.unknowns.values())))
        page.show(unknowns_figure(page.lettering, names.unknowns, names.senses))
    else:
        page.say("no_unknowns")
    for overhang in skeleton.overhangs:
        if sums := [equation for equation in overhang.sums if equation.terms]:
            with page.beside(
                free_body_figure(
                    page.lettering, sums[0].body, lambda _: None, test=partial(overhang_balances, overhang)
                )
            ):
                page.say("overhang", members=phrases.members(page, overhang.members), node=point(overhang.joint))
                for equation in sums:
                    value = equation.linear({})[1] * sense_of(page.lettering, equation.balance)
                    amount = page.lettering.value(value, u.FORCE if equation.balance.direction else u.MOMENT)
                    page.line(
                        equal(sum_node(page.lettering, equation), amount),
                        label=balance_label(page.lettering, equation.balance, ending=":"),
                    )


def _unit_states(page: Page, names: StiffnessNames) -> None:
    kinematics = names.method.kinematics

    def figure(motion: Motion, sense: int, title: Node) -> Figure:
        def text(forces: EndForces, name: Name, sign: int) -> Node:
            terms = forces.terms(name, motion)
            if len(terms) == 1 and terms[0].rigidity.symbols:
                return names.stiffness(terms[0], sign)
            return names.write(forces.caused(name, motion) * sign)

        return deformed_figure(page.lettering, names.method, motion, sense, title, text)

    drawn = list(kinematics.modes.items())[:MOST_STATES_DRAWN]
    figures = [
        figure(mode, names.senses[freedom], Captioned(UNITY, names.unknowns[freedom])) for freedom, mode in drawn
    ]
    imposed = any(forces.caused(name, kinematics.imposed) for forces in names.method.forces for name in NAMES)
    if not figures and not imposed:
        return
    page.heading("unit_states")
    if figures:
        page.say("sum_of_states")
        if any(any(forces.fixed.values()) for forces in names.method.forces):
            page.say("plus_held_state")
    if len(drawn) < len(kinematics.modes):
        page.say("other_states_likewise")
    if imposed:
        page.say("imposed_state")
        figures.append(figure(kinematics.imposed, 1, plain("(0)")))
    page.show(*figures)


def _movements(page: Page, names: StiffnessNames, asked: Sequence[Movement]) -> None:
    if asked:
        page.heading("movements")
    for movement in dict.fromkeys(asked):
        shares = names.method.shares(movement)
        assert shares is not None
        sense = sense_on_page(movement, page.lettering.notation)
        terms = [(c * sense * names.senses[f], names.unknowns[f]) for f, c in shares[1].items()]
        result = movement_result(page, movement)
        formula = equal(result.sides[0], names.write.linear(terms, shares[0] * sense))
        if len(formula.sides) > 1:
            page.line(formula if any(c for c, _ in terms) else None, result)
        say_direction(page, movement)


def _back_substitution(page: Page, names: StiffnessNames, wanted: Sequence[Name]) -> None:
    method, write = names.method, names.write
    page.heading("end_forces")
    page.say("back_substitute" if names.unknowns else "nothing_to_substitute")
    if page.structure.kind != "truss":
        page.claim("end_moments_sense", names_the_positive_turn, way=page.positive_turn)
    if len(wanted) > 2 and any(not forces.loads for forces in method.forces):
        page.say("same_at_both_ends")
    for forces in method.forces:
        element = forces.element
        for name in wanted:
            settled = element.EA is not None if name.kind == "axial" else element.EI is not None
            sign, value = names.sign(name), method.ends[element][name]
            parts = {
                f: forces.caused(name, mode) * sign * names.senses[f] for f, mode in method.kinematics.modes.items()
            }
            repeats = (name == Name.XB and not forces.axial_loads) or (name == Name.ZB and not forces.loads)
            if not settled or repeats or not (value or any(parts.values())):
                continue
            label, constant = names.end_force(element, name), forces.constant(name) * sign
            sides = phrases.substitution(
                write, [(c, names.unknowns[f], names.values[f]) for f, c in parts.items()], constant
            )
            result = equal(
                label, *page.lettering.value.sides(value * sign, u.MOMENT if name.kind == "moment" else u.FORCE)
            )
            shown = sides if page.lettering.notation.presentation == "unit_states" else sides[-1:]
            imposed = names.imposed(forces, name, sign)
            if any(parts.values()):
                page.line(equal(label, *shown), result)
            else:
                page.line(equal(label, add([write(forces.fixed[name] * sign), *imposed])) if imposed else None, result)


def _joints(page: Page, names: StiffnessNames) -> None:
    method, lettering = names.method, page.lettering
    page.heading("reactions_and_axial" if page.structure.kind == "frame" else "reactions")
    if method.open_axial:
        page.say("open_axial", members=page.words.series([span(*item.element.nodes) for item in method.open_axial]))
        unknowns = [lettering.named(AxialForce(*item.element.nodes)) for item in method.open_axial]
        for item in method.open_axial:
            left = names.write.linear(zip(item.equation.coefficients, unknowns, strict=True), item.equation.constant)
            page.line(Relation((left, NOUGHT)))
        page.line(
            None,
            *(
                equal(name, *lettering.value.sides(item.value, u.FORCE))
                for name, item in zip(unknowns, method.open_axial, strict=True)
            ),
        )
    page.say("from_joints")
    if any(offset for _, offset in method.joints.network.tied.values()):
        page.say("two_axial_arrows")
    EquilibriumWriter(page, lettering, method.joints.values).write(method.joints.steps)
    if idle := [restraint for restraint in page.structure.restraints if restraint not in method.joints.values]:
        page.say("no_horizontal_reactions")
        page.line(None, *(lettering.result(restraint) for restraint in idle))


SECTION = Section(write, task=task, introduce=introduce)
