title: Two-pinned lean-to under snow
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 3], C: [8, 9]}
supports: {A: pin, C: pin}
loads:
  - {distributed: 5, member: BC, per: projection}
find: [reactions, diagrams]
