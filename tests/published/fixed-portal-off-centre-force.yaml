# One vertical reaction there fails equilibrium, and is not tested.
source: Bychkov, Formuly i grafiki dlya rascheta ram (1957), scheme 133
notation: ru
nodes:
  A: [0, 0]
  C: [0, h]
  D: [l, h]
  B: [l, 0]
members:
  AC: {EI: EI}
  CD: {EI: n*EI}
  DB: {EI: EI}
supports: {A: fixed, B: fixed}
assume: [a < l]
loads:
- {force: P, member: CD, distance: a}
method: force
find: [reactions, diagrams]
expect: {A.Fx: 3P*a*(l - a)/(2*h*l*(2 + n*h/l)), A.Fy: (1 + (a/l)*(1 - 2a/l)/(1 + 6n*h/l))*P*(1 - a/l), A.M: -(1/(2 + n*h/l)
    - (1 - 2a/l)/(1 + 6n*h/l))*P*a*(l - a)/(2l), B.M: (1/(2 + n*h/l) + (1 - 2a/l)/(1 + 6n*h/l))*P*a*(l - a)/(2l), CD.M(start): -(1/(2
    + n*h/l) + 0.5*(1 - 2a/l)/(1 + 6n*h/l))*P*a*(l - a)/l, CD.M(end): -(1/(2 + n*h/l) - 0.5*(1 - 2a/l)/(1 + 6n*h/l))*P*a*(l
    - a)/l, CD.M(a): (1 - 1/(2 + n*h/l) - 0.5*(1 - 2a/l)^2/(1 + 6n*h/l))*P*a*(l - a)/l}
