"""A spring's reaction from its movement, for where the equilibrium of the joints leaves it open."""

from solgen.exact import ONE, Assumptions, Exact
from solgen.mechanics.statics.actions import FreeBody, PointAction
from solgen.mechanics.statics.equations import Balance, Equation, Factor, Term
from solgen.model.structure import Restraint, Structure


def spring_equation(spring: Restraint, movement: Exact, structure: Structure, known: Assumptions) -> Equation:
    """R + k·δ = 0: the spring as a free body between the ground and its node, which has moved δ against its foot."""
    assert spring.stiffness is not None
    point, sign = structure.nodes[spring.node], known.sample_sign(movement)
    if spring.direction is None:
        balance = Balance(None, point, spring.node)
        reaction = (Factor(ONE, "moment", spring),)
        elastic_force = Factor(spring.stiffness, "moment"), Factor(movement * sign, "ratio")
    else:
        balance = Balance(spring.direction)
        reaction = (Factor(ONE, "force", spring),)
        elastic_force = Factor(spring.stiffness, "intensity"), Factor(movement * sign, "length")
    actions = [PointAction(point, spring.direction, role="reaction", unknown=spring)]
    terms = [Term(1, reaction)]
    if movement:
        actions.append(PointAction(point, spring.direction, spring.stiffness * movement).as_it_acts(known))
        terms.append(Term(sign, elastic_force))
    return Equation(FreeBody("joint", (spring.node,), (), tuple(actions), spring), balance, tuple(terms))
