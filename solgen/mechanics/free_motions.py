"""The motions that deform nothing, and the movements that they leave open."""

from collections.abc import Iterator, Mapping
from typing import TypeAlias

from solgen.errors import refusal
from solgen.exact import Exact
from solgen.mechanics.lines import side_at_hinge
from solgen.mechanics.rank import EquilibriumMatrix, Freedom, rotation_of
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.quantities import HingeRotation, InnerMovement, Movement, Slip, Translation
from solgen.model.requests import Request, SoughtSymbol
from solgen.model.structure import Member

Motion: TypeAlias = Mapping[Freedom, Exact]


def free_motions(matrix: EquilibriumMatrix) -> Iterator[Motion]:
    movements = matrix.spanning(matrix.columns).movements
    return (movements.null_vector(freedom) for freedom in movements.free)


def require_settled(request: Request, problem: Problem, matrix: EquilibriumMatrix) -> None:
    """Refuses a movement that changes in a free motion, and a shape or a curve that does."""
    if not matrix.mobility or request.stiffness == "unused" or isinstance(request, SoughtSymbol):
        return
    for motion in free_motions(matrix):
        if isinstance(request, Movement):
            what = _described(request) if _amount(request, motion, matrix) else None
        else:
            what = "its deflection" if _deflects(motion, matrix) else None
        if what:
            cause = f"the {problem.structure.kind} could move without deforming, and that leaves {what} open"
            mend = "Add a support to measure it from. Under loads in balance, that support takes no force."
            raise refusal(problem.where("find", "expect"), cause, mend)


def _described(movement: Movement) -> str:
    if isinstance(movement, Slip):
        return f"the slip at {movement.node}"
    if isinstance(movement, HingeRotation):
        return f"the rotation at the hinge {movement.node}"
    if not isinstance(movement, Translation):
        return f"the rotation of {movement.node}"
    return f"the {'vertical' if movement.direction.y else 'horizontal'} displacement of {movement.node}"


def _amount(movement: Movement, motion: Motion, matrix: EquilibriumMatrix) -> Exact:
    members = matrix.structure.members
    if isinstance(movement, Slip):
        return motion[Freedom(movement.node, movement.component)]
    if isinstance(movement, InnerMovement):
        return _inside_a_member(movement, motion, matrix)
    if isinstance(movement, Translation):
        return _shift(movement.node, motion).dot(matrix.at_sample(movement.direction))
    if isinstance(movement, HingeRotation):
        return _turn(members[movement.after], motion, matrix) - _turn(members[movement.before], motion, matrix)
    side = members[movement.member] if movement.member else side_at_hinge(matrix.structure, movement.node)
    return _turn(side, motion, matrix) if side else motion[Freedom(movement.node, "m")]


def _inside_a_member(movement: InnerMovement, motion: Motion, matrix: EquilibriumMatrix) -> Exact:
    member = matrix.structure.members[movement.place.member]
    turn = _turn(member, motion, matrix)
    if not isinstance(movement, Translation):
        return turn
    # It moves as one of its ends does that cannot slide, and turns about that.
    node = min(member.nodes, key=lambda end: len(member.slides_at(end)))
    arm = matrix.at_sample(member.point(movement.place.distance)) - matrix.nodes[node]
    return (_shift(node, motion) + arm.left * turn).dot(matrix.at_sample(movement.direction))


def _deflects(motion: Motion, matrix: EquilibriumMatrix) -> bool:
    """Whether a joint rises, or a member that bends moves square to itself."""
    structure = matrix.structure
    bending = [member for member in structure.members.values() if not member.is_bar]
    across = [_chord(member, matrix).cross(_shift(node, motion)) for member in bending for node in member.nodes]
    across += [size for freedom, size in motion.items() if freedom.axis == "V"]
    return any(across) or any(_shift(node, motion).y for node in structure.nodes)


def _shift(node: str, motion: Motion) -> Vector:
    return Vector(motion[Freedom(node, "x")], motion[Freedom(node, "y")])


def _chord(member: Member, matrix: EquilibriumMatrix) -> Vector:
    return matrix.nodes[member.end] - matrix.nodes[member.start]


def _turn(member: Member, motion: Motion, matrix: EquilibriumMatrix) -> Exact:
    """Counter-clockwise. A member that does not deform turns as its joints do, or else with its chord."""
    if joined := [node for node in member.nodes if not member.hinged_at(node)]:
        return motion[rotation_of(member, joined[0])]
    chord = _chord(member, matrix)
    return chord.cross(_shift(member.end, motion) - _shift(member.start, motion)) / chord.dot(chord)
