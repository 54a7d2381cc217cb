title: Deep beam with a semi-rigid connection
units: {force: kN, length: m}
nodes: {A: 0, B: 4, C: 8}
members: {AB: {spring: {A: 30000}}, BC: {GA: 22500}}
EI: 30000
supports: {A: fixed, B: roller, C: roller}
loads:
  - {distributed: 12, from: A, to: B}
method: displacement
find: [end_moments]
# By hand, with the moments at A and B as redundants, times EI: (4/3 + 1)·M_A + 2/3·M_B = −32 and
# 2/3·M_A + (8/3 + 1/3)·M_B = −32.
expect: {AB.M(start): -672/59, AB.M(end): -480/59}
