"""The equilibrium equations of all the nodes as one matrix, for questions of rank."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import ONE, Assumptions, Exact
from solgen.exact.linear import Echelon
from solgen.model.geometry import Vector
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import Member, Restraint, Slide

LARGEST_SAMPLE_DENOMINATOR = 10**5


class Freedom(NamedTuple):
    """A node's movement along x or y or its rotation (m), and likewise its equilibrium equation.

    With N or V it is the slip of an axial or a shear release at the node, whose equation makes that force zero.
    """

    node: str
    axis: Literal["x", "y", "m"] | Slide
    crossing: tuple[str, ...] = ()
    """The nodes of an unbroken member that has a rotation of its own at this pin."""


def rotation_of(member: Member, node: str) -> Freedom:
    """That which an end without a hinge takes part in."""
    return Freedom(node, "m", member.piece_of if node in member.crosses else ())


Column: TypeAlias = dict[Freedom, Exact]
"""What a unit value of one force adds to each equation."""


class Restraining(NamedTuple):
    """What a list of forces does to hold the nodes."""

    movements: Echelon[Freedom]
    """Its free unknowns are the movements that the forces do not prevent."""
    surplus: list[Redundant]
    """The forces that prevent nothing which those before them have not."""


class EquilibriumMatrix:
    """Its unknowns are the reactions, and each member's end moments and N/L. Taking N/L keeps surds out.

    Unless `exact` is set, the symbols take their sample numbers, which is enough for a rank.
    """

    def __init__(self, problem: Problem, exact: bool = False) -> None:
        self.structure = structure = problem.structure
        self.is_balanced = problem.balanced
        self.numbers = {} if exact else _sample_fractions(problem.assumptions)
        self.nodes = {node: self.at_sample(point) for node, point in structure.nodes.items()}
        self.freedoms: list[Freedom] = []
        for node in structure.nodes:
            self.freedoms += [Freedom(node, "x"), Freedom(node, "y")]
            if structure.turns(node):
                self.freedoms.append(Freedom(node, "m"))
        self.freedoms += [rotation_of(member, node) for node, member in structure.crossings]
        self.columns: dict[Redundant, Column] = {}
        for member in structure.members.values():
            self._add_member(member)
        for node, member in structure.sliding.items():
            self._add_slides(member, node)
        for restraint in structure.restraints:
            if restraint.direction is None:
                self.columns[restraint] = {Freedom(restraint.node, "m"): ONE}
            else:
                self.columns[restraint] = components(restraint.node, self.at_sample(restraint.direction))

    def at_sample(self, vector: Vector) -> Vector:
        return Vector(vector.x.substitute(self.numbers), vector.y.substitute(self.numbers))

    def _add_member(self, member: Member) -> None:
        chord = self.nodes[member.end] - self.nodes[member.start]
        # Tension pulls each node toward the other.
        tension = components(member.start, chord) | components(member.end, -chord)
        self.columns[EndForce(member.name, member.start, "N")] = tension
        # A positive M turns the start node counter-clockwise and the end node clockwise. Shears M/L balance it.
        for node, sense in ((member.start, 1), (member.end, -1)):
            if not member.hinged_at(node):
                shear = chord.left * (sense / chord.dot(chord))
                shears = components(member.start, shear) | components(member.end, -shear)
                self.columns[EndForce(member.name, node, "M")] = shears | {rotation_of(member, node): Exact.of(sense)}

    def _add_slides(self, member: Member, node: str) -> None:
        for component in member.slides_at(node):
            self.freedoms.append(slip := Freedom(node, component))
            for force, share in self.release(EndForce(member.name, node, component)).items():
                self.columns[force][slip] = share

    @property
    def degree(self) -> int:
        """For each free motion, the loads meet one of the equations by themselves."""
        return len(self.columns) - len(self.freedoms) + self.mobility

    @cached_property
    def mobility(self) -> int:
        """The number of free motions under `balanced: true`. Without that, none is allowed."""
        return len(self.spanning(self.columns).movements.free) if self.is_balanced else 0

    def spanning(self, forces: Iterable[Redundant]) -> Restraining:
        system, surplus = Echelon(self.freedoms), []
        for force in forces:
            if system.add(self.columns[force]) is not None:
                surplus.append(force)
        return Restraining(system, surplus)

    def self_stresses(self, forces: Sequence[Redundant]) -> Echelon[Redundant]:
        """The equations of the nodes without loads, in which only these forces may act."""
        rows: dict[Freedom, dict[Redundant, Exact]] = {freedom: {} for freedom in self.freedoms}
        for force in forces:
            for freedom, entry in self.columns[force].items():
                rows[freedom][force] = entry
        system = Echelon(forces)
        for row in rows.values():
            system.add(row)
        return system

    def release(self, force: Redundant) -> dict[Redundant, Exact]:
        """The equation that makes a force zero."""
        if isinstance(force, Restraint) or force.component == "M":
            return {force: ONE}
        member = self.structure.members[force.member]
        if force.component == "N":
            return {EndForce(member.name, member.start, "N"): ONE}
        # V·L = M at the end − M at the start
        moments = ((EndForce(member.name, member.start, "M"), -ONE), (EndForce(member.name, member.end, "M"), ONE))
        return {moment: sign for moment, sign in moments if moment in self.columns}


def components(node: str, vector: Vector) -> Column:
    return {Freedom(node, "x"): vector.x, Freedom(node, "y"): vector.y}


def _sample_fractions(known: Assumptions) -> dict[str, Exact]:
    """The symbols' given values, and for the others fractions close to their sample numbers."""
    fractions = {
        name: Exact.of(Fraction(float(known.sample[name])).limit_denominator(LARGEST_SAMPLE_DENOMINATOR))
        for name in known.typical
    }
    return fractions | dict(known.values)
