"""Cuts: each drawn with its coordinate, and N, V and M read from the piece."""

from collections.abc import Collection, Mapping, Sequence
from itertools import count

from solgen.exact import ONE, Exact, is_constant, is_polynomial, total
from solgen.maths.boxes import Upright
from solgen.maths.compose import add, equal, over, plain, times
from solgen.maths.tree import Node, Style, Text
from solgen.mechanics.statics.actions import HingeForce, LineAction, Unknown
from solgen.mechanics.statics.network import Network
from solgen.mechanics.statics.recut import LetterCutter, Recutter, Solved
from solgen.mechanics.statics.solve import Statics
from solgen.model.quantities import AxialForce, EndForce
from solgen.model.quantity import Quantity
from solgen.model.requests import InternalForces
from solgen.model.structure import COMPONENTS, Component, Restraint
from solgen.page.drawing.cuts import coordinates_figure
from solgen.page.drawing.figure import Figure
from solgen.page.lettering import Lettering
from solgen.page.measures import FULL, width_of
from solgen.page.page import Page, as_maths
from solgen.page.sections.cut_lines import CutLines
from solgen.page.sections.equilibrium import explain_loads
from solgen.page.sections.functions import end_values, position_of
from solgen.page.sections.resolving import resolve_on_slopes

IN_LETTERS = "cuts in letters"
"""In `page.has_shown`."""
ALL_DRAWN, MOST_DRAWN = 3, 4
"""Up to the first number, every cut is drawn. With more, only the first of each kind, up to the second."""
MOST_IN_LETTERS, MOST_TERMS = 5, 7
WIDEST_VALUE = 5.5
"""In ems. A reaction that is wider stands as its letter."""
LABEL_EMS = 10.0
_D = (Upright("d"),)


def write_cuts(
    page: Page,
    lettering: Lettering,
    statics: Statics | Solved,
    components: Sequence[Component],
    members: Collection[str] | None = None,
    with_ends: bool = False,
    in_the_row: Sequence[Figure] = (),
) -> None:
    """The cuts of one state, in the real state's coordinates. `with_ends` adds M at the ends of each segment.

    The figures `in_the_row` follow those of the cuts.
    """
    solved = statics if isinstance(statics, Solved) else Solved(statics.network, statics.values)
    forces = (*solved.values.items(), *solved.network.released.items())
    names: dict[Unknown, Node] = {
        force: lettering.named(force)
        for force, value in forces
        if isinstance(force, Restraint | AxialForce) and _is_wide(page, value)
    }
    cuts = Recutter(Solved(solved.network, dict(forces)), page.problem.origins, page.state, names).cut_all()
    chosen = [cut for cut in cuts if members is None or cut.segment.member.name in members]
    lines = [CutLines(page, lettering, cut, position_of(page, cut.segment), names) for cut in chosen]
    _CutWriter(page, lettering, components, with_ends, numbered=False).write(lines, in_the_row)


def _is_wide(page: Page, value: Exact) -> bool:
    return bool(value.symbols) and width_of(page.write(value).spell(Style(flat=True))) > WIDEST_VALUE


def write_cuts_in_letters(
    page: Page, statics: Statics, components: Sequence[Component], names: Mapping[Unknown, Node] | None = None
) -> bool:
    """One set of cuts for all states of the primary structure. Returns False, and writes nothing, where that fails.

    `names` replaces those of some forces. A released inner force is X with its number.
    """
    lines = _cuts_in_letters(page, statics, names or {})
    too_long = any(len(line.cut.terms("M")) > MOST_TERMS for line in lines)
    if not lines or too_long or len(lines) > MOST_IN_LETTERS:
        return False
    if page.study.asks(InternalForces()) and not page.structure.beam_line:
        components = COMPONENTS
    _CutWriter(page, page.lettering, components, with_ends=False, numbered=True).write(lines)
    page.has_shown.update({IN_LETTERS, *(f"{component} in letters" for component in components)})
    return True


