# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tdft, task: dual-from-tableau, shape: {variables: 3, constraints: 3}}
  variant: 0
  right:
    - |
      Решение находим по последней симплексной таблице – последние три симплексные разности Uопт = (0; 2/3; 1)
      Wmin = 36.
    - |
      y1 = entry under x4 = 0
      y2 = entry under x5 = 2/3
      y3 = entry under x6 = 1
      w = 19(0) + 30(2/3) + 16(1) = 36, the same as z.
    - |
      The shadow prices are 0, 2/3 and 1, and by strong duality the dual optimum is also 36.
    - |
      Двойственная задача: w = 19y1 + 30y2 + 16y3 → min
      4y1 + 3y2 + y3 ≥ 3
      -6y1 + 6y2 + 4y3 ≥ 8
      y1 - 2y2 + 5y3 ≥ 2
      Соответствие: x4 ↔ y1, x5 ↔ y2, x6 ↔ y3, x1 ↔ y4, x2 ↔ y5, x3 ↔ y6
      Y* = (0; 0,67; 1; 0; 0; 1,67)
      min w = max z = 36
    - |
      y^T = c_B B^-1 = (0, 3, 8) B^-1 = [0  2/3  1]
      w* = z* = 36
  one slip:
    - |
      y1 = 5/3, y2 = 2/3, y3 = 1
      w = 19*5/3 + 20 + 16 = 203/3
    - |
      y = (0; -2/3; -1), w = -36
- exercise: {id: tdft, task: dual-from-tableau, shape: {variables: 3, constraints: 3}}
  variant: 2
  right:
    - |
      Оценки при x4, x5, x6: y1 = Δ4 = 1 1/8, y2 = Δ5 = 3 3/4, y3 = Δ6 = 0.
      По первой теореме двойственности Zmin = Fmax = 37 7/8.
    - |
      y = (y1, y2, y3) = (9/8, 15/4, 0)
      w = 303/8 (37.9)
  right or for review:
    - |
      Constraint 1 - 9/8
      Constraint 2 - 15/4
      Constraint 3 - 0 (slack is basic)
      w = 303/8
    - |
      y1 = 1.125, y2 = 3.75, and y3 = 0 because x6 = 51/8 > 0.
      Check: 17 * 1.125 + 5 * 3.75 = 37.875.
    - |
      y4 = 9/8, y5 = 15/4, y6 = 0, y1 = y2 = 0, y3 = 11/8 (numbered as the columns)
      w = 303/8
  one slip:
    - |
      I read the z row under the slacks.
      y = (9/8, 15/8, 0)
      w = 17*9/8 + 5*15/8 = 57/2
