# Model-written solutions. `variant` counts from 0, in a class of 8.
- exercise: {id: tbases, task: bases, shape: {variables: 2, constraints: 2}}
  variant: 0
  right:
    - |
      There are C(4,2) = 6 choices.
      1. B = {x1, x2}: x1 = 17/6, x2 = 13/4, feasible
      2. B = {x1, x3}: x1 = 5, x3 = -13, not feasible
      3. B = {x1, x4}: x1 = 2/3, x4 = 13, feasible
      4. B = {x2, x3}: x2 = 7.5, x3 = 17, feasible
      5. B = {x2, x4}: x2 = -1, x4 = 17, not feasible
      6. B = {x3, x4}: x3 = 2, x4 = 15, feasible
      None is degenerate.
      The vertices are solutions 1, 3, 4 and 6.
    - |
      Базис (A1, A2): det = 12 ≠ 0, x = (17/6; 13/4; 0; 0) — б.д.р.
      Базис (A1, A3): det = -3 ≠ 0, x = (5; 0; -13; 0) — не является допустимым
      Базис (A1, A4): det = 3 ≠ 0, x = (2/3; 0; 0; 13) — б.д.р.
      Базис (A2, A3): det = -2 ≠ 0, x = (0; 7,5; 17; 0) — б.д.р.
      Базис (A2, A4): det = -2 ≠ 0, x = (0; -1; 0; 17) — не является допустимым
      Базис (A3, A4): det = 1 ≠ 0, x = (0; 0; 2; 15) — б.д.р.
      Вырожденных нет.
      Крайние точки: (17/6; 13/4; 0; 0), (2/3; 0; 0; 13), (0; 7,5; 17; 0), (0; 0; 2; 15)
    - |
      | Basis | x1 | x2 | x3 | x4 | Feasible? | Degenerate? |
      | x1, x2 | 17/6 | 13/4 | 0 | 0 | yes | no |
      | x1, x3 | 5 | 0 | -13 | 0 | no | - |
      | x1, x4 | 2/3 | 0 | 0 | 13 | yes | no |
      | x2, x3 | 0 | 15/2 | 17 | 0 | yes | no |
      | x2, x4 | 0 | -1 | 0 | 17 | no | - |
      | x3, x4 | 0 | 0 | 2 | 15 | yes | no |
      Vertices in the (x1, x2) plane: (0, 0), (2/3, 0), (17/6, 13/4), (0, 15/2)
    - |
      x1, x2: (2.83, 3.25, 0, 0) ok
      x1, x3: (5, 0, -13, 0) negative
      x1, x4: (0.67, 0, 0, 13) ok
      x2, x3: (0, 7.5, 17, 0) ok
      x2, x4: (0, -1, 0, 17) negative
      x3, x4: (0, 0, 2, 15) ok
      Corner points:
      A(2.83, 3.25, 0, 0)
      B(0.67, 0, 0, 13)
      C(0, 7.5, 17, 0)
      D(0, 0, 2, 15)
  right or for review:
    - |
      Set x3 = x4 = 0: 3x1 - 2x2 = 2, 3x1 + 2x2 = 15, so (17/6, 13/4, 0, 0). Feasible.
      Set x2 = x4 = 0: 3x1 = 15, so (5, 0, -13, 0). Infeasible as x3 < 0.
      Set x2 = x3 = 0: 3x1 = 2, so (2/3, 0, 0, 13). Feasible.
      Set x1 = x4 = 0: 2x2 = 15, so (0, 15/2, 17, 0). Feasible.
      Set x1 = x3 = 0: -2x2 = 2, so (0, -1, 0, 17). Infeasible as x2 < 0.
      Set x1 = x2 = 0: (0, 0, 2, 15). Feasible.
      The four feasible solutions are nondegenerate and they are the vertices.
  one slip:
    - |
      x1, x2: (17/6, 13/4, 0, 0) feasible
      x1, x3: (5, 0, 13, 0) feasible
      x1, x4: (2/3, 0, 0, 13) feasible
      x2, x3: (0, 15/2, 17, 0) feasible
      x2, x4: (0, -1, 0, 17) infeasible
      x3, x4: (0, 0, 2, 15) feasible
      Vertices: (17/6, 13/4, 0, 0), (5, 0, 13, 0), (2/3, 0, 0, 13), (0, 15/2, 17, 0), (0, 0, 2, 15)
    - |
      x1, x2: (17/6; 13/4; 0; 0) допустимое
      x1, x3: (5; 0; -13; 0) недопустимое
      x1, x4: (2/3; 0; 0; 13) допустимое
      x2, x4: (0; -1; 0; 17) недопустимое
      x3, x4: (0; 0; 2; 15) допустимое
      Вершины: (17/6; 13/4; 0; 0), (2/3; 0; 0; 13), (0; 0; 2; 15)
