title: Simple span with a force anywhere
nodes: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {force: P, member: AB, distance: a}
find: [reactions, equations, diagrams]
expect: {A.Fy: P(L - a)/L, B.Fy: P*a/L, AB.M(a): P*a*(L - a)/L}
