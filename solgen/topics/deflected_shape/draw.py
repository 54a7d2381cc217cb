"""The deflected shape: the joints' movements from the numeric solution, and each member's curvature between them."""

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solgen.checks.reference import Reference
from solgen.exact import ZERO
from solgen.mechanics.rigidity import free_curvature
from solgen.mechanics.state import State
from solgen.model.geometry import RIGHT, UP
from solgen.model.structure import Member, Structure
from solgen.page.drawing import symbols
from solgen.page.drawing.figure import HAIR, LIGHT, Figure, Stroke
from solgen.page.drawing.scene import Scene, scale_for
from solgen.page.drawing.supports import draw_supports
from solgen.page.lettering import Lettering
from solgen.page.proof.plots import Baseline
from solgen.page.proof.proof import Proof

LARGEST = {"beam": 7.5, "frame": 5.5, "truss": 5.5}
BOX = 52.0, 32.0
LONGEST_STRAIGHT = 8.0
"""In mm: a longer stretch without curvature is no point of inflection."""
STEPS = 40
FITTED_DEGREE = 12


class _Shape(NamedTuple):
    points: np.ndarray
    """Of the unloaded member, in the drawing."""
    movements: np.ndarray
    curvatures: np.ndarray


class DeflectedFigure(NamedTuple):
    figure: Figure
    has_inflections: bool


def deflected_figure(lettering: Lettering, state: State, reference: Reference) -> DeflectedFigure:
    scene = Scene(lettering, scale_for(lettering, *BOX))
    structure = lettering.structure
    shifts = {node: complex(reference.movement(node, RIGHT), reference.movement(node, UP)) for node in structure.nodes}
    shapes = {
        member: _shape(scene, member, state, _end_shifts(member, shifts, reference))
        for member in structure.beam_line or structure.members.values()
    }
    largest = max(float(abs(shape.movements).max()) for shape in shapes.values())
    gain = LARGEST[structure.kind] / largest if largest > 1e-13 * float(reference.size) else 0.0
    for member in structure.members.values():
        start, end = map(scene.node, member.nodes)
        scene.line(start, end, role="note", width=LIGHT, dashed=True)
        scene.take(start, scene.way(member.straight.tangent), 0, solid=True)
        scene.take(end, -scene.way(member.straight.tangent), 0, solid=True)
    draw_supports(scene, moved={node: gain * shift for node, shift in shifts.items()})
    for member, (points, moved, _) in shapes.items():
        drawn = points + gain * moved
        stroke = scene.line(*drawn, role="real", width=0.4 if member.is_bar else 0.6)
        scene.check(_bends_as_drawn, scene.baseline(member), points, stroke, gain)
    # With shear strain, the curvature of the axis no longer changes sign with M.
    is_sheared = any(member.GA for member in structure.members.values())
    inflections = [] if is_sheared else _inflections(structure, shapes, gain)
    for node, member in structure.sliding.items():
        points, moved, _ = shapes[member]
        end = 0 if node == member.start else -1
        _mark_slip(scene, member, node, (points[end] + gain * moved[end], scene.node(node) + gain * shifts[node]))
    for point in inflections:
        scene.circle(point, 0.75, "solid", "load")
    for node, meeting in structure.members_at.items():
        if sprung := next((member for member in meeting if node in member.springs), None):
            symbols.coil(scene, scene.node(node) + gain * shifts[node], scene.way(sprung.straight.tangent))
        elif any(member.hinged_at(node) for member in meeting):
            symbols.hinge(scene, scene.node(node) + gain * shifts[node])
    scene.name_nodes()
    return DeflectedFigure(scene.figure(), bool(inflections))


def _mark_slip(scene: Scene, member: Member, node: str, sides: tuple[complex, complex]) -> None:
    """A slip along the member would not show without a tick on each of its `sides`."""
    scene.line(*sides, role="real", width=HAIR)
    if "N" in member.slides_at(node):
        tick = 1.4 * scene.way(member.straight.bottom)
        for side in sides:
            scene.line(side - tick, side + tick, role="real")


