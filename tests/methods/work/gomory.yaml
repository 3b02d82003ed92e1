- problem:
    maximize: 3 x1 + x2
    subject_to: [2 x1 + 5 x2 <= 27, 3 x1 + 2 x2 <= 17]
  parts:
    relaxation: |
      | Basis | x1 | x2 | x3 | x4 | RHS |
      | x3 | 2 | 5 | 1 | 0 | 27 |
      | x4 | 3 | 2 | 0 | 1 | 17 |
      | z | -3 | -1 | 0 | 0 | 0 |

      | Basis | x1 | x2 | x3 | x4 | RHS |
      | x3 | 0 | 11/3 | 1 | -2/3 | 47/3 |
      | x1 | 1 | 2/3 | 0 | 1/3 | 17/3 |
      | z | 0 | 1 | 0 | 1 | 17 |
    cut: |
      | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
      | x3 | 0 | 11/3 | 1 | -2/3 | 0 | 47/3 |
      | x1 | 1 | 2/3 | 0 | 1/3 | 0 | 17/3 |
      | x5 | 0 | -2/3 | 0 | -1/3 | 1 | -2/3 |
      | z | 0 | 1 | 0 | 1 | 0 | 17 |
    end: |
      | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
      | x3 | 0 | 0 | 1 | -5/2 | 11/2 | 12 |
      | x1 | 1 | 0 | 0 | 0 | 1 | 5 |
      | x2 | 0 | 1 | 0 | 1/2 | -3/2 | 1 |
      | z | 0 | 0 | 0 | 1/2 | 3/2 | 16 |
  right:
    - |
      <relaxation>

      The x1 row is x1 + 2/3 x2 + 1/3 x4 = 17/3.
      Split: x1 - 5 = 2/3 - 2/3 x2 - 1/3 x4, so
      Cut: 2/3 - 2/3 x2 - 1/3 x4 <= 0
      i.e. -2/3 x2 - 1/3 x4 + x5 = -2/3

      <cut>

      Ratios 1/(2/3) = 3/2 and 1/(1/3) = 3, x2 enters.

      <end>

      All integer. x1 = 5, x2 = 1, z = 16
    - |
      <relaxation>

      План нецелочисленный. Строим отсечение по строке x1: {2/3}x2 + {1/3}x4 ≥ {17/3}
      {17/3} = 17/3 - 5 = 2/3
      Отсечение: 2x2 + x4 ≥ 2

      <cut>


      <end>

      Ответ: X = (5; 1), F = 16
    - |
      <relaxation>

      Отсечение по 1-й строке: {11/3}x2 + {-2/3}x4 >= {47/3}, то есть 2/3x2 + 1/3x4 >= 2/3

      <end>

      Ответ: x1 = 5, x2 = 1, z = 16
    - |
      <relaxation>

      Cut: x1 <= 5 (that is 2/3 x2 + 1/3 x4 >= 2/3 with x4 = 17 - 3x1 - 2x2)

      <cut>


      <end>

      Answer: optimal, x1 = 5, x2 = 1, z = 16
    - |
      <relaxation>

      Gomory cut from row 2: x1 + (0 + 2/3) x2 + (0 + 1/3) x4 = 5 + 2/3
      gives 2/3 x2 + 1/3 x4 >= 2/3

      <cut>


      <end>

      Answer: optimal, x1 = 5, x2 = 1, z = 16
    - |
      BV x1 x2 s1 s2 b
      s1 2 5 1 0 27
      s2 3 2 0 1 17
      Z -3 -1 0 0 0

      BV x1 x2 s1 s2 b
      s1 0 3.67 1 -0.67 15.67
      x1 1 0.67 0 0.33 5.67
      Z 0 1 0 1 17

      cut 1: g1 = -0.67 + 0.67 x2 + 0.33 s2

      BV x1 x2 s1 s2 g1 b
      s1 0 3.67 1 -0.67 0 15.67
      x1 1 0.67 0 0.33 0 5.67
      g1 0 -0.67 0 -0.33 1 -0.67
      Z 0 1 0 1 0 17

      BV x1 x2 s1 s2 g1 b
      s1 0 0 1 -2.5 5.5 12
      x1 1 0 0 0 1 5
      x2 0 1 0 0.5 -1.5 1
      Z 0 0 0 0.5 1.5 16

      x1 = 5, x2 = 1, Z = 16
    - |
      x3 = 27 - 2x1 - 5x2
      x4 = 17 - 3x1 - 2x2
      z = 3x1 + x2

      x3 = 47/3 - 11/3 x2 + 2/3 x4
      x1 = 17/3 - 2/3 x2 - 1/3 x4
      z = 17 - x2 - x4

      Add the cut x5 = -2/3 + 2/3 x2 + 1/3 x4. Then x5 leaves and x2 enters.

      x3 = 12 + 5/2 x4 - 11/2 x5
      x1 = 5 - x5
      x2 = 1 - 1/2 x4 + 3/2 x5
      z = 16 - 1/2 x4 - 3/2 x5

      Answer: x1 = 5, x2 = 1, z = 16
    - |
      <relaxation>

      2/3 x2 + 1/3 x4 - x5 = 2/3

      | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
      | x3 | 0 | 11/3 | 1 | -2/3 | 0 | 47/3 |
      | x1 | 1 | 2/3 | 0 | 1/3 | 0 | 17/3 |
      | - | 0 | 2/3 | 0 | 1/3 | -1 | 2/3 |
      | z | 0 | 1 | 0 | 1 | 0 | 17 |

      <end>

      Answer: x1 = 5, x2 = 1, z = 16
    - |
      <relaxation>
      | x5 | 0 | -2/3 | 0 | -1/3 | -2/3 |

      <end>

      Answer: x1 = 5, x2 = 1, z = 16
  slips:
    - fault: added
      work: |
        <relaxation>

        Cut: 2/3 x2 + 1/3 x4 >= 2/3

        <cut>

        | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
        | x3 | 0 | 0 | 1 | -5/2 | 11/2 | 12 |
        | x1 | 1 | 0 | 0 | 0 | 1 | 5 |
        | x2 | 0 | 1 | 0 | 1/2 | -3/2 | 1 |
        | z | 0 | 0 | 0 | 1/2 | 3/2 | 18 |

        Answer: x1 = 5, x2 = 1, z = 18
    - fault: negative-fraction
      work: |
        <relaxation>

        From the x3 row: 2/3 x2 + 2/3 x4 >= 2/3

        | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
        | x3 | 0 | 11/3 | 1 | -2/3 | 0 | 47/3 |
        | x1 | 1 | 2/3 | 0 | 1/3 | 0 | 17/3 |
        | x5 | 0 | -2/3 | 0 | -2/3 | 1 | -2/3 |
        | z | 0 | 1 | 0 | 1 | 0 | 17 |

        | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
        | x3 | 0 | 0 | 1 | -13/3 | 11/2 | 12 |
        | x1 | 1 | 0 | 0 | -1/3 | 1 | 5 |
        | x2 | 0 | 1 | 0 | 1 | -3/2 | 1 |
        | z | 0 | 0 | 0 | 0 | 3/2 | 16 |

        Answer: x1 = 5, x2 = 1, z = 16
    - fault: dual-ratio
      work: |
        <relaxation>

        Отсечение: 2/3 x2 + 1/3 x4 >= 2/3

        <cut>

        | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
        | x3 | 0 | 5 | 1 | 0 | -2 | 17 |
        | x1 | 1 | 0 | 0 | 0 | 1 | 5 |
        | x4 | 0 | 2 | 0 | 1 | -3 | 2 |
        | z | 0 | -1 | 0 | 0 | 3 | 15 |

        <end>

        Ответ: x1 = 5, x2 = 1, z = 16
    - fault: arithmetic
      work: |
        | Basis | x1 | x2 | x3 | x4 | RHS |
        | x3 | 2 | 5 | 1 | 0 | 27 |
        | x4 | 3 | 2 | 0 | 1 | 17 |
        | z | -3 | -1 | 0 | 0 | 0 |

        | Basis | x1 | x2 | x3 | x4 | RHS |
        | x3 | 0 | 11/3 | 1 | -2/3 | 44/3 |
        | x1 | 1 | 2/3 | 0 | 1/3 | 17/3 |
        | z | 0 | 1 | 0 | 1 | 17 |

        Cut (row x1): 2 x2 + x4 >= 2

        | Basis | x1 | x2 | x3 | x4 | x5 | RHS |
        | x3 | 0 | 0 | 1 | -5/2 | 11/6 | 11 |
        | x1 | 1 | 0 | 0 | 0 | 1/3 | 5 |
        | x2 | 0 | 1 | 0 | 1/2 | -1/2 | 1 |
        | z | 0 | 0 | 0 | 1/2 | 1/2 | 16 |

        Answer: x1 = 5, x2 = 1, z = 16

