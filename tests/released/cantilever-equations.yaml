title: Shear and moment between B and C
units: {force: kip, length: ft}
nodes: {A: 0, B: 4, C: 13}
supports: {C: fixed}
loads:
  - {distributed: 5, from: A, to: C}
  - {force: 10, at: B, direction: up}
find:
  - {equations: BC, origin: A, evaluate: [C]}
expect: {BC.V(end): -55, BC.M(end): -332.5}
