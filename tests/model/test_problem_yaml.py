from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import grader
from grader.model.linear import format_linear, parse_linear
from grader.model.problem import Problem

CLEAN = (
    "# Столы и стулья\nmaximize: x1 + 2 x2\nsubject_to:\n  - x1 + x2 <= 9\n  - -x1 + 1/2 x2 >= -3\n"
)
EXPECTED = Problem.of("max", [1, 2], [([1, 1], "<=", 9), ([-1, "1/2"], ">=", -3)])


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        f"```yaml\n{CLEAN}```\n",
        "maximize: z = x_1 + 2*x₂\nsubject_to: [х1 + х2 ≤ 9, −x1 + 0.5x2 ≥ −3]",
        "maximise: 2(x2 + x1/2)\nsubject_to:\n- x2 <= 9 - x1\n- - x1 + x2/2 >= -3\n- x1, x2 >= 0",
        "maximize: x1 + 2x2\nsubject_to: |\n\tx1 + x2 =< 9\n\t-x1 + 0,5 x2 => -3\nfree:\n",
    ],
)
def test_spellings_of_one_problem(text):
    assert grader.parse_problem(text) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_problem_reads_the_same_however_it_was_saved(tmp_path, encoding, line_end):
    path = tmp_path / "problem.yaml"
    path.write_bytes(CLEAN.replace("\n", line_end).encode(encoding))
    assert grader.load_problem(path) == EXPECTED


def test_order_signs_constant_and_exact_decimals():
    problem = grader.parse_problem(
        "minimize: 0.1 x10 + wood + x2 - 4\nsubject_to: [1 <= x2 <= 4]\n"
        "free: [wood]\nnonpositive: x10"
    )
    assert problem.variables == ("x2", "x10", "wood")
    assert (problem.c, problem.constant) == ((1, Fraction(1, 10), 1), -4)
    assert problem.signs == (">=0", "<=0", "free")
    assert [(row.a[0], row.rel, row.b) for row in problem.rows] == [(1, ">=", 1), (1, "<=", 4)]


def test_a_function_of_a_number_is_not_taken_for_a_variable():
    problem = grader.parse_problem("maximize: x1\nsubject_to: [x1 <= sqrt(2)]")
    assert grader.solve(problem).to_dict()["value"] == "sqrt(2)"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, 'needs "maximize:"'),
        ("maximize: x1\nsubject_too: []", 2, 'Did you mean "subject_to"'),
        ("maximize: x1\nminimize: x1", 2, "exactly one"),
        ("maximize: x1\nmaximize: x2", 2, "given twice"),
        ("maximize: - x1", 1, "in quotes"),
        ("maximize: x1\nsubject_to:\n  - x1 <= 1\n  - x1 < 2", 4, "strict"),
        ("maximize: x1\nsubject_to:\n  - x1 + 2", 3, "has no <="),
        ("maximize: x1\nsubject_to:\n  - x1/0 <= 1", 3, "divides by zero"),
        ("maximize: x1 +\nsubject_to: []", 1, "ends where"),
        ("maximize: x1\nsubject_to: [x1 <= 1", 2, "not valid YAML"),
        ("maximize: x1\nsubject_to:\n\t- x1 <= 1\n  - x1 <= 2", 4, "Line 3 is indented with a tab"),
        ("maximize: x1\nfree: [x2]", 2, "not a variable"),
        ("maximize: x1\nfree: [x1]\nnonpositive: [x1]", 3, "two different signs"),
        ("maximize: x1 + x2\nvariables: [x1]", 2, '"x2" is used'),
        (f"maximize: {'9' * 101} x1", 1, "100 digits"),
        ("maximize: " + "(" * 50 + "x1" + ")" * 50, 1, "nested"),
        ("maximize: " + "[" * 5000, 1, "limit"),
        (
            "a: &a [1, 1, 1, 1, 1, 1, 1, 1]\n"
            + "".join(
                f"{y}: &{y} [{f'*{x}, ' * 9}]\n" for x, y in zip("abcdefg", "bcdefgh", strict=True)
            ),
            1,
            "aliases",
        ),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_refusal_names_the_file_the_line_and_the_cause(tmp_path, text, line, cause):
    path = tmp_path / "problem.yaml"
    path.write_text(text)
    with pytest.raises(grader.InputError, match=cause) as refusal:
        grader.load_problem(path)
    assert str(refusal.value).startswith(f"{path}:{line}: ")


@given(st.lists(st.fractions(-50, 50, max_denominator=9), min_size=1, max_size=5))
def test_an_expression_reads_back_as_it_was_written(numbers):
    names = ["", "x1", "x2'", "wood", "s_a"]
    read = parse_linear(format_linear(zip(numbers, names, strict=False)))
    assert [
        read.terms.get(name, 0) if name else read.constant for name in names[: len(numbers)]
    ] == numbers


@given(st.text("x12 +-/()<=>.,:\n[]{}'\"&", max_size=30))
def test_any_text_is_a_problem_or_a_clear_refusal(text):
    try:
        problem = grader.parse_problem(f"maximize: x1\nsubject_to:\n  - {text}")
    except grader.InputError as error:
        assert error.line
    else:
        assert "x1" in problem.variables


@pytest.mark.parametrize(
    ("text", "variables"),
    [
        ("maximize: 1,25 x1 + 0,125 x11\nsubject_to: [x1<=4,2x11<=12, x1 <= 5]", ("x1", "x11")),
        ("maximize: wheatA + wheatB\nsubject_to: [wheatA <= 1]", ("wheatA", "wheatB")),
        ("maximize: oat + oats\nsubject_to: [oats <= 1]\nvariables: [oat, oats]", ("oat", "oats")),
    ],
)
def test_what_only_looks_like_a_typo_is_read(text, variables):
    assert grader.parse_problem(text).variables == variables
