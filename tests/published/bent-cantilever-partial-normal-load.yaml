source: https://github.com/sympy/sympy/issues/27080
nodes:
  A: [0, 0]
  B: [3, 4]
  C: [7, -1]
supports: {C: fixed}
loads:
- {force: 15, member: AB, distance: 2.5, direction: right}
- {distributed: 12, member: AB}
- {distributed: 7.5, member: BC, start: sqrt(41)/2, direction: normal}
find: [reactions, diagrams]
expect: {C.Fx: 3.75, C.Fy: 75, C.M: ~-323.44, AB.M(2.5): -22.5, AB.M(end): -120}
