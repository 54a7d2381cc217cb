title: Portal frame
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}     # [x, y], with y up
members: [AB, BC, CD]               # or {AB: {EI: 2EI}, BC: {release: C}, CD: {}}
supports: {A: pin, D: roller}       # with D: pin it is indeterminate, and still solved
loads:
  - {distributed: 8, member: BC}
  - {force: 12, at: B, direction: right}
# method: force                     # or displacement, for an indeterminate frame
find: [reactions, diagrams, deflected_shape, {joint: B}]
