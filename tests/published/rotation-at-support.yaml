source: https://github.com/ccaprani/pycba/issues/179
nodes: {A: 0, B: L}
supports: {A: pin, B: roller}
EI: 300000
values: {L: 10, P: 100}
loads:
- {force: P, member: AB, distance: L/2}
find:
- {rotation: A}
expect: {A.rz: -1/480}
