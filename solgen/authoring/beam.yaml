title: Beam with an overhang
units: {force: kN, length: m}       # leave out for a problem in symbols
nodes: {A: 0, B: 4, C: 6, D: 8}     # positions from left to right
supports: {A: pin, C: roller}       # pin, roller, fixed, or {type: spring, ky: 500}
# hinges: [B]
loads:
  - {distributed: 5, from: A, to: C}        # [0, 5] would rise linearly
  - {force: P, at: D}                       # down, unless it has a direction or an angle
  - {moment: 8, at: B, direction: cw}
values:
  P: {choose: [6, 8, 10, 12]}       # or one number; --variants 4 makes a sheet for each
find: [reactions, diagrams]         # also equations, deflected_shape, {deflection: D}, {rotation: A}
