"""The integral of a real moment diagram times a virtual one, in three ways that give the same value."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from solgen.exact import HALF, ONE, ZERO, Exact, X, at, degree, integral, total
from solgen.mechanics.energy import shapes
from solgen.mechanics.energy.shapes import Match
from solgen.mechanics.state import Segment, State
from solgen.model.problem import Integration


@dataclass(frozen=True, eq=False)
class Area:
    """One simple piece of the real diagram, for Vereshchagin's rule."""

    shape: Literal["rectangle", "triangle", "parabola", "cubic"]
    fullness: Exact
    length: Exact
    height: Exact
    centroid: Exact
    """As a share of the length."""
    ordinate: Exact
    """Of the virtual diagram, under the centroid."""
    base: Exact
    outline: Exact
    """The piece is drawn between `base` and `base + outline`, which are functions of ξ."""

    @property
    def area(self) -> Exact:
        return self.fullness * self.length * self.height

    @property
    def value(self) -> Exact:
        return self.area * self.ordinate


@dataclass(frozen=True, eq=False)
class Lookup:
    row: Match
    column: Match
    length: Exact

    @property
    def letters(self) -> dict[str, Exact]:
        return {**self.row.letters, **self.column.letters}

    @property
    def value(self) -> Exact:
        return self.length * shapes.entry(self.row.key, self.column.key).substitute(self.letters)


@dataclass(frozen=True, eq=False)
class Direct:
    """In the coordinate of the segment's axis."""

    real: Exact
    virtual: Exact
    start: Exact
    end: Exact

    @property
    def value(self) -> Exact:
        return integral(self.real * self.virtual, self.end, self.start)


@dataclass(frozen=True, eq=False)
class Bending:
    """The product over one segment, or over two that the table takes as one."""

    segments: tuple[Segment, ...]
    parts: tuple[Area, ...] | tuple[Lookup, ...] | tuple[Direct]
    product: Exact
    """∫ M·m dx."""

    @property
    def stiffness(self) -> Exact:
        return self.segments[0].member.EI or ZERO


def bending_products(real: State, virtual: State, method: Integration) -> list[Bending]:
    pairs = [
        (s, m)
        for s in real
        if s.member.EI is not None and s.forces["M"] and (m := virtual.members[s.member.name][0].forces["M"])
    ]
    found: list[Bending] = []
    while pairs:
        count, parts = 2, _across_a_kink(pairs[:2]) if method == "table" else ()
        segment, line = pairs[0]
        chosen: tuple[Area, ...] | tuple[Lookup, ...] | tuple[Direct] = parts
        if not parts:
            count, f, g = 1, _over_unit(segment.forces["M"], segment), _over_unit(line, segment)
            if method == "direct" or degree(f) > 3:
                chosen = (
                    Direct(segment.axis.express(segment.forces["M"]), segment.axis.express(line), *segment.range),
                )
            else:
                chosen = _areas(f, g, segment.length) if method == "areas" else _lookups(f, g, segment.length)
        found.append(Bending(tuple(s for s, _ in pairs[:count]), chosen, total(part.value for part in chosen)))
        pairs = pairs[count:]
    return found


def _over_unit(function: Exact, segment: Segment) -> Exact:
    return at(function, segment.start + X * segment.length)


def _areas(f: Exact, g: Exact, length: Exact) -> tuple[Area, ...]:
    first, last = at(f, ZERO), at(f, ONE)
    chord = first + (last - first) * X
    blank = Area("triangle", HALF, length, ZERO, HALF, ZERO, ZERO, ZERO)
    if first == last:
        pieces = [replace(blank, shape="rectangle", fullness=ONE, height=first, outline=first)]
    else:
        pieces = [
            replace(blank, height=first, centroid=ONE / 3, outline=first * (1 - X)),
            replace(blank, height=last, centroid=ONE * 2 / 3, outline=last * X),
        ]
    cubic = shapes.cubic_part(f) if degree(f) == 3 else None
    arch = f - chord - (shapes.ROWS[cubic.key].pieces[0].substitute(cubic.letters) if cubic else ZERO)
    pieces.append(
        replace(blank, shape="parabola", fullness=ONE * 2 / 3, height=at(arch, HALF), base=chord, outline=arch)
    )
    if cubic:
        centroid = ONE * (8 if cubic.key == "11" else 7) / 15
        pieces.append(
            Area("cubic", ONE / 4, length, cubic.letters["j"], centroid, ZERO, chord + arch, f - chord - arch)
        )
    return tuple(replace(piece, ordinate=at(g, piece.centroid)) for piece in pieces if piece.height)


def _lookups(f: Exact, g: Exact, length: Exact) -> tuple[Lookup, ...]:
    if degree(f) == 3 and f == at(f, ONE) * X**3:
        return (Lookup(shapes.as_rows(g)[0], Match("h", {"k": at(f, ONE)}), length),)
    return tuple(Lookup(row, shapes.as_column(g), length) for row in shapes.as_rows(f))


def _across_a_kink(pairs: Sequence[tuple[Segment, Exact]]) -> tuple[Lookup, ...]:
    """Two segments in line as one entry, where each diagram is one polynomial or one triangle over both."""
    if len(pairs) < 2:
        return ()
    (left, left_line), (right, right_line) = pairs
    a, b = left.member, right.member
    if a.EI != b.EI or a.straight.tangent != b.straight.tangent or a.point(left.end) != b.point(right.start):
        return ()
    length = left.length + right.length
    apex = left.length / length

    def stretched(first: Exact, second: Exact) -> tuple[Exact, Exact]:
        return at(first, left.start + X * length), at(second, right.start + (X - apex) * length)

    def peak(halves: tuple[Exact, Exact]) -> Exact | None:
        top = at(halves[0], apex)
        return top if halves[0] * apex == top * X and halves[1] * (1 - apex) == top * (1 - X) else None

    f, g = stretched(left.forces["M"], right.forces["M"]), stretched(left_line, right_line)
    if (j := peak(f)) is not None:
        rows = [Match("4", {"j": j}) if apex == HALF else Match("5", {"j": j, "alpha": apex})]
    else:
        rows = shapes.as_rows(f[0]) if f[0] == f[1] and degree(f[0]) <= 3 else []
    if (k := peak(g)) is not None:
        column = Match("e", {"k": k}) if apex == HALF else Match("f", {"k": k, "gamma": apex})
    elif g[0] == g[1]:
        column = shapes.as_column(g[0])
    else:
        return ()
    return tuple(Lookup(row, column, length) for row in rows)
