source: JesseBonanno/IndeterminateBeam, docs/examples.rst section 5 and docs/examples/ex_5.py; cites Hibbeler, Mechanics of Materials, Example 12.14
units: {force: N, length: m}
nodes: {A: 0, B: 8}
supports: {A: fixed}
loads:
- distributed: [4000, 0]
  member: AB
  start: 0
  end: 6
find:
- reactions
- diagrams
- {deflection: B}
expect: {B.uy: ~-244800/(EI)}
