"""Decide whether a function is convex, concave or neither, or for which values of a parameter."""

from typing import TYPE_CHECKING, ClassVar, Literal

from grader.generation.rejected import require
from grader.generation.spec import OneOrMore, Require, Spec
from grader.generation.stream import Stream
from grader.model.errors import InputError
from grader.nonlinear.weights import WEIGHTS
from grader.tasks.shared import quadratics
from grader.tasks.shared.nonlinear_task import ANY, NonlinearTask, Proposal

if TYPE_CHECKING:
    from grader.nonlinear.topics.topic import Topic

_CURVATURES = ("convex", "concave", "neither")


class ConvexityRequire(Require):
    curvature: OneOrMore[Literal["convex", "concave", "neither"]] | None = None
    """A list is dealt out evenly over the class."""


class ConvexitySpec(Spec):
    ask: Literal["curvature", "parameter"] = "curvature"
    """With `parameter`: for which values of a coefficient is the function convex?"""
    function: OneOrMore[Literal["quadratic", "quartic", "exponential"]] = ("quadratic",)
    """What may be added to a quadratic: nothing, a fourth power, or an exponential."""
    require: ConvexityRequire = ConvexityRequire()


class Convexity(NonlinearTask[ConvexitySpec]):
    name = "convexity"
    spec = ConvexitySpec
    weights = WEIGHTS[name]
    shape_keys: ClassVar = {"variables": (2, 3)}
    require_keys = ("curvature",)

    def check(self, spec: ConvexitySpec) -> None:
        super().check(spec)
        if spec.ask == "parameter" or "parameter" in (spec.problem or {}):
            if spec.require.curvature:
                raise InputError('"curvature" cannot be required where it depends on a parameter')
            if spec.function != ("quadratic",):
                raise InputError('"function" must be quadratic where a parameter is asked for')

    def outcomes(self, spec: ConvexitySpec) -> tuple[str, ...]:
        is_open = spec.problem or spec.ask == "parameter"
        return spec.require.curvature or ((ANY,) if is_open else _CURVATURES)

    def propose(self, spec: ConvexitySpec, case: str, stream: Stream) -> Proposal:
        count = spec.shape.variables or 2
        slope = quadratics.linear(quadratics.point(count, stream, -5, 5))
        if spec.ask == "parameter":
            function = f"{_with_parameter(count, stream)} + ({slope})"
            return quadratics.proposal(function, [], count) | {"parameter": "a"}
        name, size = stream.choice(quadratics.names(count)), stream.integer(1, 3)
        extra = {
            "quadratic": "0",
            "quartic": f"{size} {name}^4",
            "exponential": f"exp({size} {name})",
        }
        function = (
            f"{_form(count, case == 'neither', stream)} + {extra[stream.choice(spec.function)]}"
        )
        is_negated = case == "concave" or (case == "neither" and stream.chance(1, 2))
        return quadratics.proposal(f"{'-' * is_negated}({function}) + ({slope})", [], count)

    def confirm(self, spec: ConvexitySpec, case: str, topic: "Topic") -> None:
        from grader.nonlinear.topics.convexity import Curvature

        if isinstance(topic, Curvature):
            require(case in (ANY, topic.verdict), "curvature", f"the function is {topic.verdict}")
        elif spec.problem is None:  # A drawn range must have an end to find.
            require(topic.numbers(), "ask")


def _form(count: int, is_indefinite: bool, stream: Stream) -> str:
    """A sum of squares, the last of which may be subtracted. The diagonal rarely shows which."""
    terms = []
    for place in range(count):
        row = [0] * place + [1] + [stream.nonzero(-2, 2) for _ in range(place + 1, count)]
        side = -1 if is_indefinite and place == count - 1 else 1
        terms.append(
            f"({side * stream.integer(1, 6 if count == 2 else 3)}) ({quadratics.linear(row)})^2"
        )
    return " + ".join(terms)


def _with_parameter(count: int, stream: Stream) -> str:
    shift = stream.integer(-4, 4)
    if stream.chance(1, 2):
        return f"{_form(count, False, stream)} + (a + ({shift})) x{stream.integer(1, count)}^2"
    # The product of the first two weights is a square, so that the ends of the range are whole.
    common = stream.integer(1, 3)
    weights = [common * stream.integer(1, 3) ** 2 for _ in range(count)]
    return f"{quadratics.squares(weights, [0] * count)} + (a + ({shift})) x1 x2"


TASK = Convexity()
