source: TUDelft-books/CT1000 at f5876e8, book/week_7/session_1/intro.md, support settlement
units: {force: kN, length: m}
nodes:
  D: [0, 4]
  C: [4, 4]
  B: [9, 4]
  A: [4, 0]
members: [DC, CB, AC]
EI: 320000
supports: {A: pin, B: fixed}
loads:
- {force: 111.6, at: D}
- {settlement: 0.031, at: B}
method: force
find: [reactions, diagrams]
expect: {degree: 2, A.Fy: 764.4, A.Fx: 234}
