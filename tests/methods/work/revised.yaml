- problem:
    maximize: 7 x1 + 5 x2
    subject_to: [4 x1 + 3 x2 <= 27, 4 x1 + 2 x2 <= 25]
  right:
    - |
      Iteration 0
      x_B = (x3, x4), B = I, c_B = (0, 0)
      z1 - c1 = -7, z2 - c2 = -5, so x1 enters
      min{27/4, 25/4} = 25/4, so x4 leaves

      Iteration 1
      x_B = (x3, x1), B = [1 4; 0 4], c_B = (0, 7)
      B^-1 = (1/4)[4 -4; 0 1] = [1 -1; 0 1/4]
      B^-1 b = [1 -1; 0 1/4](27, 25) = (2, 25/4)
      y = c_B B^-1 = (0, 7/4)
      z2 - c2 = (0, 7/4)(3, 2) - 5 = -3/2
      z4 - c4 = 7/4
      x2 enters. B^-1 a2 = (1, 1/2)
      min{2/1, (25/4)/(1/2)} = 2, so x3 leaves

      Iteration 2
      x_B = (x2, x1), c_B = (5, 7)
      B^-1 = [1 -1; -1/2 3/4]
      B^-1 b = (2, 21/4)
      y = (3/2, 1/4) >= 0, so we stop.
      x1 = 21/4, x2 = 2, z = 187/4
    - |
      Итерация 0
      xB = [x3, x4], B = [1 0; 0 1] = B^-1
      [x3, x4] = [1 0; 0 1][27, 25] = [27, 25]
      cB = [0, 0], Z = 0
      cB B^-1 A - c = [-7, -5]
      Вводим x1, выводим x4.
      Итерация 1
      xB = [x3, x1], B = [1 4; 0 4], B^-1 = [1 -1; 0 1/4]
      [x3, x1] = [1 -1; 0 1/4][27, 25] = [2, 25/4]
      cB = [0, 7], Z = [0, 7][2, 25/4] = 175/4
      cB B^-1 = [0, 7/4]
      cB B^-1 A - c = [0, -3/2]
      Вводим x2, выводим x3.
      Итерация 2
      xB = [x2, x1], B = [3 4; 2 4], B^-1 = [1 -1; -1/2 3/4]
      [x2, x1] = [2, 21/4]
      cB = [5, 7], Z = 187/4
      cB B^-1 = [3/2, 1/4]
      cB B^-1 A - c = [0, 0]
      Ответ: x = (21/4; 2), Z = 187/4
    - |
      Iteration 1
      Basic: x3 = 27, x4 = 25
      Solve yB = cB: y1 = 0, y2 = 0
      Reduced costs: x1 = 7, x2 = 5
      Entering: x1
      Solve Bd = a: d1 = 4, d2 = 4
      t = 25/4, Leaving: x4
      Iteration 2
      Basic: x1 = 25/4, x3 = 2
      Solve yB = cB: 4y1 + 4y2 = 7, y1 = 0, so y = (0, 7/4)
      Reduced costs: x2 = 5 - 7/2 = 3/2, x4 = -7/4
      Entering: x2
      Solve Bd = a: d = (1/2, 1)
      t = 2, Leaving: x3
      Iteration 3
      Basic: x1 = 21/4, x2 = 2
      Solve yB = cB: 4y1 + 4y2 = 7, 3y1 + 2y2 = 5, so y = (3/2, 1/4)
      Reduced costs: x3 = -3/2, x4 = -1/4
      Answer: optimal, x1 = 21/4, x2 = 2, z = 46.75
    - |
      Таблица 1
      Базис | cБ | xБ | B^-1 | | d
      x3 | 0 | 27 | 1 | 0 | 4
      x4 | 0 | 25 | 0 | 1 | 4
      y | | 0 | 0 | 0 | -7
      Оценки: Δ1 = -7, Δ2 = -5. x1 вместо x4.

      Таблица 2
      Базис | cБ | xБ | B^-1 | | d
      x3 | 0 | 2 | 1 | -1 | 1
      x1 | 7 | 25/4 | 0 | 1/4 | 1/2
      y | | 175/4 | 0 | 7/4 | -3/2
      Оценки: Δ2 = -3/2, Δ4 = 7/4. x2 вместо x3.

      Таблица 3
      Базис | cБ | xБ | B^-1 |
      x2 | 5 | 2 | 1 | -1
      x1 | 7 | 21/4 | -1/2 | 3/4
      y | | 187/4 | 3/2 | 1/4
      Отрицательных оценок нет.
      Ответ: x1 = 21/4, x2 = 2, z = 187/4

