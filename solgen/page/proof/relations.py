"""Every equation that is about to be printed, evaluated side by side."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise

from solgen.errors import CheckError
from solgen.exact import Real, mp
from solgen.maths.latex import maths
from solgen.maths.tree import Node, NoValueError, Reading, Relation, Style

TOLERANCE = 1e-25


def check_printed(nodes: Iterable[Node]) -> int:
    """Returns how many relations had two sides with values."""
    return sum(_check(node) for node in nodes if isinstance(node, Relation))


def _check(relation: Relation) -> bool:
    values = []
    for side in relation.sides:
        with suppress(NoValueError):
            values.append((side, side.value(Reading())))
    for (left, a), (right, b) in pairwise(values):
        if relation.sign != "=":
            holds = a <= b
        else:
            holds = _size(a - b) <= TOLERANCE * _size(a) or _size(a - b) <= _margin(left, right)
        if not holds:
            raise CheckError(f"the sides of {maths(relation.spell(Style()))[:300]} disagree")
    return len(values) > 1


def _margin(*sides: Node) -> Real:
    return TOLERANCE * sum(_size(side.value(Reading(absolute=True))) for side in sides) + mp.mpf(10) ** -55


def _size(value: Real) -> Real:
    return mp.norm(value, 1) if isinstance(value, mp.matrix) else abs(value)
