"""Ways to cut a structure in two through a few bars and hinges."""

import random
from functools import reduce
from itertools import combinations
from operator import xor

from solgen.mechanics.statics.network import Network, Region

Edge = tuple[int, int]


def sections(network: Network) -> list[Region]:
    """Both sides of each cut through at most four connections, the smaller cuts first."""
    connections = {(link.node or link.unknown, link.bodies): link.bodies for link in network.links}
    edges = list(connections.values())
    labels = _cycle_labels(edges, len(network.bodies))
    halves: dict[int, list[tuple[int, ...]]] = {}
    for size in range(3):
        for half in combinations(range(len(edges)), size):
            halves.setdefault(reduce(xor, (labels[i] for i in half), 0), []).append(half)
    cuts = {
        frozenset(a + b) for group in halves.values() for a, b in combinations(group[:40], 2) if not set(a) & set(b)
    }
    found: dict[Region, None] = {}
    for cut in sorted(cuts, key=lambda cut: (len(cut), sorted(cut))):
        kept = [edge for index, edge in enumerate(edges) if index not in cut]
        first, second = (_connected(body, kept) for body in edges[min(cut)])
        if first != second and first | second == network.whole:
            found |= dict.fromkeys(sorted((side for side in (first, second) if len(side) > 1), key=len))
    return list(found)


def _cycle_labels(edges: list[Edge], count: int) -> list[int]:
    """Labels whose exclusive-or is zero just for the edges of a cut, since each cycle meets a cut evenly."""
    chance, parent, order = random.Random(0), dict[int, int](), list[int]()
    for root in range(count):
        frontier = [] if root in order else [root]
        for body in frontier:
            order.append(body)
            for index, edge in enumerate(edges):
                if body in edge and (other := sum(edge) - body) not in frontier:
                    parent[other] = index
                    frontier.append(other)
    labels, at_body = [0] * len(edges), [0] * count
    for index in set(range(len(edges))) - set(parent.values()):
        labels[index] = chance.getrandbits(64)
        for body in edges[index]:
            at_body[body] ^= labels[index]
    for body in reversed(order):
        if body in parent:
            labels[parent[body]] = at_body[body]
            at_body[sum(edges[parent[body]]) - body] ^= at_body[body]
    return labels


def _connected(body: int, edges: list[Edge]) -> Region:
    neighbours: dict[int, list[int]] = {}
    for a, b in edges:
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    reached, frontier = {body}, [body]
    while frontier:
        fresh = set(neighbours.get(frontier.pop(), ())) - reached
        reached |= fresh
        frontier += fresh
    return frozenset(reached)
