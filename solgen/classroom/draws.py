"""Who got which numbers. The draws are saved, so that a change to the roster changes nobody's."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solgen.classroom.assignment import DEFAULT_SEED, Task
from solgen.classroom.dealer import Draw
from solgen.classroom.roster import Student
from solgen.errors import Location, refusal

FORMAT = 1
Entry = dict[str, Any]


@dataclass(frozen=True)
class Variant:
    number: int
    """0 for the one variant of a plain build."""
    student: Student
    draws: tuple[Draw, ...]
    """One for each problem."""


class Draws:
    """Each seed keeps its own draws, for named students and for numbered variants apart."""

    def __init__(self, path: Path, seed: int | None) -> None:
        self.path = path
        self.data: dict[str, Any] = {"format": FORMAT, "seed": DEFAULT_SEED, "seeds": {}}
        if path.exists():
            try:
                self.data = json.loads(path.read_bytes())
                entries = [entry for lists in self.data["seeds"].values() for each in lists.values() for entry in each]
                valid = (
                    self.data["format"] == FORMAT
                    and isinstance(self.data["seed"], int)
                    and all(map(_is_entry, entries))
                )
            except (ValueError, KeyError, TypeError, AttributeError):
                valid = False
            if not valid:
                raise refusal(
                    Location(str(path)),
                    "these saved draws cannot be read",
                    "Restore the file, or delete it to draw anew.",
                )
        if seed is not None:
            self.data["seed"] = seed

    def saved(self) -> bytes:
        return (json.dumps(self.data, indent=1, ensure_ascii=False) + "\n").encode()

    def deal(self, tasks: Sequence[Task], students: Sequence[Student], notices: list[str]) -> list[Variant]:
        lists = self.data["seeds"].setdefault(str(self.data["seed"]), {})
        entries: list[Entry] = lists.setdefault("roster" if students[0].name else "numbered", [])
        chosen = _match(students, entries)
        for task in tasks:
            dealer, redrawn = task.dealer(self.data["seed"]), 0
            for entry in entries:
                if task.name in entry["draws"] and dealer.fits(entry["draws"][task.name]):
                    dealer.reserve(entry["draws"][task.name])
            for entry in chosen:
                if (old := entry["draws"].get(task.name)) is None or not dealer.fits(old):
                    entry["draws"][task.name], redrawn = dealer.deal(), redrawn + (old is not None)
            file = task.source.path.name
            if redrawn:
                notices.append(f"the choices in {file} have changed, so {redrawn} of the saved draws were drawn anew")
            if dealer.refusals:
                cause = dealer.refusals[0].faults[0].cause
                notices.append(f"{len(dealer.refusals)} draws of {file} were skipped, the first because {cause}")
            if task.choices and len({tuple(entry["draws"][task.name].items()) for entry in chosen}) < len(chosen):
                notices.append(f"{file} has fewer different variants than there are students, so some share one")
        return [
            Variant(e["variant"], student, tuple(e["draws"][task.name] for task in tasks))
            for student, e in zip(students, chosen, strict=True)
        ]


def _is_entry(entry: Entry) -> bool:
    names = isinstance(entry["name"], str) and isinstance(entry["id"], str)
    return (
        names and isinstance(entry["variant"], int) and all(isinstance(draw, dict) for draw in entry["draws"].values())
    )


def _match(students: Sequence[Student], entries: list[Entry]) -> list[Entry]:
    """Each student's entry: by ID, else by name. A new student gets a new one at the end."""
    free, found = list(entries), dict[int, Entry]()
    for key in ("id", "name"):
        for index, student in enumerate(students):
            wanted = getattr(student, key).casefold()
            if index not in found and (wanted or key == "name"):
                position = next((i for i, entry in enumerate(free) if entry[key].casefold() == wanted), None)
                found |= {} if position is None else {index: free.pop(position)}
    for index, student in enumerate(students):
        if index not in found:
            number = max((entry["variant"] for entry in entries), default=0) + 1
            found[index] = {"variant": number, "name": "", "id": "", "draws": {}}
            entries.append(found[index])
        found[index].update(name=student.name, id=student.id or found[index]["id"])
    return [found[index] for index in range(len(students))]
