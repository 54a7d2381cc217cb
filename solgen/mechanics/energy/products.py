"""The integral of a real moment diagram times a virtual one, in three ways that give the same value."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

from solgen.exact import HALF, ONE, ZERO, Exact, X, at, integral, is_polynomial, total
from solgen.mechanics.energy import shapes
from solgen.mechanics.energy.shapes import Match
from solgen.mechanics.state import Segment, State, along_coordinates
from solgen.model.problem import Integration

AreaShape: TypeAlias = Literal["rectangle", "triangle", "parabola", "spandrel", "cubic", "cubic_spandrel"]


@dataclass(frozen=True, eq=False)
class Area:
    """One simple piece of the real diagram, for Vereshchagin's rule."""

    shape: AreaShape
    fullness: Exact
    length: Exact
    height: Exact
    centroid: Exact
    """As a share of the length."""
    virtual: Exact
    """The straight diagram that multiplies it, as a function of ξ."""
    outline: Exact
    """Its height as a function of ξ."""

    @property
    def ordinate(self) -> Exact:
        return at(self.virtual, self.centroid)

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
    is_mirrored: bool = False
    """Whether the entry has both diagrams from right to left."""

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


Parts: TypeAlias = tuple[Area, ...] | tuple[Lookup, ...] | tuple[Direct]


@dataclass(frozen=True, eq=False)
class Bending:
    """The product over one segment, or over several that one integral or one entry of the table covers."""

    segments: tuple[Segment, ...]
    parts: Parts
    product: Exact
    """∫ M·m dx."""

    @property
    def leading(self) -> Segment:
        """That in whose coordinate the integral is written."""
        return self.segments[0] if self.segments[0].axis.sense > 0 else self.segments[-1]

    @property
    def stiffness(self) -> Exact:
        return self.segments[0].member.EI or ZERO


class Diagrams(NamedTuple):
    """The real and the virtual moment over one segment."""

    segment: Segment
    real: Exact
    virtual: Exact


def bending_products(real: State, virtual: State, method: Integration) -> list[Bending]:
    """The real state is already split at the load points of the virtual one."""
    waiting = []
    for segment in real:
        diagrams = Diagrams(segment, segment.forces["M"], virtual.force_over(segment, "M"))
        if segment.member.EI is not None and diagrams.real and diagrams.virtual:
            waiting.append(diagrams)
    found: list[Bending] = []
    while waiting:
        first = waiting.pop(0)
        parts: Parts
        if method == "table" and waiting and (parts := _across_a_kink(first, waiting[0])):
            segments: tuple[Segment, ...] = (first.segment, waiting.pop(0).segment)
        else:
            segments, parts = (first.segment,), parts_of(first, method)
        product = Bending(segments, parts, total(part.value for part in parts))
        if found and (joined := _as_one_integral(found[-1], product)):
            found[-1] = joined
        else:
            found.append(product)
    return reordered(found, method)


def reordered(products: Sequence[Bending], method: Integration) -> list[Bending]:
    """Integrals are summed in the order of x, and not of the members. Applied twice, it changes nothing."""
    return along_coordinates(products, lambda product: product.leading) if method == "direct" else list(products)


def _as_one_integral(before: Bending, after: Bending) -> Bending | None:
    """Where both functions run on unchanged, in the same coordinate."""
    first, second, left, right = before.parts[0], after.parts[0], before.segments[-1], after.segments[0]
    if not isinstance(first, Direct) or not isinstance(second, Direct) or not continues(left, right):
        return None
    same_axis = left.axis.sense == right.axis.sense and left.axis.coordinate(left.end) == right.axis.coordinate(
        right.start
    )
    if not same_axis or (first.real, first.virtual) != (second.real, second.virtual):
        return None
    joined = replace(first, end=second.end) if left.axis.sense > 0 else replace(first, start=second.start)
    return Bending((*before.segments, right), (joined,), before.product + after.product)


def parts_of(diagrams: Diagrams, method: Integration) -> Parts:
    segment, real, virtual = diagrams
    if method == "direct" or not is_polynomial(real, shapes.HIGHEST_DEGREE) or not is_polynomial(virtual, 1):
        return (Direct(segment.axis.express(real), segment.axis.express(virtual), *segment.range),)
    # From here on, x stands for ξ, which runs from 0 to 1 along the segment.
    distance = segment.start + X * segment.length
    real, virtual = at(real, distance), at(virtual, distance)
    if method == "areas":
        return _areas(real, virtual, segment.length)
    return _lookups(real, virtual, segment.length)


