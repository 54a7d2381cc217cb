# The reaction quoted there for A is 7 % off, and is not tested.
source: JWock82/Pynite, Testing/test_support_settlement.py, test_support_settlement; cites Kassimali, Structural Analysis, 3rd ed., Example 13.14
units: {force: kip, length: in}
nodes: {A: 0, B: 240, C: 480, D: 720}
EI: 29000*7800
supports: {A: pin, B: roller, C: roller, D: roller}
loads:
- {distributed: 2/12, from: A, to: D}
- {settlement: 5/8, at: B}
- {settlement: 1.5, at: C}
- {settlement: 0.75, at: D}
find: [reactions, diagrams]
expect: {B.Fy: ~122.373, C.Fy: ~-61.451, D.Fy: ~60.176}
