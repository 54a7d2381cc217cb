title: Three spans, the middle one longer
units: {force: kN, length: m}
nodes: {A: 0, B: 4, C: 10, D: 14}
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
  - {distributed: 12, from: A, to: D}
find: [reactions, diagrams]
