title: Deflection of a truss with one warm bar
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
bars: [AB, BC, AD, DC, BD]
EA: 200 GPa * 500 mm^2
supports: {A: pin, C: roller}
loads:
  - {force: 30, at: B}
  - {temperature: 25, member: BD, alpha: 1.2e-5}
find:
  - deflection: B
expect: {B.uy: -0.00495}
