- problem:
    minimize: x1^3 - 3 x1 + x2^2 - 4 x2
    free: all
  right:
    - |
      df/dx1 = 3x1² − 3, df/dx2 = 2x2 − 4
      Point: (1, 2), minimum, f = -6
      Point: (-1, 2), saddle, f = -2
    - |
      ∂f/∂x₁ = 3(x₁-1)(x₁+1) = 0, ∂f/∂x₂ = 2(x₂ − 2) = 0
      Point: (1, 2), minimum, f = -6
      Point: (-1, 2), saddle, f = -2
    - |
      grad f = (3x1^2 - 3, 2x2 - 4) = (0, 0)
      Point: (1, 2), minimum, f = -6
      Point: (-1, 2), saddle, f = -2
    - |
      f'_x1 = 3x1^2-3; f'_x2 = 2x2-4
      M1(1; 2) — точка минимума, f(1; 2) = -6
      M2(-1; 2) — экстремума нет, f = -2
    - |
      df/dx1 = 3 x1^2 - 3
      df/dx2 = 2 x2 - 4
      x1 = 1, x2 = 2: local min, f = -6
      x1 = -1, x2 = 2 is a saddle point with f = -2
    - |
      df/dx1 = 3 x1^2 - 3
      df/dx2 = 2 x2 - 4
      Point: (1, 2)
      H = ((6, 0), (0, 2))
      Kind: minimum
      f = -6
      Point: (-1, 2)
      Kind: saddle
      f = -2
    - |
      df/dx1 = 3 x1^2 - 3
      df/dx2 = 2 x2 - 4
      Stationary points: (1, 2), (-1, 2)
      Answer: minimum at (1, 2), f = -6; saddle at (-1, 2), f = -2
    - |
      df/dx1 = 3 x1^2 - 3
      df/dx2 = 2 x2 - 4
      (1, 2) is a minimum, f = 1 - 3 + 4 - 8 = -6
      (-1, 2) is neither a minimum nor a maximum, f = -2
    - |
      f1 = 3x1^2 - 3
      f2 = 2x2 - 4
      (1, 2): minimum, f = -6
      (-1, 2): saddle, f = -2
    - |
      Partial derivatives: 3x1^2 - 3 and 2x2 - 4
      (1, 2): minimum, f = -6
      (-1, 2): saddle, f = -2
    - |
      3x1^2 - 3 = 0
      2x2 - 4 = 0
      (1, 2): minimum, f = -6
      (-1, 2): saddle, f = -2
    - |
      ∂f/∂x1 = 3x1² − 3 = 0
      ∂f/∂x2 = 2x2 − 4 = 0
      Стационарные точки: M1(1; 2), M2(−1; 2)
      В точке M1: A = 6, B = 0, C = 2, AC − B² = 12 > 0, A > 0, значит минимум, f(M1) = −6
      В точке M2: A = −6, B = 0, C = 2, AC − B² = −12 < 0, экстремума нет, f(M2) = −2
    - |
      df/dx1 = 3x1^2 - 3
      df/dx2 = 2x2 - 4
      f has a local minimum of -6 at (1, 2) and a saddle at (-1, 2), where f = -2.
    - |
      df/dx1 = 3x1^2 - 3
      df/dx2 = 2x2 - 4
      Local minimum at (1, 2) with f = -6, saddle point at (-1, 2) with f = -2, no local maximum.
    - |
      ∇f = <3x1^2 - 3, 2x2 - 4>
      (1, 2): minimum, f = -6
      (-1, 2): saddle, f = -2
  slips:
    - faults: [gradient]
      work: |
        df/dx1 = 3 x1^2 - 3
        df/dx2 = 2 x2 + 4
        Point: (1, -2), minimum, f = 10
        Point: (-1, -2), saddle, f = 14
    - faults: [points]
      work: |
        df/dx1 = 3 x1^2 - 3
        df/dx2 = 2 x2 - 4
        Point: (1, 2), minimum, f = -6
        Point: (-2, 2), saddle, f = -6
    - faults: [kinds]
      work: |
        df/dx1 = 3 x1^2 - 3
        df/dx2 = 2 x2 - 4
        Point: (1, 2), minimum, f = -6
        Point: (-1, 2), maximum, f = -2
    - faults: [no points]
      work: |
        df/dx1 = 3 x1^2 - 3
        df/dx2 = 2 x2 - 4
        Point: (1, 2), minimum, f = -6
    - faults: [points]
      work: |
        df/dx1 = 3 x1^2 - 3
        df/dx2 = 2 x2 - 4
        Point: (1, 2), minimum, f = -6
        Point: (-1, 2), saddle, f = -2
        Point: (0, 2), saddle, f = -4
  unreadable:
    - |
      3x1^2 + 3 = 0
      2x2 - 4 = 0
      (1, 2): minimum, f = -6
      (-1, 2): saddle, f = -2
    - |
      I ran out of time
    - |
      df/dx1 = 3 x1^2 - 3
      df/dx2 = 2 x2 - 4
      Point: (±1, 2), minimum
    - |
      df/dx1 = 3 x1^2 - 3
      df/dx2 = 2 x2 - 4
      Point: (1, 2), not a maximum, f = -6
    - |
      df/dx1 = 3 x1^^2 - 3 = 0
      Point: (1, 2), minimum, f = -6
      Point: (-1, 2), saddle, f = -2
    - |
      df/dx1 = 9^9^9^9
      Point: (1, 2), minimum, f = -6
      Point: (-1, 2), saddle, f = -2

