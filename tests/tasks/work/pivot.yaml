# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tpivot, task: pivot, cases: [pivot], shape: {variables: 3, constraints: 2}}
  variant: 0
  right:
    - |
      The only negative entry of the z row is -4, so x3 enters. Ratio: 31/4 (the x2 row has 0). x4 leaves.
      R1 <- R1/4, R3 <- R3 + 4 R1

      Basis x1 x2 x3 x4 x5 RHS
      x3 11/4 0 1 1/4 1/4 31/4
      x2 7/2 1 0 0 1/2 11/2
      z 37 0 0 1 5 75

      This is now optimal with z = 75.
    - |
      План не оптимален: Δ3 = -4 < 0. Разрешающий элемент 4.
      Базис;Cб;B;A1;A2;A3;A4;A5
      A3;4;7,75;2,75;0;1;0,25;0,25
      A2;8;5,5;3,5;1;0;0;0,5
      Δ;;75;37;0;0;1;5
      Ответ: X = (0; 5,5; 7,75), F = 75
    - |
      x3 in, x4 out
      x3 = 31/4 - 11/4 x1 - 1/4 x4 - 1/4 x5
      x2 = 11/2 - 7/2 x1 - 1/2 x5
      z = 75 - 37 x1 - x4 - 5 x5
    - |
      Basis | x1 | x2 | x3 | x4 | x5 | RHS
      x3 | 2.75 | 0 | 1 | 0.25 | 0.25 | 7.75
      x2 | 3.5 | 1 | 0 | 0 | 0.5 | 5.5
      z | 37 | 0 | 0 | 1 | 5 | 44 + 31 = 75
  right or for review:
    - |
      Pivot on the 4.
      New x3 row: (11/4, 0, 1, 1/4, 1/4, 31/4)
      The x2 row is unchanged.
      New z row: (37, 0, 0, 1, 5, 75)
    - |
      x3 enters, x4 leaves
      Basis | x1 | x2 | x3 | x4 | x5 | RHS
      x3 | 11/4 | 0 | 1 | 1/4 | 1/4 | 31/4
      z | 37 | 0 | 0 | 1 | 5 | 75
      The x2 row stays as it was.
  one slip:
    - |
      | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
      | x3 | 11/4 | 0 | 1 | 1/4 | 1/4 | 29/4 |
      | x2 | 7/2 | 1 | 0 | 0 | 1/2 | 11/2 |
      | z | 37 | 0 | 0 | 1 | 5 | 73 |
- exercise: {id: tpivot2, task: pivot, cases: [multiple, unbounded], shape: {variables: 2, constraints: 2}}
  variant: 0
  right:
    - |
      Отрицательных оценок нет, таблица оптимальна.
      x1 = 17/2, x2 = 5/2, x3 = x4 = 0
      z = 2*17/2 + 4*5/2 = 27
      Вырожденность: нет. Оптимум не единственный, т.к. Δ3 = 0.
    - |
      Basic solution: x1 = 17/2, x2 = 5/2, z = 27
      Optimal? yes
      Degenerate? no
      Several optima? yes
  right or for review:
    - |
      All entries in the bottom row are nonnegative, so the method stops.
      The BFS is (x1, x2, x3, x4) = (8.5, 2.5, 0, 0) with objective value 27.
      It is not degenerate. Since x3 is nonbasic with reduced cost 0, there are alternative optima, e.g. (13.5, 0).
    - |
      x = (17/2, 5/2), z = 27
      Optimal, non-degenerate; the optimum is not the only one.
    - |
      Базисное решение: x1 = 8,5; x2 = 2,5; z = 27
      Ответ: оптимальна, невырожденная, оптимальных планов множество
- exercise: {id: tpivot2, task: pivot, cases: [multiple, unbounded], shape: {variables: 2, constraints: 2}}
  variant: 1
  right:
    - |
      Опорный план: X = (17/8; 19/2; 0; 0), F(X) = 74,875
      В столбце x3 нет положительных элементов, поэтому целевая функция не ограничена сверху.
  right or for review:
    - |
      x3 has a negative reduced cost, -21/8, but no positive entry in its column, so no ratio test is possible.
      The current vertex is (17/8, 19/2), where z = 599/8. It is not optimal: z can be increased forever.
    - |
      Unbounded.
      Basic variables: x2 = 9.5, x1 = 2.125; nonbasic x3 = 0, x4 = 0; z = 74.875.
      Along x3 = s: x1 = 17/8 + 3s/8, x2 = 19/2 + s/2, z = 599/8 + 21s/8.
  one slip:
    - |
      Maria Lopez
      Basic solution: x1 = 17/8, x2 = 19/2, z = 599/8
      Answer: optimal
