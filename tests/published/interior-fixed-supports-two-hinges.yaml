# Further values are from pull request 29703 and test_beam.py of the same project.
source: https://github.com/sympy/sympy/issues/29694, example 2
nodes: {A: 0, B: 2, C: 4, D: 5, G: 7, H: 10}
EI: 1
hinges: [B, D]
supports: {A: fixed, C: fixed, G: fixed}
loads:
- {distributed: 5, from: A, to: B}
- {force: 7, member: BC, distance: 1, direction: up}
- {force: 10, member: DG, distance: 1}
find:
- reactions
- diagrams
- deflected_shape
- {deflection: B}
expect: {B.uy: -25/12, AB.M(13/16): 0, BC.M(482/129 - 2): 0, DG.M(83/13 - 5): 0}
