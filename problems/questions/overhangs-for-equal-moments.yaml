title: Overhangs that make the span and support moments equal
nodes: {A: 0, B: a, C: L - a, D: L}
supports: {B: pin, C: roller}
loads: [{distributed: q, from: A, to: D}]
find: [{solve: a, when: "max[M] = -min[M]"}]
expect:
  a: (sqrt(2) - 1) L/2  # Gere, Mechanics of Materials, problem 5.6-18