def _areas(real: Exact, virtual: Exact, length: Exact) -> tuple[Area, ...]:
    """A rectangle or two triangles under the chord, a parabola on the chord, and a cubic arch on the parabola.

    A parabola or a cubic with its vertex on the axis, at one end, is a single area: a spandrel.
    """
    areas = []

    def add(shape: AreaShape, fullness: Exact, height: Exact, centroid: Exact, outline: Exact) -> None:
        if height:
            areas.append(Area(shape, fullness, length, height, centroid, virtual, outline))

    first, last = at(real, ZERO), at(real, ONE)
    if real in (last * X**2, first * (1 - X) ** 2):
        centroid = ONE / 4 if first else ONE * 3 / 4
        add("spandrel", fullness=ONE / 3, height=first + last, centroid=centroid, outline=real)
        return tuple(areas)
    if real in (last * X**3, first * (1 - X) ** 3):
        centroid = ONE / 5 if first else ONE * 4 / 5
        add("cubic_spandrel", fullness=ONE / 4, height=first + last, centroid=centroid, outline=real)
        return tuple(areas)
    if first == last:
        add("rectangle", fullness=ONE, height=first, centroid=HALF, outline=first)
    else:
        add("triangle", fullness=HALF, height=first, centroid=ONE / 3, outline=first * (1 - X))
        add("triangle", fullness=HALF, height=last, centroid=ONE * 2 / 3, outline=last * X)
    chord = first + (last - first) * X
    cubic = None if is_polynomial(real, 2) else shapes.cubic_part(real)
    cubic_arch = ZERO if cubic is None else shapes.outline(cubic)
    arch = real - chord - cubic_arch
    add("parabola", fullness=ONE * 2 / 3, height=at(arch, HALF), centroid=HALF, outline=arch)
    if cubic is not None:
        # j·(ξ − ξ³) has the area j/4 and its centroid at 8/15. Its mirror image has it at 7/15.
        centroid = ONE * 8 / 15 if cubic.key == shapes.ROW_KEYS["cubic arch"] else ONE * 7 / 15
        height = cubic.letters["j"]
        add("cubic", fullness=ONE / 4, height=height, centroid=centroid, outline=cubic_arch)
    return tuple(areas)


def _lookups(real: Exact, virtual: Exact, length: Exact) -> tuple[Lookup, ...]:
    last = at(real, ONE)
    if real == last * X**3:
        # The cube is a column of the table, so the two diagrams change places.
        (row,) = shapes.as_rows(virtual)
        return (Lookup(row, shapes.in_column("cube", k=last), length),)
    if real == at(real, ZERO) * (1 - X) ** 3:
        (lookup,) = _lookups(at(real, 1 - X), at(virtual, 1 - X), length)
        return (replace(lookup, is_mirrored=True),)
    return tuple(Lookup(row, shapes.as_column(virtual), length) for row in shapes.as_rows(real))


class _Halves(NamedTuple):
    """A diagram over two segments, in a ξ that runs from 0 to 1 over both. They meet at the apex."""

    left: Exact
    right: Exact
    apex: Exact

    def is_one_polynomial(self, highest_degree: int) -> bool:
        return self.left == self.right and is_polynomial(self.left, highest_degree)

    def triangle_height(self) -> Exact | None:
        """None unless it rises straight from zero to the apex, and falls straight to zero."""
        height = at(self.left, self.apex)
        if self.left * self.apex == height * X and self.right * (1 - self.apex) == height * (1 - X):
            return height
        return None


def _across_a_kink(left: Diagrams, right: Diagrams) -> tuple[Lookup, ...]:
    """Two segments in line as one entry, where each diagram is one polynomial or one triangle over both."""
    if not continues(left.segment, right.segment):
        return ()
    length = left.segment.length + right.segment.length
    apex = left.segment.length / length
    on_left, on_right = left.segment.start + X * length, right.segment.start + (X - apex) * length
    column = _column_across(_Halves(at(left.virtual, on_left), at(right.virtual, on_right), apex))
    if column is None:
        return ()
    rows = _rows_across(_Halves(at(left.real, on_left), at(right.real, on_right), apex))
    if column.key == shapes.COLUMN_KEYS["peak"] and any(row.key == shapes.ROW_KEYS["peak"] for row in rows):
        return ()  # two pairs of triangles are simpler than this entry
    return tuple(Lookup(row, column, length) for row in rows)


def continues(left: Segment, right: Segment) -> bool:
    return (
        left.member.EI == right.member.EI
        and left.member.tangent_at(left.end) == right.member.tangent_at(right.start)
        and left.member.point(left.end) == right.member.point(right.start)
    )


def _rows_across(real: _Halves) -> list[Match]:
    height = real.triangle_height()
    if height is None:
        return shapes.as_rows(real.left) if real.is_one_polynomial(shapes.HIGHEST_DEGREE) else []
    if real.apex == HALF:
        return [shapes.in_row("roof", j=height)]
    return [shapes.in_row("peak", j=height, alpha=real.apex)]


def _column_across(virtual: _Halves) -> Match | None:
    height = virtual.triangle_height()
    if height is None:
        return shapes.as_column(virtual.left) if virtual.is_one_polynomial(1) else None
    if virtual.apex == HALF:
        return shapes.in_column("roof", k=height)
    return shapes.in_column("peak", k=height, gamma=virtual.apex)
