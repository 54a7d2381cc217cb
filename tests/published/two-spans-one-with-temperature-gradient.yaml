source: lambdaclass/stabileo, engine/tests/validation/domains/loads/thermal_effects_extended.rs, validation_thermal_ext_two_span_moment_redistribution; cites Ghali and Neville, Structural Analysis, ch. 4
nodes: {A: 0, B: L, C: 2L}
supports: {A: pin, B: roller, C: roller}
loads:
- temperature: {top: T/2, bottom: -T/2}
  member: AB
  alpha: alpha
  depth: h
find: [reactions, diagrams]
expect: {AB.M(end): 3EI*alpha*T/(4h), BC.M(start): 3EI*alpha*T/(4h)}
