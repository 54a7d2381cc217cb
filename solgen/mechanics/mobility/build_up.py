"""The argument that a structure is stable: its parts are joined to one another and to the ground, rule by rule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, product
from typing import TypeAlias

from solgen.exact import Exact, total
from solgen.mechanics.mobility.parts import COUPLE, STILL, Assembly, Line, Motion, Part, Tie, allowed_by, lines_of
from solgen.model.structure import Member, Restraint

FREEDOMS_OF_A_PART = 3


@dataclass(frozen=True)
class Joints:
    """Joints that are added one by one, each on two bars that are not in line, or on a bar and a roller."""

    base: Part | None
    """None for the ground."""
    triangle: tuple[str, ...]
    """Its corners, if the base is the triangle that a simple truss starts from."""
    nodes: tuple[str, ...]
    ties: tuple[Tie, ...]
    whole: Part


@dataclass(frozen=True)
class Attached:
    """A part on three restraints that are neither parallel nor concurrent."""

    base: Part | None
    part: Part
    ties: tuple[Tie, ...]
    lengthwise: Restraint | None
    """The support that keeps a part of a beam from sliding, through the other parts."""
    whole: Part


@dataclass(frozen=True)
class Arch:
    """Two parts and a base, with a hinge between each two of them, and these not in line. Two links make a hinge."""

    base: Part | None
    parts: tuple[Part, Part]
    hinges: tuple[tuple[Tie, ...], ...]
    """From the base to the first part, between the parts, and from the base to the second."""
    whole: Part

    @property
    def ties(self) -> list[Tie]:
        return [tie for hinge in self.hinges for tie in hinge]

    @property
    def has_real_hinges(self) -> bool:
        return len(self.ties) == len(self.hinges) and COUPLE not in lines_of(self.ties)

    @property
    def turns(self) -> list[Motion]:
        """What each hinge allows."""
        return [allowed_by(*lines_of(hinge)) for hinge in self.hinges]


Rule: TypeAlias = Joints | Attached | Arch


class BuildUp:
    """It joins the parts of the assembly as far as the rules reach."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly, self.structure = assembly, assembly.structure
        self.steps: list[Rule] = []
        self.spare_bars: list[Member] = []
        self.determinants: list[Exact] = []
        """The steps hold as long as none of these is zero."""
        rules = (self._simple_truss, self._on_the_ground, self._among_themselves)
        self._take_spare_bars(assembly.ground)
        while assembly.loose and (step := next(filter(None, (rule() for rule in rules)), None)):
            self.steps.append(step)

    @property
    def is_complete(self) -> bool:
        return not self.assembly.loose

    def _bars(self) -> list[Part]:
        return [part for part in self.assembly.loose if self.assembly.is_bar(part)]

    def _bodies(self) -> list[Part]:
        return [part for part in self.assembly.loose if not self.assembly.is_bar(part)]

    def _on_the_ground(self) -> Rule | None:
        """Books would rather see three hinges than take one half of an arch for a link."""
        ground, bodies = self.assembly.ground, self._bodies()
        return (
            next(filter(None, (self._attach(ground, part, only_bars=True) for part in bodies)), None)
            or self._add_joints(ground)
            or self._arch([ground], only_real=True)
            or next(filter(None, (self._attach(ground, part) for part in bodies)), None)
            or self._arch([ground])
        )

    def _among_themselves(self) -> Rule | None:
        bodies = self._bodies()
        return (
            next(filter(None, map(self._add_joints, bodies)), None)
            or next(filter(None, (self._attach(*pair) for pair in combinations(bodies, 2))), None)
            or self._arch(bodies)
        )

    def _or_ground(self, base: Part) -> Part | None:
        return None if base is self.assembly.ground else base

    def _join(self, base: Part, parts: Sequence[Part], ties: Sequence[Tie]) -> Part:
        return self._take_spare_bars(self.assembly.join(base, *parts, *(tie.link for tie in ties if tie.link)))

    def _take_spare_bars(self, part: Part) -> Part:
        spare = [bar for bar in self._bars() if bar.points <= part.points]
        self.spare_bars += [member for bar in spare for member in bar.members]
        return self.assembly.join(part, *spare)

    # Joints on two bars

    def _simple_truss(self) -> Joints | None:
        bars = {bar.points: bar for bar in self._bars()}
        for node in self.structure.nodes:
            for first, second in combinations([ends for ends in bars if node in ends], 2):
                corners = tuple(corner for corner in self.structure.nodes if corner in first | second)
                if first ^ second in bars and self._holds(self._area(corners)):
                    triangle = self._join(bars[first], [bars[second], bars[first ^ second]], ())
                    return self._add_joints(triangle, corners)
        return None

    def _area(self, corners: Sequence[str]) -> Exact:
        a, b, c = (self.assembly.places[corner] for corner in corners)
        return (b - a).cross(c - a)

    def _add_joints(self, base: Part, triangle: tuple[str, ...] = ()) -> Joints | None:
        start, whole, nodes, used = self._or_ground(base), base, list[str](), list[Tie]()
        while found := next(self._joints_on(whole), None):
            node, ties = found
            nodes.append(node)
            used += ties
            whole = self._join(whole, (), ties)
        return Joints(start, triangle, tuple(nodes), tuple(used), whole) if nodes or triangle else None

    def _joints_on(self, base: Part) -> Iterator[tuple[str, Sequence[Tie]]]:
        assembly = self.assembly
        reaching = [bar for bar in self._bars() if bar.points & base.points]
        for node in (node for node in self.structure.nodes if node not in base.points):
            bars = {bar: bar.members[0].nodes for bar in reaching if node in bar.points}
            ties = [Tie("link", ends, (assembly.line_between(*ends),), bar) for bar, ends in bars.items()]
            if base is assembly.ground and ties:
                forces = [r for r in self.structure.restraints_at(node) if r.direction is not None]
                ties += [Tie("support", (node,), (assembly.line_of(restraint),)) for restraint in forces]
            for pair in combinations(ties, 2):
                first, second = lines_of(pair)
                if self._holds(first.force.cross(second.force)):
                    yield node, pair

    # A part on three restraints

    def _attach(self, base: Part, part: Part, only_bars: bool = False) -> Attached | None:
        """By as few ties as will do."""
        ties, start = self.assembly.ties(base, part), self._or_ground(base)
        if only_bars:
            ties = [tie for tie in ties if tie.link is None or self.assembly.is_bar(tie.link)]
        choices = [chosen for size in range(1, FREEDOMS_OF_A_PART + 1) for chosen in combinations(ties, size)]
        choices.sort(key=lambda chosen: len(lines_of(chosen)))
        for lengthwise in [None, *(self._lengthwise(part) if start is None else ())]:
            along_the_axis = [self.assembly.line_of(lengthwise)] if lengthwise else []
            for chosen in choices:
                triples = combinations([*lines_of(chosen), *along_the_axis], FREEDOMS_OF_A_PART)
                if any(self._holds(c.work(allowed_by(a, b))) for a, b, c in triples):
                    return Attached(start, part, chosen, lengthwise, self._join(base, [part], chosen))
        return None

    def _lengthwise(self, part: Part) -> Iterator[Restraint]:
        """The horizontal restraints of a beam that no axial release parts from this."""
        if self.structure.kind != "beam":
            return
        reached, waiting = set[str](), list(part.members)
        while waiting:
            member = waiting.pop()
            for node in set(member.nodes) - reached:
                if "N" not in member.slides_at(node):
                    reached.add(node)
                    waiting += [other for other in self.structure.members_at[node] if "N" not in other.slides_at(node)]
        yield from (r for r in self.structure.restraints if r.axis == "x" and r.node in reached)

    # Three hinges

    def _arch(self, bases: Sequence[Part], only_real: bool = False) -> Arch | None:
        for base, arch in self._arches(bases):
            if (arch.has_real_hinges or not only_real) and self._holds(_out_of_line(arch.turns)):
                return replace(arch, whole=self._join(base, arch.parts, arch.ties))
        return None

    def flat_arch(self) -> Arch | None:
        """All that is still loose, if that stands on three hinges in a line."""
        everything = len(self.structure.members)
        arches = (arch for _, arch in self._arches([self.assembly.ground]) if len(arch.whole.members) == everything)
        return next((arch for arch in arches if not _out_of_line(arch.turns)), None)

    def _arches(self, bases: Sequence[Part]) -> list[tuple[Part, Arch]]:
        """Each with its base. Those with the fewest ties come first."""
        hinges, found = cache(self._hinges), []
        for base in bases:
            for first, second in combinations([p for p in self.assembly.loose if p is not base and hinges(base, p)], 2):
                for three in product(hinges(base, first), hinges(first, second), hinges(base, second)):
                    joined = [first, second, *(tie.link for hinge in three for tie in hinge if tie.link)]
                    if len({base, *joined}) > len(joined):  # no part serves twice
                        found.append((base, Arch(self._or_ground(base), (first, second), three, base.joined(*joined))))
        return sorted(found, key=lambda pair: len(pair[1].ties))

    def _hinges(self, base: Part, part: Part) -> list[tuple[Tie, ...]]:
        """The ways to pick just two restraints between two parts."""
        ties = self.assembly.ties(base, part)
        chosen = [*combinations(ties, 1), *combinations(ties, 2)]
        return [hinge for hinge in chosen if _is_a_hinge(lines_of(hinge))]

    def _holds(self, determinant: Exact) -> bool:
        if determinant:
            self.determinants.append(determinant)
        return bool(determinant)


def _is_a_hinge(lines: Sequence[Line]) -> bool:
    return len(lines) == FREEDOMS_OF_A_PART - 1 and allowed_by(*lines) != STILL


def _out_of_line(turns: Sequence[Motion]) -> Exact:
    """The determinant of three motions. It is zero where their poles lie in a line, also if some are at infinity."""
    a, b, c = turns
    return total(p.turn * q.shift.cross(r.shift) for p, q, r in ((a, b, c), (b, c, a), (c, a, b)))
