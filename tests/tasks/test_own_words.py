"""Right work in a student's own words gets full marks, and wrong work in them does not."""

import pytest

from tests.support.tasks import diagnoses, exercises_of, marked, own_exercise

POLYGON = {
    "minimize": "-6 x1 - 2 x2",
    "subject_to": ["x1 + x2 <= 10", "x1 - x2 <= 2", "3 x1 + 4 x2 >= 20"],
}
VERTICES = "A(0, 5), z = -10\nB(0, 10), z = -20\nC(6, 4), z = -44\nD(4, 2), z = -28\n"
WYNDOR = {
    "maximize": "3 x1 + 5 x2",
    "subject_to": ["x1 <= 4", "2 x2 <= 12", "3 x1 + 2 x2 <= 18"],
}
RANGES = "c1: [0, 15/2]\nc2: [2, ∞)\nb1: [2, ∞)\nb2: [6, 18]\nb3: [12, 24]\n"
PACKING = {"maximize": "7 x1 + x2", "subject_to": ["6 x1 + 3 x2 <= 35", "2 x1 + 6 x2 <= 22"]}
TREE = """LP0: x = (35/6, 0), z = 245/6
LP1: x1 <= 5
Optimal solution: x = (5, 5/3), z = 110/3
LP2: x1 >= 6
Infeasible
LP3: x1 <= 5, x2 <= 1
Optimal solution: x = (5, 1), z = 36
LP4: x1 <= 5, x2 >= 2
Optimal solution: x = (29/6, 2), z = 215/6
"""


def check(task, problem, text, **keys):
    return marked(own_exercise(task, problem, **keys), text)


@pytest.mark.parametrize(
    "ending",
    [
        "So the minimum is -44 at (6,4).",
        "x* = (6, 4), z* = -44",
        "The optimum is at x1 = 6 and x2 = 4 with value -44.",
        "Optimal solution:\nx1 = 6\nx2 = 4\nz = -44",
        "Минимум достигается в точке пересечения прямых 1 и 2: X = (6; 4), z = -36 - 8 = -44",
        "Answer: C, z = -44",
        "Answer: vertex C",
        "The best vertex is C.",
        "Therefore x1 = 6, x2 = 4, z = -44",
    ],
)
def test_an_answer_needs_no_heading(ending):
    assert check("graphical", POLYGON, VERTICES + ending).score == 1


@pytest.mark.parametrize(
    ("ending", "expected"),
    [
        ("", "missing"),
        ("So the minimum is -28 at (4, 2).", "not-optimal"),
        ("Answer: vertex D", "not-optimal"),
        ("So the problem is unbounded.", "outcome"),
        ("Line 1: (0, 10), (0, 10)\nAnswer: C, z = -44", "one-point"),
    ],
)
def test_a_wrong_answer_in_words_is_still_wrong(ending, expected):
    assert diagnoses(check("graphical", POLYGON, VERTICES + ending)) == [expected]


def test_feedback_numbers_the_lines_that_it_cites():
    marks = check("graphical", POLYGON, "\n" + VERTICES.replace("-20", "-21") + "Answer: C")
    assert marks.findings[0].line == 3
    assert "  3 | B(0, 10), z = -21" in marks.shown[0].text.splitlines()


def test_an_open_region_may_have_an_optimum_and_an_empty_one_has_only_lines():
    rows = ["x1 + x2 >= 4", "x1 >= 1"]
    text = "(1, 3): z = 7\n(4, 0): z = 4\nThe region is unbounded, but the minimum is 4 at (4, 0)."
    assert check("graphical", {"minimize": "x1 + 2 x2", "subject_to": rows}, text).score == 1
    empty = {"maximize": "x1 + x2", "subject_to": ["x1 <= 1", "x1 - x2 >= 6"]}
    text = "Line 1: x1 = 1 (vertical)\nLine 2: (0, -6), (6, 0)\nSo there is no solution."
    assert check("graphical", empty, text, require={"outcome": "infeasible"}).score == 1


def test_a_tree_ends_in_words():
    assert check("integer", PACKING, TREE + "Therefore x1 = 5, x2 = 1 and z = 36.").score == 1
    assert diagnoses(check("integer", PACKING, TREE)) == ["missing"]


