source: https://github.com/sympy/sympy/issues/26570
nodes: {A: 0, B: 2, C: 4, D: 6}
hinges: [C]
supports: {A: pin, B: roller, D: roller}
loads:
- {force: F, at: C}
find: [reactions, diagrams]
expect: {A.Fy: -F, B.Fy: 2F, D.Fy: 0}
