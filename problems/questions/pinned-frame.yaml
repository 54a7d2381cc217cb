title: Two members that cross at a pin, held by a link
source: Beer and Johnston, Vector Mechanics for Engineers, Statics, sample problem 6.4
units: {force: N, length: mm}
nodes: {A: [0, 220], B: [-60, 60], C: [0, 0], D: [250, 0], E: [100, -80]}
members: [ACE, BCD]
bars: [DE]
hinges: [C]
supports: {A: pin, B: {type: roller, angle: 90}}
loads: [{force: 480, member: CD, distance: 100}]
find: [pin_forces, {resultant: C}]
expect: {A.Fx: -300, A.Fy: 480, B.Fx: 300, DE.N: -561, C.F: ~823.8}
