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
            inside = [
                file.relative_to(path)
                for file in sorted(path.rglob("*"))
                if file.suffix.lower() in SUFFIXES and file.is_file()
            ]
            found = [
                Job(path / file, file.with_suffix(""))
                for file in inside
                if not any(part[0] == "." for part in file.parts)
            ]
            if not found:
                failures.append(
                    _refused(
                        path, "this folder holds no .yaml file", "`solgen new beam NAME` writes one to start from."
                    )
                )
        elif path.exists():
            found = [Job(path, Path(path.stem))]
        else:
            found = []
            failures.append(_refused(path, "there is no such file or folder", "Check the spelling of the path."))
        for job in found:
            jobs.setdefault(job.path.resolve(), job)
    return list(jobs.values()), failures


def without_collisions(jobs: Iterable[Job]) -> tuple[list[Job], list[Outcome]]:
    """Names that differ only in case collide too, as they do on Windows and macOS."""
    groups: dict[str, list[Job]] = {}
    for job in jobs:
        groups.setdefault(unicodedata.normalize("NFC", str(job.stem)).casefold(), []).append(job)
    failures = [
        _refused(
            job.path,
            f"it would write the same output as {next(o.path for o in group if o is not job)}",
            "Rename one, or build their common folder.",
        )
        for group in groups.values()
        if len(group) > 1
        for job in group
    ]
    return [group[0] for group in groups.values() if len(group) == 1], failures
