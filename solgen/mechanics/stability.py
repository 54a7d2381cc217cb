"""The refusal of a mechanism, which says what moves and why."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.errors import refusal
from solgen.mechanics.mobility.diagnosis import Diagnosis, diagnose, folding_nodes, node_at
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.mechanics.slides import refuse_free_slip
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.structure import Structure


class _Complaint(NamedTuple):
    cause: str
    mend: str


def is_stable(matrix: EquilibriumMatrix) -> bool:
    return not matrix.spanning(matrix.columns).movements.free


def require_stable(problem: Problem, matrix: EquilibriumMatrix) -> None:
    """Unless that is the question."""
    if problem.asks_for_stability:
        return
    structure, movements = problem.structure, matrix.spanning(matrix.columns).movements
    if not movements.free:
        return
    where = problem.where("supports")
    if not structure.restraints:
        mend = "Add some, such as a pin and a roller: supports: {A: pin, B: roller}."
        raise refusal(where, f"the {structure.kind} has no supports, so it is a mechanism", mend)
    diagnosis = diagnose(problem, matrix)
    if not diagnosis.is_of_the_whole:
        refuse_free_slip(problem, movements)
        where, complaint = problem.where("hinges", "bars", "members", "supports"), _within(diagnosis, matrix)
    elif diagnosis.motion.turn:
        complaint = _turning(structure, node_at(diagnosis.motion.pole, matrix))
    else:
        complaint = _sliding(structure, diagnosis.motion.shift)
    raise refusal(where, f"the {structure.kind} is a mechanism: {complaint.cause}", complaint.mend)


def _sliding(structure: Structure, shift: Vector) -> _Complaint:
    if not shift.y:
        cause = "nothing holds it horizontally"
    elif not shift.x:
        cause = "nothing holds it vertically"
    else:
        cause = "nothing holds it along the tracks of its supports"
    forces = [restraint for restraint in structure.restraints if restraint.direction is not None]
    if len(forces) > 1:
        cause += f" (its {len(forces)} reaction forces are all parallel)"
    return _Complaint(cause, f"Make the support at {structure.restraints[0].node} a pin.")


def _turning(structure: Structure, centre: str | None) -> _Complaint:
    """`centre` is None where the structure turns about a point that is no node."""
    far = next(name for name in reversed(list(structure.nodes)) if name != centre)
    prop = f"{far} so that its reaction passes clear of that point."
    if centre is None:
        return _Complaint("it can turn about the point where the lines of its reactions meet", f"Support {prop}")
    is_pin = len([r for r in structure.restraints_at(centre) if r.direction is not None]) > 1
    if len({restraint.node for restraint in structure.restraints}) > 1:
        cause = f"it can turn about {centre}, as every reaction passes through it"
    elif is_pin:
        cause = f"it can turn about the pin at {centre}"
    else:
        cause = f"it can turn about {centre}"
    if is_pin and structure.joined_at(centre):
        return _Complaint(cause, f"Fix {centre}, or support {prop}")
    return _Complaint(cause, f"Support {prop}")


def _within(diagnosis: Diagnosis, matrix: EquilibriumMatrix) -> _Complaint:
    """How the members move against each other."""
    shifts = {
        node: diagnosis.mechanism[meeting[0]].at(matrix.nodes[node])
        for node, meeting in matrix.structure.members_at.items()
    }
    moving = {node: shift for node, shift in shifts.items() if shift}
    reason = _reason(diagnosis, matrix)
    return reason._replace(cause=f"{', '.join(moving)} can {_verb(list(moving.values()))}{reason.cause}")


def _reason(diagnosis: Diagnosis, matrix: EquilibriumMatrix) -> _Complaint:
    structure, nodes = matrix.structure, diagnosis.nodes
    part = ", ".join(member.name for member in diagnosis.part)
    match diagnosis.cause:
        case "hinges_in_line":
            left, middle, right = nodes
            cause = f": three hinges ({left}, {middle} and {right}) lie in a line"
            if matrix.degree >= 0:
                cause += ", although the count of unknowns is enough"
            return _Complaint(cause, f"Move {middle} off that line, support it, or remove the hinge.")
        case "open_panel":
            cause = f", as the panel {'-'.join(nodes)} has no diagonal"
            return _Complaint(cause, "Add a diagonal to the panel that folds, or add a support.")
        case "swinging_part":
            (pivot,) = nodes
            mend = f"Hold that part by a support or a bar whose line passes clear of {pivot}."
            return _Complaint(f", as {part} can swing about the hinge at {pivot}", mend)
        case "parallel_links" | "concurrent_links":
            fault = "are all parallel" if diagnosis.cause == "parallel_links" else "all pass through one point"
            return _Complaint(f", as the forces that hold {part} {fault}", "Turn one of them, or add a support.")
        case "critical_form":
            cause = ", as these proportions make a critical form, although the count of unknowns is enough"
            addition = "a diagonal" if structure.kind == "truss" else "a bar"
            return _Complaint(cause, f"Move a node, or add a support or {addition}.")
    if structure.kind == "truss":
        return _Complaint(" without any bar changing its length", "Add a bar or a support.")
    folding = folding_nodes(structure, diagnosis.mechanism)
    noun = "hinges" if len(folding) > 1 else "hinge"
    return _Complaint(
        f", as it folds at the {noun} at {', '.join(folding)}", "Remove a hinge, or add a support or a bar."
    )


def _verb(shifts: Sequence[Vector]) -> str:
    if not any(shift.x for shift in shifts):
        return "drop"
    if not any(shift.y for shift in shifts):
        return "sway"
    return "move"