@pytest.mark.parametrize(
    "text",
    [
        "x = (2, 6), z = 36\ny = (0, 3/2, 1)\n" + RANGES,
        "Answer:\nx1 = 2, x2 = 6\nz = 36\ny1 = 0, y2 = 3/2, y3 = 1\n" + RANGES,
        "Optimum: (2, 6), value 36\nShadow prices\nConstraint 1: 0\nConstraint 2: 1.5\n"
        "Constraint 3: 1\n" + RANGES,
        "План: x1 = 2, x2 = 6. Максимальное значение целевой функции равно 36.\n"
        "Двойственная оценка первого ограничения равна 0, второго — 1,5, третьего — 1.\n" + RANGES,
        "| Variable | Final value | Allowable increase | Allowable decrease |\n"
        "| x1 | 2 | 4.5 | 3 |\n| x2 | 6 | 1E+30 | 3 |\n\n"
        "| Constraint | Shadow price | Allowable increase | Allowable decrease |\n"
        "| 1 | 0 | 1E+30 | 2 |\n| 2 | 1.5 | 6 | 6 |\n| 3 | 1 | 6 | 6 |\n\nz = 36",
    ],
)
def test_sensitivity_in_words_and_in_a_solvers_report(text):
    assert check("sensitivity", WYNDOR, text).score == 1


@pytest.mark.parametrize(
    "text",
    [
        "| t | x1 | x2 | z |\n| [-3, 0] | 3 + t | 0 | 6 + 2t |\n| [0, inf) | 3 | 0 | 6 |\n"
        "| (-inf, -3) | - | - | infeasible |",
        "For t in [-3, 0] the point is (3 + t, 0) and the optimal value is 6 + 2t.\n"
        "For t > 0 the optimum is (3, 0) and z = 6.\nOtherwise it is infeasible.",
    ],
)
def test_pieces_in_a_table_and_in_words(text):
    problem = {"maximize": "2 x1 - x2", "subject_to": ["x1 + x2 <= 3", "x1 <= 3"]}
    assert check("parametric", problem, text, vary="b", direction=[1, 0]).score == 1


@pytest.mark.parametrize(
    "ending",
    [
        "Feasible: 2, 3\nThe vertices are (2, 0, 1) and (0, 2, 3).",
        "Допустимые: 2 и 3\nВершины: 2, 3",
    ],
)
def test_bases_are_cited_by_their_numbers(ending):
    problem = {"maximize": "x1", "subject_to": ["x1 + x2 = 2", "x1 + x3 = 3"]}
    text = "1. x1, x2: (3, -1, 0)\n2. x1, x3: (2, 0, 1)\n3. x2, x3: (0, 2, 3)\n"
    assert check("bases", problem, text + ending).score == 1


@pytest.mark.parametrize(
    "text",
    [
        "y1 (4 - 2) = 0\nx1 (y1 + 3 y3 - 3) = 0\nx2 (2 y2 + 2 y3 - 5) = 0\n"
        "y^T = (0, 3/2, 1)\nb^T y = 36",
        "y1 = 0 because constraint 1 is slack\ny1 + 3 y3 = 3, 2 y2 + 2 y3 = 5\n"
        "The dual solution is (0, 1.5, 1) and the common optimal value is 36.",
    ],
)
def test_complementary_slackness_as_books_write_it(text):
    assert check("complementary-slackness", WYNDOR, text).score == 1


@pytest.mark.parametrize(
    ("rhs", "text"),
    [
        (5, "No. Multiply the first constraint by 2 and the second by -1."),
        (5, "Система несовместна. Вектор u = (2; -1): x2 ≤ -1 — противоречие."),
        (3, "Yes, for example (1.5, 0)."),
    ],
)
def test_a_certificate_in_words(rhs, text):
    problem = {"maximize": "x1", "subject_to": ["x1 + x2 <= 2", f"2 x1 + x2 >= {rhs}"]}
    assert check("farkas", problem, text).score == 1


@pytest.mark.parametrize(
    "wording",
    [
        "The best value is {z}, at {x}.",
        "max z = z{x} = {z}",
        "Наибольшее значение равно {z} и достигается в точке {x}",
        "Answer: {x}, {z}",
    ],
)
def test_a_closed_form_in_words(wording):
    for exercise in exercises_of("closed-form", count=5):
        x, z = (line.split(" = ")[1] for line in exercise.as_work().splitlines())
        assert marked(exercise, wording.format(x=x, z=z)).score == 1
        assert marked(exercise, wording.format(x=x, z=int(z) + 1)).score < 1


@pytest.mark.parametrize(
    ("case", "wording"),
    [
        ("basic", "z = {z}. The point is a BFS. It isn't optimal, because {proof} is better."),
        ("optimal", "The objective value is {z}. It is a BFS. It is optimal: take {proof}."),
        ("non-basic", "Значение равно {z}. Допустима, не базисная и не оптимальная: см. {proof}."),
    ],
)
def test_a_verdict_and_its_proof_in_words(case, wording):
    for exercise in exercises_of(f"exercises: [{{task: optimality-test, point: {case}}}]", count=4):
        value, *_, proof = exercise.as_work().splitlines()
        text = wording.format(z=value.split(" = ")[1], proof=proof[proof.index("(") :])
        assert marked(exercise, text).score == 1, text
