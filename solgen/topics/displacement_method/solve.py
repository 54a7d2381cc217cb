"""From the joint equations to the forces in every member."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solgen.exact import ZERO, Exact, total
from solgen.exact.linear import solve
from solgen.mechanics.rank import Freedom
from solgen.mechanics.rigidity import LimitEquation, SelfStress, idle_restraints, limit_equation
from solgen.mechanics.state import State
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.solve import Statics, solve_statics
from solgen.mechanics.stiffness.elements import Element, Skeleton
from solgen.mechanics.stiffness.end_forces import NAMES, EndForces, Name, end_forces_of
from solgen.mechanics.stiffness.kinematics import Kinematics, Motion
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import AxialForce, EndForce, Movement, Rotation, Translation
from solgen.topics.displacement_method.joint_equations import JointEquation, joint_equation


@dataclass(frozen=True, eq=False)
class OpenAxial:
    """The axial force at the start of an element, which only the limit of a large EA settles."""

    element: Element
    equation: LimitEquation
    value: Exact


@dataclass(frozen=True, eq=False)
class DisplacementMethod:
    skeleton: Skeleton
    kinematics: Kinematics
    forces: tuple[EndForces, ...]
    equations: tuple[JointEquation, ...]
    solution: Mapping[Freedom, Exact]
    ends: Mapping[Element, Mapping[Name, Exact]]
    """By back-substitution. Those of a rigid element, and X of one that does not stretch, come from `joints`."""
    open_axial: tuple[OpenAxial, ...]
    joints: Statics

    @property
    def state(self) -> State:
        return self.joints.state

    @property
    def used(self) -> set[tuple[EndForces, Name]]:
        """The end forces that stand in an equation."""
        return {(end.forces, end.name) for equation in self.equations for end in equation.ends}

    def shares(self, movement: Movement) -> tuple[Exact, dict[Freedom, Exact]] | None:
        """A joint's movement as a constant plus multiples of the unknowns. None if the unknowns do not show it."""
        is_turn = isinstance(movement, Rotation) and movement.member is None
        if (movement.node, "m" if is_turn else "x") not in self.kinematics.imposed.amounts:
            return None
        if not is_turn and (
            not isinstance(movement, Translation) or (self.skeleton.transverse_only and movement.direction.x)
        ):
            return None

        def amount(motion: Motion) -> Exact:
            return motion.along(movement.node, movement.direction if isinstance(movement, Translation) else None)

        return amount(self.kinematics.imposed), {
            freedom: amount(mode) for freedom, mode in self.kinematics.modes.items()
        }

    def movement(self, movement: Movement) -> Exact | None:
        shares = self.shares(movement)
        return None if shares is None else shares[0] + total(share * self.solution[f] for f, share in shares[1].items())


def displacement_method(
    problem: Problem, skeleton: Skeleton, kinematics: Kinematics, stresses: Mapping[str, SelfStress]
) -> DisplacementMethod:
    forces = end_forces_of(skeleton.elements, kinematics, problem)
    equations = tuple(joint_equation(freedom, skeleton, kinematics, forces, problem) for freedom in kinematics.modes)
    solution = solve(list(kinematics.modes), ((equation.row, -equation.constant) for equation in equations))
    ends = {f.element: {name: f.value(name, solution) for name in NAMES} for f in forces}

    def joints(axial: Mapping[Element, Exact]) -> Statics:
        return solve_statics(_network(problem, forces, ends, axial), problem.origins, joints_only=True)

    owners = {name: element for element in skeleton.elements for name in (member.name for member in element.members)}
    open_elements = [] if skeleton.transverse_only else [owners[name] for name in stresses]
    limits: list[LimitEquation] = []
    if open_elements:
        first_try = joints(dict.fromkeys(open_elements, ZERO)).state
        limits = [limit_equation(stress, first_try, list(stresses.values())) for stress in stresses.values()]
    axial = solve(open_elements, ((dict(zip(open_elements, e.coefficients, strict=True)), e.constant) for e in limits))
    open_axial = tuple(
        OpenAxial(element, limit, axial[element]) for element, limit in zip(open_elements, limits, strict=True)
    )
    return DisplacementMethod(skeleton, kinematics, forces, equations, solution, ends, open_axial, joints(axial))


def _network(
    problem: Problem,
    forces: Sequence[EndForces],
    ends: Mapping[Element, Mapping[Name, Exact]],
    axial: Mapping[Element, Exact],
) -> Network:
    """The joints under the end forces that are known, with the rest still to be found from equilibrium."""
    idle = idle_restraints(problem)
    released: dict[Redundant, Exact] = dict.fromkeys(idle or (), ZERO)
    tied: dict[EndForce, tuple[AxialForce, Exact]] = {}
    for element, loads in ((f.element, f) for f in forces):
        value = ends[element]
        tension = -value["Xa"] if element.EA is not None else ZERO if idle is not None else axial.get(element)
        sides = zip(element.nodes, (element.members[0], element.members[-1]), (ZERO, -loads.axial_total), strict=True)
        for (node, member, offset), shear, moment in zip(
            sides, (-value["Za"], value["Zb"]), (value["Ma"], value["Mb"]), strict=True
        ):
            pull = EndForce(member.name, node, "N")
            if element.EI is None:
                if tension is not None and node == element.nodes[0] and idle is None:
                    released[pull] = tension
                continue
            released[EndForce(member.name, node, "V")] = shear
            if not member.hinged_at(node):
                released[EndForce(member.name, node, "M")] = moment if node == member.end else -moment
            if tension is None:
                tied[pull] = AxialForce(*element.nodes), offset
            else:
                released[pull] = tension + offset
    if idle is not None:
        released |= {r: ZERO for r in problem.structure.restraints if r.axis == "x"}
    return Network(problem.structure, problem.loads, problem.assumptions, released, tied)