- problem:
    maximize: 9 x1 + 6 x2
    subject_to: [2 x1 + x2 <= 14, 3 x1 + 3 x2 <= 23]
  right:
    - |
      iter 1
      basis x3 x4
      Binv = [[1,0],[0,1]]
      xb = [14,23]
      y = [0,0]
      rc: -9, -6
      enter x1
      d = [2,3]
      ratios 7, 7.67
      leave x3
      iter 2
      basis x1 x4
      Binv = [[0.5,0],[-1.5,1]]
      xb = [7,2]
      y = [4.5,0]
      rc: -1.5, 4.5
      enter x2
      d = [0.5,1.5]
      ratios 14, 1.33
      leave x4
      iter 3
      basis x1 x2
      Binv = [[1,-0.33],[-1,0.67]]
      xb = [6.33,1.33]
      y = [3,1]
      rc: 3, 1
      optimal: x1=6.33 x2=1.33 z=65
    - |
      Iteration 1
      Basis: x3, x4
      y = (0, 0)
      c1 - z1 = 9, c2 - z2 = 6
      Entering: x1, d = (2, 3), theta = 7
      Leaving: x3
      E1 = [1/2 0; -3/2 1]
      New B^-1 = E1 * I = [1/2 0; -3/2 1]
      New x_B = (7, 2)

      Iteration 2
      Basis: x1, x4
      y = (9/2, 0)
      c2 - z2 = 3/2, c3 - z3 = -9/2
      Entering: x2, d = (1/2, 3/2), theta = 4/3
      Leaving: x4
      E2 = [1 -1/3; 0 2/3]
      New B^-1 = E2 E1 = [1 -1/3; -1 2/3]
      New x_B = (19/3, 4/3)

      Iteration 3
      Basis: x1, x2
      y = (3, 1)
      c3 - z3 = -3, c4 - z4 = -1
      Answer: optimal, x1 = 19/3, x2 = 4/3, z = 65
    - |
      Iteration 1
      Basis: x3, x4
      B^-1 = [1 0; 0 1]
      x = (0, 0, 14, 23)
      p = (0, 0)
      Reduced costs: (9, 6, 0, 0)
      Entering: x1
      d = (-2, -3)
      Step: 7
      Leaving: x3
      Iteration 2
      Basis: x1, x4
      B^-1 = 1/2 * [1 0; -3 2]
      x = (7, 0, 0, 2)
      p = (9/2, 0)
      Reduced costs: (0, 3/2, -9/2, 0)
      Entering: x2
      d = (-1/2, -3/2)
      Step: 4/3
      Leaving: x4
      Iteration 3
      Basis: x1, x2
      B^-1 = 1/3 * [3 -1; -3 2]
      x = (19/3, 4/3, 0, 0)
      p = (3, 1)
      Reduced costs: (0, 0, -3, -1)
      Answer: optimal, x1 = 19/3, x2 = 4/3, z = 65
  doubtful:
    - |
      We start from the slack basis {x3, x4}, so the inverse is the identity and the multipliers are (0, 0).
      The reduced costs are 9 for x1 and 6 for x2, so we bring in x1. Its column is (2, 3) and the ratios are 14/2 = 7 and 23/3, so x3 goes out.

      Now the basis is {x1, x4} and the inverse is
       1/2  0
      -3/2  1
      The basic values are (7, 2) and the multipliers are (9/2, 0). Pricing x2 gives 6 - 9/2 = 3/2 > 0, so we bring in x2. Its updated column is (1/2, 3/2), the ratios are 14 and 4/3, and x4 goes out.

      Now the basis is {x1, x2} and the inverse is
       1  -1/3
      -1   2/3
      The basic values are (19/3, 4/3) and the multipliers are (3, 1). The reduced costs are -3 for x3 and -1 for x4, so this is optimal.
      The optimum is z = 65 at x1 = 19/3, x2 = 4/3.
  slips:
    - fault: arithmetic
      work: |
        Iteration 1
        Basis: x3, x4
        x_B = (14, 23), y = (0, 0)
        Reduced costs: x1 = -9, x2 = -6
        x1 enters, d = (2, 3), x3 leaves
        Iteration 2
        Basis: x1, x4
        B^-1 = [1/2 0; -3/2 1]
        x_B = (7, 3), y = (9/2, 0)
        Reduced costs: x2 = -3/2, x3 = 9/2
        x2 enters, d = (1/2, 3/2), ratios 14, 2, x4 leaves
        Iteration 3
        Basis: x1, x2
        B^-1 = [1 -1/3; -1 2/3]
        x_B = (6, 2), y = (3, 1)
        Reduced costs: x3 = 3, x4 = 1
        Answer: x1 = 6, x2 = 2, z = 66
    - fault: arithmetic
      work: |
        Step 1
        Basis = (x3, x4)
        y = (0, 0)
        z1 - c1 = -9, z2 - c2 = -6
        In: x1, Out: x3
        Step 2
        Basis = (x1, x4)
        B^-1 = [1/2 0; -3/2 1]
        y = (9, 0)·B^-1 = (7/2, 0)
        z2 - c2 = 7/2 - 6 = -5/2
        In: x2, Out: x4
        Step 3
        Basis = (x1, x2)
        B^-1 = [1 -1/3; -1 2/3]
        y = (3, 1)
        x_B = (19/3, 4/3)
        Answer: x1 = 19/3, x2 = 4/3, z = 65

