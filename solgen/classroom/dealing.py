"""Dealing an assignment to a class, in such a way that no edit changes anybody's numbers unasked."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from solgen.classroom.assignment import Assignment
from solgen.classroom.draws import Deal, Variant
from solgen.classroom.enrolment import apply_renames, enrol
from solgen.classroom.problem_keys import problem_keys
from solgen.classroom.recognition import listed, words_of
from solgen.classroom.record import DEFAULT_SEED, Entry, Record
from solgen.classroom.roster import Student
from solgen.classroom.shelf import Kept
from solgen.errors import Location, ProblemError, refusal
from solgen.file_names import folded


@dataclass(frozen=True)
class Consent:
    """What the teacher has said on the command line."""

    seed: int | None = None
    redraw: bool = False
    same_students: tuple[str, ...] = ()


@dataclass(frozen=True)
class DealtClass:
    variants: list[Variant]
    entries: list[Entry]
    """One for each variant."""
    keys: list[str]
    """One for each problem."""


def deal_class(
    assignment: Assignment,
    rows: Sequence[Student],
    roster: Path,
    record: Record,
    consent: Consent,
    edited: Collection[Path],
    notices: list[str],
) -> DealtClass:
    """`rows` are those of the roster, or a nameless one for each numbered variant. The record is changed.

    `edited` are the files that have changed since the last build, for a record that does not tell.
    """
    is_named = bool(rows[0].name)
    _choose_seed(assignment, record, is_named, consent)
    entries = record.entries_to_change(is_named)
    apply_renames(entries, consent.same_students, roster)
    enrolled = enrol(rows, entries, roster, consent.redraw, notices) if is_named else _numbered(len(rows), entries)
    students = [(row, entry) for row, entry in zip(rows, enrolled, strict=True) if row.is_student]
    present = [entry for _, entry in students]

    contents = {key: each["content"] for key, each in record.data.get("problems", {}).items()}
    keys = problem_keys(assignment, record)
    deals = []
    for task, key in zip(assignment.tasks, keys, strict=True):
        is_edited = contents[key] != task.content if key in contents else task.source.path in edited
        deals.append(deal := Deal(task, key, record, entries, is_edited or consent.redraw))
        deal.deal_to(enrolled)
    if not consent.redraw and (faults := [fault for deal in deals if (fault := deal.fault())]):
        raise ProblemError(faults)
    notices += [notice for deal in deals for notice in deal.notices(present)]
    record.close(assignment.path.name)
    variants = [Variant(entry["variant"], row, tuple(entry["draws"][key] for key in keys)) for row, entry in students]
    return DealtClass(variants, present, keys)


def _numbered(count: int, entries: list[Entry]) -> list[Entry]:
    entries += [{"variant": number + 1, "name": "", "id": "", "draws": {}} for number in range(len(entries), count)]
    return entries[:count]


def _choose_seed(assignment: Assignment, record: Record, is_named: bool, consent: Consent) -> None:
    """--seed, or else the set's own if that is new, or else the last one."""
    last_in_set = record.data.get("set_seed")
    if consent.seed is not None:
        record.data["seed"] = consent.seed
    elif assignment.seed != last_in_set:
        seed = DEFAULT_SEED if assignment.seed is None else assignment.seed
        dealt = [entry["name"] or f"variant {entry['variant']}" for entry in record.entries(is_named)]
        if seed != record.seed and dealt and not record.entries(is_named, seed) and not consent.redraw:
            cause = f"the seed has changed from {record.seed} to {seed}, which gives other numbers to {listed(dealt)}"
            mend = "Nothing was written. Undo the edit, or use --redraw to deal anew."
            raise refusal(Location(str(assignment.path)), cause, mend)
        record.data["seed"] = seed
    record.data["set_seed"] = assignment.seed


def same_numbers_elsewhere(
    assignment: Assignment, dealt: DealtClass, record: Record, others: Sequence[Kept]
) -> Iterator[str]:
    """A notice for each other input that gives most students the same numbers in a problem."""
    inputs = {folded(file.stem) for file in assignment.path.parent.glob("*.y*ml")} - {folded(assignment.path.stem)}
    for kept in others:
        if kept.record.lineage == record.lineage or folded(kept.owner) not in inputs:
            continue
        for task, key in zip(assignment.tasks, dealt.keys, strict=True):
            theirs = {
                (_who(entry), tuple(draw.items()))
                for entry in kept.record.entries(is_named=bool(dealt.entries[0]["name"]))
                for other_key, draw in entry["draws"].items()
                if other_key == key
                or kept.record.data.get("problems", {}).get(other_key, {}).get("content") == task.content
            }
            same = [entry for entry in dealt.entries if (_who(entry), tuple(entry["draws"][key].items())) in theirs]
            if assignment.cover and task.choices and 2 * len(same) > len(dealt.entries):
                yield (
                    f"{len(same)} of {len(dealt.entries)} students have the same numbers in {task.file} as in "
                    f"{kept.owner}. Before you hand it out, give this set its own seed, like seed: {record.seed + 1}"
                )


def dealt_before_a_copy(assignment: Assignment, dealt: DealtClass, others: Sequence[Kept], seed: int) -> Iterator[str]:
    """A notice if a new record is that of a copy of another input, whose students now get other numbers."""
    contents = [task.content for task in assignment.tasks]
    for kept in others:
        keys, described = kept.record.data.get("in_use", []), kept.record.data.get("problems", {})
        if [described[key]["content"] for key in keys] != contents or kept.record.seed != seed:
            continue
        theirs = {
            _who(entry): [entry["draws"].get(key) for key in keys] for entry in kept.record.entries(is_named=True)
        }
        pairs = zip(dealt.entries, dealt.variants, strict=True)
        if moved := [
            entry["name"] for entry, variant in pairs if theirs.get(_who(entry), [*variant.draws]) != [*variant.draws]
        ]:
            yield f"{kept.owner} has the same problems and gives other numbers to {listed(moved)}; this is a new deal"


def _who(entry: Entry) -> object:
    return words_of(entry["name"]) if entry["name"] else entry["variant"]
