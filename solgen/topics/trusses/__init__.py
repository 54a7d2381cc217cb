"""`bar_forces`, and the table and figure that stand for the diagrams of a truss."""

from dataclasses import dataclass

from solgen.errors import refusal
from solgen.mechanics.state import State
from solgen.model.quantities import AxialForce
from solgen.model.quantity import Quantity
from solgen.model.requests import InternalForces, Request
from solgen.reading.fields import Fields, Keyword, means_all, names
from solgen.reading.keys import FindKey, ReadSoFar
from solgen.reading.requests import all_members_are_read
from solgen.reading.yaml_tree import Item
from solgen.study.study import Study
from solgen.study.topic import Topic


@dataclass(frozen=True)
class BarForces(Request):
    bars: tuple[AxialForce, ...] = ()
    """Empty for all bars."""

    @property
    def singled_out(self) -> tuple[Quantity, ...]:
        return self.bars


def read_alone(item: Item, so_far: ReadSoFar) -> Request:
    framework = so_far.framework
    if all_members_are_read(framework) and not any(member.is_bar for member in framework.members.values()):
        raise refusal(item.where, "there are no bars", "List two-force members under bars, or ask for diagrams.")
    return BarForces()


def read(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    item = fields["bar_forces"]
    if means_all(item):
        return [read_alone(item, so_far)]
    members = [bar for name in names(item) for bar in so_far.framework.stretch(name).members]
    for member in members:
        if not member.is_bar:
            raise refusal(fields.where, f"{member.name} is not a bar", f"Ask for {{equations: {member.name}}}.")
    return [BarForces(tuple(dict.fromkeys(AxialForce(*bar.nodes) for bar in members)))]


def work_out(study: Study, request: BarForces) -> State:
    every_bar = [AxialForce(*member.nodes) for member in study.structure.members.values() if member.is_bar]
    return study.forces(*(request.bars or every_bar))


def all_bars(study: Study, request: InternalForces) -> State | None:
    return work_out(study, BarForces()) if study.structure.kind == "truss" else None


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("bar_forces", "bar_force"), read_alone, read),),
    asks=(BarForces,),
    solvers={BarForces: work_out, InternalForces: all_bars},
)
