title: Rotation at the tip of an overhang
notation: ru
nodes: {A: 0, B: l, C: 2l, D: 3l, G: 4l}
EI: EJ_x
supports: {A: pin, D: roller}
loads:
  - {distributed: q, from: B, to: G}
  - {force: ql, at: C}
  - {force: ql, at: G}
find:
  - equations
  - diagrams
  - rotation: G
expect: {A.Fy: ql/2, D.Fy: 9ql/2, G.rz: -13ql^3/(18EJ_x)}
