"""Mechanisms, found from the rank of the equilibrium equations and described by what moves."""

from solgen.errors import refusal
from solgen.exact import ONE, Exact
from solgen.exact.linear import Echelon
from solgen.mechanics.rank import EquilibriumMatrix, Freedom
from solgen.model.geometry import Vector
from solgen.model.problem import Problem


def require_stable(problem: Problem, matrix: EquilibriumMatrix) -> None:
    system, _ = matrix.spanning(matrix.columns)
    if not system.free:
        return
    noun = problem.structure.kind
    if not problem.structure.restraints:
        mend = "Add some, such as a pin and a roller: supports: {A: pin, B: roller}."
        raise refusal(problem.where("supports"), f"the {noun} has no supports, so it is a mechanism", mend)
    if found := _as_a_whole(problem, matrix):
        raise refusal(problem.where("supports"), f"the {noun} is a mechanism: {found[0]}", found[1])
    cause, mend = _within(problem, matrix, system.null_vector(system.free[0]))
    raise refusal(problem.where("hinges", "bars", "members", "supports"), f"the {noun} is a mechanism: {cause}", mend)


def _as_a_whole(problem: Problem, matrix: EquilibriumMatrix) -> tuple[str, str] | None:
    structure, system = problem.structure, Echelon(["x", "y", "turn"])
    for restraint in structure.restraints:
        if restraint.direction is not None:
            direction = matrix.at_sample(restraint.direction)
            system.add({"x": direction.x, "y": direction.y, "turn": matrix.nodes[restraint.node].cross(direction)})
        elif structure.joined_at(restraint.node):
            system.add({"turn": ONE})
    if not system.free:
        return None
    motion = system.null_vector(system.free[0])
    if not motion["turn"]:
        way = (
            "horizontally"
            if not motion["y"]
            else "vertically"
            if not motion["x"]
            else "along the tracks of its supports"
        )
        count = sum(restraint.direction is not None for restraint in structure.restraints)
        reason = f" (its {count} reaction forces are all parallel)" if count > 1 else ""
        return f"nothing holds it {way}{reason}", f"Make the support at {structure.restraints[0].node} a pin."
    centre = Vector(-motion["y"], motion["x"])
    node = next((name for name, point in matrix.nodes.items() if point == centre), None)
    pinned = node is not None and sum(r.direction is not None for r in structure.restraints_at(node)) > 1
    about = f"the pin at {node}" if pinned else node or "the point where the lines of its reactions meet"
    far = next(name for name in reversed(list(structure.nodes)) if name != node)
    several = len({restraint.node for restraint in structure.restraints}) > 1
    cause = (
        f"it can turn about {node}, as every reaction passes through it"
        if several and node
        else f"it can turn about {about}"
    )
    fix = f"Fix {node}, or support" if pinned and structure.joined_at(node or "") else "Support"
    return cause, f"{fix} {far} so that its reaction passes clear of that point."


def _within(problem: Problem, matrix: EquilibriumMatrix, motion: dict[Freedom, Exact]) -> tuple[str, str]:
    structure = problem.structure
    shifts = {node: Vector(motion[node, "x"], motion[node, "y"]) for node in structure.nodes}
    moving = [node for node, shift in shifts.items() if shift]
    turns = {}
    for member in structure.members.values():
        span = matrix.nodes[member.end] - matrix.nodes[member.start]
        turns[member.name] = span.cross(shifts[member.end] - shifts[member.start]) / span.dot(span)
    folding = [node for node, meeting in structure.members_at.items() if len({turns[m.name] for m in meeting}) > 1]
    way = "drop" if not any(shifts[n].x for n in moving) else "sway" if not any(shifts[n].y for n in moving) else "move"
    cause = f"{', '.join(moving)} can {way}"
    still = [
        n
        for n in structure.nodes
        if n not in moving and (n in folding or any(turns[m.name] for m in structure.members_at[n]))
    ]
    if len(still) == 2 and matrix.degree >= 0:
        (a, b), points = still, matrix.nodes
        for hinge in folding:
            if hinge in moving and not (points[a] - points[hinge]).cross(points[b] - points[hinge]):
                cause += f": three hinges ({a}, {hinge} and {b}) lie in a line"
                mend = f"Move {hinge} off that line, support it, or remove the hinge."
                return f"{cause}, although the count of unknowns is enough", mend
    if structure.kind == "truss":
        return (
            f"{cause} without any bar changing its length",
            "Add a diagonal to the panel that folds, or add a support.",
        )
    hinges = f"the hinge{'s' * (len(folding) > 1)} at {', '.join(folding)}"
    return f"{cause}, as it folds at {hinges}", "Remove a hinge, or add a support or a bar."
