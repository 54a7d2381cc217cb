"""A structure as rigid bodies, with the unknown forces that hold them and join them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import Assumptions, Exact
from solgen.mechanics.statics import actions as act
from solgen.mechanics.statics.actions import Action, FreeBody, HingeForce, PointAction, Stretch, Unknown
from solgen.model.geometry import RIGHT, UP
from solgen.model.loads import Couple, Force, LineLoad, Load, OnMember, Place
from solgen.model.problem import Redundant
from solgen.model.quantities import AxialForce, EndForce
from solgen.model.structure import COMPONENTS, Member, Structure

Region: TypeAlias = frozenset[int]
"""Bodies that are taken together, by their indices."""


@dataclass(frozen=True)
class Body:
    nodes: tuple[str, ...]
    members: tuple[Member, ...]


@dataclass(frozen=True)
class Link:
    """An unknown force between two bodies."""

    unknown: Unknown
    node: str | None
    """Where it acts; None for a bar."""
    bodies: tuple[int, int]


class Tie(NamedTuple):
    """An end force that is an unknown axial force plus a known amount."""

    unknown: AxialForce
    offset: Exact


class Placed(NamedTuple):
    """An action on a member."""

    distance: Exact
    action: PointAction


class Network:
    """`released` forces have known values and no longer connect anything."""

    def __init__(
        self,
        structure: Structure,
        loads: Sequence[Load],
        known: Assumptions,
        released: Mapping[Redundant, Exact] | None = None,
        tied: Mapping[EndForce, Tie] | None = None,
    ) -> None:
        self.structure, self.known, self.released, self.tied = structure, known, released or {}, tied or {}
        self.line_loads: dict[str, list[LineLoad]] = {name: [] for name in structure.members}
        self.on_member: dict[str, list[Placed]] = {name: [] for name in structure.members}
        self.on_node: dict[str, list[PointAction]] = {node: [] for node in structure.nodes}
        self.links: list[Link] = []
        self._add_reactions()
        for load in loads:
            if isinstance(load, LineLoad):
                self.line_loads[load.member].append(load)
            elif isinstance(load, Force | Couple):
                self._attach(load.place, act.point_action(load, structure, known))
        self.transverse_only = self._is_transverse(loads)
        """Whether this is a beam with no horizontal force in it."""
        self.two_force = {member.name for member in structure.members.values() if self._is_two_force(member)}
        """The bars, and the unloaded members with a hinge at each end, by name."""
        self.attached = self._attachments()
        """The member ends, as (member, node), that are one body with their node."""
        self.bodies = self._bodies()
        self.body_of = {node: index for index, body in enumerate(self.bodies) for node in body.nodes}
        self._connect()

    @property
    def whole(self) -> Region:
        return frozenset(range(len(self.bodies)))

    def _attach(self, place: Place, action: PointAction) -> None:
        if isinstance(place, OnMember):
            self.on_member[place.member].append(Placed(place.distance, action))
        else:
            self.on_node[place].append(action)

    def _add_reactions(self) -> None:
        for restraint in self.structure.restraints:
            action = PointAction(self.structure.nodes[restraint.node], restraint.direction, role="reaction")
            if restraint in self.released:
                self._attach(restraint.node, act.released_as(action, restraint, self.released))
            else:
                self._attach(restraint.node, replace(action, unknown=restraint))

    def _is_transverse(self, loads: Iterable[Load]) -> bool:
        if self.structure.kind != "beam" or any(restraint.axis == "n" for restraint in self.structure.restraints):
            return False
        if any(isinstance(load, Force | LineLoad) and load.direction.x for load in loads):
            return False
        return not any(value and _is_along_beam(force) for force, value in self.released.items())

    def _carried(self, member: Member, node: str) -> list[EndForce]:
        """The forces at a member's end that are unknowns of their own."""
        forces = [EndForce(member.name, node, c) for c in COMPONENTS if (node, c) not in member.releases]
        return [force for force in forces if force not in self.released and force not in self.tied]

    def _is_pin(self, member: Member, node: str) -> bool:
        return [force.component for force in self._carried(member, node)] == ["N", "V"]

    def _is_two_force(self, member: Member) -> bool:
        if member.is_bar:
            return True
        if self.structure.kind == "beam" or self.line_loads[member.name] or self.on_member[member.name]:
            return False
        return all(member.hinged_at(node) and self._is_pin(member, node) for node in member.nodes)

    def _attachments(self) -> set[tuple[str, str]]:
        attached = set()
        for node, meeting in self.structure.members_at.items():
            bending = [m for m in meeting if m.name not in self.two_force and node not in m.crosses]
            rigid = [member for member in bending if len(self._carried(member, node)) == len(COMPONENTS)]
            passes_moment = any(f.component == "M" for member in bending for f in self._carried(member, node))
            has_couple = any(action.direction is None for action in self.on_node[node])
            if not rigid and not passes_moment and not has_couple:  # a pin, which goes with its first member
                rigid = [member for member in bending if self._is_pin(member, node) and member.hinged_at(node)][:1]
            attached |= {(member.name, node) for member in rigid}
        return attached

    def reach(self, node: str, without: Member | None = None) -> Body:
        """All that is one body with a node, without passing through one member."""
        return self._spread([node], [], without)

    def behind(self, member: Member, node: str) -> Body:
        """All that is one body with a member beyond one of its ends."""
        if node in member.crosses:
            return self._spread([], self.structure.joined_to(member, node), member)
        return self.reach(node, member) if (member.name, node) in self.attached else Body((), ())

    def _spread(self, nodes: list[str], first: Sequence[Member], without: Member | None = None) -> Body:
        members: list[Member] = []

        def take(member: Member) -> None:
            if member is without or member in members:
                return
            members.append(member)
            for end in member.nodes:
                if end in member.crosses:
                    for piece in self.structure.joined_to(member, end):
                        take(piece)
                elif (member.name, end) in self.attached and end not in nodes:
                    nodes.append(end)

        for member in first:
            take(member)
        for here in nodes:
            for member in self.structure.members_at[here]:
                if (member.name, here) in self.attached:
                    take(member)
        return Body(tuple(nodes), tuple(members))

    def _bodies(self) -> list[Body]:
        bodies: list[Body] = []
        for node, meeting in self.structure.members_at.items():
            if not any(node in body.nodes for body in bodies):
                bodies.append(self.reach(node))
            for member in meeting:
                if node != member.start or member.name in self.two_force or (member.name, node) in self.attached:
                    continue
                if not any(member in body.members for body in bodies) and not (own := self._spread([], [member])).nodes:
                    bodies.append(own)
        return bodies

    def _connect(self) -> None:
        holder = {member.name: index for index, body in enumerate(self.bodies) for member in body.members}
        for member in self.structure.members.values():
            if member.name in self.two_force:
                self._add_bar(member)
                continue
            for node in member.nodes:
                if (member.name, node) in self.attached:
                    continue
                for action in self._end_actions(member, node):
                    self._attach(OnMember(member.name, member.distance_of(node)), action)
                    self._attach(node, act.on_other_side(action))
                    if action.unknown:
                        self.links.append(Link(action.unknown, node, (holder[member.name], self.body_of[node])))

    def cut_of(self, bar: Member) -> EndForce | None:
        """The release that cuts a bar, if there is one."""
        forces = (EndForce(bar.name, node, "N") for node in bar.nodes)
        return next((force for force in forces if force in self.released), None)

    def _add_bar(self, bar: Member) -> None:
        cut, unknown = self.cut_of(bar), AxialForce(*bar.nodes)
        for node in bar.nodes:
            action = act.on_other_side(act.end_action(bar, node, "N"))
            self._attach(node, act.released_as(action, cut, self.released) if cut else replace(action, unknown=unknown))
        if not cut:
            self.links.append(Link(unknown, None, (self.body_of[bar.start], self.body_of[bar.end])))

    def _end_actions(self, member: Member, node: str) -> list[PointAction]:
        if node in member.crosses:  # the pin's force on both pieces stands on the one that ends there
            return self._hinge_forces(member, node) if node == member.end else []
        found = []
        for component in COMPONENTS:
            force, action = EndForce(member.name, node, component), act.end_action(member, node, component)
            if force in self.released:
                found.append(act.released_as(action, force, self.released))
            elif force in self.tied:
                tie = self.tied[force]
                found += [replace(action, unknown=tie.unknown), replace(action, size=tie.offset)]
            elif component == "N" and self.transverse_only:
                continue
            elif force in self._carried(member, node) and not self._is_pin(member, node):
                found.append(replace(action, unknown=force))
        if self._is_pin(member, node):
            found += self._hinge_forces(member, node)
        return [action for action in found if action.size]

    def _hinge_forces(self, member: Member, node: str) -> list[PointAction]:
        """What the pin puts on a member, along x and y."""
        alone = len(self._loose_at(node)) == 1 and not self.structure.restraints_at(node)
        on_face = act.end_action(member, node, "N")
        vertical = replace(on_face, direction=UP, unknown=HingeForce(node, member.name, "y", alone, member.piece_of))
        if self.transverse_only:
            return [vertical]
        horizontal = HingeForce(node, member.name, "x", alone, member.piece_of)
        return [replace(on_face, direction=RIGHT, unknown=horizontal), vertical]

    def _loose_at(self, node: str) -> list[Member]:
        """The members that have hinge forces at a node. One piece stands for a member that crosses it."""
        loose = [m for m in self.structure.members_at[node] if (m.name, node) not in self.attached and not m.is_bar]
        return [member for member in loose if node not in member.crosses or node == member.end]

    def actions_on(self, nodes: Iterable[str], members: Iterable[Member]) -> list[Action]:
        found: list[Action] = [action for node in nodes for action in self.on_node[node]]
        for member in members:
            found += [placed.action for placed in self.on_member[member.name]]
            found += [act.line_action(load, member) for load in self.line_loads[member.name]]
        return found

    def free_body(self, region: Region) -> FreeBody:
        nodes = [node for index in sorted(region) for node in self.bodies[index].nodes]
        members = [member for index in sorted(region) for member in self.bodies[index].members]
        bars = [m for m in self.structure.members.values() if m.name in self.two_force and set(m.nodes) <= set(nodes)]
        bars = [bar for bar in bars if not self.cut_of(bar)]
        actions = _without_pairs(self.actions_on(nodes, members))
        named = [node for node in self.structure.nodes if node in nodes or any(node in m.nodes for m in members)]
        lines = tuple(map(Stretch.whole, (*members, *bars)))
        return FreeBody(self._kind(region, members), tuple(named), lines, act.tidied(actions, self.known))

    def _kind(self, region: Region, members: Sequence[Member]) -> Literal["whole", "part", "joint", "section"]:
        if region == self.whole:
            return "whole"
        if len(region) > 1:
            return "section"
        return "part" if members else "joint"

    def unknowns(self) -> list[Unknown]:
        held: list[Unknown] = [r for r in self.structure.restraints if r not in self.released]
        return list(dict.fromkeys([*held, *(link.unknown for link in self.links)]))


def _is_along_beam(force: Redundant) -> bool:
    return force.component == "N" if isinstance(force, EndForce) else force.axis == "x"


def _without_pairs(actions: Collection[Action]) -> list[Action]:
    """An inner force of which both sides are present cancels."""
    inner = [a.unknown or a.source for a in actions if isinstance(a, PointAction) and a.role == "inner"]
    paired = {name for name in inner if name and inner.count(name) % 2 == 0}
    return [a for a in actions if not isinstance(a, PointAction) or (a.unknown or a.source) not in paired]
