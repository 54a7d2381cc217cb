from slip_lists import Slip

SLIPS = {
    "a mechanism drawn mirrored": Slip(
        "topics/stability/draw.py",
        "scene.node(node) + shift + lift",
        "scene.node(node) + shift.conjugate() + lift",
        "truss-with-an-open-panel",
    ),
}
