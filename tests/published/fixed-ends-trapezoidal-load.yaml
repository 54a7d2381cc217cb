source: ccaprani/pycba, tests/test_basic.py, test_trapezoidal_fixed_fixed. The test's formulas, left in symbols
nodes: {A: 0, B: L}
supports: {A: fixed, B: fixed}
loads:
- distributed: [w_1, w_2]
  from: A
  to: B
find: [reactions, end_moments, diagrams]
expect: {AB.M(start): -(w_1*L^2/12 + (w_2 - w_1)*L^2/30), AB.M(end): -(w_1*L^2/12 + (w_2 - w_1)*L^2/20)}
