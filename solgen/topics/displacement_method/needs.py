"""How far the working has to go, for what the rest of the sheet takes from it."""

from collections.abc import Hashable
from dataclasses import dataclass

from solgen.mechanics.statics.actions import PointAction, Unknown
from solgen.mechanics.statics.steps import Solving, leading_to
from solgen.mechanics.stiffness.end_forces import End
from solgen.model.quantities import AxialForce, EndForce, EndMoment
from solgen.model.requests import InternalForces
from solgen.model.structure import Restraint
from solgen.study.study import AllForces, Study
from solgen.topics.displacement_method.names import StiffnessNames


@dataclass(frozen=True)
class Needs:
    ends: list[End]
    """The end forces whose values are worked out."""
    steps: list[Solving]
    """On the joints."""
    reactions: list[Restraint]
    is_everything: bool


def needs_of(study: Study, names: StiffnessNames) -> Needs:
    method = names.method
    taken = {force for step in study.outline for force in step.forces_used}
    is_everything = any(not isinstance(force, EndMoment | Restraint | AxialForce) for force in taken)
    reactions = [r for r in study.structure.restraints if r in taken or (is_everything and _takes_reactions(study, r))]
    wanted: set[Unknown] = {force for force in method.joints.values if force in taken or force in reactions}
    if is_everything:
        wanted |= {force for force in method.joints.values if not isinstance(force, Restraint)}
    steps = [step for step in leading_to(method.joints.steps, wanted) if isinstance(step, Solving)]
    on_joints = {force for step in steps for force in _released_forces(step)}
    ends = [
        end
        for end in names.ends
        if _follows_from_movements(end)
        and (is_everything or names.quantity(end) in taken or end.internal_force in on_joints)
    ]
    return Needs(names.with_sources(ends), steps, reactions, is_everything)


def _takes_reactions(study: Study, restraint: Restraint) -> bool:
    """The diagrams of a frame are drawn from its end forces alone."""
    takers = [step.request for step in study.outline if AllForces() in step.forces_used]
    is_only_drawn = study.structure.kind == "frame" and all(isinstance(request, InternalForces) for request in takers)
    has_rigid_parts = any(member.EI is None and not member.is_bar for member in study.structure.members.values())
    return not is_only_drawn or has_rigid_parts or restraint.stiffness is not None


def _follows_from_movements(end: End) -> bool:
    element = end.element
    if end.name.kind == "axial":
        return element.EA is not None
    if end.name.kind == "moment":
        return element.EI is not None and end in end.moments
    return element.EI is not None and bool(end.moments or element.actions)


def _released_forces(step: Solving) -> set[Hashable]:
    """The end forces that stand in its equations."""
    found: set[Hashable] = set()
    for equation in step.equations:
        for action in equation.body.actions:
            if not isinstance(action, PointAction) or not isinstance(action.source, EndForce):
                continue
            along = equation.balance.direction
            if along is None or (action.direction is not None and action.direction.dot(along)):
                found.add(action.source)
    return found
