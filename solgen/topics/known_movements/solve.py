"""The short ways to a movement, tried from the shortest."""

from dataclasses import dataclass
from typing import TypeAlias

from solgen.exact import ONE, ZERO, Exact, total
from solgen.mechanics.lines import runs_from
from solgen.mechanics.rigidity import free_curvature, free_elongation, support_movement, unstretched_runs
from solgen.mechanics.statics.actions import locate
from solgen.mechanics.symmetry import symmetry_of
from solgen.model.geometry import DOWN, RIGHT, Vector
from solgen.model.quantities import AxialForce, InnerMovement, Rotation, Translation
from solgen.model.structure import Member, Restraint
from solgen.study.study import Study

Movement: TypeAlias = Translation | Rotation


@dataclass(frozen=True)
class Held:
    """By a rigid support, which may have settled."""

    value: Exact


@dataclass(frozen=True)
class OnAxis:
    """Symmetry forbids it."""

    is_symmetric: bool
    value: Exact = ZERO


@dataclass(frozen=True)
class Sprung:
    """share · R/k"""

    spring: Restraint
    share: Exact
    value: Exact


@dataclass(frozen=True)
class InLine:
    """Members lead straight to a support that holds it: sense · Σ of their changes in length."""

    support: str
    members: tuple[Member, ...]
    sense: int
    value: Exact


@dataclass(frozen=True)
class Lever:
    """A rigid part turns about a pin, so this is to another movement of it as their arms are."""

    pin: str
    other: Translation
    arm: Exact
    other_arm: Exact
    value: Exact


@dataclass(frozen=True)
class Carried:
    """A rigid part stays straight between two points whose deflections are known."""

    first: Translation
    second: Translation
    span: Exact
    distance: Exact | None
    """Like the span, from the first point to the right. None for the part's rotation."""
    value: Exact


Known: TypeAlias = Held | OnAxis | Sprung | InLine | Lever | Carried


def known_movement(study: Study, movement: Movement) -> Known | None:
    known: Known | None
    if isinstance(movement, InnerMovement):
        known = _on_axis(study, movement) or _held_along(study, movement)
    else:
        known = _held(study, movement) or _on_axis(study, movement) or _elastic(study, movement)
    known = known or _lever(study, movement)
    if known is None and study.matrix.mobility:
        known = _carried(study, movement)
    if isinstance(known, Sprung):
        study.forces(known.spring)
    elif isinstance(known, InLine) and (bars := [AxialForce(*m.nodes) for m in known.members if m.EA]):
        study.forces(*bars)
    elif isinstance(known, Lever):
        study.movement(known.other)
    elif isinstance(known, Carried):
        study.movement(known.first)
        study.movement(known.second)
    return known


def _held_along(study: Study, movement: InnerMovement) -> InLine | None:
    """A point of a member that keeps its length moves along it as its ends do, which a support may hold."""
    member = study.structure.members[movement.place.member]
    if not isinstance(movement, Translation) or movement.direction.cross(member.straight.tangent):
        return None
    if member.EA or free_elongation(member, study.problem.loads):
        return None
    for end in (Translation(node, movement.direction) for node in member.nodes if "N" not in member.slides_at(node)):
        if _held(study, end) == Held(ZERO):
            return InLine(end.node, (member,), 1, ZERO)
        for run in unstretched_runs(study.problem, end.node, end.direction):
            if _held(study, Translation(run.end, end.direction)) == Held(ZERO):
                return InLine(run.end, tuple(dict.fromkeys((member, *run.members))), 1, ZERO)
    return None


def _share(restraint: Restraint, movement: Movement) -> Exact | None:
    """±1 where the restraint acts just along the movement, and else None."""
    if isinstance(movement, Rotation):
        return ONE if restraint.direction is None and movement.member is None else None
    if restraint.direction is None or restraint.direction.cross(movement.direction):
        return None
    return restraint.direction.dot(movement.direction)


def _held(study: Study, movement: Movement) -> Held | None:
    rigid = [restraint for restraint in study.structure.restraints_at(movement.node) if restraint.stiffness is None]
    for restraint in rigid:
        if share := _share(restraint, movement):
            return Held(support_movement(restraint, study.problem.loads) * share)
    return None


