"""An element's loads, sorted into the rows of the fixed-end force table."""

from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

from solgen.exact import ZERO, Exact, X, at, derivative
from solgen.mechanics.statics.actions import LineAction, PointAction
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.fixed_end import Case, Integrated, SpanLoad, Tabled
from solgen.model.loads import Temperature
from solgen.model.problem import Problem


class Gradient(NamedTuple):
    """A temperature gradient on one member of an element, from `start` to `end` along the element."""

    load: Temperature
    sense: int
    """−1 where the member runs against the element, so that its top is the element's bottom."""
    start: Exact
    end: Exact

    @property
    def curvature(self) -> Exact:
        return self.load.curvature * self.sense


def span_loads(element: Element, problem: Problem) -> tuple[SpanLoad, ...]:
    found: list[SpanLoad] = []
    for action in element.actions:
        if isinstance(action, LineAction):
            found += _line_load(action, element, problem)
        else:
            found += _point_load(action, element)
    found = [_as_tabled(load) for load in _with_peak(found)]
    couple_at_a, couple_at_b = element.end_couples
    if couple_at_a:
        found.append(Tabled("couple_at_a", {"M": couple_at_a, "L": element.length}))
    if couple_at_b:
        found.append(Tabled("couple_at_b", {"M": couple_at_b, "L": element.length}))
    if element.bends:
        found += _gradient_loads(element, problem)
    return tuple(found)


def _with_peak(loads: Sequence[SpanLoad]) -> list[SpanLoad]:
    """Two triangles that rise from the ends to one height at midspan are one row of the table."""
    lines = [load for load in loads if isinstance(load, Integrated)]
    for left, right in permutations(lines, 2):
        length = left.length
        height = at(left.intensity, length / 2)
        meet_at_midspan = (left.start, left.end, right.start, right.end) == (ZERO, length / 2, length / 2, length)
        if meet_at_midspan and (left.intensity, right.intensity) == (
            2 * height * X / length,
            2 * height * (1 - X / length),
        ):
            return [
                *(load for load in loads if load not in (left, right)),
                Tabled("peaked", {"f": height, "L": length}),
            ]
    return list(loads)


def _as_tabled(load: SpanLoad) -> SpanLoad:
    """The table has a uniform load that reaches either end."""
    if isinstance(load, Tabled) or derivative(load.intensity):
        return load
    letters = {"f": load.intensity, "L": load.length}
    if not load.start:
        return Tabled("up_to", {**letters, "a": load.end})
    return Tabled("beyond", {**letters, "a": load.start}) if load.end == load.length else load


def _point_load(action: PointAction, element: Element) -> list[SpanLoad]:
    distance = element.distance(action.point)
    letters = {"a": distance, "L": element.length}
    if action.direction is None:
        return [Tabled("couple", {"M": action.size * action.sense, **letters})]
    force = action.size * action.direction.dot(element.bottom)
    if not force:
        return []
    return [Tabled("midspan" if distance * 2 == element.length else "force", {"F": force, **letters})]


def _line_load(line_load: LineAction, element: Element, problem: Problem) -> list[SpanLoad]:
    start = element.distance(line_load.origin)
    transverse_share = line_load.projection * line_load.direction.dot(element.bottom)
    intensity = line_load.intensity(X - start) * transverse_share
    if not intensity:
        return []
    covers_element = not start and line_load.length == element.length
    if line_load.is_curved or not covers_element:
        return [Integrated("line", intensity, start, start + line_load.length, element.length)]
    # A trapezoid is a rectangle as high as its lower end, and a triangle.
    first = line_load.intensity(ZERO) * transverse_share
    last = line_load.intensity(line_load.length) * transverse_share
    parts: dict[Case, Exact]
    if not last or problem.assumptions.sign(first * first - last * last) == 1:
        parts = {"uniform": last, "falling": first - last}
    else:
        parts = {"uniform": first, "rising": last - first}
    return [Tabled(case, {"f": size, "L": element.length}) for case, size in parts.items() if size]


def gradients(element: Element, problem: Problem) -> list[Gradient]:
    found = []
    for load in problem.loads:
        if not isinstance(load, Temperature) or not load.curvature:
            continue
        member = problem.structure.members[load.member]
        if member not in element.members:
            continue
        origin = element.distance(member.origin)
        if member.straight.tangent == element.tangent:
            found.append(Gradient(load, 1, origin, origin + member.length))
        else:
            found.append(Gradient(load, -1, origin - member.length, origin))
    return found


def _gradient_loads(element: Element, problem: Problem) -> list[SpanLoad]:
    parts, EI = gradients(element, problem), element.EI or ZERO
    one_on_each_member = len({part.load.member for part in parts}) == len(parts) == len(element.members)
    if one_on_each_member and all(part.curvature == parts[0].curvature for part in parts):
        load, sense = parts[0].load, parts[0].sense
        letters = {"alpha_t": load.alpha, "Deltat": (load.bottom - load.top) * sense, "h": load.depth or ZERO}
        return [Tabled("gradient", {**letters, "EI": EI, "L": element.length})]
    return [Integrated("curvature", EI * part.curvature, part.start, part.end, element.length) for part in parts]
