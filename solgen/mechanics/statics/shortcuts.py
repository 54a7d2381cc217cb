"""The steps of an equilibrium solution that a person leaves out."""

from collections.abc import Collection, Mapping, Sequence, Set

from solgen.exact import Assumptions
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.equations import SIDEWAYS, VERTICAL, Equation, write_equation
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import EquilibriumStep, Solving
from solgen.model.quantities import AxialForce
from solgen.model.structure import Restraint

BARS_OF_A_SECTION = 3


def without_idle_reactions(
    steps: Sequence[EquilibriumStep], wanted: Collection[Unknown]
) -> tuple[list[EquilibriumStep], set[Unknown]]:
    """The steps but those like A_x = 0, where nothing else acts that way, and the reactions that they gave."""
    idle: set[Unknown] = set()
    for step in steps:
        if isinstance(step, Solving) and len(step.equations) == 1 and len(step.equations[0].terms) == 1:
            is_sideways = step.equations[0].balance == SIDEWAYS
            idle.update(u for u in step.results if is_sideways and isinstance(u, Restraint) and u not in wanted)
    return [step for step in steps if idle.isdisjoint(step.results)], idle


def spare_joint_equation(statics: Statics, steps: Sequence[EquilibriumStep], found: Set[Unknown]) -> Equation | None:
    """An equation of a joint that was not used, and in which several of the forces that were found cancel."""
    network, values = statics.network, statics.values
    written = [equation for step in steps if isinstance(step, Solving) for equation in step.equations]
    used = {(equation.body.nodes, equation.balance) for equation in written}
    for index in reversed(range(len(network.bodies))):
        joint = network.free_body(frozenset([index]))
        for balance in (VERTICAL, SIDEWAYS):
            spare = write_equation(joint, balance, network.known)
            acting = [term for term in spare.terms if not term.unknown or values[term.unknown]]
            is_new = (joint.nodes, balance) not in used and _is_new_despite_symmetry(spare, statics.twins)
            if joint.kind == "joint" and is_new and len(acting) > 1 and found >= set(spare.unknowns):
                return spare
    return None


def spare_section_equation(steps: Sequence[Solving], known: Assumptions) -> Equation | None:
    """A sum of forces that was not used, on a section whose steps gave all three of its bars."""
    written = [equation for step in steps for equation in step.equations]
    bars = {unknown for equation in written for unknown in equation.unknowns if isinstance(unknown, AxialForce)}
    if written[0].body.kind != "section" or len(bars) < BARS_OF_A_SECTION:
        return None
    unused = [balance for balance in (VERTICAL, SIDEWAYS) if balance not in [each.balance for each in written]]
    spares = [write_equation(written[0].body, balance, known) for balance in unused]
    return max(spares, key=lambda spare: len(bars.intersection(spare.unknowns)), default=None)


def _is_new_despite_symmetry(equation: Equation, twins: Mapping[Unknown, Unknown]) -> bool:
    """Off the axis an equation may mirror one that was used, and on it the horizontal forces cancel anyway."""
    is_on_axis = any(twins.get(unknown) in equation.unknowns for unknown in equation.unknowns)
    return not twins or (is_on_axis and equation.balance == VERTICAL)
