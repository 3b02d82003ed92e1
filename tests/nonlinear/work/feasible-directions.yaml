- problem:
    minimize: (x1 - 5)^2 + (x2 - 3)^2
    subject_to: [x1 + x2 <= 4]
    start: [0, 0]
  right:
    - |
      grad f = (-10, -6)
      d = (1, 1)
      step = 2
      x = (2, 2)
      grad f = (-6, -2)
      d = (1, -1)
      step = 1
      x = (3, 1)
      grad f = (-4, -4)
      d = (0, 0)
      Answer: x = (3, 1), f = 8
    - |
      grad f = (-10, -6)
      d = (1, 1)
      step = 2
      x = (2, 2)
      grad f = (-6, -2)
      d = (1, -1)
      step = 1
      x = (3, 1)
      grad f = (-4, -4)
      d = (1, -1), and grad f * d = 0
      Answer: x = (3, 1), f = 8
    - |
      grad f = (-10, -6)
      d = (1, 1)
      step = 2
      x = (2, 2)
      grad f = (-6, -2)
      d = (2, -2)
      step = 0.5
      x = (3, 1)
      Answer: x = (3, 1), f = 8
    - |
      ∇f = (2x1 - 10, 2x2 - 6)
      x0 = (0; 0)
      Шаг 1:
      ∇f(x0) = (-10; -6), p1 = (1; 1), α_max = 2, α1 = 2, x1 = (2; 2)
      Шаг 2:
      ∇f(x1) = (-6; -2), p2 = (1; -1), α2 = min(1, 2) = 1, x2 = x1 + α2 p2 = (3; 1)
      Ответ: x1 = 3, x2 = 1, f = 8
    - |
      Iteration 1
      ∇f(0,0) = (-10, -6)
      d1 = 1, d2 = 1
      α = 2
      x1 = 2, x2 = 2
      Iteration 2
      ∇f(2,2) = (-6, -2)
      d1 = 1, d2 = -1
      α = 1
      x1 = 3, x2 = 1
      Optimal, f = 8
    - |
      k = 0: x^0 = (0; 0), ∇f(x^0) = (-10; -6), S^0 = (1; 1), λ* = 4, λmax = 2, λ0 = min{4; 2} = 2
      k = 1: x^1 = (2; 2), ∇f(x^1) = (-6; -2), S^1 = (1; -1), λ1 = 1
      k = 2: x^2 = (3; 1), ∇f(x^2) = (-4; -4), S^2 = (0; 0)
      Ответ: x* = (3; 1), f(x*) = 8
    - |
      At (0, 0) the gradient is (-10, -6), the best direction is (1, 1) and the step is 2, so the new point is (2, 2).
      At (2, 2) the gradient is (-6, -2), the direction is (1, -1), step size 1, new point (3, 1).
      Answer: (3, 1), f = 8
    - |
      Градиент (-10; -6), направление (1; 1), шаг 2, новая точка (2; 2)
      Градиент (-6; -2), направление (1; -1), шаг 1, новая точка (3; 1)
      Ответ: (3; 1), f = 8
    - |
      | k | x | grad f | d | step |
      | 0 | (0, 0) | (-10, -6) | (1, 1) | 2 |
      | 1 | (2, 2) | (-6, -2) | (1, -1) | 1 |
      | 2 | (3, 1) | (-4, -4) | (0, 0) | - |
      f = 8
    - |
      grad f = (-10, -6)
      d = (1, 1)
      h = 2
      x = (2, 2)
      grad f = (-6, -2)
      d = (1, -1)
      h = 1
      x = (3, 1)
      f = 8
    - |
      Step 1. ∇f = (-10, -6), d = (1, 1), t_max = 2, t = 2, x = (0, 0) + 2(1, 1) = (2, 2)
      Step 2. ∇f = (-6, -2), d = (1, -1), t = 1, x = (2, 2) + (1, -1) = (3, 1)
      Step 3. ∇f = (-4, -4), no improving direction.
      f(3, 1) = 8
    - |
      ∇f = (-10, -6)
      d = (1, 1)
      x = (0, 0) + α(1, 1) = (α, α)
      α = 2
      x = (2, 2)
      ∇f = (-6, -2)
      d = (1, -1)
      x1 = 2 + α, x2 = 2 - α
      α = 1
      x = (3, 1)
      f = 8
  slips:
    - faults: [gradient]
      work: |
        grad f = (-10, -8)
        d = (1, 1)
        step = 2
        x = (2, 2)
        grad f = (-6, -2)
        d = (1, -1)
        step = 1
        x = (3, 1)
        Answer: x = (3, 1), f = 8
    - faults: [step]
      work: |
        grad f = (-10, -6)
        d = (1, 1)
        step = 2
        x = (2, 2)
        grad f = (-6, -2)
        d = (1, -1)
        step = 2
        x = (4, 0)
        Answer: x = (4, 0), f = 10
    - faults: [point]
      work: |
        grad f = (-10, -6)
        d = (1, 1)
        step = 2
        x = (1, 3)
        grad f = (-8, 0)
        d = (1, -1)
        step = 2
        x = (3, 1)
        Answer: x = (3, 1), f = 8
    - faults: [no direction]
      work: |
        grad f = (-10, -6)
        d = (1, 1)
        step = 2
        x = (2, 2)
        Answer: x = (2, 2), f = 10
  unreadable:
    - |
      grad f = (-10, -6)
      d = up and right
      step = 2
      x = (2, 2)
    - |
      (0,0) -> (1,1) -> (2,2) -> (1,-1) -> (3,1), f = 8

- problem:
    minimize: (x1 - 2)^2 + (x2 - 1)^2
    subject_to: [x1 <= 9]
    free: all
    start: [0, 1]
  right:
    - |
      grad f = (-4, 0)
      d = (1, 0)
      step = 2
      x = (2, 1)
      f = 0
    - |
      grad f = (-4, 0)
      d = (1, 1)
      step = 1
      x = (1, 2)
      grad f = (-2, 2)
      d = (1, -1)
      step = 1
      x = (2, 1)
      f = 0
