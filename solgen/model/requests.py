"""What a problem asks for, and the answers that it claims to know."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from solgen.errors import NOWHERE, Location
from solgen.exact import Exact
from solgen.model.quantities import Movement
from solgen.model.structure import Component

Topic: TypeAlias = Literal["reactions", "diagrams", "deflected_shape", "end_moments", "max_deflection"]


@dataclass(frozen=True)
class Overview:
    """A request that takes no arguments."""

    what: Topic


@dataclass(frozen=True)
class BarForces:
    bars: tuple[str, ...] = ()
    """Empty for all bars."""


@dataclass(frozen=True)
class Equations:
    members: tuple[str, ...] = ()
    """Empty for all members."""
    origin: str | None = None
    """A node on the line of each member, and not inside any of them."""
    evaluate: tuple[str, ...] = ()
    """Nodes, each an end of one of the members."""


@dataclass(frozen=True)
class Joint:
    node: str


@dataclass(frozen=True)
class ElasticCurve:
    members: tuple[str, ...] = ()
    """Empty for all bending members."""


Request: TypeAlias = Overview | BarForces | Equations | Joint | Movement | ElasticCurve


@dataclass(frozen=True)
class ReactionOf:
    node: str
    component: Literal["Fx", "Fy", "M"]


@dataclass(frozen=True)
class ForceIn:
    """An internal force. At a jump it is the value just after `distance`; at the end, the one just before."""

    member: str
    component: Component
    distance: Exact


@dataclass(frozen=True)
class Expectation:
    """One entry of `expect`. Translations are along RIGHT or UP, and rotations count counter-clockwise."""

    key: str
    subject: ReactionOf | ForceIn | Movement | Literal["degree"]
    value: Exact
    rounded: bool
    where: Location = NOWHERE
