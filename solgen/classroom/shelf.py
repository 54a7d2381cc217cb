"""Where a class's record is found.

It lies in the output folder. A copy beside the input file outlasts a lost output folder, and leads a build into
another folder, or of a renamed file, back to the same numbers.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from solgen.classroom.assignment import Assignment
from solgen.classroom.recognition import words_of
from solgen.classroom.record import Record, as_json
from solgen.classroom.roster import Student
from solgen.classroom.versions import Translation
from solgen.file_names import folded

ENDING = "-draws.json"


class Kept(NamedTuple):
    record: Record
    owner: str
    """The name of its input file, without the suffix."""
    path: Path
    """Of its draws file."""


class Shelf:
    def __init__(self, assignment: Assignment, path: Path, outputs: Sequence[Path]) -> None:
        """`path` is that of the draws file, and `outputs` are the folders in which to look for others."""
        self.assignment, self.path, self.outputs = assignment, path, outputs
        self.folder = assignment.path.parent / ".solgen" / "kept-draws"

    def find(self, students: Sequence[Student] | None, seed: int | None, notices: list[str]) -> Record | None:
        """`students` is None where they are to be taken from the record."""
        if self.path.exists():
            record = Record.read(self.path)
            copies = [kept.record for kept in self.others if record.lineage and kept.record.lineage == record.lineage]
            return max([record, *copies], key=lambda each: each.revision)
        scores = [(self._score(kept, students, seed), kept) for kept in self.others if self._may_be_ours(kept)]
        if not (fitting := [(score, kept) for score, kept in scores if any(score)]):
            return None
        _, kept = max(fitting, key=lambda pair: (pair[0], pair[1].record.revision))
        source = "its copy in " + str(self.folder) if self._is_here(kept.path) and not kept.path.exists() else kept.path
        notices.append(f"there was no {self.path}, so the draws are taken from {source}")
        return kept.record

    def keep(self, record: Record) -> dict[Path, bytes]:
        """The files of the copy. They hold students' names, so they are kept out of version control."""
        copy = {"owner": self.assignment.path.stem, "path": str(self.path.resolve()), "record": record.data}
        return {self.folder / f"{record.lineage}.json": as_json(copy), self.folder / ".gitignore": b"*\n"}

    @cached_property
    def others(self) -> list[Kept]:
        """The copies beside the input, and the draws files of the output folders."""
        return [*self._copies(), *self._neighbours()]

    def _copies(self) -> Iterator[Kept]:
        for file in sorted(self.folder.glob("*.json")):
            with suppress(OSError, ValueError, KeyError, TypeError):
                copy = json.loads(file.read_bytes())
                if record := Record.of(copy["record"]):
                    yield Kept(record, copy["owner"], Path(copy["path"]))

    def _neighbours(self) -> Iterator[Kept]:
        files = {file.resolve(): file for output in self.outputs for file in sorted(output.rglob(f"*{ENDING}"))}
        files.pop(self.path.resolve(), None)
        for file in files.values():
            with suppress(OSError, ValueError):
                if record := Record.of(json.loads(file.read_bytes())):
                    yield Kept(record, file.name.removesuffix(ENDING), file)

    def _is_here(self, path: Path) -> bool:
        return path.resolve().parent == self.path.resolve().parent

    def _may_be_ours(self, kept: Kept) -> bool:
        """It was made from this input, or from one that is gone and had this name or the same problems."""
        source = self._source_of(kept)
        if source and source.exists():
            return source.samefile(self.assignment.path)
        if folded(kept.owner) == folded(self.assignment.path.stem):
            return True
        inputs = {folded(file.stem) for file in self.assignment.path.parent.glob("*.y*ml")}
        return folded(kept.owner) not in inputs and self._shares_a_problem(kept)

    @staticmethod
    def _source_of(kept: Kept) -> Path | None:
        """The input file, as the ledger of its output folder has it."""
        path = kept.path.resolve()
        for output in path.parents:
            with suppress(OSError, ValueError, KeyError, StopIteration):
                ledger = output / ".solgen" / path.parent.relative_to(output) / f"{kept.owner}.json"
                return Path(next(iter(json.loads(ledger.read_bytes())["inputs"])))
        return None

    def _shares_a_problem(self, kept: Kept) -> bool:
        described = kept.record.data.get("problems", {})
        for task in self.assignment.tasks:
            draws = [entry["draws"][task.name] for entry in kept.record.everyone() if task.name in entry["draws"]]
            translation = Translation(None, draws, task)
            fits = any(draws) and all(len(translation.kept(draw)) == len(draw) for draw in draws)
            if fits or task.content in [each["content"] for each in described.values()]:
                return True
        return False

    def _score(self, kept: Kept, students: Sequence[Student] | None, seed: int | None) -> tuple[int, int]:
        """How many of the students it knows, and whether it was made for this output folder."""
        entries = kept.record.entries(is_named=True, seed=seed)
        if students is None:
            known = len(entries) or len(kept.record.entries(is_named=False, seed=seed))
        else:
            names = {words_of(entry["name"]) for entry in entries}
            known = len([student for student in students if student.name and words_of(student.name) in names])
        return known, 1 if self._is_here(kept.path) else 0
