source: https://github.com/sympy/sympy/issues/18045
units: {force: kN, length: m}
nodes: {A: 0, B: 5, C: 9}
supports: {A: fixed}
loads:
- {distributed: 8, from: A, to: B}
- {moment: 50, at: B, direction: ccw}
- {force: 12, at: C}
find:
- reactions
- diagrams
- {deflection: C}
expect: {A.Fy: 52, A.M: 158, AB.M(end): 2, BC.M(start): -48, C.uy: -7748/(3EI)}
