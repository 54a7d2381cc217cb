"""The numeric solution for one set of loads."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property

from solgen.checks.along_member import AlongMember, Field
from solgen.checks.member_loads import MemberLoads
from solgen.checks.stiffness import Combination, Stiffness
from solgen.exact import Exact, Real, mp
from solgen.model import units as u
from solgen.model.geometry import RIGHT, UP, Vector
from solgen.model.loads import Couple, Force, Load, Misfit, Settlement, Temperature
from solgen.model.problem import Redundant
from solgen.model.structure import Component, Member, Restraint


class Reference:
    """`released` has the values of the forces that the stiffness matrix leaves out."""

    def __init__(self, stiffness: Stiffness, loads: Sequence[Load], released: Mapping[Redundant, Exact]) -> None:
        self.stiffness, self.loads, self.released = stiffness, loads, released
        self.problem, self.structure, self.size = stiffness.problem, stiffness.problem.structure, float(stiffness.size)
        self.member_loads: dict[str, MemberLoads] = {}
        self._end_loads: dict[str, list[Real]] = {}
        self._along: dict[str, AlongMember] = {}
        self._right: Combination = {}
        for name, member in self.structure.members.items():
            element = stiffness.elements[name]
            self.member_loads[name] = MemberLoads(member, loads, self.problem.assumptions)
            self._end_loads[name] = self.member_loads[name].on_the_ends(element.EA, element.EI, element.shear_ratio)
            for freedom, load in zip(element.freedoms, self._end_loads[name], strict=True):
                self._load(freedom, load)
        self._load_the_nodes()
        for force, value in released.items():
            self._load(self._across_release(force), stiffness.real(value))
        self._movements = stiffness.movements(self._right)

    def _load(self, freedom: Combination, size: Real) -> None:
        for key, share in freedom.items():
            self._right[key] = self._right.get(key, 0) + share * size

    def _load_the_nodes(self) -> None:
        real, freedom = self.stiffness.real, self.stiffness.node_freedom
        for load in self.loads:
            if isinstance(load, Force) and isinstance(load.place, str):
                self._load(freedom(load.place, load.direction), real(load.size))
            elif isinstance(load, Couple) and isinstance(load.place, str):
                self._load(freedom(load.place, None), real(load.size) * load.sense)
        for restraint in self.structure.restraints:
            if restraint not in self.released:
                pull = self.stiffness.spring(restraint) * self.settlement(restraint)
                self._load(freedom(restraint.node, restraint.direction), pull)

    def _across_release(self, force: Redundant) -> Combination:
        """The movement on which a released force does work."""
        if isinstance(force, Restraint):
            return self.stiffness.node_freedom(force.node, force.direction)
        # On a member's far end, positive N, V and M act forward, to the right and counter-clockwise.
        member = self.structure.members[force.member]
        sign = -1 if force.component == "V" else 1
        if force.node == member.start:
            sign = -sign
        on_member = self.stiffness.end_freedom(member, force.node, force.component)
        on_joint = self.stiffness.joint_freedom(member, force.node, force.component)
        return {key: sign * share for key, share in on_member.items()} | {
            key: -sign * share for key, share in on_joint.items()
        }

    def gap(self, force: Redundant) -> float:
        """How far a release has opened. That is against a spring there, and against a support's settlement."""
        moved = self._moved(self._across_release(force))
        if isinstance(force, Restraint):
            moved += self.stiffness.real(self.released[force]) / self.stiffness.spring(force) - self.settlement(force)
        elif force.component == "M" and (spring := self.structure.members[force.member].springs.get(force.node)):
            moved += self.stiffness.real(self.released[force] / spring)
        return float(moved)

    def settlement(self, restraint: Restraint) -> Real:
        here = [load for load in self.loads if isinstance(load, Settlement) and load.node == restraint.node]
        return mp.fsum(self.stiffness.real(load.size * load.share(restraint.direction)) for load in here)

    def _moved(self, freedom: Combination) -> Real:
        return mp.fsum(share * self._movements.get(key, 0) for key, share in freedom.items())

    def number(self, value: Exact) -> float:
        return self.problem.assumptions.number(value)

    def vector(self, vector: Vector) -> complex:
        return complex(self.number(vector.x), self.number(vector.y))

    def movement(self, node: str, direction: Vector | None) -> float:
        return float(self._moved(self.stiffness.node_freedom(node, direction)))

    def end_against_joint(self, member: Member, node: str, component: Component) -> float:
        """How much further a member's end moves than its joint: along the member (N), or across it (V)."""
        end = self._moved(self.stiffness.end_freedom(member, node, component))
        return float(end - self._moved(self.stiffness.joint_freedom(member, node, component)))

    def end_rotation(self, member: Member, node: str) -> float:
        if not member.is_bar:
            return float(self._moved(self.stiffness.end_freedom(member, node, "M")))
        first, last = (self._moved(self.stiffness.end_freedom(member, end, "V")) for end in member.nodes)
        return float((last - first) / self.stiffness.real(member.length))

    def reaction(self, restraint: Restraint) -> float:
        if restraint in self.released:
            return self.number(self.released[restraint])
        moved = self._moved(self.stiffness.node_freedom(restraint.node, restraint.direction))
        return float(self.stiffness.spring(restraint) * (self.settlement(restraint) - moved))

    def end_actions(self, member: Member, node: str) -> tuple[float, float, float]:
        """What the joint puts on the member: a force along it, one across it (to the left), and a couple."""
        element, loads = self.stiffness.elements[member.name], self._end_loads[member.name]
        moved = [self._moved(freedom) for freedom in element.freedoms]
        rows = (0, 1, 2) if node == member.start else (3, 4, 5)
        along, across, couple = (float(mp.fdot(element.matrix[row], moved) - loads[row]) for row in rows)
        return along, across, couple

    def along(self, name: str) -> AlongMember:
        if name not in self._along:
            member = self.structure.members[name]
            along, across, couple = self.end_actions(member, member.start)
            shift, deflection = (float(self._moved(freedom)) for freedom in self.stiffness.elements[name].freedoms[:2])
            first: dict[Field, float] = {"N": -along, "V": across, "M": -couple, "shift": shift}
            first |= {"deflection": deflection, "slope": self.end_rotation(member, member.start)}
            ea, ei, ga = (self.number(value) if value else math.inf for value in (member.EA, member.EI, member.GA))
            self._along[name] = AlongMember(self.member_loads[name], first, ea, ei, ga)
        return self._along[name]

    @cached_property
    def _largest(self) -> tuple[float, float]:
        """A force and a movement that are large for this structure."""
        size, softest, members = self.size, float(self.stiffness.softest), self.structure.members.values()
        forces = [0.0]
        for member in members:
            for along, across, couple in (self.end_actions(member, node) for node in member.nodes):
                forces += [abs(along), abs(across), abs(couple) / size]
            for part in self.member_loads[member.name].as_point_loads():
                forces += [float(abs(part.along) + abs(part.across) + abs(part.couple) / size)]
        for load in self.loads:
            if isinstance(load, Force | Couple):
                forces.append(abs(self.number(load.size)) / (size if isinstance(load, Couple) else 1))
        forces += [abs(self.reaction(r)) / (1 if r.direction else size) for r in self.structure.restraints]
        shifts = [abs(self.movement(node, way)) for node in self.structure.nodes for way in (RIGHT, UP)]
        shifts += [abs(self.end_rotation(member, node)) * size for member in members for node in member.nodes]
        for node, member in self.structure.sliding.items():
            shifts += [abs(self.end_against_joint(member, node, component)) for component in member.slides_at(node)]
        # An imposed strain may cause no force, and a load no movement, so each gives the other a floor.
        if any(isinstance(load, Temperature | Misfit | Settlement) for load in self.loads):
            forces.append(max(shifts) * softest / 1000)
        return max(forces), max(*shifts, max(forces) / softest / 1000)

    def scale(self, dimension: u.Dimension) -> float:
        """The size against which an error in a result is judged. Without a force in it, it is a movement."""
        force, shift = self._largest
        if dimension.force:
            return force**dimension.force * self.size**dimension.length
        return shift * self.size ** (dimension.length - 1)
