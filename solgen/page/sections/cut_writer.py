"""How a set of cuts stands on the page: which are drawn, and what is written beside or under them."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

from solgen.exact import is_constant
from solgen.maths.compose import NOUGHT, equal, plain
from solgen.maths.tree import Node, Number, Relation, Style
from solgen.mechanics.roots import crossings
from solgen.model.structure import Component
from solgen.page.drawing.cuts import coordinates_figure
from solgen.page.drawing.figure import TEXT_WIDTH, Figure, of_one_width
from solgen.page.drawing.piece_scale import shared_scale
from solgen.page.drawing.rows import in_a_row
from solgen.page.lettering import Lettering
from solgen.page.measures import EM, FULL, width_of
from solgen.page.page import Page, as_maths, is_bulky
from solgen.page.proof.proof import Proof
from solgen.page.sections.cut_lines import CutLines
from solgen.page.sections.cut_order import explain_backward, in_order, in_pairs, to_draw
from solgen.page.sections.cut_runs import further_ends, runs_of_one_moment, say_mirrored, sharing_its_x, title_of_run
from solgen.page.sections.cut_table import write_table
from solgen.page.sections.equilibrium import explain_loads
from solgen.page.sections.functions import end_results, function_of
from solgen.page.sections.resolving import resolving_on_slopes, slope_of
from solgen.page.shown import Meaning, Sentence

WIDEST_BESIDE, MOST_LINES_BESIDE, MOST_IN_OWN_ROWS = 92.0, 9, 5
WIDEST_BESIDE_LETTERS, MOST_LINES_IN_LETTERS, MOST_IN_COLUMNS = 104.0, 12, 3
"""Equations in letters are short, and a column's share one line."""
LABEL_EMS, BESIDE_EMS, TAG_EMS, GUTTER_EMS = 11.0, 22.0, 1.0, 0.8
_UNDER_THE_TITLE = plain()
"""An empty label, which keeps a line in the column of the one above."""


