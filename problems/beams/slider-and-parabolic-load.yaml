title: Beam on a slider under a parabolic load
nodes: {A: 0, B: L}
supports: {A: {type: slider, angle: 90}, B: roller}
loads:
  - {distributed: q0 x^2/L^2, member: AB}
find: [reactions, equations, diagrams]
expect: {B.Fy: q0*L/3, AB.M(start): q0*L^2/12}
