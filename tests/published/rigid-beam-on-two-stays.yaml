source: TUDelft-books/CT1000 at f5876e8, book/week_5/session_1/intro.md, last exercise
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  C: [1.5, 0]
  D: [3, 0]
  E: [4.8, 0]
  B: [0, 3.6]
members: [AC, CD, DE]
EI: rigid
bars:
  BC: {EA: 5000}
  BE: {EA: 5000}
supports: {A: pin, B: pin}
loads:
- {force: 4, at: D}
find:
- bar_forces
- {deflection: E}
expect: {BE.N: ~3.074, BC.N: ~2.273, E.uy: ~-0.006147}
