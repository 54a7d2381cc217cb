source: sympy/sympy, sympy/physics/continuum_mechanics/tests/test_beam.py, test_apply_rotation_hinge (first beam)
nodes: {A: 0, B: 7, C: 10, D: 12, G: 15}
EI: 400
hinges: [B, D]
supports: {A: fixed, C: pin, G: pin}
loads:
- {force: 10, at: B}
- {distributed: 2, from: C, to: G}
find:
- reactions
- diagrams
- {deflection: B}
- {deflection: D}
- {rotation: C}
- {rotation: G}
- {hinge_rotation: B}
- {hinge_rotation: D}
expect: {A.Fy: 20/3, A.M: 140/3, C.Fy: 31/3, G.Fy: 3, B.uy: -343/180, D.uy: 1607/1350, C.rz: 659/1080, G.rz: -10139/25920}
