"""One equation for each unknown, beside its free body, and the solution of them all."""

from collections.abc import Sequence
from itertools import groupby

from solgen.exact import ONE, ZERO, Exact
from solgen.maths.boxes import Space
from solgen.maths.compose import add, equal, juxtaposed, plain, times
from solgen.maths.tree import Matrix, Node, Product, Ratio, Relation, Symbol, walk
from solgen.mechanics.rank import Freedom
from solgen.mechanics.rigidity import support_movement
from solgen.model.structure import Restraint
from solgen.page.lettering.names import span
from solgen.page.measures import FULL, width_of
from solgen.page.page import Page, is_bulky
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import term_node
from solgen.page.sections.systems import solve_by_steps
from solgen.topics.displacement_method.draw_bodies import equation_figure
from solgen.topics.displacement_method.joint_equations import JointEquation
from solgen.topics.displacement_method.names import StiffnessNames
from solgen.topics.displacement_method.write_unknowns import known_at_joint

MOST_BODIES_DRAWN = 4
"""Further bodies are repeats, and have only their equations."""
MATRIX_ROWS = 3
MOST_TERMS_APART = 4


def write_joint_equations(page: Page, names: StiffnessNames) -> None:
    equations = names.method.equations
    if not equations:
        return
    page.heading("joint_equations")
    drawn = [equation for equation in equations if equation.kind != "work"]
    if not page.in_full and len(drawn) > MOST_BODIES_DRAWN:  # the first of each kind
        drawn = [next(alike) for _, alike in groupby(drawn, key=lambda e: (e.kind, len(e.moving) > 1))][
            :MOST_BODIES_DRAWN
        ]
    # An equation with no body of its own goes on under the one before.
    groups: list[list[JointEquation]] = []
    for equation in equations:
        if equation in drawn or not groups:
            groups.append([])
        groups[-1].append(equation)
    for group in groups:
        with page.beside(equation_figure(names, group[0]) if group[0] in drawn else None):
            for equation in group:
                _introduce(page, names, equation)
                _write_equation(page, names, equation, has_body=equation in drawn)
    if len(equations) > 1:
        _solve(page, names)


def _has_several_parts(names: StiffnessNames) -> bool:
    return len([e for e in names.method.equations if e.kind == "force" and len(e.moving) > 1]) > 1


def _introduce(page: Page, names: StiffnessNames, equation: JointEquation) -> None:
    if equation.kind == "work":
        page.say_once("equation_work")
    elif equation.kind == "moment":
        page.say_once("equation_moment")
    elif len(equation.moving) > 1 and _has_several_parts(names):
        page.say_once("equation_force_parts")
    elif len(equation.moving) > 1:
        page.say("equation_force_part", nodes=phrases.nodes(page, equation.moving))
    else:
        page.say_once("equation_force")
    if equation.springs:
        page.say_once("equation_spring")


def _in_end_forces(page: Page, names: StiffnessNames, equation: JointEquation) -> Relation:
    sense, write = names.senses[equation.freedom], page.write
    alike: dict[Exact, list[Node]] = {}
    for end, weight in equation.ends:
        alike.setdefault(weight * sense * names.sign_of(end), []).append(names.end_force(end))
    terms = [juxtaposed(write.ratio(weight), add(forces)) for weight, forces in alike.items()]
    terms += [_spring_force(page, names, spring, weight * sense) for spring, weight in equation.springs]
    if equation.kind == "moment":
        overhangs, loads = known_at_joint(page, names, equation.freedom.node)
        terms += overhangs
    else:
        loads = [term_node(page.lettering.unitless(), term, sense=sense) for term in equation.loads]
    return Relation((add(terms), add(loads)))


def _write_equation(page: Page, names: StiffnessNames, equation: JointEquation, has_body: bool) -> None:
    """In the end forces, and then in the unknowns. Beside a free body there is room for a line each."""
    left = add(juxtaposed(_entry(names, equation, freedom), name) for freedom, name in names.unknowns.items())
    collected = Relation((left, page.write(equation.constant * names.senses[equation.freedom])))
    named, label = _in_end_forces(page, names, equation), _label(page, names, equation)
    tag = f"({names.method.equations.index(equation) + 1})"
    if len(names.unknowns) == 1:
        page.line(named, label=label)
        page.line(collected, _result(page, names, equation.freedom))
    elif has_body or equation.kind == "work":
        page.line(named, label=label)
        page.say_once("in_the_unknowns")
        page.line(collected, tag=tag)
    else:
        page.line(named, collected, label=label, tag=tag)