- exercise: {id: tbases, task: bases, shape: {variables: 2, constraints: 2}}
  variant: 1
  right:
    - |
      Basic x1, x2 (x3 = x4 = 0): x1 = 0, x2 = 2. BFS, degenerate since x1 = 0.
      Basic x1, x3 (x2 = x4 = 0): x1 = 2, x3 = 12. BFS.
      Basic x1, x4 (x2 = x3 = 0): x1 = -2, x4 = -8. Not a BFS.
      Basic x2, x3 (x1 = x4 = 0): x2 = 2, x3 = 0. BFS, degenerate.
      Basic x2, x4 (x1 = x3 = 0): x2 = 2, x4 = 0. BFS, degenerate.
      Basic x3, x4 (x1 = x2 = 0): x3 = 6, x4 = -4. Not a BFS.
      So there are only 2 vertices, (0, 2, 0, 0) and (2, 0, 12, 0).
    - |
      Feasible bases:
      x1, x2: (0, 2, 0, 0) degenerate
      x2, x3: (0, 2, 0, 0) degenerate
      x2, x4: (0, 2, 0, 0) degenerate
      x1, x3: (2, 0, 12, 0)
      Infeasible bases:
      x1, x4: (-2, 0, 0, -8)
      x3, x4: (0, 0, 6, -4)
      Vertices: (0, 2, 0, 0), (2, 0, 12, 0)
    - |
      x1, x2: (0; 2; 0; 0) допустимое, вырожденное
      x1, x3: (2; 0; 12; 0) допустимое, вырожденным не является
      x1, x4: (-2; 0; 0; -8) допустимым не является
      x2, x3: (0; 2; 0; 0) допустимое, вырожденное
      x2, x4: (0; 2; 0; 0) допустимое, вырожденное
      x3, x4: (0; 0; 6; -4) допустимым не является
      Вершины: (0; 2; 0; 0), (2; 0; 12; 0)
  right or for review:
    - |
      {1,2}: (0;2;0;0) +
      {1,3}: (2;0;12;0) +
      {1,4}: (-2;0;0;-8) -
      {2,3}: (0;2;0;0) +
      {2,4}: (0;2;0;0) +
      {3,4}: (0;0;6;-4) -
      Решение (0;2;0;0) вырожденное, ему отвечают три базиса.
      Вершины: (0;2;0;0) и (2;0;12;0)
    - |
      x1, x2: (0, 2, 0, 0) feasible, degenerate
      x1, x3: (2, 0, 12, 0) feasible, no zero basic variable so not degenerate
      x1, x4: (-2, 0, 0, -8) cannot be feasible
      x2, x3: (0, 2, 0, 0) feasible, degenerate
      x2, x4: the same point, degenerate too
      x3, x4: (0, 0, 6, -4) is not at all feasible
      Vertices: (0, 2, 0, 0), (2, 0, 12, 0)
  one slip:
    - |
      x1, x2: (0, 2, 0, 0) feasible
      x1, x3: (2, 0, 12, 0) feasible
      x1, x4: (-2, 0, 0, -8) infeasible
      x2, x3: (0, 2, 0, 0) feasible, degenerate
      x2, x4: (0, 2, 0, 0) feasible, degenerate
      x3, x4: (0, 0, 6, -4) infeasible
      Vertices: (0, 2, 0, 0), (2, 0, 12, 0)
