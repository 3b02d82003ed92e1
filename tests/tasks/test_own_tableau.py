"""An analysis that is read from a tableau with a slip in it is charged for that slip alone."""

from fractions import Fraction

from tests.support.tasks import marked, own_exercise

WYNDOR = {
    "maximize": "3 x1 + 5 x2",
    "subject_to": ["x1 <= 4", "2 x2 <= 12", "3 x1 + 2 x2 <= 18"],
}
RANGES = "c1: [0, 15/2]\nc2: [2, ∞)\nb1: [2, ∞)\nb2: [6, 18]\nb3: [12, 24]\n"
# The last tableau should have 3/2 under x4.
TABLEAUX = """| Basis | x1 | x2 | x3 | x4 | x5 | RHS |
| x3 | 1 | 0 | 1 | 0 | 0 | 4 |
| x4 | 0 | 2 | 0 | 1 | 0 | 12 |
| x5 | 3 | 2 | 0 | 0 | 1 | 18 |
| z | -3 | -5 | 0 | 0 | 0 | 0 |

| Basis | x1 | x2 | x3 | x4 | x5 | RHS |
| x3 | 1 | 0 | 1 | 0 | 0 | 4 |
| x2 | 0 | 1 | 0 | 1/2 | 0 | 6 |
| x5 | 3 | 0 | 0 | -1 | 1 | 6 |
| z | -3 | 0 | 0 | 5/2 | 0 | 30 |

| Basis | x1 | x2 | x3 | x4 | x5 | RHS |
| x3 | 0 | 0 | 1 | 1/3 | -1/3 | 2 |
| x2 | 0 | 1 | 0 | 1/2 | 0 | 6 |
| x1 | 1 | 0 | 0 | -1/3 | 1/3 | 2 |
| z | 0 | 0 | 0 | 7/2 | 1 | 36 |

"""


def check(task, text, **keys):
    return marked(own_exercise(task, WYNDOR, **keys), text)


def test_what_is_read_from_a_tableau_with_a_slip_is_charged_once():
    own = RANGES.replace("[0, 15/2]", "[0, 27/2]").replace("c2: [2,", "c2: [-2,")
    text = f"y = (0, 7/2, 1)\n{own}Answer: x1 = 2, x2 = 6, z = 36"
    marks = check("sensitivity", TABLEAUX + text)
    assert (marks.score, [f.column for f in marks.findings]) == (Fraction(17, 20), ["x4"])
    assert {cell.column for cell in marks.carried} == {"y2", "c1", "c2"}
    assert check("sensitivity", text).score < marks.score
    right = f"y = (0, 3/2, 1)\n{RANGES}Answer: x1 = 2, x2 = 6, z = 36"
    assert check("sensitivity", TABLEAUX + right).score == 1


def test_pieces_follow_from_a_miscopied_tableau():
    first = TABLEAUX.split("\n\n")[0].replace("| 12 |", "| 14 |")
    text = "t <= -3: (0, 7), z = 35\n-3 <= t <= 9/2: (4/3, 7), z = 39 + 4t/3\n"
    text += "t >= 9/2: (4, 3), z = 27 + 4t"
    marks = check("parametric", f"{first}\n\n{text}", direction=[1, 0])
    assert (marks.score, [f.kind for f in marks.findings]) == (Fraction(17, 20), ["setup"])
