"""Zero-force bars by inspection."""

from collections.abc import Iterator
from itertools import combinations
from typing import Literal

from solgen.exact import ZERO
from solgen.mechanics.statics.actions import PointAction, Unknown
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.steps import Inspection
from solgen.model.quantities import AxialForce


def inspections(network: Network, solved: set[Unknown]) -> Iterator[Inspection]:
    zero: set[Unknown] = set()
    joints = [body.nodes[0] for body in network.bodies if not body.members]
    while step := next(filter(None, (_inspect(network, joint, zero, solved) for joint in joints)), None):
        zero |= set(step.results)
        yield step


def _inspect(network: Network, joint: str, zero: set[Unknown], solved: set[Unknown]) -> Inspection | None:
    present = [action for action in network.on_node[joint] if action.direction is not None and action.size]
    acting = [action for action in present if action.unknown not in zero]
    bars = [action for action in acting if isinstance(action.unknown, AxialForce)]
    rule: Literal["two_bars", "third_bar", "load_in_line"] = "third_bar" if len(bars) == len(acting) else "load_in_line"
    idle: list[PointAction] = []
    if len(acting) == len(bars) == 2 and not _in_line(bars[0], bars[1], network):
        rule, idle = "two_bars", bars
    elif len(acting) == 3 and len(bars) >= 2:
        for pair in combinations(acting, 2):
            (third,) = (action for action in acting if action not in pair)
            assert pair[0].direction is not None
            assert pair[1].direction is not None
            if (
                third in bars
                and not pair[0].direction.cross(pair[1].direction)
                and not _in_line(third, pair[0], network)
            ):
                idle = [third]
    results = {bar.unknown: ZERO for bar in idle if bar.unknown and bar.unknown not in solved}
    uses = {action.unknown for action in present if action.unknown and action.unknown in zero}
    return Inspection(joint, rule, results, uses) if results else None


def _in_line(a: PointAction, b: PointAction, network: Network) -> bool:
    assert a.direction is not None
    assert b.direction is not None
    return not network.known.given(a.direction.cross(b.direction))
