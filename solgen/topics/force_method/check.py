"""The gap at a release, which is what a flexibility coefficient measures."""

from dataclasses import dataclass

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.model import units as u
from solgen.model.problem import Redundant
from solgen.model.quantity import Quantity


@dataclass(frozen=True)
class Gap(Quantity):
    redundant: Redundant

    @property
    def dimension(self) -> u.Dimension:
        return u.NUMBER if self.redundant.dimension == u.MOMENT else u.LENGTH


@reference_value.register
def _gap(quantity: Gap, reference: Reference) -> float:
    return reference.gap(quantity.redundant)
