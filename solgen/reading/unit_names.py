"""The units that may follow a number."""

import re
from fractions import Fraction
from typing import NamedTuple

from solgen.model.units import FORCE, KELVINS, LENGTH, METRES, NEWTONS, NUMBER, STRESS, TEMPERATURE, Dimension

Powers = tuple[tuple[str, int], ...]

_PSI = NEWTONS["lb"] / METRES["in"] ** 2
BASIC: dict[str, tuple[Fraction, Dimension]] = {
    **{name: (size, FORCE) for name, size in NEWTONS.items()},
    **{name: (size, LENGTH) for name, size in METRES.items()},
    **{name: (size, TEMPERATURE) for name, size in KELVINS.items()},
    **{f"{prefix}Pa": (Fraction(1000**n), STRESS) for n, prefix in enumerate(["", "k", "M", "G"])},
    "psi": (_PSI, STRESS),
    "ksi": (1000 * _PSI, STRESS),
    "rad": (Fraction(1), NUMBER),
}
_OTHER_NAMES = {
    "kN": "KN kn Kn kNs kilonewton kilonewtons",
    "N": "newton newtons",
    "kip": "kips Kip Kips KIP KIPS",
    "lb": "lbf lbs lbfs pound pounds",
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
    "kip ft": "kipft",
}
SPELLINGS: dict[str, Powers] = {
    **{name: ((name, 1),) for name in BASIC},
    **{other: tuple((n, 1) for n in name.split()) for name, others in _OTHER_NAMES.items() for other in others.split()},
    "klf": (("kip", 1), ("ft", -1)),
    "plf": (("lb", 1), ("ft", -1)),
}
FOREIGN = re.compile(r"\s*(kgf?|kp|tf|tons?|tonnes?|km|yd|daN|dm|psf|ksf|mN|bar)\b")
_NAME = re.compile(r"""(°\s?[CFcf](?![A-Za-z])|[A-Za-z]+|['"])(?:\s*\^\s*(-?\d)(?!\d)|([234])(?!\w))?(?![\w])""")
_JOINT = re.compile(r"\s*([*/])\s*|([-.])|\s+")


class Unit(NamedTuple):
    powers: Powers

    @property
    def size(self) -> Fraction:
        """In SI."""
        size = Fraction(1)
        for name, power in self.powers:
            size *= BASIC[name][0] ** power
        return size

    @property
    def dimension(self) -> Dimension:
        return Dimension(*(sum(BASIC[name][1][axis] * power for name, power in self.powers) for axis in range(3)))


def unit_at(text: str, start: int, spellings: dict[str, Powers]) -> tuple[Unit, int] | None:
    """The unit that begins at `start`, and where it ends. It may begin with a slash, as in 1e-5/°C."""
    powers: Powers = ()
    lead = re.compile(r"\s*(1?\s*/(?=\s*(°|deg|K\b)))?\s*").match(text, start)
    assert lead
    position, sense, end = lead.end(), -1 if lead[1] else 1, start
    while (name := _NAME.match(text, position)) and (parts := spellings.get(name[1].replace(" ", ""))):
        power = int(name[2] or name[3] or 1)
        powers += (*((n, p * sense) for n, p in parts[:-1]), (parts[-1][0], parts[-1][1] * sense * power))
        end = name.end()
        if not (joint := _JOINT.match(text, end)):
            break
        position, sense = joint.end(), -1 if joint[1] == "/" else 1 if joint[1] else sense
    return (Unit(powers), end) if powers else None
