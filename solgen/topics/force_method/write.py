"""The force method."""

from collections.abc import Sequence

from solgen.exact import ONE, ZERO, Exact
from solgen.maths.compose import NOUGHT, UNITY, add, equal, juxtaposed, plain
from solgen.maths.tree import Node, Relation, Style, Symbol, Text
from solgen.mechanics.energy.work import Work
from solgen.mechanics.state import State
from solgen.model import units as u
from solgen.model.problem import Redundant
from solgen.model.quantities import AxialForce, EndForce, InternalForce
from solgen.model.structure import COMPONENTS, Component, Restraint
from solgen.page.blocks import Cell
from solgen.page.drawing.states import primary_figure, state_figures
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.measures import FULL, width_of
from solgen.page.page import Page, is_bulky
from solgen.page.section import Section
from solgen.page.sections import phrases
from solgen.page.sections.determinacy import say_why_chosen
from solgen.page.sections.functions import write_function_table
from solgen.page.sections.phrases import substitution
from solgen.page.sections.reactions import write_reactions, write_reactions_of
from solgen.page.sections.work import WorkWriter, components_in
from solgen.page.shown import Captioned
from solgen.study.study import Step
from solgen.topics.force_method.check import Gap
from solgen.topics.force_method.solve import ForceMethod

MOST_IN_DETAIL = 2
"""Up to this many redundants, every state has its equations and every coefficient its table."""
MOST_WRITTEN_OUT = 6


def task(page: Page, request: object) -> None:
    page.say("task_force_method")


def introduce(page: Page) -> None:
    if not page.study.primary.redundants:
        page.say("rest_determinate")
    elif page.study.choice.unknowns:
        say_why_chosen(page, "choose_force")


def write(page: Page, steps: Sequence[Step]) -> None:
    method: ForceMethod = page.study.working
    page.has_shown.add("primary structure")
    if not method.redundants:
        write_reactions(page, method.load_state, None)
        return
    writer = _Writer(page, method)
    writer.primary()
    writer.states()
    writer.coefficients()
    writer.compatibility()
    writer.superposition()
    writer.check()


