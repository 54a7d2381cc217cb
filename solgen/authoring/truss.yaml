title: Roof truss
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}     # [x, y], with y up
bars: [AB, BC, AD, DC, BD]          # pin-ended; or {AB: {EA: 2EA}, ...}
supports: {A: pin, C: roller}
loads:
  - {force: 18, at: B}
  - {force: 8, at: D, direction: right}
find: [reactions, bar_forces]       # also {bar_forces: [AD]}, {deflection: B}
