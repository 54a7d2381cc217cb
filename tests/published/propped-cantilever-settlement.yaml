source: ccaprani/pycba, tests/test_basic.py, test_prescribed_settlement_no_load
nodes: {A: 0, B: L}
supports: {A: fixed, B: roller}
loads:
- {settlement: delta, at: B}
find:
- reactions
- diagrams
- {deflection: B}
- {rotation: B}
expect: {A.Fy: 3EI*delta/(L^3), A.M: 3EI*delta/(L^2), B.Fy: -3EI*delta/(L^3), B.uy: -delta, B.rz: -3delta/(2L)}
