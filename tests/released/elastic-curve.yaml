title: Elastic curve of a span with an end couple
nodes: {A: 0, B: L}
supports: {A: pin, B: roller}
loads:
  - {moment: M0, at: B, direction: ccw}
find: [elastic_curve, max_deflection]
expect: {A.rz: -M0*L/(6EI), B.rz: M0*L/(3EI)}
