# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tsens, task: sensitivity, shape: {variables: 2, constraints: 2}, require: {max_denominator: 5}}
  variant: 0
  right:
    - |
      The lines cross at (5, 6), where z = 54. This is the optimum.
      2y1 + 2y2 = 6, 2y1 + y2 = 4, so y1 = 1, y2 = 2.
      Slopes: 1 <= c1/4 <= 2, so 4 <= c1 <= 8.
      1 <= 6/c2 <= 2, so 3 <= c2 <= 6.
      b1: x2 = b1 - 16 >= 0, x1 = 16 - b1/2 >= 0, so 16 <= b1 <= 32.
      b2: x1 = b2 - 11 >= 0, x2 = 22 - b2 >= 0, so 11 <= b2 <= 22.
    - |
      Name | Final Value | Reduced Cost | Objective Coefficient | Allowable Increase | Allowable Decrease
      x1 | 5 | 0 | 6 | 2 | 2
      x2 | 6 | 0 | 4 | 2 | 1

      Name | Final Value | Shadow Price | Constraint R.H. Side | Allowable Increase | Allowable Decrease
      Constraint 1 | 22 | 1 | 22 | 10 | 6
      Constraint 2 | 16 | 2 | 16 | 6 | 5

      Objective value: 54
    - |
      Answer: optimal, x1 = 5, x2 = 6, z = 54
      y = (1, 2)
      c1 = 6 + d: 1 - d/2 >= 0 and 2 + d >= 0, so -2 <= d <= 2
      c2 = 4 + d: 1 + d >= 0 and 2 - d >= 0, so -1 <= d <= 2
      b1 = 22 + d: -6 <= d <= 10
      b2 = 16 + d: -5 <= d <= 6
    - |
      x1 = 5, x2 = 6, z = 54
      Constraint 1: shadow price 1, valid for b1 between 16 and 32
      Constraint 2: shadow price 2, valid for b2 between 11 and 22
      c1 (now 6) can go down to 4 or up to 8
      c2 (now 4) can go down by 1 or up by 2
  right or for review:
    - |
      X* = (5; 6), Fmax = 54
      Двойственные оценки: 1 и 2
      Интервалы устойчивости:
      -2 ≤ Δc1 ≤ 2, т.е. c1 ∈ [4; 8]
      -1 ≤ Δc2 ≤ 2, т.е. c2 ∈ [3; 6]
      Запас первого ресурса может меняться от 16 до 32
      Запас второго ресурса может меняться от 11 до 22
  one slip:
    - |
      Shadow prices: y1 = 1, y2 = 2
      -2 <= Δc1 <= 2, c1: [4, 8]
      -1 <= Δc2 <= 2, c2: [3, 6]
      -6 <= Δb1 <= 5, b1: [16, 27]
      -5 <= Δb2 <= 6, b2: [11, 22]
      Answer: optimal, x1 = 5, x2 = 6, z = 54
    - |
      y1 = 1, y2 = 2
      c1 ∈ [4; 8], c2 ∈ [3; 6], b1 ∈ [16; 32], b2 ∈ [11; 22]
      Ответ: x1 = 6, x2 = 5, z = 56
- exercise: {id: tsens, task: sensitivity, shape: {variables: 2, constraints: 2}, require: {max_denominator: 5}}
  variant: 2
  right:
    - |
      x* = (11/4; 67/4), z* = 233/4, y* = (3/4; 2)
      c1: 3/4 + δ/4 ≥ 0 ⇒ δ ≥ -3 ⇒ c1 ≥ 6
      c2: -2 ≤ δ ≤ 1 ⇒ 0 ≤ c2 ≤ 3
      b1: 11/4 + δ/4 ≥ 0, 67/4 - 3δ/4 ≥ 0 ⇒ b1 ∈ [0; 100/3]
      b2: δ ≥ -67/4 ⇒ b2 ∈ [33/4; +∞)
    - |
      y1 = 3/4, y2 = 2
      c1: 6 - inf
      c2: 0 - 3
      b1: 0 - 33.3
      b2: 8.25 - inf
      Answer: x1 = 11/4, x2 = 67/4, z = 233/4
  right or for review:
    - |
      Optimal point x1 = 2.75, x2 = 16.75, profit 58.25
      y1 = 0.75, y2 = 2
      c1 must stay at or above 6
      c2 must stay in [0, 3]
      b1 from 0 to 33.33
      b2 can drop to 8.25 and rise without limit
    - |
      | | current | min | max |
      | c1 | 9 | 6 | none |
      | c2 | 2 | 0 | 3 |
      | b1 | 11 | 0 | 100/3 |
      | b2 | 25 | 33/4 | none |
      One more unit of b1 is worth 3/4, and of b2 is worth 2.
      Answer: x1 = 11/4, x2 = 67/4, z = 233/4
    - |
      y1 = 3/4, y2 = 2
      c1: -3, +inf
      c2: [0, 3]
      b1: +67/3 / -11
      b2: -67/4 / +inf
      Answer: x1 = 11/4, x2 = 67/4, z = 233/4
    - |
      y1 = 3/4, y2 = 2
      c1/2 >= 3
      0 <= 3 c2 <= 9
      b1 >= 0
      3/4 b1 <= 25
      b2 >= 33/4
      Answer: x1 = 11/4, x2 = 67/4, z = 233/4
  one slip:
    - |
      The basis is x1, x2.
      y1 = 3/4, y2 = 2
      c1 >= 6
      0 <= c2 <= 3
      0 <= b1 <= 67/3
      b2 >= 33/4
      Answer: x1 = 11/4, x2 = 67/4, z = 233/4
