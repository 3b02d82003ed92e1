from fractions import Fraction

import pytest

from grader import InputError
from grader.content.text import LANGUAGES
from grader.marking.terms import BARE_ANSWER
from grader.reading.text import read_text
from grader.solver import solve
from grader.solver.duality import unit_vector
from grader.solver.parametric import Family
from grader.solver.sensitivity import is_regular, report
from tests.support.banks import assignment_of
from tests.support.problems import general_problem
from tests.support.proofs import highs
from tests.support.tasks import (
    assert_sound_task,
    diagnoses,
    exercises_of,
    marked,
    with_number_changed,
)

BANK = """exercises:
  - task: sensitivity
    problem: {maximize: 3 x1 + 5 x2, subject_to: [x1 <= 4, 2 x2 <= 12, 3 x1 + 2 x2 <= 18]}
"""
PRICES = "y1 = 0, y2 = 3/2, y3 = 1\n"
RANGES = "c1: [0, 15/2]\nc2: [2, inf)\nb1: [2, inf)\nb2: [6, 18]\nb3: [12, 24]\n"
ANSWER = "Answer: optimal, x1 = 2, x2 = 6, z = 36"


def check(text):
    return marked(exercises_of(BANK, count=1)[0], text)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_bundled_bank(language):
    def slip(key):
        return with_number_changed(key, 0)

    assert_sound_task("sensitivity", language, slip=slip, neighbour_at_most=BARE_ANSWER)


def test_the_value_is_linear_just_within_each_range():
    solutions = [solve(general_problem(seed)) for seed in range(150)]
    solutions += [solve(exercise.drawn.lp) for exercise in exercises_of("sensitivity")[::10]]
    regular = list(filter(is_regular, solutions))
    assert len(regular) > 25
    for solution in regular:
        problem = solution.problem
        found = report(problem, solution.steps[-1].tableau.basis)
        for one in found.ranges:
            slopes = solution.point if one.varies == "c" else found.prices
            family = Family(problem, one.varies, unit_vector(len(slopes), one.number - 1))
            for end, way in zip(one.changes, (-1, 1), strict=True):
                inside = Fraction(50 * way) if end is None else end
                line = solution.value + inside * slopes[one.number - 1]
                assert highs(family.at(inside))[1] == pytest.approx(float(line))
                beyond = solve(family.at(inside + way)).value
                assert (beyond == line + way * slopes[one.number - 1]) == (end is None)


@pytest.mark.parametrize(
    "work",
    [
        "y = (0; 1,5; 1)\n0 ≤ c1 ≤ 7,5; c2 ≥ 2\nb1 >= 2, 6 <= b2 <= 18, 24 >= b3 >= 12\n",
        "Теневые цены: 0, 3/2, 1\nс1 ∈ [0; 7,5]\nс2 ∈ [2; +∞)\nb1: от 2 до бесконечности\n"
        "b2 от 6 до 18\nb3: (12; 24)\n",
        PRICES
        + "c1: increase 4.5, decrease 3\nc2: allowable decrease = 3, allowable increase = 1E+30\n"
        "b1: decrease by 2, increase infinity\nb2: уменьшение 6, увеличение 6\nb3: 12..24\n",
        PRICES + "-3 <= Δc1 <= 9/2\nΔc2 ∈ [-3, ∞)\nb1: Δ >= -2\n-6 <= Δb2 <= 6, so 6 <= b2 <= 18\n"
        "b3 >= 12\nb3 <= 24\n",
        PRICES + "c1: [-3, 4.5]\nc2: [-3, inf)\nb1: [-2, inf)\nb2: [-6, 6]\nb3: [-6, 6]\n",
        "| Variable | Cost | Allowable Increase | Allowable Decrease |\n| x1 | 3 | 4.5 | 3 |\n"
        "| x2 | 5 | 1E+30 | 3 |\n\n"
        "| Name | Shadow Price | RHS | Allowable Increase | Allowable Decrease |\n"
        "| Constraint 1 | 0 | 4 | 1E+30 | 2 |\n| Constraint 2 | 1.5 | 12 | 6 | 6 |\n"
        "| Constraint 3 | 1 | 18 | 6 | 6 |\n",
        PRICES + "name lower upper\nc1 0 15/2\nc2 2 inf\nb1 2 inf\nb2 6 18\nb3 12 24\n",
        "c1 between 0 and 7.5\nc2 at least 2\nConstraint 1: shadow price 0, range [2, inf)\n"
        "Constraint 2: shadow price 3/2, range [6, 18]\n"
        "Constraint 3: shadow price 1, range [12, 24]\n",
        "| Basis | x1 | x2 | RHS |\n| x1 | 1 | 0 | 2 |\n| z | 0 | 0 | 36 |\n" + RANGES + PRICES,
    ],
    ids=range(9),
)
def test_other_ways_to_type_it(work):
    for text in (work + ANSWER, f"{ANSWER}\n{work}"):
        marks = check(text)
        assert (marks.score, marks.findings) == (1, ())


