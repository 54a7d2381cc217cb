title: Simple span under half a sine wave
nodes: {A: 0, B: L}
supports: {A: pin, B: roller}
loads: [{distributed: w0 sin(pi x/L), from: A, to: B}]
find: [reactions, diagrams]
expect:
  # By hand: M'' = -w with M = 0 at both ends gives M = (w0 L^2/pi^2) sin(pi x/L).
  A.Fy: w0 L/pi
  AB.M(L/2): w0 L^2/pi^2
