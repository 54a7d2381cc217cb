"""One equation for each unknown, beside its free body, and the solution of them all."""

from collections.abc import Sequence

from solgen.exact import ONE, ZERO, Exact
from solgen.maths.boxes import Space
from solgen.maths.compose import add, equal, juxtaposed, over, plain, times
from solgen.maths.tree import Matrix, Node, Product, Ratio, Relation, Symbol, walk
from solgen.mechanics.rank import Freedom
from solgen.mechanics.rigidity import support_movement
from solgen.mechanics.statics.equations import resultants
from solgen.mechanics.stiffness.end_forces import End
from solgen.model.geometry import Vector
from solgen.model.structure import Restraint
from solgen.page.drawing.rows import in_a_column, in_a_row
from solgen.page.lettering.names import span
from solgen.page.measures import EM, FULL, width_of
from solgen.page.page import Page, is_bulky
from solgen.page.sections import phrases
from solgen.page.sections.equilibrium import term_node
from solgen.page.sections.systems import solve_by_steps
from solgen.topics.displacement_method.draw_bodies import equation_figure
from solgen.topics.displacement_method.joint_equations import JointEquation
from solgen.topics.displacement_method.names import StiffnessNames
from solgen.topics.displacement_method.write_shear_equations import write_shear_equations
from solgen.topics.displacement_method.write_unknowns import known_at_joint

MOST_JOINTS_BESIDE = 2
LABEL_AND_TAG = 8.0
"""In ems: what they and the gutter take from a line."""
MOST_JOINTS_DRAWN, MOST_PARTS_DRAWN = 3, 2
"""Further bodies are repeats, and have only their equations."""
MATRIX_ROWS = 3
MOST_TERMS_APART = 4


def write_joint_equations(page: Page, names: StiffnessNames, shears: Sequence[End]) -> None:
    """The moments at the joints, and then the forces, with the `shears` that they need."""
    equations = names.method.equations
    if not equations:
        return
    page.heading("joint_equations")
    if of_moments := [equation for equation in equations if equation.kind == "moment"]:
        _write_moment_equations(page, names, of_moments)
    if shears:
        write_shear_equations(page, names, shears)
    for count, equation in enumerate(equation for equation in equations if equation.kind != "moment"):
        is_drawn = equation.kind == "force" and (page.in_full or count < MOST_PARTS_DRAWN)
        with page.beside(equation_figure(names, equation) if is_drawn else None):
            _introduce(page, names, equation)
            _write_equation(page, names, equation)
    if len(equations) > 1:
        _solve(page, names)


def _write_moment_equations(page: Page, names: StiffnessNames, equations: Sequence[JointEquation]) -> None:
    """A few joints stand beside their equations. More stand in a row above them, which leaves a line for each."""
    drawn = equations if page.in_full else equations[:MOST_JOINTS_DRAWN]
    figures = [equation_figure(names, equation) for equation in drawn]
    joints = in_a_column(figures) if page.structure.beam_line else in_a_row(figures)
    widest = max(width_of(_collected(page, names, equation).spell(page.lettering.style)) for equation in equations)
    is_beside = len(equations) <= MOST_JOINTS_BESIDE and joints.width / EM + widest + LABEL_AND_TAG <= FULL
    with page.beside(joints if is_beside else None):
        if any(equation.springs for equation in equations):
            page.say_once("equation_spring")
        page.say("equation_moment")
        if not is_beside:
            page.show(*figures)
        for equation in equations:
            _write_equation(page, names, equation, in_one_line=not is_beside)


def _shift(names: StiffnessNames, equation: JointEquation) -> Vector:
    """The direction in which an equation of forces sums them."""
    return names.method.freedoms.without_symmetry.modes[equation.freedom].shift(equation.moving[0])


