"""The strip in which a line load is drawn."""

from dataclasses import dataclass

import numpy as np

from solgen.page.drawing.figure import unit

STEPS = 24


@dataclass(frozen=True)
class Band:
    """The room that a line load takes."""

    start: complex
    end: complex
    side: complex
    """Away from the member."""
    floor: float
    heights: tuple[float, ...]

    @property
    def along(self) -> complex:
        return unit(self.end - self.start)

    @property
    def bases(self) -> list[complex]:
        return [
            self.start + (self.end - self.start) * step / STEPS + self.side * self.floor for step in range(STEPS + 1)
        ]

    @property
    def tops(self) -> list[complex]:
        return [base + self.side * height for base, height in zip(self.bases, self.heights, strict=True)]

    def top(self, point: complex) -> float:
        """Zero for a point that the band does not cover."""
        share = (point - self.start) / (self.end - self.start)
        if abs(share.imag) > 1e-3 or not -1e-3 < share.real < 1.001:
            return 0.0
        return self.floor + max(0.0, float(np.interp(share.real, np.linspace(0, 1, STEPS + 1), self.heights)))
