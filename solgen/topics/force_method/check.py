"""The gap at a release, which is what a flexibility coefficient measures."""

from dataclasses import dataclass

from solgen.checks.reference import Reference
from solgen.checks.values import reference_value
from solgen.mechanics.energy.pairing import Group
from solgen.model import units as u
from solgen.model.quantity import Quantity
from solgen.model.structure import Restraint


@dataclass(frozen=True, eq=False)
class Gap(Quantity):
    """On which one unknown does work: at all of its releases together."""

    group: Group
    is_halved: bool
    leaves_settlement_out: bool = False
    """Whether it is measured from where the released supports stood before they moved."""

    @property
    def dimension(self) -> u.Dimension:
        return u.NUMBER if next(iter(self.group)).dimension == u.MOMENT else u.LENGTH


@reference_value.register
def _gap(quantity: Gap, reference: Reference) -> float:
    whole = sum(sign * reference.gap(redundant) for redundant, sign in quantity.group.items())
    if quantity.leaves_settlement_out:
        supports = [(force, sign) for force, sign in quantity.group.items() if isinstance(force, Restraint)]
        whole += sum(sign * float(reference.settlement(support)) for support, sign in supports)
    return whole / 2 if quantity.is_halved else whole
