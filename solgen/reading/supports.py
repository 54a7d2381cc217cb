"""`supports`."""

from solgen.errors import Fault, refusal
from solgen.exact import cos, sin
from solgen.model import units as u
from solgen.model.geometry import RIGHT, UP, Vector
from solgen.model.structure import Restraint
from solgen.reading import vocabulary
from solgen.reading.fields import Fields, keyword, names, pairs
from solgen.reading.framework import Framework
from solgen.reading.scope import Scope
from solgen.reading.yaml_tree import Item, Scalar, Table

_SPRINGS = {"kx": (RIGHT, u.LINE_LOAD), "ky": (UP, u.LINE_LOAD), "kr": (None, u.MOMENT)}
"""The direction that each holds, with None for turning, and the dimension of its stiffness."""
_AXIS_ORDER = ("x", "y", "n", "m")


def read_supports(item: Item | None, framework: Framework, scope: Scope) -> dict[str, list[Restraint] | None]:
    """The restraints of each supported node, in the order of the nodes; None where its entry has a fault."""
    if item is None:
        return {}
    found: dict[str, list[Restraint] | None] = {}
    for key, value in scope.log.attempt(pairs, item, "supports", "{A: pin}") or ():
        for name in names(key):
            node = scope.log.attempt(framework.node, name) or key.text
            if node in found:
                scope.log.faults.append(Fault(key.where, f"{node} has two supports", "Keep one, or merge the two."))
            found[node] = scope.log.attempt(_restraints, node, value, scope)
            _doubt_hinge(node, value, framework)
            is_clamped = any(restraint.direction is None for restraint in found[node] or [])
            if is_clamped and any(node in member.crosses for member in framework.members.values()):
                cause = f"members cross at the pin {node}, and it is open which of them the support keeps from turning"
                scope.log.faults.append(Fault(key.where, cause, f"Use a pin, or take {node} from hinges."))
    return {node: found[node] for node in framework.declared if node in found}


def _doubt_hinge(node: str, item: Item, framework: Framework) -> None:
    meeting = [member for member in framework.members.values() if node in member.nodes and not member.hinged_at(node)]
    if isinstance(item, Scalar) and item.text.lower() in ("hinge", "hinged") and len(meeting) > 1:
        cause = f"{node}: {item.text} is read as a pin support, under members that stay rigidly joined"
        framework.scope.log.note(item.where, cause, f"Write pin for that, or hinges: [{node}] for an internal hinge.")


def _restraints(node: str, item: Item, scope: Scope) -> list[Restraint]:
    table = Table(((Scalar("type", item.where), item),), item.where) if isinstance(item, Scalar) else item
    fields = Fields(table, vocabulary.SUPPORT_KEYS, f"the support at {node}", scope.log)
    springs = [key for key in _SPRINGS if key in fields]
    if "type" in fields or not springs:
        kind = keyword(fields.require("type", "roller"), vocabulary.SUPPORT_TYPES, "support")
    else:
        kind = "spring"
    if kind == "spring" and not springs:
        raise refusal(item.where, f"the spring at {node} has no stiffness", "Write it like {type: spring, ky: 500}.")
    held: list[Vector | None] = [RIGHT, UP] if kind in ("pin", "fixed") else []
    if kind in ("roller", "slider"):
        held.append(_track_normal(fields, scope))
    else:
        fields.forbid(["angle"], f"for a {kind} support, which has no track")
    if kind in ("fixed", "slider"):
        held.append(None)
    restraints = [Restraint(node, direction) for direction in held]
    for key in springs:
        direction, dimension = _SPRINGS[key]
        if direction in held:
            fields.forbid([key], f"for a {kind} support, which already holds {node} rigidly in that direction")
        restraints.append(Restraint(node, direction, scope.positive(fields[key], key, dimension, is_stiffness=True)))
    return sorted(restraints, key=lambda restraint: _AXIS_ORDER.index(restraint.axis))


def _track_normal(fields: Fields, scope: Scope) -> Vector:
    if "angle" not in fields:
        return UP
    angle = scope.quantity(fields["angle"], "angle", u.NUMBER, angle="degrees")
    # The track runs along (cos φ, sin φ). The support holds square to it, and upward if that is known.
    normal = Vector(-sin(angle), cos(angle))
    if not normal.x or not normal.y:
        return RIGHT if normal.x else UP
    return -normal if scope.assumptions.sign(normal.y) == -1 else normal
