from slip_lists import Slip

TWO_SPANS = "nodes: {A: 0, B: 4, C: 9}\nsupports: {A: pin, B: roller, C: roller}\nmethod: force\n"
TWO_SPANS += "loads: [{distributed: 2, member: AB}, {force: 3, member: BC, distance: 1}]"
THREE_SPANS = "nodes: {A: 0, B: 4, C: 10, D: 14}\nsupports: {A: pin, B: roller, C: roller, D: roller}\n"
THREE_SPANS += "loads: [{distributed: 12, from: A, to: D}]\nmethod: force"
SPRING = "nodes: {A: 0, B: 4}\nEI: 8000\nsupports: {A: fixed, B: {type: spring, ky: 375}}\nmethod: force\n"
SPRING += "loads: [{distributed: 6, member: AB}]\nfind: [{deflection: B}]"
HINGE = "nodes: {A: 0, B: 2, C: 6}\nmembers: {AB: {}, BC: {release: B}}\nsupports: {A: fixed, C: roller}\n"
HINGE += "loads: [{force: 10, at: B}]\nfind: [{rotation: B}]"

SLIPS = {
    "a column of bar forces under the other state's head": Slip(
        "page/sections/work_tables.py",
        'head.append(state.title("N"))',
        'head.append(page.lettering.title("N"))',
        "truss-deflection",
    ),
    "sketches on the wrong side": Slip(
        "page/sections/work_tables.py",
        "side = page.lettering.notation.moment_rise",
        "side = -page.lettering.notation.moment_rise",
        "frame-deflection-by-table",
    ),
    "the sum of a column short of a row": Slip(
        "page/sections/work_tables.py", "summand(total(values),", "summand(total(values[1:]),", "truss-deflection"
    ),
    "the sum of the areas short of a segment": Slip(
        "page/sections/area_table.py",
        "write(total(values.values()) / product)",
        "write(total([*values.values()][1:]) / product)",
        "overhang-rotation",
    ),
    "a parabola drawn upside down": Slip(
        "page/drawing/areas.py", "self.curved_gain = side * max", "self.curved_gain = -side * max", "overhang-rotation"
    ),
    "a redundant's couples reversed": Slip(
        "page/drawing/releases.py",
        "(inward, sense, -inward), (beyond, -sense,",
        "(inward, -sense, -inward), (beyond, sense,",
        TWO_SPANS,
    ),
    "the lever rule with the wrong arm": Slip(
        "topics/force_method/write_spans.py",
        "- x if node == span.left else",
        "- x if node == span.right else",
        TWO_SPANS,
    ),
    "the work of a half taken for the whole": Slip(
        "topics/force_method/write_compatibility.py", "[i], states.is_halved", "[i], not states.is_halved", THREE_SPANS
    ),
    "a spring that gives way along its reaction": Slip(
        "topics/known_movements/solve.py", "Sprung(spring, -share,", "Sprung(spring, share,", SPRING
    ),
    "a member's end said to turn the other way": Slip(
        "page/sections/movements.py", "if sign == -1 else arrow", "if sign == 1 else arrow", HINGE
    ),
}