class _Writer:
    def __init__(self, page: Page, method: ForceMethod) -> None:
        self.page, self.method, self.lettering = page, method, page.lettering
        self.count, self.write = len(method.redundants), page.lettering.unitless().value
        self.names = [
            page.lettering.valued(page.lettering.name.letter("redundant", number), value, force)
            for number, (force, value) in enumerate(zip(method.primary.redundants, method.redundants, strict=True), 1)
        ]
        loadings = [page.study.under(page.problem.loads, method.load_state)]
        loadings += [page.study.under((), statics) for statics in method.unit_states]
        self.in_state = [
            page.lettering.in_state(loading, number, virtual=number > 0) for number, loading in enumerate(loadings)
        ]
        """By the state's number; 0 is the load state."""
        self.components = components_in([*method.flexibilities.values(), *method.load_terms])
        if method.limits:
            self.components = ["N", "M"]

    def _describe(self, redundant: Redundant) -> Text:
        words = self.page.words
        if isinstance(redundant, Restraint):
            return words("released_reaction", name=self.lettering.name.unknown(redundant))
        member = self.page.structure.members[redundant.member]
        key = "released_bar" if member.is_bar else f"released_{redundant.component}"
        return words(key, member=span(*member.nodes), node=point(redundant.node))

    def primary(self) -> None:
        page, primary = self.page, self.method.primary
        page.heading("primary_structure")
        pairs = dict(zip(primary.redundants, self.names, strict=True))
        described = [page.words("redundant_is", name=name, what=self._describe(force)) for force, name in pairs.items()]
        key = "release_many" if self.count > MOST_WRITTEN_OUT else "release"
        page.say(key, redundants=page.words.series(described), first=self.names[0], last=self.names[-1])
        page.show(primary_figure(self.lettering, primary, pairs))

    def states(self) -> None:
        page, method = self.page, self.method
        page.heading("states")
        shown = range(1 + (self.count if self.count <= MOST_WRITTEN_OUT else 1))
        for number in shown:
            lettering, state = self.in_state[number], self.in_state[number].loading.state
            name = Captioned(UNITY, self.names[number - 1])
            page.subheading(page.words("unit_state" if number else "load_state", name=phrases.given(name, ONE)))
            if not number and not any(state.reactions.values()) and not any(map(state.has, COMPONENTS)):
                page.say("no_forces_in_primary")
                continue
            acting = {method.primary.redundants[number - 1]: name} if number else {}
            statics = method.unit_states[number - 1] if number else method.load_state
            drawn = self.count <= (1 if number else MOST_IN_DETAIL) and write_reactions_of(
                page, lettering, statics, not number
            )
            page.show(*state_figures(lettering, method.primary, acting, self.components, drawn))
        if self.count > MOST_WRITTEN_OUT:
            page.say("other_states_likewise")
        if page.problem.integration == "direct" and "M" in self.components and page.structure.kind != "truss":
            page.say("state_functions")
            write_function_table(page, method.load_state.state, [(self.in_state[n], "M") for n in shown])

    def delta(self, i: int, j: int) -> Node:
        """With j = 0 for the load term; both count from 1."""
        value = self.method.flexibility(i - 1, j - 1) if j else self.method.load_terms[i - 1].value
        name = Symbol("δ", f"{i},{j}" if self.count > 9 else f"{i}{j}")
        return self.in_state[j].valued(name, value, Gap(self.method.primary.redundants[i - 1]))

    def _work(self, work: Work, real: Lettering, virtual: int) -> WorkWriter:
        return WorkWriter(self.page, work, real, self.in_state[virtual])

    def coefficients(self) -> None:
        page, method = self.page, self.method
        page.heading("coefficients")
        page.say(
            "coefficients_meaning",
            ij=Symbol("δ", "ij"),
            i0=Symbol("δ", "i0"),
            Xi=self.lettering.name.letter("redundant", "i"),
            Xj=self.lettering.name.letter("redundant", "j"),
        )
        if self.count > 1:
            page.say("symmetry", symmetry=Relation((Symbol("δ", "ij"), Symbol("δ", "ji"))))
        works = [(i + 1, j + 1, work) for (i, j), work in method.flexibilities.items()]
        works += [(i, 0, work) for i, work in enumerate(method.load_terms, 1)]
        for i, _, work in works:
            self._work(work, self.lettering, i).explain_letters()
        if self.count > MOST_WRITTEN_OUT:
            self._coefficient(*next((entry for entry in works if entry[2].value), works[0]), detailed=True)
            page.say("other_coefficients")
            entries = [equal(self.delta(i, j), self.write(work.value)) for i, j, work in works if work.value]
            entries = entries or [equal(self.delta(1, 1), NOUGHT)]
            columns = max(1, int(FULL / (2 + max(width_of(entry.spell(Style(flat=True))) for entry in entries))))
            padded: list[Cell] = [*entries, *[()] * columns]
            if columns > 1:
                page.table(
                    [()] * columns, (padded[k : k + columns] for k in range(0, len(entries), columns)), flat=True
                )
            else:
                page.line(None, *entries)
            return
        for i, j, work in works:
            tabled = bool(work.bending) and page.problem.integration != "direct"
            self._coefficient(i, j, work, self.count <= MOST_IN_DETAIL and (tabled or len(work.stretching) > 3))

    def _coefficient(self, i: int, j: int, work: Work, detailed: bool) -> None:
        page, writer, name = self.page, self._work(work, self.in_state[j], i), self.delta(i, j)
        if detailed and work.value:
            page.subheading((equal(name, writer.principle()),))
            page.line(equal(name, writer.in_detail(), self.write(work.value)))
        else:
            principle = (
                [writer.principle()]
                if self.count <= MOST_IN_DETAIL or work.shares or (i, j) in ((1, 1), (1, 0))
                else []
            )
            page.line(equal(name, *principle, writer.inline(), self.write(work.value)))

    def compatibility(self) -> None:
        page, method, numbers = self.page, self.method, range(1, self.count + 1)
        page.heading("compatibility")
        page.say("gaps_close")
        if method.limits:
            page.say("limit_equations", numbers=", ".join(f"({i + 1})" for i in method.limits))
        for i in numbers:
            if limit := method.limits.get(i - 1):
                row, constant = list(limit.coefficients), limit.constant
            else:
                row, constant = [method.flexibility(i - 1, j - 1) for j in numbers], method.load_terms[i - 1].value
                if self.count <= 3:
                    page.line(
                        Relation(
                            (
                                add(
                                    [
                                        *(juxtaposed(self.delta(i, j), self.names[j - 1]) for j in numbers),
                                        self.delta(i, 0),
                                    ]
                                ),
                                NOUGHT,
                            )
                        )
                    )
            left = add([self.write.linear(zip(row, self.names, strict=True)), self.write(constant)])
            page.line(
                Relation((left, NOUGHT)), *self._redundants() * (self.count == 1), tag=f"({i})" * (self.count > 1)
            )
        if self.count > 1:
            page.say("solved_together")
            page.line(None, *self._redundants())

    def _redundants(self) -> list[Node]:
        lettering, pairs = self.lettering, zip(self.names, self.method.primary.redundants, strict=True)
        return [equal(name, *lettering.value.sides(lettering.exact(force), force.dimension)) for name, force in pairs]

    def _value(self, state: State, force: Redundant) -> Exact:
        if isinstance(force, Restraint):
            return state.reactions[force]
        return state.end_force(self.page.structure.members[force.member], force.node, force.component)

    def _superposed(self, result: Relation, force: Redundant) -> None:
        constant, *shares = (
            self._value(self.in_state[number].loading.state, force) for number in range(self.count + 1)
        )
        terms = list(zip(shares, self.names, self.method.redundants, strict=True))
        sides = substitution(self.write, terms, constant)[: 1 if self.count > MOST_WRITTEN_OUT else 2]
        self.page.line(equal(result.sides[0], *sides) if any(shares) else None, result)

    def superposition(self) -> None:
        page, structure = self.page, self.page.structure
        page.heading("superposition")
        component: Component = "N" if structure.kind == "truss" else "M"
        parts = [self.in_state[n].name.diagram(component) for n in range(min(self.count, 3) + 1)]
        terms = [parts[0], *(juxtaposed(part, name) for part, name in zip(parts[1:], self.names, strict=False))]
        page.say(
            "superpose",
            formula=plain(self.lettering.name.diagram(component), "=", add([*terms, *[plain("…")] * (self.count > 3)])),
        )
        for restraint in structure.restraints:
            self._superposed(self.lettering.result(restraint), restraint)
        for bar in (member for member in structure.members.values() if member.is_bar):
            force = EndForce(bar.name, bar.start, "N")
            self._superposed(self.lettering.result(AxialForce(*bar.nodes)), force)
        if self.count <= MOST_WRITTEN_OUT:
            self._moments()

    def _moments(self) -> None:
        structure, final = self.page.structure, self.method.state
        ends = [
            (member, node)
            for member in structure.members.values()
            for node in member.nodes
            if final.end_force(member, node, "M")
        ]
        for member, node in ends:
            value = final.end_force(member, node, "M")
            same = [m for m, n in ends if n == node and final.end_force(m, n, "M") == value]
            shared = len(same) == len(structure.joined_at(node)) and not any(
                r.axis == "m" for r in structure.restraints_at(node)
            )
            if (shared and member is not same[0]) or not any(
                unit.state.end_force(member, node, "M") for unit in self.method.unit_states
            ):
                continue
            name = (
                self.lettering.name.base("M", node)
                if shared
                else self.lettering.name.unknown(EndForce(member.name, node, "M"))
            )
            inside = InternalForce(member.name, "M", member.distance_of(node))
            result = equal(self.lettering.valued(name, value, inside), *self.lettering.value.sides(value, u.MOMENT))
            self._superposed(result, EndForce(member.name, node, "M"))

    def check(self) -> None:
        if self.method.check:
            index, work = self.method.check
            writer = self._work(work, self.lettering, index + 1)
            if writer.principle() is NOUGHT:
                return
            self.page.say("compatibility_check", name=self.names[index])
            inline = [] if is_bulky(self.write(self.method.redundants[index])) else [writer.inline()]
            self.page.line(equal(writer.principle(), *inline, phrases.given(self.write(work.value), ZERO)), tag="✓")


SECTION = Section(write, task=task, introduce=introduce)
