"""The count of unknowns against equations, and the sign convention."""

from solgen.exact import Exact
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import add, equal, juxtaposed, listed, plain, signed, times, whole
from solgen.maths.tree import Node, Number, Power, Root, Symbol
from solgen.model import units as u
from solgen.model.quantities import HingeRotation, Rotation
from solgen.model.structure import Member
from solgen.page.blocks import Cell
from solgen.page.drawing.sketches import sign_sketch
from solgen.page.lettering.names import point, span
from solgen.page.page import Page


def write_determinacy(page: Page) -> None:
    with_end_moments = page.solution.method == "displacement" or page.asks("end_moments")
    with_rotation = with_end_moments or any(
        isinstance(request, Rotation | HingeRotation) for request in page.problem.find
    )
    structure, degree = page.structure, page.solution.degree
    page.heading("determinacy")
    if node := page.problem.pinned_roller:
        page.say("pinned_roller", node=point(node))
    (_count_truss if structure.kind == "truss" and all(r.direction for r in structure.restraints) else _count_frame)(
        page
    )
    page.say("indeterminate" if degree else "determinate", degree=degree)
    primary = page.solution.primary
    if primary.dismissed:
        page.say(
            "axial_dismissed", names=page.words.series([page.lettering.name.unknown(r) for r in primary.dismissed])
        )
    if degree and not primary.redundants and page.solution.method == "force":
        page.say("rest_determinate")
    elif page.solution.counts:
        forces, movements = page.solution.counts
        page.say(
            "choose_either" if forces == movements else f"choose_{page.solution.method}",
            forces=forces,
            movements=movements,
        )
    if roots := [
        equal(*page.lettering.value.abbreviations.named[atom]) for atom in page.lettering.value.format.named_roots
    ]:
        page.say("named_lengths", lengths=page.words.series(roots))
    names, notation, axial_only = page.lettering.name, page.lettering.notation, structure.kind == "truss"
    with page.beside(sign_sketch(names, with_rotation and not axial_only, axial_only)):
        if axial_only:
            page.say("signs_truss")
        else:
            page.say("signs", M=names.letter("M"))
            page.say(f"drawn_on_{notation.moment_side}")
            if with_rotation:
                page.say("rotations_positive", way=page.positive_turn)
            if with_end_moments:
                page.say("end_moments_positive")
        if page.sheet.units:
            force, length = (plain(page.lettering.value.unit(dimension)) for dimension in (u.FORCE, u.LENGTH))
            page.say("working_units", force=force, length=length)
        if any(page.known.sign(value) is None for value in page.solution.state.reactions.values()):
            page.say("open_signs")
        if _has_symbolic_angle(page):
            page.say("acute_angles")
    _inclined_members(page)


def _inclined_members(page: Page) -> None:
    """Their lengths and direction cosines, which the equations use."""
    write, groups = page.lettering.unitless().value, dict[tuple[Exact, Exact], list[Member]]()
    for member in page.structure.members.values():
        if (
            member.straight.tangent.x
            and member.straight.tangent.y
            and not any(a.kind in ("sin", "cos") for a in member.straight.tangent.x.atoms)
        ):
            cos, sin = (
                part * page.known.sample_sign(part) for part in (member.straight.tangent.x, member.straight.tangent.y)
            )
            groups.setdefault((cos * member.length, sin * member.length), []).append(member)
    rows: list[list[Cell]] = []
    for (run, rise), members in groups.items():
        length = members[0].length
        root = Root(add(Power(write(side), 2) for side in (run, rise)))
        names = listed((span(*member.nodes) for member in members), THIN)
        rows.append([names, equal(root, write(length)), write.ratio(run / length), write.ratio(rise / length)])
    if rows:
        page.say("inclined_members")
        angles = (plain((Upright(name), THIN), "γ") for name in ("cos", "sin"))
        page.table([page.words("member"), Symbol("L"), *angles], rows, flat=True)


def _has_symbolic_angle(page: Page) -> bool:
    directions = [getattr(item, "direction", None) for item in (*page.problem.loads, *page.structure.restraints)]
    directions += page.structure.nodes.values()
    atoms = {atom for direction in directions if direction for atom in direction.x.atoms | direction.y.atoms}
    return any(atom.kind in ("sin", "cos") and atom.symbols - page.known.values.keys() for atom in atoms)


def _count(page: Page, letter: str, number: int | None = None) -> Node:
    """With a prime, if the problem has a symbol of that name."""
    return Symbol(letter, sup=plain("′") if letter in page.lettering.name.symbols else None, sample=number)


def _count_truss(page: Page) -> None:
    structure = page.structure
    counts = {"m": len(structure.members), "r": len(structure.restraints), "j": len(structure.nodes)}
    page.say("count_truss", **{letter: equal(_count(page, letter, n), Number(n)) for letter, n in counts.items()})
    m, r, j = (_count(page, *item) for item in counts.items())
    numbers = add([Number(counts["m"]), Number(counts["r"]), times(whole(-2), Number(counts["j"]))])
    page.line(equal(_count(page, "n"), add([m, r, juxtaposed(whole(-2), j)]), numbers, Number(page.solution.degree)))


def _count_frame(page: Page) -> None:
    structure = page.structure
    reactions, rings, releases = len(structure.restraints), structure.rings, structure.hinge_conditions
    r, k, c = _count(page, "r", reactions), _count(page, "k", rings), _count(page, "c", releases)
    parts = [("count_reactions", r, reactions), ("count_rings", k, rings), ("count_releases", c, releases)]
    page.say(
        "count", parts=page.words.series([page.words(key, count=equal(name, Number(n))) for key, name, n in parts if n])
    )
    letters = [r, *[juxtaposed(Number(3), k)] * bool(rings), whole(-3), *[signed(-1, c)] * bool(releases)]
    numbers = [Number(reactions), times(Number(3), Number(rings)), whole(-3), whole(-releases)]
    page.line(equal(_count(page, "n"), add(letters), add(numbers), Number(page.solution.degree)))
