"""`solgen table`."""

from importlib import import_module
from pathlib import Path

from solgen import topics
from solgen.building.guards import guarded
from solgen.building.ledger import Ledger, Publication
from solgen.building.options import Options
from solgen.building.outcome import Outcome
from solgen.building.printing import files_of, print_document
from solgen.outputs.pdf import galley as g
from solgen.outputs.pdf.layout import PageLayout
from solgen.page.section import ReferenceTable
from solgen.page.wording import wording
from solgen.reading.sheet import Language, Paper, Settings


def build_table(which: str, language: Language, paper: Paper, options: Options) -> Outcome:
    package = f"{topics.__name__}.{topics.TABLES[which]}"
    table: ReferenceTable = import_module(f"{package}.write").TABLE
    words, layout = wording(language, package), PageLayout(Settings())
    stem = Path(f"{which}-table")
    with guarded(stem):
        galley = layout.galley(table.blocks(words))
        title = words.word(table.title)
        document = g.Document(
            title,
            (g.Copy((title,), "", galley.items),),
            galley.files,
            dict(layout.colours.items()),
            language,
            paper,
            landscape=table.landscape,
        )
        printed, ledger = print_document(document, options), Ledger(options.output, stem)
        notices = ledger.publish(
            Publication(files_of(printed, ledger, str(stem))), list(printed.notices), options.force
        )
    return Outcome(stem, ledger.products, notices=tuple(notices), fallback=printed.fallback)
