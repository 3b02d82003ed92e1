"""The marking rules, one small example each."""

import random
import re
from fractions import Fraction

import pytest

import grader
from grader.content.text import say
from grader.documents.text import blocks_text
from grader.marking.tableaux.run import mark_run
from grader.marking.terms import Terms
from grader.methods.style import Style
from grader.methods.tableaux import as_work
from grader.reading.text import read_text

EXAMPLE = "maximize: x1 + 2 x2\nsubject_to: [x1 + x2 <= 9, -x1 + x2 <= 3, x1 - x2 <= 3]"
HEAD = "Basis x1 x2 x3 x4 x5 RHS\n"
T0 = HEAD + "x3 1 1 1 0 0 9\nx4 -1 1 0 1 0 3\nx5 1 -1 0 0 1 3\nz -1 -2 0 0 0 0"
T1 = HEAD + "x3 2 0 1 -1 0 6\nx2 -1 1 0 1 0 3\nx5 0 0 0 1 1 6\nz -3 0 0 2 0 6"
T2 = HEAD + "x1 1 0 1/2 -1/2 0 3\nx2 0 1 1/2 1/2 0 6\nx5 0 0 0 1 1 6\nz 0 0 3/2 1/2 0 15"
ANSWER = "Answer: optimal, x1 = 3, x2 = 6, z = 15"

DIET = "minimize: 2 x1 + 3 x2\nsubject_to: [x1 + x2 >= 4, x1 + 3 x2 >= 6]"
DIET_ANSWER = "Answer: x = (3, 1), z = 9"
DUAL = [
    "B x1 x2 x3 x4 b\nx3 -1 -1 1 0 -4\nx4 -1 -3 0 1 -6\nz 2 3 0 0 0",
    "x3 -2/3 0 1 -1/3 -2\nx2 1/3 1 0 -1/3 2\nz 1 0 0 1 -6",
    "x1 1 0 -3/2 1/2 3\nx2 0 1 1/2 -1/2 1\nz 0 0 3/2 1/2 -9",
]
BEALE = """minimize: -3/4 x1 + 150 x2 - 1/50 x3 + 6 x4
subject_to: [1/4 x1 - 60 x2 - 1/25 x3 + 9 x4 <= 0, 1/2 x1 - 90 x2 - 1/50 x3 + 3 x4 <= 0, x3 <= 1]"""


def check(*parts, problem=EXAMPLE, **terms):
    work = read_text("\n\n".join(parts))
    if not terms:
        return grader.check(grader.parse_problem(problem), "\n\n".join(parts)).to_dict()
    return mark_run(grader.parse_problem(problem), work, Terms(**terms)).to_dict()


def kinds(marks):
    return [(finding["kind"], finding["diagnosis"]) for finding in marks["findings"]]


def key(problem, method=None, rule=None, layout="standard"):
    solution = grader.solve(grader.parse_problem(problem), method, rule)
    return as_work(solution, Style("en", layout)).strip().split("\n\n")


@pytest.mark.parametrize(
    ("rhs", "written", "score"), [(40, "13", 1), (40, "12", 0.9), (7, "2", 0.9), (400, "130", 1)]
)
def test_a_whole_number_may_be_rounded_to_the_figures_that_the_decimals_keep(rhs, written, score):
    first = f"Basis x1 x2 x3 RHS\nx3 3 4 1 {rhs}\nz -1 -1 0 0"
    last = f"x1 1 1.3 0.33 {written}\nz 0 0.33 0.33 {written}"
    problem = f"maximize: x1 + x2\nsubject_to: [3 x1 + 4 x2 <= {rhs}]"
    marks = check(first, last, f"Answer: x1 = {written}, z = {written}", problem=problem)
    assert marks["score"] == score


def test_the_contracts_example():
    marks = check(T0, T1.replace("1 1 6", "1 1 -6"), T2.replace("1 1 6", "1 1 -6"), ANSWER)
    (finding,) = marks["findings"]
    assert marks["score"] == 0.9
    assert finding == {
        "kind": "arithmetic",
        "diagnosis": "sign",
        "step": 1,
        "row": "x5",
        "column": "rhs",
        "written": "-6",
        "expected": "6",
        "line": 10,
        "message": "Tableau 2, row x5, right-hand side: you wrote -6, but 3 - (-1) * 3 = 6. "
        "This looks like a sign slip.",
    }
    assert marks["carried"] == [{"step": 2, "row": "x5", "column": "rhs"}]


