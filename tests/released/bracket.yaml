title: Wall bracket
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 1.5], E: [0, 3]}
bars: [AB, BC, CD, DE, BD, AD]
supports: {A: pin, E: pin}
loads:
  - {force: {choose: [6, 9, 12]}, at: C}
  - {force: {choose: [3, 6]}, at: B}
find: [bar_forces]