def _cuts_in_letters(page: Page, statics: Statics, names: Mapping[Unknown, Node]) -> list[CutLines]:
    """None where a piece ends at a hinge, whose forces have no names that hold for all states."""
    lettering, primary = page.lettering, page.study.primary
    released = {**statics.network.released, **dict.fromkeys(primary.redundants, ONE)}
    network = Network(page.structure, page.problem.loads, page.known, released)
    forces = [*network.unknowns(), *primary.redundants]
    if any(isinstance(force, HingeForce) for force in forces):
        return []
    values: dict[Unknown, Exact] = {}
    letters: dict[Unknown, Node] = {}
    for force in forces:
        assert isinstance(force, Quantity)
        values[force] = lettering.exact(force)
        if isinstance(force, EndForce) and force in primary.redundants:
            name = lettering.name.letter("redundant", primary.redundants.index(force) + 1)
            letters[force] = lettering.valued(name, values[force], force)
        elif not (network.transverse_only and isinstance(force, Restraint) and force.axis == "x"):
            letters[force] = lettering.named(force)
    letters |= names
    cuts = LetterCutter(Solved(network, values), page.problem.origins, page.state, letters).cut_all()
    return [CutLines(page, lettering, cut, position_of(page, cut.segment), letters) for cut in cuts]


def write_from_letters(page: Page, lettering: Lettering, statics: Statics, components: Sequence[Component]) -> None:
    """The functions of the load state or of a unit state, from the cuts in letters and that state's forces."""
    page.say("from_letters_unloaded" if lettering.name.virtual else "from_letters")
    for general in _cuts_in_letters(page, statics, {}):
        line = CutLines(page, lettering, general.cut, general.position)
        equations = [_with_values_put_in(line, component) for component in components]
        page.line(None, *equations, label=plain(line.segment_name, ":"))


def _with_values_put_in(line: CutLines, component: Component) -> Node:
    lettering, write, function = line.lettering, line.lettering.value, line.exact(component)
    products = [
        (lettering.exact(force), share)
        for force, share in line.shares(component).items()
        if isinstance(force, Quantity)
    ]
    of_loads = function - total(value * share for value, share in products)
    terms = [times(write.bare(value), write.format(share)) for value, share in products if value]
    if len(terms) == 1 and not of_loads:
        return equal(line.name(component), write.format(function))
    return equal(line.name(component), add([*terms, write.format(of_loads)]), write.format(function))


