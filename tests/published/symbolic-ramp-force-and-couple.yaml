# Values that the source lacks were found by a separate stiffness calculation.
source: https://github.com/sympy/sympy/issues/11778
nodes: {A: 0, B: l, C: 2l}
supports: {A: fixed}
loads:
- {force: wl, at: B}
- distributed: [0, w]
  from: B
  to: C
- {moment: wl^2/2, at: C, direction: ccw}
find: [reactions, equations, diagrams]
expect: {A.Fy: 3wl/2, A.M: 4wl^2/3, AB.M(end): wl^2/6, BC.M(end): wl^2/2}
