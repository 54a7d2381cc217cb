"""`solgen table`."""

from pathlib import Path

from solgen.building.guards import guarded
from solgen.building.ledger import Ledger
from solgen.building.options import Options
from solgen.building.outcome import Outcome
from solgen.building.printing import files_of, print_document
from solgen.outputs.pdf import galley as g
from solgen.outputs.pdf.layout import PageLayout
from solgen.page.wording import wording
from solgen.sheet import Language, Paper, Settings
from solgen.topics.reference_tables.write import fixed_end_table, integral_table


def build_table(which: str, language: Language, paper: Paper, options: Options) -> Outcome:
    words, layout, wide = wording(language), PageLayout(Settings()), which == "integrals"
    stem = Path(f"{which}-table")
    with guarded(stem):
        galley = layout.galley(integral_table(words) if wide else fixed_end_table(words))
        title = words.word("integrals_title" if wide else "fixed_end_title")
        document = g.Document(
            title,
            (g.Copy((title,), "", galley.items),),
            galley.files,
            dict(layout.colours.items()),
            language,
            paper,
            landscape=wide,
        )
        printed, ledger = print_document(document, options), Ledger(options.output, stem)
        notices = ledger.publish(files_of(printed, ledger, str(stem)), {}, "", "", list(printed.notices), options.force)
    return Outcome(stem, ledger.products, notices=tuple(notices), fallback=printed.fallback)
