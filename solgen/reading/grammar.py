"""What an expression's letters mean at one place in a file, and what the reader remarks on them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from solgen.exact import Exact
from solgen.exact.signs import SignOf, evident_sign
from solgen.model.units import CUSTOMARY, Units
from solgen.reading.unit_names import SPELLINGS, Powers


@dataclass
class Remarks:
    doubts: list[tuple[str, str]] = field(default_factory=list)
    """Each says how something was read, and how to spell either reading."""
    products: list[list[str]] = field(default_factory=list)
    """The symbols in their order. Those typed with nothing between them share a list."""
    has_mass: bool = False

    def add_symbol(self, name: str, follows_another: bool) -> None:
        if not follows_another:
            self.products.append([])
        self.products[-1].append(name)


@dataclass(frozen=True)
class Grammar:
    units: Units | None = None
    spellings: dict[str, Powers] = field(default_factory=lambda: SPELLINGS)
    valued: Collection[str] = ()
    """The names under `values`."""
    degree: Exact | None = None
    """What 1° is worth, where an angle is expected."""
    may_be_angle: bool = False
    """Under `values`, where it is not yet known what a symbol stands for."""
    sign: SignOf = evident_sign
    """Settles what comes out from under a root."""
    has_position: bool = True
    """Whether x may be the position along a load. Elsewhere, between blanks, it is a times sign."""
    remarks: Remarks = field(default_factory=Remarks)

    @property
    def is_customary(self) -> bool:
        return self.units is not None and self.units.force in CUSTOMARY

    @property
    def long_names(self) -> Mapping[str, str]:
        """The spellings of several letters that are one symbol, with that symbol. EA and AE are the same."""
        names = {name: name for name in self.valued if len(name) > 1}
        swapped = {other: name for name, other in (("EA", "AE"), ("AE", "EA")) if name in names}
        return swapped | names
