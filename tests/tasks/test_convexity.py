import numpy as np
import pytest

from tests.support.nonlinear import Numerical, assert_sound_bank, facts, floats, solved
from tests.support.tasks import exercises_of, with_number_changed


def in_the_hessian(key):
    """Another counterexample would be no slip."""
    first, rest = key.split("\n", 1)
    return f"{with_number_changed(first)}\n{rest}"


def test_the_bundled_bank_is_sound():
    assert_sound_bank("convexity", slip=in_the_hessian)


def eigenvalues(numerical):
    points = np.random.default_rng(0).uniform(-1, 1, (6, 2)) * np.arange(6)[:, None] / 2
    return np.array([np.linalg.eigvalsh(numerical.hessian(numerical.f, x)) for x in points])


def test_verdicts_agree_with_numerical_eigenvalues():
    for exercise in exercises_of("convexity", "curvature"):
        found = eigenvalues(Numerical(exercise.drawn.data))
        verdict = "convex" if found.min() > 0 else "concave" if found.max() < 0 else "neither"
        assert facts(exercise)["status"] == exercise.drawn.outcome == verdict


def test_convexity_ends_just_where_the_range_does():
    for exercise in exercises_of("convexity", "parameter", count=10):
        (ends,) = facts(exercise)["convex_for"]
        for end, inwards in zip(floats(ends), (0.05, -0.05), strict=True):
            if np.isfinite(end):
                assert eigenvalues(Numerical(exercise.drawn.data, end + inwards)).min() > 0
                assert eigenvalues(Numerical(exercise.drawn.data, end - inwards)).min() < 0


@pytest.mark.parametrize(
    ("function", "constraints", "verdict"),
    [
        ("x2 - |x1 - 2|", [], "concave"),
        ("x^2 - y^2", ["x >= 0"], "neither"),
        ("0 x - y^2", [], "concave"),
        ("ln(exp(x) + exp(y))", [], "convex"),
        ("x^3 + y^2", ["x >= y^2"], "convex"),
        ("x^2 + 2.001 x y + y^2", [], "neither"),
        ("1/x^2", [], "neither"),  # convex on each side of a pole, but its domain is not convex
    ],
)
def test_curvature(function, constraints, verdict):
    assert solved(function, *constraints, task="convexity")["status"] == verdict
