"""The count of unknowns against equations, and the sign convention."""

from solgen.document.page import Page
from solgen.figures.sketches import sign_sketch
from solgen.lettering.names import point
from solgen.maths.compose import add, beside, equal, plain, signed, times, whole
from solgen.maths.tree import Node, Number, Symbol
from solgen.model import units as u


def write_determinacy(page: Page, with_rotation: bool) -> None:
    structure, degree = page.structure, page.solution.degree
    page.heading("determinacy")
    if node := page.problem.pinned_roller:
        page.say("pinned_roller", node=point(node))
    (_count_truss if structure.kind == "truss" and all(r.direction for r in structure.restraints) else _count_frame)(
        page
    )
    page.say("indeterminate" if degree else "determinate", degree=degree)
    if page.solution.counts:
        forces, movements = page.solution.counts
        page.say(
            "choose_either" if forces == movements else f"choose_{page.solution.method}",
            forces=forces,
            movements=movements,
        )
    names, notation, axial_only = page.let.name, page.let.notation, structure.kind == "truss"
    with page.beside(sign_sketch(names, with_rotation and not axial_only, axial_only)):
        if axial_only:
            page.say("signs_truss")
        else:
            page.say("signs", M=names.letter("M"))
            page.say(f"drawn_on_{notation.moment_side}")
            if with_rotation:
                page.say("rotations_positive", way=page.words("↺↻"[notation.turn < 0]))
        if page.sheet.units:
            force, length = (plain(page.let.value.unit(dimension)) for dimension in (u.FORCE, u.LENGTH))
            page.say("working_units", force=force, length=length)
        if _has_symbolic_angle(page):
            page.say("acute_angles")


def _has_symbolic_angle(page: Page) -> bool:
    directions = [getattr(item, "direction", None) for item in (*page.problem.loads, *page.structure.restraints)]
    directions += page.structure.nodes.values()
    atoms = {atom for direction in directions if direction for atom in direction.x.atoms | direction.y.atoms}
    return any(atom.kind in ("sin", "cos") and atom.symbols - page.known.values.keys() for atom in atoms)


def _count(letter: str, number: int) -> Node:
    return Symbol(letter, worth=number)


def _count_truss(page: Page) -> None:
    structure = page.structure
    counts = {"m": len(structure.members), "r": len(structure.restraints), "j": len(structure.nodes)}
    page.say("count_truss", **{letter: equal(_count(letter, n), Number(n)) for letter, n in counts.items()})
    m, r, j = (_count(*item) for item in counts.items())
    numbers = add([Number(counts["m"]), Number(counts["r"]), times(whole(-2), Number(counts["j"]))])
    page.step(equal(Symbol("n"), add([m, r, beside(whole(-2), j)]), numbers, Number(page.solution.degree)))


def _count_frame(page: Page) -> None:
    structure = page.structure
    reactions, rings = len(structure.restraints), len(structure.members) - len(structure.nodes) + 1
    releases = sum(len(member.releases) for member in structure.members.values())
    releases -= sum(not structure.turns(node) for node in structure.nodes)
    r, k, c = _count("r", reactions), _count("k", rings), _count("c", releases)
    parts = [("count_reactions", r, reactions), ("count_rings", k, rings), ("count_releases", c, releases)]
    page.say(
        "count", parts=page.words.series([page.words(key, count=equal(name, Number(n))) for key, name, n in parts if n])
    )
    letters = [r, *[beside(Number(3), k)] * bool(rings), whole(-3), *[signed(-1, c)] * bool(releases)]
    numbers = [Number(reactions), times(Number(3), Number(rings)), whole(-3), whole(-releases)]
    page.step(equal(Symbol("n"), add(letters), add(numbers), Number(page.solution.degree)))
