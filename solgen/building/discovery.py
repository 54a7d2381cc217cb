"""The files that the paths on a command line stand for."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from solgen.building.outcome import Outcome
from solgen.errors import Fault, Location

SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Job:
    path: Path
    stem: Path
    """What its outputs are called, within the output folder."""


def _refused(path: Path, cause: str, mend: str) -> Outcome:
    return Outcome(path, error=str(Fault(Location(str(path)), cause, mend)))


def discover(paths: Iterable[Path]) -> tuple[list[Job], list[Outcome]]:
    jobs: dict[Path, Job] = {}
    failures = []
    for path in paths:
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
            jobs.setdefault(job.path.resolve(), job)
    return list(jobs.values()), failures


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
        groups.setdefault(unicodedata.normalize("NFC", str(job.stem)).casefold(), []).append(job)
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
