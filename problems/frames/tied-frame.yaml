title: Tied rafters
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [2, 1.5], C: [4, 3], D: [6, 1.5], E: [8, 0]}
members: [AB, BC, CD, DE]
bars: [BD]
hinges: [C]
supports: {A: pin, E: roller}
loads:
  - {distributed: 3, member: [AB, BC, CD, DE], per: projection}
find: [reactions, bar_forces, diagrams]
expect: {A.Fy: 12, BD.N: 16, AB.M(end): 18}