- problem:
    minimize: x^3 - 6 x + y^2
    free: all
  right:
    - |
      f_x = 3x^2 - 6
      f_y = 2y
      Point: (√2, 0), min, f = -4√2
      Point: (-1.414, 0), saddle, f ≈ 5.657

- problem:
    minimize: x1 + x2
    subject_to: [x1^2 + x2^2 <= 1]
    free: all
  right:
    - |
      min f = -sqrt(2) at (-1/sqrt(2), -1/sqrt(2))
      max f = 1.41 at (0.71, 0.71)
    - |
      fmin = -1,414 при x = (-0,707; -0,707), fmax = 1,414 при x = (0,707; 0,707)

- problem:
    minimize: x1^2 + x2^2
    subject_to: [-1 <= x1 <= 1, -1 <= x2 <= 1]
    free: all
  right:
    - |
      Наименьшее значение: 0 в точке (0; 0)
      Наибольшее значение: 2 в точке (1; -1)
    - |
      Minimum: x1 = 0, x2 = 0, f = 0
      Maximum:
      x = (-1, 1)
      f = 2
    - |
      Candidates: (0, 0), (1, 0), (1, 1)
      f(1, 0) = 1
      min f = f(0, 0) = 0
      max f = f(1, 1) = 2
    - |
      The least value is 0, at (0, 0).
      The greatest value is 2, at (1, 1), (-1, -1).
  slips:
    - faults: [points]
      work: |
        min f = 0 at (0, 0)
        max f = 1 at (1, 0)
    - faults: [points]
      work: |
        min f = 0 at (0, 0)
        max f = 2 at (sqrt(2), 0)

