from concurrent.futures import ThreadPoolExecutor

import pytest

from grader.nonlinear import time_limit
from grader.nonlinear.time_limit import within
from grader.nonlinear.undecided import Undecided
from grader.reading.work import Unreadable
from tests.support.nonlinear import marks_of, problem, solved


def endless():
    while True:
        try:
            sum(range(1000))
        except Exception:
            continue


def test_the_time_limit_works_off_the_main_thread():
    with ThreadPoolExecutor(1) as pool:
        with pytest.raises(Undecided, match="took more than"):
            pool.submit(within, 0.01, endless).result()
        assert pool.submit(within, 100, lambda: 7).result() == 7


def test_the_time_limit_ends_in_unknown_and_in_review(monkeypatch):
    monkeypatch.setattr(time_limit, "SOLVING_SECONDS", 0.01)
    hard = "x^9 y + y^8 z^3 + z^7 x - 3 x y z + x", "x^6 + y^6 + z^6 + x y <= 7"
    found = solved(*hard)
    assert found["status"] == "unknown" and "took more than" in found["reason"]
    with pytest.raises(Unreadable, match="took more than"):
        marks_of(problem(*hard), None, "x = (0, 0, 0), f = 0")
