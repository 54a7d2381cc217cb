source: https://github.com/sympy/sympy/issues/21133, example 1
nodes: {A: 0, B: L}
supports: {A: roller, B: roller}
loads:
- {distributed: q, from: A, to: B}
find: [reactions, deflected_shape]
expect: {A.Fy: qL/2, B.Fy: qL/2, AB.M(L/2): qL^2/8}
