title: Roof truss by the method of joints
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
bars: [AB, BC, CD, AE, EF, FD, BE, CF, EC]
supports: {A: pin, D: roller}
loads:
  - {force: 18, at: E}
  - {force: 9, at: C}
expect: {A.Fy: 15, D.Fy: 12, AE.N: -25, BE.N: 0, EF.N: -16, EC.N: -5}
