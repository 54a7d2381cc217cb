title: Frame with an inclined leg and a warm girder
notation: cz
units: {force: kN, length: m}
nodes: {a: [0, 0], b: [3, 4], c: [9, 4]}
EI: 20000
EA: 1500000
supports: {a: fixed, c: pin}
loads:
  - {distributed: 8, member: bc}
  - {temperature: {top: 10, bottom: 30}, member: bc, alpha: 1.2e-5, depth: 0.4}
method: displacement
