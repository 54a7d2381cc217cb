source: OpenAEC-Foundation/open-fem2d-studio docs/superpowers/plans/2026-09-02-referentieberekeningen.md at 063dc96, case R23 load case 1, quoting Hochschule Wismar Baustatik I exam of 30 January 2013, problem 5
notation: de
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [4, 0]
  C: [4, 3]
  D: [4, 6]
  F: [4, 8]
  G: [5.5, 8]
  E: [0, 6]
members: [AB, BC, CD, DF, FG]
bars:
  ED: {EA: 24000}
EI: 12000
hinges: [B]
supports: {A: fixed, E: pin}
loads:
- {force: 20, at: F, direction: right}
- {force: 10, at: G}
- {force: 30, at: C, direction: right}
- {distributed: 15, from: B, to: D, direction: right}
find:
- reactions
- diagrams
- {deflection: G}
expect: {degree: 0, E.Fx: ~-89.166667, AB.M(start): -40, BC.M(end): 85, CD.M(end): -55, DF.M(end): -15, G.uy: ~-0.019618056}
