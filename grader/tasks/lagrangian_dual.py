"""Write the Lagrangian dual of a convex quadratic problem, and solve it."""

from typing import TYPE_CHECKING, ClassVar

from grader.generation.rejected import require
from grader.generation.spec import Require, Span, Spec
from grader.generation.stream import Stream
from grader.model.errors import InputError
from grader.nonlinear.weights import WEIGHTS
from grader.tasks.shared import quadratics
from grader.tasks.shared.nonlinear_task import ANY, NonlinearTask, Proposal

if TYPE_CHECKING:
    from grader.nonlinear.topics.dual import Dual


class DualRequire(Require):
    active: Span | None = None
    """How many multipliers are not zero at the optimum."""


class DualSpec(Spec):
    require: DualRequire = DualRequire()


class LagrangianDual(NonlinearTask[DualSpec]):
    name = "lagrangian-dual"
    spec = DualSpec
    weights = WEIGHTS[name]
    shape_keys: ClassVar = {"variables": (2, 3), "constraints": (1, 2), "sense": None}
    require_keys = ("active", "outcome")

    def check(self, spec: DualSpec) -> None:
        super().check(spec)
        if spec.problem is None and not _active_counts(spec):
            raise InputError('"active" cannot be more than the constraints')

    def outcomes(self, spec: DualSpec) -> tuple[str, ...]:
        return (ANY,)

    def propose(self, spec: DualSpec, case: str, stream: Stream) -> Proposal:
        count = spec.shape.variables or 2
        multipliers = [stream.integer(1, 5) for _ in range(stream.choice(_active_counts(spec)))]
        best = quadratics.point(count, stream)
        cost, constraints = quadratics.convex_program(
            best, multipliers, _rows(spec), stream, mixed=False
        )
        return quadratics.proposal(cost, constraints, count, quadratics.drawn_sense(spec, stream))

    def confirm(self, spec: DualSpec, case: str, topic: "Dual") -> None:
        active = sum(value != 0 for value in topic.dual.multipliers)
        least, most = spec.require.active or (0, active)
        require(least <= active <= most, "active")


def _rows(spec: DualSpec) -> int:
    least, _ = spec.require.active or (1, 1)
    return spec.shape.constraints or min(2, max(1, least))


def _active_counts(spec: DualSpec) -> range:
    least, most = spec.require.active or (1, 2)
    return range(max(0, least), min(most, _rows(spec)) + 1)


TASK = LagrangianDual()
