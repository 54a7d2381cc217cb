title: Tip of a bent cantilever, by the table of integrals
notation: de
nodes: {A: [0, 0], B: [0, h], C: [a, h]}
members: {AB: {EI: 2EI}, BC: {}}
supports: {A: fixed}
loads:
  - {distributed: q, member: BC}
values: {h: 4 m, a: 3 m, q: 5 kN/m, EI: 12000 kN*m^2}
units: {force: kN, length: m}
find:
  - deflection: C
  - {displacement: C, direction: right}
expect: {C.uy: -qa^4/(8EI) - q*a^3*h/(4EI), C.ux: q*a^2*h^2/(8EI)}