- problem:
    minimize: x1^2 + x2^3 - 3 x2 - 4 x1
    free: all
  right:
    - |
      df/dx1 = 2x1 - 4
      df/dx2 = 3x2^2 - 3
      Points: A(2;1), B(2;-1)
      A is a minimum, f(A) = -6
      B is a saddle, f(B) = -2
    - |
      df/dx1 = 2x1 - 4
      df/dx2 = 3x2^2 - 3
      Точки M1(2; 1), M2(2; -1)
      M1 — минимум, f = -6
      В точке M2 седло, f = -2
    - |
      df/dx1 = 2x1 - 4
      df/dx2 = 3x2^2 - 3
      P = (2,1), Q = (2,-1)
      H(P) > 0
      minimum, f = -6
      H(Q) < 0
      saddle, f = -2
    - |
      df/dx1 = 2x1 - 4
      df/dx2 = 3x2^2 - 3
      Point: [2, 1], minimum, -6
      Point: [2, -1], saddle, -2
    - |
      df/dx1 = 2x1 - 4
      df/dx2 = 3x2^2 - 3
      x1	x2	тип	f
      2	1	минимум	-6
      2	-1	седло	-2
    - |
      df/dx = 2x - 4
      df/dy = 3y^2 - 3
      Point: (2, 1), minimum, f = -6
      Point: (2, -1), saddle, f = -2
    - |
      f'(x1) = 2x1 - 4
      $\frac{\partial f}{\partial x_2} = 3x_2^2 - 3$
      Point: (2, 1), minimum, f = -6
      Point: (2, -1), saddle, f = -2
  slips:
    - faults: [kinds]
      work: |
        df/dx1 = 2x1 - 4
        df/dx2 = 3x2^2 - 3
        A(2;1), B(2;-1)
        A is a maximum, f = -6
        B is a saddle, f = -2
    - faults: [values]
      work: |
        df/dx1 = 2x1 - 4
        df/dx2 = 3x2^2 - 3
        Point: (2, 1), minimum, 6
        Point: (2, -1), saddle, -2
  unreadable:
    - |
      df/dx1 = 2x1 - 4
      df/dx2 = 3x2^2 - 3
      Points: (2, 1), (2, -1)
      The first is a minimum.
      The second, a saddle.

- problem:
    minimize: x1 + 2 x2
    subject_to: [x1^2 + x2^2 <= 5]
    free: all
  right:
    - |
      Наименьшее значение −5 достигается в точке (−1; −2), наибольшее 5 — в точке (1; 2)
    - |
      A(1;2), B(-1;-2)
      f(A) = 5, f(B) = -5
      Ответ: минимум в точке B, максимум в точке A

- problem:
    minimize: x1^2 + x2^2 - 2 x1 - 2 x2
    subject_to: [x1 <= 3, x2 <= 4]
  right:
    - |
      Lowest value -2 at (1, 1), highest value 11 at (3, 4)
    - |
      Минимальное значение функции равно -2 при x1 = 1, x2 = 1. Максимальное значение равно 11 при x1 = 3, x2 = 4.
    - |
      Global min: -2 at x = 1, y = 1
      Global max: 11 at x = 3, y = 4
    - |
      max = 11 (at (3, 4)), min = -2 (at (1, 1))
    - |
      В точке (1; 1) функция принимает наименьшее значение -2, в точке (3; 4) — наибольшее значение 11.
- problem:
    minimize: x1^3 + x2^2 - 3 x1 - 4 x2
    free: [x1, x2]
  right:
    - |
      ∂f/∂x1 = 3x1² − 3 = 0
      ∂f/∂x2 = 2x2 − 4 = 0
      M1(1; 2), M2(−1; 2)
      A = 6x1, B = 0, C = 2
      В M1: AC − B² = 12 > 0, A > 0 — минимум, f(M1) = −6
      В M2: AC − B² = −12 < 0 — экстремума нет, f(M2) = −2
    - |
      grad f = (3x1^2-3, 2x2-4)
      | point | det H | type | value |
      | (1,2) | 12 | local min | -6 |
      | (-1,2) | -12 | saddle | -2 |
    - |
      First order conditions: 3x1^2 - 3 = 0 and 2x2 - 4 = 0
      Critical points (1, 2) and (-1, 2)
      f(1,2) = -6 is a local minimum
      f(-1,2) = -2 is neither a max nor a min
  unreadable:
    - |
      Partial derivatives: f_x1 = 3x1^2 - 3, f_x2 = 2x2 - 4.
      Setting both to zero gives x1 = ±1 and x2 = 2.
      At (1, 2) the Hessian is positive definite, a valley bottom, where the function takes -6.
      At (-1, 2) it is indefinite, so this is a pass; the function takes -2 there.
    - |
      Производная по x1 равна 3x1^2 - 3, по x2 равна 2x2 - 4.
      Стационарные точки: (1; 2) и (-1; 2).
      Первая точка — локальный минимум, значение -6. Вторая — седловая, значение -2.
