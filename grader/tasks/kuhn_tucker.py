"""Solve a convex problem by the Kuhn–Tucker conditions, or test a point with them."""

from typing import TYPE_CHECKING, ClassVar, Literal

from grader.generation.rejected import require
from grader.generation.spec import OneOrMore, Require, Span, Spec
from grader.generation.stream import Stream
from grader.model.errors import InputError
from grader.nonlinear.weights import WEIGHTS
from grader.tasks.shared import quadratics
from grader.tasks.shared.nonlinear_task import ANY, NonlinearTask, Proposal

if TYPE_CHECKING:
    from grader.nonlinear.topics.kuhn_tucker import AtAPoint


class KuhnTuckerRequire(Require):
    active: Span | None = None
    """How many constraints are active at the optimum, or at the point to be tested."""
    verdict: OneOrMore[Literal["optimal", "not-optimal"]] | None = None
    """What the test of a point shows. A list is dealt out evenly over the class."""


class KuhnTuckerSpec(Spec):
    ask: Literal["optimum", "test"] = "optimum"
    """Find the optimum, or test a given point."""
    curved: bool = False
    """One constraint is a disc or a ball."""
    require: KuhnTuckerRequire = KuhnTuckerRequire()


class KuhnTucker(NonlinearTask[KuhnTuckerSpec]):
    name = "kuhn-tucker"
    spec = KuhnTuckerSpec
    weights = WEIGHTS[name]
    shape_keys: ClassVar = {"variables": (2, 3), "constraints": (1, 2, 3, 4), "sense": None}
    require_keys = ("active", "verdict", "outcome")

    def check(self, spec: KuhnTuckerSpec) -> None:
        super().check(spec)
        if spec.require.verdict and not _is_test(spec):
            raise InputError('"verdict" needs a point to test: write "ask: test"')
        if spec.require.outcome and _is_test(spec):
            raise InputError(
                'to say what the test of a point shows, write "verdict", not "outcome"'
            )
        if spec.problem is None and not _active_counts(spec):
            raise InputError('"active" cannot be more than the variables or the constraints')

    def outcomes(self, spec: KuhnTuckerSpec) -> tuple[str, ...]:
        if spec.ask == "test":
            return spec.require.verdict or ("optimal", "not-optimal")
        return spec.require.verdict or (ANY,)

    def propose(self, spec: KuhnTuckerSpec, case: str, stream: Stream) -> Proposal:
        count, rows = _size(spec)
        best = quadratics.point(count, stream)
        multipliers = [stream.integer(1, 4) for _ in range(stream.choice(_active_counts(spec)))]
        if case == "not-optimal" and multipliers:
            multipliers[stream.integer(0, len(multipliers) - 1)] *= -1
        cost, constraints = quadratics.convex_program(
            best, multipliers, rows, stream, curved=spec.curved
        )
        if case == "not-optimal" and not multipliers:
            cost += f" + ({stream.nonzero(-4, 4)}) x1"
        problem = quadratics.proposal(
            cost, constraints, count, quadratics.drawn_sense(spec, stream)
        )
        return problem | {"point": best} if spec.ask == "test" else problem

    def confirm(self, spec: KuhnTuckerSpec, case: str, topic: "AtAPoint") -> None:
        active = len(topic.at.active)
        least, most = spec.require.active or (0, active)
        require(least <= active <= most, "active")
        require(case == ANY or topic.is_optimal == (case == "optimal"), "verdict")


def _is_test(spec: KuhnTuckerSpec) -> bool:
    return spec.ask == "test" or "point" in (spec.problem or {})


def _size(spec: KuhnTuckerSpec) -> tuple[int, int]:
    least, _ = spec.require.active or (0, 0)
    return spec.shape.variables or min(3, max(2, least)), spec.shape.constraints or 3


def _active_counts(spec: KuhnTuckerSpec) -> range:
    least, most = spec.require.active or (1, 2)
    return range(max(0, least), min(most, *_size(spec)) + 1)


TASK = KuhnTucker()
