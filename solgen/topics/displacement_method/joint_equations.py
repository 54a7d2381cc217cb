"""One equation for each unknown: the equilibrium of a joint or a storey, or virtual work where the sway is skew."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from solgen.exact import ONE, ZERO, Exact, total
from solgen.mechanics.rank import Freedom
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.statics.actions import Action, PointAction
from solgen.mechanics.statics.equations import Factor, Term, resultants
from solgen.mechanics.stiffness.elements import Element, Skeleton
from solgen.mechanics.stiffness.end_forces import EndForces, Name
from solgen.mechanics.stiffness.kinematics import Kinematics, Motion
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.structure import Restraint


class Weighted(NamedTuple):
    forces: EndForces
    name: Name
    weight: Exact


@dataclass(frozen=True, eq=False)
class JointEquation:
    """Σ weight · end force + Σ weight · spring force = Σ loads."""

    freedom: Freedom
    kind: Literal["moment", "force", "work"]
    moving: tuple[str, ...]
    inside: tuple[Element, ...]
    """The elements that move along unchanged, and so belong to the free body."""
    ends: tuple[Weighted, ...]
    springs: tuple[tuple[Restraint, Exact], ...]
    loads: tuple[Term, ...]
    row: Mapping[Freedom, Exact]
    constant: Exact
    """Σ row · unknown = constant."""


def joint_equation(
    freedom: Freedom, skeleton: Skeleton, kinematics: Kinematics, forces: Sequence[EndForces], problem: Problem
) -> JointEquation:
    mode = kinematics.modes[freedom]
    shifted = [joint for joint in skeleton.joints if mode.shift(joint)]
    turned = [joint for joint in skeleton.joints if mode.turn(joint)]
    kind: Literal["moment", "force", "work"] = "work"
    if not shifted and len(turned) == 1:
        kind = "moment"
    elif not turned and all(mode.shift(joint) == mode.shift(shifted[0]) for joint in shifted):
        kind = "force"
    inside = tuple(e for e in skeleton.elements if kind == "force" and all(node in shifted for node in e.nodes))
    ends = tuple(
        end for f in forces if f.element not in inside for end in _weights(f, mode, kind == "force") if end.weight
    )
    springs = tuple(
        (r, w)
        for r in problem.structure.restraints
        if r.stiffness is not None and (w := mode.along(r.node, r.direction))
    )
    loads: list[Term] = []
    for joint in skeleton.joints:
        loads += _work(
            skeleton.joint_loads[joint], problem.structure.nodes[joint], mode.shift(joint), mode.turn(joint), problem
        )
    for element in inside if kind == "force" else skeleton.elements:
        loads += _work(
            element.actions,
            element.origin,
            mode.shift(element.nodes[0]),
            -mode.chord_drop(element) / element.length,
            problem,
        )

    def resisted(motion: Motion) -> Exact:
        by_springs = total((r.stiffness or ZERO) * weight * motion.along(r.node, r.direction) for r, weight in springs)
        return by_springs + total(end.weight * end.forces.caused(end.name, motion) for end in ends)

    constant = total(term.value for term in loads) - resisted(kinematics.imposed)
    constant -= total(end.weight * end.forces.fixed[end.name] for end in ends)
    constant += total((r.stiffness or ZERO) * weight * support_movement(r, problem.loads) for r, weight in springs)
    row = {other: resisted(motion) for other, motion in kinematics.modes.items()}
    return JointEquation(freedom, kind, tuple(shifted or turned), inside, ends, springs, tuple(loads), row, constant)


def _weights(forces: EndForces, mode: Motion, at_the_cut: bool) -> list[Weighted]:
    """How far each end force moves: with its joint, or else against the element's chord."""
    element = forces.element
    if at_the_cut:
        a, b = (mode.shift(node) for node in element.nodes)
        weights: dict[Name, Exact] = {"Za": a.dot(element.bottom), "Zb": b.dot(element.bottom)}
        weights |= {"Xa": a.dot(element.tangent), "Xb": b.dot(element.tangent)}
        if not element.bends and not forces.loads:
            del weights["Za"], weights["Zb"]
    else:
        chord, turns = -mode.chord_drop(element) / element.length, mode.end_turns(element)
        a_turn, b_turn = (
            ZERO if hinged and not couple else turn - chord
            for turn, hinged, couple in zip(turns, element.hinged, element.end_couples, strict=True)
        )
        weights = {"Ma": a_turn, "Mb": b_turn, "Xb": mode.stretch(element)}
    return [Weighted(forces, name, weight) for name, weight in weights.items()]


def _work(actions: Sequence[Action], centre: Vector, shift: Vector, turn: Exact, problem: Problem) -> Iterator[Term]:
    """Each load times its movement, when the body shifts and turns about the centre."""
    known = problem.assumptions
    for action in actions:
        parts: list[tuple[tuple[Factor, ...], Exact]]
        if isinstance(action, PointAction) and action.direction is None:
            parts = [((Factor(action.size, "moment"),), turn * action.sense)]
        else:
            parts = [
                (r.factors, r.direction.dot(shift + (r.point - centre).left * turn)) for r in resultants(action, known)
            ]
        for factors, movement in parts:
            if movement:
                size = movement * known.sample_sign(movement)
                yield Term(known.sample_sign(movement), (*factors, *[Factor(size, "ratio")] * (size != ONE)))
