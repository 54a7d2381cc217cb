# The values are that program's regression results.
source: anastruct/anaStruct tests/test_e2e.py context_example_3
nodes:
  A: [0, 0]
  B: [0, 5]
  C: [5, 5]
  D: [5, 0]
EI: 5000
EA: 15000
supports:
  A: fixed
  D: {type: pin, kr: 4000}
loads:
- {force: 30, at: B, direction: right}
- {distributed: 10, member: BC}
find:
- reactions
- {displacement: B, direction: right}
- {displacement: C, direction: right}
- {deflection: B}
- {deflection: C}
- {rotation: B}
- {rotation: C}
- {rotation: D}
expect: {B.ux: ~0.06264607, B.uy: ~-0.00379285, B.rz: ~-0.0128231, C.ux: ~0.0575402011335, C.uy: ~-0.0128738197933, C.rz: ~-0.0021605118130,
  D.rz: ~-0.0080909}
