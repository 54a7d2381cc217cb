source: amcc1996/symbeam, tests/test_beam.py, test_discontinuous_properties
nodes: {A: 0, B: 0.5, C: 1, D: 1.5, G: 2.5, H: 3}
members:
  AB: {EI: EI/1000}
  BC: {EI: EI/1000}
  CD: {EI: EI/10}
  DG: {EI: 100EI}
  GH: {EI: 100EI}
supports: {B: pin, G: roller}
loads:
- {force: P, at: A}
- {force: P, at: H}
find:
- reactions
- diagrams
- {deflection: A}
- {rotation: A}
- {deflection: C}
- {deflection: D}
- {deflection: H}
- {rotation: H}
expect: {B.Fy: P, G.Fy: P, CD.M(start): -P/2, A.uy: -151.823541666667P/(EI), A.rz: 345.31375P/(EI), C.uy: 47.656875P/(EI),
  D.uy: 32.18875P/(EI), H.uy: -16.0960416666667P/(EI), H.rz: -32.1925P/(EI)}
