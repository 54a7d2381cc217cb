"""Mechanisms, found from the rank of the equilibrium equations and described by what moves."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from solgen.errors import refusal
from solgen.exact import ONE, ZERO, Exact
from solgen.exact.linear import Echelon
from solgen.mechanics.rank import EquilibriumMatrix, Freedom
from solgen.mechanics.slides import refuse_free_slip
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.structure import Structure


class _Diagnosis(NamedTuple):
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
    diagnosis = _as_a_whole(structure, matrix)
    if diagnosis is None:
        refuse_free_slip(problem, movements)
        where = problem.where("hinges", "bars", "members", "supports")
        diagnosis = _within(structure, matrix, movements.null_vector(movements.free[0]))
    raise refusal(where, f"the {structure.kind} is a mechanism: {diagnosis.cause}", diagnosis.mend)


def _as_a_whole(structure: Structure, matrix: EquilibriumMatrix) -> _Diagnosis | None:
    """How the supports would let the structure move if it were one rigid body. None if they would hold it."""
    system = Echelon(["x", "y", "turn"])
    for restraint in structure.restraints:
        if restraint.direction is not None:
            direction = matrix.at_sample(restraint.direction)
            system.add({"x": direction.x, "y": direction.y, "turn": matrix.nodes[restraint.node].cross(direction)})
        elif structure.joined_at(restraint.node):
            system.add({"turn": ONE})
    if not system.free:
        return None
    motion = system.null_vector(system.free[0])
    shift = Vector(motion["x"], motion["y"])
    if not motion["turn"]:
        return _sliding(structure, shift)
    # A body that turns by 1 while the origin shifts by (u, v) stands still at (−v, u).
    centre = next((name for name, point in matrix.nodes.items() if point == shift.left), None)
    return _turning(structure, centre)


def _sliding(structure: Structure, shift: Vector) -> _Diagnosis:
    if not shift.y:
        cause = "nothing holds it horizontally"
    elif not shift.x:
        cause = "nothing holds it vertically"
    else:
        cause = "nothing holds it along the tracks of its supports"
    forces = [restraint for restraint in structure.restraints if restraint.direction is not None]
    if len(forces) > 1:
        cause += f" (its {len(forces)} reaction forces are all parallel)"
    return _Diagnosis(cause, f"Make the support at {structure.restraints[0].node} a pin.")


def _turning(structure: Structure, centre: str | None) -> _Diagnosis:
    """`centre` is None where the structure turns about a point that is no node."""
    far = next(name for name in reversed(list(structure.nodes)) if name != centre)
    prop = f"{far} so that its reaction passes clear of that point."
    if centre is None:
        return _Diagnosis("it can turn about the point where the lines of its reactions meet", f"Support {prop}")
    is_pin = len([r for r in structure.restraints_at(centre) if r.direction is not None]) > 1
    if len({restraint.node for restraint in structure.restraints}) > 1:
        cause = f"it can turn about {centre}, as every reaction passes through it"
    elif is_pin:
        cause = f"it can turn about the pin at {centre}"
    else:
        cause = f"it can turn about {centre}"
    if is_pin and structure.joined_at(centre):
        return _Diagnosis(cause, f"Fix {centre}, or support {prop}")
    return _Diagnosis(cause, f"Support {prop}")


def _within(structure: Structure, matrix: EquilibriumMatrix, motion: Mapping[Freedom, Exact]) -> _Diagnosis:
    """How the members move against each other."""
    shifts = {node: Vector(motion[Freedom(node, "x")], motion[Freedom(node, "y")]) for node in structure.nodes}
    turns = {}
    for member in structure.members.values():
        chord = matrix.nodes[member.end] - matrix.nodes[member.start]
        turns[member] = chord.cross(shifts[member.end] - shifts[member.start]) / chord.dot(chord)
    turns_at = {node: {turns[member] for member in meeting} for node, meeting in structure.members_at.items()}
    moving = [node for node in structure.nodes if shifts[node]]
    folding = [node for node in structure.nodes if len(turns_at[node]) > 1]
    pivots = [node for node in structure.nodes if not shifts[node] and any(turns_at[node])]
    cause = f"{', '.join(moving)} can {_verb([shifts[node] for node in moving])}"

    # Three hinges are two rigid parts, each turning about a fixed point, with one hinge between them.
    moving_hinges = [node for node in folding if node in moving]
    has_two_parts = len(set(turns.values()) - {ZERO}) <= 2 and set(folding) <= {*pivots, *moving_hinges}
    if len(pivots) == 2 and len(moving_hinges) == 1 and has_two_parts and matrix.degree >= 0:
        (a, b), (hinge,), points = pivots, moving_hinges, matrix.nodes
        if not (points[a] - points[hinge]).cross(points[b] - points[hinge]):
            cause += f": three hinges ({a}, {hinge} and {b}) lie in a line, although the count of unknowns is enough"
            return _Diagnosis(cause, f"Move {hinge} off that line, support it, or remove the hinge.")
    if structure.kind == "truss":
        mend = "Add a diagonal to the panel that folds, or add a support."
        return _Diagnosis(f"{cause} without any bar changing its length", mend)
    noun = "hinges" if len(folding) > 1 else "hinge"
    cause += f", as it folds at the {noun} at {', '.join(folding)}"
    return _Diagnosis(cause, "Remove a hinge, or add a support or a bar.")


def _verb(shifts: Sequence[Vector]) -> str:
    if not any(shift.x for shift in shifts):
        return "drop"
    if not any(shift.y for shift in shifts):
        return "sway"
    return "move"