- problem:
    maximize: 4 x1 + x2
    subject_to: [5 x1 + 2 x2 <= 13, 3 x1 + 5 x2 <= 16]
  right:
    - |
      Базис;Cб;B;A1;A2;A3;A4
      A3;0;13;5;2;1;0
      A4;0;16;3;5;0;1
      Δ;;0;-4;-1;0;0

      Базис;Cб;B;A1;A2;A3;A4
      A1;4;13/5;1;2/5;1/5;0
      A4;0;41/5;0;19/5;-3/5;1
      Δ;;52/5;0;3/5;4/5;0

      Оптимум ослабленной задачи: x1 = 13/5, x2 = 0, z = 52/5.
      Первое отсечение: q1 - q12·x2 - q13·x3 ≤ 0, 3/5 - 2/5x2 - 1/5x3 ≤ 0

      Базис;Cб;B;A1;A2;A3;A4;A5
      A1;4;13/5;1;2/5;1/5;0;0
      A4;0;41/5;0;19/5;-3/5;1;0
      A5;0;-3/5;0;-2/5;-1/5;0;1
      Δ;;52/5;0;3/5;4/5;0;0
      θ;;;;3/2;4;;

      Базис;Cб;B;A1;A2;A3;A4;A5
      A1;4;2;1;0;0;0;1
      A4;0;5/2;0;0;-5/2;1;19/2
      A2;1;3/2;0;1;1/2;0;-5/2
      Δ;;19/2;0;0;1/2;0;3/2

      Второе отсечение: x3 + x5 ≥ 1

      Базис;Cб;B;A1;A2;A3;A4;A5;A6
      A1;4;2;1;0;0;0;1;0
      A4;0;5;0;0;0;1;12;-5
      A2;1;1;0;1;0;0;-3;1
      A3;0;1;0;0;1;0;1;-2
      Δ;;9;0;0;0;0;1;1

      Ответ: x = (2; 1), z = 9

