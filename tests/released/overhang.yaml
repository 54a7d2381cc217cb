title: Overhanging beam
units: {force: kN, length: m}
nodes: {A: 0, B: L, C: L + a}
supports: {A: pin, B: roller}
loads:
  - {distributed: q, from: A, to: B}
  - {force: P, at: C}
values:
  L: {from: 4, to: 8, step: 0.5}
  a: {choose: [1, 1.5, 2]}
  q: {choose: [4, 6, 8]}
  P: {from: 6, to: 12, step: 2}
