"""Single values that read well, but have a second reading that is as likely."""

import math
import re
from collections.abc import Iterator

from solgen.model.units import CUSTOMARY, Units
from solgen.reading.arithmetic import Value

_NUMBER, _UNIT = r"\d+(?:[.,]\d+)?", r"(?: ?[^\W\d_]{1,4}/[^\W\d_]{1,2}| [^\W\d_]{1,4})?"
NUMBER_DASH_NUMBER = re.compile(rf"(?P<first>{_NUMBER}{_UNIT}) ?[-–—] ?(?P<second>{_NUMBER}{_UNIT})")
_THOUSANDS = re.compile(r"(?<![\w.,])[1-9]\d{0,2}\.(?:\d00(?!\d)|\d{3}(?= ?(?:N|mm|kg)\b))")
_SMALL_ANGLE = r"(?P<angle>\d[.,]\d\d+)"
_OTHERS = (
    (r"(?<![\d.])(\d+(?:,\d+)?)\.10\^", "{0}… is read as {1}*10^…", "Write * for a times sign."),
    (r"[·×x*] ?(10)([2-9])\b", "{1}{2} is read as a number, not as a power of ten", "For the power, write 10^{2}."),
    (r"^(\d+)-(\d/\d+)\b", "{0} is read as {1} + {2}", "Write {1} {2} for that, or {1} - {2} for the difference."),
    (r"\d ?ft +- *\d+ ?in\b|\d ?ft- +\d+ ?in\b", "{0} is read as a difference", "For feet and inches, write + for -."),
)
"""A pattern, how it is read, and what to write. The numbers in braces are the pattern's groups."""


def slips_in(typed: str, value: Value, units: Units | None, is_in_degrees: bool) -> Iterator[tuple[str, str]]:
    """How it is read, and how to spell either reading."""
    number = value.amount.rational
    found = NUMBER_DASH_NUMBER.fullmatch(typed)
    if found and number is not None and " - " not in typed and "ft" not in found["first"].split():
        yield (
            f"{typed} is read as a difference, {float(number):g}",
            f"Write {float(number):g} for that, or {{from: {found['first']}, to: {found['second']}}} for variants.",
        )
    if (found := _THOUSANDS.search(typed)) and not (units and units.force in CUSTOMARY):
        decimal = found[0].rstrip("0").rstrip(".")
        yield f"{found[0]} is read as a decimal", f"Write {decimal}, or {found[0].replace('.', '')} for thousands."
    found = re.search(rf"(?<![a-z])(?:sin|cos|tan|tg) ?\(?{_SMALL_ANGLE}(?!\d| ?(?:°|rad|deg|\*? ?pi))", typed)
    if is_in_degrees and value.dimension is None:
        found = re.fullmatch(f"-?{_SMALL_ANGLE}", typed)
    if found and float(found["angle"].replace(",", ".")) < math.tau:
        yield f"the angle {found['angle']} is read in degrees", f"Write {found['angle']}°, or {found['angle']} rad."
    for pattern, cause, mend in _OTHERS:
        if found := re.search(pattern, typed):
            yield cause.format(found[0], *found.groups()), mend.format(found[0], *found.groups())


def slips_in_a_line_load(typed: str, symbols: set[str]) -> Iterator[tuple[str, str]]:
    """There x is the position, and may also have been meant as a times sign."""
    if re.search(r"\S x [(\w]", typed) and "x" in symbols and len(re.findall(r"\bx\b", typed)) == 1:
        yield f"in {typed}, x is read as the position along the load", "Write *x* for that, or * for a times sign."
    if found := re.search(r"\dx([2-4])(?![\d.,])", typed):
        yield f"in {typed}, x is read as a times sign", f"Write *{found[1]} for that, or x^{found[1]} for the power."
    if "z" in symbols:
        yield "z is read as a constant", "The position along a load is x, in every notation."
