title: Simple span under a triangular load
nodes: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {distributed: [0, q], from: A, to: B}
find: [reactions, equations, diagrams]
expect: {A.Fy: qL/6, B.Fy: qL/3, AB.M(L/2): qL^2/16}
