"""One input file, from reading it to writing all its outputs."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from solgen.building.copies import Written, assemble, with_class_tables, write_copy
from solgen.building.discovery import Job
from solgen.building.guards import guarded
from solgen.building.ledger import Ledger, digest, digest_of, write_atomically
from solgen.building.options import Options
from solgen.building.outcome import Outcome
from solgen.building.printing import export_figures, files_of, print_document
from solgen.building.workers import Workers
from solgen.classroom.answers import answers_csv
from solgen.classroom.assignment import Assignment, read_assignment
from solgen.classroom.draws import Draws, Variant
from solgen.classroom.roster import Student, read_roster
from solgen.errors import Location, SolgenError, refusal
from solgen.reading import limits


def build_job(job: Job, options: Options, stamp: str, workers: Workers | None = None) -> Outcome:
    ledger = Ledger(options.output, job.stem)
    try:
        with guarded(job.path):
            return _build(job, options, stamp, ledger, workers or Workers(1))
    except SolgenError as error:
        return Outcome(job.path, error="\n    ".join([str(error), *ledger.out_of_date()]))


def _build(job: Job, options: Options, stamp: str, ledger: Ledger, workers: Workers) -> Outcome:
    inputs = {job.path: digest_of(job.path)}
    with guarded(job.path, options.time_limit):
        assignment = read_assignment(job.path, options.method)
    inputs |= {task.source.path: task.source.digest for task in assignment.tasks}
    notices = list(assignment.notices)
    variants, draws = _variants(assignment, options, ledger, inputs, notices)
    write = partial(write_copy, assignment=assignment, options=options)
    copies: Sequence[Written] = list(workers.map(write, variants))
    notices += [notice for copy in copies for notice in copy.notices]

    editions = options.chosen_editions
    documents = {edition: assemble(copies, edition) for edition in editions}
    if draws and "key" in documents:
        documents["key"] = with_class_tables(documents["key"], variants, copies)
    printers = workers if len(copies) > 1 else Workers(1)
    printed = list(printers.map(partial(print_document, options=options), list(documents.values())))
    files: dict[Path, bytes] = {}
    for edition, each in zip(editions, printed, strict=True):
        files |= files_of(each, ledger, f"{job.stem.name}-{edition}")
        notices += each.notices
    if draws:
        files[ledger.named("answers.csv")] = answers_csv(variants, [copy.answers for copy in copies])
        write_atomically({draws.path: draws.saved()})
        inputs[draws.path] = digest_of(draws.path)
    if options.figures:
        pictures = export_figures(assemble(copies[:1], editions[0]), options)
        for number, picture in enumerate(pictures, 1):
            files[ledger.named("figures") / f"{job.stem.name}-{number:02}.{options.figures}"] = picture
    sources = [task.source.digest for task in assignment.tasks]
    content = digest(repr((sources, variants)).encode(errors="replace"))
    notices = ledger.publish(files, inputs, stamp, content, list(dict.fromkeys(notices)), options.force)
    fallback = next((each.fallback for each in printed if each.fallback), None)
    return Outcome(job.path, ledger.products, notices=tuple(notices), fallback=fallback)


def _variants(
    assignment: Assignment, options: Options, ledger: Ledger, inputs: dict[Path, str], notices: list[str]
) -> tuple[list[Variant], Draws | None]:
    varies = any(task.choices for task in assignment.tasks)
    if options.variants and not varies:
        notices.append("it has no `choose` or range, so it is built once")
    if not options.roster and not (options.variants and varies):
        with guarded(assignment.path, options.time_limit):
            return [Variant(0, Student(), tuple(task.first_draw(options.seed) for task in assignment.tasks))], None
    if options.roster:
        inputs[options.roster] = digest_of(options.roster)
        students = read_roster(options.roster, notices)
        if not varies:
            notices.append("it has no `choose` or range, so every student gets the same numbers")
    elif (options.variants or 0) > limits.STUDENTS:
        raise refusal(Location(str(assignment.path)), f"the limit is {limits.STUDENTS} variants", "Ask for fewer.")
    else:
        students = [Student()] * (options.variants or 0)
    draws = Draws(ledger.named("draws.json"), options.seed)
    return draws.deal(assignment.tasks, students, notices), draws
