"""Worked solutions for plane beams, frames and trusses. What `__all__` lists is the public API; the rest may change."""

from solgen.api import Problem, Result, build, load, solve
from solgen.building.outcome import Outcome
from solgen.errors import CheckError, ProblemError, SolgenError
from solgen.version import __version__

__all__ = [
    "CheckError",
    "Outcome",
    "Problem",
    "ProblemError",
    "Result",
    "SolgenError",
    "__version__",
    "build",
    "load",
    "solve",
]
