"""What became of one input file."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Outcome:
    path: Path
    files: tuple[Path, ...] = ()
    """The PDFs, and for a class the CSV."""
    error: str | None = None
    notices: tuple[str, ...] = ()
    cached: bool = False
    """Nothing had changed, so nothing was written."""
    fallback: str | None = None
    """Why the built-in engine stood in for LaTeX."""
    is_blocked: bool = False
    """The error is an output file that could not be replaced, so it may pass when that is closed."""
