# The formula that the test asserts is used; its heading has a misprint.
source: lambdaclass/stabileo, engine/tests/validation/domains/beams/stepped_beam_extended.rs, validation_stepped_ext_cantilever_tip_superposition; cites Timoshenko and Gere, Mechanics of Materials, 5.5
nodes: {A: 0, B: a, C: 2a}
members:
  AB: {EI: EI_1}
  BC: {EI: EI_2}
supports: {A: fixed}
loads:
- {force: P, at: C}
find:
- reactions
- diagrams
- {deflection: C}
expect: {C.uy: -(7Pa^3/(3EI_1) + Pa^3/(3EI_2))}
