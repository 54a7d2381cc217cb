"""The points of a beam at which a load or a support stands, from left to right."""

from dataclasses import dataclass

from solgen.mechanics.state import Segment
from solgen.mechanics.statics.actions import PointAction, point_action
from solgen.model.geometry import Vector
from solgen.model.loads import Couple, Force
from solgen.page.lettering.load_points import PointNames
from solgen.study.study import Study


@dataclass(frozen=True, eq=False)
class Station:
    node: str | None
    point: Vector
    before: Segment | None
    after: Segment | None

    def name(self, points: PointNames) -> str:
        if self.before:
            return points.end_of(self.before)
        assert self.node
        return self.node


def stations_of(study: Study) -> list[Station]:
    segments = list(study.real.state)
    first = segments[0].member
    stations = [Station(first.start, first.origin, None, segments[0])]
    for before, after in zip(segments, [*segments[1:], None], strict=True):
        member = before.member
        node = member.end if before.end == member.length else None
        stations.append(Station(node, member.point(before.end), before, after))
    return stations


def actions_at(study: Study, station: Station) -> list[PointAction]:
    """The reactions and the loads there that are not zero, as they really act."""
    structure, state = study.structure, study.real.state
    restraints = structure.restraints_at(station.node) if station.node else ()
    actions = [
        PointAction(station.point, r.direction, state.reactions[r], role="reaction", source=r) for r in restraints
    ]
    loads = (load for load in study.problem.loads if isinstance(load, Force | Couple))
    actions += [point_action(load, structure, study.known) for load in loads]
    return [action.as_it_acts(study.known) for action in actions if action.point == station.point and action.size]
