"""A student's shadow prices: under labels, or listed by their constraints."""

import re
from typing import NamedTuple

from grader.model.problem import Problem, split_name
from grader.reading.answers.points import NUMBER, tidy
from grader.reading.fields import Fields
from grader.reading.numbers import Written, read_number
from grader.reading.work import Line, Work

ROW = r"constraint|row|resource|ограничени\w|строк\w|ресурс\w?"
PRICES = r"shadow|dual|price|тенев|двойствен|оценк"
_PRICE_OF = re.compile(
    rf"(?:{ROW}|\bb) ?[(№]?(\d+)\)?(?: is| равн[аы]| ?[:=]| -(?= ))? ?"
    rf"({NUMBER})(?! ?(?:[<>]|to |до ))"
)
_PRICE_LABELS = ("prices", "price", "dual", "duals", "цены", "оценки")
_PRICE_LETTERS = "yuvpwπλ"


class GivenPrice(NamedTuple):
    number: Written
    line: int


def _numbered_letters(problem: Problem) -> set[str]:
    """The y of variables y1, y2. A variable that is just y leaves y1 free for a price."""
    names = map(split_name, map(tidy, problem.variables))
    return {stem for stem, number in names if number is not None}


def price_stem(problem: Problem) -> str:
    taken = _numbered_letters(problem)
    return next((letter for letter in _PRICE_LETTERS if letter not in taken), _PRICE_LETTERS[0])


def labelled_prices(work: Work, problem: Problem) -> dict[int, GivenPrice]:
    fields, size = Fields(work), len(problem.rows)
    letters = [letter for letter in _PRICE_LETTERS if letter not in _numbered_letters(problem)]
    for letter in letters:
        named = {i: given for i in range(size) if (given := fields.get(f"{letter}{i + 1}"))}
        if named:
            return {i: GivenPrice(given.number(), given.line) for i, given in named.items()}
    for given in reversed(fields.every(*letters, *_PRICE_LABELS)):
        is_list = re.match(r"[(\[]? ?[-−+]?\d[^:]*[,; ]", given.text) or size == 1
        is_variable = given.label.split()[-1] in problem.variables and given.text[0] not in "(["
        if is_list and not is_variable and "=" not in given.text:
            numbers = given.vector()[:size]
            return {i: GivenPrice(number, given.line) for i, number in enumerate(numbers)}
    return {}


class PriceList:
    """Gathers, line by line, the prices that are given with their constraints' numbers."""

    def __init__(self) -> None:
        self.prices: dict[int, GivenPrice] = {}
        self.mention: Line | None = None  # the last line that speaks of prices and has a number
        self.is_open = False  # whether the lines above are a list of prices

    def takes(self, text: str, line: Line) -> bool:
        """Whether the line gives only prices: `the price of row 1 is 4`, `Constraint 1: 4`."""
        is_named = re.search(PRICES, text) is not None
        if is_named and re.search(rf"(?<![\w.]){NUMBER}", text):
            self.mention = line
        listed = _PRICE_OF.findall(text) if is_named else []
        if self.is_open and (item := _PRICE_OF.fullmatch(text.strip("-•*,.; "))):
            listed = [item.groups()]
        if line.cells:
            self.is_open = is_named or (self.is_open and bool(listed))
        for number, price in listed:
            self.note(f"b{number}", price, line)
        return bool(listed) and not re.search(r"[<>\[∞]|crease|range|from|интервал|\bот ", text)

    def note(self, name: str, text: str, line: Line) -> None:
        if name[0] == "b" and (number := read_number(text)):
            self.prices[int(name[1:]) - 1] = GivenPrice(number, line.number)