HALFWAY = HEAD + "x3 1 0 1/2 -1/2 0 3\nx2 -1 1 0 1 0 3\nx5 0 0 0 1 1 6\nz -3 0 0 2 0 6"
ONE_ROW_DONE = HEAD + "x1 1 0 1/2 -1/2 0 3\nx2 0 1 1/2 1/2 0 6\nx5 0 0 0 1 1 6\nz -3 0 0 2 0 6"
CLEARED = HEAD + "x1 2 0 1 -1 0 6\nx2 0 2 1 1 0 12\nx5 0 0 0 1 1 6\nz 0 0 3 1 0 30"
OUTLINE = "|Basis|x1|x2|x3|x4|x5|RHS|\n|x1||||||3|\n|x2||||||6|\n|x5||||||6|\n|z|0|0|3/2|1/2|0|15|"


@pytest.mark.parametrize(
    "tableaux",
    [
        [T1, T2],
        [T0, T1, HALFWAY, T2],
        [T0, T1, HALFWAY.replace("\nx3", "\nx1"), T2],
        [T0, T1, HALFWAY, ONE_ROW_DONE, T2],
        [T0, T1, CLEARED],
        [T0, T1, OUTLINE],
        [T0, T0, T1, T1, T2, T2],
        [T0, T1, T2.replace("\nx1", "\nx3")],
        [T0, "Ratios\n\n| row | b | a | ratio |\n| x3 | 9 | 1 | 9 |\n| x4 | 3 | 1 | 3 |", T1, T2],
        [
            t.replace("x1", "x")
            .replace("x2", "y")
            .replace("x3", "u")
            .replace("x4", "v")
            .replace("x5", "t")
            for t in (T0, T1, T2)
        ],
        [t.replace("x3", "y1").replace("x4", "y2").replace("x5", "y3") for t in (T0, T1, T2)],
        [
            t.replace("Basis", "БП").replace("RHS", "Св. член").replace("\nz", "\nF(X)")
            for t in (T0, T1, T2)
        ],
        ["max z = x1 + 2 x2\nx1 + x2 + x3 = 9\n-x1 + x2 + x4 = 3\nx1 - x2 + x5 = 3", T0, T1, T2],
        ["A =\n1 1\n-1 1\n1 -1", T0, T1, T2],
    ],
)
def test_shortcuts_that_a_teacher_accepts(tableaux):
    marks = check(*tableaux, ANSWER)
    assert (marks["score"], marks["findings"]) == (1, []), marks


def test_another_problem_with_the_same_optimum_is_still_another_problem():
    other = "maximize: 3 x1 + x2\nsubject_to: [2 x1 + x2 <= 12, 4 x1 <= 12, x1 - 5 x2 <= 8]"
    marks = check(*key(other))
    assert (kinds(marks), marks["score"]) == ([("setup", "other-problem")], 0.3)


def test_steps_that_cannot_be_made_out_are_not_taken_for_a_bare_answer():
    run_on = " then ".join(
        row.replace(" ", " = ", 1) for t in (T0, T1, T2) for row in t.split("\n")[1:]
    )
    assert check(run_on, ANSWER)["status"] == "needs_review"
    assert check("Homework 3, group 12\n" + EXAMPLE, ANSWER)["score"] == 0.3


def test_a_zj_row_alone_is_not_taken_for_the_objective_row():
    sums = ["Zj 0 0 0 0 0 0", "Zj -2 2 0 2 0 6", "Zj 1 2 3/2 1/2 0 15"]
    tableaux = [t.rpartition("z")[0] + row for t, row in zip((T0, T1, T2), sums, strict=True)]
    assert check(*tableaux, ANSWER)["score"] == 1


