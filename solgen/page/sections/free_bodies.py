"""Free bodies beside their equilibrium equations, one unknown at a time."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from solgen.exact import ONE, Exact
from solgen.maths.boxes import Space
from solgen.maths.compose import NOUGHT, UNITY, add, equal, plain, split_sign
from solgen.maths.tree import Bracket, Node, Relation, Symbol
from solgen.mechanics.statics.actions import FreeBody, HingeForce, PointAction, Unknown, end_action
from solgen.mechanics.statics.equations import Equation
from solgen.mechanics.statics.steps import EquilibriumStep, Inspection, Solving, with_upward_hinge_forces
from solgen.model import units as u
from solgen.model.geometry import Vector
from solgen.model.quantities import AxialForce, JointForce
from solgen.model.quantity import Quantity
from solgen.model.structure import Restraint
from solgen.page.drawing.canvas import in_a_row
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.lettering import Lettering
from solgen.page.lettering.names import point, span
from solgen.page.page import Page, is_bulky
from solgen.page.proof.sums import sums_as_labelled
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import balance_label, explain_loads, sense_of, sum_node
from solgen.page.sections.slopes import explain_slopes
from solgen.page.shown import Captioned, Checked

JOINT_PITCH = 29.0
LONE_JOINT_PITCH = 35.0
MOST_JOINTS_DRAWN = 8
"""Further joints are repeats, and have only their equations."""


class EquilibriumWriter:
    """Writes steps in turn, and remembers what is known by then."""

    def __init__(
        self, page: Page, lettering: Lettering, values: Mapping[Unknown, Exact], with_idle_parts: bool = True
    ) -> None:
        self.page, self.values, self.with_idle_parts = page, dict(values), with_idle_parts
        self.is_real = lettering.loading is page.study.real
        self.lettering = lettering if self.is_real else lettering.unitless()
        self.quantities: dict[Unknown, Quantity] = {u: u for u in values if isinstance(u, Quantity)}
        self.found: set[Unknown] = set()
        self._drawn: list[FreeBody] = []

    def write(self, steps: Sequence[EquilibriumStep]) -> None:
        steps, turned = with_upward_hinge_forces(steps)
        self.values |= turned
        for step in steps:
            self._learn_hinge_forces(step)
        joints: list[list[Solving]] = []
        for (body, _), group in groupby(steps, key=lambda step: (_single_body(step), type(step))):
            on_body = list(group)
            solving = [step for step in on_body if isinstance(step, Solving)]
            if body and _is_pin_of_bars(body):
                joints.append(solving)
                continue
            self._joints(joints)
            joints = []
            if body is None:
                self._inspect([step for step in on_body if isinstance(step, Inspection)])
                for step in solving:
                    self._together(step)
            elif self.with_idle_parts or any(value for step in solving for value in step.results.values()):
                self._on_body(body, solving)
            else:
                self.found.update(unknown for step in solving for unknown in step.results)
                self.page.say_once("idle_parts")
        self._joints(joints)

    def check(self, equation: Equation, joint: str | None = None) -> None:
        """An equation that was not used, with each term worked out, so that they are seen to cancel."""
        sense, write = sense_of(self.lettering, equation.balance), self.page.write
        terms = [term.value * sense * (self.values[term.unknown] if term.unknown else ONE) for term in equation.terms]
        worked_out = add(write.format.expanded(term) for term in terms if term)
        if not self.found.issuperset(equation.unknowns) or len([term for term in terms if term]) < 2:
            return
        sides = [worked_out]
        if joint or equation.balance.pivot is not None:
            sides.insert(0, sum_node(self.lettering, equation, self._nodes(equation, self._as_it_acts())))
        if all(is_bulky(write(term)) for term in terms if term):
            return
        if joint:
            self.page.say("check_at_joint", node=point(joint))
        else:
            self.page.say("check_whole" if self._drawn[-1:] != [equation.body] else "check")
        self.page.line(equal(*sides, NOUGHT), label=balance_label(self.lettering, equation.balance), tag="✓")

    # Names and values

    def _learn_hinge_forces(self, step: EquilibriumStep) -> None:
        """A hinge force counts in the direction in which it is drawn on the body that finds it."""
        bodies = [equation.body for equation in step.equations] if isinstance(step, Solving) else []
        for action in (action for body in bodies for action in body.actions if isinstance(action, PointAction)):
            if isinstance(action.unknown, HingeForce) and action.unknown in step.results:
                self.quantities.setdefault(action.unknown, self._hinge_force(action.unknown, action))

    def _hinge_force(self, unknown: HingeForce, action: PointAction) -> JointForce:
        assert action.direction is not None
        member = self.page.structure.members[unknown.member]
        is_on_member = action.outward == end_action(member, unknown.node, "N").outward
        return JointForce(member.name, unknown.node, action.direction, "member" if is_on_member else "joint")

    def _name(self, unknown: Unknown) -> Node:
        name = self.lettering.name.unknown(unknown)
        return self.lettering.valued(name, self.values[unknown], self.quantities[unknown])

    def _amount(self, unknown: Unknown) -> Node | None:
        """The value that is put in for what is known already, unless it is too long."""
        amount = self.page.write(self.values[unknown])
        return amount if unknown in self.found and not is_bulky(amount) else None

    def _nodes(self, equation: Equation, as_they_act: set[Unknown]) -> dict[Unknown, Node]:
        """A force that is drawn as it really acts has its sign merged with that of its term."""
        nodes = {}
        for unknown in equation.unknowns:
            amount = self._amount(unknown)
            if amount is None:
                nodes[unknown] = self._name(unknown)
            else:
                sign, _ = split_sign(amount)
                nodes[unknown] = Bracket(amount) if sign < 0 and unknown not in as_they_act else amount
        return nodes

    def _results(self, step: Solving) -> Iterator[Node]:
        self.found.update(step.results)
        alike: dict[Exact | Unknown, list[Unknown]] = {}
        for unknown, value in step.results.items():
            alike.setdefault(value if step.has_twins else unknown, []).append(unknown)
        for unknown, *twins in alike.values():
            value = step.results[unknown]
            if not self.is_real:
                yield equal(*map(self._name, (unknown, *twins)), self.page.write(value))
            elif isinstance(unknown, HingeForce):
                assert isinstance(step, Solving)
                actions = [action for equation in step.equations for action in equation.body.actions]
                ways = {a.direction for a in actions if isinstance(a, PointAction) and a.unknown == unknown}
                arrow = self.lettering.value.arrow(ways.pop()) if len(ways) == 1 else ""
                yield equal(self._name(unknown), *self.lettering.value.sides(value, u.FORCE, arrow))
            else:
                yield self.page.same_results([self.quantities[each] for each in (unknown, *twins)], self.lettering)

    # Figures

    def _as_it_acts(self) -> set[Unknown]:
        """What is known is drawn with its size and true direction, but a bar force always as tension."""
        return {unknown for unknown in self.found if not isinstance(unknown, AxialForce)}

    def _figure(self, body: FreeBody, equations: Sequence[Equation]) -> tuple[Figure | None, dict[Vector, str]]:
        """None for a body that has been drawn. Also names the pivots."""
        pivots: dict[Vector, str] = {}
        for balance in (equation.balance for equation in equations):
            if balance.pivot is not None and balance.pivot not in pivots:
                primes = "′" * len([name for name in pivots.values() if name not in self.page.structure.nodes])
                pivots[balance.pivot] = balance.node or self.lettering.name.spare("OSTUW") + primes
        if body in self._drawn and set(pivots.values()) <= set(body.nodes):
            return None, pivots
        self._drawn.append(body)
        actions = []
        for action in body.actions:
            if isinstance(action, PointAction) and action.unknown and action.unknown in self.found:
                if not self.values[action.unknown]:
                    continue
                if action.unknown in self._as_it_acts() and self._amount(action.unknown):
                    action = action.solved(self.values)
            actions.append(action)
        names = {name: vector for vector, name in pivots.items()}
        shown = replace(body, actions=tuple(actions))
        return free_body_figure(self.lettering, shown, self._caption, names, with_arms=bool(pivots)), pivots

    def _caption(self, action: PointAction) -> Node | None:
        unknown, state = action.unknown, self.lettering.name.state
        if unknown:
            quantity = (
                self._hinge_force(unknown, action) if isinstance(unknown, HingeForce) else self.quantities[unknown]
            )
            return self.lettering.valued(self.lettering.name.unknown(unknown), self.lettering.exact(quantity), quantity)
        is_redundant = bool(state) and action.source is not None and action.source not in self.values
        if is_redundant and action.size == 1:
            return Captioned(UNITY, self.lettering.name.letter("redundant", state))
        return None

    # Steps

    def _bars_on(self, body: FreeBody) -> list[AxialForce]:
        return [a.unknown for a in body.actions if isinstance(a, PointAction) and isinstance(a.unknown, AxialForce)]

    def _explain_slopes(self, bodies: Sequence[FreeBody]) -> None:
        bars = {bar for body in bodies for bar in self._bars_on(body) if self.values[bar]}
        explain_slopes(self.page, (m for m in self.page.structure.members.values() if AxialForce(*m.nodes) in bars))

    def _introduce(self, body: FreeBody, is_again: bool) -> None:
        page, nodes = self.page, phrases.nodes(self.page, body.nodes)
        page.end_paragraph()
        if body.spring:
            page.say("spring_body", node=point(body.nodes[0]))
        elif body.kind == "whole":
            is_the_only_one = len(self._drawn) == 1 and "parts" not in page.has_shown
            if is_again or not is_the_only_one:
                page.say("whole_again" if is_again else "whole_body")
        elif body.kind == "joint":
            page.say("joint_body", node=point(body.nodes[0]))
        elif body.kind == "part":
            page.say("part_body", part=span(*body.nodes) if len(body.nodes) < 6 else nodes)
        elif bars := self._bars_on(body):
            page.say("section_body", bars=page.words.series([span(bar.start, bar.end) for bar in bars]), nodes=nodes)
        else:
            page.say("parts_body", nodes=nodes)

    def _on_body(self, body: FreeBody, steps: Sequence[Solving]) -> None:
        figure, pivots = self._figure(body, [equation for step in steps for equation in step.equations])
        as_they_act = self._as_it_acts() if figure else set()
        with self.page.beside(figure, with_lead_in=True):
            explain_loads(self.page, body)
            self._explain_slopes([body])
            if figure or body is not self._drawn[-1]:
                self._introduce(body, figure is None)
            for step in steps:
                self._solve(step, as_they_act, pivots)

    def _joints(self, joints: Sequence[Sequence[Solving]]) -> None:
        """Each beside its equations. The joints of a state that is only a step have shorter lines, and go in pairs."""
        self._explain_slopes([steps[0].equations[0].body for steps in joints])
        in_a_figure = 1 if self.is_real else 2
        for first in range(0, len(joints), in_a_figure):
            group = {steps[0].equations[0].body: steps for steps in joints[first : first + in_a_figure]}
            is_drawn = self.page.in_full or first < MOST_JOINTS_DRAWN
            figures = [figure for body in group if is_drawn and (figure := self._figure(body, [])[0])]
            with self.page.beside(
                in_a_row(figures, LONE_JOINT_PITCH if self.is_real else JOINT_PITCH) if figures else None
            ):
                for body, steps in group.items():
                    as_they_act = self._as_it_acts()
                    for step in steps:
                        self._solve(step, as_they_act, {}, None if len(figures) == 1 else body.nodes[0])

    def _solve(
        self, step: Solving, as_they_act: set[Unknown], pivots: Mapping[Vector, str], joint: str | None = None
    ) -> None:
        if len(step.equations) > 1:
            for equation in step.equations:
                self._one_of_several(equation, as_they_act, pivots, joint)
            self.page.line(None, *self._results(step), label=plain("⇒"))
            return
        (equation,), unknown = step.equations, next(iter(step.results))
        left, label = (
            sum_node(self.lettering, equation, self._nodes(equation, as_they_act)),
            self._label(equation, pivots, joint),
        )
        _, size = split_sign(left)
        formula = None if isinstance(size, Symbol) and not step.results[unknown] else Relation((left, NOUGHT))
        if formula and isinstance(unknown, Restraint):
            label = Checked(label, partial(sums_as_labelled, left, self._name(unknown), unknown, equation.balance))
        self.page.line(formula, *self._results(step), label=label)

    def _label(self, equation: Equation, pivots: Mapping[Vector, str], joint: str | None) -> Node:
        pivot = equation.balance.pivot
        label = balance_label(self.lettering, equation.balance, "" if pivot is None else pivots.get(pivot, ""))
        return plain(point(joint), ":", (Space(0.6),), label) if joint else label

    def _one_of_several(
        self, equation: Equation, as_they_act: set[Unknown], pivots: Mapping[Vector, str], joint: str | None = None
    ) -> None:
        """An equation that is solved together with others, and the same with its terms collected."""
        left = sum_node(self.lettering, equation, self._nodes(equation, as_they_act))
        row, rest = equation.linear({unknown: self.values[unknown] for unknown in self.found})
        sense, write = sense_of(self.lettering, equation.balance), self.page.write
        collected = Relation((write.linear((c * sense, self._name(u)) for u, c in row.items()), write(-rest * sense)))
        is_collected = len(equation.terms) <= len(row) + 1 and not self.found & set(equation.unknowns)
        self.page.line(
            Relation((left, NOUGHT)), *([] if is_collected else [collected]), label=self._label(equation, pivots, joint)
        )

    def _together(self, step: Solving) -> None:
        self.page.say("no_single_unknown")
        for body, group in groupby(step.equations, key=lambda equation: equation.body):
            equations = list(group)
            figure, pivots = self._figure(body, equations)
            with self.page.beside(figure, with_lead_in=True):
                explain_loads(self.page, body)
                self._explain_slopes([body])
                self._introduce(body, figure is None)
                for equation in equations:
                    self._one_of_several(equation, self._as_it_acts() if figure else set(), pivots)
        self.page.say("solved_together")
        self.page.line(None, *self._results(step))

    def _inspect(self, steps: Sequence[Inspection]) -> None:
        """Each rule is argued once."""
        for step in steps:
            self.found.update(step.results)
            key = f"zero_{step.rule}"
            is_a_repeat = key in self.page.has_shown and not self.page.in_full
            self.page.has_shown.add(key)
            bars = [span(bar.start, bar.end) for bar in step.results if isinstance(bar, AxialForce)]
            self.page.say(
                "zero_likewise" if is_a_repeat else key, node=point(step.joint), bars=self.page.words.series(bars)
            )
        if idle := [self.quantities[bar] for step in steps for bar in step.results]:
            self.page.line(None, self.page.same_results(idle, self.lettering))


def _single_body(step: EquilibriumStep) -> FreeBody | None:
    bodies = {equation.body for equation in step.equations} if isinstance(step, Solving) else set()
    return bodies.pop() if len(bodies) == 1 else None


def _is_pin_of_bars(body: FreeBody) -> bool:
    inner = [action for action in body.actions if isinstance(action, PointAction) and action.role == "inner"]
    are_axial = all(
        a.direction is not None and a.outward is not None and not a.direction.cross(a.outward) for a in inner
    )
    return body.kind == "joint" and not body.spring and are_axial
