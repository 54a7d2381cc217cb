source: sympy/sympy, doc/src/tutorials/physics/continuum_mechanics/beam_problems.rst, Example 2
units: {force: N, length: m}
nodes: {A: 0, B: 10, C: 30}
supports: {B: pin, C: roller}
loads:
- {force: 8, at: A}
- {moment: 120, at: C, direction: ccw}
find:
- reactions
- diagrams
- {deflection: A}
- {rotation: A}
- {rotation: C}
expect: {B.Fy: 18, C.Fy: -10, AB.M(end): -80, BC.M(end): 120, A.uy: -4000/(EI), A.rz: 1600/(3EI), C.rz: 1600/(3EI)}
