title: Frame with an overhang
units: {force: kip, length: ft}
nodes: {A: [0, 0], B: [0, 12], C: [20, 12], D: [26, 12], E: [20, 0]}
members: [AB, BC, CD, CE]
supports: {A: roller, E: pin}
loads:
  - {force: 6, at: B, direction: right}
  - {distributed: 2, from: B, to: D}
  - {force: 5, at: D}
find: [reactions, diagrams, deflected_shape, {joint: C}]
expect: {A.Fy: 13.1, E.Fx: -6, E.Fy: 43.9, BC.M(end): -138, CE.M(start): -72}
