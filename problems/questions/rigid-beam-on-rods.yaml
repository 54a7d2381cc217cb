title: Rigid beam on two rods
units: {force: kN, length: m}
balanced: true
nodes: {A: [0, 0], C: [1, 0], B: [3, 0], D: [0, 2], E: [3, 2]}
members: {AC: {EI: rigid}, CB: {EI: rigid}}
bars: {AD: {EA: 20000}, BE: {EA: 20000}}
supports: {D: pin, E: pin}
loads: [{force: 30, at: C}]
find: [bar_forces, {deflection: C}]
expect:  # by hand: the rods take 2/3 and 1/3 of the load, and lengthen by 2 mm and 1 mm
  AD.N: 20
  BE.N: 10
  C.uy: -1/600
