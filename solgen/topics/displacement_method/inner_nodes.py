"""The end moments at a node inside a straight run, from the piece between the run's start and that node."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from solgen.exact import Assumptions
from solgen.mechanics.statics.actions import Action, LineAction
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.end_forces import EndForces
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.quantities import EndMoment
from solgen.topics.displacement_method.solve import DisplacementMethod


class InnerNode(NamedTuple):
    forces: EndForces
    before: EndMoment
    after: EndMoment
    loads: list[Action]
    """Those between the element's start and the node."""
    at_node: Sequence[Action]


def inner_nodes(method: DisplacementMethod, problem: Problem, asked: Collection[Hashable]) -> Iterator[InnerNode]:
    for forces in (forces for forces in method.forces if forces.element.EI is not None):
        element, node = forces.element, forces.element.nodes[0]
        for before, after in pairwise(element.members):
            node = before.other(node)
            if EndMoment(before.name, node) not in asked:
                continue
            place = problem.structure.nodes[node]
            at_node = [a for a in element.actions if not isinstance(a, LineAction) and a.point == place]
            loads = [a for a in element.actions if _starts_before(a, place, element, problem.assumptions)]
            yield InnerNode(forces, EndMoment(before.name, node), EndMoment(after.name, node), loads, at_node)


def _starts_before(action: Action, place: Vector, element: Element, known: Assumptions) -> bool:
    """A line load lies on one member, and so does not run past a node."""
    start = action.origin if isinstance(action, LineAction) else action.point
    ahead = element.distance(place) - element.distance(start)
    return bool(ahead) and known.sample_sign(ahead) > 0