- problem:
    minimize: -x1 - 2 x2
    subject_to: [2 x1 + x2 <= 29, -x1 + 2 x2 <= 16]
  right:
    - |
      Шаг 1. Базис (A3, A4), B^(-1) = E, хБ = (29; 16), π = (0; 0)
      Δ1 = 0 - (-1) = 1; Δ2 = 0 - (-2) = 2. В базис входит A2.
      B^(-1)·A2 = (1; 2), θ = min(29/1; 16/2) = 8, из базиса выходит A4.
      Шаг 2. Базис (A3, A2)
      B^(-1) =
      ( 1  -0,5 )
      ( 0   0,5 )
      хБ = (21; 8), π = (0; -2)·B^(-1) = (0; -1)
      Δ1 = 1 + 1 = 2; Δ4 = -1. В базис входит A1.
      B^(-1)·A1 = (2,5; -0,5), θ = 21/2,5 = 8,4, из базиса выходит A3.
      Шаг 3. Базис (A1, A2)
      B^(-1) =
      ( 0,4  -0,2 )
      ( 0,2   0,4 )
      хБ = (8,4; 12,2), π = (-0,8; -0,6)
      Δ3 = -0,8; Δ4 = -0,6. Все Δj ≤ 0, план оптимален.
      Ответ: x* = (8,4; 12,2), zmin = -32,8
    - |
      Convert to max w = x1 + 2x2, slacks s1, s2.
      Iteration 1
      BV = {s1, s2}, NBV = {x1, x2}
      cBV B^-1 = [0 0]
      c̄1 = -1, c̄2 = -2
      x2 enters, column = [1 2]^T, rhs = [29 16]^T
      Ratio test: row 1: 29/1 = 29, row 2: 16/2 = 8*
      s2 leaves
      Iteration 2
      BV = {s1, x2}, NBV = {x1, s2}
      B^-1 = [1 -1/2; 0 1/2]
      cBV B^-1 = [0 1]
      c̄1 = -2, s2: 1
      x1 enters, column = [5/2 -1/2]^T, rhs = [21 8]^T
      Ratio test: row 1: 21/(5/2) = 42/5*, row 2: none
      s1 leaves
      Iteration 3
      BV = {x1, x2}
      B^-1 = [2/5 -1/5; 1/5 2/5]
      cBV B^-1 = [4/5 3/5]
      rhs = [42/5 61/5]^T
      w = 164/5
      Answer: x1 = 42/5, x2 = 61/5, z = -164/5
  slips:
    - fault: arithmetic
      work: |
        Iteration 1
        Basis: x3, x4; y = (0, 0); reduced costs: x1 = -1, x2 = -2
        Entering x2; d = (1, 2); leaving x4
        Iteration 2
        Basis: x3, x2; B^-1 = [1 -1/2; 0 1/2]; x_B = (21, 8); y = (0, -1)
        Reduced costs: x1 = -2, x4 = 1
        Entering x1; d = (5/2, -1/2); leaving x3
        Iteration 3
        Basis: x1, x2; B^-1 = [2/5 -1/5; 1/5 3/5]; x_B = (42/5, 77/5); y = (-4/5, -1)
        Reduced costs: x3 = 4/5, x4 = 1
        Answer: x1 = 42/5, x2 = 77/5, z = -196/5

