"""The work of a virtual state on the deformations of a real one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import prod
from typing import Literal

from solgen.exact import ONE, Exact, integral, total
from solgen.mechanics.energy.products import Bending, bending_products
from solgen.mechanics.state import State
from solgen.model.loads import Load, Misfit, Settlement, Temperature
from solgen.model.problem import Integration
from solgen.model.structure import Member


@dataclass(frozen=True, eq=False)
class Stretching:
    member: Member
    real: Exact
    """N, or its mean where it varies along the member."""
    virtual: Exact
    varies: bool

    @property
    def product(self) -> Exact:
        return self.real * self.virtual * self.member.length

    @property
    def value(self) -> Exact:
        return self.product / (self.member.EA or ONE)


@dataclass(frozen=True, eq=False)
class Share:
    """One term from a spring or from an imposed deformation: sign · Π above / below."""

    kind: Literal["spring", "settlement", "misfit", "warming", "gradient"]
    owner: str
    """A node for a spring or a settlement, else a member."""
    above: tuple[Exact, ...]
    below: Exact = ONE
    sign: int = 1

    @property
    def value(self) -> Exact:
        return prod(self.above, start=ONE) * self.sign / self.below


@dataclass(frozen=True, eq=False)
class Work:
    bending: tuple[Bending, ...]
    stretching: tuple[Stretching, ...]
    shares: tuple[Share, ...]

    @cached_property
    def value(self) -> Exact:
        bending = total(part.product / part.stiffness for part in self.bending)
        return bending + total(part.value for part in self.stretching) + total(part.value for part in self.shares)


def virtual_work(real: State, virtual: State, loads: Sequence[Load], method: Integration) -> Work:
    """The virtual state is loaded at nodes and member ends only. `loads` give the real state's imposed deformations."""
    stretching = []
    for name, segments in real.members.items():
        member, n = segments[0].member, virtual.members[name][0].forces["N"]
        if member.EA is not None and n:
            mean = total(integral(s.forces["N"], s.end, s.start) for s in segments) / member.length
            stretching += [Stretching(member, mean, n, any(s.forces["N"] != mean for s in segments))] if mean else []
    shares = tuple(share for share in _shares(real, virtual, loads) if all(share.above))
    return Work(tuple(bending_products(real, virtual, method)), tuple(stretching), shares)


def _shares(real: State, virtual: State, loads: Sequence[Load]) -> Iterator[Share]:
    for restraint, reaction in virtual.reactions.items():
        if restraint.stiffness is not None:
            yield Share("spring", restraint.node, (real.reactions[restraint], reaction), restraint.stiffness)
    for load in loads:
        if isinstance(load, Settlement):
            for restraint, reaction in virtual.reactions.items():
                if restraint.node == load.node:
                    yield Share(
                        "settlement", load.node, (reaction, load.size, load.share(restraint.direction)), sign=-1
                    )
        elif isinstance(load, Misfit):
            yield Share("misfit", load.member, (virtual.members[load.member][0].forces["N"], load.excess))
        elif isinstance(load, Temperature):
            segment = virtual.members[load.member][0]
            yield Share("warming", load.member, (segment.forces["N"], load.alpha, load.mean, segment.length))
            if load.depth is not None:
                area = integral(segment.forces["M"], segment.length)
                yield Share("gradient", load.member, (load.alpha, load.bottom - load.top, area), load.depth)
