"""Pieces of sentences that several sections share."""

from collections.abc import Iterable, Sequence

from solgen.exact import Exact
from solgen.maths.boxes import THIN
from solgen.maths.compose import add, plain, times
from solgen.maths.from_exact import named_symbol
from solgen.maths.tree import Node, Relation, Text
from solgen.mechanics.state import Segment
from solgen.model import units as u
from solgen.model.quantities import HingeRotation, Movement, Rotation
from solgen.model.structure import Member
from solgen.page.lettering import Lettering
from solgen.page.lettering.amounts import Amounts
from solgen.page.lettering.names import point, span
from solgen.page.page import Page, is_bulky


def members(page: Page, chosen: Iterable[Member]) -> Text:
    return page.words.series([span(*member.nodes) for member in chosen])


def nodes(page: Page, chosen: Iterable[str]) -> Text:
    return page.words.series([point(node) for node in chosen])


def symbols(page: Page, names: Iterable[str]) -> Text:
    return page.words.series([named_symbol(name) for name in sorted(names)])


def place(page: Page, member: Member, distance: Exact) -> Text:
    """ "at B", or "4 m from A"."""
    given = page.known.given
    for node in member.nodes:
        if given(member.distance_of(node)) == given(distance):
            return page.words("at_node", node=point(node))
    key = "from_node" if page.structure.beam_line else "from_node_in"
    return page.words(
        key, distance=page.lettering.value(distance, u.LENGTH), node=point(member.start), member=span(*member.nodes)
    )


def segment_name(page: Page, *segments: Segment) -> Node:
    """AB, or for a part of a member AB (2)."""
    first, last = segments[0], segments[-1]
    name = span(first.member.start, last.member.end)
    siblings = page.solution.state.members[first.member.name]
    if first.start or last.end != last.member.length:
        index = next((i for i, s in enumerate(siblings, 1) if s.start == first.start), 1)
        return plain(name, (THIN,), f"({index})")
    return name


def between(lettering: Lettering, low: Exact, middle: Node, high: Exact) -> Node:
    return Relation((lettering.value.bare(low), middle, lettering.value.bare(high)), "≤")


def substitution(write: Amounts, terms: Sequence[tuple[Exact, Node, Exact]], constant: Exact) -> list[Node]:
    """A constant plus Σ coefficient · unknown: first with the unknowns' names, then with their values if that helps."""
    terms = [term for term in terms if term[0]]
    named, amounts = write.linear(((c, name) for c, name, _ in terms), constant), [write(value) for *_, value in terms]
    if any(map(is_bulky, amounts)) or len(terms) > 3 or (not constant and len(terms) == 1 and terms[0][0] in (1, -1)):
        return [named]
    return [
        named,
        add([write(constant), *(times(write(c), amount) for (c, *_), amount in zip(terms, amounts, strict=True))]),
    ]


def with_unit(lettering: Lettering, head: Node, dimension: u.Dimension, values: Iterable[Exact]) -> Node:
    """A column's head, with the unit if the column holds numbers."""
    return lettering.value.heading(head, dimension) if all(value.symbols <= {"x"} for value in values) else head


def movement(page: Page, asked: Movement) -> tuple[str, dict[str, Node]]:
    """The key under which the catalogue describes a movement, and what to fill in."""
    fillings = {"node": point(asked.node), "name": page.lettering.name.movement(asked)}
    if isinstance(asked, HingeRotation):
        return "hinge_rotation", fillings
    if isinstance(asked, Rotation):
        if asked.member is None:
            return "rotation", fillings
        return "end_rotation", {**fillings, "member": span(*page.structure.members[asked.member].nodes)}
    return (
        "shift" if asked.direction.x and asked.direction.y else "sideways" if asked.direction.x else "deflection"
    ), fillings