- problem:
    minimize: -9 x1 - 5 x2
    subject_to: [5 x1 + 4 x2 <= 20, 4 x1 + 2 x2 <= 15]
  right:
    - |
      Iteration 1
      Basis: x3, x4
      y = (0, 0)
      Reduced costs: x1 = -9, x2 = -5
      Entering: x1
      d = (5, 4)
      Ratios: 20/5 = 4, 15/4 = 3.75
      Pivot on row 2.
      B^-1 = [1 -5/4; 0 1/4]
      x_B = (5/4, 15/4)
      Iteration 2
      Basis: x3, x1
      y = (0, -9/4)
      Reduced costs: x2 = -1/2, x4 = 9/4
      Entering: x2
      d = (3/2, 1/2)
      Ratios: 5/6, 15/2
      Pivot on row 1.
      B^-1 = [2/3 -5/6; -1/3 2/3]
      x_B = (5/6, 10/3)
      Iteration 3
      Basis: x2, x1
      y = (-1/3, -11/6)
      Reduced costs: x3 = 1/3, x4 = 11/6
      Answer: optimal, x1 = 10/3, x2 = 5/6, z = -205/6
    - |
      Итерация 0: базис x3, x4; план x = (0; 0; 20; 15); y = (0; 0)
      Δ1 = 9, Δ2 = 5; max{9; 5} = 9, значит вводим x1
      θ1 = 20/5 = 4; θ2 = 15/4; выводим x4
      Итерация 1: базис x3, x1; план x = (15/4; 0; 5/4; 0)
      B^-1 = (1 -5/4; 0 1/4); y = (0; -9/4)
      Δ2 = 1/2, Δ4 = -9/4, вводим x2
      θ1 = 5/6; θ2 = 15/2; выводим x3
      Итерация 2: базис x2, x1; план x = (10/3; 5/6; 0; 0)
      B^-1 = (2/3 -5/6; -1/3 2/3); y = (-1/3; -11/6)
      Все оценки неположительны. Минимум z = -205/6 при x1 = 10/3, x2 = 5/6.
  slips:
    - fault: arithmetic
      work: |
        Iteration 1
        Basis: x3, x4
        y = (0, 0)
        x1 enters, x4 leaves
        Iteration 2
        Basis: x3, x1
        B^-1 = [1 -5/4; 0 1/4]
        x_B = (20 - 75/4, 15/4) = (3/4, 15/4)
        y = (0, -9/4)
        x2 enters, d = (3/2, 1/2), x3 leaves
        Iteration 3
        Basis: x2, x1
        B^-1 = [2/3 -5/6; -1/3 2/3]
        x_B = (1/2, 7/2)
        Answer: x1 = 7/2, x2 = 1/2, z = -34

