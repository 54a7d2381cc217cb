"""Zero-force bars by inspection."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Literal, NamedTuple

from solgen.exact import ZERO, Assumptions
from solgen.mechanics.statics.actions import Unknown
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.steps import Inspection
from solgen.model.geometry import Vector
from solgen.model.quantities import AxialForce


class _JointForce(NamedTuple):
    direction: Vector
    unknown: Unknown | None

    @property
    def is_bar(self) -> bool:
        return isinstance(self.unknown, AxialForce)


def inspections(network: Network, solved: set[Unknown]) -> Iterator[Inspection]:
    """Each bar that is found idle may show another to be, so the search begins again after each."""
    zero: set[Unknown] = set()
    joints = [body.nodes[0] for body in network.bodies if not body.members]
    while step := next(filter(None, (_inspect(network, joint, zero, solved) for joint in joints)), None):
        zero |= set(step.results)
        yield step


def _inspect(network: Network, joint: str, zero: set[Unknown], solved: set[Unknown]) -> Inspection | None:
    present = [
        _JointForce(a.direction, a.unknown) for a in network.on_node[joint] if a.direction is not None and a.size
    ]
    acting = [force for force in present if force.unknown not in zero]
    bars = [force for force in acting if force.is_bar]
    rule: Literal["two_bars", "third_bar", "load_in_line"]
    if len(acting) == len(bars) == 2 and not _in_line(bars[0], bars[1], network.known):
        # Two bars at an angle, and nothing else: both are idle.
        rule, idle = "two_bars", bars
    elif len(acting) == 3 and len(bars) >= 2:
        # Three forces, two of them in line: the third is zero.
        rule = "third_bar" if len(bars) == len(acting) else "load_in_line"
        idle = _bars_off_the_line(acting, network.known)
    else:
        return None
    results = {bar.unknown: ZERO for bar in idle if bar.unknown and bar.unknown not in solved}
    uses = {force.unknown for force in present if force.unknown and force.unknown in zero}
    in_line = tuple(bar.unknown for bar in bars if bar not in idle and isinstance(bar.unknown, AxialForce))
    return Inspection(joint, rule, results, uses, in_line) if results else None


def _bars_off_the_line(three: Sequence[_JointForce], known: Assumptions) -> list[_JointForce]:
    for first, second in combinations(three, 2):
        (third,) = (force for force in three if force is not first and force is not second)
        if third.is_bar and not first.direction.cross(second.direction) and not _in_line(third, first, known):
            return [third]
    return []


def _in_line(a: _JointForce, b: _JointForce, known: Assumptions) -> bool:
    """With the problem's values put in."""
    return not known.given(a.direction.cross(b.direction))
