"""The count of unknowns against equations, and the sign convention."""

from collections.abc import Sequence
from functools import partial

from solgen.checks.values import reference_value, require_same
from solgen.exact import Exact
from solgen.maths.boxes import THIN, Upright
from solgen.maths.compose import add, equal, juxtaposed, listed, plain, signed, times, whole
from solgen.maths.tree import Node, Number, Power, Root, Symbol
from solgen.model import units as u
from solgen.model.quantities import Degree
from solgen.model.structure import Member
from solgen.page.blocks import Cell
from solgen.page.drawing.figure import dot, unit
from solgen.page.drawing.sketches import sign_sketch
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import AUXILIARY, Checked, Sentence


def write_determinacy(page: Page) -> None:
    structure, degree = page.structure, page.study.degree
    page.heading("determinacy")
    if node := page.problem.pinned_roller:
        page.say("pinned_roller", node=point(node))
    if structure.kind == "truss" and all(restraint.direction for restraint in structure.restraints):
        _count_truss(page)
    else:
        _count_frame(page)
    page.claim("indeterminate" if degree else "determinate", _has_that_degree, degree=degree)
    if dismissed := page.study.primary.dismissed:
        page.say("axial_dismissed", names=page.words.series([page.lettering.name.unknown(r) for r in dismissed]))


def _has_that_degree(proof: Proof, sentence: Sentence) -> None:
    said = sentence["degree"] if sentence.key == "indeterminate" else 0
    proof.require(said == reference_value(Degree(), proof.reference), f"the degree is said to be {said}")


def say_why_chosen(page: Page, key: str) -> None:
    """The method's count of unknowns against that of its best rival. `key`_tie is for equal counts."""
    counts = dict(page.study.choice.unknowns)
    own = counts.pop(page.study.method.word)
    other = min(counts.values())
    page.claim(f"{key}_tie" if own == other else key, _counts_as_said, own=own, other=other)


def _counts_as_said(proof: Proof, sentence: Sentence) -> None:
    study = proof.study
    counts = [
        topic.method.unknowns(study) for topic in study.topics if topic.method and not topic.method.objection(study)
    ]
    is_true = (
        sentence["own"] == study.method.unknowns(study) and [sentence["own"], sentence["other"]] == sorted(counts)[:2]
    )
    proof.require(is_true, "the unknowns of the methods are miscounted")


def write_signs(page: Page) -> None:
    structure = page.structure
    conventions = page.study.method.conventions.union(*(request.conventions for request in page.problem.find))
    with_rotation, with_end_moments = "rotations" in conventions, "end_moments" in conventions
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
            page.say("drawn_on_tension" if notation.moment_side == "tension" else "drawn_on_compression")
            if with_rotation:
                page.claim("rotations_positive", names_the_positive_turn, way=page.positive_turn)
            if with_end_moments:
                page.say("end_moments_positive")
        if page.sheet.units:
            force, length = (plain(page.lettering.value.unit(dimension)) for dimension in (u.FORCE, u.LENGTH))
            page.say("working_units", force=force, length=length)
        if any(page.known.sign(value) is None for value in page.state.reactions.values()):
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
        cosines = (
            Checked(write.ratio(side / length), partial(_is_cosine, members, axis))
            for side, axis in ((run, 1), (rise, 1j))
        )
        rows.append([names, equal(root, phrases.given(write(length), length)), *cosines])
    if rows:
        page.say("inclined_members")
        angles = (plain((Upright(name), THIN), "γ") for name in ("cos", "sin"))
        page.table([page.words("member"), Symbol("L"), *angles], rows, flat=True)


def _is_cosine(members: Sequence[Member], axis: complex, proof: Proof, printed: Node) -> None:
    for member in members:
        start, end = (proof.reference.vector(proof.structure.nodes[node]) for node in member.nodes)
        require_same(f"the slope of {member.name}", proof.read(printed), abs(dot(unit(end - start), axis)), 1.0)


def names_the_positive_turn(proof: Proof, sentence: Sentence) -> None:
    is_true = proof.way_named(sentence["way"]) == (1 if proof.notation.rotation_sense == "ccw" else -1)
    proof.require(is_true, "rotations or moments are said to count the wrong way")


def _has_symbolic_angle(page: Page) -> bool:
    directions = [getattr(item, "direction", None) for item in (*page.problem.loads, *page.structure.restraints)]
    directions += page.structure.nodes.values()
    atoms = {atom for direction in directions if direction for atom in direction.x.atoms | direction.y.atoms}
    return any(atom.kind in ("sin", "cos") and atom.symbols - page.known.values.keys() for atom in atoms)


def _count(page: Page, letter: str, number: int | None = None) -> Node:
    """With a prime, if the problem has a symbol of that name."""
    return Symbol(
        letter, sup=plain("′") if letter in page.lettering.name.symbols else None, sample=number, meaning=AUXILIARY
    )


def _degree(page: Page) -> Node:
    return page.lettering.valued(_count(page, "n"), page.lettering.exact(Degree()), Degree())


def _count_truss(page: Page) -> None:
    structure = page.structure
    counts = {"m": len(structure.members), "r": len(structure.restraints), "j": len(structure.nodes)}
    page.say("count_truss", **{letter: equal(_count(page, letter, n), Number(n)) for letter, n in counts.items()})
    m, r, j = (_count(page, *item) for item in counts.items())
    numbers = add([Number(counts["m"]), Number(counts["r"]), times(whole(-2), Number(counts["j"]))])
    page.line(equal(_degree(page), add([m, r, juxtaposed(whole(-2), j)]), numbers, Number(page.study.degree)))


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
    page.line(equal(_degree(page), add(letters), add(numbers), Number(page.study.degree)))


def say_degree(page: Page) -> None:
    """The count of unknowns against equations, in one sentence."""
    page.claim("indeterminate" if page.study.degree else "determinate", _has_that_degree, degree=page.study.degree)
