# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: topt, task: optimality-test, point: [basic, optimal]}
  variant: 0
  right:
    - |
      z = 0 - 2*8 - 2*4 + 0 = -24
      Constraint 1: 24 - 8 = 16, constraint 2: 24 - 4 = 20, and x >= 0, so the point is feasible.
      Columns (3, 3) and (-2, -1) are linearly independent, so it is basic.
      Solve 3y1 + 3y2 = -2, -2y1 - y2 = -2: y1 = 8/3, y2 = -10/3.
      Check: 2y1 + 2y2 = -4/3 <= 1, y1 + 2y2 = -4 <= 2. The dual is feasible, hence the point is optimal.
    - |
      F(x) = -24
      1) допустима
      2) базисная, базис A2, A3
      3) оптимальна, так как все оценки неположительны:
      Δ1 = -7/3, Δ2 = Δ3 = 0, Δ4 = -6
  right or for review:
    - |
      The objective value is -24. Yes, yes and yes.
      From the equations x3 = 4 - x4, x2 = 8 - 2/3 x1 - x4, so
      z = -24 + 7/3 x1 + 6 x4 >= -24 for every feasible point.
  one slip:
    - |
      z = -16 - 8 = -22
      Feasible: yes
      Basic: yes
      Optimal: yes
      y = (8/3, -10/3)
- exercise: {id: topt, task: optimality-test, point: [basic, optimal]}
  variant: 1
  right:
    - |
      z(3, 0, 0, 2) = -9 + 2 = -7
      Точка удовлетворяет всем ограничениям. Столбцы A1, A4 независимы, значит это б.д.р.
      Оптимальной она не является: в точке (3; 4; 0; 0) имеем z = -5 > -7.
    - |
      Value: -7. It is a basic feasible solution but not an optimal one. Take x1 = 3, x2 = 4, x3 = x4 = 0, which gives z = -5.
    - |
      z = -7
      Feasible: yes
      Basic: yes
      Optimal: no
      Better point: (3, 0, 0, 2) + 4 (0, 1, 0, -1/2) = (3, 4, 0, 0)
  right or for review:
    - |
      z = -7
      Feasible: yes
      Basic: yes
      Optimal: no
      Basis | x1 | x2 | x3 | x4 | RHS
      x1 | 1 | 0 | -4 | 0 | 3
      x4 | 0 | 1/2 | -7/2 | 1 | 2
      z | 0 | -1/2 | 15/2 | 0 | -7
      x2 can enter with ratio 4.
    - |
      z = -7
      Допустимая: да
      Базисная: да
      Оптимальная: нет
      Δ2 = -1/2 < 0
  one slip:
    - |
      z = -7
      Допустимая: да
      Базисная: да
      Оптимальная: да
      Оценки: (0; 1/2; 15/2; 0)
- exercise: {id: topt, task: optimality-test, point: [basic, optimal]}
  variant: 2
  right:
    - |
      z = -6
      Feasible: yes
      Basic: yes
      Optimal: yes
      Violated: none
      y = (5/4, 7/4)
  right or for review:
    - |
      z = -8 + 2 = -6. Both equations hold and no coordinate is negative, so x is feasible.
      The determinant of columns 2 and 3 is -4, not 0, so x is a vertex.
      With y = (1.25, 1.75) the reduced costs are 13.75 and 2.75, none negative. No feasible point is better, and x is optimal.
    - |
      Значение: -6
      Допустимость: выполняется
      Ранг столбцов равен 2 ⇒ базисное решение
      Δ = (55/4; 0; 0; 11/4) ≥ 0 ⇒ план улучшить нельзя, он оптимален
    - |
      a) -6
      b) yes
      c) yes
      d) yes, y = (5/4, 7/4) is dual feasible with the same value
  one slip:
    - |
      z = -6. The point is feasible and optimal, but it is not basic.
      y = (5/4, 7/4)
