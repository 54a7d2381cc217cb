"""A displacement or rotation by the unit-load method."""

from dataclasses import dataclass, replace

from solgen.exact import ONE, Exact
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.work import Work, virtual_work
from solgen.mechanics.lines import side_at_hinge
from solgen.mechanics.state import State
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.solve import Statics, solve_statics
from solgen.mechanics.statics.twins import twins_of
from solgen.mechanics.symmetry import Mirror, Symmetry, symmetry_of
from solgen.model.loads import Couple, Force, Load, OnMember
from solgen.model.quantities import EndForce, Movement, Rotation, Translation
from solgen.model.structure import COMPONENTS, Member, Structure


@dataclass(frozen=True, eq=False)
class UnitLoad:
    movement: Movement
    sense: int
    """The unit load acts in the movement's positive sense (1), or against it (−1)."""
    loads: tuple[Load, ...]
    virtual: Statics
    work: Work

    @property
    def value(self) -> Exact:
        return self.work.value * self.sense


def unit_load(movement: Movement, real: State, primary: Primary, turn: int = 1) -> UnitLoad:
    """A unit couple acts counter-clockwise, or with `turn` = −1 clockwise."""
    problem = primary.problem
    sense = 1 if isinstance(movement, Translation) else turn
    loads = _unit_loads(movement, sense, problem.structure)
    virtual = _solved(primary, loads)
    work = virtual_work(real, virtual.state, problem.loads, problem.integration)
    unit = UnitLoad(movement, sense, loads, virtual, work)
    symmetry = symmetry_of(problem)
    if symmetry and _halves_work_alike(unit, symmetry):
        half = virtual_work(real, virtual.state, problem.loads, problem.integration, symmetry)
        if len(half.bending) < len(work.bending):
            return replace(unit, work=replace(half, halves=2))
    return unit


def _solved(primary: Primary, loads: tuple[Load, ...]) -> Statics:
    """A determinate truss under a symmetric unit load is worked by half."""
    problem = primary.problem
    if problem.structure.kind != "truss" or primary.redundants:
        return primary.solve(loads)
    network = Network(problem.structure, loads, problem.assumptions)
    return solve_statics(network, problem.origins, twins=twins_of(replace(problem, loads=loads), network.unknowns()))


def _halves_work_alike(unit: UnitLoad, symmetry: Symmetry) -> bool:
    """Both states are symmetric, and all the work is bending that lies to the left or to the right of the axis."""
    work = unit.work
    if symmetry.sign < 0 or work.stretching or work.shares or not is_mirror_image(unit, unit, symmetry):
        return False
    members = [segment.member for product in work.bending for segment in product.segments]
    return all(symmetry.side_of_member(member) in ("left", "right") for member in members)


def _unit_loads(movement: Movement, sense: int, structure: Structure) -> tuple[Load, ...]:
    if isinstance(movement, Translation):
        return (Force(movement.node, ONE, movement.direction),)
    if isinstance(movement, Rotation):
        side = structure.members[movement.member] if movement.member else side_at_hinge(structure, movement.node)
        return _unit_couple(side, movement.node, sense) if side else (Couple(movement.node, ONE, sense),)
    # The angle that opens at a hinge takes a pair of opposite couples.
    after, before = structure.members[movement.after], structure.members[movement.before]
    return _unit_couple(after, movement.node, sense) + _unit_couple(before, movement.node, -sense)


def _unit_couple(member: Member, node: str, sense: int) -> tuple[Load, ...]:
    """On a member's end. A bar takes it as two forces 1/L across its ends."""
    if not member.is_bar:
        return (Couple(OnMember(member.name, member.distance_of(node)), ONE, sense),)
    across = member.straight.tangent.left * sense
    return Force(member.end, 1 / member.length, across), Force(member.start, 1 / member.length, -across)


def is_mirror_image(unit: UnitLoad, other: UnitLoad, mirror: Mirror) -> bool:
    """Unit loads stand at nodes, so the forces at the members' ends settle a state."""
    members = mirror.structure.members
    for force in (EndForce(name, node, c) for name, m in members.items() for node in m.nodes for c in COMPONENTS):
        image = mirror.members[force.member].member
        own = unit.virtual.state.end_force(members[force.member], force.node, force.component)
        mirrored = other.virtual.state.end_force(image, mirror.nodes[force.node], force.component)
        if own != mirrored * mirror.sign_of(force.member, force.component):
            return False
    return mirror.nodes[unit.movement.node] == other.movement.node
