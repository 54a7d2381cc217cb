title: Beam with a shear release
nodes: {A: 0, G: 2a, B: 3a}
members: {AG: {release: {G: shear}}, GB: {}}
supports: {A: fixed, B: roller}
loads:
  - {distributed: q, member: GB}
find: [reactions, diagrams]
expect:
  degree: 0
  A.Fy: 0
  A.M: -q*a^2/2
  B.Fy: q*a
  G.slip: -53*q*a^4/(24*EI)
