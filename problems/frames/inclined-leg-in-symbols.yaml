title: Frame with an inclined leg
nodes: {A: [0, 0], B: [a, a], C: [3a, a]}
supports: {A: pin, C: roller}
loads:
  - {distributed: q, member: BC}
  - {force: qa, at: B, direction: right}
find: [reactions, diagrams, {joint: B}]
expect: {A.Fx: -qa, A.Fy: qa/3, C.Fy: 5qa/3, BC.M(start): 4qa^2/3}
