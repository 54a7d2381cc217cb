source: OpenAEC-Foundation/open-fem2d-studio docs/superpowers/plans/2026-09-02-referentieberekeningen.md at 063dc96, case R10 situation 1, quoting TU Delft CT2031 exam of 23 January 2012, problem 3
nodes:
  A: [0, 0]
  D: [a, 0]
  C: [2a, 0]
  B: [0, -a]
members:
  AD: {EI: 2EI}
  DC: {EI: 3EI}
  BD: {EI: sqrt(2)*EI}
supports: {A: fixed, C: roller, B: pin}
loads:
- {distributed: q, member: DC}
method: displacement
find: [end_moments, diagrams]
expect: {degree: 3, AD.M(end): -qa^2/20, BD.M(end): -3qa^2/160, DC.M(start): -11qa^2/160, AD.M(start): qa^2/40}
