"""`equations`: N, V and M as functions, each from its cut."""

from dataclasses import dataclass

from solgen.errors import refusal
from solgen.mechanics.statics.cuts import Cut
from solgen.mechanics.statics.recut import Recutter, Solved
from solgen.model.requests import Request
from solgen.reading.fields import Fields, Keyword, names
from solgen.reading.keys import FindKey, ReadSoFar
from solgen.reading.requests import bending_members_named, require_bending
from solgen.reading.yaml_tree import Item
from solgen.study.study import Study
from solgen.study.topic import Topic


@dataclass(frozen=True)
class Equations(Request):
    members: tuple[str, ...] = ()
    """Empty for all members."""
    origin: str | None = None
    """A node on the line of each member, and not inside any of them."""
    evaluate: tuple[str, ...] = ()
    """Nodes, each an end of one of the members."""
    shows_functions = True


def read_alone(item: Item, so_far: ReadSoFar) -> Request:
    require_bending("equations", item, so_far.framework)
    return Equations()


def read(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    framework = so_far.framework
    chosen = bending_members_named(fields["equations"], framework)
    members = [m for m in framework.members.values() if (m.name in chosen if chosen else not m.is_bar)]
    origin = framework.node(fields["origin"]) if "origin" in fields else None
    for member in members:
        if origin and (framework.point(origin) - member.origin).cross(member.straight.tangent):
            raise refusal(
                fields.where, f"{origin} is not on the line of {member.name}", "Choose an origin on that line."
            )
    nodes = tuple(framework.node(item) for item in names(fields.get("evaluate")))
    for node in nodes:
        if not any(node in member.nodes for member in members):
            cause = f"the equations of {', '.join(chosen)} do not hold at {node}"
            raise refusal(fields.where, cause, "Evaluate them at an end of their member.")
    return [Equations(chosen, origin, nodes)]


def work_out(study: Study, request: Equations) -> tuple[Cut, ...]:
    statics = study.free_bodies
    cutter = Recutter(Solved(statics.network, statics.values), study.problem.origins, study.real.state)
    cuts = [cut for cut in cutter.cut_all() if not request.members or cut.segment.member.name in request.members]
    if request.origin is not None:
        members = dict.fromkeys(cut.segment.member for cut in cuts)
        cuts = [cut for member in members for cut in cutter.measured_from(member, request.origin)]
    if any(cut.starts_at_another_cut for cut in cuts):
        study.forces()
    else:
        study.forces(request, *(unknown for cut in cuts for unknown in cut.uses))
    return tuple(cuts)


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("equations", "equation"), read_alone, read, ("origin", "evaluate")),),
    asks=(Equations,),
    solvers={Equations: work_out},
)
