"""Find the stationary points of a Lagrangian, with their multipliers and their kind."""

from math import gcd
from typing import TYPE_CHECKING, ClassVar, Literal

from grader.generation.distinct import are_proportional
from grader.generation.rejected import Rejected
from grader.generation.spec import OneOrMore, Require, Spec
from grader.generation.stream import Stream
from grader.model.errors import InputError
from grader.nonlinear.weights import WEIGHTS
from grader.tasks.shared import quadratics
from grader.tasks.shared.nonlinear_task import ANY, NonlinearTask, Proposal, confirm_kinds
from grader.tasks.shared.quadratics import inner

if TYPE_CHECKING:
    from grader.nonlinear.topics.stationary_points import StationaryPoints


class LagrangeRequire(Require):
    kinds: OneOrMore[Literal["minimum", "maximum"]] | None = None
    """The kinds of stationary point that occur."""


class LagrangeSpec(Spec):
    require: LagrangeRequire = LagrangeRequire()


class Lagrange(NonlinearTask[LagrangeSpec]):
    name = "lagrange"
    spec = LagrangeSpec
    weights = WEIGHTS[name]
    shape_keys: ClassVar = {"variables": (2, 3), "constraints": (1, 2)}
    require_keys = ("kinds",)

    def check(self, spec: LagrangeSpec) -> None:
        super().check(spec)
        if spec.shape.variables == spec.shape.constraints == 2:
            raise InputError('"constraints" must be fewer than the variables')

    def outcomes(self, spec: LagrangeSpec) -> tuple[str, ...]:
        if spec.require.kinds:
            return ("+".join(sorted(set(spec.require.kinds))),)
        return (ANY,) if spec.problem else ("maximum+minimum",)

    def propose(self, spec: LagrangeSpec, case: str, stream: Stream) -> Proposal:
        rows = spec.shape.constraints or 1
        count = spec.shape.variables or rows + 1
        if case == "maximum+minimum":
            return _on_an_ellipse(count, rows, stream)
        best, normals = quadratics.point(count, stream), quadratics.normals(rows, count, stream)
        pull = quadratics.weighted_sum([stream.nonzero(-3, 3) for _ in normals], normals, count)
        cost = f"{quadratics.bowl(best, stream)} + ({quadratics.linear(pull)})"
        equations = [quadratics.equation(a, inner(a, best)) for a in normals]
        return quadratics.proposal(cost, equations, count, "min" if case == "minimum" else "max")

    def confirm(self, spec: LagrangeSpec, case: str, topic: "StationaryPoints") -> None:
        confirm_kinds(case, topic.points)


def _on_an_ellipse(count: int, rows: int, stream: Stream) -> Proposal:
    """A linear function, least and greatest at the two ends of a whole diameter."""
    axes = [stream.integer(1, 3) for _ in range(count)]
    axes = [axis // gcd(*axes) for axis in axes]
    centre = quadratics.point(count, stream, -2, 2)
    radius = [stream.nonzero(-3, 3) for _ in range(count)]
    normal = [axis * r for axis, r in zip(axes, radius, strict=True)]
    equations = [f"{quadratics.squares(axes, centre)} = {inner(normal, radius)}"]
    scale = stream.integer(1, 2)
    slope = [scale * a for a in normal]
    if rows == 2:
        planes = (a for a in quadratics.normals(12, count, stream) if not inner(a, radius))
        plane = next(planes, None)
        if plane is None or are_proportional(plane, normal):
            raise Rejected("constraints")
        equations.append(quadratics.equation(plane, inner(plane, centre)))
        slope = quadratics.weighted_sum([1, stream.nonzero(-2, 2)], [slope, plane], count)
    return quadratics.proposal(quadratics.linear(slope), equations, count)


TASK = Lagrange()
