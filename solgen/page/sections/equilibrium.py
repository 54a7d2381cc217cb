"""Free bodies with their equilibrium equations."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from solgen.exact import Exact
from solgen.maths.boxes import Space
from solgen.maths.compose import NOUGHT, UNITY, add, equal, plain, signed, split_sign, times
from solgen.maths.tree import Bracket, Node, Relation, Sum, Symbol
from solgen.mechanics.statics.actions import FreeBody, HingeForce, LineAction, PointAction, Unknown, end_action
from solgen.mechanics.statics.equations import Balance, Equation, Factor, Term, resultants
from solgen.mechanics.statics.steps import EquilibriumStep, Inspection, Solving, with_upward_hinge_forces
from solgen.model import units as u
from solgen.model.geometry import UP, Vector
from solgen.model.quantities import AxialForce, JointForce
from solgen.model.quantity import Quantity
from solgen.model.structure import Restraint
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import dimension_of, point, span
from solgen.page.page import Page, as_maths, is_bulky
from solgen.page.proof.sums import sums_as_labelled
from solgen.page.sections import phrases
from solgen.page.shown import Captioned, Checked

_DIMENSIONS = {"force": u.FORCE, "moment": u.MOMENT, "intensity": u.LINE_LOAD, "length": u.LENGTH}


def sense_of(lettering: Lettering, balance: Balance) -> int:
    """−1 where the notation counts a sum the other way than the analysis does."""
    return lettering.notation.rise if balance.direction == UP else 1


def balance_label(lettering: Lettering, balance: Balance, pivot: str = "", ending: str = "=0:") -> Node:
    """+↑ ΣF_y = 0:"""
    direction, notation = balance.direction, lettering.notation
    if direction is None:
        name = Symbol("M", balance.node or pivot)
    else:
        name = Symbol(
            "F",
            "" if direction.x and direction.y else notation.horizontal_axis if direction.x else notation.vertical_axis,
        )
    return plain(
        "+",
        lettering.value.arrow(direction and direction * sense_of(lettering, balance)),
        (Space(0.3),),
        "Σ",
        name,
        ending,
    )


def factor_node(lettering: Lettering, factor: Factor) -> Node:
    if factor.role == "cos" or factor.role == "sin":
        return lettering.value.trigonometric(factor.value, factor.role)
    if factor.role == "ratio":
        return lettering.value.ratio(factor.value)
    if "x" in factor.value.symbols:
        return lettering.value.format.compact(factor.value)
    return lettering.value(factor.value, _DIMENSIONS[factor.role])


def term_node(lettering: Lettering, term: Term, unknowns: Mapping[Unknown, Node] | None = None, sense: int = 1) -> Node:
    factors = [(unknowns or {})[f.unknown] if f.unknown else factor_node(lettering, f) for f in term.factors]
    product = times(*factors)
    several = isinstance(product, Sum) and len(product.terms) > 1
    return signed(term.sign * sense, Bracket(product) if several else product)


def sum_node(lettering: Lettering, equation: Equation, unknowns: Mapping[Unknown, Node] | None = None) -> Node:
    return add(term_node(lettering, term, unknowns, sense_of(lettering, equation.balance)) for term in equation.terms)


def explain_loads(page: Page, body: FreeBody) -> None:
    """Say how a line load is split, where it gives more than one term."""
    for line_load in (action for action in body.actions if isinstance(action, LineAction)):
        if line_load.is_curved:
            page.say_once("split_polynomial")
        elif len(resultants(line_load, page.known)) > 1:
            page.say_once("split_trapezoid")


class EquilibriumWriter:
    """Writes steps in turn, and remembers what is known by then."""

    def __init__(
        self, page: Page, lettering: Lettering, values: Mapping[Unknown, Exact], with_idle_parts: bool = True
    ) -> None:
        self.page, self.lettering, self.values, self.with_idle_parts = page, lettering, dict(values), with_idle_parts
        self.quantities: dict[Unknown, Quantity] = {}
        self.found: set[Unknown] = set()
        self.drawn: list[FreeBody] = []

    def write(self, steps: Sequence[EquilibriumStep]) -> None:
        steps, turned = with_upward_hinge_forces(steps)
        self.values |= turned
        for step in steps:
            self._learn_quantities(step)
        for body, group in groupby(steps, key=_single_body):
            if body is not None:
                on_body = [step for step in group if isinstance(step, Solving)]
                if self.with_idle_parts or any(value for step in on_body for value in step.results.values()):
                    self._on_body(body, on_body)
                else:
                    self.found.update(unknown for step in on_body for unknown in step.results)
                    self.page.say_once("idle_parts")
                continue
            for step in group:
                self._inspect(step) if isinstance(step, Inspection) else self._together(step)

    def _learn_quantities(self, step: EquilibriumStep) -> None:
        """A hinge force counts in the direction in which it is drawn on the body that finds it."""
        self.quantities |= {unknown: unknown for unknown in step.results if isinstance(unknown, Quantity)}
        bodies = [equation.body for equation in step.equations] if isinstance(step, Solving) else []
        for action in (action for body in bodies for action in body.actions if isinstance(action, PointAction)):
            if isinstance(action.unknown, HingeForce) and action.unknown in step.results:
                self.quantities.setdefault(action.unknown, self._hinge_force(action.unknown, action))

    def _hinge_force(self, unknown: HingeForce, action: PointAction) -> JointForce:
        assert action.direction is not None
        member = self.page.structure.members[unknown.member]
        is_on_member = action.outward == end_action(member, unknown.node, "N").outward
        return JointForce(member.name, unknown.node, action.direction, "member" if is_on_member else "joint")

    def check(self, equation: Equation) -> None:
        if self.found.issuperset(equation.unknowns):
            self.page.say("check_unused")
            left = sum_node(self.lettering, equation, self._nodes(equation, merged=self.found))
            self.page.line(
                Relation((left, NOUGHT)), label=balance_label(self.lettering, equation.balance, ending=":"), tag="✓"
            )

    def _name(self, unknown: Unknown) -> Node:
        return self.lettering.valued(
            self.lettering.name.unknown(unknown), self.values[unknown], self.quantities[unknown]
        )

    def _amount(self, unknown: Unknown) -> Node | None:
        """The value that is put in for what is known already, unless it is too long."""
        amount = self.lettering.value(self.values[unknown], dimension_of(unknown))
        return amount if unknown in self.found and not is_bulky(amount) else None

    def _nodes(self, equation: Equation, merged: set[Unknown]) -> dict[Unknown, Node]:
        """A force that is drawn as it really acts has its sign `merged` with that of its term."""
        nodes = {}
        for unknown in equation.unknowns:
            amount = self._amount(unknown)
            in_brackets = amount is not None and unknown not in merged and split_sign(amount)[0] < 0
            nodes[unknown] = Bracket(amount) if amount and in_brackets else amount or self._name(unknown)
        return nodes

    def _figure(self, body: FreeBody, equations: Sequence[Equation]) -> tuple[Figure | None, dict[Vector, str]]:
        """None for a body that has been drawn. Also names the pivots that are no nodes."""
        pivots: dict[Vector, str] = {}
        for balance in (equation.balance for equation in equations):
            if balance.pivot is not None and balance.pivot not in pivots and balance.node not in body.nodes:
                pivots[balance.pivot] = balance.node or self.lettering.name.spare("OSTUW") + "′" * sum(
                    n not in self.lettering.name.nodes for n in pivots.values()
                )
        if body in self.drawn and not pivots:
            return None, pivots
        self.drawn.append(body)
        actions = [
            a.solved(self.values) if isinstance(a, PointAction) and a.unknown and self._amount(a.unknown) else a
            for a in body.actions
        ]
        shown = replace(body, actions=tuple(a for a in actions if not isinstance(a, PointAction) or a.size))
        names = {name: vector for vector, name in pivots.items()}
        return free_body_figure(self.lettering, shown, self._caption, names), pivots

    def _caption(self, action: PointAction) -> Node | None:
        if action.unknown:
            name = self.lettering.name.unknown(action.unknown)
            quantity = (
                self._hinge_force(action.unknown, action) if isinstance(action.unknown, HingeForce) else action.unknown
            )
            assert isinstance(quantity, Quantity)
            return self.lettering.valued(name, self.lettering.exact(quantity), quantity)
        is_redundant = (
            bool(self.lettering.name.state) and action.source is not None and action.source not in self.values
        )
        return (
            Captioned(UNITY, self.lettering.name.letter("redundant", self.lettering.name.state))
            if is_redundant and action.size == 1
            else None
        )

    def _introduce(self, body: FreeBody, again: bool) -> None:
        page = self.page
        if body.spring:
            page.say("spring_body", node=point(body.nodes[0]))
        elif body.kind == "whole":
            page.say("whole_again" if again else "whole_body")
        elif body.kind == "joint":
            page.say("joint_body", node=point(body.nodes[0]))
        elif body.kind == "part":
            page.say("part_body", part=span(*body.nodes) if len(body.nodes) < 6 else phrases.nodes(page, body.nodes))
        else:
            bars = [a.unknown for a in body.actions if isinstance(a, PointAction) and isinstance(a.unknown, AxialForce)]
            cut = page.words.series([span(bar.start, bar.end) for bar in bars])
            page.say("section_body" if bars else "parts_body", bars=cut, nodes=phrases.nodes(page, body.nodes))

    def _on_body(self, body: FreeBody, steps: Sequence[Solving]) -> None:
        figure, pivots = self._figure(body, [equation for step in steps for equation in step.equations])
        merged = set(self.found) if figure else set()
        explain_loads(self.page, body)
        with self.page.beside(figure):
            self._introduce(body, figure is None)
            for step in steps:
                if len(step.equations) == 1:
                    self._single(step, merged, pivots)
                    continue
                for equation in step.equations:
                    self._line(equation, merged, pivots)
                self.page.line(None, *self._results(step), label=as_maths(self.page.words("together")))

    def _single(self, step: Solving, merged: set[Unknown], pivots: Mapping[Vector, str]) -> None:
        (equation,) = step.equations
        left = sum_node(self.lettering, equation, self._nodes(equation, merged))
        formula = None if isinstance(split_sign(left)[1], Symbol) else Relation((left, NOUGHT))
        (unknown,), label = step.results, self._label(equation, pivots)
        if formula and isinstance(unknown, Restraint):
            label = Checked(label, partial(sums_as_labelled, left, self._name(unknown), unknown, equation.balance))
        self.page.line(formula, *self._results(step), label=label)

    def _label(self, equation: Equation, pivots: Mapping[Vector, str]) -> Node:
        pivot = equation.balance.pivot
        return balance_label(self.lettering, equation.balance, "" if pivot is None else pivots.get(pivot, ""))

    def _line(self, equation: Equation, merged: set[Unknown], pivots: Mapping[Vector, str]) -> None:
        """One of several equations that are solved together, and the same with its terms collected."""
        left = sum_node(self.lettering, equation, self._nodes(equation, merged))
        row, rest = equation.linear({unknown: self.values[unknown] for unknown in self.found})
        sense, write = sense_of(self.lettering, equation.balance), self.lettering.value
        collected = Relation(
            (write.linear((c * sense, self._name(u)) for u, c in row.items()), write.format(-rest * sense))
        )
        unworked = len(equation.terms) > len(row) + 1 or any(len(term.factors) > 2 for term in equation.terms)
        shorter = [collected] if unworked else []
        self.page.line(Relation((left, NOUGHT)), *shorter, label=self._label(equation, pivots))

    def _together(self, step: Solving) -> None:
        self.page.say("no_single_unknown")
        for body, group in groupby(step.equations, key=lambda equation: equation.body):
            equations = list(group)
            figure, pivots = self._figure(body, equations)
            with self.page.beside(figure):
                self._introduce(body, figure is None)
                for equation in equations:
                    self._line(equation, self.found if figure else set(), pivots)
        self.page.say("solved_together")
        self.page.line(None, *self._results(step))

    def _results(self, step: Solving) -> Iterator[Node]:
        self.found.update(step.results)
        actions = [a for equation in step.equations for a in equation.body.actions if isinstance(a, PointAction)]
        for unknown, value in step.results.items():
            if not isinstance(unknown, HingeForce):
                yield self.lettering.result(self.quantities[unknown])
                continue
            directions = {action.direction for action in actions if action.unknown == unknown}
            arrow = self.lettering.value.arrow(directions.pop()) if len(directions) == 1 else ""
            yield equal(self._name(unknown), *self.lettering.value.sides(value, u.FORCE, arrow))

    def _inspect(self, step: Inspection) -> None:
        self.found.update(step.results)
        self.page.say(f"zero_{step.rule}", node=point(step.joint))
        self.page.line(None, *(self.lettering.result(self.quantities[bar]) for bar in step.results))


def _single_body(step: EquilibriumStep) -> FreeBody | None:
    bodies = {equation.body for equation in step.equations} if isinstance(step, Solving) else set()
    return bodies.pop() if len(bodies) == 1 else None