- problem:
    minimize: -7 x1 - 8 x2
    subject_to: [x1 + x2 <= 9, 2 x1 + 4 x2 <= 25]
  right:
    - |
      Iteration 1: B = [a3 a4], N = [a1 a2], cB = (0, 0), cN = (-7, -8)
      rN = cN - cB B^-1 N = (-7, -8)
      q = 2, B^-1 a2 = (1, 4), B^-1 b = (9, 25), p = 2
      Iteration 2: B = [a3 a2], N = [a1 a4], cB = (0, -8), cN = (-7, 0)
      B^-1 = [1 -0.25; 0 0.25]
      rN = (-7, 0) - (-4, -2) = (-3, 2)
      q = 1, B^-1 a1 = (0.5, 0.5), B^-1 b = (2.75, 6.25), p = 1
      Iteration 3: B = [a1 a2], N = [a3 a4], cB = (-7, -8), cN = (0, 0)
      B^-1 = [2 -0.5; -1 0.5]
      rN = (6, 0.5) >= 0
      B^-1 b = (5.5, 3.5)
      Answer: x = (5.5, 3.5), z = -66.5
    - |
      Iteration 1
      Basis: x3, x4
      B^-1 = I, b' = (9, 25), y = (0, 0)
      c1' = -7, c2' = -8 -> x2 enters
      a2' = (1, 4)
      min(9/1, 25/4) = 25/4 -> x4 leaves
      Iteration 2
      Basis: x3, x2
      B^-1 = [1 -1/4; 0 1/4], b' = (11/4, 25/4), y = (0, -2)
      c1' = -3, c4' = 2 -> x1 enters
      a1' = (1/2, 1/2)
      min(11/2, 25/2) = 11/2 -> x3 leaves
      Iteration 3
      Basis: x1, x2
      B^-1 = [2 -1/2; -1 1/2], b' = (11/2, 7/2), y = (-6, -1/2)
      c3' = 6, c4' = 1/2
      Answer: x1 = 11/2, x2 = 7/2, z = -133/2
    - |
      Iteration 1
      Basis: x3, x4
      x_B = (9, 25)
      y = (0, 0)
      Reduced costs: x1 = -7, x2 = -8
      Entering: x2
      d = (1, 4)
      Ratios: 9, 6.25
      Leaving: x4, x2 = 6.25, z = -50
      Iteration 2
      Basis: x3, x2
      B^-1 = [1 -.25; 0 .25]
      x_B = (2.75, 6.25)
      y = (0, -2)
      Reduced costs: x1 = -3, x4 = 2
      Entering: x1
      d = (.5, .5)
      Ratios: 5.5, 12.5
      Leaving: x3, x1 = 5.5, z = -66.5
      Iteration 3
      Basis: x1, x2
      B^-1 = [2 -.5; -1 .5]
      y = (-6, -.5)
      All reduced costs are positive so we are done: 5.5 of x1 and 3.5 of x2, cost -66.5.
  doubtful:
    - |
      Iteration 1
      Basis: z, x3, x4
      B^-1 = [1 0 0; 0 1 0; 0 0 1]
      Reduced costs: x1 = 7, x2 = 8
      x2 enters, x4 leaves
      Iteration 2
      Basis: z, x3, x2
      B^-1 = [1 0 -2; 0 1 -1/4; 0 0 1/4]
      Reduced costs: x1 = 3, x4 = -2
      x1 enters, x3 leaves
      Iteration 3
      Basis: z, x1, x2
      B^-1 = [1 -6 -1/2; 0 2 -1/2; 0 -1 1/2]
      Answer: x1 = 11/2, x2 = 7/2, z = -133/2
  slips:
    - fault: arithmetic
      work: |
        Итерация 1
        Базис: x3, x4
        y = (0; 0)
        Оценки: x1 = -7, x2 = -8
        Вводим x2, выводим x4
        Итерация 2
        Базис: x3, x2
        B^-1 = [1 -1/4; 0 1/4]
        y = (0; -2)
        Оценки: x1 = -7 + 2 = -5, x4 = 2
        Вводим x1, выводим x3
        Итерация 3
        Базис: x1, x2
        B^-1 = [2 -1/2; -1 1/2]
        y = (-6; -1/2)
        Ответ: x1 = 5,5; x2 = 3,5; z = -66,5

