"""The ordinates of simple spans that are known by heart: wL²/8, Pab/L, and the moment of an overhang."""

from collections.abc import Sequence
from functools import partial

from solgen.checks.values import require_same
from solgen.exact import Exact, is_constant
from solgen.maths.compose import add, equal, over, plain, signed, times, whole
from solgen.maths.tree import Node, Power, Symbol
from solgen.mechanics.energy.primary import Primary
from solgen.mechanics.energy.spans import Loads, Resultant, Span, in_parts, loads_on
from solgen.model.loads import LineLoad
from solgen.model.quantities import InternalForce
from solgen.model.units import MOMENT
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point
from solgen.page.lettering.names import span as span_name
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections.redundants import ForceNames
from solgen.page.shown import Checked, Meaning


def is_uniform(span: Span, loads: Loads) -> bool:
    """Whether it carries one uniform load from support to support, and nothing else."""
    _, overhangs = in_parts(span)
    if loads.couples or len(loads.resultants) != 1 or overhangs:
        return False
    return loads.resultants[0].factors[1:] == (span.length,)


def has_simple_peak(span: Span, primary: Primary) -> bool:
    """Between the supports, it has at most one force or one uniform load. An overhang has only such loads."""
    between, overhangs = in_parts(span)
    names = {member.name for member in span.members}
    line_loads = [load for load in primary.problem.loads if isinstance(load, LineLoad) and load.member in names]
    if not all(is_constant(load.intensity) for load in line_loads):
        return False
    for loads in (loads_on(overhang, primary) for overhang in overhangs.values()):
        if loads.couples:
            return False
    loads = loads_on(between, primary)
    if loads.couples or len(loads.resultants) > 1:
        return False
    return is_uniform(between, loads) or all(len(each.factors) == 1 for each in loads.resultants)


def write_peaks(page: Page, names: ForceNames, spans: Sequence[Span]) -> None:
    """An overhang's moment comes first, since it tilts the line on which the span's own diagram stands."""
    primary, load, peaks = names.method.primary, names.load, {}
    is_tilted = False
    for span in spans:
        between, overhangs = in_parts(span)
        has_chord = False
        for node, overhang in overhangs.items():
            if resultants := loads_on(overhang, primary).resultants:
                page.say("overhang_moment", node=point(node), moment=_at_support(page, load, between, node, resultants))
                has_chord = True
        loads = loads_on(between, primary)
        if has_chord and page.problem.integration == "table" and is_uniform(between, loads):
            continue  # its middle height is worked out where the table asks for it
        if resultants := loads.resultants:
            is_tilted = is_tilted or has_chord
            peaks[between] = _peak(page, load, between, resultants[0])
    if peaks:
        page.say("peaks_over_chords" if is_tilted else "peaks_of_spans", M=load.name.diagram("M"))
    for span, peak in peaks.items():
        page.line(peak, label=plain(span_name(span.left, span.right), ":"))


def _moment_at(page: Page, span: Span, x: Exact) -> InternalForce:
    member = next(m for m in span.members if page.known.number(m.origin.x + m.length - x) >= 0)
    return InternalForce(member.name, "M", x - member.origin.x)


def _at_support(page: Page, load: Lettering, span: Span, node: str, resultants: Sequence[Resultant]) -> Node:
    """A downward force on an overhang gives a hogging moment."""
    write, support = page.write, page.structure.nodes[node].x
    outward = -1 if node == span.left else 1
    terms = [signed(-1, times(*map(write, factors), write((x - support) * outward))) for factors, x in resultants]
    moment = _moment_at(page, span, support)
    return equal(load.valued(load.name.diagram("M"), load.exact(moment), moment), add(terms), write(load.exact(moment)))


def _peak(page: Page, load: Lettering, span: Span, resultant: Resultant) -> Node:
    """wL²/8 under a uniform load, and Pab/L under one force: each above the chord between the supports."""
    write, (factors, x) = page.write, resultant
    before, after = x - span.start, span.start + span.length - x
    size, length = write(factors[0]), write(span.length)
    if len(factors) > 1:
        are_letters = isinstance(size, Symbol) and isinstance(length, Symbol)
        formula = over(times(size, Power(length, 2), dots=not are_letters), whole(8))
    else:
        formula = over(times(size, write(before), write(after)), length)
    left, peak, right = (_moment_at(page, span, place) for place in (span.start, x, span.start + span.length))
    chord = (load.exact(left) * after + load.exact(right) * before) / span.length
    if not chord:
        return equal(formula, load.shown(peak))
    if len(factors) == 1:  # the diagram has a corner there, whose ordinate is needed
        ends = ((left, after), (right, before))
        terms = [over(times(write(load.exact(end)), write(arm)), length) for end, arm in ends if load.exact(end)]
        return equal(add([formula, *terms]), load.shown(peak))
    return equal(formula, Checked(write(load.exact(peak) - chord), partial(_is_the_rise, load, (left, peak, right))))


def _is_the_rise(load: Lettering, moments: Sequence[InternalForce], proof: Proof, printed: Node) -> None:
    left, middle, right = (proof.true_value(Meaning(moment, load.loading)) for moment in moments)
    scale = load.loading.reference.scale(MOMENT)
    require_same("the rise of a parabola", proof.read(printed), middle - (left + right) / 2, scale)
