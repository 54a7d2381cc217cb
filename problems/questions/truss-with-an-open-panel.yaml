title: Truss with both diagonals in one panel
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [0, 3], E: [4, 3], F: [8, 3]}
bars: [AB, BC, DE, EF, AD, BE, CF, AE, BD]
supports: {A: pin, C: roller}
find: [stability]
expect:
  degree: 0  # b + r - 2j = 9 + 3 - 12
  stable: false  # nothing carries shear across the panel BCFE
