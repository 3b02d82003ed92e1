import numpy as np
import pytest

from tests.support.nonlinear import Numerical, assert_sound_bank, facts, floats, solved
from tests.support.tasks import exercises_of


def test_the_bundled_bank_is_sound():
    assert_sound_bank("lagrange")


def test_points_and_multipliers_agree_with_finite_differences():
    for exercise in exercises_of("lagrange"):
        numerical = Numerical(exercise.drawn.data)
        for each in facts(exercise)["stationary"]:
            point = floats(each["point"])
            pairs = list(zip(floats(each["multipliers"]), numerical.equations, strict=True))

            def lagrangian(x, numerical=numerical, pairs=pairs):
                return numerical.f(x) + sum(multiplier * g(x) for multiplier, g in pairs)

            assert [g(point) for g in numerical.equations] == pytest.approx([0] * len(pairs))
            assert numerical.gradient(lagrangian, point) == pytest.approx(0, abs=1e-5)
            # A definite Lagrangian makes the point a global extreme on the constraints.
            side = 1 if each["kind"] == "minimum" else -1
            assert (side * np.linalg.eigvalsh(numerical.hessian(lagrangian, point)) > 0).all()


def test_an_irregular_optimum_is_listed_without_multipliers():
    (found,) = solved("x", "x^3 = y^2", task="lagrange")["stationary"]
    assert (found["multipliers"], found["kind"]) == (None, "minimum")
