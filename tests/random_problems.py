"""Seeded random problems, as the mappings that a problem file holds. Some of them are mechanisms."""

import random
from itertools import combinations, pairwise

NAMES = "ABCDFGHJKM"
DIRECTIONS = ["down", "down", "down", "up", "left", "right"]


def random_problem(seed, kind=None, imposed=True):
    """`imposed` allows temperature, misfit, settlement, springs and members that do not stretch."""
    chance = random.Random(seed)
    builders = {"beam": _beam, "frame": _frame, "truss": _truss}
    problem = builders[kind or chance.choice(list(builders))](chance)
    problem = {"title": f"Random problem {seed}", "units": {"force": "kN", "length": "m"}, "EI": 8000, **problem}
    if problem.get("bars") or not imposed or chance.random() < 0.3:
        problem["EA"] = 200000
    problem["loads"] = [_load(chance, problem) for _ in range(chance.randint(1, 4))]
    if imposed and chance.random() < 0.4:
        _impose(chance, problem)
    return problem


def _beam(chance):
    places = sorted(chance.sample(range(14), chance.randint(2, 5)))
    nodes = dict(zip(NAMES, ([x, 0] for x in places), strict=False))
    held = chance.sample(list(nodes), min(len(nodes), chance.randint(1, 4)))
    kinds = ["roller", "roller", "roller", "pin", "fixed", {"type": "slider", "angle": 90}]
    supports = {node: chance.choice(kinds) for node in held} | {held[0]: chance.choice(["pin", "fixed"])}
    hinges = [node for node in list(nodes)[1:-1] if chance.random() < 0.25]
    return {"nodes": nodes, "members": {a + b: {} for a, b in pairwise(nodes)}, "supports": supports, "hinges": hinges}


def _frame(chance):
    h, w = chance.choice([3, 4]), chance.choice([4, 6, 8])
    outlines = [
        ([(0, 0), (0, h), (w, h), (w, chance.choice([0, 0, 1]))], "AB BC CD", "AD"),
        ([(0, 0), (0, h), (4, h + chance.choice([2, 3])), (8, h), (8, 0)], "AB BC CD DF", "AF"),
        ([(0, 0), (3, 4), (3 + w, 4), (5 + w, 4)], "AB BC CD", "AC"),
        ([(0, 0), (0, h), (w, h), (w + 2, h), (w, 0)], "AB BC CD CF", "AF"),
        ([(0, 0), (0, h), (w, h), (w, 0)], "AB BC CD DA", "AD"),
        ([(0, 0), (0, h), (w, h), (w + 3, h - 4), (0, 2 * h), (w, 2 * h)], "AB BC CD BF FG CG", "AD"),
    ]
    points, names, feet = chance.choice(outlines)
    members = {chance.choice([start + end, start + end, end + start]): {} for start, end in names.split()}
    for name, options in members.items():
        if chance.random() < 0.15:
            options["release"] = chance.choice(name)
        if chance.random() < 0.2:
            options["EI"] = 16000
    kinds = ["pin", "roller", "roller", "fixed", {"type": "roller", "angle": chance.choice([30, 90])}]
    left_foot, right_foot = feet
    supports = {left_foot: chance.choice(["pin", "pin", "fixed"]), right_foot: chance.choice(kinds)}
    problem = {"nodes": dict(zip(NAMES, map(list, points), strict=False)), "members": members, "supports": supports}
    if chance.random() < 0.3:
        problem["supports"] = dict.fromkeys(feet, "pin")
        problem["hinges"] = [chance.choice("BC")]
    if len(points) == 5 and "DF" in names and chance.random() < 0.5:
        problem["bars"] = {"BD": {}}
    return problem


def _truss(chance):
    panels, width, height = chance.randint(2, 4), chance.choice([3, 4]), chance.choice([3, 4])
    low, high = NAMES[: panels + 1], NAMES[panels + 1 : 2 * panels]
    nodes = {n: [i * width, 0] for i, n in enumerate(low)} | {n: [(i + 1) * width, height] for i, n in enumerate(high)}
    bars = [a + b for chord in (low, high) for a, b in pairwise(chord)] + [low[0] + high[0], high[-1] + low[-1]]
    bars += [a + b for a, b in zip(low[1:], high, strict=False)]
    for i in range(len(high) - 1):
        diagonals = [high[i] + low[i + 2], low[i + 1] + high[i + 1]]
        bars += chance.sample(diagonals, chance.choice([1, 1, 1, 2]))
    supports = {low[0]: "pin", low[-1]: chance.choice(["roller", "roller", "pin"])}
    return {"nodes": nodes, "bars": {bar: {} for bar in bars}, "supports": supports}


def _load(chance, problem):
    size, members = chance.choice([2, 5, 7.5, 12, 20]), list(problem.get("members", ()))
    toward = {"direction": chance.choice(DIRECTIONS)} if chance.random() < 0.8 else {"angle": chance.choice([-60, 220])}
    kind = chance.choice(["node", "inside", "couple", "uniform", "uniform", "linear", "partial"]) if members else "node"
    if kind == "node":
        return {"force": size, "at": chance.choice(list(problem["nodes"])), **toward}
    member = chance.choice(members)
    (x0, y0), (x1, y1) = (problem["nodes"][node] for node in member)
    reach = max(abs(x1 - x0), abs(y1 - y0))
    if kind == "inside":
        return {"force": size, "member": member, "distance": reach * chance.choice([0.25, 0.5]), **toward}
    if kind == "couple":
        distance = reach * chance.choice([0, 0.5])
        return {"moment": size, "member": member, "distance": distance, "direction": chance.choice(["cw", "ccw"])}
    toward = {"direction": chance.choice(["down", "normal"] if x0 != x1 else ["right", "normal"])}
    sizes = chance.choice([[0, size], [size, 0], [size, 3], "x^2"]) if kind == "linear" else size
    part = {"start": reach / 4, "end": reach * 0.75} if kind == "partial" else {}
    return {"distributed": sizes, "member": member, **toward, **part}


