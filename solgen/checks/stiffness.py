"""The structure's stiffness matrix, by the direct stiffness method, at the problem's sample numbers.

Rigid members and supports are very stiff springs. With seventy digits to work in, that costs no accuracy.
"""

from collections.abc import Collection, Hashable
from dataclasses import dataclass
from typing import TypeAlias

from solgen.errors import CheckError
from solgen.exact import Exact, Real, mp
from solgen.model.geometry import Vector
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import COMPONENTS, Component, Member, Restraint

Combination: TypeAlias = dict[Hashable, Real]
"""A linear combination of degrees of freedom."""

RIGID_MEMBER, RIGID_SUPPORT = mp.mpf(10) ** 20, mp.mpf(10) ** 34
"""Times the stiffest part that does deform."""
STEADYING, IDLE = mp.mpf(10) ** -22, mp.mpf(10) ** -11
"""A spring that steadies a movable structure, against the softest part; and its force, against the largest load."""


@dataclass(frozen=True)
class Element:
    EA: Real
    EI: Real
    freedoms: list[Combination]
    """Along, across (to the left) and rotation, at the start and then at the end."""
    matrix: list[list[Real]]
    shear_ratio: Real
    """Φ = 12EI/(GA·L²), or 0 without shear strain."""


class Stiffness:
    """A restraint or an end force that is `released` no longer holds anything."""

    def __init__(self, problem: Problem, released: Collection[Redundant]) -> None:
        self.problem, self.released, structure = problem, released, problem.structure
        members = structure.members.values()
        self.size = max(self.real(member.length) for member in members)
        flexible = [self.real(member.EI) / self.real(member.length) ** 3 for member in members if member.EI]
        flexible += [self.real(member.EA) / self.real(member.length) for member in members if member.EA]
        flexible += [self.real(member.GA) / self.real(member.length) for member in members if member.GA]
        flexible += [self.real(k) / self.size**2 for member in members for k in member.springs.values()]
        flexible += [self.real(r.stiffness) / self._arm(r) ** 2 for r in structure.restraints if r.stiffness]
        self.softest, self.stiffest = min(flexible, default=mp.one), max(flexible, default=mp.one)

        self._rows: dict[Hashable, Combination] = {}
        self.elements = {member.name: self._element(member) for member in members}
        for element in self.elements.values():
            for first, row in zip(element.freedoms, element.matrix, strict=True):
                for second, entry in zip(element.freedoms, row, strict=True):
                    self._connect(first, second, entry)
        for member in members:
            self._connect_end_springs(member)
        for restraint in structure.restraints:
            if restraint not in released:
                held = self.node_freedom(restraint.node, restraint.direction)
                self._connect(held, held, self.spring(restraint))
        if problem.balanced:
            self._steady()
        self._eliminated = self._eliminate()

    def _steady(self) -> None:
        """Very soft springs on every freedom stop the free motions. Loads that are in balance leave them idle."""
        freedoms = [freedom for element in self.elements.values() for freedom in element.freedoms]
        for key in dict.fromkeys(key for freedom in freedoms for key in freedom):
            self._connect({key: mp.one}, {key: mp.one}, STEADYING * self.softest)

    def real(self, value: Exact) -> Real:
        return value.evaluate(self.problem.assumptions.sample)

    def _arm(self, restraint: Restraint) -> Real:
        return self.size if restraint.direction is None else mp.one

    def spring(self, restraint: Restraint) -> Real:
        if restraint.stiffness:
            return self.real(restraint.stiffness)
        return RIGID_SUPPORT * self.stiffest * self._arm(restraint) ** 2

    def node_freedom(self, node: str, direction: Vector | None) -> Combination:
        """A node's movement along a direction, or with None its rotation."""
        if direction is None:
            return {(node, "turn"): mp.one}
        return {(node, axis): self.real(share) for axis, share in (("x", direction.x), ("y", direction.y)) if share}

    def joint_freedom(self, member: Member, node: str, component: Component) -> Combination:
        """The joint's movement along the member (N), across it (V), or its rotation (M)."""
        if component == "M" and node in member.crosses:
            return {(node, member.piece_of): mp.one}
        tangent = member.straight.tangent
        return self.node_freedom(node, {"N": tangent, "V": tangent.left, "M": None}[component])

    def end_freedom(self, member: Member, node: str, component: Component) -> Combination:
        """The same for the member's end, which moves by itself where it is released or on a spring."""
        force = EndForce(member.name, node, component)
        if member.is_bar and component == "M":
            return {}
        if (node, component) in member.releases or force in self.released:
            return {force: mp.one}
        if component == "M" and node in member.springs:
            return {force: mp.one}
        return self.joint_freedom(member, node, component)

    def _connect_end_springs(self, member: Member) -> None:
        for node, stiffness in member.springs.items():
            if (moment := EndForce(member.name, node, "M")) not in self.released:
                twist: Combination = {moment: mp.one, (node, "turn"): -mp.one}
                self._connect(twist, twist, self.real(stiffness))

    def _element(self, member: Member) -> Element:
        length, rigid = self.real(member.length), RIGID_MEMBER * self.stiffest
        ea = self.real(member.EA) if member.EA else rigid * self.size
        ei = self.real(member.EI) if member.EI else rigid * self.size**3
        if member.is_bar:
            ei = mp.zero
        # Timoshenko's beam, which with Φ = 0 is Bernoulli's.
        phi = 12 * ei / (self.real(member.GA) * length**2) if member.GA else mp.zero
        bending = ei / (length * (1 + phi))
        a, b, c = ea / length, 12 * bending / length**2, 6 * bending / length
        near, far = (4 + phi) * bending, (2 - phi) * bending
        matrix = [
            [a, 0, 0, -a, 0, 0],
            [0, b, c, 0, -b, c],
            [0, c, near, 0, -c, far],
            [-a, 0, 0, a, 0, 0],
            [0, -b, -c, 0, b, -c],
            [0, c, far, 0, -c, near],
        ]
        freedoms = [self.end_freedom(member, node, component) for node in member.nodes for component in COMPONENTS]
        return Element(ea, ei, freedoms, matrix, phi)

    def _connect(self, first: Combination, second: Combination, entry: Real) -> None:
        if not entry:
            return
        for key, a in first.items():
            row = self._rows.setdefault(key, {})
            for other, b in second.items():
                row[other] = row.get(other, 0) + a * b * entry

    def _eliminate(self) -> list[tuple[Hashable, Real, Combination]]:
        """Symmetric Gauss elimination, always of the freedom with the fewest neighbours."""
        rows, done = self._rows, []
        while rows:
            key = min(rows, key=lambda candidate: len(rows[candidate]))
            row = rows.pop(key)
            pivot = row.pop(key)
            for other in row:
                factor = rows[other].pop(key) / pivot
                for column, entry in row.items():
                    rows[other][column] = rows[other].get(column, 0) - factor * entry
            done.append((key, pivot, row))
        return done

    def movements(self, loads: Combination) -> Combination:
        """D from K·D = F."""
        right = dict(loads)
        for key, pivot, row in self._eliminated:
            if share := right.get(key, 0) / pivot:
                for other, entry in row.items():
                    right[other] = right.get(other, 0) - entry * share
        found: Combination = {}
        for key, pivot, row in reversed(self._eliminated):
            found[key] = (right.get(key, 0) - mp.fsum(entry * found[other] for other, entry in row.items())) / pivot
        if self.problem.balanced and loads:
            steadying_force = STEADYING * self.softest * max(map(abs, found.values()))
            if steadying_force > IDLE * max(map(abs, loads.values())):
                raise CheckError("the loads are not in balance")
        return found