class _CutWriter:
    def __init__(
        self, page: Page, lettering: Lettering, components: Sequence[Component], with_ends: bool, numbered: bool
    ) -> None:
        self.page, self.lettering, self.components = page, lettering, components
        self.with_ends, self.numbered, self.numbers = with_ends, numbered, count(1)

    def write(self, cuts: Sequence[CutLines], in_the_row: Sequence[Figure] = ()) -> None:
        page = self.page
        busy = [cut for cut in cuts if self._components_of(cut)]
        resolve_on_slopes(page, self.lettering, [cut.cut for cut in busy], self.components)
        if busy:
            self._introduce(busy)
        if idle := [cut.segment_name for cut in cuts if cut not in busy]:
            names = page.words.series([self.lettering.name.diagram(component) for component in self.components])
            page.say("nothing_in", names=names, members=page.words.series(idle))
        drawn = self._to_draw(busy)
        repeats = [cut for cut in busy if cut not in drawn]
        if page.structure.kind == "beam" or len(busy) == 1:
            for cut in drawn:
                with page.beside(cut.figure()):
                    page.add_text(cut.title)
                    self._one_to_a_line(cut)
            self._repeats(repeats)
            page.show(*in_the_row)
            return
        page.show(*(cut.figure() for cut in drawn), *self._key_to(repeats), *in_the_row)
        for cut in busy:
            self._in_few_lines(cut)

    def _components_of(self, cut: CutLines) -> list[Component]:
        return [component for component in self.components if cut.cut.terms(component)]

    def _introduce(self, cuts: Sequence[CutLines]) -> None:
        page, names = self.page, self.page.lettering.name
        page.say_once("cut_for_moment" if list(self.components) == ["M"] else "cut_for_forces")
        if self.numbered:
            page.say("letters_serve_all")
        for cut in cuts:
            explain_loads(page, cut.cut.body)
        backward = [cut for cut in cuts if cut.cut.segment.axis.sense < 0 and cut.exact("V")]
        if backward and "V" in self.components:
            rule = plain(names.diagram("V"), "=−", over(plain(_D, names.diagram("M")), plain(_D, names.position())))
            positions = page.words.series(list(dict.fromkeys(cut.position for cut in backward)))
            page.say_once("runs_backward", positions=positions, rule=rule)

    def _to_draw(self, cuts: Sequence[CutLines]) -> list[CutLines]:
        if self.page.in_full or len(cuts) <= ALL_DRAWN:
            return list(cuts)
        first_of_kind: dict[object, CutLines] = {}
        for cut in cuts:
            first_of_kind.setdefault(self._kind(cut), cut)
        return list(first_of_kind.values())[:MOST_DRAWN]

    def _kind(self, line: CutLines) -> object:
        """Cuts are alike if their pieces lie on the same side, and end in the same kind of member and load."""
        cut, tangent = line.cut, line.cut.segment.member.straight.tangent
        loads = [action for action in cut.body.actions if isinstance(action, LineAction) and action.ends_at_cut]
        return cut.sense, bool(tangent.x), bool(tangent.y), max((len(load.profile) for load in loads), default=0)

    def _key_to(self, repeats: Sequence[CutLines]) -> list[Figure]:
        """The coordinates of cuts that are not drawn, unless all share one."""
        if not repeats or not repeats[0].position.sub:
            return []
        return [coordinates_figure(self.lettering, {cut.cut.segment: cut.position for cut in repeats})]

    def _equation(self, cut: CutLines, component: Component) -> Node:
        """It is collected if it will be integrated, or solved for a peak."""
        has_peak = "V" in self.components and not is_polynomial(cut.exact("V"), 0)
        is_used = self.page.problem.integration == "direct" and not (self.with_ends and "V" in self.components)
        return cut.equation(component, collected=not self.numbered and (has_peak or is_used))

    def _tag(self) -> str:
        return f"({next(self.numbers)})" if self.numbered else ""

    def _ends(self, cut: CutLines) -> Text:
        if not self.with_ends or "M" not in self.components or is_constant(cut.exact("M")):
            return ()
        return end_values(self.page, self.lettering, cut.cut.segment, "M")

    def _one_to_a_line(self, cut: CutLines) -> None:
        for component in self._components_of(cut):
            self.page.line(self._equation(cut, component), tag=self._tag())
        if ends := self._ends(cut):
            self.page.say("so_moment_is", M=self.lettering.name.diagram("M"), values=ends)

    def _in_few_lines(self, cut: CutLines) -> None:
        """N and V share a line. M joins them if all is short."""
        forces = [self._equation(cut, component) for component in self.components if component != "M"]
        moment = [self._equation(cut, "M")] if "M" in self.components else []
        if ends := self._ends(cut):
            moment.append(as_maths(("(", *ends, ")")))
        label, everything = as_maths(cut.title), [*forces, *moment]
        width = sum(width_of(node.spell(Style(flat=True))) + 2 for node in everything)
        if not forces or not moment or width < FULL - LABEL_EMS:
            self.page.line(None, *everything, label=label, tag=self._tag())
        else:
            self.page.line(None, *forces, label=label, tag=self._tag())
            self.page.line(None, *moment, tag=self._tag())

    def _repeats(self, cuts: Sequence[CutLines]) -> None:
        if not cuts:
            return
        page = self.page
        key = self._key_to(cuts)
        with page.beside(key[0] if key else None):
            page.say("other_cuts")
            for cut in cuts:
                self._in_few_lines(cut)
