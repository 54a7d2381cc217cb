"""Why a structure can move. Sheets and refusals both word this."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Literal, TypeAlias

from solgen.mechanics.mobility.build_up import FREEDOMS_OF_A_PART, Arch, BuildUp, Rule
from solgen.mechanics.mobility.mechanisms import Mechanism, as_one_body, is_a_critical_form, mechanisms, moving
from solgen.mechanics.mobility.panels import open_panel
from solgen.mechanics.mobility.parts import STILL, Assembly, Motion, Part, Tie, lines_of
from solgen.mechanics.rank import EquilibriumMatrix
from solgen.model.geometry import Vector
from solgen.model.problem import Problem
from solgen.model.structure import Member, Structure

Cause: TypeAlias = Literal[
    "too_few_restraints",
    "parallel_reactions",
    "concurrent_reactions",
    "hinges_in_line",
    "swinging_part",
    "open_panel",
    "loose_part",
    "parallel_links",
    "concurrent_links",
    "folding",
    "critical_form",
]


@dataclass(frozen=True)
class Diagnosis:
    cause: Cause
    mechanism: Mechanism
    part: tuple[Member, ...] = ()
    """What moves as one body, if the cause lies in how that is held."""
    base: tuple[Member, ...] = ()
    """What it moves against, if that is not the ground."""
    ties: tuple[Tie, ...] = ()
    """All that holds it."""
    nodes: tuple[str, ...] = ()
    """Three hinges, the corners of a panel, or the joints at which members turn or slide against each other."""
    freedoms: int = 1
    flat_arch: Arch | None = None
    """Of a critical form: three hinges in a line, of which some are virtual."""
    held: tuple[Rule, ...] = ()
    """The steps that fix what the flat arch stands on."""

    @property
    def is_of_the_whole(self) -> bool:
        return len(self.part) == len(self.mechanism)

    @property
    def motion(self) -> Motion:
        """Of the part against its base."""
        return self.mechanism[self.part[0]].against(self.mechanism[self.base[0]] if self.base else STILL)


def node_at(point: Vector | None, matrix: EquilibriumMatrix) -> str | None:
    return next((node for node, place in matrix.nodes.items() if place == point), None)


def folding_nodes(structure: Structure, mechanism: Mechanism) -> tuple[str, ...]:
    """Where members move against each other."""

    def folds(node: str) -> bool:
        motions = {mechanism[member] for member in structure.members_at[node]}
        return len(motions) > 1

    return tuple(filter(folds, structure.nodes))


def diagnose(problem: Problem, matrix: EquilibriumMatrix) -> Diagnosis:
    """For a structure that is not stable. Of its mechanisms, the smallest that has a cause with a name is taken."""
    assembly = Assembly(problem.structure, matrix.at_sample)
    if found := _as_a_whole(assembly):
        return replace(found, freedoms=len(mechanisms(assembly)))
    build_up = BuildUp(assembly)
    ways = sorted(mechanisms(assembly), key=lambda mechanism: len(moving(mechanism)))
    inquiry = _Inquiry(problem, matrix, assembly)
    named = (diagnosis for mechanism in ways for diagnosis in inquiry.causes(mechanism))
    found = replace(next(named, None) or inquiry.folding(ways[0]), freedoms=len(ways))
    if found.cause == "critical_form" and len(ways) == 1 and (arch := build_up.flat_arch()):
        return replace(found, held=tuple(build_up.steps), flat_arch=arch)
    return found


def _as_a_whole(assembly: Assembly) -> Diagnosis | None:
    """How the supports would let the structure move if it were one rigid body. None if they would hold it."""
    structure = assembly.structure
    members = tuple(structure.members.values())
    turning = frozenset(node for node in structure.nodes if structure.joined_at(node))
    ties = tuple(assembly.supports_of(Part(members, frozenset(structure.nodes), turning)))
    if (motion := as_one_body(lines_of(ties))) is None:
        return None
    cause: Cause = "concurrent_reactions" if motion.turn else "parallel_reactions"
    if len(lines_of(ties)) < FREEDOMS_OF_A_PART:
        cause = "too_few_restraints"
    return Diagnosis(cause, dict.fromkeys(members, motion), members, ties=ties)


class _Inquiry:
    """Into a structure whose parts have been joined as far as they are rigid."""

    def __init__(self, problem: Problem, matrix: EquilibriumMatrix, assembly: Assembly) -> None:
        self.problem, self.structure, self.matrix, self.assembly = problem, problem.structure, matrix, assembly
        self.is_critical = self.structure.kind != "beam" and is_a_critical_form(assembly)

    def causes(self, mechanism: Mechanism) -> Iterator[Diagnosis]:
        bodies: dict[Motion, list[Member]] = {}
        for member in moving(mechanism):
            bodies.setdefault(mechanism[member], []).append(member)
        if len(bodies) == 1:
            yield from self._swinging(mechanism, *bodies)
        if len(bodies) == 2:
            yield from self._hinges_in_line(mechanism, bodies)
        # A stable truss may have open panels too, so they are not to blame where only the layout is at fault.
        if not self.is_critical and (corners := open_panel(self.problem, mechanism)):
            yield Diagnosis("open_panel", mechanism, nodes=corners)
        yield from self._badly_joined(mechanism)
        yield from self._badly_held(mechanism)

    def _pivot(self, motion: Motion, members: list[Member]) -> str | None:
        """The node of these members that they turn about."""
        node = node_at(motion.pole, self.matrix)
        return node if any(node in member.nodes for member in members) else None

    def _swinging(self, mechanism: Mechanism, motion: Motion) -> Iterator[Diagnosis]:
        members = moving(mechanism)
        pivot = self._pivot(motion, members)
        if pivot is None or set(self.structure.members_at[pivot]) <= set(members):
            return
        others = frozenset(node for member in members for node in member.nodes) - {pivot}
        if others.isdisjoint(self.structure.sliding):
            supports = self.assembly.supports_of(Part((), others, frozenset()))
            yield Diagnosis("swinging_part", mechanism, tuple(members), ties=tuple(supports), nodes=(pivot,))

    def _hinges_in_line(self, mechanism: Mechanism, bodies: dict[Motion, list[Member]]) -> Iterator[Diagnosis]:
        """Two parts that each turn about a held node, and have a hinge between them."""
        left, right = (self._pivot(*body) for body in bodies.items())
        first, second = ({node for member in members for node in member.nodes} for members in bodies.values())
        shared, held = first & second, set(self.assembly.ground.points)
        if self.matrix.degree >= 0:
            held |= {restraint.node for restraint in self.structure.restraints}
        is_one_hinge = len(shared) == 1 and shared.isdisjoint({left, right, *self.structure.sliding})
        if left and right and {left, right} <= held and is_one_hinge:
            yield Diagnosis("hinges_in_line", mechanism, nodes=(left, *shared, right))

    def _badly_held(self, mechanism: Mechanism) -> Iterator[Diagnosis]:
        """One part moves, with the links between it and the ground."""
        ground = self.assembly.ground
        for part in sorted(self.assembly.loose, key=lambda part: -len(part.members)):
            ties = self.assembly.ties(ground, part)
            links = [member for tie in ties if tie.link for member in tie.link.members]
            touching = {member for node in part.nodes for member in self.structure.members_at[node]}
            is_held_by_these = touching <= {*part.members, *links, *ground.members}
            is_held_by_these = is_held_by_these and self.assembly.contacts(part) <= {n for t in ties for n in t.nodes}
            if is_held_by_these and mechanism[part.members[0]] != STILL:
                yield _on_its_ties(Diagnosis("loose_part", mechanism, part.members, ties=tuple(ties)))

    def _badly_joined(self, mechanism: Mechanism) -> Iterator[Diagnosis]:
        """Two parts and their links make up a structure whose supports are just enough for one body."""
        if len(self.structure.restraints) != FREEDOMS_OF_A_PART:
            return
        parts = [part for part in (self.assembly.ground, *self.assembly.loose) if part.members]
        for base, part in combinations(sorted(parts, key=lambda part: -len(part.members)), 2):
            ties = [tie for tie in self.assembly.ties(base, part) if tie.kind != "support"]
            are_all = {base, part, *(tie.link for tie in ties if tie.link)} == set(parts)
            if are_all and mechanism[base.members[0]] != mechanism[part.members[0]]:
                yield _on_its_ties(Diagnosis("loose_part", mechanism, part.members, base.members, tuple(ties)))

    def folding(self, mechanism: Mechanism) -> Diagnosis:
        nodes = folding_nodes(self.structure, mechanism)
        return Diagnosis("critical_form" if self.is_critical else "folding", mechanism, nodes=nodes)


def _on_its_ties(loose: Diagnosis) -> Diagnosis:
    if len(lines_of(loose.ties)) < FREEDOMS_OF_A_PART:
        return loose
    return replace(loose, cause="concurrent_links" if loose.motion.turn else "parallel_links")
