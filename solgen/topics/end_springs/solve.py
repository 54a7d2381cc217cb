"""Rotations that differ from a joint's by the twist of a spring."""

from dataclasses import dataclass

from solgen.exact import ZERO, Exact
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.twists import Twist, angle_of, kink_between, twist_of
from solgen.model.quantities import HingeRotation, Rotation
from solgen.model.requests import InternalForces
from solgen.study.study import Study


@dataclass(frozen=True)
class Twisted:
    joint: Rotation | None
    """The rotation to which the twists add. A kink has none, nor has an end at a wall that stays put."""
    twists: tuple[Twist, ...]
    value: Exact


def end_rotation(study: Study, rotation: Rotation) -> Twisted | None:
    if rotation.member is None:
        return None
    clamps = [r for r in study.structure.restraints_at(rotation.node) if r.axis == "m" and r.stiffness is None]
    is_held = any(not support_movement(clamp, study.problem.loads) for clamp in clamps)
    twists = twist_of(study.structure.members[rotation.member], rotation.node)
    return _twisted(study, None if is_held else Rotation(rotation.node), twists)


def kink(study: Study, rotation: HingeRotation) -> Twisted | None:
    members = study.structure.members
    return _twisted(study, None, kink_between(members[rotation.before], members[rotation.after], rotation.node))


def _twisted(study: Study, joint: Rotation | None, twists: tuple[Twist, ...]) -> Twisted | None:
    if not twists:
        return None
    if not study.asks(InternalForces()):  # the moments must stand on the sheet
        study.need(InternalForces("integrals"))
    of_joint = study.movement(joint) if joint else ZERO
    return Twisted(joint, twists, of_joint + angle_of(twists, study.real.state))
