# The couple is clockwise, as in the results there; the sketch there shows the opposite.
source: sympy/sympy, doc/src/tutorials/physics/continuum_mechanics/beam_problems.rst, Example 3
units: {force: kN, length: m}
nodes: {A: 0, B: 3, C: 6}
supports: {A: roller, C: pin}
loads:
- {moment: 1.5, at: B, direction: cw}
- distributed: [3, 6]
  from: B
  to: C
find:
- reactions
- equations
- diagrams
- {rotation: A}
- {deflection: B}
expect: {A.Fy: 11/4, C.Fy: 43/4, AB.M(end): 33/4, BC.M(start): 39/4, A.rz: -78/(5EI), B.uy: -1377/(40EI)}