@pytest.mark.parametrize(
    ("right", "wrong", "expected"),
    [
        ("[6, 18]", "[6, 20]", "range-upper"),
        ("[6, 18]", "[-6, 6]", "range-is-change"),
        ("[0, 15/2]", "[-3/2, 6]", "range-mirrored"),
        ("y1 = 0", "y1 = 2", "price-slack"),
        ("y2 = 3/2, y3 = 1", "y2 = -3/2, y3 = -1", "price-sign"),
        ("c2: [2, inf)\n", "", "missing"),
    ],
)
def test_one_mistake_is_named_and_charged_once(right, wrong, expected):
    marks = check((PRICES + RANGES).replace(right, wrong) + ANSWER)
    assert diagnoses(marks) == [expected]
    assert Fraction(7, 10) <= marks.score < 1


def test_ranges_follow_from_the_students_own_vertex():
    work = "y = (-9/2, 0, 5/2)\nc1 >= 15/2\nc2: [0, 2]\nb1: [2, 6]\nb2 >= 6\nb3: [12, 24]\n"
    marks = check(work + "Answer: x1 = 4, x2 = 3, z = 27")
    assert diagnoses(marks) == ["not-optimal"]
    assert marks.score == Fraction(9, 10)


def test_a_bare_answer_earns_little_and_a_garbled_range_goes_to_review():
    assert check(ANSWER).score == Fraction(1, 5)
    garbled = read_text(PRICES + RANGES.replace("[6, 18]", "6 or so") + ANSWER)
    assert exercises_of(BANK, count=1)[0].mark(garbled).status == "needs_review"


def test_a_degenerate_optimum_is_refused():
    with pytest.raises(InputError, match="degenerate"):
        assignment_of(BANK.replace("x1 <= 4", "x1 <= 2"), 1)


def test_a_quiz_asks_for_both_ends_of_every_range():
    exercise = exercises_of(BANK, count=1)[0]
    ends = [q.answer for q in exercise.task.questions(exercise.drawn, exercise.terms)[-10:]]
    assert ends == [0, Fraction(15, 2), 2, None, 2, None, 6, 18, 12, 24]


@pytest.mark.parametrize(
    ("first", "second", "letter"), [("x", "y", "y"), ("y1", "y2", "u"), ("arrows", "price", "y")]
)
def test_the_variables_names_do_not_hide_the_prices_or_the_answer(first, second, letter):
    exercise = exercises_of(BANK.replace("x1", first).replace("x2", second), count=1)[0]
    answer = f"Answer: {first} = 2, {second} = 6, z = 36"
    assert exercise.as_work().startswith(f"Shadow prices: {letter}1 = 0")
    for prices in (PRICES.replace("y", letter), f"{letter} = (0, 3/2, 1)\n"):
        assert marked(exercise, prices + RANGES + answer).score == 1


def test_a_variable_named_like_a_coefficient_is_refused():
    with pytest.raises(InputError, match='"b1" names a coefficient'):
        assignment_of(BANK.replace("x1", "b1"), 1)
