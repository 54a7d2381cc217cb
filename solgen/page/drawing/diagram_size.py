"""How large a frame's diagram must be for each value to stand at its own ordinate. Lengths are in mm."""

from collections import Counter
from collections.abc import Sequence

from solgen.model.structure import Member
from solgen.page.drawing.ordinates import Diagram
from solgen.page.drawing.plot import Plot
from solgen.page.drawing.scene import Scene, scale_for

LENGTH_PER_VALUE, ROOM_AT_JOINTS = 7.5, 5.5
FEWEST_THAT_ENCLOSE = 3
"""Fewer members have free room on both sides, to which their values can give way."""
LARGEST_STEP = 44.0, 40.0
"""The box beyond which a diagram that is only a step on the way does not grow."""


def box_for_values(diagrams: Sequence[Diagram], usual: tuple[float, float]) -> tuple[float, float]:
    """The usual box, enlarged until each member has length for its values, and for one if it has none."""
    lettering = diagrams[0].lettering
    members = [member for member in lettering.structure.members.values() if not member.is_bar]
    if len(members) < FEWEST_THAT_ENCLOSE:
        return usual
    needed = [
        (max(counts[member], 1) * LENGTH_PER_VALUE + ROOM_AT_JOINTS) / lettering.known.number(member.length)
        for counts in map(_values_on_members, diagrams)
        for member in members
    ]
    growth = max([1.0, *(scale / scale_for(lettering, *usual, shortest=0.0) for scale in needed)])
    return min(usual[0] * growth, LARGEST_STEP[0]), min(usual[1] * growth, LARGEST_STEP[1])


def is_crowded_at(diagram: Diagram, box: tuple[float, float]) -> bool:
    """Whether some member has three values or more, and too little length for them."""
    scene = Scene(diagram.lettering, scale_for(diagram.lettering, *box))
    return any(
        count > 2 and scene.number(member.length) * scene.scale < count * LENGTH_PER_VALUE
        for member, count in _values_on_members(diagram).items()
    )


def _values_on_members(diagram: Diagram) -> Counter[Member]:
    plot = Plot(Scene(diagram.lettering, 1.0), diagram, 1.0)
    return Counter(written.segment.member for written in plot.ordinates if written.value)
