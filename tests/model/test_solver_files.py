"""CPLEX .lp and MPS files, against what HiGHS writes and reads."""

import random
from fractions import Fraction

import highspy
import pytest

from grader import InputError, load_problem
from grader.model.linear import is_name
from grader.model.lp_format import parse_lp
from grader.model.mps_format import parse_mps
from grader.solver import solve

FAR = highspy.kHighsInf

LP = r"""\ A comment
\* and a
   longer one *\
Maximize
 profit: 0.1 x1 + 2x2 - y
   + 1.5e1 z + 7
Subject To
 wood: x1 + x2 + z <= 9.25
 -x1 + x2
   + y >= -3
 mix: x1 - 2 y = 0
Bounds
 -inf <= y <= 4
 1 <= x2 <= 6
 z <= 2.5
Generals
 x2
End
"""

MPS = """* A comment
NAME          SAMPLE
OBJSENSE
    MAX
ROWS
 N  COST
 L  LIM1
 G  LIM2
 E  EQ1
 E  EQ2
 N  SPARE
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    X1        COST               1.1   LIM1               1.0
    X1        LIM2               1.0   SPARE              9.0
    B         COST               3.0   LIM1               1.0
    MARKER    'MARKER'                 'INTEND'
    X2        COST               2.0   LIM1               1.0
    X2        EQ1               -1.0
    X3        COST              -1.0   EQ1                1.0
    X3        EQ2                1.0
RHS
    RHS       COST              -2.5
    RHS       LIM1               4.5   LIM2               1.0
    RHS       EQ1                7.0   EQ2                9.0
RANGES
    RNG       LIM1               2.5   LIM2              -3.0
    RNG       EQ1                1.0   EQ2               -4.0
BOUNDS
 UP BND       X1                 4.0
 LO BND       X2                -1.0
 UP BND       X2                 1.0
 MI BND       X3
ENDATA
"""


def quiet():
    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("threads", 1)
    return model


def random_model(seed):
    rng, model = random.Random(seed), quiet()
    size = rng.randint(1, 4)
    for j in range(size):
        whole = rng.random() < 0.3
        spans = [(0, 1), (-2, 3), (0, 6), (2, 2), (-5, -1), (-4, 0)]
        spans += [] if whole else [(0, FAR), (-FAR, FAR), (-FAR, 0), (-FAR, 2.5), (1.5, FAR)]
        model.addVar(*rng.choice(spans))
        model.changeColCost(j, rng.choice([-3, -0.1, 0.25, 2, 7]))
        if whole:
            model.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    for _ in range(rng.randint(1, 3)):
        sides = rng.choice([(-FAR, 9.5), (-FAR, 20), (-6, FAR), (-3, 8), (2, 2)])
        entries = [rng.choice([-2, -0.5, 0.1, 1, 3]) for _ in range(size)]
        model.addRow(*sides, size, list(range(size)), entries)
    model.changeObjectiveOffset(rng.choice([0, 1.5, -4]))
    model.changeObjectiveSense(rng.choice([highspy.ObjSense.kMaximize, highspy.ObjSense.kMinimize]))
    return model


def assert_same_optimum(path, model):
    model.run()
    solution = solve(load_problem(path))
    assert (solution.status == "optimal") == (
        model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    )
    if solution.status == "optimal":
        assert float(solution.value) == pytest.approx(model.getObjectiveValue(), abs=1e-4)


