"""Random frames with members that run through their pins. Some are mechanisms, and some are indeterminate."""

import random

LAYOUTS = (
    ({"A": (0, 8), "B": (0, 4), "C": (3, 4), "D": (5, 4), "E": (0, 0), "F": (6, 0)}, "ABE ACF BCD", "", "ABC", "EF"),
    ({"A": (0, 0), "B": (8, 0), "C": (4, 3), "D": (0, 6), "E": (8, 6)}, "ACE BCD", "DE", "C", "AB"),
    ({"A": (0, 0), "B": (8, 0), "C": (4, 3), "D": (0, 6), "E": (8, 6), "F": (4, 9)}, "ACE BCD DFE", "", "CDE", "AB"),
    ({"A": (0, 0), "E": (0, 3), "B": (4, 3), "F": (8, 3), "C": (8, 0)}, "AEB BFC", "", "B", "AC"),
    ({"A": (0, 0), "B": (0, 2), "C": (0, 5), "D": (4, 5), "E": (6, 5)}, "ABC CDE BD", "", "BCD", "AE"),
    ({"A": (0, 0), "D": (4, 0), "B": (8, 0), "C": (4, 3), "E": (4, -3)}, "ADB CDE", "BC", "D", "AB"),
    ({"A": (0, 0), "D": (4, 0), "B": (8, 0), "C": (4, 3), "E": (4, -3)}, "ADB CDE", "BC", "D", "AD"),
    ({"A": (0, 0), "D": (4, 0), "B": (8, 0), "C": (4, 3), "E": (4, -3), "F": (7, 4)}, "ADB CDE DF", "BC CF", "D", "AB"),
)
"""The nodes, the members, the bars, the hinges and the supported nodes."""
SUPPORTS = (("pin", "roller"), ("pin", "roller"), ("pin", "pin"), ("fixed",), ("fixed", "roller"))


def random_pinned_frame(seed):
    chance = random.Random(seed)
    nodes, members, bars, hinges, supported = chance.choice(LAYOUTS)
    members = [chance.choice((name, name[::-1])) for name in chance.sample(members.split(), len(members.split()))]
    member, pin = chance.choice(members), chance.choice(hinges)
    loads = [
        {"force": chance.randint(2, 9), "at": chance.choice(list(nodes)), "direction": "right"},
        {"force": chance.randint(2, 9), "at": chance.choice(list(nodes))},
        {"distributed": chance.randint(2, 5), "member": member[:2]},
        {"moment": chance.randint(2, 9), "member": member[-2:], "distance": 1, "direction": "cw"},
    ]
    requests = ["reactions", "pin_forces", {"pin_forces": member}, {"resultant": pin}, "diagrams", "equations"]
    requests += [{"deflection": chance.choice(list(nodes))}, {"rotation": pin, "member": _piece_at(pin, members)}]
    return {
        "nodes": {name: list(point) for name, point in nodes.items()},
        "members": members,
        "bars": bars.split(),
        "hinges": list(hinges),
        "supports": dict(zip(supported, chance.choice(SUPPORTS), strict=False)),
        "loads": chance.sample(loads, chance.randint(1, 3)),
        "find": chance.sample([*requests, "deflected_shape"], chance.randint(1, 3)),
    }


def _piece_at(pin, members):
    member = next(name for name in reversed(members) if pin in name)
    first = max(member.index(pin) - 1, 0)
    return member[first : first + 2]
