# The values are that program's regression results.
source: anastruct/anaStruct tests/test_e2e.py context_load_case_example
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [11, 0]
  D: [18, 0]
  E: [22, 0]
  F: [22, 10]
  G: [18, 10]
  H: [11, 10]
  J: [4, 10]
  K: [0, 10]
members: [AB, BC, CD, DE, EF, FG, GH, HJ, JK, AK, BJ, CH, DG]
EI: 5000
EA: 15000
supports: {A: pin, E: pin}
loads:
- {distributed: 1.5, member: AK, direction: right}
- {distributed: 1.5, member: BJ, direction: right}
- {distributed: 1.5, member: CH, direction: right}
- {distributed: 1.5, member: DG, direction: right}
- {distributed: 1.5, member: EF, direction: right}
- {force: 120, at: B}
- {force: 120, at: C}
- {force: 120, at: D}
find: [reactions, end_moments]
expect: {E.Fx: ~-103.5413922, E.Fy: ~197.0454545, EF.V(start): ~50.726481, EF.V(end): ~35.726481}
