# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tconvert, task: convert-form, to: canonical}
  variant: 0
  right:
    - |
      Сводим задачу к задаче на минимум, умножив целевую функцию на -1. Получим
      w(x) = 5x1 - 3x2 + 4x3.
      Запишем неравенства в виде равенств, введя переменные x4 ≥ 0, x5 ≥ 0:
      x1 + 6x2 - x3 + x4 = 2,
      -4x1 - 4x2 + 6x3 - x5 = 26.
      Заменим x2 = x6 - x7, x1 = -x8.
      После этих преобразований задача запишется в канонической форме:
      -5x8 - 3x6 + 3x7 + 4x3 → min,
      -x8 + 6x6 - 6x7 - x3 + x4 = 2,
      4x8 - 4x6 + 4x7 + 6x3 - x5 = 26,
      -4x8 - 2x6 + 2x7 + x3 = -6,
      xi ≥ 0 (i = 3, 4, 5, 6, 7, 8).
    - |
      Put x1 = -u and x2 = x2+ - x2-.
      min -z = -5u - 3x2+ + 3x2- + 4x3
      s.t. -u + 6x2+ - 6x2- - x3 + s1 = 2
      4u - 4x2+ + 4x2- + 6x3 - e2 = 26
      4u + 2x2+ - 2x2- - x3 = 6
      u, x2+, x2-, x3, s1, e2 >= 0
    - |
      Since x1 <= 0, let y1 = -x1. Since x2 is free, let x2 = y2 - y3.
      Minimize w = -5y1 - 3(y2 - y3) + 4x3
      -y1 + 6(y2 - y3) - x3 + s1 = 2
      4y1 - 4(y2 - y3) + 6x3 - s2 = 26
      -4y1 - 2(y2 - y3) + x3 = -6
      all variables >= 0
      Then z = -w.
    - |
      Исходная задача:
      z = -5x1 + 3x2 - 4x3 -> max
      x1 + 6x2 - x3 <= 2
      -4x1 - 4x2 + 6x3 >= 26
      4x1 - 2x2 + x3 = -6
      x3 >= 0, x1 <= 0
      Каноническая форма:
      z1 = -z = -5x1' - 3x2' + 3x2'' + 4x3 + 0x4 + 0x5 -> min
      -x1' + 6x2' - 6x2'' - x3 + x4 = 2
      4x1' - 4x2' + 4x2'' + 6x3 - x5 = 26
      -4x1' - 2x2' + 2x2'' + x3 = -6
      x1', x2', x2'', x3, x4, x5 >= 0, где x1' = -x1, x2 = x2' - x2''
    - |
      \min\; -5\bar{x}_1 - 3x_2^+ + 3x_2^- + 4x_3
      -\bar{x}_1 + 6x_2^+ - 6x_2^- - x_3 + x_4 = 2
      4\bar{x}_1 - 4x_2^+ + 4x_2^- + 6x_3 - x_5 = 26
      -4\bar{x}_1 - 2x_2^+ + 2x_2^- + x_3 = -6
      \bar{x}_1, x_2^+, x_2^-, x_3, x_4, x_5 \ge 0
  one slip:
    - |
      z = -5x1' - 3x2' + 3x2'' + 4x3 -> min
      -x1' + 6x2' - 6x2'' - x3 + x4 = 2
      4x1' - 4x2' + 4x2'' + 6x3 + x5 = 26
      -4x1' - 2x2' + 2x2'' + x3 = -6
      все переменные неотрицательны
    - |
      Let x1 = -a, x2 = b - c.
      min -5a - 3b - 3c + 4x3
      -a + 6b - 6c - x3 + s1 = 2
      4a - 4b + 4c + 6x3 - s2 = 26
      -4a - 2b + 2c + x3 = -6
      a, b, c, x3, s1, s2 >= 0
- exercise: {id: tconvert, task: convert-form, to: canonical}
  variant: 3
  right:
    - |
      Step 1. x1 is free: x1 = p - q. Step 2. x2 <= 0: x2 = -r.
      Step 3. Add a surplus e and a slack s.
      min z = 2p - 2q - 3r + x3
      -2p + 2q - 4r - 3x3 - e = -18  =>  2p - 2q + 4r + 3x3 + e = 18
      -3p + 3q + 5r + 5x3 = 14
      6p - 6q + 5r + x3 + s = 20
      p, q, r, x3, e, s >= 0
    - |
      Замена: x1 = x4 - x5, x2 = -x6
      2x4 - 2x5 - 3x6 + x3 → min
      2x4 - 2x5 + 4x6 + 3x3 + x7 = 18
      -3x4 + 3x5 + 5x6 + 5x3 = 14
      6x4 - 6x5 + 5x6 + x3 + x8 = 20
      x3, ..., x8 ≥ 0
    - |
      The objective is already a minimum.
      z = 2x1' - 2x1'' - 3x2' + x3
      -2x1' + 2x1'' - 4x2' - 3x3 - x4 = -18
      -3x1' + 3x1'' + 5x2' + 5x3 = 14
      6x1' - 6x1'' + 5x2' + x3 + x5 = 20
      with x1', x1'', x2', x3, x4, x5 all nonnegative
  right or for review:
    - |
      2x1' - 2x1'' - 3x2' + x3 -> min
      -2x1' + 2x1'' - 4x2' - 3x3 - x4 = -18
      -3x1' + 3x1'' + 5x2' + 5x3 = 14
      6x1' - 6x1'' + 5x2' + x3 + x5 = 20
      x1' >= 0, x1'' >= 0, x2' = -x2 >= 0, x3..x5 >= 0
  one slip:
    - |
      Замена: x1 = x4 - x5, x2 = -x6
      2x4 - 2x5 + 3x6 + x3 → min
      2x4 - 2x5 + 4x6 + 3x3 + x7 = 18
      -3x4 + 3x5 + 5x6 + 5x3 = 14
      6x4 - 6x5 + 5x6 + x3 + x8 = 20
      x3, ..., x8 ≥ 0
