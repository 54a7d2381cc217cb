title: Internal forces at two points
units: {force: kN, length: m}
nodes: {A: 0, B: 6}
supports: {A: pin, B: roller}
loads:
  - {force: 18, at: 2}
  - {distributed: 4, from: A, to: B}
find: [{internal_forces: [2, 4.5]}]
expect:
  AB.V(2-): 16
  AB.V(2+): -2
  AB.M(2): 40
  AB.V(4.5): -12
  AB.M(4.5): 22.5