def test_numbers_that_follow_from_nothing_go_to_review():
    rng = random.Random(0)
    junk = [re.sub(r"(?<= )-?\d+", lambda _: str(rng.randint(2, 99)), T1) for _ in range(200)]
    assert "more than 60" in check(T0, *junk, ANSWER)["reason"]


def test_the_answer_may_come_first():
    assert check(ANSWER, T0, T1, T2)["score"] == 1


@pytest.mark.parametrize(
    ("parts", "found", "score"),
    [
        ([ANSWER], [("missing", "no-steps")], 0.3),
        (["Answer: unbounded"], [("missing", "no-steps"), ("conclusion", None)], 0),
        ([T0, T1, T2], [("missing", "no-answer")], 0.7),
        ([T0, T1, T2, "Answer: x1 = 3, x2 = 6"], [("missing", "no-value")], 0.9),
        ([T0, T1, T2, "Answer: x1 = 6, x2 = 3, z = 12"], [("answer", None)], 0.9),
        ([T0, T1, T2, ANSWER.replace("15", "-15")], [("answer", "sign")], 0.9),
        ([T0, T1, T2, "Answer: unbounded"], [("conclusion", "conclusion")], 0.7),
        ([T0, T1, T2, "Answer: cycles"], [("conclusion", "conclusion")], 0.7),
        ([T0, T1, "Answer: x = (0, 3), z = 6"], [("stopped-early", "can-improve")], 0.4),
        ([T0, ANSWER], [("stopped-early", "can-improve")], 0.3),
        ([T0, T2, ANSWER], [("missing", "skipped")], 0.3),
        ([T0, T0, T2, T2, T2, ANSWER], [("missing", "skipped")], 0.3),
        ([T2, ANSWER], [("missing", "skipped")], 0.3),
        ([T0, T1, CLEARED, "Answer: x = (6, 6), z = 18"], [("arithmetic", "not-divided")], 0.9),
    ],
)
def test_scores(parts, found, score):
    marks = check(*parts)
    assert (kinds(marks), marks["score"]) == (found, score), marks


WRONG_ROW = HEAD + "x2 1 1 1 0 0 9\nx4 -2 0 -1 1 0 -6\nx5 2 0 1 0 1 12\nz 1 0 2 0 0 18"


@pytest.mark.parametrize(
    ("parts", "note"),
    [
        ((T0, WRONG_ROW), "dead-end"),
        ((T0, T1.replace("z -3", "z 3"), "Answer: x2 = 3, z = 6"), "spared"),
        ((T0, T1.replace("1 1 6", "1 1 7"), T2, ANSWER), None),
        ((T0, T1), None),
    ],
)
def test_feedback_says_why_steps_earned_nothing_where_no_finding_does(parts, note):
    marks = grader.check(grader.parse_problem(EXAMPLE), "\n\n".join(parts))
    said = [getattr(block, "text", None) for block in marks.shown]
    notes = [name for name in ("dead-end", "spared") if say(f"marking.{name}") in said]
    assert notes == ([note] if note else [])


def test_feedback_relates_its_names_to_the_students():
    def remarks(work):
        return blocks_text(grader.check(grader.parse_problem(EXAMPLE), work).shown, "en")

    work = "\n\n".join([T0, WRONG_ROW])
    assert "your variables" not in remarks(work) + remarks(work.replace("x", "A"))
    renamed = work.replace("x3", "s1").replace("x4", "s2").replace("x5", "s3")
    assert "your variables: x3 = s1, x4 = s2, x5 = s3." in remarks(renamed)


def test_an_objective_row_that_changes_sign_is_one_mistake():
    turned = T2.replace("3/2 1/2 0 15", "-3/2 -1/2 0 -15")
    assert kinds(check(T0, T1, turned, ANSWER)) == [("arithmetic", "convention")]


@pytest.mark.parametrize(
    "work",
    [
        "",
        "I could not do this.",
        T0.replace("-1 1 0 1", "-1 1 1"),
        T0.replace("9", "9?x"),
        "1 2 3\n4 5 6",
    ],
)
def test_work_that_cannot_be_read_goes_to_review(work):
    marks = check(work)
    assert (marks["status"], marks["score"]) == ("needs_review", None), marks
    assert marks["reason"]


