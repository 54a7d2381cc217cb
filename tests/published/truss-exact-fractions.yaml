source: https://github.com/sympy/sympy/issues/24038
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [8, 0]
  D: [12, 0]
  E: [4, 4]
  F: [8, 4]
bars: [AB, BC, CD, AE, BF, DF, BE, CF, EF]
supports: {A: pin, D: roller}
loads:
- {force: 1, at: B, angle: 270}
find: [reactions, bar_forces]
expect: {AB.N: 2/3, BC.N: 1/3, CD.N: 1/3, AE.N: -2*sqrt(2)/3, BF.N: sqrt(2)/3, DF.N: -sqrt(2)/3, BE.N: 2/3, CF.N: 0, EF.N: -2/3}
