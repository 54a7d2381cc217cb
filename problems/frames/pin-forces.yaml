title: Forces in the pins of a three-hinged frame
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
hinges: [C]
supports: {A: pin, E: pin}
loads:
  - {distributed: 16, from: B, to: C}
find: [{resultant: A}, {resultant: C}]
expect: {A.F: ~37.11, C.F: 15}
