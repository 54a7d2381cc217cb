source: https://github.com/sympy/sympy/issues/15301
nodes: {A: 0, B: 2L}
supports: {A: fixed}
loads:
- {distributed: x^2, member: AB, start: 0, end: L}
find: [reactions, equations, diagrams]
expect: {A.Fy: L^3/3}
