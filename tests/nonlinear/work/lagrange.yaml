- problem:
    minimize: x1 + x2
    subject_to: [x1^2 + x2^2 = 2]
    free: all
  right:
    - |
      L = x1 + x2 - λ (x1^2 + x2^2 - 2)
      Point: (-1, -1), λ = -1/2, minimum, f = -2
      Point: (1, 1), λ = 1/2, maximum, f = 2
    - |
      L(x1, x2, lambda) = x1 + x2 + lambda*(2 - x1^2 - x2^2)
      Point: (-1, -1), λ = -0.5, minimum, f = -2
      Point: (1, 1), λ = 0.5, maximum, f = 2
    - |
      L = x1 + x2 + y(x1²/2 + x2²/2 − 1)
      Point: (-1, -1), y = 1, minimum, f = -2
      Point: (1, 1), y = -1, maximum, f = 2
    - |
      L = x1 + x2 + λ (x1^2 + x2^2 - 2)
      dL/dx1 = 1 + 2λx1 = 0
      x1 = x2 = -1/(2λ)
      Point: (-1, -1), λ = 1/2, minimum, f = -2
      Point: (1, 1), λ = -1/2, maximum, f = 2
    - |
      L = x1 + x2 + λ (x1^2 + x2^2 - 2)
      λ = 1/2: x1 = -1, x2 = -1, min, f = -2
      λ = -1/2: x1 = 1, x2 = 1, max, f = 2
    - |
      L = x1 + x2 + λ (x1^2 + x2^2 - 2)
      λ1 = 1/2, (-1; -1), минимум, f = -2
      λ2 = -1/2, (1; 1), максимум, f = 2
  slips:
    - faults: [multipliers]
      work: |
        L = x1 + x2 + λ (x1^2 + x2^2 - 2)
        Point: (-1, -1), λ = 1/2, minimum, f = -2
        Point: (1, 1), λ = 1/2, maximum, f = 2
    - faults: [multipliers, multipliers]
      work: |
        L = x1 + x2 + λ (x1^2 + x2^2 - 2)
        Point: (-1, -1), λ = -1/2, minimum, f = -2
        Point: (1, 1), λ = 1/2, maximum, f = 2
    - faults: [no lagrangian]
      work: |
        Point: (-1, -1), λ = -1/2, minimum, f = -2
        Point: (1, 1), λ = 1/2, maximum, f = 2
    - faults: [lagrangian]
      work: |
        L = x1 + x2 + λ (x1^2 + x2^2 - 8)
        Point: (-2, -2), λ = 1/4, min, f = -4
        Point: (2, 2), λ = -1/4, max, f = 4
  unreadable:
    - |
      L = x1 + x2 + λ (x1^2
      Point: (-1, -1), λ = 1, minimum, f = -2
      Point: (1, 1), λ = 1, maximum, f = 2
    - |
      L = x1 + x2 + λ (x1^2 + x2^2 - 2)
      Point: (-1, -1), λ = a half, minimum, f = -2
      Point: (1, 1), λ = 1, maximum, f = 2

- problem:
    minimize: x^2 + y^2 + z^2
    subject_to: [x + y = 2, z = 3]
    free: all
  right:
    - |
      L = x^2+y^2+z^2 + λ(x+y-2) - μ(z-3)
      x = 1, y = 1, z = 3
      λ = -2, μ = 6
      minimum, f = 11
    - |
      L = x^2+y^2+z^2 + l1(x+y-2) + l2(z-3)
      x = 1
      y = 1
      z = 3
      λ = (-2, -6)
      minimum, f = 11

- problem:
    minimize: x1 + 2 x2
    subject_to: [x1^2 + x2^2 = 5]
    free: all
  right:
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      (-1; -2), λ = 0,5, минимум, f = -5
      (1; 2), λ = -0,5, максимум, f = 5
    - |
      F = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      (-1; -2), λ = 0,5, минимум, f = -5
      (1; 2), λ = -0,5, максимум, f = 5
    - |
      g = x1^2 + x2^2 - 5
      L = f + λ g
      (-1; -2), λ = 0,5, минимум, f = -5
      (1; 2), λ = -0,5, максимум, f = 5
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      1) λ = 1/2
      x1 = -1, x2 = -2
      min, f = -5
      2) λ = -1/2
      (1, 2): max, f = 5
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      λ = 1/2, λ = -1/2
      (-1,-2) min -5
      λ = 1/2
      (1,2) max 5
      λ = -1/2
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      (x1, x2, λ) = (-1, -2, 1/2): min, f = -5
      (x1, x2, λ) = (1, 2, -1/2): max, f = 5
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      | x | λ | kind | f |
      | (-1,-2) | 1/2 | min | -5 |
      | (1,2) | -1/2 | max | 5 |
    - |
      L = λ0(x1 + 2x2) + λ1(x1^2 + x2^2 - 5), λ0 = 1
      (-1; -2), λ1 = 1/2, минимум, f = -5
      (1; 2), λ1 = -1/2, максимум, f = 5
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      (-1, -2, 1/2) minimum, f = -5
      (1, 2, -1/2) maximum, f = 5
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      Point (-1, -2), multiplier 1/2, minimum, value -5
      Point (1, 2), multiplier -1/2, maximum, value 5
    - |
      The Lagrangian is x1 + 2x2 - λ(x1^2 + x2^2 - 5).
      λ = 1/2, x = (1, 2), f = 5 (max)
      λ = -1/2, x = (-1, -2), f = -5 (min)
    - |
      L = x1 + 2x2 + λ(x1^2 + x2^2 - 5)
      M1(1; 2; -0,5), M2(-1; -2; 0,5)
      M1 — максимум, f = 5
      M2 — минимум, f = -5

- problem:
    minimize: x1^2 + x2^2 + x3^2
    subject_to: [x1 + x2 = 2, x3 = 3]
    free: all
  right:
    - |
      L = x1^2 + x2^2 + x3^2 - λ1(x1 + x2 - 2) - λ2(x3 - 3)
      x1 = x2 = 1, x3 = 3, λ1 = 2, λ2 = 6
      This is a minimum, f = 11
- problem:
    minimize: x1^2 + x2^2
    subject_to: [x1 + 2 x2 = 5]
    free: [x1, x2]
  right:
    - |
      Составим функцию Лагранжа: Φ = x1² + x2² + λ(5 − x1 − 2x2).
      Из системы получаем λ = 2, x1 = 1, x2 = 2.
      d²Φ = 2dx1² + 2dx2² > 0, условный минимум, f = 5.
    - |
      Lagrangian: x1^2 + x2^2 + λ(x1 + 2x2 - 5)
      The multiplier comes out as -2 and the point as (1, 2).
      It is a constrained minimiser with objective 5.
    - |
      L = x1^2+x2^2+u(x1+2x2-5)
      (x1, x2, u) = (1, 2, -2)
      min f = 5
  unreadable:
    - |
      Let F(x1,x2,m) = x1^2 + x2^2 - m(x1 + 2x2 - 5)
      2x1 = m, 2x2 = 2m, so m = 2
      x1 = 1, x2 = 2
      The function is convex so this is the lowest point, and the value there comes to 5.
