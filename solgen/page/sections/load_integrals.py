"""A line load that is not a polynomial: its statement, its resultant, and its force and moment up to a cut."""

from dataclasses import dataclass, replace

from solgen.exact import ONE, ZERO, Exact, X, primitive
from solgen.maths.compose import equal, juxtaposed, over, times
from solgen.maths.tree import BetweenLimits, Integral, Node, Symbol, Text
from solgen.mechanics.statics.actions import LineAction
from solgen.mechanics.statics.equations import Factor
from solgen.mechanics.statics.line_loads import Lobe
from solgen.model import units as u
from solgen.model.axis import Axis
from solgen.page.drawing.problem import load_actions
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import of, point
from solgen.page.page import Page
from solgen.page.sections import phrases


def _origin(page: Page, load: LineAction) -> Text:
    for name, place in page.structure.nodes.items():
        if place == load.origin:
            return (point(name),)
    return page.words("its_left_end" if load.tangent.x else "its_lower_end")


def state_integrated_loads(page: Page) -> None:
    lettering, position = page.lettering, page.lettering.name.position()
    for load in load_actions(lettering, page.problem.loads):
        if isinstance(load, LineAction) and load.is_integrated:
            name = of(lettering.line_load_letter(), position, lettering.style)
            function = phrases.given(lettering.value.function(load.function, u.LINE_LOAD), load.function, u.LINE_LOAD)
            limits = phrases.between(lettering, Axis(), ZERO, load.length, position)
            page.say(
                "integrated_load", limits=limits, function=equal(name, function), x=position, origin=_origin(page, load)
            )


def _is_new(page: Page, key: str) -> bool:
    is_new = key not in page.has_shown
    page.has_shown.add(key)
    return is_new


def write_resultants(page: Page, load: LineAction) -> None:
    """Each only once on a sheet. A load that ends at a cut has none."""
    if load.ends_at_cut or not _is_new(page, f"resultant of {load.function} over {load.length} from {load.origin}"):
        return
    position, has_parts = page.lettering.name.position(), len(load.lobes) > 1
    page.say(
        "resultants_by_integrals" if has_parts else "resultant_by_integrals", x=position, origin=_origin(page, load)
    )
    for number, lobe in enumerate(load.lobes, 1):
        _write_lobe(page, load, lobe, str(number) if has_parts else "")


def _write_lobe(page: Page, load: LineAction, lobe: Lobe, index: str) -> None:
    lettering, position = page.lettering.unitless(), page.lettering.name.position()
    write = lettering.along(position).value.format
    start, end = write(lobe.start), write(lobe.end)
    force = lettering.valued(Symbol("F", f"R{index}"), lobe.area * load.projection)
    share = lettering.value.ratio(load.projection)
    area = Integral(start, end, write(load.function), position)
    between = BetweenLimits(start, end, write(primitive(load.function)))
    page.line(equal(force, times(share, area), times(share, between), write(lobe.area * load.projection)))
    # x̄ = ∫ x·w dx / ∫ w dx
    centroid = lettering.valued(Symbol(position.name, f"R{index}"), lobe.centroid)
    moment = Integral(start, end, write(X * load.function), position)
    quotient = over(write(lobe.first_moment), write(lobe.area))
    page.line(equal(centroid, juxtaposed(over(share, force), moment), quotient, write(lobe.centroid)))


@dataclass(frozen=True, eq=False)
class LoadUpToCut:
    lettering: Lettering
    """With the cut's coordinate."""
    load: LineAction
    index: str
    """Tells it from other such loads at the same cut."""

    def _name(self, letter: str, sub: str, value: Exact) -> Node:
        lettering = self.lettering
        name = of(
            Symbol(letter, sub + self.index), replace(lettering.value.format.position, sample=None), lettering.style
        )
        return lettering.valued(name, value)

    @property
    def force(self) -> Node:
        return self._name("F", self.lettering.line_load_letter().name, self.load.force_to_end)

    @property
    def moment(self) -> Node:
        return self._name("M", self.lettering.line_load_letter().name, self.load.moment_about_end)

    def name_of(self, factor: Factor) -> Node | None:
        if factor.role == "force" and factor.value == self.load.force_to_end:
            return self.force
        return self.moment if factor.role == "moment" and factor.value == self.load.moment_about_end else None

    def write(self, page: Page) -> None:
        """Once for all cuts that share the load and the coordinate."""
        load, write = self.load, self.lettering.value.format
        if not _is_new(page, f"{load.function} up to {load.length} in {write.position.sub}"):
            return
        page.say_once("load_up_to_cut", force=self.force, moment=self.moment)
        running = Symbol(self.lettering.name.spare("ξstu"))
        inside = self.lettering.along(running).value.format
        # The coordinate runs toward the cut, so the load starts at x − length.
        start, end = write(X - load.length), write(X)
        intensity = Integral(start, end, inside(load.intensity(load.length)), running)
        if load.projection != ONE:
            page.line(equal(self.force, times(write(load.projection), intensity), write(load.force_to_end)))
        else:
            page.line(equal(self.force, intensity, write(load.force_to_end)))
        force = Integral(start, end, inside(load.force_to_end), running)
        page.line(equal(self.moment, force, write(load.moment_about_end)))
