source: Kleinlogel, by way of RectangularFrame.solve_uniform_load_top in a public culvert program
nodes:
  A: [0, h]
  B: [l, h]
  C: [l, 0]
  D: [0, 0]
members:
  AB: {EI: E*I_1}
  BC: {EI: E*I_2}
  CD: {EI: E*I_3}
  DA: {EI: E*I_2}
supports: {D: pin, C: roller}
loads:
- {distributed: q, member: AB}
find: [reactions, diagrams]
expect: {AB.M(start): (q*l^2/12)*((I_1/l)*(2I_2/h + I_3/l)/((I_1/l + 2I_2/h)*(2I_2/h + I_3/l) - (I_2/h)^2) - 1), AB.M(l/2): q*l^2/8
    + (q*l^2/12)*((I_1/l)*(2I_2/h + I_3/l)/((I_1/l + 2I_2/h)*(2I_2/h + I_3/l) - (I_2/h)^2) - 1), CD.M(start): (q*l^2/12)*(I_3/l)*(I_2/h)/((I_1/l
    + 2I_2/h)*(2I_2/h + I_3/l) - (I_2/h)^2), AB.V(start): q*l/2, DA.N: -q*l/2}
