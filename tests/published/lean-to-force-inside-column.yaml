# Values that the source lacks were found by a separate stiffness calculation.
source: https://github.com/anastruct/anaStruct/issues/308
nodes:
  A: [0, 0]
  B: [10, 4]
  C: [10, 0]
EI: 5000
EA: 15000
supports: {A: pin, C: pin}
loads:
- {distributed: -5, member: AB, direction: normal}
- {force: 4, at: B, direction: right}
- {force: 8, member: BC, distance: 1, direction: right}
find:
- reactions
- diagrams
- {displacement: B, direction: right}
expect: {degree: 1, A.Fx: ~-3.058894, A.Fy: -25, C.Fx: ~11.058894, C.Fy: -25, B.ux: ~0.0067099}
