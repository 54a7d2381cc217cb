title: Knee frame with two redundants
notation: de
nodes: {A: [0, 0], B: [0, a], C: [a, a]}
supports: {A: fixed, C: pin}
loads:
  - {distributed: q, member: BC}
method: force
find: [reactions, diagrams]
expect: {C.Fy: 3qa/7, C.Fx: -3qa/28, BC.M(start): -qa^2/14}
