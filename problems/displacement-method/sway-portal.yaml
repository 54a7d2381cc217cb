title: Portal frame with sway
nodes: {A: [0, 0], B: [0, L_BA], C: [L_BC, L_BA], D: [L_BC, L_BA - L_CD]}
supports: {A: fixed, D: fixed}
loads:
  - {force: P, at: B, direction: right}
method: displacement
find:
  - {displacement: B, direction: right}
  - rotation: B
  - rotation: C
