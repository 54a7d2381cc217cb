title: Knee frame
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 3], C: [5, 3]}
supports: {A: pin, C: roller}
loads:
  - {distributed: {choose: [4, 6, 8]}, member: BC}
  - {force: {from: 5, to: 15, step: 2.5}, at: B, direction: right}