def _on_axis(study: Study, movement: Movement) -> OnAxis | None:
    symmetry = symmetry_of(study.problem)
    return OnAxis(symmetry.sign > 0) if symmetry and symmetry.vanishes(movement) else None


def _elastic(study: Study, movement: Movement) -> Sprung | InLine | None:
    for spring in study.structure.restraints_at(movement.node):
        share = _share(spring, movement)
        if share and spring.stiffness and not support_movement(spring, study.problem.loads):
            # A spring gives way against the force that it puts on the structure.
            return Sprung(spring, -share, -share * study.real.state.reactions[spring] / spring.stiffness)
    return _in_line(study, movement) if isinstance(movement, Translation) else None


def _in_line(study: Study, movement: Translation) -> InLine | None:
    for run in runs_from(study.structure, movement.node, movement.direction, study.known):
        if any(member.EA and not member.is_bar for member in run.members):
            continue
        if _held(study, Translation(run.end, movement.direction)) == Held(ZERO):
            # Members that lengthen push the node away from the support.
            lengthening = total(study.real.state.bar_force(m.name) * m.length / m.EA for m in run.members if m.EA)
            lengthening += total(free_elongation(member, study.problem.loads) for member in run.members)
            return InLine(run.end, run.members, -run.sense, -run.sense * lengthening)
    return None


def _lever(study: Study, movement: Movement) -> Lever | None:
    if isinstance(movement, Rotation) and movement.member is not None:
        return None
    nodes, points = _rigid_part(study, movement), _points(study, movement)
    pins = [node for node in nodes if all(_held(study, Translation(node, way)) == Held(ZERO) for way in (RIGHT, DOWN))]
    if not pins:
        return None

    def arm(node: str, direction: Vector) -> Exact:
        """How far a point moves when the part turns counter-clockwise by one."""
        return (points[node] - points[pins[0]]).left.dot(direction)

    own_arm = ONE if isinstance(movement, Rotation) else arm(movement.node, movement.direction)
    for other in (Translation(node, way) for node in nodes for way in (DOWN, RIGHT)):
        if (other_arm := arm(other.node, other.direction)) and (known := _elastic(study, other)):
            return Lever(pins[0], other, own_arm, other_arm, known.value * own_arm / other_arm)
    return None


def _carried(study: Study, movement: Movement) -> Carried | None:
    """On rods, posts or springs."""
    is_a_drop = isinstance(movement, Translation) and movement.direction == DOWN
    is_a_turn = isinstance(movement, Rotation) and movement.member is None
    if not is_a_drop and not is_a_turn:
        return None
    points = _points(study, movement)
    nodes = sorted(_rigid_part(study, movement), key=lambda node: study.known.number(points[node].x))
    deflections = [Translation(node, DOWN) for node in nodes]
    drops = {each: known.value for each in deflections if (known := _held(study, each) or _elastic(study, each))}
    if len(drops) < 2:
        return None
    first, *_, second = drops
    if not (span := points[second.node].x - points[first.node].x):
        return None
    # It falls to the right by this slope, which is a clockwise turn.
    slope = (drops[second] - drops[first]) / span
    if isinstance(movement, Rotation):
        return Carried(first, second, span, None, -slope)
    distance = points[movement.node].x - points[first.node].x
    return Carried(first, second, span, distance, drops[first] + slope * distance)


def _is_rigid(member: Member, study: Study) -> bool:
    """It neither deforms, nor turns against its joints."""
    loads = study.problem.loads
    deforms = member.EI or member.EA or free_elongation(member, loads) or free_curvature(member, loads)
    return not deforms and not member.springs and not member.releases and not member.crosses


def _points(study: Study, movement: Movement) -> dict[str, Vector]:
    """The nodes, and the point that moves if it is none."""
    points = dict(study.structure.nodes)
    if isinstance(movement, InnerMovement):
        points[movement.node] = locate(movement.place, study.structure)
    return points


def _rigid_part(study: Study, movement: Movement) -> list[str]:
    """The nodes that are joined to the point that moves, without a hinge, by members that do not deform."""
    nodes = [movement.node]
    if isinstance(movement, InnerMovement):
        holder = study.structure.members[movement.place.member]
        nodes = [holder.start] if _is_rigid(holder, study) else []
    for here in nodes:
        for member in study.structure.joined_at(here):
            if _is_rigid(member, study) and member.other(here) not in nodes:
                nodes.append(member.other(here))
    return nodes
