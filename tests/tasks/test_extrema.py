import numpy as np
import pytest

from tests.support.nonlinear import Numerical, assert_sound_bank, facts, floats, solved
from tests.support.tasks import exercises_of


def test_the_bundled_bank_is_sound():
    assert_sound_bank("extrema")


def test_stationary_points_agree_with_finite_differences():
    for exercise in exercises_of("extrema", "stationary"):
        numerical = Numerical(exercise.drawn.data)
        found = facts(exercise)["stationary"]
        assert sorted(each["kind"] for each in found) == ["minimum", "saddle"]
        for each in found:
            point = floats(each["point"])
            assert numerical.gradient(numerical.f, point) == pytest.approx(0, abs=1e-5)
            lowest = np.linalg.eigvalsh(numerical.hessian(numerical.f, point))[0]
            assert (lowest > 0) == (each["kind"] == "minimum")


def test_extremes_on_a_region_agree_with_a_numerical_search():
    for exercise in exercises_of("extrema", "region"):
        numerical, found = Numerical(exercise.drawn.data), facts(exercise)
        for side, sense in ((1, "min"), (-1, "max")):
            (value,) = floats([found[sense]["value"]])
            assert 0 <= side * (numerical.least(side, reach=9) - value) + 1e-9 < 1.01
            assert numerical.f(floats(found[sense]["point"])) == pytest.approx(value)


@pytest.mark.parametrize(
    ("function", "kind"),
    [("x^4 + y^4", "minimum"), ("x^3 + y^2", "saddle"), ("(y - x^2)(y - 2 x^2)", None)],
)
def test_a_singular_hessian_decides_nothing(function, kind):
    assert [each["kind"] for each in solved(function, task="extrema")["stationary"]] == [kind]
