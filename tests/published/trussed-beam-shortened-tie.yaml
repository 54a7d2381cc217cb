# That model has shear strain, so its midspan moment and deflection are not tested.
source: OpenAEC-Foundation/open-fem2d-studio docs/superpowers/plans/2026-09-02-referentieberekeningen.md at 063dc96, case R24, quoting AFNOR Guide de validation des progiciels de calcul de structures (1990), SSLL13
units: {force: N, length: m}
nodes:
  A: [0, 0]
  D: [2, 0]
  F: [6, 0]
  B: [8, 0]
  C: [2, -0.6]
  E: [6, -0.6]
members: [AD, DF, FB]
EI: 2.1e11*2.174e-4
EA: 2.1e11*0.01516
bars:
  AC: {EA: 2.1e11*4.5e-3}
  CE: {EA: 2.1e11*4.5e-3}
  EB: {EA: 2.1e11*4.5e-3}
  CD: {EA: 2.1e11*3.48e-3}
  EF: {EA: 2.1e11*3.48e-3}
supports: {A: pin, B: roller}
loads:
- {distributed: 50000, from: A, to: B}
- {misfit: -6.52e-3, member: CE}
find: [bar_forces, diagrams]
expect: {CE.N: ~584584}
