from slip_lists import Slip

SLIPS = {
    "N and n swapped": Slip(
        "page/sections/work.py", "(p.real, p.virtual, p.length", "(p.virtual, p.real, p.length", "truss-deflection"
    ),
    "sketches on the wrong side": Slip(
        "page/sections/work.py",
        "side = page.lettering.notation.moment_rise",
        "side = -page.lettering.notation.moment_rise",
        "frame-deflection-by-table",
    ),
    "the heads N and n swapped": Slip(
        "page/sections/work.py",
        'real, virtual = self.real.title("N"), self',
        'virtual, real = self.real.title("N"), self',
        "truss-deflection",
    ),
    "the sum of a column short of a row": Slip(
        "page/sections/work.py",
        "write(total(part.product for part in parts))",
        "write(total(part.product for part in parts[1:]))",
        "truss-deflection",
    ),
    "a redundant's couples reversed": Slip(
        "page/drawing/states.py",
        "(inward, sense, -inward), (beyond, -sense,",
        "(inward, -sense, -inward), (beyond, sense,",
        "nodes: {A: 0, B: 4, C: 9}\nsupports: {A: pin, B: roller, C: roller}\nloads: [{distributed: 2, member: AB}]\nmethod: force",  # noqa: E501
    ),
    "a node said to move the other way": Slip(
        "page/sections/movements.py", "if sign == -1 else arrow", "if sign == 1 else arrow", "overhang-rotation"
    ),
}
