import pytest

from tests.support.nonlinear import Numerical, assert_sound_bank, facts, floats, solved
from tests.support.tasks import exercises_of


def test_the_bundled_bank_is_sound():
    assert_sound_bank("feasible-directions")


def test_every_run_ends_at_the_numerical_optimum():
    for exercise in exercises_of("feasible-directions"):
        numerical, found = Numerical(exercise.drawn.data), facts(exercise)
        last = found["iterations"][-1]
        end = floats(last["point"]) + floats([last["step"]]) * floats(last["direction"])
        assert len(found["iterations"]) in (2, 3)
        assert all(wall(end) < 1e-9 for wall in numerical.walls)
        assert numerical.least() == pytest.approx(numerical.f(end), abs=0.02)


def test_a_run_that_zigzags_says_so_and_the_optimum_is_still_given():
    found = solved("x^2 + 3 y^2", start=[5, 1], task="feasible-directions")
    assert (found["finished"], found["value"]) == (False, "0")