def _label(page: Page, names: StiffnessNames, equation: JointEquation) -> Node | None:
    node, axis = equation.freedom
    if equation.kind == "work":
        return plain(names.unknowns[equation.freedom], ":")
    if equation.kind == "moment":
        return plain("Σ", Symbol("M", node), ":")
    notation = page.lettering.notation
    forces = plain("Σ", Symbol("F", notation.horizontal_axis if axis == "x" else notation.vertical_axis), ":")
    if len(equation.moving) > 1 and not _has_several_parts(names):
        return forces
    return plain(span(*equation.moving), ",", (Space(0.3),), forces)


def _spring_force(page: Page, names: StiffnessNames, spring: Restraint, weight: Exact) -> Node:
    settled = support_movement(spring, page.problem.loads)
    squeeze = names.linear(lambda motion: motion.along(spring.node, spring.direction) * weight, -settled * weight)
    return times(names.write(spring.stiffness or ZERO), squeeze)


def _coefficient(names: StiffnessNames, equation: JointEquation, freedom: Freedom) -> Exact:
    return equation.row[freedom] * names.senses[equation.freedom] * names.senses[freedom]


def _entry(names: StiffnessNames, equation: JointEquation, freedom: Freedom) -> Node:
    """Terms in different lengths stay apart, since adding them would only make a longer fraction."""
    value = _coefficient(names, equation, freedom)
    if value.size <= 1 or not value.symbols:
        return names.rigidity(value)
    mode, sign = names.method.kinematics.modes[freedom], names.senses[equation.freedom] * names.senses[freedom]
    terms = [
        names.stiffness(term, weight * sign)
        for end, weight in equation.ends
        for term in end.forces.terms(end.name, mode)
    ]
    springs = (
        spring.resistance(mode.along(spring.restraint.node, spring.restraint.direction)) for spring in equation.springs
    )
    terms += [names.write(resistance * sign) for resistance in springs if resistance]
    return names.write(value) if len(terms) > MOST_TERMS_APART else add(terms)


def _result(page: Page, names: StiffnessNames, freedom: Freedom) -> Relation:
    """EIθ_B = 12; or θ_B with its unit, under the name by which it is asked for too."""
    movement, name = names.movement(freedom), names.unknowns[freedom]
    if names.fold.value != ONE:
        return equal(names.folded(freedom), page.write(names.values[freedom] * names.fold.value))
    if page.study.asks(movement):
        asked, *sides = page.lettering.result(movement).sides
        return equal(asked, name, *sides)
    return equal(name, *page.lettering.value.sides(names.values[freedom], movement.dimension))


def _solve(page: Page, names: StiffnessNames) -> None:
    equations = names.method.equations
    rows = [
        [_coefficient(names, equation, freedom) / names.fold.value for freedom in names.unknowns]
        for equation in equations
    ]
    constants = [equation.constant * names.senses[equation.freedom] for equation in equations]
    is_swollen = any(is_bulky(page.write(value)) for value in names.values.values())
    if is_swollen and len(equations) == MATRIX_ROWS:
        _matrix(page, names, constants)
    results = [_result(page, names, freedom) for freedom in names.unknowns]
    solve_by_steps(page, [names.folded(freedom) for freedom in names.unknowns], rows, constants, results)


def _matrix(page: Page, names: StiffnessNames, constants: Sequence[Exact]) -> None:
    """For a system that is not solved by hand."""
    rows = tuple(tuple(_entry(names, e, freedom) for freedom in names.unknowns) for e in names.method.equations)
    column = tuple((name,) for name in names.unknowns.values())
    loads = tuple((names.write(constant),) for constant in constants)
    tall = any(isinstance(node, Ratio) for node in walk((rows, loads)))
    system = Relation((Product((Matrix(rows, "[]", tall), Matrix(column, "{}", tall))), Matrix(loads, "{}", tall)))
    if width_of(system.spell(page.lettering.style)) < FULL - 2.5:
        page.say("matrix_form", system=plain("[K]{D}={F}"))
        page.line(system)
