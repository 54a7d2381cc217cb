source: amcc1996/symbeam, tests/test_beam.py, test_complex_beam_hinge
nodes: {A: 0, B: 2, C: 4, D: 6}
hinges: [C]
supports: {A: fixed, D: roller}
loads:
- {distributed: 5x, from: A, to: B}
- {distributed: 10 - 5x, from: B, to: C}
- {moment: 20, at: D, direction: ccw}
find:
- reactions
- equations
- diagrams
- {deflection: B}
- {deflection: C}
- {rotation: D}
expect: {A.Fy: 30, A.M: 80, D.Fy: -10, AB.M(end): -80/3, BC.V(start): 20, CD.V(start): 10, CD.M(end): 20, B.uy: -364/(3EI),
  C.uy: -360/(EI), D.rz: 580/(3EI)}
