length:
  en: "Line {line}: the vector should have {size} entries."
  ru: "Строка {line}: число координат вектора должно быть равно {size}."
breaks-sign:
  en: "{value} breaks the condition {sign}"
  ru: "{value} нарушает условие {sign}"
breaks-row:
  en: the left side of constraint {number} is {left}, but must be {needed}
  ru: левая часть ограничения {number} равна {left}, а должна быть {needed}
foreign:
  en: These numbers do not fit your problem. Is this the answer to another variant?
  ru: Эти числа не подходят к вашей задаче. Возможно, это ответ к другому варианту.
the-value:
  en: the value of the objective
  ru: значение целевой функции
value:
  en: The value of the objective is ${working} = {expected}$, not {written}.
  ru: Значение целевой функции равно ${working} = {expected}$, а не {written}.
constraint:
  en: Constraint
  ru: Ограничение
left-side:
  en: Left side
  ru: Левая часть
tight:
  en: holds as an equation
  ru: выполнено как равенство
slack:
  en: holds strictly
  ru: выполнено строго
broken:
  en: is violated
  ru: нарушено
