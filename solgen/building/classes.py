"""The variants of one input for a class: who gets which, and whose earlier PDFs they may replace."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from solgen.building.ledger import Ledger, digest_of
from solgen.building.options import Options
from solgen.classroom.assignment import Assignment
from solgen.classroom.dealing import Consent, deal_class, dealt_before_a_copy, same_numbers_elsewhere
from solgen.classroom.draws import Variant
from solgen.classroom.recognition import listed, words_of
from solgen.classroom.record import Entry, Record, as_json
from solgen.classroom.roster import Student, read_roster
from solgen.classroom.shelf import Shelf
from solgen.errors import Location, refusal
from solgen.reading import limits


@dataclass(frozen=True)
class Class:
    variants: list[Variant]
    draws: dict[Path, bytes]
    """The draws file."""
    copies_of_draws: dict[Path, bytes]

    @property
    def readers(self) -> list[str]:
        return [variant.student.name for variant in self.variants]


def class_of(assignment: Assignment, options: Options, ledger: Ledger, notices: list[str]) -> Class:
    shelf, rows = (
        Shelf(assignment, ledger.named("draws.json"), [options.output, Options.output]),
        _rows(assignment, options, notices),
    )
    record = shelf.find(rows, options.seed, notices)
    is_new = record is None
    if record is None:
        _stop_if_lost(assignment, options, ledger)
        record = Record()
    rows = rows or _saved_rows(record, options.seed, assignment.path)
    consent = Consent(options.seed, options.redraw, options.same_students)
    dealt = deal_class(
        assignment, rows, options.roster or assignment.path, record, consent, _edited(assignment, ledger), notices
    )
    if is_new:
        notices += dealt_before_a_copy(assignment, dealt, shelf.others, record.seed)
    notices += same_numbers_elsewhere(assignment, dealt, record, shelf.others)
    if not options.students:
        stop_if_replacing_a_class(dealt.entries, options, ledger)
    return Class(dealt.variants, {shelf.path: as_json(record.data)}, shelf.keep(record))


def _edited(assignment: Assignment, ledger: Ledger) -> set[Path]:
    inputs, sources = ledger.record["inputs"], [task.source for task in assignment.tasks]
    return {each.path for each in sources if inputs.get(str(each.path.resolve()), each.digest) != each.digest}


def _rows(assignment: Assignment, options: Options, notices: list[str]) -> list[Student] | None:
    if options.roster:
        return read_roster(options.roster, notices, options.roster_columns, options.roster_encoding)
    if (options.variants or 0) > limits.STUDENTS:
        raise refusal(Location(str(assignment.path)), f"the limit is {limits.STUDENTS} variants", "Ask for fewer.")
    return [Student()] * options.variants if options.variants else None


def _saved_rows(record: Record, seed: int | None, path: Path) -> list[Student]:
    """The class of the last build."""
    entries = record.entries(is_named=True, seed=seed) or record.entries(is_named=False, seed=seed)
    if rows := [Student(entry["name"], entry["id"]) for entry in entries if not entry.get("absent")]:
        return rows
    mend = "Give the --roster or the --output of the class's build."
    raise refusal(Location(str(path)), "no saved draws were found, so there is nobody to reprint", mend)


def _stop_if_lost(assignment: Assignment, options: Options, ledger: Ledger) -> None:
    """Without the record, only the very same input is sure to give the same numbers again."""
    inputs = {Path(file): known for file, known in ledger.record["inputs"].items()}
    was_for_a_class = inputs.pop(ledger.named("draws.json").resolve(), None) is not None
    is_the_same = all(digest_of(file) == known for file, known in inputs.items())
    has_the_same_roster = options.roster is None or options.roster.resolve() in inputs
    if was_for_a_class and ledger.products and not (is_the_same and has_the_same_roster) and not options.redraw:
        who = listed([name for name in ledger.record["readers"] or () if name]) or "the whole class"
        cause = f"the saved draws are gone and the input has changed since, so the numbers may change for {who}"
        mend = "Nothing was written. Restore the file or the old input, or use --redraw to deal anew."
        raise refusal(Location(str(ledger.named("draws.json"))), cause, mend)


def stop_if_replacing_a_class(entries: Sequence[Entry], options: Options, ledger: Ledger) -> None:
    """`entries` are the readers of the new PDFs, and there are none in a plain build."""
    before = ledger.record["readers"]
    if before is None and ledger.named("answers.csv") in ledger.products and ledger.named("draws.json").exists():
        record = Record.read(ledger.named("draws.json"))
        before = [entry["name"] for entry in record.entries(is_named=True) or record.entries(is_named=False)]
    if not before or options.force or not any(path.suffix == ".pdf" for path in ledger.products):
        return
    known = {words_of(name) for entry in entries for name in (entry["name"], *entry.get("former_names", ()))}
    missing = [name for name in before if name and words_of(name) not in known]
    if not entries or 2 * len(missing) > len(before):
        who = listed(missing) or f"{len(before)} variants"
        cause = f"this build would replace the PDFs that hold the sheets of {who}"
        mend = "Nothing was written. Use --output for another folder, --student for one sheet, or --force to replace."
        raise refusal(Location(str(ledger.products[0])), cause, mend)


def chosen(variants: Sequence[Variant], asked: Sequence[str], path: Path) -> list[Variant]:
    """By ID or by name, or else by a part of the name or the variant's number."""
    found = []
    for typed in asked:
        words = set(words_of(typed))
        tries = (
            [each for each in variants if each.student.id and each.student.id.casefold() == typed.casefold()],
            [each for each in variants if words_of(each.student.name) == words_of(typed)],
            [each for each in variants if words <= set(words_of(each.student.name))],
            [each for each in variants if str(each.number) == typed and not each.student.id],
        )
        fitting = next((each for each in tries if each), [])
        if len(fitting) != 1:
            cause = f"{typed} could be any of {len(fitting)} students" if fitting else f"there is no student {typed}"
            names = listed([each.student.label or f"variant {each.number}" for each in fitting or variants])
            raise refusal(Location(str(path)), cause, f"Give the name or the ID of one of: {names}.")
        found += fitting
    return found
