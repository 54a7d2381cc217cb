"""A beam whose primary structure is a row of simple spans, perhaps with overhangs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from solgen.exact import HALF, ONE, Exact, X, at, integral, is_constant, is_polynomial
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.state import Segment, State
from solgen.mechanics.statics.lobes import lobes_of
from solgen.model.axis import Axis
from solgen.model.geometry import DOWN
from solgen.model.loads import Couple, Force, LineLoad, Load, OnMember, Place
from solgen.model.quantities import EndForce
from solgen.model.structure import Member, Restraint, Structure


@dataclass(frozen=True, eq=False)
class Span:
    left: str
    right: str
    members: tuple[Member, ...]
    """With an overhang that it carries."""
    start: Exact
    """The x of its left support."""
    length: Exact


class Resultant(NamedTuple):
    """A downward force, as the product of its factors."""

    factors: tuple[Exact, ...]
    x: Exact


class Loads(NamedTuple):
    """What one span carries."""

    resultants: list[Resultant]
    couples: list[Exact]
    """Counter-clockwise."""


def in_parts(span: Span) -> tuple[Span, dict[str, Span]]:
    """The span between its supports, and each overhang by the support from which it stands out."""
    first = [member.start for member in span.members].index(span.left)
    last = [member.end for member in span.members].index(span.right) + 1
    beyond = {span.left: span.members[:first], span.right: span.members[last:]}
    overhangs = {node: replace(span, members=members) for node, members in beyond.items() if members}
    return replace(span, members=span.members[first:last]), overhangs


def simple_spans(primary: Primary) -> tuple[Span, ...]:
    """Empty unless the redundants are the moments at the supports, and all forces act across the beam."""
    problem, structure = primary.problem, primary.problem.structure
    line = structure.beam_line
    if not line or any(member.releases for member in line) or any(r.axis == "n" for r in structure.restraints):
        return ()
    if any(isinstance(load, Force | LineLoad) and load.direction.x for load in problem.loads):
        return ()
    nodes = [line[0].start, *(member.end for member in line)]
    held = [node for node in nodes if any(r.axis == "y" for r in structure.restraints_at(node))]
    hinges = [f.node for f in primary.redundants if isinstance(f, EndForce) and f.component == "M"]
    clamps = [restraint for restraint in structure.restraints if restraint.axis == "m"]
    if (
        len(held) < 2
        or hinges != held[1:-1]
        or {f for f in primary.redundants if isinstance(f, Restraint)} != set(clamps)
    ):
        return ()
    if any(clamp.node not in (held[0], held[-1]) for clamp in clamps) or len(hinges) + len(clamps) < len(
        primary.redundants
    ):
        return ()
    bounds = [0, *map(nodes.index, hinges), len(line)]
    spans = []
    for (left, right), (first, last) in zip(pairwise(held), pairwise(bounds), strict=True):
        start = structure.nodes[left].x
        spans.append(Span(left, right, line[first:last], start, structure.nodes[right].x - start))
    return tuple(spans)


def in_span_axes(state: State, spans: Sequence[Span], structure: Structure) -> State:
    """With x from the left support of each span, on an overhang from its free end, and after a span's last load
    from its right support."""
    members = {}
    for span in spans:
        for member in span.members:
            node, sense = span.left, 1
            if state.known.number(member.origin.x - span.start) < 0:
                node = span.members[0].start
            elif state.known.number(member.point(member.length / 2).x - span.start - span.length) > 0:
                node, sense = span.members[-1].end, -1
            axis = Axis(structure.nodes[node].x - member.origin.x, sense, node)
            members[member.name] = tuple(replace(segment, axis=axis) for segment in state.members[member.name])
        inner = [member for member in span.members if members[member.name][0].axis.node == span.left]
        segments = [segment for member in inner for segment in members[member.name]]
        if len(segments) > 1 and _is_simpler_backwards(*segments[-2:]):
            last = segments[-1]
            backwards = replace(last, axis=Axis(last.member.length, -1, span.right))
            members[last.member.name] = (*members[last.member.name][:-1], backwards)
    return replace(state, members=members)


def _is_simpler_backwards(before: Segment, last: Segment) -> bool:
    """Whether the moment on a span's last segment is a new function, which ends at nought."""
    moment = last.forces["M"]
    return last.axis.express(moment) != before.axis.express(before.forces["M"]) and not at(moment, last.end)


def loads_on(span: Span, primary: Primary) -> Loads:
    structure, found = primary.problem.structure, Loads([], [])
    line_loads = [load for load in primary.problem.loads if isinstance(load, LineLoad)]
    for stretch in _loaded_stretches(span, line_loads):
        _add_resultants(stretch, found)
    for load in primary.problem.loads:
        if isinstance(load, Force | Couple) and _carrier(load.place, primary) in span.members:
            if isinstance(load, Couple):
                found.couples.append(load.size * load.sense)
            else:
                found.resultants.append(
                    Resultant((load.size * load.direction.dot(DOWN),), _x_of(load.place, structure))
                )
    return found


def _x_of(place: Place, structure: Structure) -> Exact:
    if isinstance(place, OnMember):
        return structure.members[place.member].point(place.distance).x
    return structure.nodes[place].x


def _carrier(place: Place, primary: Primary) -> Member:
    """A load on a released node goes with the member that still turns with it."""
    structure = primary.problem.structure
    if isinstance(place, OnMember):
        return structure.members[place.member]
    return next(m for m in structure.members_at[place] if EndForce(m.name, place, "M") not in primary.redundants)


class _Stretch(NamedTuple):
    start: Exact
    end: Exact
    intensity: Exact
    """Downward, as a function of the beam's x."""


def _loaded_stretches(span: Span, loads: Sequence[Load]) -> Iterator[_Stretch]:
    """A load that runs on over a node is one stretch."""
    stretches: list[_Stretch] = []
    for member in span.members:
        for load in (load for load in loads if isinstance(load, LineLoad) and load.member == member.name):
            origin = member.origin.x
            intensity = at(load.intensity, X - origin) * load.direction.dot(DOWN) * load.projection
            start = origin + load.start
            if before := next((s for s in stretches if s.end == start and s.intensity == intensity), None):
                stretches.remove(before)
                start = before.start
            stretches.append(_Stretch(start, origin + load.end, intensity))
    yield from stretches


def _add_resultants(stretch: _Stretch, found: Loads) -> None:
    """One for a rectangle, and two for the triangles of a trapezoid."""
    start, end, intensity = stretch
    length = end - start
    if is_constant(intensity):
        found.resultants.append(Resultant((intensity, length), start + length / 2))
    elif is_polynomial(intensity, 1):
        for place, share in ((start, ONE / 3), (end, ONE * 2 / 3)):
            if height := at(intensity, place):
                found.resultants.append(Resultant((HALF, height, length), start + length * share))
    elif not is_polynomial(intensity):
        lobes = lobes_of(at(intensity, start + X), length)
        found.resultants.extend(Resultant((lobe.area,), start + lobe.centroid) for lobe in lobes)
    else:
        size, moment = integral(intensity, end, start), integral(intensity * X, end, start)
        if size:
            found.resultants.append(Resultant((size,), moment / size))
        else:
            found.couples.append(-moment)
