title: Overhang in symbols, then in numbers
units: {force: kN, length: m}
nodes: {A: 0, B: L, C: L + a}
supports: {A: pin, B: roller}
loads:
  - {distributed: q, from: A, to: B}
  - {force: P, at: C}
values: {L: 6 m, a: 1.5 m, q: 8 kN/m, P: 12 kN}
find: [reactions, diagrams, deflected_shape]
expect: {A.Fy: 21, B.Fy: 39, BC.M(start): -18}
