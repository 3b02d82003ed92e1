"""Marking a Lagrangian dual, in the signs and scales of the student's own Lagrangian."""

from dataclasses import replace

from sympy import Expr

from grader.content.text import Math
from grader.nonlinear.algebra.functions import gradient_at, is_identity, substituted, values_at
from grader.nonlinear.algebra.numbers import Point, sign
from grader.nonlinear.algebra.printing import show
from grader.nonlinear.marking.judge import Judge
from grader.nonlinear.marking.lagrangian import Convention, mark_lagrangian
from grader.nonlinear.problem import NonlinearProblem, Region
from grader.nonlinear.reading.lagrangian import read_dual_function, read_dual_value, read_minimiser
from grader.nonlinear.reading.multipliers import multiplier_aliases, read_multipliers
from grader.nonlinear.solver.dual import DualSolution, neat, stationary_point_of
from grader.nonlinear.wording import kuhn_tucker_lagrangian, words


def mark_dual(judge: Judge, problem: NonlinearProblem, key: DualSolution) -> None:
    variables, constraints = problem.variables, problem.region.functions
    shown_key = kuhn_tucker_lagrangian(problem)
    wrong, conventions = mark_lagrangian(judge, problem.cost, constraints, shown_key)
    point = read_minimiser(judge.answers, key.names)
    dual = read_dual_function(judge.answers, key.names)
    versions = {convention: _in_convention(key, convention) for convention in conventions}

    def agreement(convention: Convention) -> int:
        theirs = versions[convention]
        pairs = zip([*point, dual], [*theirs.minimiser, theirs.function], strict=True)
        return sum(given is not None and judge.agrees(given, true) for given, true in pairs)

    held = max(conventions, key=agreement)
    theirs = versions[held]
    dual = dual or judge.find(theirs.function, multiplier_aliases(key.names, variables))
    right = held.side * (problem.cost + held.terms(key.names, constraints))
    lagrangian = right if wrong is None else wrong
    own = (
        theirs.minimiser
        if wrong is None
        else stationary_point_of(wrong, variables) or theirs.minimiser
    )
    for x, given, true, carried in zip(variables, point, theirs.minimiser, own, strict=True):
        judge.formula("point", Math(f"{show(x)}(λ)"), given, true, carried)
    taken = [given.value if given else x for given, x in zip(point, own, strict=True)]
    carried = substituted(lagrangian, variables, taken)
    is_right = judge.formula("dual", words("dual-function"), dual, theirs.function, carried)
    function = theirs.function if is_right or dual is None else dual.value
    _mark_dual_optimum(judge, problem.region, theirs, held, function)


def _in_convention(key: DualSolution, convention: Convention) -> DualSolution:
    scaled = [scale * name for name, scale in zip(key.names, convention.scales, strict=True)]
    return replace(
        key,
        minimiser=tuple(neat(substituted(x, key.names, scaled)) for x in key.minimiser),
        function=neat(convention.side * substituted(key.function, key.names, scaled)),
        multipliers=convention.theirs(key.multipliers),
        value=convention.side * key.value,
    )


def _mark_dual_optimum(
    judge: Judge, region: Region, key: DualSolution, held: Convention, function: Expr
) -> None:
    """`function` is the dual function that the student goes on with."""
    given = read_multipliers(judge.answers.lines, key.names, region.variables)
    entry = given.padded(len(key.names)) if given else None
    expected, carried, height = key.multipliers, None, None
    if entry and len(entry.numbers) == len(key.names) and function.free_symbols <= set(key.names):
        height = values_at([function], key.names, entry.values)
        slopes = gradient_at(function, key.names, entry.values)
        if slopes and _is_dual_optimum(region, held, entry.values, slopes):
            carried = entry.values
            if is_identity(function - key.function):  # The multipliers need not be unique.
                expected = entry.values
    judge.numbers("multipliers", words("dual-point"), entry, expected, carried)
    judge.numbers(
        "value", words("dual-value"), read_dual_value(judge.answers), (key.value,), height
    )


def _is_dual_optimum(region: Region, held: Convention, multipliers: Point, slopes: Point) -> bool:
    """In the key's signs, each slope is zero, or is negative where λ >= 0 has reached zero."""
    for condition, value, slope, scale in zip(
        region.conditions, multipliers, slopes, held.scales, strict=True
    ):
        size, rise = sign(value * scale), sign(held.side * slope * scale)
        if condition.is_equation:
            holds = rise == 0
        else:
            holds = (size >= 0 and rise == 0) or (size == 0 and rise < 0)
        if not holds:
            return False
    return True
