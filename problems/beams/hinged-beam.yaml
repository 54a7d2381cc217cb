title: Beam with an internal hinge
units: {force: kip, length: ft}
nodes: {A: 0, B: 20, C: 26, D: 50}
hinges: [B]
supports: {A: pin, C: roller, D: roller}
loads:
  - {distributed: 5, from: A, to: D}
  - {force: 12, at: B}
find: [reactions, diagrams, deflected_shape]
expect: {A.Fy: 50, C.Fy: 171.25, D.Fy: 40.75, AB.M(10): 250, CD.M(15.85): 166.05625}
