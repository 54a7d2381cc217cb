source: ccaprani/pycba, tests/test_basic.py, test_4span_posttensioned
units: {force: kN, length: m}
nodes: {A: 0, B: 6, C: 14, D: 20, G: 28}
EI: 300000
supports: {A: pin, B: roller, C: roller, D: roller, G: roller}
loads:
- {moment: 50, at: A, direction: ccw}
- {distributed: 20, member: AB, start: 0, end: 1}
- {distributed: 10, member: AB, start: 1, end: 5, direction: up}
- {distributed: 20, member: AB, start: 5, end: 6}
- {distributed: 20, member: BC, start: 0, end: 1.5}
- {distributed: 10, member: BC, start: 1.5, end: 6.5, direction: up}
- {distributed: 20, member: BC, start: 6.5, end: 8}
- {distributed: 20, member: CD, start: 0, end: 1}
- {distributed: 10, member: CD, start: 1, end: 5, direction: up}
- {distributed: 20, member: CD, start: 5, end: 6}
- {distributed: 20, member: DG, start: 0, end: 1.5}
- {distributed: 10, member: DG, start: 1.5, end: 6.5, direction: up}
- {distributed: 20, member: DG, start: 6.5, end: 8}
- {moment: 75, at: G, direction: cw}
find: [reactions, diagrams]
expect: {A.Fy: ~14.87359893, B.Fy: ~-13.64621406, C.Fy: ~15.69634808, D.Fy: ~-17.62411672, G.Fy: ~20.70038377}
