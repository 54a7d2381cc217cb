source: ccaprani/pycba, tests/test_basic.py, test_2span_pl_ml_fixed
units: {force: kN, length: m}
nodes: {A: 0, B: 5, C: 10}
EI: 180000
supports: {A: roller, B: roller, C: fixed}
loads:
- {force: 50, member: AB, distance: 3}
- {moment: 50, member: BC, distance: 2, direction: ccw}
find: [reactions, equations, diagrams]
expect: {A.Fy: 14, B.Fy: 57.6, C.Fy: -21.6, C.M: 28}
