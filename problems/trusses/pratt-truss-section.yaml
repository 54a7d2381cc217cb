title: Three bars of a Pratt truss by one section
nodes: {A: [0, 0], B: [a, 0], C: [2a, 0], D: [3a, 0], E: [4a, 0], F: [a, a], G: [2a, a], H: [3a, a]}
bars: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
supports: {A: pin, E: roller}
loads:
  - {force: P, at: B}
  - {force: 2P, at: C}
  - {force: P, at: D}
find:
  - bar_forces: [FG, FC, BC]
expect: {FG.N: -3P, FC.N: sqrt(2)*P, BC.N: 2P}
