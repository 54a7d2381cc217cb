source: OpenAEC-Foundation/open-fem2d-studio docs/superpowers/plans/2026-09-02-referentieberekeningen.md at 063dc96, case R08, quoting TU Delft CT2031 exam of 21 January 2013, problem 2
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  C: [4, 0]
  D: [8, -3]
  B: [10, -1.5]
EI: 10000
supports: {A: pin, B: pin}
loads:
- {distributed: 41, member: AC}
find:
- reactions
- diagrams
- {displacement: D, direction: right}
expect: {AC.M(end): 208, CD.M(end): 32, B.Fy: 30, B.Fx: 56/3, D.ux: 0.076}
