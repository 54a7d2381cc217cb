"""The results of a solution, free of any notation: as data, as JSON and as text."""

from collections.abc import Callable, Iterator
from typing import Any

from solgen.exact import Exact, mp
from solgen.model.quantities import HingeRotation, Rotation
from solgen.model.units import Units
from solgen.study.solution import Solution

FORMAT = 1


def results_of(solution: Solution, spell: Callable[[Exact], Any] = repr) -> dict[str, Any]:
    """Each value has the problem's values put in, and is then given to `spell`."""
    structure, state = solution.problem.structure, solution.state

    def value(exact: Exact) -> Any:
        return spell(solution.problem.assumptions.given(exact))

    reactions = {}
    for node in dict.fromkeys(restraint.node for restraint in structure.restraints):
        force, couple = state.reaction_at(node)
        reactions[node] = {"Fx": value(force.x), "Fy": value(force.y), "M": value(couple)}
    displacements: dict[str, dict[str, Any]] = {}
    for node, key, amount in _displacements(solution):
        displacements.setdefault(node, {}).setdefault(key, value(amount))
    members = {
        name: {
            "length": value(member.length),
            "segments": [
                {"from": value(s.start), "to": value(s.end), **{c: value(f) for c, f in s.forces.items()}}
                for s in state.members[name]
            ],
        }
        for name, member in structure.members.items()
    }
    found: dict[str, Any] = {"format": FORMAT, "degree": solution.degree, "method": solution.method}
    found |= {"reactions": reactions, "displacements": displacements, "members": members}
    if (maximum := solution.max_deflection) and maximum.largest.candidates and not maximum.largest.depends_on:
        top = maximum.largest.candidates[0]
        found["max_deflection"] = {
            "member": top.segment.member.name,
            "x": value(top.distance),
            "value": value(top.value),
        }
    return found


def _displacements(solution: Solution) -> Iterator[tuple[str, str, Exact]]:
    """A node's own rotation comes before that of a hinged end, so that it is the one called rz."""
    for movement, amount in sorted(solution.movements.items(), key=lambda item: bool(getattr(item[0], "member", None))):
        if isinstance(movement, HingeRotation):
            yield movement.node, "hinge", amount
        elif isinstance(movement, Rotation):
            yield movement.node, "rz", amount
            if movement.member:
                yield movement.node, f"rz({movement.member})", amount
        elif not movement.direction.x or not movement.direction.y:
            yield (
                movement.node,
                "ux" if movement.direction.x else "uy",
                amount * (movement.direction.x + movement.direction.y),
            )


def as_text(solution: Solution, units: Units | None) -> str:
    results = results_of(solution, _readable)
    method = "statics" if results["method"] == "statics" else f"the {results['method']} method"
    lines = [
        f"degree of indeterminacy {results['degree']}, solved by {method}"
        + (f"; in {units.force} and {units.length}" if units else "")
    ]
    for title, entries in (("reactions", results["reactions"]), ("displacements", results["displacements"])):
        lines += [title] * bool(entries) + [f"  {node}: {_listed(values)}" for node, values in entries.items()]
    if "max_deflection" in results:
        lines += ["largest deflection", f"  {_listed(results['max_deflection'])}"]
    lines.append("members (x from the first node)")
    for name, member in results["members"].items():
        for segment in member["segments"]:
            start, end = segment.pop("from"), segment.pop("to")
            is_bar = solution.problem.structure.members[name].is_bar
            lines.append(
                f"  {name}: N = {segment['N']}" if is_bar else f"  {name}, {start} <= x <= {end}: {_listed(segment)}"
            )
    return "\n".join(lines)


def _listed(values: dict[str, str]) -> str:
    return ", ".join(f"{key} = {value}" for key, value in values.items())


def _readable(value: Exact) -> str:
    """A number that is not whole also stands as a decimal."""
    if value.symbols or (value.rational is not None and value.rational.denominator == 1):
        return repr(value)
    decimal = mp.nstr(value.evaluate({}), 6)
    return decimal if len(repr(value)) > 24 or mp.mpf(decimal) == value.evaluate({}) else f"{value!r} ({decimal})"
