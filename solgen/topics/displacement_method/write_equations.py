"""One equation for each unknown of the displacement method, and the system that they make."""

from collections.abc import Iterator
from functools import partial

from solgen.exact import ONE, ZERO, Exact, total
from solgen.maths.compose import add, juxtaposed, plain, times
from solgen.maths.tree import Matrix, Node, Product, Ratio, Relation, walk
from solgen.mechanics.rank import Freedom
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.statics.actions import Action, FreeBody, PointAction
from solgen.model.structure import Restraint
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.free_body import free_body_figure
from solgen.page.lettering.names import point
from solgen.page.measures import FULL, width_of
from solgen.page.page import Page
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import term_node
from solgen.topics.displacement_method.check import joint_balances
from solgen.topics.displacement_method.joint_equations import JointEquation
from solgen.topics.displacement_method.names import StiffnessNames

MOST_ROWS = 12


def write_joint_equations(page: Page, names: StiffnessNames, uncombined: bool) -> None:
    """With `uncombined`, each equation is also written out in its stiffness terms."""
    equations = names.method.equations
    page.heading("joint_equations")
    for number, equation in enumerate(equations, 1):
        sense = names.senses[equation.freedom]
        with page.beside(None if equation.kind == "work" else _free_body(page, names, equation)):
            node, axis = equation.freedom
            way = page.words({"x": "→", "y": "↑↓"[sense < 0], "m": "↺↻"[sense < 0]}[axis])
            key = f"equation_{equation.kind}" + "_part" * (equation.kind == "force" and len(equation.moving) > 1)
            page.say(
                key,
                name=names.unknowns[equation.freedom],
                node=point(node),
                nodes=phrases.nodes(page, equation.moving),
                way=way,
            )
            loads = add(term_node(page.lettering.unitless(), term, sense=sense) for term in equation.loads)
            lines = [Relation((_named(page, names, equation), loads))]
            if uncombined:
                lines.append(Relation((_in_terms(page, names, equation), loads)))
            collected = add(
                juxtaposed(_entry(names, equation, freedom), name) for freedom, name in names.unknowns.items()
            )
            lines.append(Relation((collected, names.write(equation.constant * sense))))
            spelt = [line.spell(page.lettering.style) for line in lines]
            lines = [line for index, line in enumerate(lines) if spelt[index] not in spelt[index + 1 :]]
            for line in lines:
                page.line(line, tag=f"({number})" * (line is lines[-1]))
    _matrix(page, names)


def _named(page: Page, names: StiffnessNames, equation: JointEquation) -> Node:
    sense, write = names.senses[equation.freedom], names.write
    terms = [
        juxtaposed(
            write.ratio(end.weight * sense * names.sign(end.name)), names.end_force(end.forces.element, end.name)
        )
        for end in equation.ends
    ]
    terms += [_spring_force(page, names, spring, weight * sense) for spring, weight in equation.springs]
    return add(terms)


def _spring_force(page: Page, names: StiffnessNames, spring: Restraint, weight: Exact) -> Node:
    settled = support_movement(spring, page.problem.loads)
    squeeze = names.linear(lambda motion: motion.along(spring.node, spring.direction) * weight, -settled * weight)
    return times(names.write(spring.stiffness or ZERO), squeeze)


def _terms(names: StiffnessNames, equation: JointEquation, freedom: Freedom) -> list[Node]:
    mode, sign = names.method.kinematics.modes[freedom], names.senses[equation.freedom] * names.senses[freedom]
    terms = [
        names.stiffness(term, end.weight * sign) for end in equation.ends for term in end.forces.terms(end.name, mode)
    ]
    springs = (
        (r.stiffness or ZERO) * weight * mode.along(r.node, r.direction) * sign for r, weight in equation.springs
    )
    return terms + [names.write(value) for value in springs if value]


