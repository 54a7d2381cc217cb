"""`{slip: B}`: how far the two sides of a shear or an axial release move apart. A method of the list finds it."""

from solgen.errors import refusal
from solgen.model.quantities import Slip
from solgen.model.quantity import Quantity
from solgen.model.requests import Request
from solgen.reading.fields import Fields, Keyword, already_reported
from solgen.reading.framework import Framework
from solgen.reading.keys import FindKey, ReadSoFar, ResultName
from solgen.reading.requests import all_members_are_read, nodes_named
from solgen.reading.yaml_tree import Item, Scalar
from solgen.study.topic import Topic


def _slips_at(node: str, item: Item, framework: Framework) -> list[Slip]:
    if not all_members_are_read(framework):
        raise already_reported()
    meeting = [member for member in framework.members.values() if node in member.nodes]
    known = framework.scope.assumptions
    if slips := [Slip.of(member, node, component, known) for member in meeting for component in member.slides_at(node)]:
        return slips
    mend = f"Name a node that has one, or give a member release: {{{node}: shear}}."
    raise refusal(item.where, f"there is no shear or axial release at {node}, so nothing slips there", mend)


def read(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    item, framework = fields["slip"], so_far.framework
    return [slip for node in nodes_named(item, framework) for slip in _slips_at(node, item, framework)]


def read_name(node: Scalar, so_far: ReadSoFar) -> Quantity:
    """Where an end slides both ways, the name means the slip across the member."""
    return _slips_at(node.text, node, so_far.framework)[-1]


TOPIC = Topic(
    __name__,
    keys=(FindKey(Keyword("slip", "slips"), with_argument=read),),
    result_names=(ResultName("slip", read_name),),
    asks=(Slip,),
)
