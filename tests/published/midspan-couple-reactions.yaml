source: https://github.com/JWock82/Pynite/issues/75
units: {force: kN, length: m}
nodes: {A: 0, B: 5}
supports: {A: pin, B: roller}
loads:
- {moment: 10, member: AB, distance: 2.5, direction: ccw}
find: [reactions, diagrams]
expect: {A.Fy: 2, B.Fy: -2}
