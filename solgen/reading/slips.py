"""Single values that read well, but have a second reading that is as likely."""

import math
import re
from collections.abc import Iterator

from solgen.model.units import CUSTOMARY, Units
from solgen.reading.arithmetic import Value

NUMBER_DASH_NUMBER = re.compile(r"(?P<first>\d+(?:[.,]\d+)?) ?[-–—] ?(?P<second>\d+(?:[.,]\d+)?)")
_POINT_AND_THOUSANDS = re.compile(r"(?<![\w.,])([1-9]\d{0,2})\.000(?!\d)")


def slips_in(typed: str, value: Value, units: Units | None, is_in_degrees: bool) -> Iterator[tuple[str, str]]:
    """How it is read, and how to spell either reading."""
    number = value.amount.rational
    if number is not None and " " not in typed and (found := NUMBER_DASH_NUMBER.fullmatch(typed)):
        first, second = found.groups()
        yield (
            f"{typed} is read as a difference, {float(number):g}",
            f"Write {float(number):g} for that, or {{from: {first}, to: {second}, step: 1}} for variants.",
        )
    if (found := _POINT_AND_THOUSANDS.search(typed)) and not (units and units.force in CUSTOMARY):
        yield f"{found[0]} is read as {found[1]}", f"Write {found[1]} for that, or {found[1]}000 for thousands."
    is_bare = is_in_degrees and value.dimension is None and re.fullmatch(r"-?\d[.,]\d\d+", typed)
    if is_bare and number is not None and abs(number) < math.tau:
        yield f"the angle {typed} is read in degrees", f"Write {typed}° for that, or {typed} rad."
