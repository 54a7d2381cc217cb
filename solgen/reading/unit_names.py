"""The units that may follow a number."""

import re
from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple

from solgen.model import units as u
from solgen.model.units import FORCE, KELVINS, LENGTH, METRES, NEWTONS, NUMBER, STRESS, TEMPERATURE, Dimension, Units
from solgen.reading.dimensions import dimension_of_product

Powers = tuple[tuple[str, int], ...]


class BasicUnit(NamedTuple):
    size: Fraction
    """In SI."""
    dimension: Dimension


GRAVITY = Fraction("9.81")
MASSES = {"kg": GRAVITY, "tonne": 1000 * GRAVITY}
"""The weight of each, in N."""
_PSI = NEWTONS["lb"] / METRES["in"] ** 2
BASIC = {
    **{name: BasicUnit(size, FORCE) for name, size in NEWTONS.items()},
    "GN": BasicUnit(Fraction(10**9), FORCE),
    **{name: BasicUnit(size, FORCE) for name, size in MASSES.items()},
    **{name: BasicUnit(size, LENGTH) for name, size in METRES.items()},
    **{name: BasicUnit(size, TEMPERATURE) for name, size in KELVINS.items()},
    **{f"{prefix}Pa": BasicUnit(Fraction(1000**n), STRESS) for n, prefix in enumerate(["", "k", "M", "G"])},
    "psi": BasicUnit(_PSI, STRESS),
    "ksi": BasicUnit(1000 * _PSI, STRESS),
    "rad": BasicUnit(Fraction(1), NUMBER),
}
_OTHER_NAMES = {
    "kN": "KN kn Kn kNs kilonewton kilonewtons",
    "N": "newton newtons",
    "kip": "kips Kip Kips KIP KIPS",
    "lb": "lbf lbs lbfs pound pounds",
    "kg": "Kg KG kgs",
    "tonne": "tonnes Mg",
    "m": "metre metres meter meters",
    "cm": "centimetre centimetres centimeter centimeters",
    "mm": "millimetre millimetres millimeter millimeters",
    "ft": "' foot feet FT",
    "in": '" inch inches ins',
    "GPa": "gpa GPA Gpa",
    "MPa": "mpa MPA Mpa",
    "kPa": "kpa KPA KPa",
    "ksi": "KSI",
    "°C": "degC °c",
    "°F": "degF °f",
    "rad": "radian radians",
    "kN m": "kNm KNm knm KNM",
    "kN cm": "kNcm",
    "N m": "Nm",
    "N mm": "Nmm",
    "MN m": "MNm",
    "tf m": "tfm",
    "kgf m": "kgfm",
    "daN m": "daNm",
    "Mp m": "Mpm",
    "kip ft": "kipft",
}
SPELLINGS: dict[str, Powers] = {
    **{name: ((name, 1),) for name in BASIC if name != "t"},
    **{other: tuple((n, 1) for n in name.split()) for name, others in _OTHER_NAMES.items() for other in others.split()},
    "klf": (("kip", 1), ("ft", -1)),
    "plf": (("lb", 1), ("ft", -1)),
    "ksf": (("kip", 1), ("ft", -2)),
    "psf": (("lb", 1), ("ft", -2)),
}
FOREIGN = re.compile(r"\s*(tons?|km|yd|dm|mN|bar)\b")
_AMBIGUOUS_STRESS = ("Pa", "psi")
_NAME = re.compile(
    r"""(?P<name>°\s?[CFcf](?![A-Za-z])|[A-Za-z]+|['"])"""
    r"(?:\s*\^\s*(?P<power>-?\d)(?!\d)|(?P<digit>[234])(?!\w))?(?!\w)"  # m^2 or m2
)
_LEAD = re.compile(r"\s*(?P<per>1?\s*/(?=\s*(°|deg|K\b)))?\s*")
_JOINT = re.compile(r"\s*(?P<operator>[*/])\s*|[-.]|\s+")


class Unit(NamedTuple):
    powers: Powers

    @property
    def size(self) -> Fraction:
        """In SI."""
        size = Fraction(1)
        for name, power in self.powers:
            size *= BASIC[name].size ** power
        return size

    @property
    def dimension(self) -> Dimension:
        return dimension_of_product((BASIC[name].dimension, power) for name, power in self.powers)


def spellings_for(
    expected: Dimension | None, units: Units | None, is_stiffness: bool = False, valued: Collection[str] = ()
) -> dict[str, Powers]:
    """Pa is a product, and k, t and K are symbols, except where the unit makes sense."""
    spellings = dict(SPELLINGS)
    if expected is not None and not is_stiffness:
        spellings = {name: powers for name, powers in spellings.items() if name not in _AMBIGUOUS_STRESS}
    if expected in (TEMPERATURE, u.EXPANSION, None):
        spellings["K"] = SPELLINGS["°C"]
    if units is None:
        return spellings
    if units.force in u.GRAVITATIONAL:  # there a kilogram weighs one kilogram-force
        spellings |= {"kg": SPELLINGS["kgf"], "tonne": SPELLINGS["tf"], "tonnes": SPELLINGS["tf"]}
        spellings["tm"] = SPELLINGS["tfm"]
    is_load = expected in (FORCE, u.MOMENT, u.LINE_LOAD) and not is_stiffness
    # A spring's stiffness is often called k, but a value or an EA is not.
    takes_force = is_load or expected in (FORCE, None)
    if is_load and units.force == "kip":
        spellings["k"] = SPELLINGS["kip"]
    if takes_force and units.force in u.CUSTOMARY and "k" not in valued:
        spellings["k"] = SPELLINGS["kip"]
    if takes_force and units.force not in u.CUSTOMARY and "t" not in valued:
        spellings["t"] = spellings["tonne"]
    return spellings


def unit_at(text: str, start: int, spellings: dict[str, Powers]) -> tuple[Unit, int] | None:
    """The unit that begins at `start`, and where it ends. It may begin with a slash, as in 1e-5/°C."""
    lead = _LEAD.match(text, start)
    assert lead
    powers: list[tuple[str, int]] = []
    position, end = lead.end(), start
    # −1 below the line, which lasts from a slash to the next *.
    side = -1 if lead["per"] else 1
    while (found := _NAME.match(text, position)) and (parts := spellings.get(found["name"].replace(" ", ""))):
        # In kNm², the power belongs to the last part alone.
        *others, (last, last_power) = parts
        powers += [(name, power * side) for name, power in others]
        powers.append((last, last_power * side * int(found["power"] or found["digit"] or 1)))
        end = found.end()
        if not (joint := _JOINT.match(text, end)):
            break
        position = joint.end()
        if joint["operator"]:
            side = -1 if joint["operator"] == "/" else 1
    return (Unit(tuple(powers)), end) if powers else None
