"""Ways to cut a structure in two through a few bars and hinges."""

import random
from functools import reduce
from itertools import combinations
from operator import xor

from solgen.mechanics.statics.network import Network, Region

MOST_CONNECTIONS_CUT = 4
MOST_HALVES_PAIRED = 40
LABEL_BITS = 64

Edge = tuple[int, int]
"""A bar or a hinge, as the indices of the two bodies that it connects."""


def sections(network: Network) -> list[Region]:
    """Both sides of each cut through a few connections, the smaller cuts first."""
    # The two forces of one hinge are one connection.
    connections = {(link.node or link.unknown, link.bodies): link.bodies for link in network.links}
    edges = list(connections.values())
    found: dict[Region, None] = {}
    for cut in sorted(_cuts(edges, len(network.bodies)), key=lambda cut: (len(cut), sorted(cut))):
        kept = [edge for index, edge in enumerate(edges) if index not in cut]
        first, second = (_connected(body, kept) for body in edges[min(cut)])
        if first != second and first | second == network.whole:
            found |= dict.fromkeys(sorted((side for side in (first, second) if len(side) > 1), key=len))
    return list(found)


def _cuts(edges: list[Edge], body_count: int) -> set[frozenset[int]]:
    """Each as the indices of its edges. Its labels cancel, so it is two halves that have the same exclusive-or."""
    labels = _cycle_labels(edges, body_count)
    halves: dict[int, list[frozenset[int]]] = {}
    for size in range(MOST_CONNECTIONS_CUT // 2 + 1):
        for half in combinations(range(len(edges)), size):
            halves.setdefault(reduce(xor, (labels[index] for index in half), 0), []).append(frozenset(half))
    pairs = (pair for alike in halves.values() for pair in combinations(alike[:MOST_HALVES_PAIRED], 2))
    return {first | second for first, second in pairs if first.isdisjoint(second)}


def _cycle_labels(edges: list[Edge], body_count: int) -> list[int]:
    """Labels whose exclusive-or is zero just for the edges of a cut, since each cycle meets a cut evenly."""
    chance, tree = random.Random(0), _spanning_tree(edges, body_count)
    labels, at_body = [0] * len(edges), [0] * body_count
    # Each edge outside the tree closes one cycle, and gets a random label.
    for index in set(range(len(edges))) - set(tree.values()):
        labels[index] = chance.getrandbits(LABEL_BITS)
        for body in edges[index]:
            at_body[body] ^= labels[index]
    # From the leaves inward, each edge of the tree gets the labels of the cycles that pass through it.
    for body, index in reversed(tree.items()):
        labels[index] = at_body[body]
        at_body[_other_end(edges[index], body)] ^= at_body[body]
    return labels


def _spanning_tree(edges: list[Edge], body_count: int) -> dict[int, int]:
    """For each body but the roots, the index of the edge by which it is first reached, in the order of reaching."""
    tree: dict[int, int] = {}
    for root in range(body_count):
        if root in tree:
            continue
        reached = [root]
        for body in reached:
            for index, edge in enumerate(edges):
                if body in edge and (other := _other_end(edge, body)) not in reached:
                    tree[other] = index
                    reached.append(other)
    return tree


def _other_end(edge: Edge, body: int) -> int:
    first, second = edge
    return second if body == first else first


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
