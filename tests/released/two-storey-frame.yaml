title: Two-storey frame under wind
units: {force: kN, length: m}
nodes: {A: [0, 0], B: [0, 4], C: [0, 8], D: [6, 8], E: [6, 4], F: [6, 0]}
members: {AB: {}, BC: {}, CD: {EI: 2EI}, DE: {}, EF: {}, BE: {EI: 2EI}}
supports: {A: fixed, F: fixed}
loads:
  - {force: 20, at: B, direction: right}
  - {force: 10, at: C, direction: right}
method: displacement
find: [end_moments, diagrams]