def _introduce(page: Page, names: StiffnessNames, equation: JointEquation) -> None:
    if equation.springs:
        page.say_once("equation_spring")
    if equation.kind == "work":
        page.say_once("equation_work", name=names.unknowns[equation.freedom])
        _say_how_loads_move(page, names, equation)
    elif len(equation.moving) > 1:
        key = "equation_force_part" if _shift(names, equation).y else "equation_horizontal"
        first = next(e for e in names.method.equations if e.kind == "force" and len(e.moving) > 1)
        page.say(
            key if equation is first else "equation_force_likewise",
            nodes=phrases.nodes(page, equation.moving),
        )
    else:
        page.say_once("equation_force")


def _say_how_loads_move(page: Page, names: StiffnessNames, equation: JointEquation) -> None:
    """A point of a straight chord moves by (first end's movement · b + second end's movement · a)/L."""
    write = page.write
    mode = names.method.kinematics.modes[equation.freedom]
    for element in names.method.skeleton.elements:
        loads = [part for action in element.actions if action.direction for part in resultants(action, page.known)]
        for load in loads:
            first, second = (mode.shift(n).dot(load.direction) * names.senses[equation.freedom] for n in element.nodes)
            if first == second:
                continue
            a = element.distance(load.point)
            b = element.length - a
            shares = add([times(write(first), write(b)), times(write(second), write(a))])
            movement = equal(over(shares, write(element.length)), write((first * b + second * a) / element.length))
            if len(movement.sides) > 1:
                page.say("load_moves", member=span(*element.nodes), movement=movement)


def _in_end_forces(page: Page, names: StiffnessNames, equation: JointEquation) -> Relation:
    sense, write = names.senses[equation.freedom], page.write
    alike: dict[Exact, list[Node]] = {}
    for end, weight in equation.ends:
        alike.setdefault(weight * sense * names.sign_of(end), []).append(names.end_force(end))
    terms = [juxtaposed(write(weight), add(forces)) for weight, forces in alike.items()]
    terms += [_spring_force(page, names, spring, weight * sense) for spring, weight in equation.springs]
    if equation.kind == "moment":
        overhangs, loads = known_at_joint(page, names, equation.freedom.node)
        terms += overhangs
    else:
        loads = [term_node(page.lettering.unitless(), term, sense=sense) for term in equation.loads]
    return Relation((add(terms), add(loads)))


def _collected(page: Page, names: StiffnessNames, equation: JointEquation) -> Relation:
    def term(freedom: Freedom) -> Node:
        if (value := _coefficient(names, equation, freedom)).size <= 1:
            return names.term(value, freedom)
        return juxtaposed(_entry(names, equation, freedom), names.unknowns[freedom])

    left = add(map(term, names.unknowns))
    return Relation((left, page.write(equation.constant * names.senses[equation.freedom])))


def _write_equation(page: Page, names: StiffnessNames, equation: JointEquation, in_one_line: bool = False) -> None:
    """In the end forces, and then in the unknowns."""
    collected = _collected(page, names, equation)
    named, label = _in_end_forces(page, names, equation), _label(page, names, equation)
    tag = f"({names.method.equations.index(equation) + 1})"
    if len(names.unknowns) == 1:
        page.line(named, label=label)
        page.line(collected, _result(page, names, equation.freedom))
    elif in_one_line:
        page.line(named, collected, label=label, tag=tag)
    else:
        page.line(named, label=label)
        page.line(collected, tag=tag)


def _label(page: Page, names: StiffnessNames, equation: JointEquation) -> Node | None:
    node, axis = equation.freedom
    shift = _shift(names, equation)
    if equation.kind == "work" or (shift.x and shift.y):
        return plain(names.unknowns[equation.freedom], ":")
    if equation.kind == "moment":
        return plain("Σ", Symbol("M", node), ":")
    notation = page.lettering.notation
    forces = plain("Σ", Symbol("F", notation.horizontal_axis if axis == "x" else notation.vertical_axis), ":")
    if len(equation.moving) > 1:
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
