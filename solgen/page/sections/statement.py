"""The task: its text, its figure and what is given. A handout prints this too, so it holds no result."""

from collections.abc import Iterator, Sequence

from solgen.exact import Exact, degree
from solgen.maths.boxes import THIN
from solgen.maths.compose import equal, in_words, plain, suffixed, times
from solgen.maths.from_exact import named_symbol
from solgen.maths.tree import Node, Symbol, Text
from solgen.mechanics.rigidity import idle_restraints
from solgen.model import requests as r
from solgen.model import units as u
from solgen.model.loads import LineLoad, Misfit, Settlement, Temperature
from solgen.model.quantities import HingeRotation, Movement, Rotation, Translation
from solgen.model.structure import Member
from solgen.page.blocks import Paragraph
from solgen.page.drawing.problem import problem_figure
from solgen.page.lettering.names import of, point, span
from solgen.page.page import Page
from solgen.page.sections import phrases


def write_statement(page: Page) -> None:
    if page.sheet.statement:
        page.blocks.append(Paragraph(page.sheet.statement))
    else:
        _from_requests(page)
    moves = any(isinstance(request, Movement | r.ElasticCurve) for request in page.problem.find)
    deforms = bool(page.solution.degree) or moves or page.asks("max_deflection")
    varies = len({member.EI for member in page.structure.members.values() if not member.is_bar}) > 1
    with_stiffness = deforms or (varies and page.asks("deflected_shape"))
    page.show(problem_figure(page.lettering, with_stiffness))
    if with_stiffness:
        _stiffness(page)
    _unusual_loads(page)
    _sloping_loads(page)
    _temperatures(page)
    if page.known.values:
        page.add_text(given_values(page))


def given_values(page: Page) -> Text:
    return page.words("given", values=in_words(_given(page, *item) for item in page.known.values.items()))


def may_have_axial_force(page: Page) -> bool:
    """Judged from the loads and supports, so that asking for N gives nothing away."""
    return idle_restraints(page.problem) is None


def _from_requests(page: Page) -> None:
    kind = page.structure.kind
    if wishes := list(dict.fromkeys(wish for request in page.problem.find for wish in _wishes(page, request))):
        page.say(f"task_{kind}", wishes=page.words.series(wishes))
    if page.asks("diagrams") and kind != "truss":
        page.say("task_diagrams_frame" if may_have_axial_force(page) else "task_diagrams_beam")
    if page.asks("deflected_shape"):
        page.say("task_deflected_shape")
    for request in page.problem.find:
        if isinstance(request, r.Joint):
            page.say("task_joint", node=point(request.node))
        elif isinstance(request, r.Equations):
            if request.origin:
                page.say("task_origin", node=point(request.origin))
            if request.evaluate:
                page.say("task_evaluate", nodes=phrases.nodes(page, request.evaluate))
    if page.solution.degree and page.problem.method != "auto":
        page.say(f"task_{page.problem.method}_method")


def _wishes(page: Page, request: r.Request) -> Iterator[Text]:
    def named(key: str, names: Sequence[str]) -> Text:
        chosen = phrases.members(page, (page.structure.members[name] for name in names))
        return page.words(f"{key}_in", members=chosen) if names else page.words(key)

    match request:
        case r.Overview("reactions" | "end_moments" | "max_deflection" as what):
            yield page.words(f"wish_{what}")
        case r.Overview("diagrams") if page.structure.kind == "truss":
            yield page.words("wish_bar_forces")
        case r.BarForces(bars):
            yield named("wish_bar_forces", bars)
        case r.Equations(chosen):
            yield named("wish_equations", chosen)
        case r.ElasticCurve(chosen):
            yield named("wish_elastic_curve", chosen)
        case Translation() | Rotation() | HingeRotation():
            key, fillings = phrases.movement(page, request)
            yield page.words(f"wish_{key}", **fillings)


def _stiffness(page: Page) -> None:
    everyone = list(page.structure.members.values())
    bending = [member for member in everyone if not member.is_bar]
    _by_value(page, "bending_stiffness", "EI", u.BENDING_STIFFNESS, {m: m.EI for m in bending if m.EI}, len(everyone))
    _by_value(page, "axial_stiffness", "EA", u.FORCE, {m: m.EA for m in everyone if m.EA}, len(everyone))
    if rigid := [member for member in bending if member.EI is None]:
        page.say("does_not_bend", members=phrases.members(page, rigid))
    if page.structure.kind != "beam" and (stiff := [member for member in everyone if member.EA is None]):
        page.say("no_axial_strain" if stiff == everyone else "no_axial_strain_in", members=phrases.members(page, stiff))
    springs = [restraint for restraint in page.structure.restraints if restraint.stiffness]
    if len(springs) > 1 and len({spring.stiffness for spring in springs}) == 1:
        page.say("equal_springs")


