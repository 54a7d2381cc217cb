title: Propped cantilever
nodes: {A: 0, B: L}
supports: {A: fixed, B: roller}
loads:
  - {distributed: q, from: A, to: B}
method: force
find: [reactions, diagrams]
expect: {A.M: qL^2/8, B.Fy: 3qL/8}
