source: TUDelft-books/CT1000 at f5876e8, book/week_7/session_1/intro.md, stiffness discontinuities
units: {force: kN, length: m}
nodes:
  D: [0, 4]
  C: [4, 4]
  B: [9, 4]
  A: [4, 0]
members:
  DC: {EI: 320000}
  CB: {EI: 320000}
  AC: {EI: 320000*n}
supports: {A: pin, B: fixed}
loads:
- {force: 111.6, at: D}
find:
- {rotation: C}
- {deflection: D}
expect: {C.rz: 279/(10000*(15n + 16)), D.uy: -93/12500 - 279/(2500*(15n + 16))}
