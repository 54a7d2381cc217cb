# The moment under the force is misprinted there, and is not tested.
source: TeachBooks/bridging_mechanics (TU Delft), book/week_7/session_3/intro.ipynb, section on stiffness
nodes: {A: 0, D: L/2, B: L, C: 2L}
members:
  AD: {EI: EI}
  DB: {EI: EI}
  BC: {EI: n*EI}
supports: {A: pin, B: roller, C: roller}
loads:
- {force: F, at: D}
find: [reactions, diagrams]
expect: {BC.M(start): -3nFL/(16*(n + 1))}
