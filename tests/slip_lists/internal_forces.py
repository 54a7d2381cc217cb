from slip_lists import Slip

THREE_SPANS = """
nodes: {A: 0, B: 4, C: 10, D: 14}
supports: {A: pin, B: roller, C: roller, D: roller}
loads: [{distributed: 12, from: A, to: D}]
"""
MANY_CUTS = """
notation: ru
nodes: {A: 0, B: 1, C: 2, D: 3, E: 4, F: 5, G: 6}
supports: {A: pin, G: roller}
loads: [{force: 1, at: B}, {force: 2, at: C}, {force: 4, at: E}]
find: [{deflection: D}]
"""

CUTS_IN_LETTERS = """
nodes: {A: [0, 0], B: [0, 3], C: [8, 9]}
supports: {A: pin, C: pin}
loads: [{distributed: 5, member: BC, per: projection}]
method: force
"""

SLIPS = {
    "left and right of a point swapped": Slip(
        "topics/diagrams/write_walk.py", '"left_of" if jump and after', '"right_of" if jump and after', "hinged-beam"
    ),
    "V falls by an upward force": Slip(
        "topics/diagrams/write_walk.py", "(VERTICAL, 1)", "(VERTICAL, -1)", "hinged-beam"
    ),
    "a trapezoid under V not halved": Slip(
        "topics/diagrams/changes.py", "over(length, Number(2))", "length", "hinged-beam"
    ),
    "a term of a cut left on its side": Slip(
        "mechanics/statics/cuts.py", "Term(-term.sign * own.sign", "Term(term.sign * own.sign", "frame-diagrams"
    ),
    "cosine and sine swapped in a cut": Slip(
        "page/sections/resolving.py",
        "{sin: slope.sin, cos: slope.cos}",
        "{sin: slope.cos, cos: slope.sin}",
        "tied-frame",
    ),
    "cosine and sine swapped on the triangle": Slip(
        "page/drawing/resolving.py",
        "slope.sin) if force.real else",
        "slope.sin) if force.imag else",
        "lean-to-force-inside-column",
    ),
    "the arm of a resultant doubled": Slip(
        "page/drawing/cuts.py", "compact(size)", "compact(2 * size)", "frame-diagrams"
    ),
    "x drawn the other way": Slip(
        "page/drawing/cuts.py", "tangent) * segment.axis.sense", "tangent) * -segment.axis.sense", MANY_CUTS
    ),
    "a symmetric beam called antisymmetric": Slip(
        "topics/diagrams/halves.py", "symmetry.sign > 0", "symmetry.sign < 0", THREE_SPANS
    ),
    "end moments taken over with the wrong sign": Slip(
        "topics/diagrams/end_forces.py",
        "-page.lettering.notation.turn",
        "page.lettering.notation.turn",
        "two-storey-frame",
    ),
    "an ordinate doubled": Slip(
        "page/drawing/plot.py", "write.bare(value) if", "write.bare(2 * value) if", "hinged-beam"
    ),
    "V and N on the wrong side": Slip(
        "page/drawing/ordinates.py",
        'if self.component == "M" else -1',
        'if self.component == "M" else 1',
        "frame-diagrams",
    ),
    "plus and minus swapped": Slip(
        "page/drawing/plot.py", "centre, positive, self", "centre, not positive, self", "hinged-beam"
    ),
    "a peak measured from the other end": Slip(
        "topics/diagrams/coordinates.py",
        "axis.node or page.lettering.points.at(segment.member, axis.origin)",
        "page.lettering.points.at(segment.member, segment.start + segment.end - axis.origin)",
        "hinged-beam",
    ),
    "a largest value given to the other node": Slip(
        "page/sections/phrases.py",
        "check, node=point(node))",
        "check, node=point(member.other(node)))",
        "{nodes: {A: 0, B: 4}, supports: {A: fixed}, loads: [{force: 3, at: B}], find: [max_deflection]}",
    ),
    "a number that nothing checks": Slip(
        "topics/diagrams/write_peaks.py", "s=distance_name(page)", "s=Number(2)", "hinged-beam"
    ),
    "the least moment given as the greatest": Slip(
        "study/extremes.py",
        '1 if extreme.kind == "max" else -1',
        '-1 if extreme.kind == "max" else 1',
        "hinged-beam",
    ),
    "an extreme put on the other side of its node": Slip(
        "topics/diagrams/places.py",
        '"right_of" if node == member.start',
        '"right_of" if node == member.end',
        "nodes: {A: 0, B: 4, C: 5}\nsupports: {A: pin, B: roller}\nloads: [{distributed: 6, from: A, to: C}]",
    ),
    "a function put into the column of another": Slip(
        "page/sections/cut_table.py",
        "function_of(cut.cut.segment, component)",
        'function_of(cut.cut.segment, "M")',
        "frame-diagrams",
    ),
    "a jump taken the wrong way": Slip(
        "topics/point_forces/write.py",
        '-1 if far.side == "after" else 1',
        '1 if far.side == "after" else -1',
        "forces-at-points",
    ),
    "a peak that is not found": Slip(
        "mechanics/landmarks.py", "*self.turning(segment, component).certain, ", "", "triangular-load"
    ),
}
