source: Timothyanekwu/Structural_analysis_application _lib/tests/TextbookFrame.ts
units: {force: kN, length: m}
nodes:
  A: [0, 0]
  B: [0, 12]
  C: [8, 12]
  D: [8, 0]
supports: {A: fixed, D: fixed}
loads:
- distributed: [0, 24]
  member: BC
  end: 4
- distributed: [24, 0]
  member: BC
  start: 4
method: displacement
find: [end_moments, diagrams]
expect: {AB.M(start): ~22.9, AB.M(end): ~-45.7, BC.M(end): ~-45.7, CD.M(end): ~22.9}
