source: TUDelft-books/CT1000 at f5876e8, book/week_6/session_3/intro.md, second exercise (also in TUDelft-books/CTB2210)
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  D: [0, 6]
  B: [8, 6]
  C: [14, 6]
members: [AD, DB, AB, BC]
hinges: [A]
EI: 1000/3
supports: {A: roller, B: roller, C: pin}
loads:
- {distributed: 11, member: BC}
find:
- reactions
- diagrams
- {joint: B}
expect: {degree: 3, DB.M(start): 5, DB.M(end): -17.5, AB.M(end): -12, BC.M(start): -29.5, BC.M(3): 34.75, DB.N: ~0.83, B.Fy: ~41.60}