def _end_shifts(member: Member, shifts: Mapping[str, complex], reference: Reference) -> dict[str, complex]:
    """An end moves with its node, and by its slip besides."""
    moved = {node: shifts[node] for node in member.nodes}
    for node in member.nodes:
        for component in member.slides_at(node):
            way = member.straight.tangent if component == "N" else member.straight.tangent.left
            moved[node] += reference.vector(way) * reference.end_against_joint(member, node, component)
    return moved


def _inflections(structure: Structure, shapes: Mapping[Member, _Shape], gain: float) -> list[complex]:
    """Where the curvature changes sign, along each straight and unbroken run of members."""
    sharpest = max(float(abs(shape.curvatures).max()) for shape in shapes.values())
    found: list[complex] = []
    run: list[tuple[complex, float]] = []
    last = None
    for member, shape in shapes.items():
        run = run[-1:] if last and _runs_on(structure, last, member) else []
        drawn = shape.points + gain * shape.movements
        run += [
            (point, bend) for point, bend in zip(drawn, shape.curvatures, strict=True) if abs(bend) > 1e-9 * sharpest
        ]
        for (first, before), (second, after) in pairwise(run):
            if before * after < 0 and abs(second - first) < LONGEST_STRAIGHT:
                found.append(first + (second - first) * before / (before - after))
        last = member
    return found


def _runs_on(structure: Structure, before: Member, after: Member) -> bool:
    is_in_line = before.end == after.start and before.straight.tangent == after.straight.tangent
    is_in_line = is_in_line and after.start not in {*before.springs, *after.springs, *structure.sliding}
    return is_in_line and len(structure.joined_at(after.start)) == 2 and not after.hinged_at(after.start)


def _shape(scene: Scene, member: Member, state: State, shifts: Mapping[str, complex]) -> _Shape:
    thermal = free_curvature(member, scene.lettering.problem.loads)
    slope = rise = 0.0
    places, rises, bends = [], [], []
    for segment in state.members[member.name]:
        # θ′ = M/EI + κ
        curvature = thermal + (segment.forces["M"] / member.EI if member.EI and not member.is_bar else ZERO)
        start = scene.number(segment.start)
        xs = np.linspace(start, scene.number(segment.end), STEPS + 1)
        bend = scene.ordinates(curvature, xs)
        turned = np.polynomial.Chebyshev.fit(xs, bend, FITTED_DEGREE).integ(k=slope, lbnd=start)
        # v′ = θ − V/GA
        shear_strain = scene.ordinates(segment.forces["V"] / member.GA if member.GA else ZERO, xs)
        risen = (turned - np.polynomial.Chebyshev.fit(xs, shear_strain, FITTED_DEGREE)).integ(k=rise, lbnd=start)
        slope, rise = float(turned(xs[-1])), float(risen(xs[-1]))
        places.append(xs)
        rises.append(risen(xs))
        bends.append(bend)
    share = np.concatenate(places) / scene.number(member.length)
    start_point, end_point = map(scene.node, member.nodes)
    chord = shifts[member.start] * (1 - share) + shifts[member.end] * share
    moved = chord - scene.way(member.straight.bottom) * (np.concatenate(rises) - rise * share)
    return _Shape(start_point + (end_point - start_point) * share, moved, np.concatenate(bends))


def _bends_as_drawn(proof: Proof, baseline: Baseline, unloaded: np.ndarray, stroke: Stroke, gain: float) -> None:
    along = proof.reference.along(baseline.member.name)
    true = along.values("deflection", [baseline.distance(point) for point in unloaded]) * abs(gain)
    drawn = np.array([baseline.height(point) for point in stroke.points])
    proof.require(abs(drawn - true).max() < 0.01, f"{baseline.member.name} is not drawn as it deflects")
