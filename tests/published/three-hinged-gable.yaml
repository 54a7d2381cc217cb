source: JWock82/Pynite Testing/test_2D_frames.py test_Kassimali_3_35 (Kassimali, Structural Analysis, 3.35)
units: {force: kip, length: ft}
nodes:
  A: [0, 0]
  C: [0, 12]
  E: [12, 24]
  D: [24, 12]
  B: [24, 0]
members:
  AC: {}
  CE: {release: E}
  ED: {}
  BD: {}
supports: {A: pin, B: pin}
loads:
- {force: 20, member: AC, distance: 12, direction: right}
- {distributed: 1.5, member: CE}
- {distributed: 1.5, member: ED}
find: [reactions, diagrams]
expect: {A.Fx: ~-8.63, A.Fy: ~15.46, B.Fx: ~-11.37, B.Fy: ~35.45}
