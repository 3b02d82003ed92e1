"""Candidates for a shape and an outcome, with the tidiest first."""

from collections.abc import Iterator
from itertools import islice

from grader.generation import cycling
from grader.generation.frame import Frame, draw_frame
from grader.generation.paths import Goal, Search
from grader.generation.proposals import Batch, draw_batch, looks_printed
from grader.generation.rejected import Rejected, require
from grader.generation.spec import Shape, Spec
from grader.generation.stream import Stream
from grader.generation.taste import ANY_DENOMINATOR, TASTES, Taste
from grader.model.problem import Problem

BATCH_EFFORT = 3
PROBLEMS_PER_BATCH = 3
BLIND_DRAWS = 8
MAX_PIVOTS = 60


def searched(
    spec: Spec, shape: Shape, outcome: str, stream: Stream
) -> Iterator[tuple[Problem, Taste]]:
    # No cycle has the tidiest numbers, and a large class can use up the tidy problems of a shape.
    skipped = stream.repeats + (1 if outcome == "cycling" else 0)
    for taste in TASTES[skipped:] or TASTES[-1:]:
        limit = stream.effort + taste.effort
        while stream.effort < limit:
            try:
                frame, batch = _proposal(spec, shape, outcome, stream)
            except Rejected:
                continue
            if outcome == "cycling":
                problems = cycling.cycling_problems(frame, batch, stream)
            else:
                goal = _goal(spec, frame, outcome, taste, stream)
                problems = Search(frame, batch, goal, stream).problems()
            yield from ((problem, taste) for problem in islice(problems, PROBLEMS_PER_BATCH))


def blind(spec: Spec, shape: Shape, outcome: str, stream: Stream) -> Iterator[Problem]:
    """Problems drawn with no eye on `require`. What they miss shows which key of it is hard."""
    rejections = []
    for _ in range(BLIND_DRAWS):
        try:
            frame, batch = _proposal(spec, shape, outcome, stream)
        except Rejected as rejected:
            rejections.append(rejected)
            continue
        plain = frame.problem(batch.costs[0].tolist(), batch.a.tolist(), batch.sides[:, 0].tolist())
        planted = cycling.cycling_problems(frame, batch, stream) if outcome == "cycling" else ()
        yield next(iter(planted), plain)
    if len(rejections) == BLIND_DRAWS:
        raise rejections[0]


def _proposal(spec: Spec, shape: Shape, outcome: str, stream: Stream) -> tuple[Frame, Batch]:
    stream.effort += BATCH_EFFORT
    frame = draw_frame(spec, shape, outcome, stream)
    if outcome == "cycling":
        cycling.require_room(frame)
    batch = draw_batch(frame, outcome, stream)
    require(
        looks_printed(batch.a.tolist(), batch.units),
        "coefficients",
        "they leave too many zeros or proportional rows",
    )
    return frame, batch


def _goal(spec: Spec, frame: Frame, outcome: str, taste: Taste, stream: Stream) -> Goal:
    wanted = spec.require
    least, most = wanted.pivots or _usual_pivots(frame, outcome, taste)
    # The search meets short paths first, so it is sometimes made to pass them by.
    least = stream.integer(least, min(most, least + 1))
    return Goal(
        outcome=outcome,
        rule=spec.rule or "dantzig",
        pivots=(min(least, MAX_PIVOTS), min(most, MAX_PIVOTS)),
        denominator=min(wanted.max_denominator or taste.denominator, ANY_DENOMINATOR),
        integer_optimum=wanted.integer_optimum,
        spread=min(2, most, len(frame.kinds), len(frame.signs)) if taste.instructive else 0,
    )


def _usual_pivots(frame: Frame, outcome: str, taste: Taste) -> tuple[int, int]:
    least = min(taste.least_pivots, len(frame.signs))
    if taste.denominator == ANY_DENOMINATOR:
        return least, MAX_PIVOTS
    if frame.unmet_rows and frame.method != "dual" and outcome != "infeasible":
        phase_one = 2 if frame.method == "auxiliary" else len(frame.unmet_rows)
        least = phase_one + 1
    return least, least + max(2, len(frame.kinds) // 2)
