# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tformulate, task: formulate, story: [diet, transport, blending]}
  variant: 0
  right:
    - |
      Let x1 = kg of hay, x2 = kg of oats, x3 = kg of pellets.
      Minimize cost C = 2x1 + 7x2 + 3x3
      subject to
      Protein: 60x1 + 110x2 + 20x3 >= 420 g
      Minerals: 50x1 + 30x2 + 10x3 >= 220 g
      Sugar: 20x1 + 10x2 + 60x3 <= 180 g
      All variables are non-negative.
    - |
      Пусть x1, x2, x3 — количество сена, овса и гранул (кг).
      Целевая функция: F(X) = 2x1 + 7x2 + 3x3 → min
      Ограничения:
      { 6x1 + 11x2 + 2x3 ≥ 42 (белок, разделили на 10)
      { 5x1 + 3x2 + x3 ≥ 22 (минералы)
      { 2x1 + x2 + 6x3 ≤ 18 (сахар)
      xj ≥ 0, j = 1..3
    - |
      min 2 x_1 + 7 x_2 + 3 x_3 s.t. 60 x_1 + 110 x_2 + 20 x_3 >= 420, 50 x_1 + 30 x_2 + 10 x_3 >= 220, 20 x_1 + 10 x_2 + 60 x_3 <= 180, x >= 0
    - |
      z = 2*x1 + 7*x2 + 3*x3 -> min
      1) 0.06 x1 + 0.11 x2 + 0.02 x3 >= 0.42
      2) 0.05 x1 + 0.03 x2 + 0.01 x3 >= 0.22
      3) 0 <= 0.02 x1 + 0.01 x2 + 0.06 x3 <= 0.18
      4) x1>=0 and x2>=0 and x3>=0 (no need for integers)
    - |
      min 2h + 7o + 3p
      60h + 110o + 20p >= 420
      50h + 30o + 10p >= 220
      180 >= 20h + 10o + 60p
      h, o, p >= 0
    - |
      cost = 2x1 + 7x2 + 3x3 -> min
      protein = 60x1 + 110x2 + 20x3
      minerals = 50x1 + 30x2 + 10x3
      sugar = 20x1 + 10x2 + 60x3
      protein >= 420, minerals >= 220, sugar <= 180
      x1, x2, x3 >= 0
  right or for review:
    - |
      The daily cost is 2x1 + 7x2 + 3x3, which we want as small as possible.
      The horse needs 420 g of protein, so 60x1 + 110x2 + 20x3 >= 420.
      For minerals we need 50x1 + 30x2 + 10x3 to be at least 220.
      Sugar gives 20x1 + 10x2 + 60x3 <= 180.
      Amounts cannot be negative.
    - |
      -z = -2x1 - 7x2 - 3x3 -> max
      60x1 + 110x2
        + 20x3 >= 420
      50x1 + 30x2 + 10x3 >= 220
      20x1 + 10x2 + 60x3 <= 180
      x1, x2, x3 >= 0
  one slip:
    - |
      Minimise 2x1 + 7x2 + 3x3
      60x1 + 110x2 + 20x3 >= 420 (protein)
      50x1 + 30x2 + 10x3 >= 220 (minerals)
      20x1 + 10x2 + 60x3 >= 180 (sugar)
      x1, x2, x3 >= 0
    - |
      F = 2x1 + 7x2 + 3x3 → min
      60x1 + 100x2 + 20x3 ≥ 420, т.е. 6x1 + 10x2 + 2x3 ≥ 42
      50x1 + 30x2 + 10x3 ≥ 220, т.е. 5x1 + 3x2 + x3 ≥ 22
      20x1 + 10x2 + 60x3 ≤ 180
      x1, x2, x3 ≥ 0
- exercise: {id: tformulate, task: formulate, story: [diet, transport, blending]}
  variant: 1
  right:
    - |
      min 2x11 + 11x12 + 3x13 + 12x21 + 10x22 + 8x23
      Supply:
        x11 + x12 + x13 <= 65   [quarry 1]
        x21 + x22 + x23 <= 110  [quarry 2]
      Demand:
        x11 + x21 = 80, x12 + x22 = 50, x13 + x23 = 45
      xij >= 0 for all i, j
    - |
      65 + 110 = 80 + 50 + 45 = 175, задача закрытая.
      Стоимость перевозок: L = 2x11 + 11x12 + 3x13 +
      + 12x21 + 10x22 + 8x23 → min
      x11 + x12 + x13 = 65
      x21 + x22 + x23 = 110
      x11 + x21 = 80
      x12 + x22 = 50
      x13 + x23 = 45
      xij ≥ 0, i = 1,2; j = 1,2,3
  right or for review:
    - |
      Objective (minimise): 2 x11 + 11 x12 + 3 x13 + 12 x21 + 10 x22 + 8 x23
      q1: x11 + x12 + x13 ≤ 65
      q2: x21 + x22 + x23 ≤ 110
      s1: x11 + x21 ≥ 80
      s2: x12 + x22 ≥ 50
      s3: x13 + x23 ≥ 45
      No shipment is negative.
  one slip:
    - |
      We minimise the total cost.
      z = 2x11 + 11x12 + 3x13 + 12x21 + 10x22 + 8x23 -> min
      x11 + x12 + x13 <= 65
      x21 + x22 + x23 <= 110
      x11 + x21 = 80
      x12 + x22 = 45
      x13 + x23 = 45
      xij >= 0
