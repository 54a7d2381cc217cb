"""The moments at the corners of a unit diagram, each from the piece that needs the fewest reactions."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from solgen.exact import Exact, at
from solgen.mechanics.energy import shapes
from solgen.mechanics.energy.products import Bending, Lookup
from solgen.mechanics.energy.work import EndSpring, Work
from solgen.mechanics.statics.actions import PointAction, Unknown
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.statics.equations import Term
from solgen.mechanics.statics.solve import Statics
from solgen.mechanics.statics.steps import leading_to
from solgen.model.geometry import Vector
from solgen.model.quantities import InternalForce
from solgen.model.structure import Member


class Corner(NamedTuple):
    cut: Cut
    distance: Exact
    """Along the member, of one end of the cut's segment."""

    @property
    def point(self) -> Vector:
        return self.cut.segment.member.point(self.distance)

    @property
    def node(self) -> str | None:
        member = self.cut.segment.member
        return next((node for node in member.nodes if member.distance_of(node) == self.distance), None)

    @property
    def force(self) -> InternalForce:
        segment = self.cut.segment
        return InternalForce(
            segment.member.name, "M", self.distance, "after" if self.distance == segment.start else "before"
        )

    @property
    def value(self) -> Exact:
        return at(self.cut.segment.forces["M"], self.distance)

    @property
    def terms(self) -> list[Term]:
        """With the corner's place put in for x."""
        x = self.cut.segment.axis.coordinate(self.distance)
        terms = (
            Term(term.sign, tuple(factor._replace(value=at(factor.value, x)) for factor in term.factors))
            for term in self.cut.terms("M")
        )
        return [term for term in terms if term.value]

    @property
    def uses(self) -> list[Unknown]:
        """The reactions and the inner forces that have a moment about it."""
        forces = (action for action in self.cut.body.actions if isinstance(action, PointAction))
        return [
            force.source
            for force in forces
            if force.source and (force.direction is None or (self.point - force.point).cross(force.direction))
        ]


def ends_of(cuts: Sequence[Cut]) -> list[Corner]:
    return [Corner(cut, end) for cut in cuts for end in (cut.segment.start, cut.segment.end)]


def corners_of(candidates: Sequence[Corner], work: Work, statics: Statics) -> list[Corner]:
    """At the ends of the segments in which bending does work. One serves both sides of a joint that passes it on."""
    places = [place for product in work.bending for place in _heights_of(product)]
    heated = {share.owner for share in work.shares if share.kind == "gradient"}
    places += [(cut.segment.member, distance) for cut, distance in candidates if cut.segment.member.name in heated]
    for spring in (share for share in work.shares if isinstance(share, EndSpring)):
        sprung = statics.network.structure.members[spring.owner]
        places.append((sprung, sprung.distance_of(spring.node)))
    chosen: list[Corner] = []
    for member, distance in places:
        here = [corner for corner in candidates if corner.point == member.point(distance) and corner.value]
        for own in (corner for corner in here if corner.cut.segment.member is member):
            alike = [corner for corner in here if corner.value in (own.value, -own.value)]
            if not any(corner in chosen for corner in alike):
                chosen.append(min(alike, key=partial(_effort, statics)))
    return chosen


def _heights_of(product: Bending) -> list[tuple[Member, Exact]]:
    """An entry of the table that spans two segments needs no height between them, unless that is the apex."""
    ends = [(segment.member, end) for segment in product.segments for end in (segment.start, segment.end)]
    columns = [part.column for part in product.parts if isinstance(part, Lookup)]
    is_straight = columns and all(shapes.COLUMNS[column.key].apex is None for column in columns)
    return [ends[0], ends[-1]] if is_straight else ends


def _passes_over_a_support(statics: Statics, corner: Corner) -> bool:
    """Whether a support on the piece of a frame adds nothing only because its reaction happens to be zero."""
    structure = statics.network.structure
    if structure.beam_line or any(statics.values.get(force) for force in corner.uses):
        return False
    held = (restraint for restraint in structure.restraints if restraint.node in corner.cut.body.nodes)
    return any(r.direction is None or (corner.point - structure.nodes[r.node]).cross(r.direction) for r in held)


def _effort(statics: Statics, corner: Corner) -> tuple[bool, bool, int, int, bool]:
    """Of two that are equally simple, the one at the end of its x names its place better than that at x = 0."""
    cut, is_at_origin = corner.cut, not corner.node and not corner.cut.segment.axis.coordinate(corner.distance)
    steps = leading_to(statics.steps, corner.uses)
    return (
        cut.starts_at_another_cut,
        _passes_over_a_support(statics, corner),
        len(steps),
        len(corner.terms),
        is_at_origin,
    )
