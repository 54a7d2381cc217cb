"""The reactions, hinge forces and bar forces of a determinate structure, as far as the sheet needs them."""

from collections.abc import Collection, Sequence
from itertools import groupby

from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.shortcuts import by_symmetry, spare_joint_equation, without_idle_reactions
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import EquilibriumStep, Solving, leading_to
from solgen.model.quantities import AxialForce
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.sections.determinacy import say_degree
from solgen.page.sections.free_bodies import EquilibriumWriter


def write_reactions(page: Page, statics: Statics, wanted: Collection[Unknown] | None) -> None:
    """`wanted` are the unknowns that are asked for or used; None for all."""
    writer = EquilibriumWriter(page, page.lettering, statics.values)
    steps, writer.twins = by_symmetry(page.problem, statics)
    if wanted is not None:
        steps = leading_to(steps, {*wanted, *(writer.twins[unknown] for unknown in wanted if unknown in writer.twins)})
        steps, writer.found = without_idle_reactions(steps, wanted)
    is_truss, is_checked = page.structure.kind == "truss", False
    for index, (finds_bars, group) in enumerate(groupby(steps, key=lambda step: is_truss and _finds_bars(step))):
        part = list(group)
        if index < 2:
            page.heading("bar_forces" if finds_bars else "reactions")
        if index == 0:
            say_degree(page)
            _explain_hinges(page, statics, part)
        if any(first in step.results for step in part for first in writer.twins.values()):
            page.say_once("twins")
        if finds_bars:
            page.say_once("bars_in_tension")
        writer.write(part)
        if not finds_bars and statics.check and not is_checked and _is_worth_showing(statics, part):
            is_checked = True
            writer.check(statics.check)
    if is_truss and (spare := spare_joint_equation(statics, steps, writer.found)):
        writer.check(spare, joint=spare.body.nodes[0])


def _finds_bars(step: EquilibriumStep) -> bool:
    return any(isinstance(unknown, AxialForce) for unknown in step.results)


def _is_worth_showing(statics: Statics, steps: Sequence[EquilibriumStep]) -> bool:
    """A sum of forces tests what moments gave, and any sum on the whole tests what its parts gave."""
    assert statics.check
    equations = [equation for step in steps if isinstance(step, Solving) for equation in step.equations]
    return statics.check.balance.pivot is None or len({equation.body for equation in equations}) > 1


def _explain_hinges(page: Page, statics: Statics, steps: Sequence[EquilibriumStep]) -> None:
    network = statics.network
    bodies = [equation.body for step in steps if isinstance(step, Solving) for equation in step.equations]
    hinges = list(dict.fromkeys(link.node for link in network.links if link.node))
    if not hinges or all(body.kind == "whole" for body in bodies):
        return
    page.has_shown.add("parts")
    page.say("hinges_split_beam" if network.transverse_only else "hinges_split")
    for node in hinges:
        if any(action.role == "load" for action in network.on_node[node]):
            side = next(
                (member for member in network.bodies[network.body_of[node]].members if node in member.nodes), None
            )
            if side:
                page.say("load_on_hinge", node=point(node), member=span(*side.nodes))


def write_state(page: Page, lettering: Lettering, statics: Statics, wanted: Collection[Unknown] | None = None) -> bool:
    """The free bodies of a state that is only a step, as far as `wanted` needs. Returns whether there were any."""
    writer = EquilibriumWriter(page, lettering, statics.values, with_idle_parts=False)
    steps = list(statics.steps) if wanted is None else leading_to(statics.steps, wanted)
    steps, writer.found = without_idle_reactions(steps, ())
    if is_written := any(value for step in steps for value in step.results.values()):
        writer.write(steps)
    return is_written


def write_reactions_of(page: Page, lettering: Lettering, statics: Statics, everything: bool = False) -> bool:
    """Without `everything`, a truss stops at its reactions."""
    stops_early = page.structure.kind == "truss" and not everything
    is_written = write_state(page, lettering, statics, page.structure.restraints if stops_early else None)
    if stops_early:
        page.say("bars_likewise")
    return is_written