def _impose(chance, problem):
    names, node = [*problem.get("members", ()), *problem.get("bars", ())], list(problem["supports"])[-1]
    options = [
        {"settlement": 0.01, "at": node},
        {"misfit": 0.002, "member": chance.choice(names)},
        {"temperature": 30, "member": chance.choice(names), "alpha": 1e-5},
    ]
    if problem.get("members"):
        gradient = {"top": 10, "bottom": chance.choice([-10, 30])}
        options.append({"temperature": gradient, "member": names[0], "alpha": 1e-5, "depth": 0.4})
        if chance.random() < 0.2:
            problem["members"][chance.choice(list(problem["members"]))]["EI"] = "rigid"
    problem["loads"].append(chance.choice(options))
    springs = {"roller": {"type": "spring", "ky": 2000}, "fixed": {"type": "pin", "kr": 5000}}
    if chance.random() < 0.4 and isinstance(support := problem["supports"][node], str) and support in springs:
        problem["supports"][node] = springs[support]


def random_sprung_problem(seed):
    """With springs at any nodes, also beside rigid restraints, and any members rigid or inextensible."""
    chance = random.Random(f"springs {seed}")
    problem = random_problem(seed, kind=chance.choice(["beam", "frame", "frame", "frame", "truss"]))
    problem.pop("EA", None)
    stretching = chance.choice([0, 0, 0.3, 0.7])
    for options in problem.get("members", {}).values():
        options["EA"] = 200000 if chance.random() < stretching else "rigid"
        if chance.random() < 0.15:
            options["EI"] = "rigid"
    for options in problem.get("bars", {}).values():
        options["EA"] = 200000 if chance.random() < 0.6 else "rigid"
    nodes = list(problem["nodes"])
    for node in chance.sample(nodes, chance.randint(1, min(3, len(nodes)))):
        problem["supports"][node] = _with_springs(chance, problem["supports"].get(node), "members" in problem)
    return problem


def _with_springs(chance, support, can_turn):
    """A support with springs in some of the directions that it leaves free."""
    if support is None or chance.random() < 0.3:
        support = "spring"
    if isinstance(support, str):
        support = {"type": support}
    free = {"spring": ["kx", "ky", "kr"], "roller": ["kx", "ky", "kr"], "slider": ["kx", "ky"], "pin": ["kr"]}
    barred = [] if can_turn else ["kr"]
    if support["type"] in ("roller", "slider"):
        barred.append({0: "ky", 90: "kx"}.get(support.get("angle", 0)))
    keys = [key for key in free.get(support["type"], []) if key not in barred]
    if not keys:
        return support
    return support | {
        key: chance.choice([200, 1500, 5000]) for key in chance.sample(keys, chance.randint(1, len(keys)))
    }


def random_released_problem(seed):
    """A beam or a frame with shear and axial releases, and with more supports to make up for them."""
    chance = random.Random(f"releases {seed}")
    problem = random_problem(seed, kind=chance.choice(["beam", "frame"]))
    kinds = ["shear", "shear", "shear", "axial", "axial", ["shear", "moment"], ["axial", "moment"], ["axial", "shear"]]
    for name in chance.sample(list(problem["members"]), min(len(problem["members"]), chance.choice([1, 1, 2]))):
        problem["members"][name]["release"] = {chance.choice(name): chance.choice(kinds)}
    first, *_, last = problem["nodes"]
    for node in (first, last):
        if chance.random() < 0.7:
            problem["supports"][node] = chance.choice(["fixed", "fixed", "pin"])
    return problem


def slipping_nodes(problem):
    releases = [options.get("release") for options in problem["members"].values()]
    return [node for release in releases if isinstance(release, dict) for node in release]


def random_requests(seed, problem):
    chance, nodes = random.Random(seed), list(problem["nodes"])
    requests = [{"deflection": chance.choice(nodes)}, {"displacement": chance.choice(nodes), "direction": "right"}]
    requests += [{"joint": chance.choice(nodes)}, "deflected_shape"]
    if not problem.get("members"):
        bars = chance.choice(list(combinations(problem["bars"], 2)))
        return ["reactions", chance.choice(["bar_forces", {"bar_forces": list(bars)}]), chance.choice(requests)]
    member = chance.choice(list(problem["members"]))
    requests += [{"rotation": member[0], "member": member}, {"equations": member}, {"elastic_curve": member}]
    return ["reactions", "diagrams", *chance.sample([*requests, "end_moments", "max_deflection"], 2)]


def random_softened_problem(seed):
    """A beam or a frame with rotational springs at some members' ends, and with shear strain in some members."""
    chance = random.Random(f"end springs {seed}")
    problem = random_problem(seed, kind=chance.choice(["beam", "frame"]))
    sheared, sprung = chance.choice([(0, 0.3), (0.5, 0.2), (1, 0)])
    on_ends = {(load["member"], load["member"][0]) for load in problem["loads"] if load.get("distance") == 0}
    for name, options in problem["members"].items():
        if options.get("EI") != "rigid" and chance.random() < sheared:
            options["GA"] = chance.choice([6000, 24000])
        hinged = [*problem.get("hinges", ()), options.get("release")]
        ends = [node for node in name if node not in hinged and (name, node) not in on_ends]
        if springs := {node: chance.choice([2000, 8000]) for node in ends if chance.random() < sprung}:
            options["spring"] = springs
    return problem