def test_any_optimal_point_is_right_and_a_step_to_another_vertex_is_free():
    problem = "maximize: x1 + x2\nsubject_to: [x1 + x2 <= 4, x1 <= 3]"
    *tableaux, _ = key(problem)
    other = "Basis x1 x2 x3 x4 b\nx2 1 1 1 0 4\nx4 1 0 0 1 3\nz 0 0 1 0 4"
    for point in ("(3, 1)", "(0, 4)", "(3/2, 5/2)"):
        for extra in ([], [other]):
            assert (
                check(*tableaux, *extra, f"Answer: x = {point}, z = 4", problem=problem)["score"]
                == 1
            )
    assert check(*tableaux, "Answer: x = (4, 0), z = 4", problem=problem)["score"] < 1


def test_a_named_rule_is_enforced():
    by_bland = key(EXAMPLE, rule="bland")
    assert check(*by_bland)["score"] == check(*by_bland, rule="bland")["score"] == 1
    assert kinds(check(*by_bland, rule="dantzig")) == [("entering", "dantzig")]
    assert kinds(check(T0, T1, T2, ANSWER, rule="bland")) == [("entering", "bland")]


def test_ties_are_the_students_unless_the_rule_breaks_them():
    tied = "maximize: x1\nsubject_to: [x1 + x2 <= 2, 2 x1 + x2 <= 4]"
    lower = key(tied, rule="lexicographic")
    assert lower != key(tied)
    assert check(*lower, problem=tied, rule="dantzig")["score"] == 1
    assert kinds(check(*lower, problem=tied, rule="bland")) == [("leaving", "bland")]


def test_a_named_method_is_enforced():
    for used in ("two-phase", "big-m", "dual", "auxiliary"):
        work = key(DIET, used)
        for named in ("two-phase", "big-m", "dual"):
            is_accepted = used == named or (used, named) == ("auxiliary", "two-phase")
            assert kinds(check(*work, problem=DIET, method=named)) == [("setup", "method")] * (
                not is_accepted
            )


def test_dual_pivots():
    assert check(*DUAL, DIET_ANSWER, problem=DIET)["score"] == 1
    wrong = "x3 0 2 1 -1 2\nx1 1 3 0 -1 6\nz 0 -3 0 2 -12"
    assert kinds(check(DUAL[0], wrong, problem=DIET)) == [("entering", "dual-ratio")]
    early = check(*DUAL[:2], "Answer: x = (0, 2), z = 6", problem=DIET)
    assert kinds(early) == [("stopped-early", "still-infeasible")]


BIG_M = [
    ("a1 1 1 -1 0 1 0 4\na2 1 3 0 -1 0 1 6", [-2, -3, 0, 0, 0, 0, 0], [2, 4, -1, -1, 0, 0, 10]),
    (
        "a1 2/3 0 -1 1/3 1 -1/3 2\nx2 1/3 1 0 -1/3 0 1/3 2",
        [-1, 0, 0, -1, 0, 1, 6],
        ["2/3", 0, -1, "1/3", 0, "-4/3", 2],
    ),
    (
        "x1 1 0 -3/2 1/2 3/2 -1/2 3\nx2 0 1 1/2 -1/2 -1/2 1/2 1",
        [0, 0, "-3/2", "-1/2", "3/2", "1/2", 9],
        [0, 0, 0, 0, -1, -1, 0],
    ),
]


def big_m(objective):
    head = "Basis x1 x2 e1 e2 a1 a2 RHS\n"
    return [
        f"{head}{rows}\n{objective(list(map(Fraction, z)), list(map(Fraction, m)))}"
        for rows, z, m in BIG_M
    ]


@pytest.mark.parametrize(
    "objective",
    [
        lambda z, m: (
            "z " + " ".join(f"({b})M+{a}".replace("+-", "-") for a, b in zip(z, m, strict=True))
        ),
        lambda z, m: f"z {' '.join(map(str, z))}\nM {' '.join(map(str, m))}",
        lambda z, m: f"m+1 {' '.join(map(str, z))}\nm+2 {' '.join(map(str, m))}",
        lambda z, m: "z " + " ".join(str(a + 100 * b) for a, b in zip(z, m, strict=True)),
    ],
)
def test_m_as_a_symbol_a_second_row_or_a_large_number(objective):
    marks = check(*big_m(objective), DIET_ANSWER, problem=DIET, method="big-m")
    assert (marks["score"], marks["findings"]) == (1, []), marks


