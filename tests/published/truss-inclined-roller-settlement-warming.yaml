source: PetrKryslUCSD/pystran tutorials/scripts/14_truss_skew_support_tut.py (AFNOR Guide de validation des progiciels de calcul de structures, 1990)
units: {force: N, length: m}
nodes:
  A: [0, 0]
  E: [0, 4]
  F: [5, 0]
  G: [10, 4]
  H: [15, 0]
  J: [20, 4]
  D: [25, 0]
  K: [30, 4]
  C: [35, 0]
  B: [20, -4]
EA: 2.1e11*1.41e-3
bars:
  AE: {}
  EF: {}
  FG: {}
  GH: {}
  HJ: {}
  JD: {}
  DK: {}
  KC: {}
  EG: {EA: 2.1e11*2.82e-3}
  GJ: {EA: 2.1e11*2.82e-3}
  JK: {EA: 2.1e11*2.82e-3}
  AF: {EA: 2.1e11*2.82e-3}
  FH: {EA: 2.1e11*2.82e-3}
  HB: {EA: 2.1e11*2.82e-3}
  BD: {EA: 2.1e11*2.82e-3}
  DC: {EA: 2.1e11*2.82e-3}
  BJ: {EA: 2.1e11*2.82e-3}
supports:
  A: pin
  B: roller
  C: {type: roller, angle: 30}
loads:
- {force: 150000, at: G}
- {force: 100000, at: K}
- {settlement: 0.02, at: A}
- {settlement: 0.03, at: B}
- {settlement: 0.01*sqrt(3), at: C}
- {temperature: 150, member: AE, alpha: 1e-5}
- {temperature: 150, member: EF, alpha: 1e-5}
- {temperature: 150, member: FG, alpha: 1e-5}
- {temperature: 150, member: GH, alpha: 1e-5}
- {temperature: 150, member: HJ, alpha: 1e-5}
- {temperature: 150, member: JD, alpha: 1e-5}
- {temperature: 150, member: DK, alpha: 1e-5}
- {temperature: 150, member: KC, alpha: 1e-5}
- {temperature: 150, member: EG, alpha: 1e-5}
- {temperature: 150, member: GJ, alpha: 1e-5}
- {temperature: 150, member: JK, alpha: 1e-5}
- {temperature: 150, member: AF, alpha: 1e-5}
- {temperature: 150, member: FH, alpha: 1e-5}
- {temperature: 150, member: HB, alpha: 1e-5}
- {temperature: 150, member: BD, alpha: 1e-5}
- {temperature: 150, member: DC, alpha: 1e-5}
- {temperature: 150, member: BJ, alpha: 1e-5}
find:
- reactions
- bar_forces
- {deflection: D}
expect: {D.uy: ~-0.01618}