- problem:
    maximize: 2 x1 + 6 x2
    subject_to: [2 x1 + 4 x2 <= 14, 3 x1 + x2 <= 9]
  parts:
    relaxation: |
      Basis x1 x2 x3 x4 RHS
      x3 2 4 1 0 14
      x4 3 1 0 1 9
      z -2 -6 0 0 0

      Basis x1 x2 x3 x4 RHS
      x2 1/2 1 1/4 0 7/2
      x4 5/2 0 -1/4 1 11/2
      z 1 0 3/2 0 21
    cut: |
      Basis x1 x2 x3 x4 x5 RHS
      x2 1/2 1 1/4 0 0 7/2
      x4 5/2 0 -1/4 1 0 11/2
      x5 -1/2 0 -1/4 0 1 -1/2
      z 1 0 3/2 0 0 21
    end: |
      Basis x1 x2 x3 x4 x5 RHS
      x2 0 1 0 0 1 3
      x4 0 0 -3/2 1 5 3
      x1 1 0 1/2 0 -2 1
      z 0 0 1 0 2 20
  right:
    - |
      <relaxation>

      Cut from the x2 row: x2 + 1/2 x1 + 1/4 x3 = 7/2

      <cut>


      <end>

      Answer: x1 = 1, x2 = 3, z = 20
    - |
      <relaxation>

      Cut: x2 <= 3

      <end>

      Answer: x1 = 1, x2 = 3, z = 20
    - |
      <relaxation>

      Берём дробные части строки x2 (1/2, 1/4 и 1/2), дописываем их со знаком минус и делаем шаг двойственного метода.

      <end>

      Ответ: x1 = 1, x2 = 3, z = 20
    - |
      <relaxation>

      Отсечение: x1/2 + x3/4 - x5 = 1/2, x5 >= 0

      <cut>


      <end>

      Ответ: оптимальный план (1; 3), z = 20
    - |
      <relaxation>

      Gomory cut: (1/2)x1 + (1/4)x3 >= 1/2, slack x5 >= 0

      <cut>

      Dual simplex: min(1/(1/2), (3/2)/(1/4)) = 2

      <end>

      No more cuts needed: x1 = 1, x2 = 3 are integers, z = 20.
    - |
      <relaxation>

      Cut: 1/2 x1 + 1/4 s1 >= 1/2

      <cut>


      <end>

      Answer: x1 = 1, x2 = 3, z = 20
    - |
      <relaxation>

      Дробная часть наибольшая у x2 и x4, берём x2.
      Сечение Гомори: x5 = -1/2 - (-1/2 x1 - 1/4 x3)

      <cut>


      <end>

      Все переменные целые. F(1; 3) = 20
    - |
      <relaxation>

      Possible cuts: 1/2 x1 + 1/4 x3 >= 1/2 (row 1) and 1/2 x1 + 3/4 x3 >= 1/2 (row 2). I use the first.

      <cut>


      <end>

      Answer: 1 unit of x1, 3 units of x2, z = 20
    - |
      <relaxation>

      Source row for the cut: 1/2 x1 + x2 + 1/4 x3 = 3 + 1/2
      Cut: 0.5x1 + 0.25x3 ≥ 0.5

      <cut>


      <end>

      Answer: x1 = 1, x2 = 3, z = 20
    - |
      <relaxation>

      Cut: x2 - 3 = 1/2 - 1/2 x1 - 1/4 x3 <= 0

      <cut>


      <end>

      Answer: x1 = 1, x2 = 3, z = 20
  slips:
    - fault: added
      work: |
        <relaxation>


        <cut>

        Basis x1 x2 x3 x4 x5 RHS
        x2 0 1 0 0 1 4
        x4 0 0 -3/2 1 5 3
        x1 1 0 1/2 0 -2 1
        z 0 0 1 0 2 20

        Answer: x1 = 1, x2 = 4, z = 20
    - fault: wrong-cut
      work: |
        <relaxation>

        Cut: 1/2 x1 + 1/8 x3 >= 1/2

        <cut>


        <end>

        Answer: x1 = 1, x2 = 3, z = 20
    - fault: added
      work: |
        <relaxation>

        Cut: 2 x1 + x3 >= 2

        <cut>

        Basis x1 x2 x3 x4 x5 RHS
        x2 0 1 0 0 1 3
        x4 0 0 -3/2 1 5 3
        x1 1 0 1/2 0 -2 1
        z 0 0 2 0 2 20

        Answer: x1 = 1, x2 = 3, z = 20
