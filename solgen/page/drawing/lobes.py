"""The parts of a diagram that have one sign, and where that sign is drawn."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from solgen.mechanics.state import Segment
from solgen.model.structure import Member
from solgen.page.drawing.canvas import Canvas
from solgen.page.drawing.figure import unit
from solgen.page.drawing.symbols import SIGN_RADIUS

ROOM_FOR_A_SIGN, CLEARANCE = 3.8, 0.2
LEAST_WIDTH = 1.5
"""In mm. A narrower diagram is lost in the line of its member."""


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


def enlarged_scales(largest: Mapping[Segment, float], scale: float) -> dict[Member, float]:
    """For members whose diagram would not be seen. Those in one line share theirs, so that no false jump arises."""
    scales: dict[Member, float] = {}
    for run in straight_runs(list(largest)):
        if 1e-6 < (width := scale * max(largest[segment] for segment in run)) < 0.8 * LEAST_WIDTH:
            scales |= {segment.member: scale * LEAST_WIDTH / width for segment in run}
    return scales


def place_for_a_sign(canvas: Canvas, lobe: Sequence[Sample]) -> tuple[Member, complex] | None:
    """Where the lobe is tall, near the middle of a segment, and clear of every curve and ordinate drawn so far."""
    extent = max(abs(sample.tip - lobe[0].base) for sample in lobe)
    ink = canvas.ink_near(lobe[0].base, extent + ROOM_FOR_A_SIGN, with_soft=False)
    merits: dict[tuple[Member, complex], float] = {}
    for _, group in groupby(lobe, key=lambda sample: id(sample.segment)):
        run = list(group)
        middle = (run[0].base + run[-1].base) / 2
        for sample in (sample for sample in run if abs(sample.height) > ROOM_FOR_A_SIGN):
            # Under a sloping curve there is more room near the axis than at half the height.
            for rise in (abs(sample.height) / 2, ROOM_FOR_A_SIGN / 2):
                centre = sample.base + unit(sample.tip - sample.base) * rise
                room = min(rise, float(abs(ink - centre).min(initial=rise)))
                if room > SIGN_RADIUS + CLEARANCE:
                    merits[sample.segment.member, centre] = room - 0.05 * abs(sample.base - middle)
    return max(merits, key=merits.__getitem__, default=None)
