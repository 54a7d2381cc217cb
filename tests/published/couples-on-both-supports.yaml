# Values that the source lacks were found by a separate stiffness calculation.
source: https://github.com/JesseBonanno/IndeterminateBeam/issues/21; cites Hibbeler, 8th ed., Figure 12-40
nodes: {A: 0, B: 12}
supports: {A: pin, B: roller}
loads:
- {distributed: 5, from: A, to: B}
- {moment: 20, at: A, direction: ccw}
- {moment: 20, at: B, direction: cw}
find:
- reactions
- diagrams
- {rotation: A}
expect: {A.Fy: 30, B.Fy: 30, AB.M(start): -20, AB.M(6): 70, AB.M(end): -20, A.rz: -240/(EI)}