- problem:
    maximize: 7 x1 + x2
    subject_to: [x1 - 4 x2 <= 18, x1 + x2 <= 27]
  right:
    - |
      1-я итерация
      Базисные переменные: x3, x4. Их значения: 18 и 27.
      Симплекс-множители: (0; 0)
      Оценка x1 равна -7, оценка x2 равна -1.
      Разрешающий столбец x1: (1; 1). Отношения 18/1 и 27/1, исключаем x3.
      2-я итерация
      Базисные переменные: x1, x4. Их значения: 18 и 9.
      Обратная матрица: (1 0; -1 1)
      Симплекс-множители: (7; 0)
      Δ2 = 7·(-4) + 0·1 - 1 = -29 < 0
      Разрешающий столбец x2: (-4; 5). Отношение 9/5, исключаем x4.
      3-я итерация
      Базисные переменные: x1, x2. Их значения: 126/5 и 9/5.
      Обратная матрица: (1/5 4/5; -1/5 1/5)
      Симплекс-множители: (6/5; 29/5)
      Ответ: x1 = 25,2; x2 = 1,8; z = 178,2
    - |
      Iteration 1
      Basis: x3, x4
      B^-1 = [1 0; 0 1]
      x_B = (18, 27)
      y = (0, 0)
      Reduced costs: x1 = -7 (most negative), x2 = -1
      Entering: x1
      d = (1, 1)
      Ratios: x3: 18, x4: 27
      Leaving: x3 (row 1)
      Iteration 2
      Basis: x1, x4
      B^-1 = [1 0; -1 1]
      x_B = (18, 27 - 18) = (18, 9)
      y = (7, 0)
      Reduced costs: x2 = 7*(-4) - 1 = -29, x3 = 7 - 0 = 7
      Entering: x2
      d = (-4, 5)
      Ratios: n/a, 1.8
      Leaving: x4
      Iteration 3
      Basis: x1, x2
      B^-1 = [0.2 0.8; -0.2 0.2]
      x_B = (25.2, 1.8)
      y = (1.2, 5.8)
      Reduced costs: x3 = 1.2, x4 = 5.8
      Check: B B^-1 = [1 0; 0 1] and B x_B = (18, 27)
      Answer: optimal, x1 = 25.2, x2 = 1.8, z = 178.2
    - |
      Iteration 1
      Basis: x3, x4
      y = (0, 0)
      Entering: x1
      Leaving: x3
      Iteration 2
      Basis: x1, x4
      B^-1 has columns (1, -1) and (0, 1)
      y = (7, 0)
      Entering: x2
      Leaving: x4
      Iteration 3
      Basis: x1, x2
      B^-1 has columns (1/5, -1/5) and (4/5, 1/5)
      y = (6/5, 29/5)
      Answer: x1 = 126/5, x2 = 9/5, z = 891/5
    - |
      Iteration 1
      Basis: x3, x4
      y = (0, 0)
      Reduced costs: (-7, -1)
      x3 is replaced by x1
      Iteration 2
      Basis: x1, x4
      B^-1 = [1 0; -1 1]
      y = (7, 0)
      Reduced costs: (-29, 7)
      x4 is replaced by x2
      Iteration 3
      Basis: x1, x2
      B^-1 = [1 4; -1 1]/5
      y = (6/5, 29/5)
      Answer: x1 = 126/5, x2 = 9/5, z = 891/5
  doubtful:
    - |
      basis (x3,x4): y=(0,0); c-yA = (7,1); x1 in; d=(1,1); x3 out
      basis (x1,x4): Binv=(1 0;-1 1); xB=(18,9); y=(7,0); c-yA = (0,29); x2 in; d=(-4,5); x4 out
      basis (x1,x2): Binv=(1/5 4/5;-1/5 1/5); y=(6/5,29/5); all reduced costs <= 0
      Optimal: x_B = (126/5, 9/5), z = 891/5
  slips:
    - fault: arithmetic
      work: |
        Iteration 1
        Basis: x3, x4
        y = (0, 0)
        Enter x1, d = (1, 1), leave x3
        Iteration 2
        Basis: x1, x4
        B^-1 = [1 0; -1 1]
        x_B = (18, 9)
        y = (7, 0)
        Enter x2, d = (-4, 3), leave x4
        Iteration 3
        Basis: x1, x2
        B^-1 = [-1/3 4/3; -1/3 1/3]
        x_B = (30, 3)
        y = (-8/3, 29/3)
        Answer: x1 = 30, x2 = 3, z = 213
