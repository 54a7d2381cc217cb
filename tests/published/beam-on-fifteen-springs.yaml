# The deflection quoted there is 3 % off, and is not tested.
source: JWock82/Pynite, Testing/test_spring_support.py, test_beam_on_elastic_foundation; cites McGuire, Gallagher and Ziemian, Matrix Structural Analysis, 2nd ed., Example 4.15
units: {force: kip, length: in}
nodes: {N1: 0, N2: 15, N3: 30, N4: 45, N5: 60, N6: 75, N7: 90, N8: 105, N9: 120, N10: 135, N11: 150, N12: 165, N13: 180,
  N14: 195, N15: 210, N16: 225, N17: 240}
EI: 29000*128.5
supports:
  N1: pin
  N2: {type: spring, ky: 22.5}
  N3: {type: spring, ky: 22.5}
  N4: {type: spring, ky: 22.5}
  N5: {type: spring, ky: 22.5}
  N6: {type: spring, ky: 22.5}
  N7: {type: spring, ky: 22.5}
  N8: {type: spring, ky: 22.5}
  N9: {type: spring, ky: 22.5}
  N10: {type: spring, ky: 22.5}
  N11: {type: spring, ky: 22.5}
  N12: {type: spring, ky: 22.5}
  N13: {type: spring, ky: 22.5}
  N14: {type: spring, ky: 22.5}
  N15: {type: spring, ky: 22.5}
  N16: {type: spring, ky: 22.5}
  N17: pin
loads:
- {force: 40, at: N9}
find:
- reactions
- diagrams
- {deflection: N9}
expect: {N8-N9.M(end): ~547}
