title: Gerber beam with a suspended span
units: {force: kN, length: m}
nodes: {A: 0, B: 3, C: 7, D: 9, E: 14}
hinges: [B, C]
supports: {A: fixed, D: roller, E: roller}
loads:
  - {distributed: 6, from: B, to: D}
  - {force: 15, member: DE, distance: 3}
find: [reactions, diagrams, deflected_shape]
expect: {A.Fy: 12, A.M: 36, D.Fy: 37.2, E.Fy: 1.8}
