source: lambdaclass/stabileo engine/tests/validation/domains/loads/thermal_settlement_extended.rs validation_thermal_ext_7_thermal_truss (cites Timoshenko and Gere; Ghali and Neville ch. 4)
nodes:
  A: [-L/sqrt(3), 0]
  B: [0, 0]
  C: [L/sqrt(3), 0]
  D: [0, L]
bars: [AD, BD, CD]
supports: {A: pin, B: pin, C: pin}
loads:
- {temperature: T, member: BD, alpha: alpha}
find:
- bar_forces
- {deflection: D}
expect: {BD.N: -(3*sqrt(3)/4)*alpha*T*EA/(1 + 3*sqrt(3)/4), D.uy: alpha*T*L/(1 + 3*sqrt(3)/4)}
