"""The parts of a diagram that have one sign, and where that sign is drawn."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from solgen.mechanics.state import Segment
from solgen.model.structure import Member
from solgen.page.drawing.figure import unit

ROOM_FOR_A_SIGN, ON_A_BORDER = 3.9, 3.0


class Sample(NamedTuple):
    segment: Segment
    height: float
    base: complex
    tip: complex


def straight_runs(segments: Sequence[Segment]) -> list[list[Segment]]:
    runs: list[list[Segment]] = []
    for segment in segments:
        member = segment.member
        last = runs[-1][-1].member if runs else None
        if last is member or (last and last.end == member.start and last.straight.tangent == member.straight.tangent):
            runs[-1].append(segment)
        else:
            runs.append([segment])
    return runs


def place_for_a_sign(lobe: Sequence[Sample]) -> tuple[Member, complex] | None:
    """Where the lobe is tall for 2 mm on either side, near the middle of a segment. The samples are 1 mm apart."""
    room = {i: min(abs(sample.height) for sample in lobe[i - 2 : i + 3]) for i in range(2, len(lobe) - 2)}
    merit: dict[int, float] = {}
    for _, group in groupby(room, key=lambda i: id(lobe[i].segment)):
        run = list(group)
        for i in run:
            straddles = lobe[i - 2].segment is not lobe[i + 2].segment
            merit[i] = room[i] - 0.1 * abs(i - (run[0] + run[-1]) / 2) - (ON_A_BORDER if straddles else 0.0)
    roomy = [i for i in room if room[i] > ROOM_FOR_A_SIGN]
    if (best := max(roomy, key=merit.__getitem__, default=None)) is not None:
        sample = lobe[best]
        return sample.segment.member, sample.base + unit(sample.tip - sample.base) * room[best] / 2
    return None
