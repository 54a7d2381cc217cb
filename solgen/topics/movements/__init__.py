"""The keys that ask for the displacement or rotation of a point. A method of the list then finds it."""

from solgen.model.geometry import DOWN, RIGHT
from solgen.model.quantities import HingeRotation, Rotation, Translation
from solgen.model.requests import Request
from solgen.reading.fields import Fields, Keyword, keyword
from solgen.reading.keys import FindKey, ReadSoFar
from solgen.reading.loads import DIRECTIONS
from solgen.reading.points import points_named, rotation_at, translation_at
from solgen.reading.requests import nodes_named
from solgen.reading.rotations import hinge_rotation
from solgen.study.topic import Topic

_DIRECTIONS = {**DIRECTIONS, "horizontal": RIGHT, "vertical": DOWN}


def read_deflection(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    return [translation_at(place, DOWN, so_far) for place in points_named(fields, "deflection", so_far.framework)]


def read_displacement(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    places, directions = points_named(fields, "displacement", so_far.framework), [RIGHT, DOWN]
    if "direction" in fields:
        directions = [_DIRECTIONS[keyword(fields["direction"], _DIRECTIONS, "direction")]]
    return [translation_at(place, direction, so_far) for place in places for direction in directions]


def read_rotation(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    places = points_named(fields, "rotation", so_far.framework)
    return [rotation_at(place, fields.get("member"), fields["rotation"], so_far) for place in places]


def read_hinge_rotation(fields: Fields, so_far: ReadSoFar) -> list[Request]:
    item, framework = fields["hinge_rotation"], so_far.framework
    return [hinge_rotation(node, item, framework) for node in nodes_named(item, framework)]


TOPIC = Topic(
    __name__,
    keys=(
        FindKey(Keyword("rotation", "rotations", "slope"), None, read_rotation, ("member",)),
        FindKey(Keyword("deflection", "deflections"), None, read_deflection, ("member",)),
        FindKey(
            Keyword("displacement", "displacements", "stiffness", "displacement_method"),
            None,
            read_displacement,
            ("direction", "member"),
        ),
        FindKey(Keyword("hinge_rotation"), None, read_hinge_rotation),
    ),
    asks=(Translation, Rotation, HingeRotation),
)
