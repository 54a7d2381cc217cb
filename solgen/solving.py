"""From a file's tree to a checked solution, with all the topics of the list."""

from dataclasses import dataclass, replace

from solgen.errors import ProblemError
from solgen.model.quantities import Movement
from solgen.reading.problem_file import read_sheet
from solgen.reading.sheet import Sheet
from solgen.reading.source import Source
from solgen.study.expectations import check_expectations
from solgen.study.plausibility import absurd_movements
from solgen.study.study import Study
from solgen.topics import all_topics, topic_keys


@dataclass(frozen=True, eq=False)
class Solved:
    sheet: Sheet
    study: Study

    @property
    def notices(self) -> tuple[str, ...]:
        doubts = (*self.sheet.doubts, *absurd_movements(self.study, self.sheet.units))
        return (*self.sheet.notices, *map(str, doubts), *self.study.notices)


def sheet_of(source: Source) -> Sheet:
    return read_sheet(source, topic_keys())


def solve_sheet(sheet: Sheet) -> Solved:
    try:
        study = Study(sheet.problem, all_topics(), sheet.settings.notation.turn)
        for movement in (request for request in study.worked_out() if isinstance(request, Movement)):
            study.value(movement)
        check_expectations(study)
    except ProblemError as error:
        # A doubtful reading is often the cause.
        notes = [replace(doubt, cause=f"note: {doubt.cause}") for doubt in sheet.doubts]
        raise ProblemError([*error.faults, *notes]) from None
    return Solved(sheet, study)