def _by_value(
    page: Page, key: str, letters: str, dimension: u.Dimension, values: dict[Member, Exact], count: int
) -> None:
    groups: dict[Exact, list[Member]] = {}
    for member, value in values.items():
        groups.setdefault(value, []).append(member)
    entries = []
    for value, chosen in groups.items():
        amount = page.lettering.value(value, dimension)
        amount = amount if value.symbols else equal(plain(letters), _as_typed(page, value) or amount, amount)
        where = "throughout" if len(chosen) == count else "in_members"
        entries.append(page.words(where, value=amount, members=phrases.members(page, chosen)))
    if entries:
        page.say(key, values=in_words(entries, "; "))


def _unusual_loads(page: Page) -> None:
    """Those that the figure cannot show in full."""
    write, members = page.lettering.value, page.structure.members
    for load in page.problem.loads:
        if isinstance(load, Settlement):
            sign = -1 if page.known.sign(load.size) == -1 else 1
            arrow = write.arrow(load.direction * sign) if load.direction else "↺↻"[load.sense * sign < 0]
            size = write.small(load.size * sign, u.LENGTH if load.direction else u.NUMBER)
            page.say(
                "settles" if load.direction else "support_turns",
                node=point(load.node),
                size=size,
                way=page.words(arrow),
            )
        elif isinstance(load, Misfit):
            sign = -1 if page.known.sign(load.excess) == -1 else 1
            size = write.small(load.excess * sign, u.LENGTH)
            page.say("too_long" if sign > 0 else "too_short", member=span(*members[load.member].nodes), size=size)
        elif isinstance(load, LineLoad) and degree(load.intensity) > 1:
            member, position = members[load.member], page.lettering.name.position()
            name = of(Symbol(page.lettering.name.spare("qpw")), position, page.lettering.style)
            function = equal(name, write.function(load.intensity, u.LINE_LOAD))
            page.say(
                "curved_load",
                member=span(*member.nodes),
                function=function,
                x=position,
                node=point(member.start),
                limits=phrases.between(page.lettering, load.start, position, load.end),
            )


def _sloping_loads(page: Page) -> None:
    groups: dict[str, dict[Member, None]] = {}
    for load in page.problem.loads:
        if isinstance(load, LineLoad):
            member = page.structure.members[load.member]
            if load.direction.dot(member.straight.tangent) and load.direction.cross(member.straight.tangent):
                groups.setdefault("per_length" if load.projection == 1 else "per_projection", {})[member] = None
    for key, members in groups.items():
        page.say(key, members=phrases.members(page, members))


def _temperatures(page: Page) -> None:
    write, groups = page.lettering.value, dict[tuple[Exact, Exact, Exact, Exact | None], list[Member]]()
    for load in page.problem.loads:
        if isinstance(load, Temperature):
            groups.setdefault((load.top, load.bottom, load.alpha, load.depth), []).append(
                page.structure.members[load.member]
            )
    for (top, bottom, alpha, depth), members in groups.items():
        everywhere = len(members) > 2 and len(members) == len(set(members)) == len(page.structure.members)
        expansion = write(alpha, u.EXPANSION)
        page.say(
            "warmed" if depth is None else "warmed_unevenly",
            members=page.words("every_member") if everywhere else phrases.members(page, members),
            top=write(top, u.TEMPERATURE),
            bottom=write(bottom, u.TEMPERATURE),
            alpha=expansion if alpha.symbols else equal(Symbol("α", "t"), expansion),
            depth=write(depth, u.LENGTH) if depth else "",
        )


def _given(page: Page, name: str, value: Exact) -> Node:
    write, symbol = page.lettering.value, named_symbol(name)
    if typed := _as_typed(page, name):
        return plain(symbol, "=", typed)
    amount = write.with_unit(write.in_full(value), page.sheet.dimensions.get(name, u.NUMBER))
    return equal(page.lettering.valued(symbol, value), write.degrees(amount) if name in page.sheet.angles else amount)


def _as_typed(page: Page, key: str | Exact) -> Node | None:
    """It keeps the units that it was typed in, so it has no value to check."""
    write = page.lettering.value
    factors = [
        suffixed(write.in_full(f.number), (THIN, *write.spelt_unit(f.unit))) for f in page.sheet.as_typed.get(key, ())
    ]
    return plain(times(*factors)) if factors else None
