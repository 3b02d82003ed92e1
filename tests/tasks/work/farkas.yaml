# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tfarkas, task: farkas}
  variant: 0
  right:
    - |
      Система несовместна. Возьмём y1 = 0, y2 = 4, y3 = 3.
      yA = (10, 0, 16) ≥ 0, yb = -48 < 0.
      По лемме Фаркаша решений нет.
    - |
      Solvable: no
      multipliers 0, -1, -1
      Sum: -2 x1 - x2 - 5 x3 >= 14
  right or for review:
    - |
      No. Add the second and third constraints: 2x1 + x2 + 5x3 <= -14. The left side is nonnegative for x >= 0, a contradiction.
    - |
      There is no solution.
      0*(1) + 1*(2) + 1*(3) gives
      (4 - 2)x1 + (-3 + 4)x2 + (1 + 4)x3 <= -6 - 8
      i.e. 2x1 + x2 + 5x3 <= -14, impossible.
  one slip:
    - |
      Solvable: no
      y = (0, 1, 1)
      Sum: 2x1 + x2 + 5x3 <= -2
- exercise: {id: tfarkas, task: farkas}
  variant: 1
  right:
    - |
      Да. Положим x1 = 0, тогда x2 + x3 = 7, x3 ≥ 1. Берём x3 = 2, x2 = 5.
      Проверка: 5 + 2 = 7; 10 - 4 = 6 ≥ 5; -2 ≤ -1.
    - |
      Try (0, 7, 0): the third constraint fails.
      Try (0, 6, 1): 7 = 7, 10 >= 5, -1 <= -1. It works, so the system is consistent.
  one slip:
    - |
      Совместна: да
      x = (0; 4; 3)
      Левые части: (7; 2; -3)
- exercise: {id: tfarkas, task: farkas}
  variant: 2
  right:
    - |
      Решение есть, например x = (0; 8/3; 3). Поэтому множителей Фаркаша не существует.
  right or for review:
    - |
      The system is not infeasible: x1 = 1, x2 = 4, x3 = 4 works.
      4 - 12 = -8, 3 - 8 + 4 = -1 >= -9, -4 + 16 - 4 = 8 <= 8
    - |
      Solvable: yes
      x = (1, 4, 4)
      Left sides: -8 = -8, -1 >= -9, 8 <= 8
    - |
      One might think there is no solution, but x = (1, 4, 4) is one.
- exercise: {id: tfarkas, task: farkas}
  variant: 3
  right:
    - |
      Сложим (2) и (3): -x1 - 3x3 ≥ 8, чего не может быть. Множители: 0, 1, 1. Ответ: решений нет.
    - |
      A solution does not exist.
      y = (0, -1, -1)
      Sum: x1 + 3 x3 <= -8
  right or for review:
    - |
      If the system had a solution, then multiplying row 2 by -1 and row 3 by -1 and adding would give x1 + 3x3 <= -8. That is impossible for a feasible x >= 0.
      y = (0, -1, -1)
    - |
      Совместной система не является: y = (0; -1; -1).
