# Values that the source lacks were found by a separate stiffness calculation.
source: https://github.com/anastruct/anaStruct/issues/65
nodes:
  A: [0, 0]
  B: [1000, 0]
  C: [500, 500]
bars: [AB, AC, CB]
EA: 5000
supports: {A: roller, B: pin}
loads:
- {force: 14, at: A, direction: right}
find:
- reactions
- bar_forces
- {displacement: A, direction: right}
expect: {A.Fx: 0, B.Fx: -14, AB.N: -14, AC.N: 0, A.ux: 2.8}
