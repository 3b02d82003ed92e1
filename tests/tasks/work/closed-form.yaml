# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tclosed, task: closed-form, over: [simplex, l1-ball, zonotope, hull]}
  variant: 0
  right:
    - |
      The largest coefficient is 7, at x3, so put everything there: x3 = 7 and the others are 0. The maximum is 7*7 = 49.
    - |
      Вершины: z(0,0,0,0) = 0, z(7,0,0,0) = 21, z(0,7,0,0) = -28, z(0,0,7,0) = 49, z(0,0,0,7) = 28.
      Наибольшее значение 49 достигается в точке (0; 0; 7; 0).
  right or for review:
    - |
      z <= 7(x1 + x2 + x3 + x4) <= 49, with equality at x = 7 e3.
  one slip:
    - |
      x = (0, 0, 1, 0), z = 7
- exercise: {id: tclosed, task: closed-form, over: [simplex, l1-ball, zonotope, hull]}
  variant: 1
  right or for review:
    - |
      z(P1) = 55, z(P2) = -41, z(P3) = 20, z(P4) = 36, z(P5) = 30
      Ответ: минимум -41 в точке P2.
    - |
      P1: z = -5 + 35 + 25 = 55
      P2: z = 0 - 21 - 20 = -41 <- smallest
      P3: z = 0 + 35 - 15 = 20
      P4: z = 20 + 21 - 5 = 36
      P5: z = 15 + 0 + 15 = 30
      So x = P2 = (0, -3, 4).
  one slip:
    - |
      x = (0; -3; 4)
      z = -21 + 20 = -1
- exercise: {id: tclosed, task: closed-form, over: [simplex, l1-ball, zonotope, hull]}
  variant: 2
  right:
    - |
      Замена u = x - (2; 2; -1; 0), z = 21 + 6u1 + 3u2 - 3u3 + 7u4, u4 = 7.
      x1 = 2, x2 = 2, x3 = -1, x4 = 7; zmax = 70
  right or for review:
    - |
      Centre (2, 2, -1, 0) has z = 21. The largest |c_j| is 7, so move 7 along x4 to (2, 2, -1, 7), which adds 49. Total 70.
    - |
      x = (2, 2, -1, 0) + (0, 0, 0, 7)
      z = 21 + 49
    - |
      x4 = 7, the rest as in the centre
      z = 70
- exercise: {id: tclosed, task: closed-form, over: [simplex, l1-ball, zonotope, hull]}
  variant: 3
  right:
    - |
      c·b = 0, c·a1 = -15, c·a2 = -18, c·a3 = -33, c·a4 = 10
      t = (-1, -1, -1, 1)
      x = b - a1 - a2 - a3 + a4 = (0, 4, 8)
      max = 15 + 18 + 33 + 10 = 76
  right or for review:
    - |
      x = (1, 2, -3) + (3, 1, 3) + (-1, 0, 3) + (0, 2, 3) + (-3, -1, 2)
        = (0, 4, 8)
      z = 0 + 36 + 40
        = 76
  one slip:
    - |
      t = (-1, -1, -1, 1)
      x = (0, 4, 6), z = 36 + 30 = 66
