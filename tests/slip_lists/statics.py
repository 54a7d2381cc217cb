from slip_lists import Slip

CROWDED_TRUSS = """nodes: {A: [0, 0], B: [a, 0], C: [c, h]}
bars: [AB, BC, CA]
supports: {A: pin, B: roller}
loads: [{force: P, at: C}, {force: Q, at: C, direction: right}]
find: [diagrams]
"""

LEVER_OUT_OF_BALANCE = """nodes: {A: 0, B: 2, C: 3}
balanced: true
supports: {B: pin}
loads: [{force: 10, at: A}, {force: 21, at: C}]
"""

SLIPS = {
    "a pin force named for the wrong member": Slip(
        "topics/pinned_frames/quantities.py",
        "if force in network.turned",
        "if force not in network.turned",
        "pinned-frame",
    ),
    "loads taken to be in balance unseen": Slip(
        "mechanics/balance.py", "if problem.assumptions.given(rest):", "if False:", LEVER_OUT_OF_BALANCE
    ),
    "a rigid beam's slope reversed": Slip(
        "topics/known_movements/solve.py", "drops[first] + slope", "drops[first] - slope", "rigid-beam-on-rods"
    ),
    "a curved load's moment about the cut with a wrong sign": Slip(
        "mechanics/statics/line_loads.py",
        "self.length * self.force_to_end - integral(",
        "self.length * self.force_to_end + integral(",
        "sine-load",
    ),
    "tension and compression swapped in the table": Slip(
        "topics/trusses/write.py", '{1: "tension", -1:', '{-1: "tension", 1:', CROWDED_TRUSS
    ),
    "functions not in the printed coordinate": Slip(
        "study/values.py",
        "quantity.axis.express(segment.forces[quantity.component])",
        "segment.forces[quantity.component]",
        "overhang-rotation",
    ),
    "sine and cosine swapped": Slip("page/sections/slopes.py", "(run, rise), []", "(rise, run), []", "roof-truss"),
    "a force's label doubled": Slip(
        "page/drawing/actions.py", "self.scene.amount(action.size,", "self.scene.amount(2 * action.size,", "hinged-beam"
    ),
    "a line load's label doubled": Slip(
        "page/drawing/line_loads.py",
        "scene.amount(line_load.intensity(ZERO),",
        "scene.amount(2 * line_load.intensity(ZERO),",
        "hinged-beam",
    ),
    "every force arrow reversed": Slip(
        "page/drawing/actions.py",
        "scene.arrow(far, near, role) if pushes",
        "scene.arrow(near, far, role) if pushes",
        "roof-truss",
    ),
    "every straight arrow reversed": Slip(
        "page/drawing/canvas.py",
        "        way, size = unit(tip - tail)",
        "        tail, tip = tip, tail\n        way, size = unit(tip - tail)",
        "hinged-beam",
    ),
    "every couple reversed": Slip(
        "page/drawing/actions.py", "sweep * action.sense", "sweep * -action.sense", "inclined-force-and-couple"
    ),
    "every curved arrow reversed": Slip(
        "page/drawing/canvas.py", "cmath.exp(1j * sweep", "cmath.exp(-1j * sweep", "propped-cantilever"
    ),
    "a dimension doubled": Slip(
        "page/drawing/dimensions.py", "scene.amount(gap, u.LENGTH)", "scene.amount(2 * gap, u.LENGTH)", "hinged-beam"
    ),
    "run and rise of a slope swapped": Slip(
        "page/drawing/slants.py",
        "run, rise = _legs(",
        "rise, run = _legs(",
        "nodes: {A: 0, B: 4}\nsupports: {A: fixed}\nloads: [{force: 10, at: B, slope: [3, -4]}]",
    ),
    "a settlement drawn upward": Slip(
        "page/drawing/problem.py",
        "scene.arrow(tail, tail + 7 * way",
        "scene.arrow(tail + 7 * way, tail",
        "continuous-beam-settlement",
    ),
    "the marks T and C swapped": Slip(
        "page/drawing/bar_forces.py",
        '"tension_mark" if sign > 0',
        '"tension_mark" if sign < 0',
        "roof-truss",
    ),
    "top and bottom temperatures swapped": Slip(
        "page/sections/statement.py",
        "(load.top, load.bottom, load.alpha, load.depth), []",
        "(load.bottom, load.top, load.alpha, load.depth), []",
        "propped-cantilever-warm-top",
    ),
    "too long and too short swapped": Slip(
        "page/sections/statement.py", '"too_long" if sign > 0', '"too_long" if sign < 0', "trussed-beam-shortened-tie"
    ),
    "a given value doubled": Slip(
        "page/sections/given_values.py",
        "number = write.in_full(factor.number,",
        "number = write.in_full(2 * factor.number,",
        "truss-deflection",
    ),
    "reactions doubled in the key": Slip(
        "page/sections/summary.py",
        "tuple(answer.line for answer in answers if answer.is_printed)",
        "tuple(Relation((*answer.line.sides[:-1], times(Number(2), answer.line.sides[-1]))) for answer in answers)",
        "hinged-beam",
    ),
    "bar forces negated in the key": Slip(
        "page/sections/summary.py",
        "tuple(answer.line for answer in answers if answer.is_printed)",
        "tuple(Relation((*answer.line.sides[:-1], signed(-1, answer.line.sides[-1]))) for answer in answers)",
        "roof-truss",
    ),
}
