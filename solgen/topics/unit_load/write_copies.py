"""Virtual states that need no statics: a multiple of an earlier state, or its mirror image."""

from collections.abc import Sequence

from solgen.exact import Exact
from solgen.maths.compose import equal, juxtaposed, over, signed
from solgen.maths.tree import Node, Relation
from solgen.mechanics.energy.redundants import ForceMethod
from solgen.mechanics.symmetry import mirror_of
from solgen.page.lettering import Lettering
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.functions import function_of
from solgen.page.sections.states import components_along_members
from solgen.topics.unit_load.solve import is_mirror_image
from solgen.topics.unit_load.twins import load_in_units, ratio_of_moments
from solgen.topics.unit_load.virtual import Virtual, working_reactions


def say_if_a_copy(page: Page, state: Virtual, earlier: Sequence[Virtual], is_introduced: bool = False) -> bool:
    """A state that `is_introduced` has just been named."""
    if page.in_full:
        return False
    return (
        _copies_the_load(page, state, is_introduced)
        or _mirrors(page, state, earlier)
        or _bends_alike(page, state, earlier)
    )


def _copies_the_load(page: Page, state: Virtual, is_introduced: bool) -> bool:
    study, (unit, lettering) = page.study, state
    has_load_state = not study.primary.redundants or (
        isinstance(study.working, ForceMethod) and not study.primary.pairing.settled
    )
    if not has_load_state or not (factor := load_in_units(unit, page.problem.loads)):
        return False
    key = "multiple_of_load_state" if study.primary.redundants else "multiple_of_load"
    if is_introduced:
        key = f"this_{key}"
    page.say(key, name=state.name, factor=phrases.given(page.write(factor), factor))
    if working := [reaction for reaction in working_reactions(page, unit) if lettering.exact(reaction)]:
        values = [Relation((lettering.named(reaction), lettering.shown(reaction))) for reaction in working]
        page.say("so_reactions", values=page.words.series(values))
    return True


def _mirrors(page: Page, state: Virtual, earlier: Sequence[Virtual]) -> bool:
    mirror = mirror_of(page.problem) if earlier else None
    for other in earlier:
        if mirror and is_mirror_image(state.unit, other.unit, mirror):
            page.say("mirror_image", name=state.name, other=other.name)
            return True
    return False


def _bends_alike(page: Page, state: Virtual, earlier: Sequence[Virtual]) -> bool:
    """Where only bending does work, and the moments are a multiple of those of an earlier unit state."""
    unit, lettering = state
    has_loaded_bars = any(part.member.is_bar for part in unit.work.stretching)
    if components_along_members(page, [unit.work]) != ["M"] or unit.work.shares or has_loaded_bars:
        return False
    for other in (*_states_of_redundants(page), *(each.lettering for each in earlier)):
        segments = page.state.split_like(unit.virtual.state).split_like(other.loading.state)
        if ratio := ratio_of_moments(segments, unit.virtual.state, other.loading.state):
            moment = function_of(next(s for s in segments if unit.virtual.state.force_over(s, "M")), "M")
            own, copied = (
                each.valued(each.name.diagram("M"), each.exact(moment), moment) for each in (lettering, other)
            )
            sign = page.known.sample_sign(ratio)
            multiple = _multiple(page, copied, ratio * sign)
            page.say("bends_alike", other=other.name.diagram("M"), moments=equal(own, signed(sign, multiple)))
            return True
    return False


def _multiple(page: Page, name: Node, factor: Exact) -> Node:
    """m₁/0.6 rather than 1.667·m₁."""
    divisor = (1 / factor).rational
    if divisor is not None and 100 % divisor.denominator == 0:
        return over(name, page.write(1 / factor))
    return juxtaposed(page.write(factor), name)


def _states_of_redundants(page: Page) -> list[Lettering]:
    method = page.study.working
    if not isinstance(method, ForceMethod):
        return []
    numbered = enumerate(method.states.units, 1)
    return [page.lettering.in_state(page.study.under((), unit), number, virtual=True) for number, unit in numbered]
