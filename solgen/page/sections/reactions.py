"""The reactions, hinge forces and bar forces of a determinate structure."""

from collections.abc import Collection

from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import Solving, leading_to
from solgen.model.quantities import AxialForce
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.sections.equilibrium import EquilibriumWriter


def write_reactions(page: Page, statics: Statics, wanted: Collection[Unknown] | None) -> None:
    """`wanted` are the unknowns that later sections need; None for all."""
    steps = list(statics.steps) if wanted is None else leading_to(statics.steps, wanted)
    working, split = EquilibriumWriter(page, page.lettering, statics.values), len(steps)
    if page.structure.kind == "truss":
        split = next((i for i, step in enumerate(steps) if any(isinstance(u, AxialForce) for u in step.results)), split)
    if split:
        page.heading("reactions")
        _hinges(page, statics)
        working.write(steps[:split])
    checks_early = statics.check is not None and working.found.issuperset(statics.check.unknowns)
    if statics.check and checks_early:
        working.check(statics.check)
    if split < len(steps):
        page.heading("bar_forces")
        kinds = {
            equation.body.kind for step in steps[split:] if isinstance(step, Solving) for equation in step.equations
        }
        page.say("method_of_joints" if kinds == {"joint"} else "bars_in_tension")
        working.write(steps[split:])
        if statics.check and not checks_early:
            working.check(statics.check)


def _hinges(page: Page, statics: Statics) -> None:
    network = statics.network
    hinges = list(dict.fromkeys(link.node for link in network.links if link.node))
    if hinges:
        page.say("hinges_split")
    if hinges and network.transverse_only:
        page.say("no_horizontal_hinge_force")
    for node in hinges:
        if any(action.role == "load" for action in network.on_node[node]):
            body = network.bodies[network.body_of[node]]
            side = next((member for member in body.members if node in member.nodes), None)
            if side:
                page.say("load_on_hinge", node=point(node), member=span(*side.nodes))


def write_reactions_of(page: Page, lettering: Lettering, statics: Statics, everything: bool = False) -> bool:
    """The equilibrium of a state that is only a step. Without `everything`, a truss stops at its reactions.

    Returns whether there was any to write.
    """
    steps = list(statics.steps)
    if page.structure.kind == "truss" and not everything:
        steps = leading_to(steps, page.structure.restraints)
    if written := any(value for step in steps for value in step.results.values()):
        EquilibriumWriter(page, lettering, statics.values, with_idle_parts=False).write(steps)
    if page.structure.kind == "truss" and not everything:
        page.say("bars_likewise")
    return written


def write_state(page: Page, lettering: Lettering, statics: Statics, wanted: Collection[Unknown] | None = None) -> bool:
    """The free bodies of a state that is only a step, as far as `wanted` needs. Returns whether there were any."""
    steps = list(statics.steps) if wanted is None else leading_to(statics.steps, wanted)
    if written := any(value for step in steps for value in step.results.values()):
        EquilibriumWriter(page, lettering, statics.values, with_idle_parts=False).write(steps)
    return written
