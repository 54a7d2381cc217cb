"""The proofreader's tests of where an extreme is said to lie."""

from collections.abc import Sequence

from solgen.checks.values import reference_value
from solgen.model.quantities import Extreme
from solgen.model.structure import Member
from solgen.page.proof.proof import Proof
from solgen.page.shown import Sentence

NEAR, TOLERANCE = 1e-8, 1e-5
"""A force is read so far to one side of a jump, as a share of the member, and may miss by so much of its scale."""


def members_reach(extreme: Extreme, members: Sequence[Member], proof: Proof, sentence: Sentence) -> None:
    for member in members:
        _is_among(extreme, proof, proof.reference.along(member.name).bounds(extreme.component))


def is_reached(extreme: Extreme, member: Member, proof: Proof, distance: float) -> None:
    """On one side of the place or the other, within the member."""
    length, along = proof.number(member.length), proof.reference.along(member.name)
    sides = (min(max(distance + way * NEAR * length, NEAR * length), (1 - NEAR) * length) for way in (-1, 1))
    _is_among(extreme, proof, [along.value(extreme.component, side) for side in sides])


def _is_among(extreme: Extreme, proof: Proof, values: Sequence[float]) -> None:
    true, scale = reference_value(extreme, proof.reference), proof.reference.scale(extreme.dimension)
    miss = min(abs((abs(value) if extreme.kind == "size" else value) - true) for value in values)
    proof.require(miss < TOLERANCE * scale, f"{extreme} is said to lie elsewhere")
