# Values that the source lacks were found by a separate stiffness calculation.
source: https://github.com/anastruct/anaStruct/issues/33
nodes:
  A: [0, 0]
  B: [7.07, 7.07]
EI: 1330
EA: 356000
supports:
  A: pin
  B: {type: roller, angle: 90}
loads:
- {distributed: 1, member: AB, direction: normal}
find: [reactions, diagrams]
expect: {AB.N: ~-5, A.Fx: 0, A.Fy: 7.07, B.Fx: -7.07}
