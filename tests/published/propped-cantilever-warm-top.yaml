source: TeachBooks/bridging_mechanics (TU Delft), book/week_7/session_3/intro.ipynb, first demonstration
units: {force: kN, length: m}
nodes: {A: 0, C: 3, B: 6}
EI: 6000
supports: {A: fixed, B: roller}
loads:
- temperature: {top: 20, bottom: 0}
  member: AC
  alpha: 1e-5
  depth: 0.2
- temperature: {top: 20, bottom: 0}
  member: CB
  alpha: 1e-5
  depth: 0.2
find:
- reactions
- diagrams
- {deflection: C}
expect: {B.Fy: 1.5, AC.M(start): 9, C.uy: 0.001125}
