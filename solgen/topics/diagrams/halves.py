"""With symmetry, only the left half is worked."""

from solgen.checks.values import reference_value, require_same
from solgen.mechanics.energy.work import reaching_left
from solgen.mechanics.state import Segment
from solgen.mechanics.symmetry import Mirror, symmetry_of
from solgen.model.quantities import InternalForce
from solgen.model.structure import COMPONENTS
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.shown import Sentence


def worked_segments(page: Page) -> list[Segment]:
    """Those that reach into the left half or lie on the axis. Without symmetry, all."""
    segments = [segment for segment in page.state if not segment.member.is_bar]
    symmetry = symmetry_of(page.problem)
    if symmetry is None or page.in_full:
        return segments
    return [segment for segment in reaching_left(page.state, symmetry) if segment in segments]


def say_mirrored(page: Page) -> None:
    symmetry, names = symmetry_of(page.problem), page.lettering.name
    assert symmetry

    def mirrors(proof: Proof, sentence: Sentence) -> None:
        """Under symmetric loads the mirror's own signs hold, and under antisymmetric ones the opposite."""
        sign = 1 if sentence.key.startswith("symmetric") else -1
        for segment in worked_segments(page):
            for component in COMPONENTS:
                force = InternalForce(segment.member.name, component, segment.start + segment.length / 3)
                image = Mirror.image(symmetry, force)
                assert image
                own, other = (reference_value(quantity, proof.reference) for quantity in (force, image.quantity))
                require_same(
                    f"the image of {force}", other, own * image.sign * sign, proof.reference.scale(force.dimension)
                )

    kind = "symmetric" if symmetry.sign > 0 else "antisymmetric"
    key = f"{kind}_beam" if page.structure.beam_line else f"{kind}_frame"
    page.claim(key, mirrors, V=names.diagram("V"), M=names.diagram("M"))
