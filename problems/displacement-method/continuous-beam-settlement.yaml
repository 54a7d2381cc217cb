title: Continuous beam with a settling support
notation: {preset: us, presentation: member_equations}
units: {force: kN, length: m}
nodes: {A: 0, B: 6, C: 12, D: 14}
EI: 24000
supports: {A: fixed, B: roller, C: roller}
loads:
  - {distributed: 10, from: A, to: B}
  - {force: 12, at: D}
  - {settlement: 6 mm, at: B}
method: displacement
