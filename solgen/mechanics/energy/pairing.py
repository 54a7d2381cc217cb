"""Redundants under symmetry: mirror images share one unknown, and some are known at once."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from solgen.exact import ZERO, Exact, total
from solgen.exact.linear import Echelon
from solgen.mechanics.load_sums import horizontal_load
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.symmetry import Image, Symmetry
from solgen.model.loads import Couple, Force, LineLoad, OnMember
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import Restraint

Group: TypeAlias = Mapping[Redundant, int]
"""The redundants that one unknown X stands for: each is X or −X, and the first is X."""


@dataclass(frozen=True, eq=False)
class Pairing:
    groups: tuple[Group, ...]
    settled: Mapping[Redundant, Exact] = field(default_factory=dict)
    """The redundants that symmetry alone gives: zero on the axis, or half of the horizontal load."""
    symmetry: Symmetry | None = None
    """Where the load state and the unit states all have it."""


def singly(redundants: Iterable[Redundant]) -> Pairing:
    return Pairing(tuple({redundant: 1} for redundant in redundants))


def paired(redundants: Sequence[Redundant], symmetry: Symmetry, problem: Problem) -> Pairing | None:
    """None unless the primary structure is symmetric too."""
    groups: list[Group] = []
    settled: dict[Redundant, Exact] = {}
    for redundant in redundants:
        if any(redundant in group for group in groups):
            continue
        image = _image_among(redundants, redundant, symmetry, problem)
        if image is None:
            if not _is_thrust(redundant, redundants, symmetry):
                return None
            if symmetry.sign > 0:
                groups.append({redundant: 1})
            else:
                settled[redundant] = -horizontal_load(problem.loads) / 2
        elif image.quantity != redundant:
            groups.append({redundant: 1, image.quantity: image.sign})
        elif image.sign > 0:
            groups.append({redundant: 1})
        else:
            settled[redundant] = ZERO
    return Pairing(tuple(groups), settled, symmetry)


def symmetric_choice(
    candidates: Sequence[Redundant],
    idle: Sequence[Restraint],
    symmetry: Symmetry,
    matrix: EquilibriumMatrix,
    problem: Problem,
) -> list[Redundant] | None:
    """Release the candidates in turn, each with its mirror image, wherever the structure still stands."""
    system = matrix.self_stresses(list(matrix.columns))
    stresses = [system.null_vector(free) for free in system.free]

    def stands_without(forces: Sequence[Redundant]) -> bool:
        """It does where self-stresses can give these forces any values."""
        values = Echelon(range(len(stresses)))
        for release in map(matrix.release, forces):
            row = {i: total(stress[f] * share for f, share in release.items()) for i, stress in enumerate(stresses)}
            if values.add(row) is not None:
                return False
        return True

    chosen: list[Redundant] = []
    for force in candidates:
        image = _image_among(candidates, force, symmetry, problem)
        if image is None or force in chosen:
            continue
        orbit = list(dict.fromkeys([force, image.quantity]))
        if _is_thrust(force, [*chosen, force], symmetry):
            orbit = [force]
        if stands_without([*idle, *chosen, *orbit]):
            chosen += orbit
        if len(idle) + len(chosen) == matrix.degree:
            return chosen
    return None


def _is_thrust(force: Redundant, released: Sequence[Redundant], symmetry: Symmetry) -> bool:
    """Whether its image is the one horizontal restraint that is kept, so that equilibrium mirrors it."""
    if not isinstance(force, Restraint) or force.axis != "x" or force not in symmetry.restraints:
        return False
    sideways = [restraint for restraint in symmetry.structure.restraints if restraint.axis in ("x", "n")]
    kept = [restraint for restraint in sideways if restraint not in released]
    return kept == [symmetry.restraints[force].quantity] and (symmetry.sign > 0 or len(sideways) == 2)


def _image_among(
    forces: Sequence[Redundant], force: Redundant, symmetry: Symmetry, problem: Problem
) -> Image[Redundant] | None:
    """The force itself is preferred, where its image is only another name for it."""
    image = symmetry.image(force)
    if image is None:
        return None
    assert isinstance(image.quantity, Restraint | EndForce)
    names = [name for name in _names_of(image.quantity, problem) if name.quantity in forces]
    names.sort(key=lambda name: name.quantity != force)
    return Image(names[0].quantity, names[0].sign * image.sign) if names else None


def _names_of(force: Redundant, problem: Problem) -> Iterator[Image[Redundant]]:
    """The same force at the other end of its member, or on the other side of its node."""
    yield Image(force, 1)
    if isinstance(force, Restraint):
        return
    structure = problem.structure
    member, node = structure.members[force.member], force.node
    on_node = [load for load in problem.loads if isinstance(load, Force | Couple) and load.place == node]
    if force.component == "N":
        if not _has_axial_load(force.member, problem):
            yield Image(EndForce(member.name, member.other(node), "N"), 1)
    elif force.component == "M":
        others = [other for other in structure.joined_to(member, node) if other is not member]
        is_turned = any(isinstance(load, Couple) for load in on_node)
        if len(others) == 1 and not is_turned and all(r.direction for r in structure.restraints_at(node)):
            runs_on = (member.end == node) == (others[0].start == node)
            yield Image(EndForce(others[0].name, node, "M"), 1 if runs_on else -1)
    elif structure.beam_line and not on_node and not structure.restraints_at(node):
        yield from (Image(EndForce(m.name, node, "V"), 1) for m in structure.members_at[node] if m is not member)


def _has_axial_load(name: str, problem: Problem) -> bool:
    directions = [load.direction for load in problem.loads if isinstance(load, LineLoad) and load.member == name]
    for load in problem.loads:
        if isinstance(load, Force) and isinstance(load.place, OnMember) and load.place.member == name:
            directions.append(load.direction)
    return any(direction.dot(problem.structure.members[name].straight.tangent) for direction in directions)
