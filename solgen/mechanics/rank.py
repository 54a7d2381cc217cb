"""The equilibrium equations of all the nodes as one matrix, for questions of rank."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Literal, TypeAlias

from solgen.exact import ONE, Exact
from solgen.exact.linear import Echelon
from solgen.model.geometry import Vector
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import Member, Restraint

Freedom: TypeAlias = tuple[str, Literal["x", "y", "m"]]
"""A node's movement along an axis or its rotation, and likewise its equilibrium equation."""
Column: TypeAlias = dict[Freedom, Exact]


class EquilibriumMatrix:
    """Its unknowns are the reactions, and each member's end moments and N/L. Taking N/L keeps surds out.

    Unless `exact` is set, the symbols take their sample numbers, which is enough for a rank.
    """

    def __init__(self, problem: Problem, exact: bool = False) -> None:
        self.structure = structure = problem.structure
        known = problem.assumptions
        samples = {
            name: Exact.of(Fraction(float(known.sample[name])).limit_denominator(10**5)) for name in known.typical
        }
        self.numbers = {} if exact else samples | dict(known.values)
        self.nodes = {node: self.at_sample(point) for node, point in structure.nodes.items()}
        self.freedoms: list[Freedom] = []
        for node in structure.nodes:
            self.freedoms += [(node, "x"), (node, "y")]
            self.freedoms += [(node, "m")] if structure.turns(node) else []
        self.columns: dict[Redundant, Column] = {}
        for member in structure.members.values():
            self._add_member(member)
        for restraint in structure.restraints:
            turning: Column = {(restraint.node, "m"): ONE}
            self.columns[restraint] = (
                _force(restraint.node, self.at_sample(restraint.direction)) if restraint.direction else turning
            )

    def at_sample(self, vector: Vector) -> Vector:
        return Vector(vector.x.substitute(self.numbers), vector.y.substitute(self.numbers))

    def _add_member(self, member: Member) -> None:
        span = self.nodes[member.end] - self.nodes[member.start]
        self.columns[EndForce(member.name, member.start, "N")] = _force(member.start, span) | _force(member.end, -span)
        for node, side in ((member.start, 1), (member.end, -1)):
            if not member.hinged_at(node):
                shear = span.left * (side / span.dot(span))
                column = _force(member.start, shear) | _force(member.end, -shear)
                self.columns[EndForce(member.name, node, "M")] = column | {(node, "m"): Exact.of(side)}

    @property
    def degree(self) -> int:
        return len(self.columns) - len(self.freedoms)

    def spanning(self, forces: Iterable[Redundant]) -> tuple[Echelon[Freedom], list[Redundant]]:
        """The movements that these forces prevent, and those of them that prevent nothing new."""
        system = Echelon(self.freedoms)
        return system, [force for force in forces if system.add(self.columns[force]) is not None]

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
        moments = ((EndForce(member.name, member.start, "M"), -ONE), (EndForce(member.name, member.end, "M"), ONE))
        return {moment: sign for moment, sign in moments if moment in self.columns}


def _force(node: str, vector: Vector) -> Column:
    return {(node, "x"): vector.x, (node, "y"): vector.y}
