"""An element's loads, sorted into the rows of the fixed-end force table."""

from collections.abc import Iterator

from solgen.exact import ZERO, Exact, X, degree
from solgen.mechanics.statics.actions import LineAction, PointAction
from solgen.mechanics.stiffness.elements import Element
from solgen.mechanics.stiffness.fixed_end import Case, Integrated, SpanLoad, Tabled
from solgen.model.loads import Temperature
from solgen.model.problem import Problem


def span_loads(element: Element, problem: Problem) -> tuple[SpanLoad, ...]:
    found: list[SpanLoad] = []
    for action in element.actions:
        found += (
            _line_load(action, element, problem) if isinstance(action, LineAction) else _point_load(action, element)
        )
    cases: tuple[Case, Case] = "couple_at_a", "couple_at_b"
    for couple, case in zip(element.end_couples, cases, strict=True):
        found += [Tabled(case, {"M": couple, "L": element.length})] if couple else []
    return (*found, *_gradients(element, problem)) if element.bends else tuple(found)


def _point_load(action: PointAction, element: Element) -> list[SpanLoad]:
    letters = {"a": element.distance(action.point), "L": element.length}
    if action.direction is None:
        return [Tabled("couple", {"M": action.size * action.sense, **letters})]
    force = action.size * action.direction.dot(element.bottom)
    return (
        [Tabled("midspan" if letters["a"] * 2 == element.length else "force", {"F": force, **letters})] if force else []
    )


def _line_load(line_load: LineAction, element: Element, problem: Problem) -> list[SpanLoad]:
    start, share = (
        element.distance(line_load.origin),
        line_load.projection * line_load.direction.dot(element.bottom),
    )
    intensity = line_load.intensity(X - start) * share
    if not intensity:
        return []
    if start or line_load.length != element.length or degree(intensity) > 1:
        return [Integrated("line", intensity, start, start + line_load.length, element.length)]
    first, last = line_load.intensity(ZERO) * share, line_load.intensity(line_load.length) * share
    parts: dict[Case, Exact] = {"uniform": first, "rising": last - first}
    if not last or problem.assumptions.sign(first * first - last * last) == 1:
        parts = {"uniform": last, "falling": first - last}
    return [Tabled(case, {"f": size, "L": element.length}) for case, size in parts.items() if size]


def curvatures(element: Element, problem: Problem) -> Iterator[tuple[Temperature, int, Exact, Exact]]:
    """Each gradient on the element, with −1 where its member runs backwards, and the stretch that it covers."""
    for load in problem.loads:
        if (
            isinstance(load, Temperature)
            and load.curvature
            and (member := problem.structure.members[load.member]) in element.members
        ):
            sense = 1 if member.straight.tangent == element.tangent else -1
            start = element.distance(member.origin) - member.length * (sense < 0)
            yield load, sense, start, start + member.length


def _gradients(element: Element, problem: Problem) -> list[SpanLoad]:
    found, stiffness = list(curvatures(element, problem)), element.EI or ZERO
    everywhere = len({load.member for load, *_ in found}) == len(found) == len(element.members)
    if everywhere and all(load.curvature * sense == found[0][0].curvature * found[0][1] for load, sense, *_ in found):
        load, sense, *_ = found[0]
        letters = {"alpha_t": load.alpha, "Deltat": (load.bottom - load.top) * sense, "h": load.depth or ZERO}
        return [Tabled("gradient", {**letters, "EI": stiffness, "L": element.length})]
    return [
        Integrated("curvature", stiffness * load.curvature * sense, start, end, element.length)
        for load, sense, start, end in found
    ]
