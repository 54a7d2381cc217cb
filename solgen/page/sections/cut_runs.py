"""Segments of a beam that need no cut of their own, since M runs on through a plain node as the same function."""

from collections.abc import Sequence
from functools import partial

from solgen.page.proof.proof import Proof
from solgen.page.sections.cut_lines import CutLines
from solgen.page.sections.functions import end_results, function_of
from solgen.page.shown import Meaning, Sentence


def runs_of_one_moment(cuts: Sequence[CutLines]) -> dict[CutLines, list[CutLines]]:
    """The first cut of each run, with those that would only repeat it."""
    runs: dict[CutLines, list[CutLines]] = {}
    for cut in cuts:
        first = next(reversed(runs), None)
        if first and first.position == cut.position and first.exact("M") == cut.exact("M"):
            runs[first].append(cut)
        else:
            runs[cut] = []
    return runs


def say_it_runs_on(first: CutLines, others: Sequence[CutLines], with_ends: bool) -> None:
    page = first.page
    for cut in others:
        page.claim("moment_runs_on", partial(_holds_in, first, cut), member=cut.segment_name, limits=cut.limits)
        if with_ends and (ends := end_results(page, cut.state_lettering, cut.cut.segment, "M")):
            page.line(None, ends[-1])


def _holds_in(first: CutLines, cut: CutLines, proof: Proof, sentence: Sentence) -> None:
    moment = first.lettering.value.format(first.exact("M"))
    proof.shows(moment, Meaning(function_of(cut.cut.segment, "M"), cut.lettering.loading))
