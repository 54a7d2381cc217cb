"""The load state of a row of simple spans."""

from solgen.exact import HALF, total
from solgen.maths.compose import add, equal, over, plain, signed, times, whole
from solgen.maths.tree import Node, Power
from solgen.mechanics.energy.spans import Loads, Span, loads_on
from solgen.model.quantities import InternalForce
from solgen.page.lettering.names import span as span_name
from solgen.page.page import Page
from solgen.page.sections.redundants import ForceNames


def write_span_loads(page: Page, names: ForceNames) -> bool:
    """The reactions by the lever rule. Returns whether every span's moment is one that is known by heart."""
    states, symmetry = names.method.states, names.method.primary.pairing.symmetry
    loads = {span: loads_on(span, states.primary) for span in states.spans}
    page.say("lever_rule" if len(loads) > 1 else "lever_rule_one")
    reactions = []
    for restraint in page.structure.restraints:
        is_mirrored = symmetry is not None and symmetry.side_of_node(restraint.node) == "right"
        if restraint.axis == "y" and not is_mirrored:
            terms = [term for span in loads for term in _shares(page, span, loads[span], restraint.node)]
            if terms:
                reactions.append(
                    equal(names.load.named(restraint), add(terms), page.write(names.load.exact(restraint)))
                )
    if reactions:
        page.line(None, *reactions)
    if page.problem.integration == "direct":
        return True
    peaks = {span: _peak(page, names, span, on_span) for span, on_span in loads.items() if any(on_span)}
    if not all(peaks.values()):
        return False
    page.say("peaks_of_spans", M=names.load.name.diagram("M"))
    for span, peak in peaks.items():
        page.line(peak, label=plain(span_name(span.left, span.right), ":"))
    return True


def _shares(page: Page, span: Span, loads: Loads, node: str) -> list[Node]:
    """A support takes of each force its distance from the other support, over the span."""
    if node not in (span.left, span.right):
        return []
    write, terms = page.write, []
    for factors, x in loads.resultants:
        arm = span.start + span.length - x if node == span.left else x - span.start
        size = [write.ratio(factor) if factor is HALF else write(factor) for factor in factors]
        if arm == span.length:
            terms.append(times(*size))
        elif arm * 2 == span.length:
            terms.append(over(times(*size), whole(2)))
        elif arm:
            terms.append(over(times(*size, write(arm)), write(span.length)))
    # A counter-clockwise couple presses on the left support, and lifts the span off the right one.
    sign = 1 if node == span.left else -1
    return terms + [signed(sign, over(write(couple), write(span.length))) for couple in loads.couples]


def _peak(page: Page, names: ForceNames, span: Span, loads: Loads) -> Node | None:
    """wL²/8 under a uniform load over the whole span, and Pab/L under one force."""
    has_overhang = total(member.length for member in span.members) != span.length
    if loads.couples or len(loads.resultants) > 1 or has_overhang:
        return None
    write, ((factors, x),) = page.write, loads.resultants
    before, after = x - span.start, span.start + span.length - x
    if factors[1:] == (span.length,):
        formula = over(times(write(factors[0]), Power(write(span.length), 2)), whole(8))
    elif len(factors) == 1 and not any(names.method.states.load.network.line_loads[m.name] for m in span.members):
        formula = over(times(write(factors[0]), write(before), write(after)), write(span.length))
    else:
        return None
    member = next(m for m in span.members if page.known.number(m.origin.x + m.length - x) >= 0)
    return equal(formula, names.load.shown(InternalForce(member.name, "M", x - member.origin.x)))
