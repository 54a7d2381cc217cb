"""The rotation of a member's end on a spring, and the kink at a spring: each takes the twist M/k."""

from solgen.model.quantities import HingeRotation, Rotation
from solgen.study.topic import Topic
from solgen.topics.end_springs.solve import end_rotation, kink

TOPIC = Topic(__name__, solvers={Rotation: end_rotation, HingeRotation: kink}, has_first_offer=True)
