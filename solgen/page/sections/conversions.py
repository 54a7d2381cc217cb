"""Settlements and misfits, which are stated in mm or inches, in the units of the working."""

from collections.abc import Sequence

from solgen.exact import Exact
from solgen.maths.compose import equal, over
from solgen.maths.tree import Node, Number, Suffixed
from solgen.model import units as u
from solgen.model.loads import Misfit, Settlement
from solgen.page.blocks import Block, formulas
from solgen.page.page import Page
from solgen.page.sections import phrases

INCHES_IN_A_FOOT = 12


def converted(page: Page, size: Exact) -> list[Node]:
    """The sides of 0.5 in = 0.5/12 ft = 0.04167 ft, or of 12 mm = 0.012 m. None where the unit stays."""
    write = page.lettering.value
    stated = write.small(size, u.LENGTH)
    if not page.sheet.units or not isinstance(stated, Suffixed) or stated.scale == 1:
        return []
    sides: list[Node] = [stated]
    if page.sheet.units.length == "ft":
        sides.append(write.with_unit(over(stated.amount, Number(INCHES_IN_A_FOOT)), u.LENGTH))
    return [*sides, phrases.given(write(size, u.LENGTH), size, u.LENGTH)]


def conversions_for(page: Page, working: Sequence[Block]) -> list[Node]:
    """Of the sizes that the working uses, and does not convert itself."""
    loads = page.problem.loads
    sizes = [load.size for load in loads if isinstance(load, Settlement) and load.direction]
    sizes += [load.excess for load in loads if isinstance(load, Misfit)]
    sizes = [size * page.known.sample_sign(size) for size in sizes if size and not size.symbols]
    if not sizes:
        return []
    printed = set(formulas(working))
    chains = [converted(page, size) for size in dict.fromkeys(sizes) if page.write(size) in printed]
    return [equal(*sides) for sides in chains if sides and sides[-1] not in printed]
