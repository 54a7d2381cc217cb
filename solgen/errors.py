"""The two ways a sheet can fail: the file is at fault, or solgen is."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

LONGEST_QUOTE = 160
_ELLIPSIS = "..."


@dataclass(frozen=True)
class Location:
    """A line of an input file. Line 0 stands for the file as a whole."""

    file: str = ""
    line: int = 0
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Location()


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input, and how to mend it."""

    where: Location
    cause: str
    mend: str

    def __str__(self) -> str:
        lines = [f"{self.where}: {self.cause}" if self.where.file else self.cause]
        if quoted := self.where.text.strip():
            if len(quoted) > LONGEST_QUOTE:
                quoted = quoted[: LONGEST_QUOTE - len(_ELLIPSIS)] + _ELLIPSIS
            lines.append(f"    {self.where.line} | {quoted}")
        return "\n".join([*lines, f"    {self.mend}"])


def about(file: Path, notice: str) -> str:
    """A notice with its file's name in front, unless it names its line there already."""
    return notice if notice.startswith(f"{file}:") else f"{file}: {notice}"


class SolgenError(Exception):
    """Anything that stops one sheet. Its text is fit to show to the user."""


class ProblemError(SolgenError):
    """The input cannot be solved as written."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class CheckError(SolgenError):
    """solgen's own working failed one of its checks, so nothing is printed."""

    def __str__(self) -> str:
        return (
            f"internal error: {self.args[0]}\n"
            "    Nothing was printed. This is a fault in solgen: please report it with the problem file."
        )


def refusal(where: Location, cause: str, mend: str) -> ProblemError:
    return ProblemError([Fault(where, cause, mend)])
