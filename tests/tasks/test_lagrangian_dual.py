import re

import pytest

from tests.support.nonlinear import Numerical, assert_sound_bank, facts, floats, solved
from tests.support.tasks import exercises_of


def test_the_bundled_bank_is_sound():
    assert_sound_bank("lagrangian-dual")


def test_the_dual_function_is_the_least_lagrangian_and_leaves_no_gap():
    for exercise in exercises_of("lagrangian-dual"):
        numerical, found = Numerical(exercise.drawn.data), facts(exercise)
        assert numerical.least() == pytest.approx(floats([found["dual_value"]])[0], abs=0.02)
        cost, walls = numerical.f, numerical.walls
        numerical.f, numerical.walls = lambda x, f=cost, gs=walls: f(x) + sum(g(x) for g in gs), []
        at_ones = re.sub(r"lam\d?", "1", found["dual_function"])
        assert numerical.least(reach=30) == pytest.approx(floats([at_ones])[0], abs=1e-3)


def test_a_nonconvex_problem_gets_its_optimum_but_no_dual():
    found = solved("x y", "x^2 + y^2 <= 2", task="lagrangian-dual")
    assert found["value"] == "-1" and "dual_function" not in found and found["reason"]
