source: TUDelft-books/CT1000 at f5876e8, book/week_4/session_1/intro.md
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  C: [3, 4]
  D: [6, 0]
  E: [9, 4]
  B: [12, 0]
bars: [AC, CE, BE, CD, DE, AD, DB]
EA: 3750
supports: {A: pin, B: pin}
loads:
- {force: 20, at: C}
find:
- reactions
- bar_forces
- {displacement: C, direction: right}
- {displacement: D, direction: right}
- {displacement: E, direction: right}
- {deflection: C}
- {deflection: D}
- {deflection: E}
expect: {degree: 1, B.Fx: -7.5, AC.N: -18.75, CE.N: -7.5, BE.N: -6.25, CD.N: -6.25, DE.N: 6.25, AD.N: 3.75, DB.N: -3.75,
  C.ux: 0.009, C.uy: -0.038, D.ux: 0.006, D.uy: ~-0.029833, E.ux: -0.003, E.uy: ~-0.01266}
