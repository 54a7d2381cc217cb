source: https://github.com/anastruct/anaStruct/issues/36
nodes:
  A: [0, 0]
  B: [2.5, 0]
  C: [2.5, 2]
  D: [5, 0]
members:
  AB:
    release: [A, B]
  AC:
    release: [A, C]
  BD:
    release: [B, D]
  CB:
    release: [C, B]
  CD:
    release: [C, D]
EI: 128
EA: 68300
supports: {A: pin, D: pin}
loads:
- {force: 20, at: C}
find: [reactions, diagrams]
expect: {A.Fx: 12.5, A.Fy: 10, AC.M(end): 0}
