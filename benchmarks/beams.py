"""The beams that both programs solve. Beam 0 is problems/displacements/overhang-rotation.yaml."""


def loads(number: int) -> tuple[int, int, int]:
    """The line load as a multiple of q, and the forces at C and G as multiples of ql."""
    return 1 + number % 2, 1 + number // 2 % 5, 1 + number // 10


def problem_file(number: int) -> str:
    line, middle, tip = loads(number)
    return f"""title: Overhang {number}
notation: ru
nodes: {{A: 0, B: l, C: 2l, D: 3l, G: 4l}}
EI: EJ_x
supports: {{A: pin, D: roller}}
loads: [{{distributed: {line}q, from: B, to: G}}, {{force: {middle}ql, at: C}}, {{force: {tip}ql, at: G}}]
find: [{{rotation: G}}]
"""


def continuous_beam(spans: int) -> str:
    nodes = ", ".join(f"N{index}: {5 * index}" for index in range(spans + 1))
    rollers = ", ".join(f"N{index}: roller" for index in range(1, spans + 1))
    return f"""units: {{force: kN, length: m}}
nodes: {{{nodes}}}
EI: 20000
supports: {{N0: pin, {rollers}}}
loads: [{{distributed: 10, from: N0, to: N{spans}}}]
"""
