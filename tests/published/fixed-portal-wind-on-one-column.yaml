source: Bychkov, Formuly i grafiki dlya rascheta ram (1957), scheme 131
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
loads:
- {distributed: q, member: AC, direction: right}
find: [reactions, diagrams]
expect: {A.Fx: -(39 + 18n*h/l)/(2 + n*h/l)*q*h/24, B.Fx: -(9 + 6n*h/l)/(2 + n*h/l)*q*h/24, B.Fy: (n*h/l)/(1 + 6n*h/l)*q*h^2/l,
  A.M: ((39 + 19n*h/l)/(2 + n*h/l) - 12*(n*h/l)/(1 + 6n*h/l) - 12)*q*h^2/24, B.M: ((9 + 5n*h/l)/(2 + n*h/l) - 12*(n*h/l)/(1
    + 6n*h/l))*q*h^2/24, CD.M(start): (n*h/l)*(12/(1 + 6n*h/l) - 1/(2 + n*h/l))*q*h^2/24, CD.M(end): -(n*h/l)*(12/(1 + 6n*h/l)
    + 1/(2 + n*h/l))*q*h^2/24}
