"""Pieces of nonlinear problems as text, built in whole numbers round a chosen point."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd

from grader.generation.distinct import are_proportional
from grader.generation.rejected import require
from grader.generation.spec import Spec
from grader.generation.stream import Stream
from grader.model.linear import format_linear
from grader.tasks.shared.nonlinear_task import Proposal

Whole = Sequence[int]


def names(count: int) -> list[str]:
    return [f"x{place + 1}" for place in range(count)]


def inner(left: Whole, right: Whole) -> int:
    return sum(a * b for a, b in zip(left, right, strict=True))


def weighted_sum(weights: Whole, vectors: Sequence[Whole], count: int) -> list[int]:
    return [inner(weights, [vector[place] for vector in vectors]) for place in range(count)]


def linear(coefficients: Whole) -> str:
    return format_linear(zip(map(Fraction, coefficients), names(len(coefficients)), strict=True))


def shifted(centre: Whole) -> list[str]:
    """Each variable less its coordinate of the centre."""
    return [f"({name} - ({a}))" for name, a in zip(names(len(centre)), centre, strict=True)]


def squares(weights: Whole, centre: Whole) -> str:
    return " + ".join(f"({w}) {x}^2" for w, x in zip(weights, shifted(centre), strict=True))


def bowl(centre: Whole, stream: Stream, mixed: bool = True) -> str:
    """A strictly convex quadratic that is least at `centre`: its diagonal dominates."""
    text = squares([stream.integer(1, 3) for _ in centre], centre)
    if mixed and len(centre) > 1:
        first, second, *_ = stream.shuffled(shifted(centre))
        text += f" + ({stream.integer(-1, 1)}) {first} {second}"
    return text


def point(count: int, stream: Stream, least: int = -3, most: int = 4) -> list[int]:
    return [stream.integer(least, most) for _ in range(count)]


def normals(how_many: int, count: int, stream: Stream, least: int = -3) -> list[list[int]]:
    """In lowest terms, and no two of them parallel."""
    found: list[list[int]] = []
    for _ in range(10 * how_many):
        normal = [stream.nonzero(least, 3) for _ in range(count)]
        if gcd(*normal) == 1 and not any(are_proportional(normal, other) for other in found):
            found.append(normal)
    require(len(found) >= how_many, "constraints")
    return found[:how_many]


def inequality(normal: Whole, bound: int) -> str:
    """`normal · x <= bound`, turned round if that rids it of minus signs."""
    if all(a < 0 for a in normal):
        return f"{linear([-a for a in normal])} >= {-bound}"
    return f"{linear(normal)} <= {bound}"


def equation(normal: Whole, bound: int) -> str:
    """With the same spelling for `normal` and its negative, so that twins are seen."""
    side = 1 if sum(normal) > 0 or (not sum(normal) and normal[0] > 0) else -1
    return f"{linear([side * a for a in normal])} = {side * bound}"


def drawn_sense(spec: Spec, stream: Stream) -> str:
    return stream.choice(spec.shape.sense or ("min",))


def proposal(cost: str, constraints: Iterable[str], count: int, sense: str = "min") -> Proposal:
    """In free variables. A cost is minimised; for a maximum its negative is stated."""
    objective = cost if sense == "min" else f"-({cost})"
    problem = {f"{sense}imize": objective, "subject_to": list(constraints)}
    return problem | {"variables": names(count), "free": "all"}


def convex_program(
    best: Whole,
    multipliers: Whole,
    rows: int,
    stream: Stream,
    *,
    curved: bool = False,
    mixed: bool = True,
) -> tuple[str, list[str]]:
    """A cost and constraints that meet the Kuhn–Tucker equations at `best`.

    The first constraints are active, one for each multiplier. With `curved`, the first is a ball.
    """
    count = len(best)
    directions = normals(rows, count, stream)
    slacks = [0] * len(multipliers) + [stream.integer(1, 4) for _ in directions[len(multipliers) :]]
    pairs = zip(directions, slacks, strict=True)
    constraints = [inequality(a, inner(a, best) + slack) for a, slack in pairs]
    if curved:
        radius = directions[0]
        centre = [x - r for x, r in zip(best, radius, strict=True)]
        constraints[0] = f"{squares([1] * count, centre)} <= {inner(radius, radius) + slacks[0]}"
        directions[0] = [2 * r for r in radius]
    pull = weighted_sum(multipliers, directions[: len(multipliers)], count)
    return f"{bowl(best, stream, mixed)} - ({linear(pull)})", constraints
