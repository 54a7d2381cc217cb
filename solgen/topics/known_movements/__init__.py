"""Movements that take one line: at a support or a spring, on the axis of symmetry, along a bar, on a rigid part."""

from solgen.model.quantities import InnerRotation, InnerTranslation, Rotation, Translation
from solgen.study.topic import Topic
from solgen.topics.known_movements.solve import known_movement

TOPIC = Topic(
    __name__,
    solvers={
        Translation: known_movement,
        Rotation: known_movement,
        InnerTranslation: known_movement,
        InnerRotation: known_movement,
    },
)
