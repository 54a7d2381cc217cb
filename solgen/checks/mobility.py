"""How a structure can move without straining a member: the null space of its compatibility matrix, in floats."""

from collections.abc import Collection, Hashable, Mapping
from functools import cached_property

import numpy as np

from solgen.checks.stiffness import Combination, Stiffness
from solgen.exact import Real
from solgen.model.problem import Problem
from solgen.model.structure import COMPONENTS, Member, Restraint

NOUGHT = 1e-11
"""A smaller singular value is rounding."""


class Unsolved(Stiffness):
    """The freedoms of a structure whose forces are not sought. Its matrix may be singular, and is never solved."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem, ())

    def _eliminate(self) -> list[tuple[Hashable, Real, Combination]]:
        return []


class Mobility:
    """Of the structure, or of some of its members on some of its restraints. Lengths count in longest members."""

    def __init__(
        self,
        stiffness: Stiffness,
        members: Collection[Member] | None = None,
        restraints: Collection[Restraint] | None = None,
    ) -> None:
        self.stiffness, structure = stiffness, stiffness.problem.structure
        self.members = list(structure.members.values() if members is None else members)
        self._strains = [strain for member in self.members for strain in self._strains_of(member)]
        for restraint in structure.restraints if restraints is None else restraints:
            self._strains.append(stiffness.node_freedom(restraint.node, restraint.direction))
        # A bar has no stiffness across itself, but its ends can move that way.
        self._ends = [freedom for member in self.members for freedom in stiffness.elements[member.name].freedoms]
        self._keys = list(dict.fromkeys(key for freedom in (*self._ends, *self._strains) for key in freedom))

    def _strains_of(self, member: Member) -> list[Combination]:
        """Its elongation u₂ − u₁, each end's turn against the chord, θ − (v₂ − v₁)/L, and its springs' twist."""
        u1, v1, turn1, u2, v2, turn2 = self.stiffness.elements[member.name].freedoms
        per_length = self.stiffness.size / self.stiffness.real(member.length)
        strains = [_combined((1, u2), (-1, u1))]
        if not member.is_bar:
            strains += [_combined((1, turn), (-per_length, v2), (per_length, v1)) for turn in (turn1, turn2)]
        for node in member.springs:
            end, joint = self.stiffness.end_freedom(member, node, "M"), self.stiffness.joint_freedom(member, node, "M")
            strains.append(_combined((1, end), (-1, joint)))
        return strains

    def _row(self, combination: Combination) -> list[float]:
        return [float(combination.get(key, 0)) for key in self._keys]

    @cached_property
    def _mechanisms(self) -> np.ndarray:
        _, singular, rows = np.linalg.svd(np.array([self._row(strain) for strain in self._strains]))
        return np.array(rows[np.count_nonzero(singular > NOUGHT) :])

    @property
    def freedoms(self) -> int:
        """The number of independent ways in which the members can move."""
        if not len(self._mechanisms):
            return 0
        ends = np.array([self._row(freedom) for freedom in self._ends])
        return int(np.linalg.matrix_rank(ends @ self._mechanisms.T, tol=1e-6))

    def allows(self, shifts: Mapping[Member, tuple[complex, complex]]) -> bool:
        """Whether there is a mechanism in which the two ends of each of these members move just so."""
        rows, wanted = [], []
        for member, ends in shifts.items():
            tangent = member.straight.tangent
            along = complex(float(self.stiffness.real(tangent.x)), float(self.stiffness.real(tangent.y)))
            for node, shift in zip(member.nodes, ends, strict=True):
                rows += [self._row(self.stiffness.end_freedom(member, node, force)) for force in COMPONENTS[:2]]
                wanted += [(shift / along).real, (shift / along).imag]
        size = float(np.linalg.norm(wanted))
        if not self.freedoms or not size:
            return False
        shapes = np.array(rows) @ self._mechanisms.T
        shares = np.linalg.lstsq(shapes, np.array(wanted), rcond=NOUGHT)[0]
        return bool(np.linalg.norm(shapes @ shares - wanted) < 1e-6 * size)


def _combined(*terms: tuple[Real, Combination]) -> Combination:
    total: Combination = {}
    for factor, combination in terms:
        for key, share in combination.items():
            total[key] = total.get(key, 0) + factor * share
    return total
