"""The end moments at a node inside a straight run, from the piece between the run's start and that node."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from solgen.mechanics.statics.actions import Action, PointAction, tidied
from solgen.mechanics.statics.network import Network
from solgen.mechanics.stiffness.end_forces import EndForces
from solgen.model.problem import Problem
from solgen.model.quantities import EndMoment
from solgen.model.structure import Member
from solgen.topics.displacement_method.solve import DisplacementMethod


class InnerNode(NamedTuple):
    forces: EndForces
    before: EndMoment
    after: EndMoment
    loads: Sequence[Action]
    """Those between the element's start and the node."""
    at_node: Sequence[Action]


def inner_nodes(method: DisplacementMethod, problem: Problem, asked: Collection[Hashable]) -> Iterator[InnerNode]:
    network = Network(problem.structure, problem.loads, problem.assumptions)

    def loads_on(nodes: Sequence[str], members: Sequence[Member]) -> Sequence[Action]:
        loads = [a for a in network.actions_on(nodes, members) if not isinstance(a, PointAction) or a.role == "load"]
        return tidied(loads, problem.assumptions)

    for forces in (forces for forces in method.forces if forces.element.EI is not None):
        members, node, passed = forces.element.members, forces.element.nodes[0], list[str]()
        for count, (before, after) in enumerate(pairwise(members), 1):
            node = before.other(node)
            moments = EndMoment(before.name, node), EndMoment(after.name, node)
            if moments[0] in asked:
                yield InnerNode(forces, *moments, loads_on(passed, members[:count]), loads_on([node], []))
            passed.append(node)
