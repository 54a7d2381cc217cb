"""A beam whose primary structure is made of cantilevers, so that its moments need no reactions."""

from dataclasses import replace

from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.state import Segment, State
from solgen.model.axis import Axis
from solgen.model.quantities import EndForce


def from_free_ends(state: State, primary: Primary) -> State | None:
    """The state with x from the end of each segment that is nearer the free end. None for other primary structures."""
    structure = primary.problem.structure
    line = structure.beam_line
    if not line:
        return None
    nodes = [line[0].start, *(member.end for member in line)]
    released = (*primary.redundants, *primary.dismissed)
    held = {restraint.node for restraint in structure.restraints if restraint not in released}
    inner = [force for force in primary.redundants if isinstance(force, EndForce)]
    hinges = {node for member in line for node, _ in member.releases}
    # The free end of each member, which lies to its left or to its right.
    if len(held) == 1 and not inner and not hinges:
        clamp = nodes.index(held.pop())
        free_ends = [nodes[0]] * clamp + [nodes[-1]] * (len(line) - clamp)
    elif held == {nodes[0], nodes[-1]} and [force.component for force in inner] == ["V"] and hinges == {inner[0].node}:
        free_ends = [inner[0].node] * len(line)
    else:
        return None
    members = {}
    for index, (member, end) in enumerate(zip(line, free_ends, strict=True)):
        sense = 1 if nodes.index(end) <= index else -1
        members[member.name] = tuple(_from_own_end(segment, sense) for segment in state.members[member.name])
    return replace(state, members=members)


def from_segment_ends(state: State) -> State:
    """The state with each x in its old sense, but from the segment's own end."""
    members = {name: tuple(_from_own_end(s, s.axis.sense) for s in own) for name, own in state.members.items()}
    return replace(state, members=members)


def _from_own_end(segment: Segment, sense: int) -> Segment:
    member, origin = segment.member, segment.start if sense > 0 else segment.end
    node = next((node for node in member.nodes if member.distance_of(node) == origin), None)
    return replace(segment, axis=Axis(origin, sense, node))
