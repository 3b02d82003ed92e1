- problem:
    minimize: x^2 + y^2 + z^2
    subject_to: [x + y + z >= 3]
    free: all
  right:
    - |
      f = 3, x = 1, y = 1, z = 1
    - |
      The minimum is 3 at (1, 1, 1)

- problem:
    minimize: x^2 + y^2
    subject_to: [x + y >= 2]
    free: all
  right:
    - |
      The region is unbounded, but f is convex.
      x = 1, y = 1, f = 2
    - |
      Minimum f = 2 at (1, 1); there is no maximum.
    - |
      Answer: min f = 2 at (1, 1), no maximum
    - |
      Ответ: x = (1; 1), f = 2, максимума нет
    - |
      x = (1, 1), f = 2. The supremum is not attained.
  wrong:
    - faults: [value]
      work: |
        Answer: no minimum

- problem:
    minimize: x^3 + y^2
    free: all
  right:
    - |
      Answer: there is no minimum
    - |
      Answer: unbounded below
    - |
      f is unbounded below
    - |
      Функция не ограничена снизу
  wrong:
    - faults: [value]
      work: |
        Answer: x = (0, 0), f = 0
    - faults: [value]
      work: |
        Answer: infeasible

- problem:
    minimize: exp(x)
    free: all
  right:
    - |
      Answer: no minimum, the infimum 0 is not attained
    - |
      Ответ: минимума нет

- problem:
    minimize: x + y
    subject_to: [x^2 + y^2 <= 1]
    free: all
  right:
    - |
      Answer: x = (-1/sqrt(2), -1/sqrt(2)), f = -sqrt(2)
