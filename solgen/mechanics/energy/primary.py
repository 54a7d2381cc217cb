"""The releases that turn an indeterminate structure into a stable, determinate one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solgen.errors import refusal
from solgen.exact import ZERO, Exact
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.rigidity import idle_restraints
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.solve import Statics, solve_statics
from solgen.model.loads import Load
from solgen.model.problem import Problem, Redundant
from solgen.model.quantities import EndForce
from solgen.model.structure import COMPONENTS, Restraint, Structure


@dataclass(frozen=True, eq=False)
class Primary:
    problem: Problem
    redundants: tuple[Redundant, ...] = ()
    dismissed: tuple[Restraint, ...] = ()
    """Horizontal reactions of a straight beam, which are zero under transverse load."""

    def solve(self, loads: Sequence[Load], values: Mapping[Redundant, Exact] | None = None) -> Statics:
        released: dict[Redundant, Exact] = dict.fromkeys((*self.redundants, *self.dismissed), ZERO)
        network = Network(self.problem.structure, loads, self.problem.assumptions, released | dict(values or {}))
        return solve_statics(network, self.problem.origins)


def choose_primary(problem: Problem, matrix: EquilibriumMatrix) -> Primary:
    idle = idle_restraints(problem) or []
    if problem.redundants:
        return _checked(problem, matrix, idle)
    structure = problem.structure
    cuts = _ring_cuts(structure)
    cut_members = {force.member for force in cuts}
    forces = [f for f in matrix.columns if f not in idle and not (isinstance(f, EndForce) and f.member in cut_members)]
    if structure.kind == "beam":
        forces.sort(key=lambda force: _beam_rank(force, structure, matrix.degree - len(idle)))
    else:
        rigid_in_itself = len(matrix.spanning(f for f in forces if isinstance(f, EndForce))[0].free) == 3
        forces.sort(key=lambda force: _frame_rank(force, structure, rigid_in_itself))
    order = list(structure.nodes)
    chosen = sorted(
        matrix.spanning(forces)[1],
        key=lambda f: (order.index(f.node), "xynm".index(f.axis) if isinstance(f, Restraint) else 0),
    )
    return Primary(problem, (*cuts, *chosen), tuple(idle))


def _ring_cuts(structure: Structure) -> list[EndForce]:
    """A full cut through each member that closes a ring of rigid joints."""
    rigid_part = {node: {node} for node in structure.nodes}
    cuts: list[EndForce] = []
    for member in sorted(structure.members.values(), key=lambda member: len(member.releases)):
        if len(member.releases) == 2:
            break
        first, second = (rigid_part[node] for node in member.nodes)
        if first is second:
            node = member.end if member.hinged_at(member.end) else member.start
            cuts += [EndForce(member.name, node, c) for c in COMPONENTS if (node, c) not in member.releases]
        elif not member.releases:
            first |= second
            rigid_part |= dict.fromkeys(second, first)
    return cuts


def _beam_rank(force: Redundant, structure: Structure, degree: int) -> int:
    """Forces of a higher rank are released sooner: the prop of a cantilever, else the moments over the supports."""
    if isinstance(force, EndForce):
        joined = structure.joined_at(force.node)
        over_support = force.component == "M" and len(joined) == 2 and bool(structure.restraints_at(force.node))
        return 0 if not over_support else 4 if joined[0].name == force.member else 3
    fixed = [r.node for r in structure.restraints if r.axis == "m" and r.stiffness is None]
    if force.stiffness is not None and sum(r.stiffness is not None for r in structure.restraints) <= 2:
        return 6
    if force.axis == "m":
        return 2
    return 5 if degree == 1 and fixed and force.node not in fixed else 1


def _frame_rank(force: Redundant, structure: Structure, rigid_in_itself: bool) -> tuple[int, int]:
    """Keep the strongest support whole, then vertical reactions. Spare bars go first where they lead to the ground."""
    if isinstance(force, EndForce):
        if structure.members[force.member].is_bar:
            return (1 if rigid_in_itself else 8), 0
        return 0, force.component == "M"
    strongest = max(
        (r.node for r in structure.restraints),
        key=lambda node: sum(r.stiffness is None for r in structure.restraints_at(node)),
    )
    if force.stiffness is not None:
        return 9, 0
    return (2 if force.node == strongest else 3), "ynxm".index(force.axis)


def _checked(problem: Problem, matrix: EquilibriumMatrix, idle: list[Restraint]) -> Primary:
    chosen, where = problem.redundants, problem.where("redundants")
    sideways = [r for r in problem.structure.restraints if r.axis == "x" and r not in chosen]
    dismissed = sideways[1:] if idle and not any(isinstance(f, EndForce) and f.component == "N" for f in chosen) else []
    if len(chosen) != (needed := matrix.degree - len(dismissed)):
        cause = f"the structure needs {needed} redundant{'s' * (needed != 1)}, and the file names {len(chosen)}"
        raise refusal(where, cause, "Name that many, or leave the choice to solgen.")
    system = matrix.self_stresses(list(matrix.columns))
    for force in (*chosen, *dismissed):
        system.add(matrix.release(force))
    if system.free:
        cause = "releasing these redundants leaves a mechanism"
        raise refusal(
            where, cause, "Choose forces that the structure can stand without, or leave the choice to solgen."
        )
    return Primary(problem, chosen, tuple(dismissed))
