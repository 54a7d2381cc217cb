title: Overhanging beam with an inclined force and a couple
units: {force: kN, length: m}
nodes: {A: 0, B: 2, C: 5, D: 7}
supports: {A: pin, C: roller}
loads:
  - {force: 20, at: B, angle: -60}
  - {distributed: 4, from: B, to: C}
  - {moment: 15, at: D, direction: cw}
expect: {A.Fx: -10, C.Fy: 4sqrt(3) + 11.4, CD.M(start): -15}
