source: sympy/sympy, doc/src/tutorials/physics/continuum_mechanics/beam_problems.rst, Example 10
nodes: {A: 0, B: l, C: 2l, D: 3l}
hinges: [B]
supports: {A: fixed, D: fixed}
loads:
- {force: P, at: C}
find:
- reactions
- diagrams
- {deflection: B}
- {deflection: C}
- {hinge_rotation: B}
expect: {A.Fy: 5P/18, A.M: 5Pl/18, D.Fy: 13P/18, D.M: -4Pl/9, B.uy: -5Pl^3/(54EI), C.uy: -11Pl^3/(108EI)}
