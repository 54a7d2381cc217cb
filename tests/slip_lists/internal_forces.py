from slip_lists import Slip

SLIPS = {
    "V at the start and the end swapped": Slip(
        "topics/diagrams/write.py", '*at_ends(segment, "V")', '*at_ends(segment, "V")[::-1]', "hinged-beam"
    ),
    "M at the start and the end swapped": Slip(
        "topics/diagrams/write.py", '*at_ends(segment, "M")', '*at_ends(segment, "M")[::-1]', "hinged-beam"
    ),
    "x said to run the other way": Slip(
        "page/sections/functions.py",
        "member.end if axis.sense > 0 else member.start",
        "member.start if axis.sense > 0 else member.end",
        "frame-diagrams",
    ),
    "an ordinate doubled": Slip(
        "page/drawing/diagrams.py", "write.bare(value) if", "write.bare(2 * value) if", "hinged-beam"
    ),
    "V and N on the wrong side": Slip(
        "page/drawing/diagrams.py",
        'if self.component == "M" else -1',
        'if self.component == "M" else 1',
        "frame-diagrams",
    ),
    "plus and minus swapped": Slip(
        "page/drawing/diagrams.py", "centre, positive, self", "centre, not positive, self", "hinged-beam"
    ),
    "a peak measured from the other end": Slip(
        "topics/diagrams/write_landmarks.py",
        "(start, member.start) if sense > 0 else (end, member.end)",
        "(start, member.end) if sense > 0 else (end, member.start)",
        "hinged-beam",
    ),
    "the place of an extreme from the other end": Slip(
        "page/sections/phrases.py",
        "node=point(member.start), member",
        "node=point(member.end), member",
        "triangular-load",
    ),
    "a number that nothing checks": Slip(
        "topics/diagrams/write.py",
        'page.say("area_walk", V=shear',
        'page.say("area_walk", V=lettering.value(HALF)',
        "hinged-beam",
    ),
    "the least moment given as the greatest": Slip(
        "topics/diagrams/solve.py",
        '1 if extreme.kind == "max" else -1',
        '-1 if extreme.kind == "max" else 1',
        "hinged-beam",
    ),
    "a peak that is not found": Slip(
        "mechanics/landmarks.py", "*self.turning(segment, component).certain, ", "", "triangular-load"
    ),
}
