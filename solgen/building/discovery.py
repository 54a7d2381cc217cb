"""The files that the paths on a command line stand for."""

import glob
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from solgen.building.outcome import Outcome
from solgen.errors import Fault, Location
from solgen.file_names import folded

SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Job:
    path: Path
    stem: Path
    """What its outputs are called, within the output folder."""


def _refused(path: Path, cause: str, mend: str) -> Outcome:
    return Outcome(path, error=str(Fault(Location(str(path)), cause, mend)))


def discover(paths: Iterable[Path]) -> tuple[list[Job], list[Outcome]]:
    jobs: dict[object, Job] = {}
    failures = []
    for path in (each for typed in paths for each in _expanded(typed)):
        if path.is_dir():
            found = _jobs_in(path)
            if not found:
                mend = "`solgen new beam NAME` writes one to start from."
                failures.append(_refused(path, "this folder holds no .yaml file", mend))
        elif path.exists():
            found = [Job(path, Path(path.stem))]
        else:
            found = []
            failures.append(_refused(path, "there is no such file or folder", "Check the spelling of the path."))
        for job in found:
            jobs.setdefault(_identity(job.path), job)
    return list(jobs.values()), failures


def _expanded(path: Path) -> list[Path]:
    """The shells of Windows leave *.yaml to the program."""
    if not any(sign in str(path) for sign in "*?[") or os.path.lexists(path):
        return [path]
    return [Path(name) for name in sorted(glob.glob(str(path), recursive=True))] or [path]  # noqa: PTH207


def _identity(path: Path) -> object:
    """Beam.yaml and beam.yaml are one file on Windows and macOS."""
    return folded(path.resolve()), path.stat().st_ino


def _jobs_in(folder: Path) -> list[Job]:
    jobs = []
    for file in sorted(folder.rglob("*")):
        inside = file.relative_to(folder)
        is_hidden = any(part.startswith(".") for part in inside.parts)
        if file.suffix.lower() in SUFFIXES and file.is_file() and not is_hidden:
            jobs.append(Job(file, inside.with_suffix("")))
    return jobs


def without_collisions(jobs: Iterable[Job]) -> tuple[list[Job], list[Outcome]]:
    """Names that differ only in case collide too, as they do on Windows and macOS."""
    groups: dict[str, list[Job]] = {}
    for job in jobs:
        groups.setdefault(folded(job.stem), []).append(job)
    alone, failures = [], []
    for group in groups.values():
        if len(group) == 1:
            alone += group
            continue
        for job in group:
            rival = next(other for other in group if other is not job)
            cause = f"it would write the same output as {rival.path}"
            failures.append(_refused(job.path, cause, "Rename one, or build their common folder."))
    return alone, failures
