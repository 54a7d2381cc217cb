source: https://github.com/anastruct/anaStruct/issues/44
nodes: {A: 0, B: 5, C: 10}
EI: 8000
EA: 5e9
members:
  AB: {release: B}
  BC: {}
supports: {A: fixed, C: fixed}
loads:
- {distributed: 9, from: A, to: C}
find: [reactions, diagrams]
expect: {A.Fy: 45, C.Fy: 45, A.M: 112.5, C.M: -112.5}
