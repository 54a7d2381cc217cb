"""The work of a virtual state on a real one, by areas, by the table or by integrating."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from solgen.exact import ONE, Exact, total
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import (
    UNITY,
    add,
    equal,
    juxtaposed,
    over,
    plain,
    product_with_signs,
    signed,
    split_sign,
    times,
)
from solgen.maths.tree import Integral, Node, Power, Sum, Symbol
from solgen.mechanics.energy import shapes
from solgen.mechanics.energy.products import Area, Bending, Direct, Lookup
from solgen.mechanics.energy.work import Share, Stretching, Work
from solgen.model.quantities import InternalForce
from solgen.model.structure import Component
from solgen.page.blocks import Cell
from solgen.page.drawing.areas import area_figures
from solgen.page.drawing.sketches import shape_sketch
from solgen.page.lettering import Lettering
from solgen.page.lettering.amounts import Amounts
from solgen.page.lettering.names import point, span
from solgen.page.lettering.tabled import filled, integral_entry, with_rests
from solgen.page.page import Page, as_maths
from solgen.page.proof.products import areas_multiply, bars_multiply, sketches_are_true
from solgen.page.sections import phrases
from solgen.page.sections.functions import position_of
from solgen.page.shown import Principle


def components_in(works: Sequence[Work]) -> list[Component]:
    """The internal forces that do any of the work."""
    kinds = {share.kind for work in works for share in work.shares}
    stretches = any(work.stretching for work in works) or bool(kinds & {"misfit", "warming"})
    bends = any(work.bending for work in works) or "gradient" in kinds
    return ["N", "M"] if stretches and bends else ["N"] if stretches else ["M"]


@dataclass(frozen=True, eq=False)
class WorkWriter:
    page: Page
    work: Work
    real: Lettering
    virtual: Lettering

    @cached_property
    def write(self) -> Amounts:
        return self.page.lettering.unitless().value

    def principle(self) -> Node:
        """Σ∫ M·m/EI dx + Σ N·n·L/EA + …, with only the terms that occur."""
        real, virtual, kinds = self.real.name, self.virtual.name, {share.kind for share in self.work.shares}
        dx, reaction = plain((THIN, Upright("d")), real.position()), virtual.any_reaction()
        terms = []
        if self.work.bending:
            terms.append(
                plain("∑∫", over(juxtaposed(real.diagram("M"), plain((THIN,), virtual.diagram("M"))), plain("EI")), dx)
            )
        if self.work.stretching:
            terms.append(
                plain("∑", over(plain(real.diagram("N"), (THIN,), virtual.diagram("N"), (THIN,), "L"), plain("EA")))
            )
        others = {
            "spring": plain("∑", over(plain(real.any_reaction(), (THIN,), reaction), plain("k"))),
            "settlement": signed(-1, plain("∑", reaction, (THIN,), Symbol("Δ", "s"))),
            "misfit": plain("∑", virtual.diagram("N"), (THIN,), "Δℓ"),
            "warming": plain("∑", virtual.diagram("N"), (THIN,), Symbol("α", "t"), (THIN,), "ΔT", (THIN,), "L"),
            "gradient": plain(
                "∑", over(plain(Symbol("α", "t"), (THIN,), "Δt"), plain("h")), "∫", virtual.diagram("M"), dx
            ),
        }
        return add([*terms, *(term for kind, term in others.items() if kind in kinds)])

    def explain_letters(self) -> None:
        for share in self.work.shares:
            if share.kind in ("spring", "settlement", "gradient"):
                self.page.say_once(f"{share.kind}_letters")

    def inline(self) -> Node:
        """The whole sum, with every part written out."""
        bending = [
            (product.stiffness, self._part(product, part)) for product in self.work.bending for part in product.parts
        ]
        stretching = [(part.member.EA or ONE, self._stretch(part)) for part in self.work.stretching]
        return add(
            [*self._over_stiffness(bending), *self._over_stiffness(stretching), *map(self._share, self.work.shares)]
        )

    def in_detail(self) -> Node:
        """Write the tables. Returns the sum of their results."""
        work, write = self.work, self.write
        by_table = [product for product in work.bending if not isinstance(product.parts[0], Direct)]
        if by_table:
            (self._areas if isinstance(by_table[0].parts[0], Area) else self._lookups)(by_table)
        if direct := [product for product in work.bending if product not in by_table]:
            self.page.say("integrate_directly" if self.page.problem.integration == "direct" else "no_entry")
            for product in direct:
                self.page.line(
                    equal(self._part(product, product.parts[0]), write(product.product)),
                    label=plain(phrases.segment_name(self.page, *product.segments), ":"),
                )
        if work.stretching:
            self._stretching()
        if work.shares:
            self.page.say("further_terms")
        for share in work.shares:
            owner = (
                point(share.owner)
                if share.kind in ("spring", "settlement")
                else span(*self.page.structure.members[share.owner].nodes)
            )
            self.page.line(
                equal(self._share(share), write(share.value)),
                label=as_maths(self.page.words(f"share_{share.kind}", owner=owner)),
            )
        bending = [
            (product.stiffness, write(part.value)) for product in work.bending for part in product.parts if part.value
        ]
        sums = {
            stiffness: total(p.product for p in work.stretching if stiffness == p.member.EA)
            for part in work.stretching
            if (stiffness := part.member.EA)
        }
        stretching = [(stiffness, write(value)) for stiffness, value in sums.items() if value]
        return add(
            [
                *self._over_stiffness(bending),
                *self._over_stiffness(stretching),
                *(write(share.value) for share in work.shares),
            ]
        )

    def _over_stiffness(self, parts: Iterable[tuple[Exact, Node]]) -> list[Node]:
        groups: dict[Exact, list[Node]] = {}
        for stiffness, node in parts:
            groups.setdefault(stiffness, []).append(node)
        terms = []
        for stiffness, nodes in groups.items():
            inner, share = (
                add(nodes),
                self.write(stiffness.inverse())
                if stiffness.symbols and stiffness.size == 1 and self.write.format.numbers != "decimals"
                else over(UNITY, self.write(stiffness)),
            )
            terms.append(juxtaposed(share, inner) if isinstance(inner, Sum) else times(share, inner))
        return terms

    def _part(self, product: Bending, part: Area | Lookup | Direct) -> Node:
        write = self.write
        if isinstance(part, Area):
            return times(self._area(part), write(part.ordinate))
        if isinstance(part, Lookup):
            letters = {name: write(value) for name, value in with_rests(part.letters).items()}
            return filled(integral_entry(part.row.key, part.column.key), {**letters, "a": write(part.length)})
        position = position_of(self.page, product.segments[0])
        functions = [
            self.page.lettering.along(position).value.format(function) for function in (part.real, part.virtual)
        ]
        body = Power(functions[0], 2) if part.real == part.virtual != 1 else product_with_signs(*functions)
        return Integral(write(part.start), write(part.end), body, position)

    def _area(self, area: Area) -> Node:
        sign, height = split_sign(self.write(area.height))
        return signed(sign, times(self.write.ratio(area.fullness), self.write(area.length), height))

    def _stretch(self, part: Stretching) -> Node:
        return times(*map(self.write, (part.real, part.virtual, part.length)))

    def _share(self, share: Share) -> Node:
        return signed(share.sign, over(product_with_signs(*map(self.write, share.above)), self.write(share.below)))

    def _areas(self, products: Sequence[Bending]) -> None:
        page, write, names = self.page, self.write, self.page.lettering.name
        area, ordinate = names.letter("area", "i"), names.letter("ordinate", "i")
        titles = self.real.title("M"), self.virtual.title("M")
        page.say_once("by_areas", real=titles[0], virtual=titles[1], area=area, ordinate=ordinate)
        page.show(*area_figures(page.lettering, products, titles))
        rows: list[list[Cell]] = []
        for product, part in [(p, part) for p in products for part in p.parts if isinstance(part, Area)]:
            segment = product.segments[0]
            centroid = InternalForce(segment.member.name, "M", segment.start + part.centroid * segment.length)
            cells = [equal(self._area(part), write(part.area)), self.virtual.shown(centroid), write(part.value)]
            rows.append(
                [(str(len(rows) + 1),), phrases.segment_name(page, *product.segments), page.words(part.shape), *cells]
            )
        page.table(
            [Symbol("i"), page.words("segment"), page.words("shape"), area, ordinate, juxtaposed(area, ordinate)],
            rows,
            areas_multiply,
            flat=True,
        )

    def _lookups(self, products: Sequence[Bending]) -> None:
        page, titles = self.page, [lettering.title("M") for lettering in (self.real, self.virtual)]
        side = page.lettering.notation.moment_rise
        page.say_once("by_table")
        rows: list[list[Cell]] = []
        lookups = [(product, part) for product in products for part in product.parts if isinstance(part, Lookup)]
        for product, part in lookups:
            letters = {name: page.known.number(value) for name, value in part.letters.items()}
            pair = [shapes.ROWS[part.row.key], shapes.COLUMNS[part.column.key]][:: -1 if part.column.key == "h" else 1]
            sketches = [shape_sketch(pair[0], letters, "real", side), shape_sketch(pair[1], letters, "virtual", side)]
            formula = Principle(integral_entry(part.row.key, part.column.key))
            value = equal(self._part(product, part), self.write(part.value))
            rows.append(
                [
                    phrases.segment_name(page, *product.segments),
                    *sketches,
                    (part.row.key + part.column.key,),
                    formula,
                    value,
                ]
            )
        page.table(
            [page.words("segment"), *titles, page.words("entry"), page.words("formula"), page.words("value")],
            rows,
            partial(sketches_are_true, [product for product, _ in lookups]),
        )

    def _stretching(self) -> None:
        page, write, parts = self.page, self.write, self.work.stretching
        real, virtual = self.real.title("N"), self.virtual.title("N")
        page.say("axial_terms")
        if any(part.varies for part in parts):
            page.say("mean_force", real=real)
        rows: list[list[Cell]] = [
            [span(*p.member.nodes), *map(write, (p.real, p.virtual, p.length, p.member.EA or ONE, p.product))]
            for p in parts
        ]
        if len({part.member.EA for part in parts}) == 1 < len(parts):
            rows.append([plain("Σ"), (), (), (), (), write(total(part.product for part in parts))])
        product = plain(real, (THIN,), virtual, (THIN,), "L")
        page.table(
            [page.words("member"), real, virtual, plain("L"), plain("EA"), product],
            rows,
            partial(bars_multiply, [part.member for part in parts]),
            flat=True,
        )