def test_a_slip_in_a_multiple_of_m_is_reported_with_m():
    work = "\n\n".join(key(DIET, "big-m")).replace("3/2-M", "3/2-2M")
    (finding,) = check(work, problem=DIET)["findings"]
    assert (finding["written"], finding["expected"]) == ("3/2-2M", "3/2-M")


def test_an_objective_may_be_written_down_before_it_is_priced_out():
    _, first, *rest = key(DIET, "two-phase")
    raw = first.rpartition("\n")[0] + "\n| w | 0 | 0 | 0 | 0 | -1 | -1 | 0 |"
    assert check(raw, first, *rest, problem=DIET)["score"] == 1
    stuck = check(raw, "Answer: infeasible", problem=DIET)
    assert kinds(stuck) == [("setup", "not-priced-out")]


def test_artificials_may_be_numbered_in_among_the_slacks():
    work = (
        "\n\n".join(key(DIET, "two-phase"))
        .replace("x4", "X")
        .replace("x5", "x4")
        .replace("X", "x5")
    )
    assert check(work, problem=DIET)["score"] == 1


def test_a_surplus_with_the_wrong_sign_is_one_mistake():
    work = "Basis x1 x2 x3 x4 b\nx3 1 1 1 0 4\nx4 -1 -3 0 1 -6\nz 2 3 0 0 0"
    assert kinds(check(work, problem=DIET))[0] == ("setup", "sign")


def test_a_cycle_may_be_the_answer_unless_the_exercise_asks_for_the_way_out():
    work = key(BEALE)
    assert check(*work[:7], "Answer: cycles", problem=BEALE, rule="dantzig")["score"] == 1
    assert check(*work[:3], "Answer: cycles", problem=BEALE)["score"] < 0.7
    terms = {"problem": BEALE, "rule": "dantzig", "escape_cycle": True}
    assert check(*work, **terms)["score"] == 1
    assert 0.3 < check(*work[:7], "Answer: cycles", **terms)["score"] < 0.7
    avoided = key(BEALE, rule="lexicographic")
    assert kinds(check(*avoided, **terms)) == [("missing", "no-cycle")]


def test_a_bank_may_demand_fractions_and_set_weights():
    decimals = [table.replace("2/3", "0.67").replace("1/3", "0.33") for table in DUAL]
    assert check(*decimals, DIET_ANSWER, problem=DIET)["score"] == 1
    assert kinds(check(*decimals, DIET_ANSWER, problem=DIET, exact=True)) == [
        ("arithmetic", "rounded")
    ]
    assert check(T0, T1, T2.replace("1/2", "0.5"), ANSWER, exact=True)["score"] == 1
    slip = T2.replace("1 1 6", "1 1 7")
    assert check(T0, T1, slip, ANSWER, weights={"slip": Fraction(1, 4)})["score"] == 0.75
    assert check(ANSWER, weights={"setup": 0, "steps": 0})["score"] == 1


def test_the_constant_may_be_added_at_the_end():
    problem = EXAMPLE.replace("2 x2\n", "2 x2 + 10\n")
    assert check(T0, T1, T2, ANSWER.replace("15", "25"), problem=problem)["score"] == 1
    assert kinds(check(T0, T1, T2, ANSWER, problem=problem)) == [("answer", None)]


@pytest.mark.parametrize("names", [("x1+", "x1-"), ("u", "v"), ("x1p", "x1n"), ("x1⁺", "x1⁻")])
def test_a_free_variable_may_be_split_under_any_names(names):
    problem = "minimize: x1 - x2\nsubject_to: [-x1 + x2 <= 2, -2 x1 + x2 <= 3, x2 <= 1]\nfree: [x1]"
    work = "\n\n".join(key(problem)).replace("x1''", names[1]).replace("x1'", names[0])
    assert check(work, problem=problem)["score"] == 1
