import pytest

from grader.methods.samples import flawed_work
from grader.solver import solve
from tests.support.classroom import DAMAGED, Classroom, samples


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path, samples(4))


@pytest.fixture
def files(room):
    """Right work, a slip, a damaged file and a file of nobody's. The fourth student has none."""
    first = room.assignment.variants[1].exercises[0]
    slip = flawed_work(solve(first.drawn.lp), first.style, "slip")
    return {
        "001.txt": room.key(1),
        "002.txt": f"Exercise 1\n{slip}",
        "003.xlsx": DAMAGED,
        "a.txt": "?",
    }
