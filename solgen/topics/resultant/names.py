"""The names of a resultant and its angle, and the forms of their results."""

from solgen.exact import Exact
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import arrow, plain, suffixed
from solgen.maths.tree import Node, Symbol
from solgen.model import units as u
from solgen.model.geometry import Vector
from solgen.model.structure import Member
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import joined
from solgen.page.lettering.quantities import Lettered, lettered
from solgen.page.sections import phrases
from solgen.topics.resultant.solve import Angle, NodeForce, Size, Slope, forces_at


def listed_nodes(member: Member) -> tuple[str, ...]:
    return member.piece_of or member.nodes


def _marked(letter: str, lettering: Lettering, force: NodeForce) -> Symbol:
    """With the node, and with the member too where the pin has a force for each."""
    if force.member is None or len(forces_at(force.node, lettering.problem)) == 1:
        return Symbol(letter, force.node)
    return Symbol(letter, force.node, plain(joined(*listed_nodes(lettering.structure.members[force.member]))))


def size_name(lettering: Lettering, force: NodeForce) -> Symbol:
    return _marked("S" if lettering.name.is_taken(Symbol("F", force.node)) else "F", lettering, force)


def angle_name(lettering: Lettering, force: NodeForce) -> Symbol:
    return _marked("β" if lettering.name.is_taken(Symbol("α", force.node)) else "α", lettering, force)


@lettered.register
def _size(size: Size, lettering: Lettering) -> Lettered:
    x, y = (lettering.known.given(lettering.exact(part)) for part in size.force.components)

    def sides(value: Exact) -> list[Node]:
        *exact, last = phrases.amounts(lettering, value, u.FORCE)
        if value and None not in map(lettering.known.sign, (x, y)):
            last = suffixed(last, arrow(lettering.value.arrow(Vector(x, y))))
        return [*exact, last]

    return Lettered(size_name(lettering, size.force), sides)


@lettered.register
def _slope(slope: Slope, lettering: Lettering) -> Lettered:
    name = plain((Upright("tan"), THIN), angle_name(lettering, slope.force))
    return Lettered(name, lambda value: [lettering.value.format(value)])


@lettered.register
def _angle(angle: Angle, lettering: Lettering) -> Lettered:
    write = lettering.value
    return Lettered(
        angle_name(lettering, angle.force), lambda value: [write.degrees(write.format.decimal(value.evaluate({})))]
    )
