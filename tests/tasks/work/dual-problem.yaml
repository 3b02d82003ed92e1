# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tdual, task: dual-problem}
  variant: 0
  right:
    - |
      Assign y1, y2, y3 to the three constraints.
      Minimize W = -5y1 + 7y2 - 12y3
      subject to
      (x1)  -y2 + 4y3 <= 4
      (x2)  4y1 - 3y3 >= 1
      (x3)  -4y1 + 5y2 + 5y3 >= 4
      (x4)  -y1 + 4y2 + 6y3 = 4
      y1 urs, y2 >= 0, y3 <= 0
    - |
      Умножим третье ограничение на -1: -4x1 + 3x2 - 5x3 - 6x4 ≤ 12.
      Двойственная задача:
      W = -5U1 + 7U2 + 12U3 → min,
      -U2 - 4U3 ≤ 4 | x1
      4U1 + 3U3 ≥ 1 | x2
      -4U1 + 5U2 - 5U3 ≥ 4 | x3
      -U1 + 4U2 - 6U3 = 4 | x4
      U2, U3 ≥ 0, U1 – своб.
    - |
      min -5 p1 + 7 p2 - 12 p3
      -p2 + 4 p3 <= 4, because x1 <= 0
      4 p1 - 3 p3 >= 1, because x2 >= 0
      -4 p1 + 5 p2 + 5 p3 >= 4, because x3 >= 0
      -p1 + 4 p2 + 6 p3 = 4, because x4 is free
      p1 can have any sign, p2 is nonnegative and p3 is nonpositive
    - |
      Приведём задачу к виду:
      -4x1 - x2 - 4x3 - 4x4 → min
      4x2 - 4x3 - x4 = -5
      x1 - 5x3 - 4x4 ≥ -7
      4x1 - 3x2 + 5x3 + 6x4 ≥ -12
      -x1 ≥ 0
      Тогда двойственная:
      z(y) = -5y1 - 7y2 - 12y3 → max
      y2 + 4y3 - y4 = -4
      4y1 - 3y3 ≤ -1
      -4y1 - 5y2 + 5y3 ≤ -4
      -y1 - 4y2 + 6y3 = -4
      y2 ≥ 0, y3 ≥ 0, y4 ≥ 0
    - |
      b = (-5, 7, -12), c = (4, 1, 4, 4)
      g(y) = b^T y = -5y1 + 7y2 - 12y3 --> MIN
      0y1 - 1y2 + 4y3 =< 4
      4y1 + 0y2 - 3y3 => 1
      -4y1 + 5y2 + 5y3 => 4
      -1y1 + 4y2 + 6y3 = 4
      y1 ∈ R, y2 ∈ [0, ∞), y3 ∈ (-∞, 0]
  one slip:
    - |
      min w = -5y1 + 7y2 - 12y3
      -y2 + 4y3 <= 4
      4y1 - 3y3 >= 1
      -4y1 + 5y2 + 5y3 >= 4
      -y1 + 4y2 + 6y3 = 4
      y1 unrestricted, y2, y3 >= 0
    - |
      Третье ограничение: -4x1 + 3x2 - 5x3 - 6x4 ≤ -12
      G = -5y1 + 7y2 - 12y3 → min
      -y2 - 4y3 ≤ 4
      4y1 + 3y3 ≥ 1
      -4y1 + 5y2 - 5y3 ≥ 4
      -y1 + 4y2 - 6y3 = 4
      y2, y3 ≥ 0; y1 любого знака
- exercise: {id: tdual, task: dual-problem}
  variant: 3
  right:
    - |
      Dual:
      minimize -16u - 17v - 16w
      s.t. -3u - 5v - 3w >= -1
           -5u + 6v + w = -5
           6u + 5v + 6w <= -3
           6u - v + 2w >= -4
      u unrestricted in sign; v <= 0; w >= 0
    - |
      Матрица транспонируется, max меняется на min.
      T = -16y1 - 17y2 - 16y3 (min)
      3y1 + 5y2 + 3y3 ≤ 1
      5y1 - 6y2 - y3 = 5
      6y1 + 5y2 + 6y3 ≤ -3
      6y1 - y2 + 2y3 ≥ -4
      на y1 ограничений нет, y2 ≤ 0 ≤ y3
  right or for review:
    - |
      Row 1 is =, so y1 is free. Row 2 is >=, so y2 <= 0. Row 3 is <=, so y3 >= 0.
      x1 >= 0 gives -3y1 - 5y2 - 3y3 >= -1
      x2 free gives -5y1 + 6y2 + y3 = -5
      x3 <= 0 gives 6y1 + 5y2 + 6y3 <= -3
      x4 >= 0 gives 6y1 - y2 + 2y3 >= -4
      The objective is min -16y1 - 17y2 - 16y3.
    - |
      -16y1 - 17y2 - 16y3 -> min
      - 3y1 - 5y2 - 3y3 >= -1
      - 5y1 + 6y2 + y3 = -5
      6y1 + 5y2 + 6y3 <= -3
      6y1 - y2 + 2y3 >= -4
      -y2, y3 >= 0
    - |
      max 16y1 + 17y2 + 16y3 (this is minus the dual value)
      -3y1 - 5y2 - 3y3 >= -1
      -5y1 + 6y2 + y3 = -5
      6y1 + 5y2 + 6y3 <= -3
      6y1 - y2 + 2y3 >= -4
      y1 — любое; y2 — отрицательное или 0; y3 — положительное или 0
  one slip:
    - |
      The dual has three variables.
      w = -16y1 - 17y2 - 16y3 -> min
      -3y1 - 5y2 - 3y3 >= -1
      -5y1 + 6y2 + y3 = -5
      6y1 + 5y2 + 6y3 >= -3
      6y1 - y2 + 2y3 >= -4
      y1 free
      y2 <= 0
      y3 >= 0
