title: Three-hinged gable with its feet at two levels
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 1]}
hinges: [C]
supports: {A: pin, E: pin}
loads:
  - {distributed: 6.5, member: [BC, CD], per: projection}
  - {force: 13, at: B, direction: right}
find: [reactions, diagrams, deflected_shape]
expect: {A.Fx: -1, A.Fy: 21, E.Fx: -12, E.Fy: 31}
