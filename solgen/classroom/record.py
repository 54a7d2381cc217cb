"""The draws file: who got which numbers. It only ever grows.

    format, seed     1, and the seed that was used last
    seeds            for each seed, a list of entries under roster and one under numbered
    problems         for each problem's key, its file and a digest of its content
    in_use           the keys of the last build
    versions         each state that a problem's choices have been in, by its digest
    set_seed         the `seed` of the set file at the last build
    lineage          the same in all copies of one record, and revision counts its changes

Only the first three are required.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any, NotRequired, TypedDict

from solgen.classroom.dealer import Draw
from solgen.errors import Location, refusal

FORMAT = 1
DEFAULT_SEED = 1


class EarlierDraw(TypedDict):
    version: str
    draw: Draw


class Entry(TypedDict):
    """One student. The draws, their versions and the earlier ones stand under their problem's key."""

    variant: int
    """0 for a row of the roster that is no student, but takes its turn in the dealing."""
    name: str
    id: str
    draws: dict[str, Draw]
    versions: NotRequired[dict[str, str]]
    earlier: NotRequired[dict[str, list[EarlierDraw]]]
    former_names: NotRequired[list[str]]
    absent: NotRequired[bool]


def short_digest(data: object) -> str:
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:12]


class Record:
    def __init__(self, data: dict[str, Any] | None = None) -> None:
        self.data = data or {"format": FORMAT, "seed": DEFAULT_SEED, "seeds": {}}
        self._as_read = short_digest(self.data)

    @staticmethod
    def read(path: Path) -> "Record":
        with suppress(ValueError):
            if record := Record.of(json.loads(path.read_bytes())):
                return record
        mend = "Restore the file, or delete it."
        raise refusal(Location(str(path)), "these saved draws cannot be read", mend)

    @staticmethod
    def of(data: Any) -> "Record | None":
        """None unless it is a sound record."""
        with suppress(KeyError, TypeError, AttributeError):
            record = Record(data)
            if data["format"] == FORMAT and isinstance(data["seed"], int) and all(map(_is_entry, record.everyone())):
                return record
        return None

    @property
    def seed(self) -> int:
        seed: int = self.data["seed"]
        return seed

    @property
    def lineage(self) -> str | None:
        return self.data.get("lineage")

    @property
    def revision(self) -> int:
        return int(self.data.get("revision", 0))

    def entries(self, is_named: bool, seed: int | None = None) -> list[Entry]:
        """Each seed keeps its own draws, for named students and for numbered variants apart."""
        lists = self.data["seeds"].get(str(self.seed if seed is None else seed), {})
        entries: list[Entry] = lists.get("roster" if is_named else "numbered", [])
        return entries

    def entries_to_change(self, is_named: bool) -> list[Entry]:
        lists = self.data["seeds"].setdefault(str(self.seed), {})
        entries: list[Entry] = lists.setdefault("roster" if is_named else "numbered", [])
        return entries

    def everyone(self) -> Iterator[Entry]:
        return (entry for lists in self.data["seeds"].values() for entries in lists.values() for entry in entries)

    def close(self, owner: str) -> None:
        """After the last change. `owner` is the name of the input file."""
        if short_digest(self.data) != self._as_read or not self.lineage:
            self.data.setdefault("lineage", short_digest([owner, self.data]))
            self.data["revision"] = self.revision + 1
            self._as_read = short_digest(self.data)


def as_json(data: object) -> bytes:
    return (json.dumps(data, indent=1, ensure_ascii=False) + "\n").encode()


def _is_entry(entry: Entry) -> bool:
    return (
        isinstance(entry["name"], str)
        and isinstance(entry["id"], str)
        and isinstance(entry["variant"], int)
        and all(isinstance(value, str) for draw in entry["draws"].values() for value in draw.values())
    )