@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_what_highs_writes(tmp_path, suffix):
    for seed in range(80):
        model, path = random_model(seed), tmp_path / f"{seed}.{suffix}"
        model.writeModel(str(path))
        assert_same_optimum(path, model)


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.lp", LP.replace("\\* and a\n   longer one *\\\n", "")), ("a.mps", MPS)],
    ids=["lp", "mps"],
)
def test_what_highs_reads(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-8")
    model = quiet()
    model.readModel(str(tmp_path / name))
    assert_same_optimum(tmp_path / name, model)
    assert solve(load_problem(tmp_path / name)).status == "optimal"


def rows_of(problem):
    return [" ".join(map(str, (*row.a, row.rel, row.b))) for row in problem.rows]


def test_decimals_are_exact_and_bounds_become_signs_or_rows():
    problem = parse_lp(LP)
    assert (problem.sense, problem.constant) == ("max", 7)
    assert problem.variables == ("x1", "x2", "y", "z")
    assert problem.c == (Fraction(1, 10), 2, -1, 15)
    assert problem.signs == (">=0", ">=0", "free", ">=0")
    assert problem.integer == (False, True, False, False)
    assert rows_of(problem) == [
        "1 1 0 1 <= 37/4",
        "-1 1 1 0 >= -3",
        "1 0 -2 0 = 0",
        "0 1 0 0 >= 1",
        "0 1 0 0 <= 6",
        "0 0 1 0 <= 4",
        "0 0 0 1 <= 5/2",
    ]


def test_a_ranged_row_is_two():
    problem = parse_lp("min\n x\nst\n r: -1 <= x - y + 2 <= 5\n 3 >= y\nend")
    assert rows_of(problem) == ["1 -1 >= -3", "1 -1 <= 3", "0 1 <= 3"]


def test_fixed_columns_allow_spaces_in_names():
    spaced = parse_mps(MPS.replace("LIM1", "LI 1").replace("X1 ", "X 1"))
    assert spaced == parse_mps(MPS)


def test_free_columns_need_no_set_names():
    bare = MPS.replace("    RHS   ", "").replace("RNG", "").replace("BND", "")
    assert parse_mps("\n".join(" ".join(line.split()) for line in bare.split("\n"))) == parse_mps(
        MPS
    )


def test_a_negative_upper_bound_alone_frees_the_lower_one():
    problem = parse_mps(MPS.replace(" MI BND       X3", " UP BND X3 -2"))
    assert problem.signs[problem.variables.index("X3")] == "<=0"


def test_odd_names_are_made_safe_and_stay_apart():
    problem = parse_lp('max\n x[1] + x1 + x(1) + a#"$b + _7 + flow(a,b)\nst\n x1 <= 1\nend')
    assert len(set(problem.variables)) == 6 and all(map(is_name, problem.variables))
    assert {"a_b", "v7", "flow_a_b"} < set(problem.variables)
    assert problem.rows[0].a[problem.variables.index("x1")] == 1


@pytest.mark.parametrize(
    ("parse", "text", "line", "cause"),
    [
        (parse_lp, "", 1, "starts with"),
        (parse_lp, "\nmax: 3x + 2y;\nc1: x <= 4;", 2, "starts with"),
        (parse_lp, LP.replace("<= 9.25", "<= 2 y"), 8, "must be one number"),
        (parse_lp, LP.replace("x1 + x2 + z", "x1 x2 + z"), 8, '"x2" stands where'),
        (parse_lp, LP.replace("+ 7", "+ [ x1^2 ] / 2"), 6, "not supported"),
        (parse_lp, LP.replace("Generals", "Semi-continuous"), 16, "only linear"),
        (parse_lp, LP.replace("z <= 2.5", "z <="), 15, "ends where a number"),
        (parse_lp, "max\n" + "+".join(f"x{j}" for j in range(201)), 2, "at most 200"),
        (parse_mps, MPS.replace("ROWS", "OBJNAME PROFIT\nROWS"), 5, '"PROFIT" is not an N row'),
        (parse_mps, "Hello", 1, "starts with"),
        (parse_mps, MPS.replace("ENDATA\n", ""), 34, "before ENDATA"),
        (parse_mps, MPS.replace("X3        EQ2", "X3        EQ9"), 21, '"EQ9" is not listed'),
        (parse_mps, MPS.replace("1.1 ", "1.x "), 14, "not a number"),
        (parse_mps, MPS.replace(" MI ", " SC "), 33, "not supported"),
        (parse_mps, MPS.replace("RANGES", "QUADOBJ"), 26, "not supported"),
        (parse_mps, "ROWS\n" + "".join(f" L r{i}\n" for i in range(201)), 202, "at most 200"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_refusals_name_the_file_and_the_line(parse, text, line, cause):
    with pytest.raises(InputError, match=cause) as refused:
        parse(text, "model")
    assert (refused.value.file, refused.value.line) == ("model", line)