@dataclass
class CutWriter:
    page: Page
    lettering: Lettering
    components: Sequence[Component]
    with_ends: bool = False
    """Whether the functions are evaluated at the ends of each segment."""
    collected: bool = False
    """Whether later steps need the functions by powers of x."""
    tags: Iterator[str] | None = None
    """For equations that later sections refer to."""

    def write(self, cuts: Sequence[CutLines], figures: Sequence[Figure] = ()) -> None:
        """The `figures` follow those of the cuts."""
        page = self.page
        busy = [cut for cut in in_order(page, cuts) if self._components_of(cut)]
        rafter = self._later_rafter(busy)
        with self._resolving([] if rafter else busy):
            if busy:
                self._introduce(busy)
        if idle := [cut for cut in cuts if cut not in busy]:
            self._say_idle(idle)
        if page.structure.kind == "beam":
            self._along_a_beam(busy)
            if figures:
                page.start_below()
            page.show(*figures)
        elif rafter:
            self._in_own_rows(busy, [self._figure(cut) for cut in busy], rafter)
            page.show(*figures)
        else:
            self._in_a_frame(busy, figures)

    def _resolving(self, cuts: Sequence[CutLines]) -> AbstractContextManager[None]:
        names = {force: name for cut in cuts for force, name in cut.names.items()}
        return resolving_on_slopes(self.page, self.lettering, [cut.cut for cut in cuts], self.components, names)

    def _later_rafter(self, cuts: Sequence[CutLines]) -> CutLines | None:
        """The first sloping cut, if it comes after others and is loaded. Its force triangles then wait for it."""
        has_rows = 2 < len(to_draw(self.page, cuts)) == len(cuts) <= MOST_IN_OWN_ROWS
        if self.tags or "V" not in self.components or not has_rows:
            return None
        first = next((cut for cut in cuts if slope_of(self.page, cut.cut.segment.member)), cuts[0])
        return None if first is cuts[0] or is_constant(first.exact("V")) else first

    def _in_own_rows(self, cuts: Sequence[CutLines], figures: Sequence[Figure], rafter: CutLines | None = None) -> None:
        groups = in_pairs(dict(zip(cuts, figures, strict=False)))
        pairs = of_one_width([in_a_row(list(group.values())) for group in groups])
        for group, pair in zip(groups, pairs, strict=True):
            if rafter in group:
                self.page.start_below()
                with self._resolving(cuts):
                    self.page.end_paragraph()
            with self.page.beside(pair):
                for cut in group:
                    self._under_its_title(cut)

    def _say_idle(self, cuts: Sequence[CutLines]) -> None:
        def are_zero(proof: Proof, sentence: Sentence) -> None:
            for line in cuts:
                for component in self.components:
                    proof.shows(Number(0), Meaning(function_of(line.cut.segment, component), self.lettering.loading))

        words, names = self.page.words, map(self.lettering.name.diagram, self.components)
        zero = plain(*(plain(name, "=") for name in names), "0")
        self.page.claim("nothing_in", are_zero, zero=zero, members=words.series([cut.segment_name for cut in cuts]))

    def _runs(self, cuts: Sequence[CutLines]) -> dict[CutLines, list[CutLines]]:
        is_for_work = list(self.components) == ["M"] and self.tags is None and not self.page.in_full
        is_a_beam = self.page.structure.kind == "beam"
        return runs_of_one_moment(cuts) if is_for_work and is_a_beam else {cut: [] for cut in cuts}

    def _along_a_beam(self, cuts: Sequence[CutLines]) -> None:
        runs = self._runs(cuts)
        cuts = list(runs)
        drawn = to_draw(self.page, cuts)
        for cut, piece in zip(drawn, of_one_width([self._figure(cut) for cut in drawn]), strict=True):
            with self.page.beside(piece):
                self._under_its_title(cut, run=sharing_its_x(cut, runs[cut]))
                say_mirrored(cut, runs[cut])
        if repeats := [cut for cut in cuts if cut not in drawn]:
            with self.page.beside(next(iter(self._key_to(repeats)), None)):
                self.page.say("other_cuts")
                for cut in repeats:
                    self._after_its_title(cut, sharing_its_x(cut, runs[cut]))
                    say_mirrored(cut, runs[cut])

    def _in_a_frame(self, cuts: Sequence[CutLines], more: Sequence[Figure]) -> None:
        """The first that suits: beside a row of figures, in a table, each beside its piece, or under all figures."""
        page, drawn = self.page, to_draw(self.page, cuts)
        is_for_work = list(self.components) == ["M"] and not page.study.degree
        scale = shared_scale(self.lettering, [cut.cut for cut in drawn]) if is_for_work else None
        figures = [
            *(self._figure(cut, scale) for cut in drawn),
            *self._key_to([cut for cut in cuts if cut not in drawn]),
            *more,
        ]
        line_count = sum(1 + len(self._components_of(cut)) for cut in cuts)
        widest, most_lines = (
            (WIDEST_BESIDE_LETTERS, MOST_LINES_IN_LETTERS) if self.tags else (WIDEST_BESIDE, MOST_LINES_BESIDE)
        )
        if figures and line_count <= most_lines and (row := in_a_row(figures)).width <= widest:
            with page.beside(row):
                for cut in cuts:
                    self._under_its_title(cut)
            return
        if self.tags and len(drawn) == len(cuts) and self._share_a_row(cuts, figures):
            with page.side_by_side():
                for cut, figure in zip(cuts, figures, strict=False):
                    with page.column():
                        page.show(replace(figure, height=max(each.height for each in figures)))
                        self._under_its_title(cut, is_narrow=True)
            return
        if self.tags is None and self.with_ends and len(self.components) > 1:
            equations = {cut: {c: self._equation(cut, c) for c in self.components} for cut in cuts}
            if write_table(page, equations, figures):
                return
        # In letters, the equations of a cut are short enough for one line under a row of all pieces.
        is_one_row = bool(self.tags and figures) and in_a_row(figures).width <= TEXT_WIDTH
        if cuts and len(self.components) > 1 and len(drawn) == len(cuts) <= MOST_IN_OWN_ROWS and not is_one_row:
            self._in_own_rows(cuts, figures)
            page.show(*more)
            return
        page.show(*figures)
        for cut in cuts:
            self._after_its_title(cut)

    def _share_a_row(self, cuts: Sequence[CutLines], figures: Sequence[Figure]) -> bool:
        """Whether the pieces fit into equal columns, each over its equations."""
        widths = [
            max(figure.width / EM, *(_width([self._equation(cut, c)]) + TAG_EMS for c in self._components_of(cut)))
            for cut, figure in zip(cuts, figures, strict=False)
        ]
        return len(cuts) <= MOST_IN_COLUMNS and max(widths) + GUTTER_EMS <= FULL / len(cuts)

    def _components_of(self, cut: CutLines) -> list[Component]:
        return [component for component in self.components if cut.cut.terms(component)]

    def _zeros(self, cut: CutLines) -> list[Relation]:
        """V = M = 0, for the forces that nothing on the piece calls for."""
        names = [cut.name(component) for component in self.components if not cut.cut.terms(component)]
        return [equal(*names, NOUGHT)] if names and "V" in self.components else []

    def _figure(self, cut: CutLines, scale: float | None = None) -> Figure:
        return cut.figure(with_idle_axial="N" in self.components and bool(self._zeros(cut)), scale=scale)

    def _introduce(self, cuts: Sequence[CutLines]) -> None:
        page = self.page
        segments = len([segment for segment in page.state if not segment.member.is_bar])
        segments -= sum(len(sharing_its_x(*run)) for run in self._runs(cuts).items())
        page.say_once("cut_for_moment" if list(self.components) == ["M"] else "cut_for_forces", count=min(segments, 2))
        if self.tags:
            page.say("letters_serve_all")
        for cut in cuts:
            explain_loads(page, cut.cut.body)
        if any(line.cut.starts_at_another_cut for line in cuts):
            page.say_once("from_an_earlier_cut")
        if "V" in self.components:
            explain_backward(page, cuts)

    def _key_to(self, repeats: Sequence[CutLines]) -> list[Figure]:
        """The coordinates of cuts that are not drawn, unless all share one."""
        if not repeats or not repeats[0].position.sub:
            return []
        return [coordinates_figure(self.lettering, {cut.cut.segment: cut.position for cut in repeats})]

    def _equation(self, line: CutLines, component: Component) -> Relation:
        """It is collected if it will be integrated, or solved for a peak."""
        segment = line.cut.segment
        if self.tags is None and "V" in self.components and not self.collected:
            turning = crossings(segment.forces["V"], segment.start, segment.end, self.page.known)
            return line.equation(component, collected=bool(turning.certain or turning.possible))
        return line.equation(component, self.collected)

    def _tag(self) -> str:
        if self.tags is None:
            return ""
        tag = next(self.tags)
        self.page.has_shown.add(f"cut equation {tag}")
        return tag

    def _results(self, cut: CutLines, component: Component, run: Sequence[CutLines]) -> list[Relation]:
        """Where forces stand as letters, the diagrams alone have the end values that are long."""
        ends = end_results(self.page, self.lettering, cut.cut.segment, component) if self.with_ends else []
        if self.with_ends:
            ends += further_ends(run)
        if cut.names:
            ends = [end for end in ends if component == "M" and not is_bulky(end.sides[-1])]
        return [self._equation(cut, component), *ends]

    def _under_its_title(self, cut: CutLines, is_narrow: bool = False, run: Sequence[CutLines] = ()) -> None:
        page = self.page
        page.add_text(title_of_run(cut, run))
        cut.say_intensity()
        results = {component: self._results(cut, component, run) for component in self._components_of(cut)}
        if zeros := self._zeros(cut):  # where the first of them would stand
            results[next(component for component in self.components if component not in results)] = zeros
        rows = [results[component] for component in self.components if component in results]
        everything = [node for row in rows for node in row]
        # A line that broke would leave its first equations without their tag.
        room = BESIDE_EMS - TAG_EMS if self.tags else BESIDE_EMS
        if page.structure.kind != "beam" and not is_narrow and _width(everything) < room:
            page.line(None, *everything, tag=self._tag())
            return
        if self.tags is None and len(rows) > 2 and len(rows[0]) == len(rows[1]) == 1:
            forces = [*rows[0], *rows[1]]
            if _width(forces) < BESIDE_EMS:
                page.line(None, *forces)
                rows = rows[2:]
        for equation, *ends in rows:
            if len(ends) > 1 and _width([equation, *ends]) > BESIDE_EMS:  # the two end values stay together
                page.line(equation, tag=self._tag())
                page.line(None, *ends)
            else:
                page.line(equation, *ends, tag=self._tag())

    def _after_its_title(self, cut: CutLines, run: Sequence[CutLines] = ()) -> None:
        """N and V share a line. M joins them if all is short. Each line has its tag."""
        forces = [
            node for component in self.components if component != "M" for node in self._results(cut, component, ())
        ]
        moment = self._results(cut, "M", run) if "M" in self.components else []
        label = as_maths(title_of_run(cut, run))
        if intensities := cut.intensities():
            self.page.line(None, *intensities, label=label)
            label = _UNDER_THE_TITLE
        everything = [*forces, *moment]
        if not forces or not moment or _width(everything) < FULL - LABEL_EMS:
            self.page.line(None, *everything, label=label, tag=self._tag())
        else:
            self.page.line(None, *forces, label=label, tag=self._tag())
            self.page.line(None, *moment, label=_UNDER_THE_TITLE, tag=self._tag())


def _width(results: Sequence[Node]) -> float:
    return sum(width_of(node.spell(Style(flat=True))) + 2 for node in results)
