# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tparam, task: parametric, shape: {variables: 2, constraints: 2}, require: {pieces: 3, max_denominator: 4}}
  variant: 0
  right:
    - |
      Vertices: (0, 0): z = 0; (22/3, 0): z = 44 - 44t/3; (6, 2): z = 46 - 16t; (0, 8): z = 40 - 16t.
      46 - 16t = 44 - 44t/3 gives t = 3/2.
      For t <= 1.5 the optimum is (6, 2) and z = 46 - 16t.
      For 1.5 <= t <= 3 the optimum is (22/3, 0) and z = 22/3 (6 - 2t).
      For t >= 3 the optimum is the origin and z = 0.
      The problem is never unbounded or infeasible.
    - |
      1) t ∈ (-∞; 3/2):
      X* = (6; 2)
      F(t) = 6(6 - 2t) + 2(5 - 2t) = 46 - 16t
      2) t = 3/2: оптимален весь отрезок между (6; 2) и (22/3; 0), F = 22
      3) t ∈ (3/2; 3]:
      X* = (22/3; 0)
      F(t) = 44 - 44/3·t
      4) t ∈ (3; +∞):
      X* = (0; 0)
      F(t) = 0
    - |
      | t | x1 | x2 | z |
      | (-inf, 3/2] | 6 | 2 | 46 - 16t |
      | [3/2, 3] | 22/3 | 0 | (132 - 44t)/3 |
      | [3, inf) | 0 | 0 | 0 |
    - |
      x*(t) = (6, 2) if t <= 3/2
      x*(t) = (22/3, 0) if 3/2 < t <= 3
      x*(t) = (0, 0) otherwise
      z*(t) = 46 - 16t if t <= 3/2
      z*(t) = 44 - 14.67t if 3/2 < t <= 3
      z*(t) = 0 otherwise
    - |
      Начальный базис оптимален, если 2t - 6 ≥ 0 и 2t - 5 ≥ 0, т.е. при t ≥ 3.
      Ответ: при t ≥ 3 x1 = x2 = 0, zmax = 0; при 1,5 ≤ t ≤ 3 x1 = 22/3, x2 = 0, zmax = 44 - 44t/3; при t ≤ 1,5 x1 = 6, x2 = 2, zmax = 46 - 16t.
  one slip:
    - |
      t <= 2: x1 = 6, x2 = 2, z = 46 - 16t
      2 <= t <= 3: x1 = 22/3, x2 = 0, z = 44 - 44t/3
      t >= 3: x1 = 0, x2 = 0, z = 0
    - |
      t ≤ 3/2: x = (6; 2), z = 46 - 16t
      3/2 ≤ t ≤ 3: x = (8; 0), z = 48 - 16t
      t ≥ 3: x = (0; 0), z = 0
- exercise: {id: tparamb, task: parametric, vary: b, shape: {variables: 2, constraints: 2}, require: {pieces: 3, max_denominator: 4}}
  variant: 1
  right:
    - |
      Case 1: 12 + 2t < 0, that is t < -6. No feasible point.
      Case 2: -6 <= t <= -1. Only x1 is used: x1 = (12 + 2t)/2 = 6 + t, x2 = 0, z = 36 + 6t.
      Case 3: t > -1. x1 hits its bound, x1 = 5, x2 = (2 + 2t)/3, and z = 30 + 2 + 2t = 32 + 2t.
    - |
      При t < -6 допустимое множество пусто.
      При t от -6 до -1: x = (t + 6; 0), значение 6t + 36.
      При t > -1: x = (5; 2/3 + 2t/3), значение 2t + 32.
    - |
      t < -6: нет решений
      t = -6: x = (0; 0), z = 0
      -6 < t < -1: x = (6 + t; 0), z = 6(t + 6)
      t = -1: x = (5; 0), z = 30
      t > -1: x = (5; 0,67t + 0,67), z = 2(t + 16)
  right or for review:
    - |
      x = (6 + t, 0), z = 6(6 + t)
      This basis is feasible while -6 <= t <= -1.
      x = (5, 2(t + 1)/3), z = 2t + 32
      This one is feasible for t >= -1.
      Below -6 the problem is infeasible.
    - |
      t < -6: infeasible
      t >= -6 and t <= -1: x1 = 6 + t, z = 36 + 6t
      larger t: x1 = 5, x2 = (2 + 2t)/3, z = 32 + 2t