def _in_terms(page: Page, names: StiffnessNames, equation: JointEquation) -> Node:
    sense = names.senses[equation.freedom]
    terms = [juxtaposed(add(_terms(names, equation, freedom)), name) for freedom, name in names.unknowns.items()]
    terms += [names.write(end.weight * end.forces.fixed[end.name] * sense) for end in equation.ends]
    terms += [term for end in equation.ends for term in names.imposed(end.forces, end.name, end.weight * sense)]
    by_members = total(end.weight * end.forces.constant(end.name) for end in equation.ends)
    by_springs = total(term.value for term in equation.loads) - equation.constant - by_members
    return add([*terms, names.write(by_springs * sense)])


def _entry(names: StiffnessNames, equation: JointEquation, freedom: Freedom) -> Node:
    """Terms in different lengths stay apart, since adding them would only make a longer fraction."""
    value = equation.row[freedom] * names.senses[equation.freedom] * names.senses[freedom]
    terms = _terms(names, equation, freedom)
    return names.write(value) if value.size <= 1 or not value.symbols or len(terms) > 4 else add(terms)


def _stiffness_matrices(names: StiffnessNames) -> Iterator[tuple[list[Node], tuple[tuple[Node, ...], ...]]]:
    """Ever narrower ways to write it: term by term, added up, and with a common EI drawn out in front."""
    equations = names.method.equations
    yield [], tuple(tuple(_entry(names, e, freedom) for freedom in names.unknowns) for e in equations)
    values = [[e.row[f] * names.senses[e.freedom] * names.senses[f] for f in names.unknowns] for e in equations]
    common = next((element.EI for element in names.method.skeleton.elements if element.EI), ONE)
    for front, factor in (([], ONE), ([names.write(common)], common)):
        yield front, tuple(tuple(names.write(value / factor) for value in row) for row in values)


def _matrix(page: Page, names: StiffnessNames) -> None:
    equations = names.method.equations
    column = tuple((name,) for name in names.unknowns.values())
    loads = tuple((names.write(e.constant * names.senses[e.freedom]),) for e in equations)
    for front, rows in _stiffness_matrices(names) if 1 < len(equations) <= MOST_ROWS else ():
        tall = any(isinstance(node, Ratio) for node in walk((rows, loads)))
        left = Product((*front, Matrix(rows, "[]", tall), Matrix(column, "{}", tall)))
        system, labels = Relation((left, Matrix(loads, "{}", tall))), Matrix(column, "", tall)
        if width_of(plain(labels, system).spell(page.lettering.style)) < FULL - 2.5:
            page.say("matrix_form", system=plain("[K]{D}={F}"))
            page.line(system, label=labels)
            return


def _free_body(page: Page, names: StiffnessNames, equation: JointEquation) -> Figure:
    """The joint or the storey, with only the forces that enter its equation."""
    nodes, is_moment = page.structure.nodes, equation.kind == "moment"
    captions: dict[PointAction, Node] = {}
    for end in equation.ends:
        element, at_a = end.forces.element, end.name.end == "a"
        on_element = {"M": None, "Z": element.bottom, "X": element.tangent}[end.name[0]]
        action = PointAction(
            nodes[element.nodes[not at_a]], on_element, role="inner", outward=element.tangent * (1 if at_a else -1)
        )
        captions[action.reversed() if names.sign(end.name) > 0 else action] = names.end_force(element, end.name)
    for spring, _ in equation.springs:
        action = PointAction(nodes[spring.node], spring.direction, role="reaction")
        captions[action] = page.lettering.named(spring)
    loads: list[Action] = [action for node in equation.moving for action in names.method.skeleton.joint_loads[node]]
    loads += [action for element in equation.inside for action in element.actions]
    loads = [action for action in loads if (action.direction is None) == is_moment]
    lines = tuple((member, ZERO, member.length) for element in equation.inside for member in element.members)
    body = FreeBody("section" if lines else "joint", equation.moving, lines, (*loads, *captions))
    along = None if is_moment else names.method.kinematics.modes[equation.freedom].shift(equation.moving[0])
    return free_body_figure(page.lettering, body, captions.get, test=partial(joint_balances, along))
